import type { ComputedStyle } from './computed-style.js';
import { parseLength } from './lengths.js';
import { normalizeColor, parseAmount, parseAngle, splitValue } from './values.js';

const AMOUNTS = ['brightness', 'contrast', 'grayscale', 'invert', 'opacity', 'saturate', 'sepia'];

/** A CSS filter function with its lengths in pixels and its defaults written out, or `null` if it is invalid. */
export function normalizeFilterFunction(name: string, argument: string, style: ComputedStyle): string | null {
  const pixels = (text: string): number => (text.includes('%') ? NaN : (parseLength(text, 0, style) ?? NaN));
  if (AMOUNTS.includes(name)) {
    const amount = parseAmount(argument || '1') ?? NaN;
    return amount >= 0 ? `${name}(${amount})` : null;
  }
  if (name === 'blur') return pixels(argument || '0') >= 0 ? `blur(${pixels(argument || '0')}px)` : null;
  if (name === 'hue-rotate') {
    const degrees = parseAngle(argument || '0');
    return degrees === 0 || (degrees !== undefined && /[a-z]$/.test(argument)) ? `hue-rotate(${degrees}deg)` : null;
  }
  if (name !== 'drop-shadow') return null;
  const parts = splitValue(argument);
  const [written = 'currentcolor', ...others] = parts.flatMap((part) => normalizeColor(part) ?? []);
  const [dx, dy, deviation = 0, ...extra] = parts.filter((part) => !normalizeColor(part)).map(pixels);
  if (!Number.isFinite(dx + dy) || !(deviation >= 0) || others.length + extra.length > 0) return null;
  return `drop-shadow(${dx}px ${dy}px ${deviation}px ${written === 'currentcolor' ? style.get('color') : written})`;
}
