import type { UIElement } from '../../../layout/ui-element.js';
import { addShadow, boundsOfClip } from '../../../scene/appearance.js';
import { descend } from '../../../scene/coordinates.js';
import { addExtent } from '../../../scene/drawing/extent.js';
import { addFilterReach } from '../../../scene/effects/filter.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, matrix, meanScale, multiply, translation } from '../../../scene/geometry/matrix.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import {
  childrenAndParts,
  hasFlag,
  offsetOf,
  pinnedPlacementOf,
  recordedAppearance,
  recordedOps,
} from '../../../scene/internals.js';
import type { PaintTree } from '../../../scene/paint-tree.js';
import { parseColor } from '../../../scene/paint/color.js';
import { checkLength, checkPositive, checkRect, or, type Check } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import type { Visual } from '../../../scene/visual.js';
import { transformShadow } from '../../render/group-shadow.js';
import { Painter } from '../../stage/painter.js';
import type { Renderer } from '../../stage/renderer.js';
import type { ExportedElements } from './exported-elements.js';

/** How an element is exported. */
export interface ExportOptions {
  /** Pixels of the picture for each unit of the element. The default is 1. */
  readonly scale?: number;
  /** Room left on every side, before scaling. The default is 0. */
  readonly padding?: number;
  /** A CSS colour. With the default, `null`, the picture is transparent. */
  readonly background?: string | null;
  /** The part to export, in the element's coordinates, or for a list in its common ancestor's. The default is all that it paints. */
  readonly area?: Rect | null;
}

/** A picture ends this far from its element's origin, about where doubles stop telling pixels apart. */
const FURTHEST = 1e15;

const checkColor: Check = (value) =>
  typeof value === 'string' && parseColor(value) ? undefined : 'must be a CSS colour';

/** Throws in the name of `who` at a bad option, and fills in the defaults. */
export function resolveOptions(who: string, options: ExportOptions): Required<ExportOptions> {
  validateOptions(who, options, {
    scale: checkPositive,
    padding: checkLength,
    background: or(checkColor, null),
    area: or(checkRect, null),
  });
  const { scale = 1, padding = 0, background = null, area = null } = options;
  return { scale, padding: Math.min(padding, FURTHEST), background, area };
}

/** Elements whose drawings are up to date, framed for a picture. They keep their own transforms, but not a viewer's. */
export class ExportView implements Size {
  /** Before scaling. */
  readonly width: number;
  readonly height: number;
  /** Each element, with the matrix from the coordinates that it is arranged in to the picture's. */
  readonly #roots: readonly { readonly root: Visual; readonly frame: Matrix }[];
  readonly #background: string | null;

  constructor({ elements, isList }: ExportedElements, { padding, background, area }: Required<ExportOptions>) {
    const frames = isList ? framesInCommonAncestor(elements) : [frameAlone(elements[0])];
    const toView = elements.map((element, i) => descend(frames[i], element, 1, matrix()));
    const box = area ? Bounds.of(area).transform(isList ? IDENTITY : toView[0]) : boundsOfAll(elements, toView);
    box.intersect(new Bounds().set(-FURTHEST, -FURTHEST, FURTHEST, FURTHEST));
    if (box.isEmpty) box.set(0, 0, 0, 0);
    // Whole units keep edges on the pixels that they have on screen. The inset forgives rounding errors.
    box.set(box.minX + 1e-6, box.minY + 1e-6, box.maxX - 1e-6, box.maxY - 1e-6).roundOut();

    this.width = Math.max(1, box.maxX - box.minX + 2 * padding);
    this.height = Math.max(1, box.maxY - box.minY + 2 * padding);
    const toPicture = translation(padding - box.minX, padding - box.minY);
    this.#roots = elements.map((root, i) => ({ root, frame: multiply(toPicture, frames[i]) }));
    this.#background = background;
  }

  /** Paints one frame: the pixels of `tile`, moved to the renderer's corner. */
  paint(renderer: Renderer, scale: number, tile: Rect): void {
    const region = new Bounds().set(0, 0, tile.width, tile.height);
    const trees = this.#roots.map(({ root, frame }): PaintTree => ({
      root,
      frame: multiply(translation(-tile.x / scale, -tile.y / scale), frame),
      clip: new Bounds().set(-Infinity, -Infinity, Infinity, Infinity),
      painted: new Bounds().set(0, 0, tile.width / scale, tile.height / scale),
    }));
    renderer.beginFrame(scale);
    new Painter(renderer, scale).paintRegion(trees, region, this.#background ? parseColor(this.#background) : null);
    renderer.endFrame();
  }
}

/** Undoes an element's place in its parent. */
function frameAlone(element: UIElement): Matrix {
  const { x, y } = offsetOf(element);
  return multiply(translation(-x, -y), invert(pinnedPlacementOf(element)) ?? IDENTITY);
}

/** For each element, the matrix from its parent's coordinates to those of the nearest ancestor that holds them all. */
function framesInCommonAncestor(elements: readonly UIElement[]): Matrix[] {
  const common = [...elements[0].ancestors()].find((above) => elements.every((element) => above.contains(element)));
  return elements.map((element) => {
    const { parent } = element;
    // If the common ancestor is a viewer, its zoom and pan are on its child.
    const outermost = [element, ...element.ancestors()].find((one) => one.parent === common) ?? element;
    const unplaced = invert(pinnedPlacementOf(outermost)) ?? IDENTITY;
    return parent ? multiply(unplaced, transformToAncestor(parent, common)) : unplaced;
  });
}

/** The box round all that some elements paint, and round the own box of each that has been given a size. */
function boundsOfAll(elements: readonly UIElement[], toView: readonly Matrix[]): Bounds {
  const all = new Bounds();
  elements.forEach((element, i) => {
    all.union(paintedBounds(element, toView[i]));
    const isSized = element.width !== 'auto' && element.height !== 'auto';
    if (isSized) all.union(Bounds.of(element.localBounds).transform(toView[i]));
  });
  return all;
}

/** The box round all that a subtree paints now. An extent will not do: it may hold where children used to be. */
function paintedBounds(visual: Visual, toView: Matrix): Bounds {
  const all = new Bounds();
  const box = new Bounds();
  for (const op of recordedOps(visual)) {
    const reach = addExtent(op, box.clear());
    all.union(box.transform(toView).inflate(reach));
  }
  for (const child of childrenAndParts(visual)) {
    if (!hasFlag(child, Flag.hidden)) all.union(paintedBounds(child, descend(toView, child, 1, matrix())));
  }
  const { clipBounds, shadow, effects } = recordedAppearance(visual) ?? {};
  if (clipBounds) all.intersect(box.copy(clipBounds).transform(toView));
  if (effects) {
    const { filter, outerClip, mask } = effects;
    for (const step of filter) {
      const shows = step.name === 'blur' && showsShadow(all, 2 * step.deviation * meanScale(toView));
      if (shows) addFilterReach(all, [step], toView);
    }
    if (outerClip) all.intersect(boundsOfClip(outerClip).transform(toView));
    if (mask) all.intersect(paintedBounds(mask, descend(toView, mask, 1, matrix())));
  }
  const cast = shadow && transformShadow(shadow, toView);
  if (cast && showsShadow(all, cast.blur)) addShadow(all, cast);
  return all;
}

/** Whether a blur leaves anything to see of the shadow of what fills a box: a quarter of a level in 255, or more. */
export function showsShadow({ minX, minY, maxX, maxY }: Bounds, blur: number): boolean {
  // The peak of a Gaussian, whose deviation is half the blur, is one over this.
  const spread = 2 * Math.PI * (blur / 2) ** 2;
  return (maxX - minX) * (maxY - minY) >= spread / 1024;
}
