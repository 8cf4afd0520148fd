import { parseColor } from '../../../../scene/paint/color.js';

/** A number as SVG and CSS write it, for use in larger patterns. */
export const NUMBER = '[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?';

const LISTED_NUMBER = /* @__PURE__ */ new RegExp(`\\s*(${NUMBER})\\s*,?`, 'y');
const ANGLE = /* @__PURE__ */ new RegExp(`^(${NUMBER})(deg|grad|rad|turn)?$`);
const DEGREES: Readonly<Record<string, number>> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** The numbers of a list, up to its first fault. */
export function parseNumbers(text = ''): number[] {
  const numbers: number[] = [];
  LISTED_NUMBER.lastIndex = 0;
  for (let found = LISTED_NUMBER.exec(text); found && Number.isFinite(+found[1]); found = LISTED_NUMBER.exec(text)) {
    numbers.push(+found[1]);
  }
  return numbers;
}

/** A number or a percentage as a fraction, or `undefined`. */
export function parseAmount(text = ''): number | undefined {
  const written = text.trim();
  const amount = written.endsWith('%') ? Number(written.slice(0, -1)) / 100 : Number(written);
  return written !== '' && Number.isFinite(amount) ? amount : undefined;
}

/** An angle in degrees, or `undefined`. */
export function parseAngle(text = ''): number | undefined {
  const [, number, unit = 'deg'] = ANGLE.exec(text.trim()) ?? [];
  const degrees = Number(number) * DEGREES[unit];
  return Number.isFinite(degrees) ? degrees : undefined;
}

/** Splits a value at the separators that are outside brackets and quotation marks, leaving out empty parts. */
export function splitValue(text: string, separators = ' \t\n'): string[] {
  const parts: string[] = [];
  let [depth, start, quote] = [0, 0, ''];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (depth === 0 && separators.includes(character)) parts.push(text.slice(start, (start = at + 1) - 1));
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** The name and the argument of each function in a list such as `blur(2px) url(#a)`, or `null` if it is malformed. */
export function parseFunctions(text: string): [name: string, argument: string][] | null {
  const functions: [string, string][] = [];
  let [depth, start, open] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(' && depth++ === 0) open = at;
    if (text[at] !== ')' || --depth !== 0) continue;
    const name = text.slice(start, open).replace(',', '').trim();
    functions.push([name, text.slice(open + 1, at).trim()]);
    start = at + 1;
  }
  return depth === 0 && text.slice(start).trim() === '' ? functions : null;
}

/** A string without its quotation marks. */
export function unquote(text: string): string {
  return /^(".*"|'.*')$/s.test(text) ? text.slice(1, -1) : text;
}

/** The address in a value that starts with `url(…)`, and what follows it. */
export function parseUrl(text: string): { url: string; rest: string } | null {
  const found = /^url\(\s*("[^"]*"|'[^']*'|[^)]*)\s*\)(.*)$/is.exec(text);
  return found && { url: unquote(found[1].trim()).trim(), rest: found[2].trim() };
}

/** A colour as the toolkit reads it, `currentcolor`, or `undefined` for what is no colour. */
export function normalizeColor(text: string): string | undefined {
  if (parseColor(text)) return text;
  const lower = text.toLowerCase();
  if (lower === 'currentcolor') return lower;
  if (lower === 'canvas' || lower === 'canvastext') return lower === 'canvas' ? 'white' : 'black';
  const [name, argument] = parseFunctions(lower)?.[0] ?? [];
  if (name === 'light-dark' && !argument!.includes(name)) return normalizeColor(splitValue(argument!, ',')[0] ?? '');
  if (name !== 'color' || !/^(srgb|display-p3)\s/.test(argument!)) return undefined;
  // Figma writes P3 colours. Their channels are taken as sRGB's, which is a little less vivid.
  const [r, g, b, a = 1] = splitValue(argument!, ' /')
    .slice(1)
    .map((part) => parseAmount(part) ?? 0);
  const rgb = `rgb(${r * 255} ${g * 255} ${b * 255} / ${a})`;
  return parseColor(rgb) ? rgb : undefined;
}

/** A valid colour with its alpha multiplied. */
export function withOpacity(color: string, opacity: number): string {
  if (opacity >= 1) return color;
  const { r, g, b, a } = parseColor(color)!;
  const channels = [r, g, b].map((channel) => Math.round(channel * 255));
  return `rgb(${channels.join(' ')} / ${Number((a * opacity).toFixed(4))})`;
}
