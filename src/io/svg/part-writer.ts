import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import type { ComputedStyle, Setting } from './css/computed-style.js';
import { parseUrl } from './css/values.js';
import type { SvgDocument } from './svg-document.js';
import { formatTransform } from './transforms.js';
import { HTML_NAMESPACE, MATH_NAMESPACE, SVG_NAMESPACE } from './xml/parse.js';
import { isSvg, type SvgNode } from './xml/svg-node.js';

/** The elements that are copied. All others could run, load or move something, or do not show. */
const COPIED = {
  svg: /^(svg|g|a|use|symbol|switch|defs|path|rect|circle|ellipse|line|poly(line|gon)|text|tspan|textPath|image|foreignObject|(linear|radial)Gradient|stop|pattern|marker|clipPath|mask|filter|fe[A-Z]\w+)$/,
  html: /^(body|div|span|p|br|hr|a|b|i|u|s|em|strong|strike|small|big|su[bp]|font|center|code|pre|blockquote|label|h[1-6]|[uod]l|li|d[td]|img|table|caption|t(head|body|foot|r|d|h)|col(group)?|section|article|header|footer|mark|button|input|textarea|canvas)$/,
  other: /^(math|m[a-z]{1,12}|semantics)$/,
};
const DROPPED_ATTRIBUTE =
  /^(on|xmlns|style$|class$|srcset$|background$|(form)?action$|content$|data-)|:(?!space$|lang$)/i;
const URL_FUNCTION = /url\(\s*(?:"[^"]*"|'[^']*'|[^)]*)\s*\)/gi;

/** Turns off what the elements round a picture apply. */
export const OUTER_EFFECTS = [
  { name: 'transform', value: 'none' },
  { name: 'clip-path', value: 'none' },
  { name: 'mask', value: 'none' },
  { name: 'opacity', value: '1' },
  { name: 'mix-blend-mode', value: 'normal' },
];

/** The pixels that a picture of a part has for each pixel of the whole. Small drawings are usually shown enlarged. */
export function densityOf({ page }: SvgDocument): number {
  return Math.max(2, 400 / Math.max(page.width, page.height, 1e-3));
}

/**
 * Writes a part of a file as a file of its own, with its CSS inlined and with all that it refers to. Scripts, event
 * attributes, animations and references to other files are left out.
 */
export class PartWriter {
  readonly #written = new Set<SvgNode>();
  readonly #wanted = new Set<SvgNode>();
  #hasText = false;

  constructor(private readonly document: SvgDocument) {}

  /** The markup of a node. `overrides` replace its own properties, and `attributes` its own attributes. */
  write(node: SvgNode, overrides: readonly Setting[] = [], attributes: SvgNode['attributes'] = {}): string {
    if (!COPIED[node.namespace].test(node.name)) return '';
    this.#written.add(node);
    this.#hasText ||= isSvg(node, 'text', 'foreignObject');
    const namespace = { svg: SVG_NAMESPACE, html: HTML_NAMESPACE, other: MATH_NAMESPACE }[node.namespace];
    let tag = node.namespace === node.parent?.namespace ? node.name : `${node.name} xmlns="${namespace}"`;
    for (const [name, value] of Object.entries({ ...node.attributes, ...attributes })) {
      if (value === undefined || DROPPED_ATTRIBUTE.test(name)) continue;
      const isAddress = name === 'href' || name === 'src';
      if (isAddress && (node.name === 'a' || !this.#keepsUrl(node, value))) continue;
      tag += ` ${name}="${escape(isAddress ? value : this.#clean(node, value))}"`;
    }
    const style = this.#style(node, [...this.document.cascade.declarationsOf(node), ...overrides]);
    const content = node.content.map((part) => (typeof part === 'string' ? escape(part) : this.write(part))).join('');
    this.document.budget.spend('characters', tag.length + style.length);
    return `<${tag}${style}>${content}</${node.name}>`;
  }

  /** A `data:` URL of a file of `size` pixels. The markup inherits from `style`, and is drawn under `transform`. */
  finish(markup: string, style: ComputedStyle, viewport: Size, transform: Matrix, size: Size): string {
    const { document } = this;
    const body = this.#inheriting(document.root, style, markup);
    let definitions = '';
    // The set grows as its members are written.
    for (const node of this.#wanted) {
      if (this.#written.has(node)) continue;
      definitions += this.#inheriting(node, document.styleInPlace(node.parent), this.write(node));
    }
    const faces = this.#hasText
      ? document.fontFaces.map((face) => `@font-face{${this.#css(document.root, face)}}`)
      : [];
    const file =
      `<svg xmlns="${SVG_NAMESPACE}" width="${size.width}" height="${size.height}" ` +
      `viewBox="0 0 ${size.width} ${size.height}" preserveAspectRatio="none">` +
      (faces.length > 0 ? `<style>${escape(faces.join(''))}</style>` : '') +
      `<g transform="${formatTransform(transform)}">` +
      `<svg width="${viewport.width}" height="${viewport.height}" overflow="visible">` +
      `<defs>${definitions}</defs>${body}</svg></g></svg>`;
    document.budget.spend('characters', file.length);
    return `data:image/svg+xml,${encodeURIComponent(file)}`;
  }

  #inheriting(node: SvgNode, style: ComputedStyle, markup: string): string {
    const settings = Array.from(style.inherited(), ([name, value]) => ({ name, value }));
    const preserves = style.get('white-space') === 'pre' ? ' xml:space="preserve"' : '';
    return `<g${this.#style(node, settings)}${preserves}>${markup}</g>`;
  }

  #style(node: SvgNode, settings: readonly Setting[]): string {
    const css = this.#css(node, settings);
    return css && ` style="${escape(css)}"`;
  }

  #css(node: SvgNode, settings: readonly Setting[]): string {
    return settings
      .filter(({ name }) => /^[\w-]+$/.test(name) && !/^(animation|transition)/.test(name))
      .map(({ name, value }) => `${name}:${this.#clean(node, value)}`)
      .join(';');
  }

  #clean(node: SvgNode, value: string): string {
    if (!value.includes('(')) return value;
    // CSS has other ways to spell an address, which are not worth understanding.
    if (/\\|image-set\(|src\(/i.test(value) || /url\(/i.test(value.replace(URL_FUNCTION, ''))) return 'none';
    return value.replace(URL_FUNCTION, (found) => (this.#keepsUrl(node, parseUrl(found)!.url) ? found : 'none'));
  }

  #keepsUrl(node: SvgNode, url: string): boolean {
    const target = this.document.find(url);
    if (target) this.#wanted.add(target);
    if (/^\s*(#|data:)/i.test(url)) return true;
    this.document.warn(node, 'omitted', `${url.slice(0, 100)}, to which it refers, is in another file`);
    return false;
  }
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
