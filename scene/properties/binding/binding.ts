import { Computed, type Signal } from '@preact/signals-core';
import { describe } from '../../describe.js';
import { checkBoolean, checkFunction, validate, oneOf, type Check } from '../checks.js';
import type { Property } from '../property.js';
import type { PropertyHolder } from '../property-holder.js';
import { validateOptions } from '../validate-options.js';
import { Source, UNSET, readSource, readValue, writeSource } from '../value-store.js';
import { Reference, isBindable, isSignal, type AnyBindingOptions } from './bindable.js';
import { ValidationError, replaceError, type BindingError } from './binding-errors.js';
import { brokenRuleOfSource } from './property-signal.js';
import { Tracker } from './tracker.js';

/** The options of a binding, each with its check. */
export const BINDING_OPTIONS: Record<keyof AnyBindingOptions, Check> = {
  twoWay: checkBoolean,
  convert: checkFunction,
  convertBack: checkFunction,
  validate: (rules) => ([rules].flat().some((rule) => checkFunction(rule)) ? 'must be functions' : undefined),
  updateOn: oneOf('change', 'blur'),
};

/** Accepts a signal or a reference. */
export const checkBindable: Check = (value) =>
  isBindable(value) ? undefined : `must be a signal, such as signal(1) or other.signal('x'), or a reference`;

/** Throws unless a property can be bound like this, as far as that can be told before the element has a place. */
export function checkBinding(holder: PropertyHolder, target: Property, source: unknown, given?: object): void {
  validate(holder, `the source of ${target.name}`, source, checkBindable);
  if (given !== undefined) validateOptions<AnyBindingOptions>(holder, given, BINDING_OPTIONS);
  const options = optionsOf(source, given);
  if (options.twoWay && options.convert && !options.convertBack) {
    throw new TypeError(`${describe(holder)}: the two-way binding of ${target.name} has convert. Add convertBack.`);
  }
  const value = isSignal(source) && !options.convert ? source.peek() : undefined;
  if (value !== undefined) holder._check(target, value);
}

/** An element's bindings, those of its styles included. */
export function allBindings(holder: PropertyHolder): Binding[] {
  return (holder._watchers ?? []).filter((one) => one instanceof Binding);
}

/** An element's own bindings, as opposed to those of its styles. */
export function localBindings(holder: PropertyHolder): Binding[] {
  return (holder._watchers ?? []).filter((one): one is Binding => one instanceof Binding && one.level === Source.local);
}

/** The local binding of a property. */
export function bindingOf(holder: PropertyHolder, property: Property): Binding | undefined {
  return holder._watchers ? localBindings(holder).find((binding) => binding.target === property) : undefined;
}

/** Binds a property in place of its local value or binding. */
export function bindLocally(holder: PropertyHolder, property: Property, source: unknown, options?: object): Binding {
  const binding = new Binding(holder, property, source, Source.local, options);
  bindingOf(holder, property)?.stop();
  return binding.start();
}

function optionsOf(source: unknown, given?: object): AnyBindingOptions {
  return { ...(source instanceof Reference ? source._options : undefined), ...given };
}

/** Keeps a property equal to a source and, if it is two-way, the source equal to the property. */
export class Binding extends Tracker {
  declare readonly target: Property;
  readonly options: AnyBindingOptions;
  /** Whether the value being written comes from the source, and so is nobody's edit. */
  isReceiving = false;

  /** What the source is known to hold. Hearing it again changes nothing, so text is not rewritten as it is typed. */
  #known: unknown = UNSET;
  #knownOrigin: unknown = null;
  #hasEdit = false;
  #isAsking = false;
  #error: BindingError | null = null;
  #unwatchFocus: (() => void) | undefined;

  constructor(
    holder: PropertyHolder,
    target: Property,
    source: unknown,
    readonly level: Source,
    options?: object,
  ) {
    super(holder, target, source);
    this.options = optionsOf(source, options);
    if (this.options.updateOn === 'blur') {
      this.#unwatchFocus = holder.watch(holder._resolve('isFocusWithin'), (isWithin) => isWithin || this.commit());
    }
  }

  override start(): this {
    this.#tellObserver();
    return super.start();
  }

  override stop(): void {
    this.#tellObserver();
    super.stop();
    this.#unwatchFocus?.();
    this.#setError(null);
  }

  override placed(): void {
    // An edit that was waiting for the focus to leave is not lost with its view.
    if (!this.holder._host && this.#unwatchFocus) this.commit();
    super.placed();
  }

  /** The property has been assigned. */
  edited(): void {
    const { twoWay, validate: rules, convertBack } = this.options;
    // What was assigned over a one-way binding gives way to the source's next value.
    if ((!twoWay && !rules && !convertBack) || this.#isAsking) return;
    this.#hasEdit = true;
    if (this.options.updateOn !== 'blur') this.commit();
    else if (this.#error && this.#parseEdit() !== UNSET) this.#setError(null);
  }

  /** Checks an edit that is waiting, and writes it to the source. */
  commit(): void {
    if (!this.#hasEdit) return;
    const value = this.#parseEdit();
    if (value === UNSET) return;
    this.#hasEdit = false;
    this.#setError(null);
    if (!this.options.twoWay) return;
    try {
      this.#write(value);
    } catch (error) {
      this.holder._report(error, this.target.name);
    }
  }

  /** Has an error shown even though its field has not been edited. */
  touch(): void {
    if (this.#error) this.#setError(this.#error.message);
  }

  protected receive(value: unknown): void {
    if (Object.is(value, this.#known) && this.origin === this.#knownOrigin) return;
    const { holder, target, options } = this;
    const shown = options.convert && (value !== undefined || this.origin) ? options.convert(value) : value;
    if (shown !== undefined) holder._check(target, shown);
    const message = value === undefined && !this.origin ? null : this.#brokenRule(value);

    this.#known = value;
    this.#knownOrigin = this.origin;
    this.#hasEdit = false;
    this.#setError(message, shown === '' || shown === false || shown == null);
    if (!this.#isAllowed(shown)) return this.edited();
    this.isReceiving = true;
    try {
      writeSource(holder, target, this.level, shown === undefined ? UNSET : shown);
    } finally {
      this.isReceiving = false;
    }
  }

  #tellObserver(): void {
    const isResource = this.level === Source.local && (this.source as Partial<Reference>)._yields;
    if (isResource) this.holder._observer?.resourceChanging(this.holder, this.target);
  }

  /** The element may assign the property while it is asked. That is no edit, since the value came from the source. */
  #isAllowed(value: unknown): boolean {
    const { holder, target } = this;
    this.#isAsking = true;
    try {
      return target._allow?.(holder, value === undefined ? target.default : value) ?? true;
    } finally {
      this.#isAsking = false;
    }
  }

  #write(value: unknown): void {
    const { origin } = this;
    if (!origin) {
      if (this.#known === undefined || this.#known === UNSET) return;
      throw this.#unwritable('a plain value');
    }
    this.#known = value;
    try {
      if (origin instanceof Computed) throw this.#unwritable('a computed');
      (origin as Signal<unknown>).value = value;
    } finally {
      // The source may have coerced or rejected the value, and one that ends up unchanged tells nobody.
      if (!Object.is(origin.peek(), value)) this.refresh();
    }
  }

  #unwritable(what: string): Error {
    return new TypeError(
      `${describe(this.holder)}: ${this.target.name} is bound two-way to ${what}. Make it a signal.`,
    );
  }

  /** Returns the value for the source. If there is none, sets the error and returns `UNSET`. */
  #parseEdit(): unknown {
    const { holder, target, options } = this;
    const isHidden = [Source.overrule, Source.animation].some((level) => readSource(holder, target, level) !== UNSET);
    const entered = isHidden ? readSource(holder, target, this.level) : readValue(holder, target);
    try {
      const value = options.convertBack ? options.convertBack(entered) : entered;
      // Half-typed text that the source's element would refuse must stay in its field, to be finished.
      const rule = options.twoWay && brokenRuleOfSource(this.origin, value);
      const message = this.#brokenRule(value) ?? (rule && `This ${rule}.`);
      if (!message) return value;
      this.#setError(message);
    } catch (error) {
      this.#setError(error instanceof Error ? error.message : String(error));
      if (!(error instanceof ValidationError)) holder._report(error, target.name);
    }
    return UNSET;
  }

  #brokenRule(value: unknown): string | null {
    for (const rule of [this.options.validate ?? []].flat()) {
      const message = rule(value);
      if (message) return message;
    }
    return null;
  }

  #setError(message: string | null, isUntouched = false): void {
    const old = this.#error;
    if (message === null ? !old : message === old?.message && isUntouched === old.isUntouched) return;
    this.#error = message === null ? null : { property: this.target.name, message, isUntouched };
    replaceError(this.holder, old, this.#error);
  }
}
