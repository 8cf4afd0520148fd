import type { UIElement } from '../../layout/ui-element.js';
import { checkFunction, validate, type Check } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { checkElement } from '../../scene/visual.js';
import type { HistoryChange } from '../history/history-types.js';
import { propertiesOf } from '../model/properties-of.js';
import type { Designer } from './designer.js';
import { checkDesigner } from './panels/check-designer.js';

/** What a `LastStyle` remembers, and for which elements. */
export interface LastStyleOptions {
  /** The names of the properties. The default is paints, the stroke, opacity, the font, alignment and a connector's ends. */
  readonly properties?: readonly string[];
  /** Elements for which it gives the same value share a style. The default is the element's class. */
  readonly kindOf?: (element: UIElement) => unknown;
}

const PAINTS = ['fill', 'stroke', 'strokeWidth', 'dash', 'opacity', 'foreground'];
const TEXT = ['fontFamily', 'fontWeight', 'fontStyle', 'textAlign'];
const CONNECTOR = ['route', 'fromArrow', 'toArrow'];

const checkNames: Check = (value) =>
  Array.isArray(value) && value.every((name) => typeof name === 'string') ? undefined : 'must be a list of names';

/** The values of one kind, by the class of the descendant that has them, or `null` for the element itself. */
type Values = Map<unknown, Record<string, unknown>>;

/** Remembers the style that a person last gave to each kind of element in a designer, for new ones to take. */
export class LastStyle {
  readonly #designer: Designer;
  readonly #properties: ReadonlySet<string>;
  readonly #kindOf: (element: UIElement) => unknown;
  readonly #styles = new Map<unknown, Values>();

  constructor(designer: Designer, options: LastStyleOptions = {}) {
    validate('LastStyle', 'the designer', designer, checkDesigner);
    validateOptions('LastStyle', options, { properties: checkNames, kindOf: checkFunction });
    this.#designer = designer;
    this.#properties = new Set(options.properties ?? [...PAINTS, ...TEXT, ...CONNECTOR]);
    this.#kindOf = options.kindOf ?? ((element) => element.constructor);
    designer.history.on('change', (step) => this.#learn(step));
  }

  /** Gives a new element, and what is inside it, the last style of its kind. Returns the element. */
  apply<Element extends UIElement>(element: Element): Element {
    validate('LastStyle', 'the element', element, checkElement);
    const values = this.#styles.get(this.#kindOf(element));
    for (const part of values ? [element, ...element.descendants()] : []) {
      const style = values!.get(part === element ? null : part.constructor) ?? {};
      // One kind may span classes, which need not have the same properties.
      for (const [name, value] of Object.entries(style)) if (name in part) Reflect.set(part, name, value);
    }
    return element;
  }

  /**
   * Like `apply`, for an element that stays out of the document. What is then set on it is remembered too, so a property
   * grid that edits it chooses the style of the next element before that is drawn.
   */
  sample<Element extends UIElement>(element: Element): Element {
    for (const part of [this.apply(element), ...element.descendants()]) {
      for (const { name } of propertiesOf(part).filter(({ name }) => this.#properties.has(name))) {
        part.watch(name as 'opacity', (value) => (this.#styleOf(element, part)[name] = value));
      }
    }
    return element;
  }

  #learn({ cause, changes }: HistoryChange): void {
    const { history, selection } = this.#designer;
    // A step that moves elements between parents writes values too, but only to keep their look.
    if (cause !== 'edit' || changes.some(({ op }) => op !== 'set')) return;
    for (const change of changes) {
      if (change.op !== 'set' || change.id === null || !this.#properties.has(change.name)) continue;
      const part = history.find(change.id);
      let owner = part;
      while (owner && !selection.has(owner)) owner = owner.parent;
      if (!part || !owner) continue;
      const style = this.#styleOf(owner, part);
      if ('value' in change) style[change.name] = Reflect.get(part, change.name);
      else delete style[change.name];
    }
  }

  #styleOf(owner: UIElement, part: UIElement): Record<string, unknown> {
    const kind = this.#kindOf(owner);
    const values: Values = this.#styles.get(kind) ?? new Map();
    const key = part === owner ? null : part.constructor;
    if (!values.has(key)) values.set(key, {});
    this.#styles.set(kind, values);
    return values.get(key)!;
  }
}
