export { Dialog, type DialogAction } from './dialog.js';
export { makeModal } from './modality.js';
export type { PopupAlignment, PopupSide } from './placement.js';
export { Popup, type PopupPlacement } from './popup.js';
export { NoticeBar, type NoticeVariant } from './notice-bar.js';
export { ToolTip, toolTip } from './tool-tip.js';
