import type { Signal } from '@preact/signals-core';
import { describe, quote } from '../describe.js';
import type { EditObserver } from '../edit-observer.js';
import type { SceneElement } from '../scene-types.js';
import { accessorOf } from './accessors.js';
import { assign } from './assign.js';
import { isBindable, type Bindable, type BindingOptions } from './binding/bindable.js';
import { allBindings, bindLocally, bindingOf, checkBinding } from './binding/binding.js';
import { signalOf } from './binding/property-signal.js';
import { checkFunction, validate, type Check } from './checks.js';
import { Property } from './property.js';
import type { MemberName, PropertyName, Props, WithMembers, WritableName } from './props.js';
import { Source, UNSET, hasOwnValue, readValue, reevaluate, writeDerived, writeSource } from './value-store.js';
import { addWatcher, removeWatcher, type Watcher } from './watchers.js';

/** A source of another type than the property needs `convert`. */
type Converting<Value, SourceValue> = BindingOptions<Value, SourceValue> & { readonly convert: unknown };

/** The name of a property. */
export type Readable<Self> = PropertyName<Self> | MemberName<Self, PropertyName<SceneElement>>;

/** The name of a property that is not read-only. */
type Writable<Self> = MemberName<Self, WritableName<SceneElement>>;

const checkProperty: Check = (value) =>
  value instanceof Property ? undefined : 'must be what defineProperty or defineAttachedProperty returns';

/** The part of an element that holds property values. */
export abstract class PropertyHolder {
  /** The element that inherited values come from. */
  abstract readonly parent: PropertyHolder | null;
  /** @internal The surface that it is on. */
  abstract readonly _host: object | null;

  /** @internal On each class's prototype: its properties by name. */
  declare _properties: Record<string, Property | undefined>;
  /** @internal On a class's prototype: the defaults it overrides. */
  declare _defaults: ReadonlyMap<Property, unknown> | undefined;

  /** @internal */ _values: unknown[] = [];
  /** @internal */ _present = 0;
  /** @internal */ _observer: EditObserver | null = null;
  /** @internal */ _sources: Map<Property, unknown[]> | null = null;
  /** @internal */ _watchers: readonly Watcher[] | null = null;

  /** Sets several properties. If one of the values is bad, none is set. `undefined` values are skipped. */
  set<Self extends PropertyHolder>(this: Self, props: Props<Self> | undefined): Self;
  /** The same, as it is called on `this` inside a class. */
  set<Self, Members>(this: Self | WithMembers<Members>, props: Props<Members> | undefined): Self;
  set(props: object | undefined): this {
    if (props === undefined) return this;
    if (typeof props !== 'object' || props === null || Array.isArray(props) || props instanceof PropertyHolder) {
      throw new TypeError(`${describe(this)}: expected an object of properties; got ${quote(props)}.`);
    }
    let values = props as Record<string, unknown>;
    for (const name in values) {
      const value = values[name];
      if (value === undefined) continue;
      const property = this._properties[name];
      if (property) {
        this._check(property.readOnly ? this._writable(name) : property, value, values);
      } else {
        const checked = this._checkMember(name, value);
        if (checked !== value) values = { ...values, [name]: checked };
      }
    }
    for (const name in values) {
      const value = values[name];
      if (value === undefined) continue;
      const property = this._properties[name];
      if (property) this._assign(property, value);
      else (this as Record<string, unknown>)[name] = value;
    }
    return this;
  }

  /** Reads a property through its `Property` object, as attached properties need. */
  getValue<Value>(property: Property<Value>): Value {
    validate(this, 'the property', property, checkProperty);
    return readValue(this, property);
  }

  /** Sets a property through its `Property` object, as attached and read-only properties need. */
  setValue<Value>(property: Property<Value>, value: NoInfer<Value | Bindable<Value>>): this {
    validate(this, 'the property', property, checkProperty);
    this._check(property, value);
    this._assign(property, value);
    return this;
  }

  /** Removes the local value or binding, so that a style's, the inherited or the default value applies again. */
  clearValue<Self extends PropertyHolder>(this: Self, property: Property | Readable<Self>): void {
    const resolved = this._writable(property);
    bindingOf(this, resolved)?.stop();
    writeSource(this, resolved, Source.local, UNSET);
  }

  /**
   * Gives a property a value that a control has worked out, or with `undefined` withdraws it. It is never saved, copied
   * or undone. A local value or a style beats it, unless it `overrules` them, which still leaves them as they are.
   * For `aria`, it changes only the states that it names.
   */
  setDerived<Self extends PropertyHolder, Name extends Writable<Self>>(
    this: Self,
    property: Name,
    value: NoInfer<Self[Name]> | undefined,
    options?: { readonly overrules?: boolean },
  ): void {
    const resolved = this._writable(property);
    if (value !== undefined && resolved._validate) validate(this, property, value, resolved._validate);
    writeDerived(this, resolved, options?.overrules ? Source.overrule : Source.derived, value);
  }

  /** Sends an exception from a callback to the surface's `error` event, naming this element and the property. */
  reportError(error: unknown, property?: string): void {
    this._report(error, property);
  }

  /** Whether the element has a value of its own, neither inherited nor the default. */
  hasValue<Self extends PropertyHolder>(this: Self, property: Property | Readable<Self>): boolean {
    return hasOwnValue(this, this._resolve(property));
  }

  /** Runs a property's `coerce` again. Call it when something that `coerce` reads has changed. */
  coerceValue<Self extends PropertyHolder>(this: Self, property: Property | Readable<Self>): void {
    const resolved = this._resolve(property);
    reevaluate(this, resolved, readValue(this, resolved));
  }

  /** Calls back after each change of a property. Returns a function that stops it. */
  watch<Self extends PropertyHolder, Name extends Readable<Self>>(
    this: Self,
    property: Name,
    callback: (value: Self[Name], old: Self[Name]) => void,
  ): () => void;
  /** The same, for a `Property` object. */
  watch<Value>(property: Property<Value>, callback: (value: Value, old: Value) => void): () => void;
  watch(property: Property | string, callback: Watcher['callback']): () => void {
    const resolved = this._resolve(property);
    validate(this, `the callback that watches ${resolved.name}`, callback, checkFunction);
    const watcher = addWatcher<Watcher>(this, { property: resolved, callback });
    return () => {
      watcher.property = null;
      removeWatcher(this, watcher);
    };
  }

  /**
   * Keeps a property equal to a signal or a reference, in place of its local value or binding. It takes the value at
   * once, and listens while the element is on a surface. Returns a function that ends it and leaves the last value.
   *
   * @example
   * ```ts
   * import { Slider, StackPanel, Surface, TextBlock } from 'scenewright';
   *
   * const slider = new Slider({ label: 'Size', min: 10, max: 60, value: 24 });
   * const text = new TextBlock({ text: 'Hello' });
   * text.bind('fontSize', slider.signal('value'));
   * const root = new StackPanel({ margin: 20, children: [slider, text] });
   * new Surface(document.getElementById('app')!, { root });
   * ```
   */
  bind<Self extends PropertyHolder, Name extends Writable<Self>, SourceValue>(
    this: Self,
    property: Name,
    source: Bindable<SourceValue>,
    options: Converting<Self[Name], NoInfer<SourceValue>>,
  ): () => void;
  bind<Self extends PropertyHolder, Name extends Writable<Self>>(
    this: Self,
    property: Name,
    source: Bindable<NoInfer<Self[Name]>>,
    options?: BindingOptions<NoInfer<Self[Name]>>,
  ): () => void;
  bind<Value, SourceValue>(
    property: Property<Value>,
    source: Bindable<SourceValue>,
    options: Converting<Value, NoInfer<SourceValue>>,
  ): () => void;
  bind<Value>(property: Property<Value>, source: Bindable<NoInfer<Value>>, options?: BindingOptions<Value>): () => void;
  bind(property: Property | string, source: unknown, options?: object): () => void {
    const target = this._writable(property);
    checkBinding(this, target, source, options);
    const binding = bindLocally(this, target, source, options);
    return () => binding.stop();
  }

  /** A property as a signal, always the same one. Writing the signal assigns the property. */
  signal<Self extends PropertyHolder, Name extends Readable<Self>>(this: Self, property: Name): Signal<Self[Name]>;
  signal<Value>(property: Property<Value>): Signal<Value>;
  signal(property: Property | string): Signal<unknown> {
    return signalOf(this, this._resolve(property));
  }

  /** Writes edits that wait for the focus to leave to their sources now, as Enter in a field should. */
  commitEdits(): void {
    for (const binding of allBindings(this)) binding.commit();
  }

  /** @internal */
  _resolve(property: Property | string): Property {
    if (typeof property !== 'string') {
      validate(this, 'the property', property, checkProperty);
      return property;
    }
    const resolved = this._properties[property];
    if (resolved) return resolved;
    if (!(property in this)) throw this._unknown(property);
    throw new TypeError(`${describe(this)}: ${property} cannot be watched, bound or styled: it is a plain member.`);
  }

  /** @internal Whoever holds a `Property` object may write it, even if it is read-only. */
  _writable(property: Property | string): Property {
    const resolved = this._resolve(property);
    if (resolved.readOnly && resolved !== property) {
      throw new TypeError(`${describe(this)}: ${resolved.name} is read-only.`);
    }
    return resolved;
  }

  /** @internal For an assignment or `set`, `alongside` is all that is given with the value, for rules that tie two. */
  _check(property: Property, value: unknown, alongside?: Readonly<Record<string, unknown>>): void;
  _check(property: Property, value: unknown): void {
    if (isBindable(value)) checkBinding(this, property, value);
    else if (property._validate) validate(this, property.name, value, property._validate);
  }

  /** @internal Gives a property a local value that has been checked. */
  _assign(property: Property, value: unknown): void {
    assign(this, property, value);
  }

  /** @internal Checks an entry of `set` that is no property, but a field or a plain accessor. Returns what to assign. */
  _checkMember(name: string, value: unknown): unknown {
    const access = Object.hasOwn(this, name) ? 'writable' : accessorOf(this, name);
    if (!access || name.startsWith('_')) throw this._unknown(name);
    if (access === 'readOnly' || name === 'parent') throw new TypeError(`${describe(this)}: ${name} is read-only.`);
    // Throws, unless the member is one that holds a signal.
    if (isBindable(value) && !isBindable(this[name as keyof this] ?? value)) this._resolve(name);
    return value;
  }

  /** @internal */
  _unknown(name: string): Error {
    const known: string[] = [];
    for (const other in this._properties) known.push(other);
    const lower = name.toLowerCase();
    const stem = lower.slice(0, Math.max(3, lower.length - 2));
    const near = known.find((other) => other.toLowerCase() === lower);
    const guess = near ?? known.find((other) => other.toLowerCase().startsWith(stem));
    return new TypeError(`${describe(this)} has no property ${quote(name)}.${guess ? ` Did you mean ${guess}?` : ''}`);
  }

  /** @internal Marks what a change has made out of date; the bits are `Effects`. */
  abstract _invalidate(effects: number): void;

  /** @internal A snapshot of the holders that inherit from this one. */
  abstract _inheritingChildren(): readonly PropertyHolder[];

  /** @internal Hands on an exception from a user's code. */
  abstract _report(error: unknown, property?: string): void;
}
