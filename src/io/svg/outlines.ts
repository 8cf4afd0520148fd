import { geometryOf } from '../../../scene/drawing/path-data.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { parseFunctions, parseNumbers, unquote } from './css/values.js';
import { lengthOf, type Axis, type Scope } from './scope.js';

/** The geometry of a shape in its user space. */
export type Outline =
  | { readonly kind: 'rect' | 'ellipse'; readonly box: Rect; readonly rx: number; readonly ry: number }
  | { readonly kind: 'line' | 'polyline' | 'polygon'; readonly points: readonly Point[] }
  | { readonly kind: 'path'; readonly data: string };

/** The names of SVG's shapes. */
export const SHAPES = ['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon'];

/** The outline of a shape, or `null` if it has none to draw. */
export function outlineOf(scope: Scope): Outline | null {
  const { node, style, document } = scope;
  const at = (name: string, axis: Axis): number => lengthOf(scope, name, axis) ?? 0;
  switch (node.name) {
    case 'rect': {
      const box = { x: at('x', 'x'), y: at('y', 'y'), width: at('width', 'x'), height: at('height', 'y') };
      return roundedBox(box, ...radiiOf(scope));
    }
    case 'circle':
      return ellipse(at('cx', 'x'), at('cy', 'y'), at('r', 'diagonal'), at('r', 'diagonal'));
    case 'ellipse':
      return ellipse(at('cx', 'x'), at('cy', 'y'), ...radiiOf(scope));
    case 'line':
      return { kind: 'line', points: ['1', '2'].map((end) => ({ x: at(`x${end}`, 'x'), y: at(`y${end}`, 'y') })) };
    case 'polyline':
    case 'polygon': {
      document.budget.spend('characters', node.attributes.points?.length ?? 0);
      const numbers = parseNumbers(node.attributes.points);
      const points = Array.from({ length: numbers.length >> 1 }, (_, i) => ({
        x: numbers[2 * i],
        y: numbers[2 * i + 1],
      }));
      return points.length > 0 ? { kind: node.name, points } : null;
    }
    default: {
      const written = style.has('d') ? unquote(parseFunctions(style.get('d'))?.[0]?.[1] ?? '') : node.attributes.d;
      const data = validPathData(scope, written ?? '');
      return data ? { kind: 'path', data } : null;
    }
  }
}

/** Either radius stands in for the other. */
function radiiOf(scope: Scope): [number, number] {
  const [rx, ry] = [lengthOf(scope, 'rx', 'x'), lengthOf(scope, 'ry', 'y')].map((r) => (r! >= 0 ? r : undefined));
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

/** A rectangle with its radii reduced to fit, or `null` if it has no area. */
export function roundedBox(box: Rect, rx: number, ry: number): Outline | null {
  if (!(box.width > 0 && box.height > 0)) return null;
  if (!(rx > 0 && ry > 0)) return { kind: 'rect', box, rx: 0, ry: 0 };
  return { kind: 'rect', box, rx: Math.min(rx, box.width / 2), ry: Math.min(ry, box.height / 2) };
}

/** An ellipse, or `null` if it has no area. */
export function ellipse(cx: number, cy: number, rx: number, ry: number): Outline | null {
  const box = { x: cx - rx, y: cy - ry, width: 2 * rx, height: 2 * ry };
  return rx > 0 && ry > 0 ? { kind: 'ellipse', box, rx, ry } : null;
}

/** Path data up to the last whole segment before any fault, which is what SVG draws. */
export function validPathData({ document, node }: Scope, written: string): string {
  document.budget.spend('characters', written.length);
  let data = written.trim();
  if (data === 'none') return '';
  for (;;) {
    try {
      geometryOf(data);
      return data;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      document.warn(node, 'omitted', 'its path data has a fault, and is drawn only up to there');
      // Each turn drops at least one character, and a segment has few numbers, so this soon ends.
      const position = Number(/position (\d+)/.exec(error.message)![1]);
      data = position < data.length ? data.slice(0, position) : withoutLastToken(data);
    }
  }
}

function withoutLastToken(data: string): string {
  let end = data.length;
  while (end > 0 && /[\s,]/.test(data[end - 1])) end--;
  const token = /[+-]?(\d*\.)?\d+(e[+-]?\d+)?$/i.exec(data.slice(Math.max(0, end - 40), end));
  return data.slice(0, Math.max(0, end - (token?.[0].length ?? 1)));
}

/** An outline as path data, which starts where SVG starts its dashes. */
export function pathDataOf(outline: Outline): string {
  if (outline.kind === 'path') return outline.data;
  if ('points' in outline) return PathGeometry.fromPoints(outline.points, outline.kind === 'polygon').toString();
  const { box, rx, ry } = outline;
  const [left, top, right, bottom] = [box.x, box.y, box.x + box.width, box.y + box.height];
  if (rx === 0) return `M${left} ${top}H${right}V${bottom}H${left}Z`;
  const arc = (x: number, y: number): string => `A${rx} ${ry} 0 0 1 ${x} ${y}`;
  if (outline.kind === 'ellipse') {
    const [cx, cy] = [left + rx, top + ry];
    return `M${right} ${cy}${arc(cx, bottom)}${arc(left, cy)}${arc(cx, top)}${arc(right, cy)}Z`;
  }
  return (
    `M${left + rx} ${top}H${right - rx}${arc(right, top + ry)}V${bottom - ry}${arc(right - rx, bottom)}` +
    `H${left + rx}${arc(left, bottom - ry)}V${top + ry}${arc(left + rx, top)}Z`
  );
}

/** The geometry of an outline. */
export function outlineGeometry(outline: Outline): PathGeometry {
  if ('points' in outline) return PathGeometry.fromPoints(outline.points, outline.kind === 'polygon');
  return geometryOf(pathDataOf(outline));
}
