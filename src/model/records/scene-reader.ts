import type { UIElement } from '../../../layout/ui-element.js';
import { describe, quote } from '../../../scene/describe.js';
import { freshId } from '../../../scene/element-id.js';
import { brokenRuleOf, childIndexOf, findProperty, mayHaveValues } from '../../../scene/internals.js';
import type { Property } from '../../../scene/properties/property.js';
import type { Reserve } from '../cell-kinds.js';
import { attachedNamed, typeNamed } from '../registry.js';
import { RESERVED_ATTACHED, RESERVED_TYPES } from '../reserved-names.js';
import { isSaved, rulesOf } from '../saved-tree.js';
import { isBoundByProgram, savedValues } from '../saved-value.js';
import { RecordChecker, type ElementRecord } from './check-record.js';
import { limitExpansion } from './expansion.js';
import { mayFetch } from './fetched-url.js';
import type { JsonValue } from './format.js';
import { SceneFileError, at } from './scene-file-error.js';
import { SceneWriter, isAttached } from './scene-writer.js';
import { restoreShared } from './shared-values.js';
import { UnknownElement } from './unknown-element.js';
import { unknownFields, type Fields } from './unknown-fields.js';
import { NO_LINK, decodeValue, keepValue } from './values.js';

/** How a file is loaded. */
export interface LoadOptions {
  /** Whether a URL in the file may be fetched. Without it, only `data:` URLs are used. The rest are kept, unused. */
  readonly allowUrl?: (url: string) => boolean;
}

/** What differs between loading a file, pasting and applying changes. */
interface ReaderOptions extends LoadOptions {
  /** Classes, or modules of them, to keep in the bundle, so that they can be read beside those that the program uses. */
  readonly catalogue?: readonly object[];
  /** Hears of a built-in type or attached property that the bundle does not hold. What names it is kept, unused. */
  readonly onNotBundled?: (name: string) => void;
  /** Whether each element gets a new id, and a reference that leads nowhere is dropped and not refused. */
  readonly isCopy?: boolean;
  /** Whether a reference that leads nowhere is dropped and not refused, though the ids are kept. */
  readonly dropsLostLinks?: boolean;
  /** Finds an element that is referred to but is not being read. */
  readonly resolve?: (id: string) => UIElement | null | undefined;
  /** The limit on memory, where several readers share one. */
  readonly reserve?: Reserve;
  /** The file's list of shared values. */
  readonly shared?: readonly JsonValue[];
  /** Offers an element to fill in place of a new one. */
  readonly reuse?: (id: string) => UIElement | undefined;
}

/** Where a record has a property. */
export type Section = 'props' | 'attached';

const KNOWN_FIELDS = new Set(['type', 'id', 'props', 'attached', 'children']);
const KNOWN_WITH_VIEW_STATE = new Set([...KNOWN_FIELDS, 'viewState']);

/** Makes elements from plain data. All are made before any is given its values, so references may point forward. */
export class SceneReader {
  readonly #options: ReaderOptions;
  readonly #checker = new RecordChecker();
  readonly #reserve: Reserve;
  readonly #byId = new Map<string, UIElement>();
  readonly #unfilled: { element: UIElement; record: ElementRecord; path: string; depth: number }[] = [];
  /** Waits until every element has been made. */
  #linking: (() => void)[] | null = [];
  #depth = 0;

  constructor(options: ReaderOptions) {
    this.#options = options;
    this.#reserve = options.reserve ?? limitExpansion();
  }

  /** Makes an element and its descendants. They have no values until `finish`. */
  read(json: unknown, path: string): UIElement {
    return this.#make(this.#checker.check(json, path, this.#depth + 1), path, this.#depth + 1);
  }

  /** As `read`, for a list. */
  readAll(json: unknown, path: string): UIElement[] {
    return this.#checker.checkAll(json, path, 1).map((record, i) => this.#make(record, `${path}[${i}]`, 1));
  }

  /** Gives the elements their values. */
  finish(): void {
    const linking = (this.#linking ??= []);
    // The list grows as owned elements are met.
    for (const { element, record, path, depth } of this.#unfilled) {
      this.#depth = depth;
      this.#fill(element, record, path);
    }
    const filled = this.#unfilled.splice(0);
    this.#depth = 0;
    this.#linking = null;
    for (const link of linking) link();
    for (const { element, record, path } of filled) {
      const { viewState } = rulesOf(element);
      if (viewState) at(`${path}.viewState`, () => viewState.load(element, record.viewState));
    }
  }

  /** Copies the fields of an object that are not among the known ones. */
  keepOthers(object: Record<string, unknown>, known: ReadonlySet<string>, path: string): Fields {
    const others = Object.keys(object).filter((key) => !known.has(key));
    return others.map((key) => [key, this.#keep(object[key], path ? `${path}.${key}` : key)]);
  }

  /** Sets one property, or keeps its JSON if that cannot or may not be done. */
  assign(element: UIElement, section: Section, name: string, json: unknown, path: string): void {
    const property = propertyNamed(element, section, name);
    if (!property && section === 'attached' && RESERVED_ATTACHED.includes(name)) this.#options.onNotBundled?.(name);
    if (!property || !this.#trySetting(element, property, json, path)) {
      this.#keepField(element, section, [name, this.#keep(json, path)]);
    }
  }

  /** Replaces what an element has, or has kept, under a name. With no JSON it is left with nothing. */
  reassign(element: UIElement, section: Section, name: string, json: unknown, path: string): void {
    const unknown = element.getValue(unknownFields);
    if (unknown?.[section]) {
      element.setValue(unknownFields, { ...unknown, [section]: unknown[section].filter(([key]) => key !== name) });
    }
    if (json === undefined) {
      const property = propertyNamed(element, section, name);
      if (property) element.clearValue(property);
    } else {
      this.assign(element, section, name, json, path);
      this.finish();
    }
  }

  #make(record: ElementRecord, path: string, depth: number): UIElement {
    const { id } = record;
    const create = typeNamed(record.type)?.create ?? UnknownElement;
    if (create === UnknownElement && RESERVED_TYPES.includes(record.type)) this.#options.onNotBundled?.(record.type);
    const offered = id === undefined ? undefined : this.#options.reuse?.(id);
    const element = offered?.constructor === create ? offered : at(path, () => new create());
    if (id !== undefined) {
      element.id = this.#options.isCopy ? freshId() : id;
      this.#byId.set(id, element);
    }
    this.#unfilled.push({ element, record, path, depth });

    const children = record.children?.map((child, i) => this.#make(child, `${path}.children[${i}]`, depth + 1)) ?? [];
    if (rulesOf(element).children) {
      if (children.length > 0 || childIndexOf(element)) at(path, () => element.children.replace(children));
    } else if (children.length > 0) {
      throw new SceneFileError(`a ${record.type} makes its own children. Remove these.`, { path: `${path}.children` });
    }
    return element;
  }

  #fill(element: UIElement, record: ElementRecord, path: string): void {
    if (mayHaveValues(element)) at(path, () => clearSavedValues(element));
    const others = this.keepOthers(record, rulesOf(element).viewState ? KNOWN_WITH_VIEW_STATE : KNOWN_FIELDS, path);
    if (element instanceof UnknownElement) element.setValue(unknownFields, { type: record.type, element: others });
    else if (others.length > 0) element.setValue(unknownFields, { element: others });

    const { shared } = this.#options;
    for (const section of ['props', 'attached'] as const) {
      const values = record[section];
      if (!values) continue;
      for (const name of Object.keys(values)) {
        const place = `${path}.${section}.${name}`;
        const json = shared ? at(place, () => restoreShared(values[name], shared)) : values[name];
        this.assign(element, section, name, json, place);
      }
    }
  }

  #trySetting(element: UIElement, property: Property, json: unknown, path: string): boolean {
    try {
      return at(path, () => this.#set(element, property, json, path));
    } catch (error) {
      // The type that a placeholder stands for may take values that the placeholder does not.
      if (element instanceof UnknownElement) return false;
      throw error;
    }
  }

  /** Returns false if the value must be kept and not used. */
  #set(element: UIElement, property: Property, json: unknown, path: string): boolean {
    let missing: string | undefined;
    let refersToPlaceholder = false;
    let unregistered: string | undefined;
    const value = decodeValue(json, {
      reserve: this.#reserve,
      referenced: (id) => {
        if (typeof id !== 'string') throw new TypeError(`$ref must be an id; got ${quote(id)}.`);
        const target = this.#byId.get(id) ?? (this.#linking ? null : this.#options.resolve?.(id));
        if (!target) missing = id;
        refersToPlaceholder ||= target instanceof UnknownElement;
        return target ?? NO_LINK;
      },
      owned: (record) => {
        if (!rulesOf(element).owns.includes(property.name)) {
          throw new TypeError(`${property.name} of ${describe(element)} cannot own an element. Use $ref.`);
        }
        const owned = this.read(record, path);
        if (owned instanceof UnknownElement) unregistered = (record as ElementRecord).type;
        return owned;
      },
    });
    if (missing !== undefined) {
      const section = isAttached(element, property) ? 'attached' : 'props';
      if (this.#linking) {
        this.#linking.push(() => this.assign(element, section, property.name, json, path));
        return true;
      }
      const { isCopy, dropsLostLinks } = this.#options;
      if (!isCopy && !dropsLostLinks) throw new Error(`it refers to the id ${quote(missing)}, which no element has.`);
      // The links that can be kept are.
      if (value === NO_LINK || brokenRuleOf(property, value) !== undefined) {
        element.clearValue(property);
        return true;
      }
    }
    const isUnregistered = rulesOf(element).isUnregistered?.(property.name, value);
    if (isUnregistered || !mayFetch(element, property.name, value, this.#options.allowUrl)) {
      element.clearValue(property);
      return false;
    }
    try {
      element.setValue(property, value);
      return true;
    } catch (error) {
      if (unregistered !== undefined) {
        throw new Error(
          `the type ${quote(unregistered)} is not registered, and no placeholder can stand for it here.`,
          {
            cause: error,
          },
        );
      }
      // The property may want the class that a placeholder stands for, as a minimap wants a viewer.
      if (refersToPlaceholder) return false;
      throw error;
    }
  }

  #keep(json: unknown, path: string): JsonValue {
    const { dropsLostLinks, resolve } = this.#options;
    const find = (id: string): UIElement | undefined =>
      this.#byId.get(id) ?? ((dropsLostLinks && resolve?.(id)) || undefined);
    return at(path, () => keepValue(json, find));
  }

  #keepField(element: UIElement, section: Section, field: [string, JsonValue]): void {
    const unknown = element.getValue(unknownFields);
    const fields = unknown?.[section];
    // A file may give one element very many, so a list that this load began is added to and not copied.
    if (fields && this.#linking) (fields as [string, JsonValue][]).push(field);
    else {
      const others = fields?.filter(([name]) => name !== field[0]) ?? [];
      element.setValue(unknownFields, { ...unknown, [section]: [...others, field] });
    }
  }
}

/** The property that a file may set under a name. */
export function propertyNamed(element: UIElement, section: Section, name: string): Property | undefined {
  const property = section === 'props' ? findProperty(element, name) : attachedNamed(name);
  return property && isSaved(element, property) ? property : undefined;
}

/** A value that the constructor set, and that a file would hold but does not, had been cleared before the save. */
function clearSavedValues(element: UIElement): void {
  for (const [property, value] of savedValues(element)) {
    if (!isSaved(element, property) || isBoundByProgram(element, property)) continue;
    const json = new SceneWriter({ onUnsavable() {}, isFlat: true }).value(element, property, value, '');
    if (json !== undefined || property === unknownFields) element.clearValue(property);
  }
}
