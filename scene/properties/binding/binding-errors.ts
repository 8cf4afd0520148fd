import { Property } from '../property.js';
import type { PropertyHolder } from '../property-holder.js';

/** Thrown by `convertBack` to refuse what a person entered. Its message is shown to them. */
export class ValidationError extends Error {
  /** Always `'ValidationError'`. */
  override readonly name = 'ValidationError';
}

/** Why the value of a bound property is not acceptable. */
export interface BindingError {
  /** The name of the property. */
  readonly property: string;
  /** What to show to a person. */
  readonly message: string;
  /** Whether the field is empty and has not been edited yet. It is then invalid, but too early to mark. */
  readonly isUntouched: boolean;
}

/** What gathers the errors of the elements inside it. */
interface ErrorScope {
  /** An element has come or gone, or its errors have changed. */
  update(element: PropertyHolder): void;
}

/** The nearest form. */
export const errorScopeProperty = new Property<ErrorScope | null>('errorScope', {
  default: null,
  inherits: true,
  readOnly: true,
  changed(element: PropertyHolder, scope, old) {
    old?.update(element);
    scope?.update(element);
  },
});

/** Replaces the error of one of an element's bindings. */
export function replaceError(holder: PropertyHolder, old: BindingError | null, error: BindingError | null): void {
  const property = holder._resolve('errors') as Property<readonly BindingError[]>;
  const errors = holder.getValue(property).filter((other) => other !== old);
  if (error) errors.push(error);
  holder.setValue(property, errors.length > 0 ? errors : property.default);
  holder.getValue(errorScopeProperty)?.update(holder);
}

/** The errors that elements have reported themselves, as opposed to those of bindings. */
const ownErrors = new WeakSet<BindingError>();

/** Replaces the error that an element has reported about one of its properties. */
export function setOwnError(holder: PropertyHolder, property: string, message: string | null): void {
  const errors = holder.getValue(holder._resolve('errors') as Property<readonly BindingError[]>);
  const old = errors.find((error) => error.property === property && ownErrors.has(error)) ?? null;
  if (message === (old?.message ?? null)) return;
  const error = message === null ? null : { property, message, isUntouched: false };
  if (error) ownErrors.add(error);
  replaceError(holder, old, error);
}
