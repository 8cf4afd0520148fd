import { boundsOfClip } from '../../../scene/appearance.js';
import { PAINT_BLEED } from '../../../scene/damage.js';
import type { ShapeOp } from '../../../scene/drawing/operations.js';
import { addFilterReach } from '../../../scene/effects/filter.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import { castersOf } from '../../stage/painter.js';
import type { EffectGroup, EffectPainter, Renderer } from '../../stage/renderer.js';
import type { Compositor } from './compositor.js';
import { FilterCache } from './filter-cache.js';
import { FilterChain } from './filter-chain.js';

/**
 * Renderers take short cuts with opaque paint: they clear instead of drawing, and let the parts of a stroke overlap.
 * What is blended directly is drawn at this opacity, which rules those out and changes no pixel.
 */
export const NEARLY_OPAQUE = 1 - 2 ** -16;

/** Decides which layers a group's effects need, for any renderer. Each method draws one effect round the next. */
export class GroupPainter implements EffectPainter {
  readonly #renderer: Renderer;
  readonly #compositor: Compositor;
  readonly #filters: FilterCache;

  constructor(renderer: Renderer, compositor: Compositor) {
    this.#renderer = renderer;
    this.#compositor = compositor;
    this.#filters = new FilterCache(compositor);
  }

  paint(group: EffectGroup, view: Bounds): void {
    const compositor = this.#compositor;
    const { appearance, matrix, extent, loneOp } = group;
    const { opacity, shadow, effects, contentKey } = appearance;
    const mode = effects?.blendMode ?? 'normal';
    const area = new Bounds().copy(extent).intersect(view);
    if (!area.hasArea) return;

    const hasLayer = Boolean(shadow ?? effects?.mask);
    const isFiltered = Boolean(effects?.filter.length);
    // One operation, or one filtered picture, can be faded and blended as it is drawn.
    if (!hasLayer && (isFiltered || loneOp)) {
      if (mode === 'normal') return this.#paintClipped(group, view, opacity);
      const paint = (): void => this.#paintClipped(group, view, Math.min(opacity, NEARLY_OPAQUE));
      if (compositor.blendDirectly(mode, isFiltered ? null : loneOp, paint)) return;
    }
    if (mode === 'normal') {
      const paintAll = (): void => this.#paintShadowed(group, extent);
      const isWorthKeeping = hasLayer || opacity < 1;
      if (isWorthKeeping && this.#renderer.drawGroup?.(contentKey, matrix, extent.toRect(), opacity, paintAll)) return;
      if (opacity === 1 && (hasLayer || group.blending !== 'isolated')) return this.#paintShadowed(group, view);
    }
    compositor.blend(mode, opacity, area, () => this.#paintShadowed(group, area));
  }

  endFrame(): void {
    this.#filters.frame++;
  }

  #paintShadowed(group: EffectGroup, view: Bounds): void {
    const { appearance, matrix } = group;
    if (!appearance.shadow) return this.#paintMasked(group, view);
    const content = addFilterReach(group.contentBounds(matrix), appearance.effects?.filter ?? [], matrix).roundOut();
    const casters = castersOf(view, appearance.shadow, matrix).intersect(content).intersect(group.extent);
    this.#renderer.pushShadow(appearance.shadow, matrix, casters.toRect());
    this.#paintMasked(group, casters);
    this.#renderer.pop();
  }

  #paintMasked(group: EffectGroup, view: Bounds): void {
    const { effects } = group.appearance;
    if (!effects?.mask) return this.#paintClipped(group, view, 1);
    const area = new Bounds().copy(group.extent).intersect(view);
    if (!area.hasArea) return;
    const paint = (): void => this.#paintClipped(group, area, 1);
    this.#compositor.mask(effects.maskMode, area, paint, () => group.paintMask(area));
  }

  #paintClipped(group: EffectGroup, view: Bounds, opacity: number): void {
    const { appearance, matrix } = group;
    const { clips, effects } = appearance;
    if (!effects?.filter.length) return this.#paintContent(group, clips, matrix, view, opacity);

    const innerClips = clips.filter((clip) => clip !== effects.outerClip);
    const chain = new FilterChain(this.#compositor, effects.filter, {
      boundsAt: (m) => group.contentBounds(m),
      paint: (m, area) => this.#paintContent(group, innerClips, m, area, 1),
    });
    const outerClips = effects.outerClip ? [effects.outerClip] : [];
    this.#clip(outerClips, matrix, view, false, (area) => this.#filters.draw(group, chain, area, opacity));
  }

  #paintContent(group: EffectGroup, clips: readonly ShapeOp[], m: Matrix, view: Bounds, opacity: number): void {
    this.#clip(clips, m, view, group.blending === 'through', (area) => group.paintContent(m, area, opacity));
  }

  #clip(clips: readonly ShapeOp[], m: Matrix, view: Bounds, isThrough: boolean, paint: (area: Bounds) => void): void {
    if (clips.length === 0) return paint(view);
    const [shape, ...rest] = clips;
    const area = boundsOfClip(shape).transform(m).inflate(PAINT_BLEED).roundOut().intersect(view);
    if (!area.hasArea) return;
    const paintRest = (): void => this.#clip(rest, m, area, isThrough, paint);
    if (isThrough) return this.#compositor.clipThrough(shape, m, paintRest);
    this.#renderer.pushClip(shape, m);
    paintRest();
    this.#renderer.pop();
  }
}
