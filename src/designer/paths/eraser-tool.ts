import type { DragSession } from '../../../input/drag-arbiter.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY } from '../../../scene/geometry/matrix.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { checkFunction, checkPositive, checkString } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { mix } from '../../graph/vectors.js';
import { deleteElements } from '../commands/structure.js';
import { withAlpha, type IndicatorPainter } from '../indicators/indicator-painter.js';
import { Indicators } from '../indicators/indicators.js';
import { editable } from '../model/element-lists.js';
import { isContainer } from '../model/picker.js';
import { checkToolKeys, type Tool, type ToolContext, type ToolSession } from '../tools/tool.js';
import { runGesture } from '../transform/gesture.js';

/** What an eraser is called, and what it erases. */
export interface EraserToolOptions {
  /** What `designer.tool` knows it by. The default is `'eraser'`. */
  readonly name?: string;
  /** The gesture or gestures that choose it. The default is `'E'`. */
  readonly keys?: string | readonly string[];
  /** Its width in screen pixels. The default is 12, and twice that for a finger. */
  readonly size?: number;
  /** Whether an element may be erased. By default all may except containers, such as frames. */
  readonly filter?: (element: UIElement) => boolean;
}

/** How many of the pointer's latest positions its trail shows. */
const TRAIL_LENGTH = 12;

/** A tool that marks the elements that it is dragged over, and deletes them when it is released. */
export function eraserTool(options: EraserToolOptions = {}): Tool {
  const checks = { name: checkString, keys: checkToolKeys, size: checkPositive, filter: checkFunction };
  validateOptions('eraserTool', options, checks);
  const { name = 'eraser', keys = 'E' } = options;
  return { name, keys, cursor: 'crosshair', start: (context) => new EraserSession(context, options) };
}

class EraserSession implements ToolSession {
  readonly #context: ToolContext;
  readonly #options: EraserToolOptions;
  readonly #indicators: Indicators;
  readonly #marked = new Set<UIElement>();
  #trail: Point[] = [];
  #size = 0;

  constructor(context: ToolContext, options: EraserToolOptions) {
    this.#context = context;
    this.#options = options;
    this.#indicators = new Indicators(context.canvas, (painter) => this.#paint(painter));
    context.overlay.children.add(this.#indicators);
  }

  press({ pointerType }: PointerInputEvent): void {
    this.#size = this.#options.size ?? (pointerType === 'touch' ? 24 : 12);
  }

  click(event: PointerInputEvent): void {
    this.#context.selection.clear();
    const top = this.#unmarkedAt(event.getPosition());
    if (top) this.#erase([top]);
  }

  drag(press: PointerInputEvent): DragSession {
    const { canvas, selection } = this.#context;
    selection.clear();
    this.#trail = [press.getPosition(canvas)];
    return runGesture({ root: canvas, history: null }, 'Erase', () => ({
      cursor: 'crosshair',
      move: (point) => this.#sweepTo(point),
      end: () => this.#erase([...this.#marked]),
      close: () => {
        this.#marked.clear();
        this.#trail = [];
        this.#indicators.invalidateDrawing();
      },
    }));
  }

  enter(): void {
    this.#erase(this.#context.selection.items.filter((item) => this.#isErasable(item)));
  }

  stop(): void {
    this.#indicators.remove();
  }

  /** A fast pointer reports points that are far apart, so the way between them is searched too. */
  #sweepTo(point: Point): void {
    const [from, to] = [this.#trail.at(-1)!, point].map((end) => this.#context.canvas.toSurface(end));
    const steps = Math.max(1, Math.ceil(distance(from, to) / Math.max(1, this.#size / 2)));
    for (let step = 0; step <= steps; step++) {
      const at = mix(from, to, step / steps);
      for (let hit = this.#unmarkedAt(at); hit; hit = this.#unmarkedAt(at)) this.#marked.add(hit);
    }
    this.#trail = [...this.#trail.slice(1 - TRAIL_LENGTH), point];
    this.#indicators.invalidateDrawing();
  }

  #unmarkedAt(point: Point): UIElement | null {
    const filter = (element: UIElement): boolean => !this.#marked.has(element) && this.#isErasable(element);
    return this.#context.elementAt(point, { tolerance: this.#size / 2, filter });
  }

  #isErasable(element: UIElement): boolean {
    return this.#options.filter?.(element) ?? !isContainer(element, this.#context);
  }

  #erase(elements: readonly UIElement[]): void {
    const { canvas, history } = this.#context;
    const going = editable(elements.filter((element) => canvas.contains(element)));
    if (going.length > 0) history.transact('Erase', () => deleteElements(going, canvas));
  }

  #paint(painter: IndicatorPainter): void {
    const { canvas, selection } = this.#context;
    const { danger } = painter.colors;
    painter.outlineAll(selection.items);
    for (const element of this.#marked) if (canvas.contains(element)) painter.outline(element, 3, danger);
    if (this.#trail.length < 2) return;
    const style = { stroke: withAlpha(danger, 0.2), strokeWidth: this.#size, lineCap: 'round' } as const;
    painter.path(PathGeometry.fromPoints(this.#trail), IDENTITY, style);
  }
}
