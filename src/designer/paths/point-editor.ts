import { IDENTITY, invert, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Path } from '../../elements/shapes/path.js';
import { Polygon } from '../../elements/shapes/polygon.js';
import { advance } from '../../graph/vectors.js';
import { transformVector, updateLayout, vectorBetween } from '../model/boxes.js';
import { fitGroups } from '../model/placement.js';
import { interruptEdit } from '../model/running-edit.js';
import type { ToolContext } from '../tools/tool.js';
import { alongAngle, holdsMod, type Gesture } from '../transform/gesture.js';
import { anchorsOf, changeAnchor, moveAnchors, moveHandle, neighbourOf } from './contour-edits.js';
import { removeAnchors, smoothAnchor, splitSegment, toggleSmooth, type Side } from './contour-edits.js';
import type { Contour } from './contours.js';
import { readContours, snapshotContours, writeContours, type PointShape } from './shape-contours.js';

/** The chosen points of one shape, and the edits that can be made to them. Points go by their numbers. */
export class PointEditor {
  readonly shape: PointShape;
  readonly #context: ToolContext;
  readonly #onChoose: () => void;
  #chosen: readonly number[] = [];
  #side: Side | null = null;

  constructor(shape: PointShape, context: ToolContext, onChoose: () => void) {
    this.shape = shape;
    this.#context = context;
    this.#onChoose = onChoose;
  }

  get contours(): readonly Contour[] {
    return readContours(this.shape);
  }

  get count(): number {
    return this.contours.reduce((sum, { anchors }) => sum + anchors.length, 0);
  }

  /** The latest is last. An undo may have taken some away. */
  get chosen(): readonly number[] {
    const { count } = this;
    return this.#chosen.filter((id) => id < count);
  }

  /** The handle of the one chosen point that keys act on, in place of the point. */
  get side(): Side | null {
    const [id] = this.chosen;
    return id !== undefined && this.#side && neighbourOf(this.contours, id, this.#side) ? this.#side : null;
  }

  get hasHandles(): boolean {
    return this.shape instanceof Path;
  }

  choose(ids: readonly number[], side: Side | null = null): void {
    this.#chosen = ids;
    this.#side = side;
    this.#onChoose();
  }

  /** Adds a point part of the way along the segment after another. */
  add(id: number, t: number): void {
    this.#edit('Add point', splitSegment(this.contours, id, t));
    this.choose([id + 1]);
  }

  /** Deletes the chosen handle or points. Returns false if too little of the shape would be left. */
  remove(): boolean {
    interruptEdit(this.#context.canvas);
    const { chosen, side, contours } = this;
    if (side) {
      const straightened = changeAnchor(contours, chosen[0], (anchor) => ({ ...anchor, [side]: null }));
      this.#edit('Delete handle', straightened);
      this.choose(chosen);
      return true;
    }
    const left = removeAnchors(contours, new Set(chosen), this.shape instanceof Polygon ? 3 : 2);
    if (left.length === 0) return false;
    this.#edit('Delete point', left);
    const first = chosen.reduce((least, id) => Math.min(least, id));
    this.choose([Math.max(0, Math.min(first, this.count) - 1)]);
    return true;
  }

  toggleSmooth(): void {
    const { chosen } = this;
    this.#edit('Smooth point', chosen.reduce(toggleSmooth, this.contours));
    this.choose(chosen);
  }

  /** Moves what is chosen by a distance in the canvas. */
  nudge(step: Point, breaks: boolean, mergeKey: string): void {
    const { chosen, side, contours } = this;
    const by = transformVector(invert(this.#toCanvas()) ?? IDENTITY, step);
    const moved = side
      ? changeAnchor(contours, chosen[0], (one) =>
          moveHandle(one, side, advance(one[side] ?? one.point, by, 1), breaks),
        )
      : moveAnchors(contours, new Set(chosen), by);
    this.#edit(side ? 'Move handle' : 'Move point', moved, mergeKey);
  }

  /** Drags the chosen points by one of them. With `t`, it first adds a point after that one, and drags it instead. */
  dragPoints(id: number, press: Point, t?: number): Gesture {
    const { shape } = this;
    const contours = t === undefined ? this.contours : splitSegment(this.contours, id, t);
    const held = t === undefined ? id : id + 1;
    if (t !== undefined || !this.chosen.includes(held) || this.side) this.choose([held]);
    const ids = new Set(this.#chosen);
    const { point } = anchorsOf(contours)[held];
    const snap = this.#context.snapper.begin([shape]);
    const gesture = this.#drag(point, press, (free, start, keys, toShape) => {
      const snapped = snap.point(free, holdsMod(keys) || keys.shiftKey ? {} : undefined);
      const to = transformPoint(toShape, keys.shiftKey ? alongAngle(start, free, 45) : snapped);
      return moveAnchors(contours, ids, vectorBetween(point, to));
    });
    return { ...gesture, close: () => snap.end() };
  }

  /** Drags a handle that is shown at `from`. With no side, it pulls a pair of them out of the point. */
  dragHandle(id: number, side: Side | null, from: Point, press: Point): Gesture {
    const { contours } = this;
    const pivot = transformPoint(this.#toCanvas(), anchorsOf(contours)[id].point);
    this.choose([id], side);
    return this.#drag(from, press, (free, _start, keys, toShape) => {
      const to = transformPoint(toShape, keys.shiftKey ? alongAngle(pivot, free, 15) : free);
      return changeAnchor(contours, id, (anchor) =>
        side ? moveHandle(anchor, side, to, keys.altKey) : smoothAnchor(anchor.point, to),
      );
    });
  }

  /** `reshape` gets where the point `from` of the shape has been dragged to, and where it began, in the canvas. */
  #drag(
    from: Point,
    press: Point,
    reshape: (free: Point, start: Point, keys: Parameters<Gesture['move']>[1], toShape: Matrix) => readonly Contour[],
  ): Gesture {
    const { shape } = this;
    const { canvas } = this.#context;
    const toCanvas = this.#toCanvas();
    const [start, toShape] = [transformPoint(toCanvas, from), invert(toCanvas) ?? IDENTITY];
    return {
      cursor: 'default',
      subjects: () => [shape],
      move(point, keys) {
        writeContours(shape, reshape(advance(start, vectorBetween(press, point), 1), start, keys, toShape), canvas);
      },
      end: () => fitGroups([shape.parent], canvas),
      cancel: snapshotContours(shape),
    };
  }

  #edit(label: string, contours: readonly Contour[], mergeKey?: string): void {
    const { canvas, history } = this.#context;
    interruptEdit(canvas);
    const write = (): void => {
      writeContours(this.shape, contours, canvas);
      fitGroups([this.shape.parent], canvas);
    };
    history.transact(label, write, { mergeKey });
  }

  #toCanvas(): Matrix {
    updateLayout(this.#context.canvas);
    return transformToAncestor(this.shape, this.#context.canvas);
  }
}
