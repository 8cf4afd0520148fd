import { spreadOf, type Appearance } from '../../scene/appearance.js';
import { localArea } from '../../scene/coordinates.js';
import { PAINT_BLEED } from '../../scene/damage.js';
import { clipShape } from '../../scene/drawing/clip.js';
import { addExtent } from '../../scene/drawing/extent.js';
import type { BoxOp, EllipseOp, ShadowInk } from '../../scene/drawing/operations.js';
import { Bounds } from '../../scene/geometry/bounds.js';
import { matrix as createMatrix, multiply, translation, type Matrix } from '../../scene/geometry/matrix.js';
import type { Layer } from '../../scene/layer.js';
import { MatrixStack } from '../../scene/matrix-stack.js';
import type { Color } from '../../scene/paint/color.js';
import { operationsOf, surfaceExtent } from '../../scene/refresh.js';
import { overlapsExtent } from '../../scene/tree/child-index.js';
import type { Visual } from '../../scene/visual.js';
import type { Renderer } from './renderer.js';

/**
 * Walks the refreshed tree in paint order and hands the renderer what shows in a damaged region.
 * A `view` is the box of device pixels in which painting can still matter.
 */
export class Painter {
  /** How many operations have been drawn. */
  primitives = 0;

  readonly #renderer: Renderer;
  readonly #stack = new MatrixStack();

  constructor(renderer: Renderer, pixelRatio: number) {
    this.#renderer = renderer;
    this.#stack.unit = pixelRatio;
  }

  paintRegion(layers: readonly Layer[], region: Bounds, background: Color | null): void {
    const toDevice = createMatrix(this.#stack.unit, 0, 0, this.#stack.unit);
    this.#renderer.beginRegion(region.toRect(), background);
    for (const { root, frame, clip, painted } of layers) {
      const shown = new Bounds().copy(painted).transform(toDevice).inflate(PAINT_BLEED);
      if (!shown.overlaps(region)) continue;
      const isClipped = Number.isFinite(clip.minX);
      if (isClipped) this.#renderer.pushClip(clipShape(clip.toRect()), toDevice);
      this.#paint(root, multiply(toDevice, frame), region, 0);
      if (isClipped) this.#renderer.pop();
    }
  }

  #paint(visual: Visual, parentMatrix: Matrix, view: Bounds, depth: number): void {
    const matrix = this.#stack.enter(depth, parentMatrix, visual);
    const appearance = visual._appearance;
    if (!appearance) return this.#paintContent(visual, matrix, view, depth, 1);

    const { opacity, shadow } = appearance;
    if (opacity === 0) return;
    const extent = surfaceExtent(visual, parentMatrix, new Bounds(), this.#stack.unit).inflate(PAINT_BLEED).roundOut();
    const isLone = !shadow && !visual._children?._items.length && operationsOf(visual._drawing).length === 1;
    const needsLayer = opacity < 1 && !isLone;
    const caster = shadow && solidCaster(visual, appearance);
    if (needsLayer || (shadow && !caster)) {
      const paintAll = (): void => this.#paintShadowed(visual, caster, matrix, extent, extent, depth, 1);
      if (this.#renderer.drawGroup?.(appearance.contentKey, matrix, extent.toRect(), opacity, paintAll)) return;
    }
    if (needsLayer) this.#renderer.pushOpacity(opacity, new Bounds().copy(extent).intersect(view).toRect());
    this.#paintShadowed(visual, caster, matrix, extent, view, depth, needsLayer ? 1 : opacity);
    if (needsLayer) this.#renderer.pop();
  }

  #paintShadowed(
    visual: Visual,
    caster: BoxOp | EllipseOp | null,
    matrix: Matrix,
    extent: Bounds,
    view: Bounds,
    depth: number,
    opacity: number,
  ): void {
    const appearance = visual._appearance!;
    const { shadow } = appearance;
    if (shadow && caster) {
      this.#renderer.drawShadow(caster, shadow, matrix);
      this.primitives++;
    } else if (shadow) {
      view = castersOf(view, shadow, matrix).intersect(extent);
      this.#renderer.pushShadow(shadow, matrix, view.toRect());
    }
    this.#paintClipped(visual, appearance, matrix, view, depth, opacity);
    if (shadow && !caster) this.#renderer.pop();
  }

  #paintClipped(visual: Visual, look: Appearance, matrix: Matrix, outer: Bounds, depth: number, opacity: number): void {
    const view = look.clipBounds
      ? new Bounds().copy(look.clipBounds).transform(matrix).inflate(PAINT_BLEED).roundOut().intersect(outer)
      : outer;
    if (view.isEmpty) return;
    for (const clip of look.clips) this.#renderer.pushClip(clip, matrix);
    this.#paintContent(visual, matrix, view, depth, opacity);
    look.clips.forEach(() => this.#renderer.pop());
  }

  #paintContent(visual: Visual, matrix: Matrix, view: Bounds, depth: number, opacity: number): void {
    const drawing = visual._drawing;
    if (Array.isArray(drawing)) {
      for (const op of operationsOf(drawing)) this.#renderer.draw(op, matrix, opacity);
      this.primitives += drawing.length;
    } else if (drawing && 'kind' in drawing) {
      this.#renderer.draw(drawing, matrix, opacity);
      this.primitives++;
    }

    if (!visual._children) return;
    const area = localArea(view, PAINT_BLEED + visual._reach * this.#stack.unit, matrix, this.#stack.box(depth));
    const children = visual._children._index.near(area);
    for (let i = 0; i < children.length; i++) {
      if (overlapsExtent(area, children[i])) this.#paint(children[i], matrix, view, depth + 1);
    }
  }
}

/** The opaque box or ellipse that all of a visual lies on, if there is one. Its shadow is the whole visual's. */
function solidCaster(visual: Visual, { clips }: Appearance): BoxOp | EllipseOp | null {
  const [base, ...rest] = operationsOf(visual._drawing);
  if (base?.kind !== 'box' && base?.kind !== 'ellipse') return null;
  if (base.fill?.kind !== 'color' || base.fill.a < 1) return null;

  const box = Bounds.of(base);
  if (clips.some((clip) => clip.kind !== 'box' || clip.radius !== 0 || !Bounds.of(clip).contains(box))) return null;
  const others = new Bounds();
  visual._children?._index.addExtents(others);
  for (const op of rest) addExtent(op, others);
  return others.isEmpty || box.contains(others) ? base : null;
}

/** A view, grown to take in everything whose shadow falls in it. */
function castersOf(view: Bounds, shadow: ShadowInk, { a, b, c, d }: Matrix): Bounds {
  // The blur's last pass reads a fifth further than the shadow shows.
  const spread = 1.2 * spreadOf(shadow) * Math.max(Math.hypot(a, b), Math.hypot(c, d)) + PAINT_BLEED;
  const back = translation(-a * shadow.offsetX - c * shadow.offsetY, -b * shadow.offsetX - d * shadow.offsetY);
  return new Bounds().copy(view).transform(back).inflate(spread).union(view).roundOut();
}
