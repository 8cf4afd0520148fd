export type { ItemChange, ItemMove, ItemSource, ItemSplice } from './item-source.js';
export { VirtualPanel, type ScrollToIndexOptions, type VirtualPanelProps } from './virtual-panel.js';
export { VirtualStackPanel } from './virtual-stack-panel.js';
export { VirtualWrapPanel } from './virtual-wrap-panel.js';
