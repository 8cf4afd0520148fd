import type { UIElement } from '../../layout/ui-element.js';
import { resolveProperty } from '../../scene/internals.js';
import { validate, or, type Check } from '../../scene/properties/checks.js';
import { checkPlain, validateOptions } from '../../scene/properties/validate-options.js';
import { Source } from '../../scene/properties/value-store.js';
import { applyValues } from './applied-style.js';
import type { DataTemplate, TypedTemplate } from './data-template.js';
import type { DesignTokens } from './design-tokens.js';
import { checkShareable, listOf } from './option-checks.js';
import { scopeProperty } from './resource-scope.js';
import type { Style } from './style.js';

declare module '../../scene/scene-types.js' {
  interface SceneTypes {
    resources: Resources;
  }
}

/** What `Resources` are made with. */
export interface ResourcesOptions {
  /** Resources to start from, such as a theme. */
  readonly basedOn?: Resources | null;
  /** What `resource(key)` finds: design tokens, keyed styles, anything. A signal stands for its value. */
  readonly values?: Readonly<Record<string, unknown>> | Partial<DesignTokens>;
  /** Implicit styles. Each applies to the elements of its target class that have no `style`. */
  readonly styles?: readonly Style[];
  /** How content is shown, by its class. */
  readonly templates?: readonly TypedTemplate[];
}

const checkBase: Check = or((value) => (value instanceof Resources ? undefined : 'must be Resources'), null);

/** Values, styles and data templates for an element and all inside it. They never change: assign others. */
export class Resources {
  readonly #values: Map<string, unknown>;
  /** By the prototype of their class, as are the templates. */
  readonly #styles: Map<unknown, Style>;
  readonly #templates: Map<unknown, DataTemplate>;

  constructor(options: ResourcesOptions = {}) {
    validateOptions('Resources', options, {
      basedOn: checkBase,
      values: checkPlain,
      styles: listOf('target', 'styles'),
      templates: listOf('build', 'what dataTemplate() returns'),
    });
    const { basedOn = null, values = {}, styles = [], templates = [] } = options;

    this.#values = new Map(basedOn && basedOn.#values);
    this.#styles = new Map(basedOn && basedOn.#styles);
    this.#templates = new Map(basedOn && basedOn.#templates);
    for (const [key, value] of Object.entries(values)) {
      validate('Resources', key, value, checkShareable);
      this.#values.set(key, value);
    }
    for (const style of styles) this.#styles.set(style.target.prototype, style);
    for (const { type, build } of templates) this.#templates.set(type.prototype, build);
  }

  /** The value with a key, or `undefined`. */
  get<Key extends keyof DesignTokens>(key: Key): DesignTokens[Key] | undefined;
  get(key: string): unknown;
  get(key: string): unknown {
    return this.#values.get(key);
  }

  /** @internal */
  _styleFor(element: UIElement): Style | undefined {
    return findByClass(this.#styles, element);
  }

  /** @internal */
  _templateFor(item: unknown): DataTemplate | undefined {
    return findByClass(this.#templates, item);
  }

  /** @internal These have become an element's `resources`, or stopped being. */
  _resourcesChanged(element: UIElement): void {
    const text = element.resources?.get('text');
    applyValues(
      element,
      new Map(text === undefined ? [] : [[resolveProperty(element, 'foreground'), text]]),
      Source.ambient,
    );
    element.coerceValue(scopeProperty);
  }
}

/** The entry for the most derived class of an object that has one. */
function findByClass<Entry>(entries: ReadonlyMap<unknown, Entry>, object: unknown): Entry | undefined {
  if (entries.size === 0 || object == null) return undefined;
  for (let type: unknown = Object.getPrototypeOf(object); type; type = Object.getPrototypeOf(type)) {
    if (entries.has(type)) return entries.get(type);
  }
  return undefined;
}
