import type { Modifiers } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { distance, roundOff, type Point, type Size } from '../../../scene/geometry/primitives.js';
import { checkFunction, checkString, validate } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { Line } from '../../elements/shapes/line.js';
import { Path } from '../../elements/shapes/path.js';
import { keepInFrames } from '../frames/keep-in-frames.js';
import { MIDDLE, pointAt, rectBetween, roundOffPoint, vectorBetween } from '../model/boxes.js';
import { placesFreely } from '../model/placement.js';
import { DropZones } from '../transform/drop-zones.js';
import { alongAngle, holdsMod, runGesture, type Gesture } from '../transform/gesture.js';
import { checkToolKeys, type Tool, type ToolContext, type ToolSession } from './tool.js';

/** What a tool that draws boxes is called, and what it makes. */
export interface ShapeToolOptions {
  /** What `designer.tool` knows it by. */
  readonly name: string;
  /** The gesture or gestures that choose it, such as `'R'`. */
  readonly keys?: string | readonly string[];
  /** Makes the element. A `width` and a `height` that it has are the size that a click gives it. */
  readonly create: () => UIElement;
}

/** A grey that shows on light and on dark, since a document's colours do not follow the theme. */
const STROKE = { stroke: '#737b8c', strokeWidth: 2, lineCap: 'round', lineJoin: 'round' } as const;
const CLICK_SIZE: Size = { width: 100, height: 100 };

/**
 * A tool that draws an element's box: square with Shift, and from its centre with Alt. A click or Enter puts one down.
 */
export function shapeTool(options: ShapeToolOptions): Tool {
  validateOptions('shapeTool', options, { name: checkString, keys: checkToolKeys, create: checkFunction });
  const { name, keys, create } = options;
  validate('shapeTool', 'name', name, checkString);
  validate('shapeTool', 'create', create, checkFunction);
  return boxTool(name, keys, create);
}

/** `shapeTool`, with a last step for each shape once it is in its panel. */
export function boxTool<Shape extends UIElement>(
  name: string,
  keys: Tool['keys'],
  create: () => Shape,
  finish?: (shape: Shape, root: UIElement) => void,
): Tool {
  return draggedOutTool<UIElement>(name, keys, create, {
    finish,
    span(shape, from, to, { shiftKey, altKey }) {
      let delta = vectorBetween(from, to);
      const side = Math.max(Math.abs(delta.x), Math.abs(delta.y));
      if (shiftKey) delta = { x: delta.x < 0 ? -side : side, y: delta.y < 0 ? -side : side };
      const start = altKey ? { x: from.x - delta.x, y: from.y - delta.y } : from;
      const box = rectBetween(start, { x: from.x + delta.x, y: from.y + delta.y });
      shape.set({
        ...roundOffPoint(box),
        width: Math.max(1, roundOff(box.width)),
        height: Math.max(1, roundOff(box.height)),
      });
    },
    sizeOf: ({ width, height }) => ({
      width: width === 'auto' ? CLICK_SIZE.width : width,
      height: height === 'auto' ? CLICK_SIZE.height : height,
    }),
  });
}

/** What the line tool makes. */
export interface LineToolOptions {
  /** Makes a line of no length, in your style. */
  readonly create?: () => Line;
}

/** The tool `'line'`, which draws a straight line, at a multiple of 15° with Shift. */
export function lineTool(options: LineToolOptions = {}): Tool {
  validateOptions('lineTool', options, { create: checkFunction });
  return draggedOutTool('line', 'L', options.create ?? (() => new Line(STROKE)), {
    span(line, from, to, { shiftKey }) {
      const { x, y } = roundOffPoint(vectorBetween(from, shiftKey ? alongAngle(from, to, 15) : to));
      line.set({ ...roundOffPoint(from), x2: x, y2: y });
    },
    sizeOf: () => ({ width: CLICK_SIZE.width, height: 0 }),
  });
}

/** Draws a smooth path where the pointer goes. It stays chosen, since a drawing usually takes several strokes. */
export function freehandTool(): Tool {
  function start({ canvas, viewer, history, selection }: ToolContext): ToolSession {
    function begin(first: Point): Gesture {
      const points = [first];
      const path = new Path({ ...STROKE, ...roundOffPoint(first), data: smoothPath(points) });
      selection.clear();
      canvas.children.add(path);
      return {
        cursor: 'crosshair',
        subjects: () => [path],
        cancel: () => path.remove(),
        move(point) {
          if (distance(point, points.at(-1)!) * viewer.zoom < 2) return;
          points.push(point);
          path.data = smoothPath(points);
        },
      };
    }
    return {
      click: (event) => void history.transact('Draw', () => begin(event.getPosition(canvas))),
      drag: (press) => runGesture({ root: canvas, history }, 'Draw', () => begin(press.getPosition(canvas))),
    };
  }
  return { name: 'freehand', keys: 'P', cursor: 'crosshair', start };
}

interface Spanning<Shape> {
  /** Makes a shape reach from one point of the canvas to another. */
  span(shape: Shape, from: Point, to: Point, keys: Pick<Modifiers, 'shiftKey' | 'altKey'>): void;
  /** Its size when it is placed by a click. */
  sizeOf(shape: Shape): Size;
  finish?(shape: Shape, root: UIElement): void;
}

function draggedOutTool<Shape extends UIElement>(
  name: string,
  keys: Tool['keys'],
  create: () => Shape,
  { span, sizeOf, finish }: Spanning<Shape>,
): Tool {
  function start(context: ToolContext): ToolSession {
    const { canvas, viewer, history, selection, snapper } = context;

    /** A shape that is begun on a canvas inside the canvas belongs to it. */
    function finishShape(shape: Shape, at: Point): void {
      const panel = new DropZones(canvas, context, new Set([shape])).panelAt(at);
      if (panel !== canvas && placesFreely(panel)) shape.reparent(panel);
      keepInFrames([shape]);
      finish?.(shape, canvas);
      selection.set([shape]);
    }

    function placeAt(centre: Point): void {
      history.transact('Draw', () => {
        const shape = create();
        const size = sizeOf(shape);
        const snap = snapper.begin();
        const corner = snap.box({ x: centre.x - size.width / 2, y: centre.y - size.height / 2, ...size });
        snap.end();
        span(shape, corner, pointAt({ ...corner, ...size }, { x: 1, y: 1 }), { shiftKey: false, altKey: false });
        canvas.children.add(shape);
        finishShape(shape, centre);
      });
      context.tool = 'select';
    }

    function dragOut(press: Point, isFree: boolean): Gesture {
      const snap = snapper.begin();
      const from = snap.point(press, isFree ? {} : undefined);
      const shape = create();
      let isDone = false;
      selection.clear();
      canvas.children.add(shape);
      return {
        cursor: 'crosshair',
        subjects: () => [shape],
        cancel: () => shape.remove(),
        move: (point, held) => span(shape, from, snap.point(point, holdsMod(held) ? {} : undefined), held),
        end() {
          finishShape(shape, press);
          isDone = true;
        },
        close() {
          snap.end();
          if (isDone) context.tool = 'select';
        },
      };
    }

    return {
      click: (event) => placeAt(event.getPosition(canvas)),
      enter: () => placeAt(pointAt(viewer.visibleRect, MIDDLE)),
      drag: (press) =>
        runGesture({ root: canvas, history }, 'Draw', () => dragOut(press.getPosition(canvas), holdsMod(press))),
    };
  }
  return { name, keys, cursor: 'crosshair', start };
}

/** Curves from the middle of each step to the middle of the next, counted from the first point. */
function smoothPath(points: readonly Point[]): string {
  const [first] = points;
  const text = ({ x, y }: Point): string => `${Number((x - first.x).toFixed(2))} ${Number((y - first.y).toFixed(2))}`;
  const curves = points.slice(1, -1).map((point, i) => {
    const next = points[i + 2];
    return `Q${text(point)} ${text({ x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 })}`;
  });
  return `M0 0${curves.join('')}L${text(points.at(-1)!)}`;
}
