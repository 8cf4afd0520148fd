export { HtmlHost } from './html-host.js';
export { PixiHost, type PixiContainer } from './pixi-host.js';
