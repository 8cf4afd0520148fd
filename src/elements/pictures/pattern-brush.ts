import type { Brush, CustomBrush, Sampling } from '../../../scene/drawing/operations.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { isBlob } from '../../browser/browser-images.js';
import type { Bitmap } from './bitmap.js';

/** A pattern, as renderers see it. */
export interface PatternBrush extends CustomBrush {
  readonly bitmap: Bitmap;
  readonly tile: Rect | null;
  readonly transform: Matrix | null;
  readonly repeatsX: boolean;
  readonly repeatsY: boolean;
  readonly sampling: Sampling;
  readonly opacity: number;
}

/** Whether a brush is a pattern. */
export function isPatternBrush(brush: Brush | null | undefined): brush is PatternBrush {
  return brush?.kind === 'custom' && 'bitmap' in brush;
}

/** The rectangle of the first copy. It may be empty until the picture has arrived. */
export function tileOf({ tile, bitmap: { width, height } }: PatternBrush): Rect {
  return tile ?? { x: 0, y: 0, width, height };
}

/** Whether a picture is known to be SVG, by its type or its file's name. Browsers do not say what they decoded. */
export function isVector({ _source: source }: Bitmap): boolean {
  if (isBlob(source)) return source.type.includes('svg');
  const url = typeof source === 'string' ? source : 'currentSrc' in source ? source.currentSrc : '';
  return /^data:/i.test(url) ? /^data:image\/svg/i.test(url) : /^[^?#]*\.svgz?($|[?#])/i.test(url);
}
