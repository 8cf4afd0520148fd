import type { ReadonlySignal } from '@preact/signals-core';
import type { Property } from '../property.js';
import type { PropertyHolder } from '../property-holder.js';

/** A value that is looked up afresh for each element that is given it, as `resource` and `fromContext` return. */
export abstract class Reference<Value = unknown> {
  /** Never set. It carries the type of the value. */
  declare protected readonly valueType?: Value;

  /** @internal What `bound` asks of the binding. */
  declare readonly _options?: AnyBindingOptions;

  /** @internal Whether an assignment ends the binding. */
  declare readonly _yields?: boolean;

  /** @internal Returns the value, something else that is bindable, or `undefined` for none. */
  abstract _lookUp(lookup: Lookup): unknown;
}

/** What a reference is looked up for. */
export interface Lookup {
  readonly holder: PropertyHolder;
  /** The property that gets the value, if one does. */
  readonly target: Property | null;
  /** Reads a property of the holder, and has the reference looked up again when that changes. */
  follow<Value>(property: Property<Value>): Value;
}

/** What a property can follow: a signal or a reference. While it gives `undefined`, the property is not set. */
export type Bindable<Value> = ReadonlySignal<Value | Reference<Value> | undefined> | Reference<Value | undefined>;

/** How a binding carries values between a source and a property. */
export interface BindingOptions<Value, SourceValue = Value> {
  /** Whether assigning to the property writes to the source. */
  readonly twoWay?: boolean;
  /** From the source's value to the property's. */
  readonly convert?: (value: SourceValue) => Value;
  /** From the property's value to the source's. It throws a `ValidationError` to refuse one. */
  readonly convertBack?: (value: Value) => SourceValue;
  /** Rules for the source's value. One that breaks a rule stays in the property and is not written. */
  readonly validate?: ValidationRule<SourceValue> | readonly ValidationRule<SourceValue>[];
  /** When the source is written: at each `'change'`, the default, or when the focus leaves the element. */
  readonly updateOn?: 'change' | 'blur';
}

/** Returns nothing for a good value, and for a bad one the message to show. */
export type ValidationRule<Value> = (value: Value) => string | undefined | null | false;

/** Options whose types have been checked where they were given. */
export type AnyBindingOptions = BindingOptions<unknown>;

// The brand also marks signals made by another copy of the library.
const SIGNAL_BRAND = Symbol.for('preact-signals');

/** Whether a value is a signal, computed or not. */
export function isSignal(value: unknown): value is ReadonlySignal<unknown> {
  return typeof value === 'object' && value !== null && (value as { brand?: unknown }).brand === SIGNAL_BRAND;
}

/** Whether a value is something to follow, and not a value to keep. */
export function isBindable(value: unknown): value is Bindable<unknown> {
  return typeof value === 'object' && (value instanceof Reference || isSignal(value));
}
