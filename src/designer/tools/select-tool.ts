import type { DragSession } from '../../../input/drag-arbiter.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, transformPoint } from '../../../scene/geometry/matrix.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Group } from '../../elements/group.js';
import { Line } from '../../elements/shapes/line.js';
import { isOnToggle, setCollapsed } from '../frames/collapse-frames.js';
import { isOpenFrame } from '../frames/frame-parts.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { Indicators } from '../indicators/indicators.js';
import { ConnectorHandles } from '../links/connector-handles.js';
import { PortHandles } from '../links/port-handles.js';
import { boxOf, frameOf, isWithin, rectBetween } from '../model/boxes.js';
import { editable, withoutConnectors } from '../model/element-lists.js';
import { Picker } from '../model/picker.js';
import { paintDrop, type Drop } from '../transform/drop-zones.js';
import { holdsMod, runGesture } from '../transform/gesture.js';
import { TransformHandles } from '../transform/transform-handles.js';
import { moveGesture } from './move-gesture.js';
import { editText } from './text-editing.js';
import type { Tool, ToolContext, ToolSession } from './tool.js';

/** How far off an element a press may be, in screen pixels. */
export const TOLERANCE = { mouse: 4, pen: 6, touch: 12 } as const;

/**
 * Selects, moves, resizes and rotates, and pulls wires from ports. A double click or Enter edits an element's text, or
 * else goes inside it.
 */
export function selectTool(): Tool {
  return { name: 'select', keys: 'V', start: (context) => new SelectSession(context) };
}

interface Pressed {
  readonly name: 'pressed';
  readonly hit: UIElement | null;
  readonly wasSelected: boolean;
  readonly point: Point;
  /** What was selected before the press. */
  readonly before: readonly UIElement[];
}

type State =
  | { readonly name: 'idle' }
  | Pressed
  | { readonly name: 'moving'; readonly drop: Drop | null }
  | { readonly name: 'marquee'; readonly rect: Rect };

const IDLE: State = { name: 'idle' };

class SelectSession implements ToolSession {
  readonly #context: ToolContext;
  readonly #picker: Picker;
  readonly #indicators: Indicators;
  readonly #handles: readonly UIElement[];
  readonly #stops: readonly (() => void)[];
  #state = IDLE;
  #hovered: UIElement | null = null;

  constructor(context: ToolContext) {
    const { canvas, overlay, selection, history, snapper } = context;
    this.#context = context;
    this.#picker = new Picker(selection, context);
    this.#indicators = new Indicators(canvas, (painter) => this.#paint(painter));
    // The first to be added is the first to be offered a press.
    this.#handles = [
      new PortHandles(context),
      new TransformHandles({ selection, history, snapper }),
      new ConnectorHandles(context),
    ];
    overlay.children.add(this.#indicators, ...this.#handles);
    this.#stops = [
      selection.on('change', () => this.#indicators.invalidateDrawing()),
      overlay.on('contextmenu', (event) => event.target === overlay && this.#selectForMenu(event)),
    ];
  }

  hover(event: PointerInputEvent | null): void {
    const hovered = event && this.#elementUnder(event);
    if (hovered === this.#hovered) return;
    this.#hovered = hovered;
    this.#indicators.invalidateDrawing();
  }

  press(event: PointerInputEvent): void {
    const { canvas, selection } = this.#context;
    const hit = this.#elementUnder(event);
    const wasSelected = hit !== null && selection.has(hit);
    const state: Pressed = {
      name: 'pressed',
      hit,
      wasSelected,
      point: event.getPosition(canvas),
      before: selection.items,
    };
    // A finger may be the first of a pinch, so it selects nothing until it clicks or drags.
    if (event.pointerType !== 'touch') this.#selectPressed(state, event);
    this.#enter(state);
  }

  click(event: PointerInputEvent): void {
    const state = this.#state;
    if (state.name !== 'pressed') return;
    const { canvas, selection } = this.#context;
    const hit = canvas.contains(state.hit) ? state.hit : null;
    if (isOnToggle(hit, event)) setCollapsed([hit], !hit.isCollapsed, this.#context);
    else if (!event.shiftKey) selection.set(hit ? [hit] : []);
    else if (hit && selection.has(hit) === state.wasSelected) selection.toggle(hit);
    this.#enter(IDLE);
  }

  dblclick(event: PointerInputEvent): void {
    const hit = this.#elementUnder(event);
    this.hover(null);
    if (!hit || event.shiftKey || isOnToggle(hit, event) || editText(hit, this.#context)) return;
    const deepest = this.#elementUnder(event, true);
    const inner = deepest && [deepest, ...deepest.ancestors()].find(({ parent }) => parent === hit);
    if (inner) this.#context.selection.set([inner]);
  }

  drag(press: PointerInputEvent): DragSession | null {
    const state = this.#state;
    if (state.name !== 'pressed' || (state.hit && !this.#context.canvas.contains(state.hit))) return null;
    if (press.pointerType === 'touch') this.#selectPressed(state, press);
    this.#hovered = null;
    const isMove = state.hit !== null || (!press.shiftKey && this.#isInFrame(press));
    return isMove ? this.#move(state.point, press.altKey) : this.#marquee(state, press.shiftKey);
  }

  enter(): void {
    const { canvas, selection } = this.#context;
    const [first] = selection.items;
    const [inner] = this.#picker.inside(first ?? canvas);
    if (first && !(inner && isOpenFrame(first)) && editText(first, this.#context)) return;
    if (!inner) return;
    selection.set([inner]);
    inner.bringIntoView();
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    for (const part of [this.#indicators, ...this.#handles]) part.remove();
  }

  #selectPressed({ hit }: Pressed, press: PointerInputEvent): void {
    const { selection } = this.#context;
    // What is selected stays so until the click, since a drag from here moves it all.
    const isHeld = this.#isOnSelection(hit, press);
    if (hit && press.shiftKey && !selection.has(hit)) selection.toggle(hit);
    else if (!isHeld && !press.shiftKey) selection.set(hit ? [hit] : []);
  }

  #enter(state: State): void {
    this.#state = state;
    const isDragging = state.name === 'moving' || state.name === 'marquee';
    for (const handles of this.#handles) handles.visibility = isDragging ? 'hidden' : 'visible';
    this.#indicators.invalidateDrawing();
  }

  #move(press: Point, copies: boolean): DragSession {
    const { canvas, history } = this.#context;
    return runGesture({ root: canvas, history }, copies ? 'Duplicate' : 'Move', () => {
      const gesture = moveGesture(this.#context, press, copies, (drop) => this.#enter({ name: 'moving', drop }));
      const close = (): void => {
        gesture.close?.();
        this.#enter(IDLE);
      };
      return { ...gesture, close, cursor: copies ? 'copy' : 'default' };
    });
  }

  #marquee({ point: corner, before }: Pressed, adds: boolean): DragSession {
    const { canvas, selection } = this.#context;
    const surviving = (): UIElement[] => before.filter((item) => canvas.contains(item));
    return runGesture({ root: canvas, history: null }, 'Select', () => ({
      cursor: 'default',
      move: (point) => {
        const rect = rectBetween(corner, point);
        const hits = this.#picker.within(Bounds.of(rect).transform(transformToAncestor(canvas)).toRect());
        selection.set(adds ? [...surviving(), ...hits] : hits);
        this.#enter({ name: 'marquee', rect });
      },
      cancel: () => selection.set(surviving()),
      close: () => this.#enter(IDLE),
    }));
  }

  /** A menu's commands act on the selection, which must be what the menu was opened on. */
  #selectForMenu(event: PointerInputEvent): void {
    const hit = this.#elementUnder(event);
    if (!this.#isOnSelection(hit, event)) this.#context.selection.set(hit ? [hit] : []);
  }

  #isOnSelection(hit: UIElement | null, event: PointerInputEvent): boolean {
    const { selection } = this.#context;
    return hit ? [hit, ...hit.ancestors()].some((step) => selection.has(step)) : this.#isInFrame(event);
  }

  #elementUnder(event: PointerInputEvent, deep = holdsMod(event)): UIElement | null {
    return this.#picker.at(event.getPosition(), { tolerance: TOLERANCE[event.pointerType], deep });
  }

  /** The gaps in a selection's box can be dragged too. A line by itself shows no box. */
  #isInFrame(event: PointerInputEvent): boolean {
    const { canvas, selection } = this.#context;
    const shapes = withoutConnectors(editable(selection.items));
    const frame = shapes.length === 1 && shapes[0] instanceof Line ? null : frameOf(shapes, canvas);
    const intoFrame = frame && invert(frame.matrix);
    return !!intoFrame && isWithin(transformPoint(intoFrame, event.getPosition(canvas)), frame.box);
  }

  #paint(painter: IndicatorPainter): void {
    const { canvas, selection } = this.#context;
    const state = this.#state;
    const scope = selection.items[0]?.parent;
    if (scope instanceof Group) {
      painter.frame({ box: boxOf(scope), matrix: transformToAncestor(scope, canvas) }, { dash: [3, 3] });
    }
    const hovered = this.#hovered;
    if (hovered && canvas.contains(hovered) && !selection.has(hovered)) painter.outline(hovered, 2);
    if (state.name === 'moving' && state.drop) paintDrop(painter, state.drop, canvas);
    if (state.name !== 'marquee') return;
    painter.outlineAll(selection.items);
    painter.frame({ box: state.rect, matrix: IDENTITY }, { fill: painter.colors.highlight });
  }
}
