import type { SvgAttributes, SvgNode } from '../../render/content-type.js';
import { innerMarkup, tag } from './markup.js';

/** The `<defs>` of an SVG. Ids come from the content, so two exports put in one page do not take each other's. */
export class Definitions {
  readonly #byId = new Map<string, string>();
  readonly #idsByKey = new Map<object, string>();

  /** Adds an element, unless an equal one is there, and returns its id. */
  add(name: string, attributes: SvgAttributes, content = ''): string {
    const markup = tag(name, attributes, content);
    let id = `${name}-${hash(markup)}`;
    while ((this.#byId.get(id) ?? markup) !== markup) id += '-';
    this.#byId.set(id, markup);
    return id;
  }

  /** The same, for an element that is costly to write. `create` is called once for each key. */
  define(key: object, create: () => SvgNode): string {
    let id = this.#idsByKey.get(key);
    if (id === undefined) {
      const node = create();
      this.#idsByKey.set(key, (id = this.add(node.name, node.attributes, innerMarkup(node))));
    }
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
