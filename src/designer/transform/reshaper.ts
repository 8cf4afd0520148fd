import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, multiply, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { roundOff, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import {
  MIDDLE,
  angleOf,
  boxOf,
  directionOf,
  isGroupLike,
  isRightAngle,
  updateLayout,
  pointAt,
} from '../model/boxes.js';
import { normalizeAngle, transformVector, vectorBetween } from '../model/boxes.js';
import { transformClip } from '../model/clips.js';
import { withoutConnectors } from '../model/element-lists.js';
import { placesFreely, snapshotValues, shift } from '../model/placement.js';
import { connectorsWith, mapPoints, pointsOf } from '../model/waypoints.js';
import { keepTextReadable, reverses } from './readable-text.js';
import { scaling, resizerFor, type Resizer } from './resizers.js';

/** The least and the most that a length may be multiplied by. */
export interface Range {
  min: number;
  max: number;
}

/** An element that must be moved, once layout has run, for a point of it to be at a point of an ancestor. */
interface PendingMove {
  readonly element: UIElement;
  readonly root: UIElement;
  readonly own: () => Point;
  readonly wanted: Point;
}

/** How a transform is carried out. */
interface Manner {
  readonly isTurn: boolean;
  /** In fractions of each box, the point that stays in place if layout overrides a size. */
  readonly anchor: Point;
  /** The part of a stretch that goes into `scaleX` and `scaleY`, and so scales strokes and text. */
  readonly zoom: number;
}

const STRETCH: Manner = { isTurn: false, anchor: MIDDLE, zoom: 1 };

/**
 * Returns a function that transforms the waypoints and free ends of some elements' connectors along with them. A route
 * follows its connector's axes, so one that is already turned, as by a group that it was in, turns with its ends.
 */
export function connectorTransformer(
  elements: readonly UIElement[],
  root: UIElement,
): (change: Matrix, manner?: Manner) => void {
  const transformers = connectorsWith(elements, root).map((connector) => {
    const points = pointsOf(connector);
    const { clip } = connector;
    const toRoot = transformToAncestor(connector, root);
    const { a, b, c, d } = transformToAncestor(connector.parent!, root);
    const [turn, scaleX, scaleY] = (['rotation', 'scaleX', 'scaleY'] as const).map((name) =>
      setterFor(connector, name),
    );
    return (change: Matrix, { isTurn, zoom }: Manner): void => {
      const swing = angleOf(multiply(change, toRoot)) - angleOf(toRoot);
      const mirrored = change.a * change.d < change.b * change.c ? swing - 180 * Math.round(swing / 180) : 0;
      const angle = (isTurn ? angleOf(change) : mirrored) * Math.sign(a * d - b * c);
      turn((degrees) => (degrees === 0 || angle === 0 ? degrees : normalizeAngle(degrees + angle)));
      for (const scale of [scaleX, scaleY]) scale((first) => zoomed(first, zoom));
      const fromRoot = invert(transformToAncestor(connector, root)) ?? IDENTITY;
      const within = multiply(fromRoot, multiply(change, toRoot));
      mapPoints(connector, points, within);
      if (clip !== null) connector.clip = transformClip(clip, within);
    };
  });
  return (change, manner = STRETCH) => transformers.forEach((apply) => apply(change, manner));
}

/**
 * Turns a transform of a root's coordinates into new sizes, geometry, rotations and positions for some of its elements.
 * Each change is applied to their state at construction, so a drag accumulates no error.
 */
export class Reshaper {
  readonly #root: UIElement;
  readonly #items: readonly ReshapedElement[];
  readonly #transformConnectors: (change: Matrix, manner: Manner) => void;
  #restoreText: (() => void) | null = null;

  constructor(elements: readonly UIElement[], root: UIElement) {
    updateLayout(root);
    this.#root = root;
    this.#items = withoutConnectors(elements).map((element) => new ReshapedElement(element, root));
    this.#transformConnectors = connectorTransformer(elements, root);
  }

  /**
   * Stretches or mirrors. `anchor`, in fractions of each box, is the point that stays in place if layout overrides a
   * size. `zoom` is the part of it that scales the elements instead of resizing them.
   */
  stretch(change: Matrix, anchor: Point = MIDDLE, zoom = 1): void {
    this.#apply(change, { isTurn: false, anchor, zoom });
  }

  /** Rotates. */
  turn(change: Matrix): void {
    this.#apply(change, { ...STRETCH, isTurn: true });
  }

  /** How far the elements can be stretched along the axes of a frame, and whether only in proportion. */
  limitsAlong(frame: Matrix): { x: Range; y: Range; keepsRatio: boolean } {
    const limits = { x: { min: 0, max: Infinity }, y: { min: 0, max: Infinity }, keepsRatio: false };
    const narrow = (range: Range, length: number, min: number, max: number): void => {
      if (length === 0) return;
      range.min = Math.max(range.min, Math.min(1, min / length));
      range.max = Math.min(range.max, Math.max(1, max / length));
    };
    const visit = ({ element, box, inner }: ReshapedElement): void => {
      const angle = angleOf(transformToAncestor(element, this.#root)) - angleOf(frame);
      limits.keepsRatio ||= !isRightAngle(angle);
      const isSideways = Math.round(angle / 90) % 2 !== 0;
      narrow(isSideways ? limits.y : limits.x, box.width, element.minWidth, element.maxWidth);
      narrow(isSideways ? limits.x : limits.y, box.height, element.minHeight, element.maxHeight);
      if (inner) inner.#items.forEach(visit);
    };
    this.#items.forEach(visit);
    return limits;
  }

  /** Sizes come first and positions after one layout, since where an element pivots depends on its size. */
  #apply(change: Matrix, manner: Manner): void {
    this.#restoreText?.();
    this.#restoreText = null;
    const moves: PendingMove[] = [];
    this.resize(change, manner, moves);
    updateLayout(this.#root);
    const present = moves.filter(({ element, root }) => root.contains(element));
    const errors = present.map(({ element, root, own, wanted }) =>
      vectorBetween(transformPoint(transformToAncestor(element, root), own()), wanted),
    );
    present.forEach(({ element, root }, i) => shift(element, errors[i], root));
    if (manner.isTurn || !reverses(change)) return;
    updateLayout(this.#root);
    const elements = this.#items.map(({ element }) => element).filter((element) => this.#root.contains(element));
    this.#restoreText = keepTextReadable(elements, change, this.#root);
  }

  /** The first half of a change: it sets sizes, and adds to `moves` the positions that must follow. */
  resize(change: Matrix, manner: Manner, moves: PendingMove[]): void {
    this.#transformConnectors(change, manner);
    for (const item of this.#items) item.resize(change, manner, moves);
  }
}

/** One element, as it was when the reshaping began. */
class ReshapedElement {
  readonly element: UIElement;
  readonly box: Rect;
  /** For a group, its children. */
  readonly inner: Reshaper | null;

  readonly #root: UIElement;
  readonly #toRoot: Matrix;
  readonly #intoParent: Matrix;
  readonly #stretch: Resizer;
  readonly #setters: Record<'rotation' | 'scaleX' | 'scaleY', (change: (first: number) => number) => void>;

  constructor(element: UIElement, root: UIElement) {
    this.element = element;
    this.box = boxOf(element);
    this.inner = isGroupLike(element) ? new Reshaper([...element.children], element) : null;
    this.#root = root;
    this.#toRoot = transformToAncestor(element, root);
    this.#intoParent = invert(transformToAncestor(element.parent!, root)) ?? IDENTITY;
    this.#stretch = resizerFor(element);
    this.#setters = {
      rotation: setterFor(element, 'rotation'),
      scaleX: setterFor(element, 'scaleX'),
      scaleY: setterFor(element, 'scaleY'),
    };
  }

  resize(change: Matrix, { isTurn, anchor, zoom }: Manner, moves: PendingMove[]): void {
    const { element, box, inner } = this;
    const before = this.#toRoot;
    const after = multiply(change, before);
    const factors = {
      x: ratio(Math.hypot(after.a, after.b), Math.hypot(before.a, before.b) * zoom),
      y: ratio(Math.hypot(after.c, after.d), Math.hypot(before.c, before.d) * zoom),
    };
    this.#stretch(factors);
    this.#orient(after, isTurn, zoom);
    const held = pointAt(box, anchor);
    const within = scaling(factors, box);
    inner?.resize(within, STRETCH, moves);
    if (!placesFreely(element.parent)) return;
    const own = (): Point => (inner ? transformPoint(within, held) : pointAt(element.localBounds, anchor));
    moves.push({ element, root: this.#root, own, wanted: transformPoint(after, held) });
  }

  /** An element that is stretched along its own sides keeps its rotation, and mirrors by the signs of its scales. */
  #orient(after: Matrix, isTurn: boolean, zoom: number): void {
    const before = this.#toRoot;
    const keepsAxes = !isTurn && Math.abs(Math.sin(((angleOf(after) - angleOf(before)) * Math.PI) / 180)) < 1e-7;
    const isMirrored = (after.a * after.d - after.b * after.c) * (before.a * before.d - before.b * before.c) < 0;
    const flipsX = keepsAxes ? after.a * before.a + after.b * before.b < 0 : isMirrored;
    const headingOf = ({ a, b }: Matrix): number => directionOf(transformVector(this.#intoParent, { x: a, y: b }));
    const turn = keepsAxes ? 0 : headingOf(after) - headingOf(before) + (flipsX ? 180 : 0);
    this.#setters.scaleX((scale) => zoomed(flipsX ? -scale : scale, zoom));
    this.#setters.scaleY((scale) => zoomed(flipsX === isMirrored ? scale : -scale, zoom));
    this.#setters.rotation((degrees) => (roundOff(turn) % 360 === 0 ? degrees : normalizeAngle(degrees + turn)));
  }
}

function setterFor(
  element: UIElement,
  name: 'rotation' | 'scaleX' | 'scaleY',
): (change: (first: number) => number) => void {
  const first = element[name];
  const restore = snapshotValues(element, [name]);
  return (change) => {
    const value = change(first);
    if (value === first) restore();
    else element[name] = value;
  };
}

function ratio(after: number, before: number): number {
  return before === 0 || Math.abs(after / before - 1) < 1e-12 ? 1 : after / before;
}

function zoomed(scale: number, zoom: number): number {
  return zoom === 1 ? scale : roundOff(scale * zoom);
}
