export { ErrorAdorner } from './error-adorner.js';
export { ErrorSummary } from './error-summary.js';
export { Form, type FieldError } from './form.js';
export { showErrors } from './show-errors.js';
