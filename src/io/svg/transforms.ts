import { IDENTITY, matrix, multiply, rotation, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import type { ComputedStyle } from './css/computed-style.js';
import { parseLength, parsePosition } from './css/lengths.js';
import { parseAmount, parseAngle, parseFunctions, parseNumbers, splitValue } from './css/values.js';

/** The product of some transforms, of which the last applies first. */
export function compose(...transforms: Matrix[]): Matrix {
  return transforms.reduce((outer, inner) => multiply(outer, inner));
}

/** From fractions of a box to the box. */
export function boxTransform({ x, y, width, height }: Rect): Matrix {
  return matrix(width, 0, 0, height, x, y);
}

/** A transform as an attribute's value. */
export function formatTransform({ a, b, c, d, e, f }: Matrix): string {
  return `matrix(${a} ${b} ${c} ${d} ${e} ${f})`;
}

/** An element's transform, from its CSS or else from `attribute`. Its origin and percentages refer to `box`. */
export function transformOf(
  attribute: string | undefined,
  style: ComputedStyle,
  box: Rect,
  defaultOrigin = '',
): Matrix {
  const css = style.get('transform');
  if (!css && !attribute) return IDENTITY;
  const m =
    (css === 'none' ? IDENTITY : css ? parseList(css, (name, text) => cssNumbers(name, text, style, box)) : null) ??
    parseList(attribute ?? '', (_, text) => parseNumbers(text)) ??
    IDENTITY;
  const { x, y } = originOf(style.get('transform-origin') || defaultOrigin, style, box);
  return x === 0 && y === 0 ? m : compose(translation(x, y), m, translation(-x, -y));
}

function originOf(written: string, style: ComputedStyle, box: Rect): Point {
  if (!written) return box;
  let [first, second = 'center'] = splitValue(written);
  if (/top|bottom/.test(first) || /left|right/.test(second)) [first, second] = [second, first];
  const x = parsePosition(first, box.width, style);
  const y = parsePosition(second, box.height, style);
  return x === undefined || y === undefined ? box : { x: box.x + x, y: box.y + y };
}

function cssNumbers(name: string, text: string, style: ComputedStyle, box: Rect): number[] {
  return splitValue(text, ',').map((part, index) => {
    if (/^(rotate|skew)/.test(name)) return parseAngle(part) ?? NaN;
    if (!name.startsWith('translate')) return parseAmount(part) ?? NaN;
    return parseLength(part, index === 1 || name === 'translatey' ? box.height : box.width, style) ?? NaN;
  });
}

function parseList(text: string, numbersOf: (name: string, text: string) => number[]): Matrix | null {
  const functions = parseFunctions(text.toLowerCase());
  if (!functions) return null;
  let whole = IDENTITY;
  for (const [name, argument] of functions) {
    const step = stepOf(name, numbersOf(name, argument));
    if (!step) return null;
    whole = multiply(whole, step);
  }
  return Object.values(whole).every(Number.isFinite) ? whole : null;
}

function stepOf(name: string, numbers: number[]): Matrix | null {
  const [first, second, third] = numbers;
  const slope = (degrees = 0): number => Math.tan((degrees * Math.PI) / 180);
  switch (`${name} ${numbers.length}`) {
    case 'matrix 6':
      return matrix(...(numbers as [number]));
    case 'translate 1':
    case 'translate 2':
    case 'translatex 1':
    case 'translate3d 3':
      return translation(first, second ?? 0);
    case 'translatey 1':
      return translation(0, first);
    case 'scale 1':
    case 'scale 2':
    case 'scale3d 3':
      return matrix(first, 0, 0, second ?? first);
    case 'scalex 1':
      return matrix(first);
    case 'scaley 1':
      return matrix(1, 0, 0, first);
    case 'rotate 1':
    case 'rotatez 1':
      return rotation(first);
    case 'rotate 3':
      return compose(translation(second, third), rotation(first), translation(-second, -third));
    case 'skew 1':
    case 'skew 2':
    case 'skewx 1':
      return matrix(1, slope(second), slope(first));
    case 'skewy 1':
      return matrix(1, slope(first));
    default:
      return null;
  }
}
