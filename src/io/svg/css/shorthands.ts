import { SIDES } from './properties.js';
import { normalizeColor, splitValue } from './values.js';

type Longhands = [name: string, value: string][];

const ALIASES: ReadonlyMap<string, string> = new Map([
  ['text-decoration-line', 'text-decoration'],
  ['mask-image', 'mask'],
  ['word-wrap', 'overflow-wrap'],
  ['list-style', 'list-style-type'],
]);

/** The declarations that a shorthand or an alias stands for, or `null` for any other property. */
export function expandShorthand(name: string, value: string): Longhands | null {
  switch (name) {
    case 'marker':
      return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value]);
    case 'font':
      return expandFont(value);
    case 'background':
      return [['background-color', splitValue(value).find(normalizeColor) ?? 'transparent']];
    case 'border':
      return splitValue(value).map((part) => [
        normalizeColor(part) ? 'border-color' : /^[\d.]/.test(part) ? 'border-width' : 'border-style',
        part,
      ]);
    case 'margin':
    case 'padding': {
      const [top = '0', right = top, bottom = top, left = right] = splitValue(value);
      return [top, right, bottom, left].map((part, index) => [`${name}-${SIDES[index]}`, part]);
    }
    default:
      return ALIASES.has(name) ? [[ALIASES.get(name)!, value]] : null;
  }
}

function expandFont(value: string): Longhands {
  const parts = splitValue(value.replace('/', ' / '));
  const at = parts.findIndex((part) => /^([\d.]+([a-z]+|%)|(x+-)?(small|large)r?|smaller|medium)$/i.test(part));
  const hasLineHeight = parts[at + 1] === '/';
  const family = parts.slice(at + (hasLineHeight ? 3 : 1)).join(' ');
  if (at < 0 || !family) return [];
  const before = (pattern: RegExp): string => parts.slice(0, at).find((part) => pattern.test(part)) ?? 'normal';
  return [
    ['font-style', before(/^(italic|oblique)$/)],
    ['font-variant', before(/^small-caps$/)],
    ['font-weight', before(/^(bold|bolder|lighter|\d+)$/)],
    ['font-stretch', before(/condensed|expanded/)],
    ['font-size', parts[at]],
    ['line-height', hasLineHeight ? parts[at + 2] : 'normal'],
    ['font-family', family],
  ];
}
