import { quote } from '../describe.js';
import type { Bounds } from '../geometry/bounds.js';
import { IDENTITY, type Matrix } from '../geometry/matrix.js';
import { clamp } from '../geometry/primitives.js';
import { parseColor, type Color } from '../paint/color.js';
import { accepting, type Check } from '../properties/checks.js';

/** A function that changes each pixel by itself. `amount` is 1 for 100%, and in degrees for `hue-rotate`. */
export interface ColorFunction {
  readonly name: (typeof COLOR_FUNCTIONS)[number];
  readonly amount: number;
}

/** A Gaussian blur with a standard deviation. A drop shadow is one too, tinted and offset beneath the original. */
export interface BlurFunction {
  readonly name: 'blur';
  readonly deviation: number;
  readonly shadow: { readonly color: Color; readonly x: number; readonly y: number } | null;
}

/** One of CSS's filter functions, parsed. */
export type FilterFunction = ColorFunction | BlurFunction;

const COLOR_FUNCTIONS = [
  'brightness',
  'contrast',
  'grayscale',
  'hue-rotate',
  'invert',
  'opacity',
  'saturate',
  'sepia',
] as const;

/** Each function may take a layer. */
const MOST_FUNCTIONS = 32;

/** Larger numbers look no different, and their products would overflow. */
const LARGEST = 1e9;

/** What each unit multiplies a number by. */
type Units = Readonly<Record<string, number>>;
const LENGTH: Units = { px: 1 };
const AMOUNT: Units = { '': 1, '%': 0.01 };
const ANGLE: Units = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** Accepts CSS's filter functions, or `null`. */
export const checkFilter: Check = /* @__PURE__ */ accepting({ kind: 'string', specialValues: [null] }, (value) => {
  if (value === null) return undefined;
  if (typeof value !== 'string') return "must be CSS filter functions, such as 'blur(4px)', or null";
  const parsed = parseFilter(value);
  return typeof parsed === 'string' ? parsed : undefined;
});

/** The functions of a filter, or the rule that it breaks. */
export function parseFilter(css: string): FilterFunction[] | string {
  const functions: FilterFunction[] = [];
  let rest = css.trim().toLowerCase();
  if (rest === 'none') return functions;
  do {
    const [call, name, inside] = /^([\w-]+)\(([^()]*(?:\([^()]*\)[^()]*)?)\)\s*/.exec(rest) ?? [];
    if (!call) return `must have a function with its brackets, such as blur(4px), in place of ${quote(rest)}`;
    const parsed = parseFunction(name, inside.match(/[^\s(]+(\(.*\))?/gs) ?? []);
    if (typeof parsed === 'string') return `must have ${parsed} in ${quote(call.trim())}`;
    if (functions.push(parsed) > MOST_FUNCTIONS) return `must have at most ${MOST_FUNCTIONS} functions`;
    rest = rest.slice(call.length);
  } while (rest);
  return functions;
}

/** Returns what the function lacks, if it is wrong. */
function parseFunction(name: string, words: string[]): FilterFunction | string {
  if (name === 'drop-shadow') {
    const color = parseColor(words[0] ?? '') ? words.shift()! : parseColor(words.at(-1) ?? '') ? words.pop()! : 'black';
    const [x, y, deviation = 0] = words.map((word) => parseNumber(word, LENGTH));
    return words.length <= 3 && deviation >= 0 && Number.isFinite(x + y)
      ? { name: 'blur', deviation, shadow: { color: parseColor(color)!, x, y } }
      : 'two offsets in px, and optionally a blur of 0px or more and a colour,';
  }
  const only = (units: Units, fallback: number): number => (words.length ? parseNumber(words.join(), units) : fallback);
  if (name === 'blur') {
    const deviation = only(LENGTH, 0);
    return deviation >= 0 ? { name, deviation, shadow: null } : 'one length of 0px or more';
  }
  const known = COLOR_FUNCTIONS.find((other) => other === name);
  if (!known) return `one of blur, drop-shadow, ${COLOR_FUNCTIONS.join(', ')} as the name`;
  if (known === 'hue-rotate') {
    const amount = only(ANGLE, 0);
    return Number.isNaN(amount) ? 'one angle, such as 90deg,' : { name: known, amount };
  }
  const amount = only(AMOUNT, 1);
  return amount >= 0 ? { name: known, amount } : 'one number or percentage, 0 or more,';
}

/** NaN unless the word is a number with one of the units. Zero needs none. */
function parseNumber(word: string, units: Units): number {
  const [, digits, unit] = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z%]*)$/.exec(word) ?? [];
  return +digits === 0 && !unit ? 0 : clamp(+digits * units[unit], -LARGEST, LARGEST);
}

/** Grows a box to hold what a filter makes of it. `m` leads from the element's coordinates to the box's. */
export function addFilterReach(box: Bounds, filter: readonly FilterFunction[], m: Matrix = IDENTITY): Bounds {
  for (const step of filter) {
    if (step.name !== 'blur' || box.isEmpty) continue;
    const { deviation, shadow } = step;
    const [reachX, reachY] = [3 * deviation * Math.hypot(m.a, m.c), 3 * deviation * Math.hypot(m.b, m.d)];
    const x = shadow ? m.a * shadow.x + m.c * shadow.y : 0;
    const y = shadow ? m.b * shadow.x + m.d * shadow.y : 0;
    box.add(box.minX + x - reachX, box.minY + y - reachY, box.maxX + x + reachX, box.maxY + y + reachY);
  }
  return box;
}
