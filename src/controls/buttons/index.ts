export { Button, type ButtonVariant } from './button.js';
export { ButtonBase } from './button-base.js';
