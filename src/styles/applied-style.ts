import type { AnyEventName } from '../../input/element-events.js';
import type { UIElement } from '../../layout/ui-element.js';
import { describe } from '../../scene/describe.js';
import { isBindable } from '../../scene/properties/binding/bindable.js';
import { Binding } from '../../scene/properties/binding/binding.js';
import { Tracker } from '../../scene/properties/binding/tracker.js';
import type { Property } from '../../scene/properties/property.js';
import { UNSET, writeSource, type Source } from '../../scene/properties/value-store.js';
import type { Style } from './style.js';

/** A trigger, with its names resolved. */
export interface StyleRule {
  readonly data: unknown;
  readonly properties: readonly (readonly [Property, unknown])[];
  readonly values: readonly (readonly [Property, unknown])[];
}

/** One of a style's event handlers, with the name of its event. */
export type StyleHandler = [name: string, handler: (event: unknown, element: UIElement) => void];

/** Triggers that still undo one another after this many rounds never will settle. */
const MOST_ROUNDS = 16;

const applied: WeakMap<UIElement, AppliedStyle>[] = [];

/** Replaces the style that an element has at one level of precedence. */
export function applyStyle(element: UIElement, style: Style | null, level: Source): void {
  if (style || applied[level]?.has(element)) appliedAt(element, level).use(style);
}

/** Replaces the values that an element has at a level of precedence that no style uses. */
export function applyValues(element: UIElement, values: ReadonlyMap<Property, unknown>, level: Source): void {
  if (values.size > 0 || applied[level]?.has(element)) appliedAt(element, level).show(values);
}

function appliedAt(element: UIElement, level: Source): AppliedStyle {
  const byElement = (applied[level] ??= new WeakMap());
  if (!byElement.has(element)) byElement.set(element, new AppliedStyle(element, level));
  return byElement.get(element)!;
}

/** The condition of a trigger on data. */
class DataCondition extends Tracker {
  holds = false;
  onChange: (() => void) | null = null;

  protected receive(value: unknown): void {
    if (this.holds === Boolean(value)) return;
    this.holds = !this.holds;
    this.onChange?.();
  }
}

/** A style at work on one element. It writes only what differs, so a property never flickers through its default. */
class AppliedStyle {
  readonly #element: UIElement;
  readonly #level: Source;
  readonly #bindings = new Map<Property, Binding>();
  readonly #conditions = new Map<StyleRule, DataCondition>();
  #style: Style | null = null;
  #shown: ReadonlyMap<Property, unknown> = new Map();
  #undos: (() => void)[] = [];
  #isUpdating = false;
  #isStale = false;

  constructor(element: UIElement, level: Source) {
    this.#element = element;
    this.#level = level;
  }

  use(style: Style | null): void {
    if (style === this.#style) return;
    for (const undo of this.#undos.splice(0)) undo();
    this.#conditions.clear();
    this.#style = style;
    if (style) this.#listen(style);
    this.#update();
  }

  show(values: ReadonlyMap<Property, unknown>): void {
    const before = this.#shown;
    this.#shown = values;
    for (const property of before.keys()) {
      if (!values.has(property)) this.#write(property, UNSET);
    }
    for (const [property, value] of values) {
      if (!before.has(property) || !Object.is(before.get(property), value)) this.#write(property, value);
    }
  }

  #listen(style: Style): void {
    const element = this.#element;
    const update = (): void => this.#update();
    const watched = new Set(style._rules.flatMap((rule) => rule.properties.map(([property]) => property)));
    for (const property of watched) this.#undos.push(element.watch(property, update));
    for (const [name, handler] of style._handlers) {
      this.#undos.push(element.on(name as AnyEventName, (event) => handler(event, element)));
    }
    for (const rule of style._rules) {
      if (!rule.data) continue;
      const condition = new DataCondition(element, null, rule.data).start();
      condition.onChange = update;
      this.#conditions.set(rule, condition);
      this.#undos.push(() => condition.stop());
    }
  }

  /** A value that one trigger sets may be what another waits for, so this goes round until nothing changes. */
  #update(): void {
    this.#isStale = true;
    if (this.#isUpdating) return;
    this.#isUpdating = true;
    try {
      for (let round = 0; this.#isStale; round++) {
        if (round === MOST_ROUNDS) {
          throw new Error(`${describe(this.#element)}: a trigger of its style undoes its own condition. Remove one.`);
        }
        this.#isStale = false;
        this.show(this.#wanted());
      }
    } catch (error) {
      this.#element.reportError(error, 'style');
    } finally {
      this.#isUpdating = false;
    }
  }

  #wanted(): ReadonlyMap<Property, unknown> {
    const style = this.#style;
    if (!style) return new Map();
    const active = style._rules.filter((rule) => this.#holds(rule));
    return active.length > 0 ? new Map([...style._values, ...active.flatMap((rule) => rule.values)]) : style._values;
  }

  #holds(rule: StyleRule): boolean {
    if (rule.data) return this.#conditions.get(rule)!.holds;
    return rule.properties.every(([property, value]) => Object.is(this.#element.getValue(property), value));
  }

  #write(property: Property, value: unknown): void {
    this.#bindings.get(property)?.stop();
    this.#bindings.delete(property);
    if (!isBindable(value)) return writeSource(this.#element, property, this.#level, value);
    const binding = new Binding(this.#element, property, value, this.#level);
    this.#bindings.set(property, binding);
    binding.start();
  }
}
