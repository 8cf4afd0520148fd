import type { SvgAttributes } from '../../render/content-type.js';
import { tag } from './markup.js';

/** The `<defs>` of an SVG. Ids come from the content, so two exports put in one page do not take each other's. */
export class Definitions {
  readonly #byId = new Map<string, string>();

  /** Adds an element, unless an equal one is there, and returns its id. */
  add(name: string, attributes: SvgAttributes, content = ''): string {
    const markup = tag(name, attributes, content);
    let id = `${name}-${hash(markup)}`;
    while ((this.#byId.get(id) ?? markup) !== markup) id += '-';
    this.#byId.set(id, markup);
    return id;
  }

  toString(): string {
    const items = Array.from(this.#byId, ([id, markup]) => markup.replace(/^<\w+/, `$& id="${id}"`));
    return items.length === 0 ? '' : `<defs>\n${items.join('\n')}\n</defs>\n`;
  }
}

/** FNV-1a. */
function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return (sum >>> 0).toString(36);
}
