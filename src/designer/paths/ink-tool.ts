import type { DragSession } from '../../../input/drag-arbiter.js';
import type { PointerInputEvent, StrokePoint } from '../../../input/pointer-events.js';
import { distance } from '../../../scene/geometry/primitives.js';
import { between, checkFunction, checkPositive, checkString, validate } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { Path } from '../../elements/shapes/path.js';
import { roundOffPoint } from '../model/boxes.js';
import { checkToolKeys, type Tool, type ToolContext, type ToolSession } from '../tools/tool.js';
import { runGesture, type Gesture } from '../transform/gesture.js';
import { DRAWING_COLOR, createPath, moveIntoPanel } from './drawn-path.js';
import { inkOutline } from './ink-outline.js';

/** What an ink tool is called, and how its strokes look. */
export interface InkToolOptions {
  /** What `designer.tool` knows it by. The default is `'ink'`. */
  readonly name?: string;
  /** The gesture or gestures that choose it. The default is `'D'`. */
  readonly keys?: string | readonly string[];
  /** The width at half pressure, in the canvas's units, or a function that gives it for each stroke. The default is 4. */
  readonly size?: number | (() => number);
  /** How much pressure changes the width, from 0 to 1. The default is 0.6. */
  readonly thinning?: number;
  /** How much of the hand's shake is taken out, from 0 to 1. The default is 0.5. */
  readonly smoothing?: number;
  /** Makes the path for each stroke. Its `fill` is the ink's colour. */
  readonly create?: () => Path;
}

/** Reports closer together than this, in screen pixels, add only noise. */
const LEAST_STEP = 1;

/** A tool that draws smooth ink, whose width follows a pen's pressure, or the speed of a mouse or a finger. */
export function inkTool(options: InkToolOptions = {}): Tool {
  validateOptions('inkTool', options, {
    name: checkString,
    keys: checkToolKeys,
    size: (value) => (typeof value === 'function' ? undefined : checkPositive(value)),
    thinning: between(0, 1),
    smoothing: between(0, 1),
    create: checkFunction,
  });
  const { name = 'ink', keys = 'D', size = 4, thinning = 0.6, smoothing = 0.5 } = options;
  const { create = () => new Path({ fill: DRAWING_COLOR }) } = options;

  function start(context: ToolContext): ToolSession {
    const { canvas, viewer, history, selection } = context;
    /** A click's own event has no pressure, since the pen has been lifted. */
    let first: StrokePoint;

    /** Draws the points, and again as more are added to the list. */
    function begin(points: readonly StrokePoint[], { pointerType }: PointerInputEvent): Gesture {
      const width = typeof size === 'function' ? size() : size;
      validate('inkTool', 'size', width, checkPositive);
      const style = { size: width, thinning, smoothing, hasPressure: pointerType === 'pen', zoom: viewer.zoom };
      const path = createPath('inkTool', create);
      path.set({ ...roundOffPoint(points[0]), data: inkOutline(points, style), snapToPixels: false });
      selection.clear();
      canvas.children.add(path);
      return {
        cursor: 'crosshair',
        subjects: () => [path],
        move: () => void (path.data = inkOutline(points, style)),
        end: () => moveIntoPanel(path, points[0], context),
        cancel: () => path.remove(),
      };
    }

    function drag(press: PointerInputEvent): DragSession {
      const points = [first];
      const session = runGesture({ root: canvas, history }, 'Draw', () => begin(points, press));
      function move(event: PointerInputEvent): void {
        for (const point of event.getCoalescedPoints(canvas)) {
          if (distance(point, points.at(-1)!) * viewer.zoom >= LEAST_STEP) points.push(point);
        }
        session.move(event);
      }
      // The page must not slide away under a hand that writes near its edge.
      return { ...session, move, scrollsItself: true };
    }

    return {
      dragThreshold: LEAST_STEP,
      press(event) {
        first = { ...event.getPosition(canvas), pressure: event.pressure, timeStamp: event.timeStamp };
      },
      click: (event) => void history.transact('Draw', () => begin([first], event).end?.()),
      drag,
    };
  }
  return { name, keys, cursor: 'crosshair', start };
}
