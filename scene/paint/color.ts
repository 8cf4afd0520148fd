import names from 'color-name';
import { clamp } from '../geometry/primitives.js';
import { hslToRgb, hwbToRgb, labToRgb, oklabToRgb, type Triple } from './color-spaces.js';

/** An sRGB colour. Every channel runs from 0 to 1, and alpha is not premultiplied. */
export interface Color {
  readonly kind: 'color';
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** Marks a channel that takes an angle rather than a percentage. */
const HUE = 0;

/** For each CSS function: what 100% means in each channel, and the way to sRGB. */
const FUNCTIONS: Readonly<Record<string, readonly [Triple, (x: number, y: number, z: number) => Triple]>> = {
  rgb: [[255, 255, 255], (r, g, b) => [r / 255, g / 255, b / 255]],
  hsl: [[HUE, 100, 100], hslToRgb],
  hwb: [[HUE, 100, 100], hwbToRgb],
  lab: [[100, 125, 125], labToRgb],
  lch: [[100, 150, HUE], (lightness, chroma, hue) => labToRgb(lightness, ...fromPolar(chroma, hue))],
  oklab: [[1, 0.4, 0.4], oklabToRgb],
  oklch: [[1, 0.4, HUE], (lightness, chroma, hue) => oklabToRgb(lightness, ...fromPolar(chroma, hue))],
};

const DEGREES: Readonly<Record<string, number>> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const MAX_CACHED = 4096;
const MAX_LENGTH = 256;
const cache = new Map<string, Color>();

/** The colour that a CSS string names, or `null`. Equal strings share one object. */
export function parseColor(css: string): Color | null {
  const known = cache.get(css);
  if (known) return known;
  const parsed = css.length > MAX_LENGTH ? null : parse(css.trim().toLowerCase());
  if (!parsed) return null;
  if (cache.size >= MAX_CACHED) cache.clear();
  cache.set(css, parsed);
  return parsed;
}

/** `#rrggbb`, or `#rrggbbaa` for a colour that is not opaque. */
export function hexOf({ r, g, b, a }: Omit<Color, 'kind'>): string {
  const bytes = [r, g, b, a].map((channel) => Math.round(channel * 255));
  if (bytes[3] === 255) bytes.pop();
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

function parse(text: string): Color | null {
  if (text === 'transparent') return color([0, 0, 0], 0);
  if (text.startsWith('#')) return parseHex(text.slice(1));
  if (!Object.hasOwn(names, text)) return parseFunction(text);
  const [r, g, b] = names[text as keyof typeof names];
  return color([r / 255, g / 255, b / 255], 1);
}

function parseHex(digits: string): Color | null {
  if (!/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(digits)) return null;
  const full = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  const byte = (index: number): number => parseInt(full.slice(index * 2, index * 2 + 2), 16) / 255;
  return color([byte(0), byte(1), byte(2)], byte(3));
}

function parseFunction(text: string): Color | null {
  const call = /^(rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\((.*)\)$/s.exec(text);
  const parts = call && splitArguments(call[2].trim());
  if (!parts) return null;
  const [ranges, toRgb] = FUNCTIONS[call[1].replace(/a$/, '')];
  const [x, y, z, alpha = 1] = parts.map((part, index) => parseChannel(part, ranges[index] ?? 1));
  const rgb = toRgb(x, y, z);
  return [x, y, z, alpha, ...rgb].every(Number.isFinite) ? color(rgb, alpha) : null;
}

/** Three channels and perhaps an alpha, from either `a, b, c, d` or `a b c / d`. */
function splitArguments(text: string): string[] | null {
  const parts = text.includes(',')
    ? text.split(',').map((part) => part.trim())
    : /^([^\s/]+)\s+([^\s/]+)\s+([^\s/]+)(?:\s*\/\s*(\S+))?$/.exec(text)?.slice(1).filter(Boolean);
  return parts && (parts.length === 3 || parts.length === 4) ? parts : null;
}

function parseChannel(text: string, range: number): number {
  if (text === 'none') return 0;
  const match = /^([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(%|deg|g?rad|turn)?$/.exec(text);
  if (!match) return NaN;
  const [, digits, unit] = match;
  if (!unit) return Number(digits);
  if (range === HUE) return Number(digits) * DEGREES[unit];
  return unit === '%' ? (Number(digits) * range) / 100 : NaN;
}

function fromPolar(chroma: number, hue: number): [number, number] {
  const radians = (hue * Math.PI) / 180;
  return [Math.max(0, chroma) * Math.cos(radians), Math.max(0, chroma) * Math.sin(radians)];
}

function color([r, g, b]: Triple, a: number): Color {
  return { kind: 'color', r: clamp(r, 0, 1), g: clamp(g, 0, 1), b: clamp(b, 0, 1), a: clamp(a, 0, 1) };
}
