import { UIElement } from '../../../layout/ui-element.js';
import { describe, quote } from '../../../scene/describe.js';
import { brokenRuleOf, findProperty } from '../../../scene/internals.js';
import type { Property } from '../../../scene/properties/property.js';
import { cellKindOf } from '../cell-kinds.js';
import { attachedNamed, fixForUnsavable, typeOf } from '../registry.js';
import { replaceLinks } from '../replace-links.js';
import { isSaved, rulesOf, savedChildren } from '../saved-tree.js';
import { savedValues } from '../saved-value.js';
import { transient } from '../transient.js';
import { limitExpansion } from './expansion.js';
import { LIMITS, sortedObject, type JsonObject, type JsonValue } from './format.js';
import { SceneFileError, at } from './scene-file-error.js';
import type { SharedList } from './shared-values.js';
import { UnknownElement } from './unknown-element.js';
import { unknownFields, type Fields } from './unknown-fields.js';
import { NO_LINK, UnsavableValue, encodeValue, withoutLinks } from './values.js';

/** How elements are saved. */
export interface SaveOptions {
  /** Hears of each value that no file can hold, which is then left out. Without it, such a value stops the save. */
  readonly onUnsavable?: (error: SceneFileError, element: UIElement, property: string) => void;
}

/** What differs between saving a file, copying and describing changes. */
interface WriterOptions extends SaveOptions {
  /** Without it, any element may be referred to. */
  readonly canReferTo?: (target: UIElement) => boolean;
  /** Whether a property's link to an element means nothing now, so that leaving it out loses nothing. */
  readonly isDangling?: (property: string, target: UIElement) => boolean;
  /** Whether owned elements are written as references too. */
  readonly isFlat?: boolean;
  /** Where shared values go. Without it, they are written in place. */
  readonly shared?: SharedList;
}

/** Turns elements into the plain data that files and changes are made of. */
export class SceneWriter {
  readonly #options: WriterOptions;
  readonly #ids = new Set<string>();
  readonly #reserve = limitExpansion();
  #depth = 0;

  constructor(options: WriterOptions) {
    this.#options = options;
  }

  /** An element and all that is inside it. */
  tree(element: UIElement, path: string): JsonObject {
    if (++this.#depth > LIMITS.depth) throw new SceneFileError(`the depth limit is ${LIMITS.depth}.`, { path });
    const record: Record<string, JsonValue> = this.element(element, path);
    const lasting = savedChildren(element).filter((child) => !child.getValue(transient));
    const children = lasting.map((child, i) => this.tree(child, `${path}.children[${i}]`));
    if (children.length > 0) record.children = children;
    this.#depth--;
    return record;
  }

  /** An element without its children. */
  element(element: UIElement, path: string): JsonObject {
    const record: Record<string, JsonValue> = { type: nameType(element, path), id: this.#claimId(element, path) };
    const props: [string, JsonValue][] = [];
    const attached: [string, JsonValue][] = [];
    for (const [property, value] of savedValues(element)) {
      if (property === unknownFields || value === undefined || !isSaved(element, property)) continue;
      const json = this.value(element, property, value, path);
      if (json !== undefined) (isAttached(element, property) ? attached : props).push([property.name, json]);
    }
    const unknown = element.getValue(unknownFields);
    addUnknown(props, this.#withoutDangling(unknown?.props));
    addUnknown(attached, this.#withoutDangling(unknown?.attached));
    const { shared } = this.#options;
    if (shared) for (const field of [...props, ...attached]) field[1] = shared.extract(field[1]);
    if (props.length > 0) record.props = sortedObject(props);
    if (attached.length > 0) record.attached = sortedObject(attached);
    const state = rulesOf(element).viewState?.save(element);
    if (state !== undefined) record.viewState = state;
    return unknown?.element ? { ...record, ...sortedObject([...unknown.element]) } : record;
  }

  /** One value of the element at `path`, or `undefined` if it has to be left out. */
  value(element: UIElement, property: Property, value: unknown, path: string): JsonValue | undefined {
    const { name } = property;
    const place = `${path}.${isAttached(element, property) ? 'attached' : 'props'}.${name}`;
    const size = cellKindOf(value)?.sizeOf(value);
    // A grid that has been emptied saves as one that was never filled.
    if (size === 0 && cellKindOf(property.default)) return undefined;
    if (size) at(place, () => this.#reserve(size));
    try {
      const { isFlat, canReferTo, isDangling } = this.#options;
      if (isAttached(element, property) && attachedNamed(name) !== property) {
        if (value instanceof UIElement && isDangling?.(name, value)) return undefined;
        throw new UnsavableValue('the attached property is not registered. Call registerAttachedProperty.');
      }
      let hasLostLinks = false;
      const json = encodeValue(value, (target): JsonValue => {
        if (!isFlat && rulesOf(element).owns.includes(name)) return { $element: this.tree(target, place) };
        if (!canReferTo || canReferTo(target)) return { $ref: target.id };
        if (!isDangling?.(name, target)) {
          throw new UnsavableValue(`it refers to ${describe(target)}, which is not among the elements being saved.`);
        }
        // States such as labelledBy are links too, and each may be null.
        if (name === 'aria') return null;
        hasLostLinks = true;
        return NO_LINK;
      });
      if (!hasLostLinks) return json;
      // What is left must load: a property that wants a pair of elements cannot have one.
      const rest = replaceLinks(value, (target) => (canReferTo!(target) ? target : undefined));
      return rest === undefined || brokenRuleOf(property, rest) !== undefined ? undefined : json;
    } catch (cause) {
      if (!(cause instanceof UnsavableValue)) throw cause;
      const problem = `${name} of ${describe(element)} cannot be saved: ${cause.message}`;
      const { onUnsavable } = this.#options;
      if (!onUnsavable) throw new SceneFileError(`${problem} To leave it out, pass onUnsavable.`, { path: place });
      onUnsavable(new SceneFileError(problem, { path: place }), element, name);
      return undefined;
    }
  }

  #withoutDangling(fields: Fields | undefined): Fields | undefined {
    const { isDangling } = this.#options;
    if (!fields || !isDangling) return fields;
    return fields.flatMap(([name, json]): Fields => {
      const rest = withoutLinks(json, (target) => isDangling(name, target));
      return rest === NO_LINK ? [] : [[name, rest]];
    });
  }

  #claimId(element: UIElement, path: string): string {
    const { id } = element;
    const count = this.#ids.size;
    if (this.#ids.add(id).size === count) {
      const fix = 'Give it another, or use loadElements, which makes fresh ones.';
      throw new SceneFileError(`${describe(element)} has the id ${quote(id)}, as another does. ${fix}`, { path });
    }
    if (count >= LIMITS.elements) throw new SceneFileError(`the limit is ${LIMITS.elements} elements.`, { path });
    return id;
  }
}

/** Whether a property is not one of the element's class. */
export function isAttached(element: UIElement, property: Property): boolean {
  return findProperty(element, property.name) !== property;
}

function nameType(element: UIElement, path: string): string {
  const name = element instanceof UnknownElement ? element.typeName : typeOf(element)?.name;
  if (name !== undefined) return name;
  const instead = fixForUnsavable(element);
  if (instead) throw new SceneFileError(`${describe(element)} cannot be saved. ${instead}`, { path });
  const type = element.constructor.name || 'MyElement';
  const fix = `Call registerElementType('${type}', ${type}) first.`;
  throw new SceneFileError(`${describe(element)} is of a class that is not registered. ${fix}`, { path });
}

/** A value that has been set since the load wins over the one that was kept. */
function addUnknown(entries: [string, JsonValue][], unknown: Fields | undefined): void {
  if (!unknown) return;
  const known = new Set(entries.map(([name]) => name));
  for (const field of unknown) {
    if (!known.has(field[0])) entries.push([...field]);
  }
}
