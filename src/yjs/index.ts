export { shareScene, type ShareOptions } from './share-scene.js';
