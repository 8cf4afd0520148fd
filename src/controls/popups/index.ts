export { Dialog, type DialogAction } from './dialog.js';
export type { PopupAlignment, PopupSide } from './placement.js';
export { Popup, type PopupPlacement } from './popup.js';
