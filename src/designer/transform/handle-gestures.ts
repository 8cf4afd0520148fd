import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, keepsAxisAligned, multiply, rotation } from '../../../scene/geometry/matrix.js';
import { transformPoint, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp, type Point } from '../../../scene/geometry/primitives.js';
import {
  MIDDLE,
  angleOf,
  directionOf,
  isGroupLike,
  pointAt,
  pointOn,
  vectorBetween,
  type SelectionFrame,
} from '../model/boxes.js';
import { withoutConnectors } from '../model/element-lists.js';
import { fitGroups, placesFreely } from '../model/placement.js';
import type { Snapper } from '../snapping/snapper.js';
import { holdsMod, type Gesture } from './gesture.js';
import { Reshaper, type Range } from './reshaper.js';
import { scaling } from './resizers.js';

/** What a handle acts on. */
export interface Subject {
  readonly elements: readonly UIElement[];
  readonly root: UIElement;
  readonly frame: SelectionFrame;
}

/** With Shift, rotation goes in steps of this many degrees. */
const ANGLE_STEP = 15;
/** No side is dragged shorter than this, since nothing could be stretched back from 0. */
const SHORTEST_SIDE = 1;

/** The transform that scales a frame along its own sides, about a point given in fractions of it. */
export function stretchOf({ box, matrix }: SelectionFrame, factors: Point, anchor: Point): Matrix {
  return multiply(multiply(matrix, scaling(factors, pointAt(box, anchor))), invert(matrix) ?? IDENTITY);
}

/** The transform that turns a frame about its middle. */
export function turnOf(frame: SelectionFrame, degrees: number): Matrix {
  const { x, y } = pointOn(frame, MIDDLE);
  return multiply(multiply(translation(x, y), rotation(degrees)), translation(-x, -y));
}

/** Clamps the magnitude of a scale factor, and keeps its sign. */
export function limit(factor: number, { min, max }: Range, length: number): number {
  const least = Math.max(min, Math.min(1, SHORTEST_SIDE / length));
  return clamp(Math.abs(factor), least, max) * (factor < 0 ? -1 : 1);
}

/** Drags the handle at given fractions of the frame, from the point `press`. */
export function resizeGesture(subject: Subject, handle: Point, press: Point, snapper: Snapper | null): Gesture {
  const { elements, root, frame } = subject;
  const { box } = frame;
  const reshaper = new Reshaper(elements, root);
  const limits = reshaper.limitsAlong(frame.matrix);
  const intoFrame = invert(frame.matrix) ?? IDENTITY;
  const offset = vectorBetween(press, pointOn(frame, handle));
  const pulls = { x: handle.x !== 0.5 && box.width > 0, y: handle.y !== 0.5 && box.height > 0 };
  const snap = keepsAxisAligned(frame.matrix) ? snapper?.begin(elements) : undefined;
  const snapAxes = frame.matrix.a === 0 ? { x: pulls.y, y: pulls.x } : pulls;
  const shapes = withoutConnectors(elements);
  const isAlone = shapes.length === 1;
  // In proportion, a drawing goes on past the limits of its members' sizes, by scaling.
  const canZoom = (!isAlone || isGroupLike(shapes[0])) && shapes.every(({ parent }) => placesFreely(parent));
  const both = { min: Math.max(limits.x.min, limits.y.min), max: Math.min(limits.x.max, limits.y.max) };

  function inProportion({ x, y }: Point): Point {
    const wanted = Math.max(pulls.x ? Math.abs(x) : 0, pulls.y ? Math.abs(y) : 0);
    const size = limit(wanted, canZoom ? { min: 0, max: Infinity } : both, Math.max(box.width, box.height));
    return { x: x < 0 ? -size : size, y: y < 0 ? -size : size };
  }

  return {
    move(point, keys) {
      const keepsRatio = keys.shiftKey || limits.keepsRatio;
      const free = { x: point.x + offset.x, y: point.y + offset.y };
      const isSnapping = !holdsMod(keys) && !(keepsRatio && pulls.x && pulls.y);
      const target = transformPoint(intoFrame, snap?.point(free, isSnapping ? snapAxes : {}) ?? free);
      const anchor = keys.altKey ? MIDDLE : { x: 1 - handle.x, y: 1 - handle.y };
      const fixed = pointAt(box, anchor);
      const [was, is] = [vectorBetween(fixed, pointAt(box, handle)), vectorBetween(fixed, target)];
      const wanted = { x: pulls.x ? is.x / was.x : 1, y: pulls.y ? is.y / was.y : 1 };
      const factors = keepsRatio
        ? inProportion(wanted)
        : { x: limit(wanted.x, limits.x, box.width), y: limit(wanted.y, limits.y, box.height) };
      // Text that wraps as it narrows grows downwards.
      const held = pulls.y || keepsRatio ? anchor : { x: anchor.x, y: 0 };
      const size = Math.abs(factors.x);
      const zoom = keepsRatio ? size / clamp(size, both.min, both.max) : 1;
      reshaper.stretch(stretchOf(frame, factors, anchor), isAlone ? held : MIDDLE, zoom);
    },
    end: () => fitParents(subject),
    cancel: () => reshaper.stretch(IDENTITY),
    close: () => snap?.end(),
  };
}

/** Drags the rotation handle from the point `press`. `show` is called with the frame as it rotates. */
export function rotateGesture(subject: Subject, press: Point, show: (frame: SelectionFrame) => void): Gesture {
  const { elements, root, frame } = subject;
  const reshaper = new Reshaper(elements, root);
  const centre = pointOn(frame, MIDDLE);
  const first = angleOf(frame.matrix);
  return {
    cursor: 'grabbing',
    move(point, keys) {
      const swept = directionOf(vectorBetween(centre, point)) - directionOf(vectorBetween(centre, press));
      const step = keys.shiftKey ? ANGLE_STEP : 0.1;
      const change = turnOf(frame, Math.round((first + swept) / step) * step - first);
      reshaper.turn(change);
      show({ box: frame.box, matrix: multiply(change, frame.matrix) });
    },
    end: () => fitParents(subject),
    cancel: () => reshaper.turn(IDENTITY),
  };
}

/** Has the groups around some edited elements fit them again. */
export function fitParents({ elements, root }: Omit<Subject, 'frame'>): void {
  fitGroups(
    elements.map(({ parent }) => parent),
    root,
  );
}
