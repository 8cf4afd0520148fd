export { Expander } from './expander.js';
export { Label } from './label.js';
export { TabControl } from './tab-control.js';
export { TabItem } from './tab-item.js';
