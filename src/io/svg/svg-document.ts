import type { Rect } from '../../../scene/geometry/primitives.js';
import { Cascade } from './css/cascade.js';
import { ComputedStyle, type Setting } from './css/computed-style.js';
import { PROPERTIES } from './css/properties.js';
import { matchesMedia, readStyleSheet, type Declaration, type StyleSheet } from './css/style-sheet.js';
import { parseUrl } from './css/values.js';
import { defaultSettingsOf } from './html/default-styles.js';
import { Budget } from './limits.js';
import { placeFinder, type Place } from '../xml/place.js';
import type { SvgWarning } from './svg-warning.js';
import { expandEntities } from './xml/entities.js';
import { parseNodes } from './xml/parse.js';
import { isSvg, textOf, type SvgNode } from './xml/svg-node.js';

/** A parsed file, and the state of its import. */
export class SvgDocument {
  readonly budget = new Budget();
  readonly warnings: SvgWarning[] = [];
  readonly nodes: readonly SvgNode[];
  readonly root: SvgNode;
  readonly cascade: Cascade;
  readonly fontFaces: readonly (readonly Declaration[])[];
  /** The names that embedded families have on the page, by their lower-case names in the file. */
  readonly fontAliases = new Map<string, string>();
  /** The size of the whole picture, once it is known. */
  readonly page = { width: 300, height: 150 };
  /** The bounding boxes that transforms have needed. */
  readonly boxes = new Map<SvgNode, Rect | undefined>();
  /** Whether any element has been given a blend mode. */
  hasBlending = false;
  readonly placeOf: (index: number) => Place;
  readonly #ids = new Map<string, SvgNode>();
  readonly #styles = new Map<SvgNode | null, ComputedStyle>([[null, new ComputedStyle(null, this.page)]]);
  readonly #warned = new Set<string>();

  constructor(
    written: string,
    readonly allowUrl: (url: string) => boolean,
    readonly language: string,
  ) {
    const external: string[] = [];
    const text = expandEntities(written, this.budget, (name) => external.push(name));
    this.placeOf = placeFinder(text);
    this.nodes = parseNodes(text, this.placeOf);
    this.root = this.nodes[0];
    for (const name of external) this.warn(this.root, 'omitted', `the external entity &${name}; is not read`);
    if (text.slice(0, this.root.offset).includes('<?xml-stylesheet')) {
      this.warn(this.root, 'omitted', 'the external style sheet is not read');
    }

    const sheet: StyleSheet = { rules: [], fontFaces: [] };
    for (const node of this.nodes) {
      const { id, type, media = '' } = node.attributes;
      if (id && !this.#ids.has(id)) this.#ids.set(id, node);
      if (
        node.name === 'style' &&
        node.namespace !== 'other' &&
        (!type || type === 'text/css') &&
        matchesMedia(media)
      ) {
        readStyleSheet(textOf(node), sheet, (rule) => this.warn(node, 'omitted', `${rule} is not applied`));
      } else if (isSvg(node, 'script')) this.warn(node, 'omitted', 'scripts are never run');
      else if (isSvg(node, 'animate', 'animateTransform', 'animateMotion', 'set')) {
        this.warn(node, 'omitted', 'animations are not imported');
      }
    }
    this.cascade = new Cascade(sheet.rules, this.budget);
    this.fontFaces = sheet.fontFaces;
  }

  /** Records a warning about a node, once however often the node is used. */
  warn(node: SvgNode, kind: SvgWarning['kind'], problem: string): void {
    const key = `${node.offset} ${problem}`;
    if (this.#warned.has(key)) return;
    this.#warned.add(key);
    const { id = null } = node.attributes;
    const { line } = this.placeOf(node.offset);
    const message = `<${node.name}${id === null ? '' : ` id="${id}"`}> on line ${line}: ${problem}.`;
    this.warnings.push({ kind, message, id, line });
  }

  /** The element that an address such as `#a` names. */
  find(url = ''): SvgNode | undefined {
    const address = url.trim();
    if (!address.startsWith('#')) return undefined;
    try {
      return this.#ids.get(address.slice(1)) ?? this.#ids.get(decodeURIComponent(address.slice(1)));
    } catch {
      return undefined;
    }
  }

  /** The element that a node refers to, by an address or `url(…)`. It warns if there is none of the given names. */
  follow(from: SvgNode, reference: string, ...names: string[]): SvgNode | undefined {
    const url = parseUrl(reference)?.url ?? reference.trim();
    const target = this.find(url);
    if (target && (names.length === 0 || isSvg(target, ...names))) return target;
    const why = target ? `is not a ${names.join(' or ')}` : url.startsWith('#') ? 'is missing' : 'is in another file';
    this.warn(from, 'omitted', `${url.slice(0, 100)}, to which it refers, ${why}`);
    return undefined;
  }

  /** A node and those that it takes missing attributes and children from through `href`, nearest first. */
  templatesOf(node: SvgNode, ...names: string[]): SvgNode[] {
    const chain = new Set<SvgNode>();
    let next: SvgNode | undefined = node;
    while (isSvg(next, ...names) && !chain.has(next)) {
      this.budget.spend('characters', 100);
      chain.add(next);
      next = this.find(next.attributes.href);
    }
    return [...chain];
  }

  /** The style of a node that is shown inside an element with the style `parent`. */
  styleOf(node: SvgNode, parent: ComputedStyle): ComputedStyle {
    const settings: Setting[] = node.namespace === 'html' ? defaultSettingsOf(node) : [];
    if (node.namespace === 'svg') {
      for (const name in node.attributes) {
        const value = node.attributes[name]!;
        if (PROPERTIES.get(name)?.isAttribute) settings.push({ name, value: value.trim() });
        else if (name === 'xml:space') {
          settings.push({ name: 'white-space', value: value === 'preserve' ? 'pre' : 'normal' });
        }
      }
    }
    const declarations = this.cascade.declarationsOf(node);
    this.budget.spend('selectorSteps', declarations.length);
    return new ComputedStyle(parent, this.page, declarations.length > 0 ? settings.concat(declarations) : settings);
  }

  /** The style of a node where it is written, which is what a gradient, a marker or a mask has. */
  styleInPlace(node: SvgNode | null): ComputedStyle {
    let style = this.#styles.get(node);
    if (!style) this.#styles.set(node, (style = this.styleOf(node!, this.styleInPlace(node!.parent))));
    return style;
  }
}

/** The first value of an attribute along a chain of templates. */
export function attributeOf(chain: readonly SvgNode[], name: string): string | undefined {
  return chain.find((node) => node.attributes[name] !== undefined)?.attributes[name];
}
