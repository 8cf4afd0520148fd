import { invert, multiply, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import type { Props } from '../../../scene/properties/props.js';
import { Frame } from '../../graph/frames/frame.js';
import { Line } from '../../elements/shapes/line.js';
import { MAX_OUTLINES, type IndicatorPainter } from '../indicators/indicator-painter.js';
import {
  angleOf,
  directionOf,
  frameOf,
  pointOn,
  vectorBetween,
  type SelectionFrame,
  normalizeAngle,
} from '../model/boxes.js';
import { editable, withoutConnectors } from '../model/element-lists.js';
import { placesFreely } from '../model/placement.js';
import type { Gesture } from './gesture.js';
import { rotateGesture, type Subject } from './handle-gestures.js';
import { lineEndGesture, lineEnds } from './line-ends.js';
import { startResize } from './resize-rules.js';
import { Grips, type Handle } from './grips.js';

const at = (x: number, y: number): Point => ({ x, y });
const CORNERS = [at(0, 0), at(1, 0), at(1, 1), at(0, 1)];
const EDGES = [at(0.5, 0), at(1, 0.5), at(0.5, 1), at(0, 0.5)];
/** For a handle that points right, and on clockwise in steps of 45°. */
export const RESIZE_CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];
/** From the top edge to the rotation handle. */
const ROTATE_HANDLE_OFFSET = 22;
/** A side shorter than this on screen has no room to show a handle at its middle. */
const SHORTEST_WITH_HANDLE = 28;

/** An outline, eight resize handles and a rotation handle for a selection. Lay it over the selection's root. */
export class TransformHandles extends Grips {
  /** `undefined` until it is next needed. */
  #subject: Subject | null | undefined;
  #drag: { readonly kind: 'resize' } | { readonly kind: 'rotate'; readonly frame: SelectionFrame } | null = null;

  constructor(props?: Props<TransformHandles>) {
    super();
    this.set(props);
  }

  /** @internal */
  override _contentChanged(): void {
    this.#subject = undefined;
  }

  /** @internal A pan or a zoom must not measure a large selection again. */
  override _rootChanged(): void {
    if ((this.#subject?.elements.length ?? 0) <= MAX_OUTLINES) this.#subject = undefined;
  }

  /** @internal */
  override _refresh(): void {
    this.#subject = undefined;
    super._refresh();
  }

  /** @internal */
  _paint(painter: IndicatorPainter): void {
    painter.outlineAll(this.selection?.items ?? []);
    const subject = this.#currentSubject();
    if (!subject) return;
    const line = loneLine(subject);
    if (line) return lineEnds(line, subject.root).forEach((end) => painter.dot(end));

    const drag = this.#drag;
    const frame = drag?.kind === 'rotate' ? drag.frame : subject.frame;
    const view = viewOf(frame, painter.toView);
    painter.frame(frame);
    if (view && drag?.kind !== 'resize' && hasRotateHandle(subject)) {
      const rotateHandle = transformPoint(
        invert(painter.toView)!,
        transformPoint(view.toView, at(view.width / 2, -ROTATE_HANDLE_OFFSET)),
      );
      painter.line(pointOn(frame, EDGES[0]), rotateHandle);
      painter.dot(rotateHandle, { size: 9 });
    }
    const hasRoom = ({ x }: Point): boolean => !!view && (x === 0.5 ? view.width : view.height) >= SHORTEST_WITH_HANDLE;
    const handles = isFixedInSize(subject) ? [] : [...EDGES.filter(hasRoom), ...CORNERS];
    for (const handle of handles) painter.square(pointOn(frame, handle), frame.matrix);
    if (drag) painter.badge(drag.kind === 'resize' ? sizeText(frame) : angleText(subject, frame), frame);
  }

  /** @internal */
  _handleAt(point: Point, reach: number): Handle | null {
    const subject = this.#currentSubject();
    if (!subject) return null;
    const toView = subject.root.transformTo(this);
    const line = loneLine(subject);
    if (line) {
      const gaps = lineEnds(line, subject.root).map((end) => distance(transformPoint(toView, end), point));
      const end = gaps[0] < gaps[1] ? 0 : 1;
      const start = (press: Point): Gesture => lineEndGesture(line, end, subject.root, press, this.snapper);
      return gaps[end] <= reach ? { cursor: 'crosshair', label: 'Resize', start } : null;
    }

    const view = viewOf(subject.frame, toView);
    const intoView = view && invert(view.toView);
    if (!intoView) return null;
    const local = transformPoint(intoView, point);
    const toRotateHandle = distance(local, at(view.width / 2, -ROTATE_HANDLE_OFFSET));
    if (toRotateHandle <= reach && local.y < -ROTATE_HANDLE_OFFSET / 2 && hasRotateHandle(subject)) {
      return { cursor: 'grab', label: 'Rotate', start: (press) => this.#rotate(subject, press) };
    }
    const handle = resizeHandleAt(local, view, reach);
    if (!handle || isFixedInSize(subject)) return null;
    const outward = vectorBetween(transformPoint(view.toView, at(0.5, 0.5)), transformPoint(view.toView, handle));
    const cursor = RESIZE_CURSORS[(Math.round(directionOf(outward) / 45) + 4) % 4];
    return { cursor, label: 'Resize', start: (press) => this.#resize(subject, handle, press) };
  }

  #currentSubject(): Subject | null {
    if (this.#subject !== undefined) return this.#subject;
    const { selection } = this;
    if (!selection?.root.surface) return null;
    const elements = editable(selection.items);
    const frame = frameOf(withoutConnectors(elements), selection.root);
    return (this.#subject = frame && { elements, root: selection.root, frame });
  }

  #resize(subject: Subject, handle: Point, press: Point): Gesture {
    this.#drag = { kind: 'resize' };
    return this.#withFeedback(startResize(subject, handle, press, this.snapper));
  }

  #rotate(subject: Subject, press: Point): Gesture {
    return this.#withFeedback(rotateGesture(subject, press, (frame) => (this.#drag = { kind: 'rotate', frame })));
  }

  #withFeedback(gesture: Gesture): Gesture {
    const close = (): void => {
      gesture.close?.();
      this.#drag = null;
      this._refresh();
    };
    return { ...gesture, close };
  }
}

/** A frame as it is on screen: its size in pixels, and the matrix from pixels counted along its sides. */
interface View {
  readonly width: number;
  readonly height: number;
  readonly toView: Matrix;
}

/** How a frame is on screen, or `null` if it is scaled to nothing. */
export function viewOf(frame: SelectionFrame, rootToView: Matrix): View | null {
  const m = multiply(rootToView, frame.matrix);
  const [across, down] = [Math.hypot(m.a, m.b), Math.hypot(m.c, m.d)];
  if (across === 0 || down === 0) return null;
  const { x: e, y: f } = transformPoint(m, frame.box);
  const toView = { a: m.a / across, b: m.b / across, c: m.c / down, d: m.d / down, e, f };
  return { width: frame.box.width * across, height: frame.box.height * down, toView };
}

/** The whole of an edge takes a press too. Handles reach less far inwards, so that a small element can be moved. */
export function resizeHandleAt(point: Point, { width, height }: View, reach: number): Point | null {
  function sideAt(position: number, length: number, outward: number): number | null {
    const inward = Math.min(outward, length / 4);
    if (position < -outward || position > length + outward) return null;
    if (position <= inward && length > 0) return 0;
    return position >= length - inward && length > 0 ? 1 : 0.5;
  }
  const isAtMiddle = Math.abs(point.x - width / 2) <= reach || Math.abs(point.y - height / 2) <= reach;
  for (const outward of [reach, reach / 2]) {
    const [x, y] = [sideAt(point.x, width, outward), sideAt(point.y, height, outward)];
    if (x === null || y === null || (x === 0.5 && y === 0.5)) return null;
    if ((x !== 0.5 && y !== 0.5) || isAtMiddle || outward < reach) return at(x, y);
  }
  return null;
}

/** A line by itself has a handle at each end, as a horizontal one has no box to stretch. */
function loneLine({ elements }: Subject): Line | null {
  return elements.length === 1 && elements[0] instanceof Line ? elements[0] : null;
}

/** In a stack or a grid, the rotation handle would lie on a neighbour and take its clicks. */
function hasRotateHandle({ elements }: Subject): boolean {
  return elements.some(({ parent }) => placesFreely(parent));
}

function isFixedInSize({ elements }: Subject): boolean {
  const [{ minWidth, maxWidth, minHeight, maxHeight }] = elements;
  const isCollapsed = elements[0] instanceof Frame && elements[0].isCollapsed;
  return elements.length === 1 && (isCollapsed || (minWidth >= maxWidth && minHeight >= maxHeight));
}

function sizeText({ box }: SelectionFrame): string {
  return `${Number(box.width.toFixed(1))} × ${Number(box.height.toFixed(1))}`;
}

function angleText({ elements }: Subject, frame: SelectionFrame): string {
  const degrees = elements.length === 1 ? elements[0].rotation : normalizeAngle(angleOf(frame.matrix));
  return `${Number(degrees.toFixed(1))}°`;
}
