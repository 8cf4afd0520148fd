import type { ElementEvents } from '../../input/element-events.js';
import type { EventName, RoutedEvent } from '../../input/routed-event.js';
import { UIElement } from '../../layout/ui-element.js';
import { brokenRuleOf } from '../../scene/internals.js';
import { isBindable, type Bindable } from '../../scene/properties/binding/bindable.js';
import { checkFunction, validate, type Check } from '../../scene/properties/checks.js';
import type { ClassOf } from '../../scene/properties/define-property.js';
import type { Property } from '../../scene/properties/property.js';
import { entriesOf, type WithAttached } from '../../scene/properties/property-values.js';
import type { PropertyName, WritableName } from '../../scene/properties/props.js';
import { checkPlain, validateOptions } from '../../scene/properties/validate-options.js';
import type { StyleHandler, StyleRule } from './applied-style.js';
import { checkShareable, listOf } from './option-checks.js';
import { restyle } from './resource-scope.js';

declare module '../../scene/scene-types.js' {
  interface SceneTypes {
    style: Style;
  }
}

/** What a style sets. A value may be a signal or a reference. */
export type StyleValues<Target> = WithAttached<{
  [Name in WritableName<Target>]?: Target[Name] | Bindable<Target[Name]>;
}>;

/** Values that apply while a condition holds. */
export interface StyleTrigger<Target> {
  /** The values that properties must all have, or a signal or a reference that must be truthy. */
  readonly when: WithAttached<{ readonly [Name in PropertyName<Target>]?: Target[Name] }> | Bindable<unknown>;
  /** What applies while it holds. */
  readonly values: StyleValues<Target>;
}

/** A style's handlers by the name of their event. Each also gets the styled element. */
export type StyleHandlers<Target> = {
  readonly [Name in keyof ElementEvents]?: (event: ElementEvents[Name], element: Target) => void;
} & { readonly [name: EventName<RoutedEvent>]: (event: never, element: Target) => void };

/** What a `Style` is made with. */
export interface StyleOptions<Target> {
  /** The class of the elements that it is for. The default is that of `basedOn`, or else `UIElement`. */
  readonly target?: ClassOf<Target>;
  /** A style to start from. Its triggers still beat this style's plain values. */
  readonly basedOn?: Style | null;
  /** What it sets. An element's local values beat these. */
  readonly values?: StyleValues<NoInfer<Target>>;
  /** Where several hold and set one property, the last wins. */
  readonly triggers?: readonly StyleTrigger<NoInfer<Target>>[];
  /** Event handlers, which come and go with the style. */
  readonly on?: StyleHandlers<NoInfer<Target>>;
}

const checkBase: Check = (base) => (base === null || base instanceof Style ? undefined : 'must be a Style');

/**
 * Property values, triggers and event handlers that many elements share. It never changes: assign another.
 *
 * @example
 * ```ts
 * import { Rectangle, Style, Surface } from 'scenewright';
 *
 * const style = new Style({
 *   target: Rectangle,
 *   values: { fill: 'teal', cornerRadius: 8 },
 *   triggers: [{ when: { isPointerOver: true }, values: { fill: 'tomato' } }],
 * });
 * const root = new Rectangle({ width: 120, height: 80, style });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class Style<Target extends UIElement = UIElement> {
  /** The class of the elements that it is for. */
  readonly target: ClassOf<UIElement>;

  /** @internal */ readonly _values: ReadonlyMap<Property, unknown>;
  /** @internal */ readonly _rules: readonly StyleRule[];
  /** @internal */ readonly _handlers: readonly StyleHandler[];

  constructor(options: StyleOptions<Target> & { readonly target: ClassOf<Target> });
  constructor(options?: StyleOptions<Target> & { readonly basedOn?: Style<Target> | null });
  constructor(options: StyleOptions<Target> = {}) {
    validateOptions('Style', options, {
      target: checkFunction,
      basedOn: checkBase,
      values: checkPlain,
      triggers: listOf('when', '{ when, values }'),
      on: checkPlain,
    });
    const { basedOn = null, values = {}, triggers = [], on = {} } = options;
    const base = basedOn?.target ?? UIElement;
    this.target = options.target ?? base;
    validate('Style', 'target', this.target, subclassOf(base));

    const handlers = Object.entries(on) as StyleHandler[];
    for (const [name, handler] of handlers) validate('Style', `the ${name} handler`, handler, checkFunction);
    this._handlers = [...(basedOn?._handlers ?? []), ...handlers];
    this._values = new Map([...(basedOn?._values ?? []), ...this.#checked(values)]);
    this._rules = [...(basedOn?._rules ?? []), ...triggers.map((trigger) => this.#ruleOf(trigger))];
  }

  /** @internal This has become an element's `style`, or stopped being. */
  _styleChanged(element: UIElement): void {
    restyle(element);
  }

  #ruleOf({ when, values }: StyleTrigger<Target>): StyleRule {
    const prototype = this.target.prototype as UIElement;
    const [data, properties] = isBindable(when) ? [when, []] : [null, entriesOf(prototype, when)];
    for (const [property, value] of properties) {
      const what = `${property.name} in a trigger's condition`;
      validate(`Style for ${this.target.name}`, what, value, () => brokenRuleOf(property, value));
    }
    return { data, properties, values: this.#checked(values) };
  }

  #checked(values: object): [Property, unknown][] {
    const owner = `Style for ${this.target.name}`;
    for (const [name, value] of Object.entries(values ?? {})) validate(owner, name, value, checkShareable);
    const entries = entriesOf(this.target.prototype as UIElement, values);
    for (const [property, value] of entries) {
      const { name, readOnly } = property;
      if (readOnly || name === 'style') throw new TypeError(`${owner}: a style cannot set ${name}.`);
      validate(owner, name, value, checkShareable);
      if (!isBindable(value)) validate(owner, name, value, () => brokenRuleOf(property, value));
    }
    return entries;
  }
}

function subclassOf(base: ClassOf<UIElement>): Check {
  return (type) =>
    type === base || (typeof type === 'function' && type.prototype instanceof base)
      ? undefined
      : `must be ${base.name} or a subclass of it`;
}
