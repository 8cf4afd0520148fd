import type { Matrix } from '../../../scene/geometry/matrix.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { hexOf, type Color } from '../../../scene/paint/color.js';
import type { SvgAttributes, SvgNode } from '../../render/content-type.js';

/** What XML 1.0 cannot hold, even as a reference: most control characters, lone surrogates and two non-characters. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const SPECIAL = /[&<>"'\t\n\r\u007f-\u009f]/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text that is safe in an attribute or between tags. What XML forbids becomes the replacement character. */
export function escapeXml(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd').replace(SPECIAL, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`);
}

/** SVG promises only single precision. */
const LARGEST = 1e38;

/** A number that SVG can hold, without the noise of binary fractions. */
export function tidy(given: number): number {
  const value = clamp(given || 0, -LARGEST, LARGEST);
  return Number.isInteger(value) ? value : Number(Math.abs(value) < 1 ? value.toPrecision(6) : value.toFixed(5));
}

/** The start of an element. */
export function openTag(name: string, attributes: SvgAttributes): string {
  let markup = `<${name}`;
  for (const [key, given] of Object.entries(attributes)) {
    const value = typeof given === 'object' ? transformOf(given) : given;
    if (value !== undefined) markup += ` ${key}="${typeof value === 'number' ? tidy(value) : escapeXml(value)}"`;
  }
  return `${markup}>`;
}

/** A whole element. `content` is markup already. */
export function tag(name: string, attributes: SvgAttributes, content = ''): string {
  const start = openTag(name, attributes);
  return content === '' ? `${start.slice(0, -1)}/>` : `${start}${content}</${name}>`;
}

/** The markup of what is inside an element. */
export function innerMarkup({ children = '' }: SvgNode): string {
  if (typeof children === 'string') return escapeXml(children);
  return children.map((child) => tag(child.name, child.attributes, innerMarkup(child))).join('');
}

/** The value of a `transform` attribute; nothing for the identity. */
export function transformOf({ a, b, c, d, e, f }: Matrix): string | undefined {
  if (a !== 1 || b !== 0 || c !== 0 || d !== 1) return `matrix(${[a, b, c, d, e, f].map(tidy).join(' ')})`;
  return e === 0 && f === 0 ? undefined : `translate(${tidy(e)} ${tidy(f)})`;
}

/** A colour as two attributes, since not every program that reads SVG knows translucent colours. */
export function colorAttributes(name: string, opacityName: string, { r, g, b, a }: Color): SvgAttributes {
  return { [name]: hexOf({ r, g, b, a: 1 }), [opacityName]: a < 1 ? a : undefined };
}
