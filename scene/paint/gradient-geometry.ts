import type { Bounds } from '../geometry/bounds.js';
import type { Matrix } from '../geometry/matrix.js';
import { clamp } from '../geometry/primitives.js';
import { colorAt, straightStops, type ColorStop } from './gradient-stops.js';

/** What a gradient does past its ends: keeps their colours, starts again, or runs back and forth. */
export type GradientSpread = 'pad' | 'repeat' | 'reflect';

/** The most repeats that are written out for a canvas. The colours at their ends carry on beyond them. */
const MOST_REPEATS = 1024;

/** A stretch of a gradient, from one offset to another, with stops from 0 to 1 across it that are not premultiplied. */
export interface GradientStretch {
  readonly start: number;
  readonly end: number;
  readonly stops: readonly ColorStop[];
}

/**
 * A gradient as renderers see it, in a space of its own. A linear one runs from 0 to 1 along x. A radial one runs from
 * a circle of `focusRadius` at the origin to one of radius 1 at `focusDistance` along x.
 */
export class GradientGeometry {
  /** Whether it needs more of a shader than a padded line or circle does. */
  readonly isExtended: boolean;

  constructor(
    readonly isRadial: boolean,
    /** From its space to that of the gradient's points and radii. It only turns, scales evenly and moves. */
    readonly frame: Matrix,
    readonly spread: GradientSpread,
    readonly focusDistance = 0,
    readonly focusRadius = 0,
  ) {
    this.isExtended = spread !== 'pad' || focusDistance !== 0 || focusRadius !== 0;
    Object.freeze(this);
  }

  /** For a canvas, which can only pad: a stretch that paints an area of this space as the whole gradient would. */
  unroll(given: readonly ColorStop[], isPremultiplied: boolean, area: Bounds): GradientStretch {
    const stops = straightStops(given, isPremultiplied);
    if (this.spread === 'pad') return { start: 0, end: 1, stops };
    const [start, end] = this.offsetsIn(area);
    const period = [{ ...stops[0], offset: 0 }, ...stops, { ...stops.at(-1)!, offset: 1 }];
    const mirrored = period.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse();
    const all: ColorStop[] = [];
    // Counting, since adding 1 to a vast offset may not change it.
    for (let count = 0; count <= end - Math.floor(start) && count <= MOST_REPEATS; count++) {
      const repeat = Math.floor(start) + count;
      for (const { offset, color } of this.spread === 'reflect' && repeat % 2 !== 0 ? mirrored : period) {
        all.push({ offset: (repeat + offset - start) / (end - start), color });
      }
    }
    if (all.length === 0 || !(end > start)) return { start: 0, end: 1, stops };
    const [first, last] = [0, 1].map((offset) => ({ offset, color: colorAt(all, offset, false) }));
    return { start, end, stops: [first, ...all.filter(({ offset }) => offset > 0 && offset <= 1), last] };
  }

  /** Bounds on the offsets that an area can have. No circle between them has a negative radius. */
  private offsetsIn({ minX, minY, maxX, maxY }: Bounds): [start: number, end: number] {
    if (!this.isRadial) return [Math.floor(minX), Math.min(Math.ceil(maxX), Math.floor(minX) + MOST_REPEATS)];
    const { focusDistance, focusRadius } = this;
    const growth = 1 - focusRadius;
    const nearest = Math.hypot(clamp(0, minX, maxX), clamp(0, minY, maxY));
    const farthest = Math.hypot(Math.max(-minX, maxX), Math.max(-minY, maxY));
    const reach = Math.ceil((farthest + focusRadius) / Math.abs(focusDistance - Math.abs(growth)));
    const vanishing = -focusRadius / growth;
    if (growth <= 0) {
      const end = Math.min(growth < 0 ? vanishing : Infinity, reach, MOST_REPEATS / 2);
      return [Math.max(-reach, end - MOST_REPEATS), end];
    }
    const start = nearest > focusRadius ? Math.floor((nearest - focusRadius) / (focusDistance + growth)) : vanishing;
    const least = Math.max(start, -MOST_REPEATS / 2);
    return [least, Math.min(reach, least + MOST_REPEATS)];
  }
}
