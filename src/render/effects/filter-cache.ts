import { Bounds } from '../../../scene/geometry/bounds.js';
import { translation, wholePixelShift, type Matrix } from '../../../scene/geometry/matrix.js';
import type { EffectGroup } from '../../stage/renderer.js';
import type { Compositor, StoredPicture } from './compositor.js';
import type { FilterChain } from './filter-chain.js';

/** In pixels. A result this small is kept whole, even if most of it is out of view. */
const SMALL_AREA = 2 ** 19;
const LONGEST_SIDE = 4096;

const NO_SHIFT = { x: 0, y: 0 };

/** How a group was last filtered. */
interface Result {
  readonly key: object;
  readonly matrix: Matrix;
  readonly pixelRatio: number;
  readonly frame: number;
  /** What the picture holds. It is empty if the picture is only there for its memory. */
  readonly area: Bounds;
  readonly picture: StoredPicture | undefined;
}

/** Keeps the result of each filter until its content changes, or it moves by other than whole pixels. */
export class FilterCache {
  frame = 0;
  readonly #compositor: Compositor;
  readonly #results = new WeakMap<object, Result>();

  constructor(compositor: Compositor) {
    this.#compositor = compositor;
  }

  /** Draws the part of a group's filtered picture that lies in a view. */
  draw(group: EffectGroup, chain: FilterChain, view: Bounds, opacity: number): void {
    const { identity, matrix, pixelRatio } = group;
    const { filterKey: key, filter } = group.appearance.effects!;
    const whole = chain.boundsAt(matrix);
    const needed = new Bounds().copy(whole).intersect(view);
    if (!needed.hasArea) return;

    const known = this.#results.get(identity);
    const shift = known?.key === key && known.pixelRatio === pixelRatio && wholePixelShift(known.matrix, matrix);
    const held = shift && known.picture?.isUsable && new Bounds().copy(known.area);
    if (held && held.transform(translation(shift.x, shift.y)).contains(needed)) {
      return known.picture.draw(shift, opacity);
    }

    const area = this.#areaToKeep(whole).union(needed);
    // A small edit in a large group whose filter spreads nothing is quicker to filter alone.
    const isSettled = shift && known.frame < this.frame;
    const isLocal = area.area > Math.max(SMALL_AREA, 2 * needed.area) && filter.every(({ name }) => name !== 'blur');
    const paintAll = (): void => chain.paint(matrix, area);
    const picture = isLocal && !isSettled ? null : this.#compositor.store?.record(area, paintAll, known?.picture);
    if (picture) picture.draw(NO_SHIFT, opacity);
    else this.#compositor.blend('normal', opacity, needed, () => chain.paint(matrix, needed));

    const kept = picture ? { area, picture } : { area: new Bounds(), picture: known?.picture };
    this.#results.set(identity, { key, matrix: { ...matrix }, pixelRatio, frame: this.frame, ...kept });
  }

  #areaToKeep(whole: Bounds): Bounds {
    const { view } = this.#compositor;
    const { width, height } = whole.toRect();
    const isSmall = whole.area <= Math.max(SMALL_AREA, 1.5 * view.area) && Math.max(width, height) <= LONGEST_SIDE;
    return isSmall ? whole : whole.intersect(view);
  }
}
