import type { DragSession } from '../../../input/drag-arbiter.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, transformPoint } from '../../../scene/geometry/matrix.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import type { Designer } from '../designer.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { Indicators } from '../indicators/indicators.js';
import { isWithin, rectBetween } from '../model/boxes.js';
import { TOLERANCE } from '../tools/select-tool.js';
import type { ToolSession } from '../tools/tool.js';
import { runGesture, type Gesture } from '../transform/gesture.js';
import { anchorsOf } from './contour-edits.js';
import { PointEditor } from './point-editor.js';
import { markAt, paintMarks, type Mark } from './point-handles.js';
import { pointKeys, removeChosen } from './point-keys.js';
import type { PointShape } from './shape-contours.js';

/** How far from a point a press still hits it, in screen pixels. */
const REACH = { mouse: 8, pen: 10, touch: 22 } as const;

/** The `points` tool while it is chosen. It edits the one selected shape. */
export class PointsSession implements ToolSession {
  readonly #designer: Designer;
  readonly #canEdit: (element: UIElement | null) => element is PointShape;
  readonly #indicators: Indicators;
  readonly #stopFollowing: () => void;
  #stopKeys: (() => void) | undefined;
  #editor: PointEditor | null = null;
  #hovered: Mark | null = null;
  #marquee: Rect | null = null;
  /** What the first click of a double click was on. */
  #clicked: Mark | null = null;

  constructor(designer: Designer, canEdit: (element: UIElement | null) => element is PointShape) {
    this.#designer = designer;
    this.#canEdit = canEdit;
    this.#indicators = new Indicators(designer.canvas, (painter) => this.#paint(painter));
    designer.overlay.children.add(this.#indicators);
    this.#followSelection();
    this.#stopFollowing = designer.selection.on('change', () => {
      this.#followSelection();
      if (!this.#editor) designer.tool = 'select';
    });
  }

  hover(event: PointerInputEvent | null): void {
    const hovered = event && this.#markUnder(event);
    if (hovered || this.#hovered) this.#indicators.invalidateDrawing();
    this.#hovered = hovered;
    this.#designer.overlay.cursor = hovered && (hovered.kind === 'outline' ? 'copy' : 'move');
  }

  click(event: PointerInputEvent): void {
    const [editor, mark] = [this.#editor, this.#markUnder(event)];
    this.hover(null);
    if (event.clickCount === 1) this.#clicked = mark;
    if (!editor || !mark) return this.#pick(event);
    const { chosen } = editor;
    const { id } = mark;
    if (mark.kind === 'handle') editor.choose([id], mark.side);
    else if (mark.kind === 'outline') editor.add(id, mark.t);
    else if (!event.shiftKey) editor.choose([id]);
    else editor.choose(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  }

  dblclick(event: PointerInputEvent): void {
    const [first, second] = [this.#clicked, this.#markUnder(event)];
    this.#clicked = null;
    // A point that the first click added is not deleted by the second.
    if (!first || first.kind !== second?.kind || first.id !== second.id || event.shiftKey) return;
    if (this.#editor && first.kind !== 'outline') removeChosen(this.#editor);
  }

  drag(press: PointerInputEvent): DragSession | null {
    const { canvas, history } = this.#designer;
    const [editor, mark, from] = [this.#editor, this.#markUnder(press), press.getPosition(canvas)];
    this.hover(null);
    if (!editor) return null;
    const run = (label: string, start: () => Gesture): DragSession =>
      runGesture({ root: canvas, history: mark && history }, label, start);
    if (!mark) return run('Select', () => this.#selectWithin(editor, from, press.shiftKey));
    const { id, at } = mark;
    if (mark.kind === 'outline') return run('Add point', () => editor.dragPoints(id, from, mark.t));
    if (mark.kind === 'handle') return run('Move handle', () => editor.dragHandle(id, mark.side, at, from));
    if (press.altKey && editor.hasHandles) return run('Move handle', () => editor.dragHandle(id, null, at, from));
    return run('Move point', () => editor.dragPoints(id, from));
  }

  enter(): void {
    this.#designer.tool = 'select';
  }

  stop(): void {
    this.#stopFollowing();
    this.#stopKeys?.();
    this.#indicators.remove();
  }

  #followSelection(): void {
    const designer = this.#designer;
    const [first = null, second] = designer.selection.items;
    const shape = !second && this.#canEdit(first) ? first : undefined;
    if (shape === this.#editor?.shape) return;
    const redraw = (): void => this.#indicators.invalidateDrawing();
    this.#stopKeys?.();
    this.#editor = shape ? new PointEditor(shape, designer, redraw) : null;
    this.#stopKeys = this.#editor ? designer.attach(pointKeys(this.#editor, designer)) : undefined;
    this.#hovered = this.#clicked = null;
    redraw();
  }

  /** A click away from the marks goes on to another shape, at any depth, or else ends the editing. */
  #pick(event: PointerInputEvent): void {
    const designer = this.#designer;
    const [position, tolerance] = [event.getPosition(), TOLERANCE[event.pointerType]];
    const deepest = designer.elementAt(position, { tolerance, deep: true });
    this.#editor?.choose([]);
    if (this.#canEdit(deepest)) return designer.selection.set([deepest]);
    designer.tool = 'select';
    const hit = designer.elementAt(position, { tolerance });
    designer.selection.set(hit ? [hit] : []);
  }

  #selectWithin(editor: PointEditor, from: Point, adds: boolean): Gesture {
    const toCanvas = transformToAncestor(editor.shape, this.#designer.canvas);
    const points = anchorsOf(editor.contours).map(({ point }) => transformPoint(toCanvas, point));
    const before = editor.chosen;
    return {
      move: (to) => {
        const rect = (this.#marquee = rectBetween(from, to));
        const inside = points.flatMap((point, id) => (isWithin(point, rect) ? id : []));
        editor.choose(adds ? [...new Set([...before, ...inside])] : inside);
      },
      cancel: () => editor.choose(before),
      close: () => {
        this.#marquee = null;
        this.#indicators.invalidateDrawing();
      },
    };
  }

  /** The shape may have been locked or removed since it was selected. */
  get #liveEditor(): PointEditor | null {
    return this.#editor && this.#canEdit(this.#editor.shape) ? this.#editor : null;
  }

  #markUnder(event: PointerInputEvent): Mark | null {
    const [editor, { overlay }] = [this.#liveEditor, this.#designer];
    if (!editor) return null;
    return markAt(editor, editor.shape.transformTo(overlay), event.getPosition(overlay), REACH[event.pointerType]);
  }

  #paint(painter: IndicatorPainter): void {
    const editor = this.#liveEditor;
    if (editor) paintMarks(painter, editor, this.#hovered, this.#designer);
    else painter.outlineAll(this.#designer.selection.items);
    if (this.#marquee) painter.frame({ box: this.#marquee, matrix: IDENTITY }, { fill: painter.colors.highlight });
  }
}
