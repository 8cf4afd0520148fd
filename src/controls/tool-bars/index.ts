export { ToolBar } from './tool-bar.js';
export { ToolButton } from './tool-button.js';
