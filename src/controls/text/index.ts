export { NumberBox } from './number-box.js';
export { TextBox, type EnterKeyHint, type InputMode } from './text-box.js';
export { TextSlot } from './text-slot.js';
