export { Button, type ButtonVariant } from './button.js';
export { ButtonBase } from './button-base.js';
export { CheckBox } from './check-box.js';
export { RadioButton } from './radio-button.js';
export { ToggleButton } from './toggle-button.js';
