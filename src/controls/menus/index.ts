export { ContextMenu, contextMenu } from './context-menu.js';
export { Menu } from './menu.js';
export { MenuItem } from './menu-item.js';
export { Separator } from './separator.js';
