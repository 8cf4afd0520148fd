export { Ruler, type GuideSnapping } from './ruler.js';
