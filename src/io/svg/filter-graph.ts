import type { Rect } from '../../../scene/geometry/primitives.js';
import { parseColor } from '../../../scene/paint/color.js';
import { parseNumbers, withOpacity } from './css/values.js';
import type { SvgDocument } from './svg-document.js';
import type { SvgNode } from './xml/svg-node.js';

/** The outline of the source in one colour, blurred and moved. */
interface Shadow {
  readonly kind: 'shadow';
  readonly color: string;
  readonly deviation: number;
  readonly dx: number;
  readonly dy: number;
  /** Whether the source's own outline has been cut out of it. */
  readonly isKnockedOut?: boolean;
}

/** What a primitive gives, where CSS's functions can say it. `null` stands for anything else. */
type Result =
  | { readonly kind: 'source'; readonly functions: readonly string[] }
  | { readonly kind: 'flood'; readonly color: string }
  | Shadow
  | null;

const SOURCE: Result = { kind: 'source', functions: [] };
const ALPHA: Shadow = { kind: 'shadow', color: 'black', deviation: 0, dx: 0, dy: 0 };

/**
 * The CSS filter functions that do what a `<filter>` does, or `null` if there are none. It follows the primitives
 * symbolically, so it knows blurs and drop shadows however a tool has wired them. `isOpaque` says that the source hides
 * what is beneath it.
 */
export function functionsOfFilter(
  document: SvgDocument,
  filter: SvgNode,
  box: Rect,
  isOpaque: boolean,
): readonly string[] | null {
  const isFraction = filter.attributes.primitiveUnits === 'objectBoundingBox';
  const [unitX, unitY] = isFraction ? [box.width, box.height] : [1, 1];
  const results = new Map<string, Result>([
    ['SourceGraphic', SOURCE],
    ['SourceAlpha', ALPHA],
  ]);
  let last: Result = SOURCE;
  const input = (name: string | undefined): Result => (name ? (results.get(name) ?? null) : last);

  function evaluate(node: SvgNode): Result {
    const { attributes } = node;
    if (['x', 'y', 'width', 'height'].some((name) => name in attributes)) return null;
    const style = document.styleInPlace(node);
    const flood = (): string => withOpacity(style.color('flood-color'), style.opacity('flood-opacity'));
    const first = input(attributes.in);
    const fallback = node.name === 'feDropShadow' ? 2 : 0;
    const [dx, dy] = [
      (parseNumbers(attributes.dx)[0] ?? fallback) * unitX,
      (parseNumbers(attributes.dy)[0] ?? fallback) * unitY,
    ];
    const [across = fallback, down = across] = parseNumbers(attributes.stdDeviation);
    const deviation = across >= 0 && across * unitX === down * unitY ? across * unitX : null;
    const isSrgb = style.get('color-interpolation-filters') === 'srgb';
    switch (node.name) {
      case 'feFlood':
        return { kind: 'flood', color: flood() };
      case 'feOffset':
        return first?.kind === 'shadow' && !first.isKnockedOut
          ? { ...first, dx: first.dx + dx, dy: first.dy + dy }
          : dx || dy
            ? null
            : first;
      case 'feGaussianBlur':
        return deviation === null ? null : blur(first, deviation);
      case 'feDropShadow':
        return first?.kind !== 'source' || deviation === null
          ? null
          : {
              kind: 'source',
              functions: [...first.functions, formatShadow({ ...ALPHA, color: flood(), deviation, dx, dy })],
            };
      case 'feColorMatrix':
        return recolor(first, attributes.type ?? 'matrix', parseNumbers(attributes.values), isSrgb, isOpaque);
      case 'feComposite':
        return composite(first, input(attributes.in2), attributes.operator ?? 'over', isOpaque);
      case 'feBlend':
        return (attributes.mode ?? 'normal') === 'normal' ? over(first, input(attributes.in2)) : null;
      case 'feMerge': {
        const layers = node.children
          .filter(({ name }) => name === 'feMergeNode')
          .map((child) => input(child.attributes.in));
        return layers.length > 0 ? layers.reduce((below, above) => over(above, below)) : null;
      }
      default:
        return null;
    }
  }

  const nodes = filter.children.filter(({ name }) => name.startsWith('fe'));
  document.budget.spend('characters', 100 * nodes.length);
  for (const node of nodes) {
    last = evaluate(node);
    if (node.attributes.result) results.set(node.attributes.result, last);
  }
  const result = last as Result;
  return nodes.length > 0 && result?.kind === 'source' ? result.functions : null;
}

function formatShadow({ dx, dy, deviation, color }: Shadow): string {
  return `drop-shadow(${dx}px ${dy}px ${deviation}px ${color})`;
}

function blur(input: Result, deviation: number): Result {
  if (input?.kind === 'source') return { kind: 'source', functions: [...input.functions, `blur(${deviation}px)`] };
  if (input?.kind !== 'shadow' || input.isKnockedOut) return null;
  return { ...input, deviation: Math.hypot(input.deviation, deviation) };
}

function isSource(result: Result): boolean {
  return result?.kind === 'source' && result.functions.length === 0;
}

function isClear(result: Result): boolean {
  return result?.kind === 'flood' && parseColor(result.color)!.a === 0;
}

function over(above: Result, below: Result): Result {
  if (isClear(below) || isClear(above)) return isClear(below) ? above : below;
  return isSource(above) && below?.kind === 'shadow' ? { kind: 'source', functions: [formatShadow(below)] } : null;
}

function composite(first: Result, second: Result, operator: string, isOpaque: boolean): Result {
  if (operator === 'over') return over(first, second);
  const shape = isSource(second) ? ALPHA : second;
  if (shape?.kind !== 'shadow') return null;
  const alpha = parseColor(shape.color)!.a;
  if (operator === 'in' && first?.kind === 'flood') return { ...shape, color: withOpacity(first.color, alpha) };
  const isOutline = alpha === 1 && !shape.deviation && !shape.dx && !shape.dy && !shape.isKnockedOut;
  // Cutting the source out of its shadow shows only where the source is translucent.
  return operator === 'out' && first?.kind === 'shadow' && isOutline && isOpaque
    ? { ...first, isKnockedOut: true }
    : null;
}

function recolor(input: Result, type: string, values: number[], isSrgb: boolean, isOpaque: boolean): Result {
  if (input?.kind === 'source' && isSrgb && values.length === 1 && values[0] >= 0) {
    const added =
      type === 'saturate' ? `saturate(${values[0]})` : type === 'hueRotate' ? `hue-rotate(${values[0]}deg)` : null;
    return added ? { kind: 'source', functions: [...input.functions, added] } : null;
  }
  const shape = isSource(input) ? ALPHA : input;
  const isTint = values.length === 20 && values.every((value, at) => value === 0 || [4, 9, 14, 18].includes(at));
  if (shape?.kind !== 'shadow' || type !== 'matrix' || !isTint) return null;
  // Figma hardens the source's alpha first, which changes nothing if it is opaque.
  if (values[18] < 0 || (values[18] > 1 && (shape.deviation > 0 || !isOpaque))) return null;
  const channels = [4, 9, 14].map((at) => Math.round(255 * (isSrgb ? values[at] : toSrgb(values[at]))));
  return {
    ...shape,
    color: withOpacity(`rgb(${channels.join(' ')})`, Math.min(1, values[18]) * parseColor(shape.color)!.a),
  };
}

function toSrgb(linear: number): number {
  return linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;
}
