import { spreadOf, type Appearance } from '../../scene/appearance.js';
import { localArea, localMatrix, surfaceMatrix } from '../../scene/coordinates.js';
import { PAINT_BLEED } from '../../scene/damage.js';
import { clipShape } from '../../scene/drawing/clip.js';
import { addExtent } from '../../scene/drawing/extent.js';
import type { BoxOp, EllipseOp, ResolvedShadow } from '../../scene/drawing/operations.js';
import { isolates, readsBackdrop } from '../../scene/effects/blending.js';
import { Flag } from '../../scene/flags.js';
import { Bounds } from '../../scene/geometry/bounds.js';
import {
  IDENTITY,
  invert,
  matrix as createMatrix,
  multiply,
  translation,
  type Matrix,
} from '../../scene/geometry/matrix.js';
import {
  childIndexOf,
  childrenAndParts,
  hasFlag,
  placementOf,
  recordedAppearance,
  recordedDrawing,
  recordedOps,
  screenOverflowOf,
} from '../../scene/internals.js';
import type { PaintTree } from '../../scene/paint-tree.js';
import { MatrixStack } from '../../scene/matrix-stack.js';
import type { Color } from '../../scene/paint/color.js';
import { contentExtentOf, operationsOf, surfaceExtent } from '../../scene/refresh.js';
import { overlapsExtent } from '../../scene/tree/child-index.js';
import type { Visual } from '../../scene/visual.js';
import type { Cost, EffectGroup, Renderer } from './renderer.js';

/** Can paint the content of viewers in place of the tree walk. The tile cache implements it. */
export interface ContentSource {
  /** Paints the part of a visual that lies in a view, and returns true; or leaves it to be painted exactly. */
  paintFromTiles(visual: Visual, view: Bounds): boolean;
  /** Is told what painting that part exactly has cost. */
  noteCost(visual: Visual, cost: Cost, view: Bounds): void;
}

/**
 * Walks the refreshed tree in paint order and hands the renderer what shows in a damaged region.
 * A `view` is the box of device pixels in which painting can still matter.
 */
export class Painter {
  /** How many operations have been drawn. */
  primitives = 0;

  readonly #renderer: Renderer;
  readonly #stack = new MatrixStack();
  #source: ContentSource | null;
  /** While a tile is painted, where to list the visuals that keep their screen size, instead of painting them. */
  #markers: Set<Visual> | null = null;
  /** The depth of the content that is being painted from tiles. */
  #tiledDepth = 0;

  constructor(renderer: Renderer, pixelRatio: number, source: ContentSource | null = null) {
    this.#renderer = renderer;
    this.#source = renderer.cost ? source : null;
    this.#stack.unit = pixelRatio;
  }

  paintRegion(trees: readonly PaintTree[], region: Bounds, background: Color | null): void {
    const toDevice = createMatrix(this.#stack.unit, 0, 0, this.#stack.unit);
    this.#renderer.beginRegion(region.toRect(), background);
    for (const { root, frame, clip, painted } of trees) {
      const shown = new Bounds().copy(painted).transform(toDevice).inflate(PAINT_BLEED);
      if (!shown.overlaps(region)) continue;
      const isClipped = Number.isFinite(clip.minX);
      if (isClipped) this.#renderer.pushClip(clipShape(clip.toRect()), toDevice);
      this.#paint(root, multiply(toDevice, frame), region, 0);
      if (isClipped) this.#renderer.pop();
    }
  }

  /** Paints a visual in a tile, to whose pixels `matrix` leads from its own coordinates. */
  paintTile(visual: Visual, matrix: Matrix, view: Bounds, markers: Set<Visual> | null): void {
    const source = this.#source;
    this.#source = null;
    this.#markers = markers;
    const parentMatrix = multiply(matrix, invert(localMatrix(visual)!) ?? IDENTITY);
    this.#paintVisual(visual, parentMatrix, matrix, view, 0);
    this.#source = source;
    this.#markers = null;
  }

  /** Paints a visual that was left out of the tiles, which are being shown, where it belongs on the canvas. */
  paintInPlace(visual: Visual, view: Bounds): void {
    const { unit } = this.#stack;
    const parentMatrix = multiply(createMatrix(unit, 0, 0, unit), surfaceMatrix(visual.parent!));
    const extent = surfaceExtent(visual, parentMatrix, new Bounds(), unit).inflate(PAINT_BLEED);
    if (extent.overlaps(view)) this.#paint(visual, parentMatrix, view, this.#tiledDepth + 1);
  }

  #paint(visual: Visual, parentMatrix: Matrix, view: Bounds, depth: number): void {
    if (this.#markers && hasFlag(visual, Flag.keepsScreenSize)) return void this.#markers.add(visual);
    const matrix = this.#stack.enter(depth, parentMatrix, visual);
    const source = placementOf(visual) && !readsBackdrop(visual) && this.#source;
    if (!source) return this.#paintVisual(visual, parentMatrix, matrix, view, depth);

    const outerDepth = this.#tiledDepth;
    this.#tiledDepth = depth;
    const isPainted = source.paintFromTiles(visual, view);
    this.#tiledDepth = outerDepth;
    if (isPainted) return;
    const before = this.#renderer.cost!;
    this.#paintVisual(visual, parentMatrix, matrix, view, depth);
    const { script, shading } = this.#renderer.cost!;
    source.noteCost(visual, { script: script - before.script, shading: shading - before.shading }, view);
  }

  #paintVisual(visual: Visual, parentMatrix: Matrix, matrix: Matrix, view: Bounds, depth: number): void {
    if (!recordedAppearance(visual)) return this.#paintContent(visual, matrix, view, depth, 1);
    // What is inside a group fades, is cut and casts a shadow with it, so none of it can be painted apart.
    const markers = this.#markers;
    this.#markers = null;
    this.#paintGroup(visual, parentMatrix, matrix, view, depth);
    this.#markers = markers;
  }

  #paintGroup(visual: Visual, parentMatrix: Matrix, matrix: Matrix, view: Bounds, depth: number): void {
    const appearance = recordedAppearance(visual)!;
    const { opacity, shadow } = appearance;
    if (opacity === 0) return;
    const extent = surfaceExtent(visual, parentMatrix, new Bounds(), this.#stack.unit).inflate(PAINT_BLEED).roundOut();
    const isLone = !shadow && childrenAndParts(visual).length === 0 && recordedOps(visual).length === 1;
    const effects = (appearance.effects || hasFlag(visual, Flag.holdsBlending)) && this.#renderer.effects;
    if (effects) return effects.paint(this.#effectGroup(visual, matrix, extent, isLone, depth), view);
    const needsLayer = opacity < 1 && !isLone;
    const caster = shadow && solidCaster(visual, appearance);
    if (needsLayer || (shadow && !caster)) {
      const paintAll = (): void => this.#paintShadowed(visual, caster, matrix, extent, depth, 1);
      if (this.#renderer.drawGroup?.(appearance.contentKey, matrix, extent.toRect(), opacity, paintAll)) return;
    }
    if (needsLayer) this.#renderer.pushOpacity(opacity, new Bounds().copy(extent).intersect(view).toRect());
    this.#paintShadowed(visual, caster, matrix, view, depth, needsLayer ? 1 : opacity);
    if (needsLayer) this.#renderer.pop();
  }

  #effectGroup(visual: Visual, matrix: Matrix, extent: Bounds, isLone: boolean, depth: number): EffectGroup {
    const appearance = recordedAppearance(visual)!;
    const pixelRatio = this.#stack.unit;
    return {
      identity: visual,
      appearance,
      matrix,
      pixelRatio,
      extent,
      loneOp: isLone ? recordedOps(visual)[0] : null,
      blending: !hasFlag(visual, Flag.holdsBlending) ? 'none' : isolates(visual) ? 'isolated' : 'through',
      contentBounds: (toPixels) => contentBoundsOf(visual, toPixels, pixelRatio),
      paintContent: (toPixels, view, opacity) => {
        const source = this.#source;
        // Tiles hold only what is on the canvas, where it is now, and a filter may read more.
        if (appearance.effects?.filter.length) this.#source = null;
        this.#paintContent(visual, toPixels, view, depth, opacity);
        this.#source = source;
      },
      paintMask: (view) => {
        const mask = appearance.effects!.mask!;
        if (!hasFlag(mask, Flag.hidden)) this.#paint(mask, matrix, view, depth + 1);
      },
    };
  }

  #paintShadowed(
    visual: Visual,
    caster: BoxOp | EllipseOp | null,
    matrix: Matrix,
    view: Bounds,
    depth: number,
    opacity: number,
  ): void {
    const appearance = recordedAppearance(visual)!;
    const { shadow } = appearance;
    if (shadow && caster) {
      this.#renderer.drawShadow(caster, shadow, matrix);
      this.primitives++;
    } else if (shadow) {
      view = castersOf(view, shadow, matrix).intersect(contentBoundsOf(visual, matrix, this.#stack.unit));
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
    const drawing = recordedDrawing(visual);
    if (Array.isArray(drawing)) {
      for (const op of operationsOf(drawing)) this.#renderer.draw(op, matrix, opacity);
      this.primitives += drawing.length;
    } else if (drawing && 'kind' in drawing) {
      this.#renderer.draw(drawing, matrix, opacity);
      this.primitives++;
    }

    const index = childIndexOf(visual);
    if (!index) return;
    const area = localArea(
      view,
      PAINT_BLEED + screenOverflowOf(visual) * this.#stack.unit,
      matrix,
      this.#stack.box(depth),
    );
    const children = index.near(area);
    for (let i = 0; i < children.length; i++) {
      if (overlapsExtent(area, children[i])) this.#paint(children[i], matrix, view, depth + 1);
    }
  }
}

/** The whole pixels that hold what a visual paints before its effects and its shadow. */
function contentBoundsOf(visual: Visual, matrix: Matrix, pixelRatio: number): Bounds {
  const content = new Bounds();
  const margin = PAINT_BLEED + contentExtentOf(visual, content) * pixelRatio;
  return content.transform(matrix).inflate(margin).roundOut();
}

/** The opaque box or ellipse that all of a visual lies on, if there is one. Its shadow is the whole visual's. */
function solidCaster(visual: Visual, { clips }: Appearance): BoxOp | EllipseOp | null {
  const [base, ...rest] = recordedOps(visual);
  if (base?.kind !== 'box' && base?.kind !== 'ellipse') return null;
  if (base.fill?.kind !== 'color' || base.fill.a < 1) return null;

  const box = Bounds.of(base);
  if (clips.some((clip) => clip.kind !== 'box' || clip.radius !== 0 || !Bounds.of(clip).contains(box))) return null;
  const others = new Bounds();
  childIndexOf(visual)?.addExtents(others);
  for (const op of rest) addExtent(op, others);
  return others.isEmpty || box.contains(others) ? base : null;
}

/** A view, grown to take in everything whose shadow falls in it. */
export function castersOf(view: Bounds, shadow: ResolvedShadow, { a, b, c, d }: Matrix): Bounds {
  // The blur's last pass reads a fifth further than the shadow shows.
  const spread = 1.2 * spreadOf(shadow) * Math.max(Math.hypot(a, b), Math.hypot(c, d)) + PAINT_BLEED;
  const back = translation(-a * shadow.offsetX - c * shadow.offsetY, -b * shadow.offsetX - d * shadow.offsetY);
  return new Bounds().copy(view).transform(back).inflate(spread).union(view).roundOut();
}
