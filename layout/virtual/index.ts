export type { ItemChange, ItemMove, ItemSource, ItemSplice } from './item-source.js';
export type { VirtualPanel, VirtualPanelProps } from './virtual-panel.js';
export { VirtualStackPanel } from './virtual-stack-panel.js';
export { VirtualWrapPanel } from './virtual-wrap-panel.js';
