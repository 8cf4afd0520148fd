import type { DragSession } from '../../../input/drag-arbiter.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { geometryOf } from '../../../scene/drawing/path-data.js';
import { IDENTITY, invert, translation } from '../../../scene/geometry/matrix.js';
import { distance } from '../../../scene/geometry/primitives.js';
import { checkFunction, checkString } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Path } from '../../elements/shapes/path.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { Indicators } from '../indicators/indicators.js';
import { MIDDLE, pointAt, roundOffPoint, updateLayout } from '../model/boxes.js';
import { checkToolKeys, type Tool, type ToolContext, type ToolSession } from '../tools/tool.js';
import { alongAngle, holdsMod, runGesture } from '../transform/gesture.js';
import { smoothAnchor } from './contour-edits.js';
import { corner, formatContours, transformContours, type Anchor, type Contour } from './contours.js';
import { DRAWING_COLOR, createPath, moveIntoPanel } from './drawn-path.js';
import { readContours, writeContours } from './shape-contours.js';

/** What a Bézier pen is called, and what it makes. */
export interface BezierToolOptions {
  /** What `designer.tool` knows it by. The default is `'bezier'`. */
  readonly name?: string;
  /** The gesture or gestures that choose it. The default is `'Shift+P'`. */
  readonly keys?: string | readonly string[];
  /** Makes each path, with its stroke and fill. */
  readonly create?: () => Path;
}

/** How far from an end of the path a press still hits it, in screen pixels. */
const REACH = { mouse: 8, pen: 10, touch: 20 } as const;

/** The pen of vector editors: a click adds a corner to a path, and a drag adds a smooth point and pulls its handles. */
export function bezierTool(options: BezierToolOptions = {}): Tool {
  validateOptions('bezierTool', options, { name: checkString, keys: checkToolKeys, create: checkFunction });
  const { name = 'bezier', keys = 'Shift+P' } = options;
  const { create = () => new Path({ stroke: DRAWING_COLOR, strokeWidth: 2, lineCap: 'round', lineJoin: 'round' }) } =
    options;
  return { name, keys, cursor: 'crosshair', start: (context) => new BezierSession(context, create) };
}

/** The path is in the document from its second point on, and each later point is a step of the history. */
class BezierSession implements ToolSession {
  readonly #context: ToolContext;
  readonly #create: () => Path;
  readonly #indicators: Indicators;
  /** In the canvas's coordinates, with any that have been undone. */
  #placed: readonly Anchor[] = [];
  #path: Path | null = null;
  /** The contour as it would be if the pointer were clicked or released now. */
  #preview: Contour | null = null;

  constructor(context: ToolContext, create: () => Path) {
    this.#context = context;
    this.#create = create;
    this.#indicators = new Indicators(context.canvas, (painter) => this.#paint(painter));
    context.overlay.children.add(this.#indicators);
  }

  hover(event: PointerInputEvent | null): void {
    this.#show(event && this.#anchors.length > 0 ? this.#extendedBy(event) : null);
  }

  click(event: PointerInputEvent): void {
    const contour = this.#extendedBy(event);
    if (contour) this.#commit(contour);
    // If the tool ended on the second click of two, the select tool would get the double click.
    else if (event.clickCount !== 2) this.#finish();
  }

  dblclick(): void {
    this.#finish();
  }

  drag(press: PointerInputEvent): DragSession {
    const base = this.#extendedBy(press) ?? { anchors: this.#anchors, isClosed: false };
    const isNew = base.anchors.length > this.#anchors.length;
    const index = base.isClosed ? 0 : base.anchors.length - 1;
    const held = base.anchors[index];
    let contour = base;
    return runGesture({ root: this.#context.canvas, history: null }, 'Draw', () => ({
      cursor: 'crosshair',
      move: (point, { shiftKey, altKey }) => {
        const pulled = smoothAnchor(held.point, shiftKey ? alongAngle(held.point, point, 15) : point);
        // A point that is there already keeps the curve that it has, and gains a handle on its free side.
        const side = base.isClosed ? 'before' : 'after';
        const anchor = isNew && !altKey ? pulled : { ...held, [side]: pulled[side] };
        contour = { ...base, anchors: base.anchors.map((one, i) => (i === index ? anchor : one)) };
        this.#show(contour);
      },
      end: () => this.#commit(contour),
      close: () => this.#show(null),
    }));
  }

  /** With no points, it puts down a curve, which the keyboard can then edit. */
  enter(): void {
    if (this.#anchors.length === 0) {
      const { x, y } = pointAt(this.#context.viewer.visibleRect, MIDDLE);
      const anchors = [-50, 50].map((by) => smoothAnchor({ x: x + by, y }, { x: x + by + 40, y: y - 60 }));
      this.#commit({ anchors, isClosed: false });
    }
    this.#finish();
  }

  stop(): void {
    this.#indicators.remove();
    if (this.#livePath) this.#context.selection.set([this.#livePath]);
  }

  get #livePath(): Path | null {
    return this.#context.canvas.contains(this.#path) ? this.#path : null;
  }

  /** The points that are in the document, which an undo or a redo changes. */
  get #anchors(): readonly Anchor[] {
    if (!this.#path) return this.#placed;
    return this.#placed.slice(0, this.#livePath ? (readContours(this.#livePath)[0]?.anchors.length ?? 0) : 0);
  }

  /** The contour with a corner at the pointer, or closed if that is on its first point. On its last, `null`. */
  #extendedBy(event: PointerInputEvent): Contour | null {
    const { canvas, viewer, snapper } = this.#context;
    const [anchors, free] = [this.#anchors, event.getPosition(canvas)];
    const last = anchors.at(-1);
    const isOn = ({ point }: Anchor): boolean => distance(point, free) * viewer.zoom <= REACH[event.pointerType];
    if (last && isOn(last)) return null;
    if (anchors.length > 1 && isOn(anchors[0])) return { anchors, isClosed: true };
    const snap = snapper.begin(this.#livePath ? [this.#livePath] : []);
    const snapped = snap.point(free, holdsMod(event) ? {} : undefined);
    snap.end();
    const point = last && event.shiftKey ? alongAngle(last.point, free, 15) : snapped;
    if (last && distance(point, last.point) === 0) return null;
    return { anchors: [...anchors, corner(point)], isClosed: false };
  }

  #commit(contour: Contour): void {
    const { history, selection } = this.#context;
    selection.clear();
    if (contour.anchors.length > 1) history.transact('Draw', () => this.#write(contour));
    else this.#path = null;
    this.#placed = contour.anchors;
    this.#show(null);
    if (contour.isClosed) this.#finish();
  }

  #write(contour: Contour): void {
    const { canvas } = this.#context;
    let path = this.#livePath;
    if (path) {
      updateLayout(canvas);
      const toPath = invert(transformToAncestor(path, canvas)) ?? IDENTITY;
      return writeContours(path, transformContours([contour], toPath), canvas);
    }
    const start = roundOffPoint(contour.anchors[0].point);
    const data = formatContours(transformContours([contour], translation(-start.x, -start.y)));
    path = this.#path = createPath('bezierTool', this.#create).set({ ...start, data });
    canvas.children.add(path);
    moveIntoPanel(path, start, this.#context);
  }

  #finish(): void {
    this.#context.tool = 'select';
  }

  #show(preview: Contour | null): void {
    this.#preview = preview;
    this.#indicators.invalidateDrawing();
  }

  #paint(painter: IndicatorPainter): void {
    const contour = this.#preview ?? { anchors: this.#anchors, isClosed: false };
    const { anchors, isClosed } = contour;
    if (anchors.length === 0) return;
    painter.path(geometryOf(formatContours([contour])), IDENTITY, { stroke: painter.colors.accent });
    for (const { point, before, after } of isClosed ? [anchors[0], anchors.at(-1)!] : anchors.slice(-2)) {
      for (const handle of [before, after]) {
        if (!handle) continue;
        painter.line(point, handle);
        painter.dot(handle, { size: 7 });
      }
    }
    for (const { point } of anchors) painter.square(point, IDENTITY);
    painter.dot(anchors.at(isClosed ? 0 : -1)!.point, { size: 11, isSolid: true });
  }
}
