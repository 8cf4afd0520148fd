import { clipShape } from './drawing/clip.js';
import type { ResolvedShadow, ShapeOp } from './drawing/operations.js';
import { gatherEffects, hasEffects, type VisualEffects } from './effects/visual-effects.js';
import { Flag } from './flags.js';
import { Bounds } from './geometry/bounds.js';
import { resolveShadow } from './paint/shadow.js';
import type { Visual } from './visual.js';

/** What applies to a visual and its descendants as a group. Most visuals have none. */
export interface Appearance {
  readonly opacity: number;
  readonly clips: readonly ShapeOp[];
  /** A box, in the visual's coordinates, that holds all of its content that can show; `null` if nothing is cut. */
  readonly clipBounds: Bounds | null;
  readonly shadow: ResolvedShadow | null;
  readonly effects: VisualEffects | null;
  /** Replaced when the group would look different at the same place and opacity, so renderers may cache by it. */
  contentKey: object;
}

/** A visual's appearance, brought up to date. */
export function appearanceOf(visual: Visual): Appearance | null {
  if (visual._flags & Flag.needsAppearance) {
    visual._flags &= ~Flag.needsAppearance;
    visual._appearance = gather(visual);
  }
  return visual._appearance;
}

function gather(visual: Visual): Appearance | null {
  const { opacity, clip, clipToBounds, shadow, _layoutClip: layoutClip } = visual;
  const isPlain = !hasEffects(visual);
  if (opacity === 1 && clip === null && !clipToBounds && !layoutClip && !shadow && isPlain) return null;

  const box = clipToBounds ? visual._boundsClip() : null;
  const clips = [layoutClip, box, clip].filter((area) => area !== null).map(clipShape);
  const effects = isPlain ? null : gatherEffects(visual, [layoutClip, box], clip === null ? undefined : clips.at(-1));
  const boxes = clips.filter((shape) => shape !== effects?.outerClip).map(boundsOfClip);
  const clipBounds = boxes.length > 0 ? boxes.reduce((shared, next) => shared.intersect(next)) : null;
  const former = visual._appearance;
  const onlyFades = former && !former.shadow && !shadow && former.clips.length + clips.length === 0;
  const contentKey = onlyFades && isPlain && !former.effects ? former.contentKey : {};
  return { opacity, clips, clipBounds, shadow: shadow && resolveShadow(shadow), effects, contentKey };
}

/** The box round a clip's shape. */
export function boundsOfClip(shape: ShapeOp): Bounds {
  return shape.kind === 'path' ? new Bounds().copy(shape.geometry.bounds) : Bounds.of(shape);
}

/** How far a shadow's blur carries: three standard deviations. */
export function spreadOf(shadow: ResolvedShadow): number {
  return shadow.blur * 1.5;
}

/** Grows a box, in the caster's coordinates, to hold the shadow that it casts as well. */
export function addShadow(bounds: Bounds, shadow: ResolvedShadow): void {
  if (bounds.isEmpty) return;
  const spread = spreadOf(shadow);
  const { offsetX, offsetY } = shadow;
  const { minX, minY, maxX, maxY } = bounds;
  bounds.add(minX + offsetX - spread, minY + offsetY - spread, maxX + offsetX + spread, maxY + offsetY + spread);
}
