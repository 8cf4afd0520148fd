import { checkPathData } from '../../../../scene/drawing/path-data.js';
import type { Size } from '../../../../scene/geometry/primitives.js';
import { ellipse, roundedBox, type Outline } from '../outlines.js';
import { parseLength, parsePosition, type Units } from './lengths.js';
import { parseFunctions, splitValue, unquote } from './values.js';

/** A CSS shape such as `circle(50%)` in a box at the origin: `null` if it is empty, `undefined` if not understood. */
export function basicShapeOf(value: string, { width, height }: Size, units: Units): Outline | null | undefined {
  const [name, argument = ''] = parseFunctions(value.replace(/[a-z]+-box/, ''))?.[0] ?? [];
  const across = (text = '50%'): number => parsePosition(text, width, units) ?? 0;
  const down = (text = '50%'): number => parsePosition(text, height, units) ?? 0;
  const [before, after] = ` ${argument}`.split(/\s(?:at|round)\s/).map((part) => splitValue(part));
  switch (name) {
    case 'circle':
    case 'ellipse': {
      const [cx, cy] = [across(after?.[0]), down(after?.[1])];
      const radius = (text: string | undefined, whole: number, ...sides: number[]): number =>
        parseLength(text, whole, units) ?? Math[text === 'farthest-side' ? 'max' : 'min'](...sides.map(Math.abs));
      const r = radius(before[0], Math.hypot(width, height) / Math.SQRT2, cx, cy, width - cx, height - cy);
      if (name === 'circle') return ellipse(cx, cy, r, r);
      return ellipse(cx, cy, radius(before[0], width, cx, width - cx), radius(before[1], height, cy, height - cy));
    }
    case 'inset': {
      const [top = '0', right = top, bottom = top, left = right] = before;
      const [x, y] = [across(left), down(top)];
      const box = { x, y, width: width - x - across(right), height: height - y - down(bottom) };
      return roundedBox(box, across(after?.[0] ?? '0'), down(after?.[0] ?? '0'));
    }
    case 'polygon': {
      const pairs = splitValue(argument, ',')
        .map((pair) => splitValue(pair))
        .filter((pair) => pair.length === 2);
      return { kind: 'polygon', points: pairs.map(([x, y]) => ({ x: across(x), y: down(y) })) };
    }
    case 'path':
      return checkPathData(unquote(argument)) ? undefined : { kind: 'path', data: unquote(argument) };
    default:
      return undefined;
  }
}
