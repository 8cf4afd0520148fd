import { addShadow, appearanceOf, boundsOfClip, type Appearance } from './appearance.js';
import { watcherOf, type ContentWatcher } from './content-watcher.js';
import { localMatrix, pinOf } from './coordinates.js';
import type { DamageSink } from './damage.js';
import { record, type Drawing, type DrawingContext } from './drawing/drawing-context.js';
import { addExtent } from './drawing/extent.js';
import type { DrawOp } from './drawing/operations.js';
import { addBackdropReader, pruneBackdropReaders, readsBackdrop } from './effects/blending.js';
import { addFilterReach } from './effects/filter.js';
import type { VisualEffects } from './effects/visual-effects.js';
import { Flag } from './flags.js';
import { observerOf } from './tracking/observer.js';
import { Bounds } from './geometry/bounds.js';
import type { Matrix } from './geometry/matrix.js';
import type { PaintTree } from './paint-tree.js';
import { MatrixStack } from './matrix-stack.js';
import { hasChangedContent } from './tree/change-queue.js';
import type { ElementCollection } from './tree/element-collection.js';
import type { Visual } from './visual.js';

const MANY_CHANGES = 500;

/**
 * The walk between layout and painting. It follows the paths that lead to changes, records drawings again, brings
 * extents and spatial indexes up to date, and notes what must be repainted.
 */
export class Refresher {
  /** Whether it has ever met a visual with effects. */
  hasMetEffects = false;

  #damage: DamageSink;
  readonly #stack = new MatrixStack();
  readonly #scratch = new Bounds();

  constructor(damage: DamageSink) {
    this.#damage = damage;
  }

  refresh(tree: PaintTree): void {
    const { root, frame, clip, painted } = tree;
    if (clip.isEmpty) painted.clear();
    if (clip.isEmpty || (root._flags & (Flag.queued | Flag.changed)) === 0) return;
    this.#visit(root, frame, clip, 0);
    surfaceExtent(root, frame, painted).intersect(clip);
  }

  /** `visibleArea` is the part of the surface where a change shows, or `null` if all of that is damaged already. */
  #visit(visual: Visual, parentMatrix: Matrix, visibleArea: Bounds | null, depth: number): void {
    const appearance = appearanceOf(visual);
    if (appearance) renewKeys(visual, appearance);
    const isEdited = (visual._flags & Flag.changed) !== 0 || spreadsChanges(appearance) || isMostlyDirty(visual);
    const isChanged = isEdited || (visual._flags & Flag.placed) !== 0;
    const watcher = watcherOf(visual);
    if (isEdited) watcher?.changedAll();
    visual._flags &= ~(Flag.queued | Flag.changed | Flag.placed);
    observerOf(visual)?.refreshed();
    if (isChanged) this.#damageExtent(visual, parentMatrix, visibleArea);

    if (visual._flags & Flag.hidden) {
      if (visual._children) visual._children._changed = null;
      return setExtent(visual, this.#scratch.clear(), 0);
    }
    if (visual._flags & Flag.needsRecord) recordDrawing(visual);
    if (visual._children) {
      const matrix = this.#stack.enter(depth, parentMatrix, visual);
      const inner = isChanged ? null : this.#narrow(visibleArea, appearance, matrix, depth);
      if (watcher && !isEdited) this.#visitWatched(visual, watcher, matrix, inner, depth);
      else this.#visitChildren(visual, visual._children, matrix, inner, depth);
      if (visual._flags & Flag.holdsBlending) pruneBackdropReaders(visual);
    }
    if (appearance?.effects) {
      const { mask } = appearance.effects;
      this.hasMetEffects = true;
      // A change in the mask has marked its owner as changed, so it adds no damage of its own.
      if (mask) this.#visit(mask, this.#stack.enter(depth, parentMatrix, visual), null, depth + 1);
    }
    measureExtent(visual, appearance, this.#scratch);
    if (isChanged) this.#damageExtent(visual, parentMatrix, visibleArea);
  }

  /** A watcher hears of every change, even one that is out of view or lies where all is damaged already. */
  #visitWatched(
    owner: Visual,
    watcher: ContentWatcher,
    matrix: Matrix,
    visibleArea: Bounds | null,
    depth: number,
  ): void {
    const outer = this.#damage;
    this.#damage = {
      isFull: false,
      add(box, screenOverflow) {
        watcher.changed(box, screenOverflow, matrix);
        if (visibleArea) outer.add(box.intersect(visibleArea), screenOverflow);
      },
    };
    try {
      this.#visitChildren(
        owner,
        owner._children!,
        matrix,
        new Bounds().set(-Infinity, -Infinity, Infinity, Infinity),
        depth,
      );
    } finally {
      this.#damage = outer;
    }
  }

  #visitChildren(
    owner: Visual,
    children: ElementCollection,
    matrix: Matrix,
    visibleArea: Bounds | null,
    depth: number,
  ): void {
    if (children._vacated && visibleArea) {
      for (const box of children._vacated) {
        this.#damage.add(
          box.transform(matrix).inflate(owner._screenOverflow).intersect(visibleArea),
          owner._screenOverflow,
        );
      }
    }
    children._vacated = null;

    const listed = children._changed;
    children._changed = [];
    const due = listed ?? children._items.slice();
    // In a first frame this loop is still cold, and `for…of` would then allocate at every step.
    for (let index = 0; index < due.length; index++) {
      const child = due[index];
      const isStale = child.parent !== owner || child._flags & (Flag.overlay | Flag.mask);
      if (isStale || (listed && (child._flags & Flag.queued) === 0)) continue;
      const { _minX: minX, _minY: minY, _maxX: maxX, _maxY: maxY, _screenOverflow: screenOverflow } = child;
      this.#visit(child, matrix, visibleArea, depth + 1);
      if (readsBackdrop(child)) addBackdropReader(owner, child);
      const isStill = minX === child._minX && minY === child._minY && maxX === child._maxX && maxY === child._maxY;
      if (isStill && screenOverflow === child._screenOverflow) continue;
      children._index.moved(child);
      observerOf(owner)?.childMoved(child);
    }
  }

  #narrow(visibleArea: Bounds | null, appearance: Appearance | null, matrix: Matrix, depth: number): Bounds | null {
    if (!visibleArea || !appearance?.clipBounds) return visibleArea;
    return this.#stack.box(depth).copy(appearance.clipBounds).transform(matrix).intersect(visibleArea);
  }

  #damageExtent(visual: Visual, parentMatrix: Matrix, visibleArea: Bounds | null): void {
    if (!visibleArea || this.#damage.isFull) return;
    this.#damage.add(surfaceExtent(visual, parentMatrix, this.#scratch).intersect(visibleArea), visual._screenOverflow);
  }
}

/** Sets `out` to all that a visual may paint, in the space of `parentMatrix`, which has `unit` units a surface pixel. */
export function surfaceExtent(visual: Visual, parentMatrix: Matrix, out: Bounds, unit = 1): Bounds {
  out.set(visual._minX, visual._minY, visual._maxX, visual._maxY);
  return out.transform(parentMatrix).inflate(visual._screenOverflow * unit);
}

/** The operations of a drawing, from the bottom one to the top one. */
export function operationsOf(drawing: Drawing): readonly DrawOp[] {
  if (drawing === null) return [];
  return 'kind' in drawing ? [drawing] : drawing;
}

/** Gives an appearance new keys for the pictures that have changed. */
function renewKeys(visual: Visual, appearance: Appearance): void {
  const { effects } = appearance;
  const mask = effects?.mask;
  if (hasChangedContent(visual)) {
    appearance.contentKey = {};
    if (effects) effects.filterKey = {};
  } else if (mask && (mask._flags & Flag.changed || hasChangedContent(mask))) {
    appearance.contentKey = {};
  }
}

/** Whether a change anywhere inside shows elsewhere too, as it does under a shadow or a blur. */
function spreadsChanges(appearance: Appearance | null): boolean {
  return Boolean(appearance?.shadow ?? appearance?.effects?.filter.some(({ name }) => name === 'blur'));
}

/** Whether so many children have changed that it is quicker to repaint them all than to note where each one is. */
function isMostlyDirty({ _children: children }: Visual): boolean {
  const changes = children?._changed?.length ?? 0;
  return changes > MANY_CHANGES && changes > children!._items.length / 2;
}

function recordDrawing(visual: Visual): void {
  visual._flags &= ~Flag.needsRecord;
  try {
    visual._drawing = record(visual as unknown as { draw(ctx: DrawingContext): void });
  } catch (error) {
    visual._drawing = null;
    visual._report(error);
  }
}

/** Sets `box` to all that a visual paints before its effects and its shadow, in its own coordinates. Returns its screen overflow. */
export function contentExtentOf(visual: Visual, box: Bounds): number {
  const appearance = visual._appearance;
  box.clear();
  let screenOverflow = visual._children?._index.addExtents(box) ?? 0;
  const drawing = visual._drawing;
  if (drawing && 'kind' in drawing) screenOverflow = Math.max(screenOverflow, addExtent(drawing, box));
  else if (drawing) for (const op of drawing) screenOverflow = Math.max(screenOverflow, addExtent(op, box));
  if (visual['hitTestOverride']) box.union(Bounds.of(visual.localBounds));

  if (appearance?.clipBounds) {
    // What reaches out by screen pixels may land anywhere in the clip. The overflow is kept for searches beneath.
    if (screenOverflow > 0) box.copy(appearance.clipBounds);
    else box.intersect(appearance.clipBounds);
  }
  return screenOverflow;
}

/** Turns the box of `contentExtentOf` into that of the filtered, clipped and masked picture. */
function applyEffects(box: Bounds, { filter, outerClip, mask }: VisualEffects, screenOverflow: number): void {
  addFilterReach(box, filter);
  // What keeps its screen size may reach the clip or the mask from outside it.
  if (screenOverflow > 0) return;
  if (outerClip) box.intersect(boundsOfClip(outerClip));
  if (mask?._screenOverflow === 0) box.intersect(new Bounds().set(mask._minX, mask._minY, mask._maxX, mask._maxY));
}

function measureExtent(visual: Visual, appearance: Appearance | null, box: Bounds): void {
  let screenOverflow = contentExtentOf(visual, box);
  if (appearance?.effects) applyEffects(box, appearance.effects, screenOverflow);
  if (appearance?.shadow) addShadow(box, appearance.shadow);

  const local = localMatrix(visual);
  if (local) box.transform(local);
  else box.set(box.minX + visual._x, box.minY + visual._y, box.maxX + visual._x, box.maxY + visual._y);

  if (visual._flags & Flag.keepsScreenSize && !box.isEmpty) {
    const pin = pinOf(visual);
    screenOverflow += Math.max(-box.minX, -box.minY, box.maxX, box.maxY);
    box.set(pin.x, pin.y, pin.x, pin.y);
  }
  setExtent(visual, box, screenOverflow);
}

function setExtent(visual: Visual, box: Bounds, screenOverflow: number): void {
  visual._minX = box.minX;
  visual._minY = box.minY;
  visual._maxX = box.maxX;
  visual._maxY = box.maxY;
  visual._screenOverflow = screenOverflow;
}
