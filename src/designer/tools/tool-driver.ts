import { bidForDrag, type DragSession } from '../../../input/drag-arbiter.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { isWithin } from '../model/boxes.js';
import { isInteractive } from '../model/element-lists.js';
import { hitsBeneath, isLookingBeneath } from '../model/hits-beneath.js';
import type { Tool, ToolContext, ToolSession } from './tool.js';

/** A press on the overlay. */
interface Press {
  readonly event: PointerInputEvent;
  /** What was selected before it. */
  readonly selected: readonly UIElement[];
  /** Where the press before it was, on the surface. */
  readonly previous: Point | undefined;
  /** `'over'` once it is released or has left, and `'abandoned'` if it may no longer click or drag. */
  state: 'down' | 'over' | 'abandoned';
  /** Whether it reached the tool, as one on a handle does not. */
  isForTool: boolean;
}

/**
 * The overlay of a designer. It blocks pointer events from the elements beneath, and passes them to the current tool.
 * It has a hole wherever an `interactive` element shows. It follows one pointer at a time.
 */
export class ToolDriver extends UIElement {
  #session: ToolSession = {};
  #context: ToolContext | null = null;
  /** The latest press that was not ignored. */
  #press: Press | null = null;

  constructor() {
    super();
    const first = { tunnel: true, handledToo: true };
    this.on('pointerdown', (event) => this.#admit(event), first);
    this.on('pointerdown', (event) => this.#onPress(event), { button: 0 });
    this.on('pointerup', (event) => event.button === 0 && this.#release(event), first);
    this.on('pointercancel', (event) => this.#pressOf(event)?.state === 'down' && this.#abandon(), first);
    this.on('click', (event) => this.#pressOf(event)?.isForTool && this.#session.click?.(event));
    this.on('dblclick', (event) => this.#blockStray(event), first);
    this.on(
      'dblclick',
      (event) => this.#isOurs(event) && this.#isOnOneElement(event) && this.#session.dblclick?.(event),
    );
    this.on('longpress', (event) => this.#blockStray(event), first);
    this.on('contextmenu', (event) => void (event.handled ||= this.#isDragging), first);
    this.on('pointermove', (event) => {
      if (event.buttons === 0 && !this.#isDragging) this.#session.hover?.(event.target === this ? event : null);
    });
    this.on('pointerleave', (event) => {
      this.#release(event);
      this.#session.hover?.(null);
    });
  }

  /** What the current tool does. */
  get session(): ToolSession {
    return this.#session;
  }

  /** Stops the current tool, cancelling its drag, and starts another. With none, the overlay is collapsed. */
  use(tool: Tool | undefined, context: ToolContext): void {
    // Losing its capture is what cancels a drag.
    this.enabled = false;
    this.clearValue('enabled');
    const old = this.#session;
    this.#session = {};
    this.#context = context;
    old.stop?.();
    this.visibility = tool ? 'visible' : 'collapsed';
    this.cursor = tool?.cursor ?? null;
    this.#session = tool?.start(context) ?? {};
  }

  protected override hitTestOverride(point: Point): boolean {
    if (!isWithin(point, this.localBounds)) return false;
    const canvas = this.#context?.canvas;
    if (!canvas || isLookingBeneath() || this.#isDragging) return true;
    const [top] = hitsBeneath(canvas, this.toSurface(point));
    return !(top?.isEnabled && isInteractive(top, canvas));
  }

  /** The tool's drag captures the pointer here, and a handle's in a child. */
  get #captor(): UIElement | undefined {
    const press = this.#press;
    if (press?.state !== 'down') return undefined;
    return [this, ...this.children].find((one) => one.hasPointerCapture(press.event.pointerId));
  }

  get #isDragging(): boolean {
    return this.#captor !== undefined;
  }

  #pressOf({ pointerId }: PointerInputEvent): Press | null {
    return this.#press?.event.pointerId === pointerId && this.#press.state !== 'abandoned' ? this.#press : null;
  }

  /** A pen or a mouse takes over from a finger, and two fingers are a pinch. Any other second pointer is ignored. */
  #admit(event: PointerInputEvent): void {
    if (event.button !== 0) return;
    const held = this.#press?.state === 'down' && !this.#pressOf(event) ? this.#press.event : null;
    if (held?.pointerType === 'touch') this.#abandon(event.pointerType === 'touch');
    if (held && (held.pointerType !== 'touch' || event.pointerType === 'touch')) return void (event.handled = true);
    // A hand that came down before its pen may have begun a pinch.
    if (event.pointerType === 'pen' && this.#press?.state === 'abandoned') {
      this.#context?.viewer.releasePointer(this.#press.event.pointerId);
    }
    const selected = this.#context?.selection.items ?? [];
    this.#press = { event, selected, previous: this.#press?.event.getPosition(), state: 'down', isForTool: false };
  }

  #release(event: PointerInputEvent): void {
    const press = this.#pressOf(event);
    if (press) press.state = 'over';
  }

  /** Takes back all that the press has done. A pinch needs the finger's drag still to be there, and ends it itself. */
  #abandon(isForPinch = false): void {
    const [press, captor] = [this.#press!, this.#captor];
    press.state = 'abandoned';
    if (!isForPinch) captor?.releasePointer(press.event.pointerId);
    this.#restoreSelection(press);
  }

  #restoreSelection(press: Press): void {
    const { canvas, selection } = this.#context!;
    selection.set(press.selected.filter((item) => canvas.contains(item)));
  }

  /** Keeps a pointer that is ignored from opening a menu or an editor. */
  #blockStray(event: PointerInputEvent): void {
    if (event.button === 0 && !this.#pressOf(event) && this.#press) event.handled = true;
  }

  /** The overlay is the target of both clicks, so the surface cannot tell that they were on two neighbours. */
  #isOnOneElement(event: PointerInputEvent): boolean {
    const points = [this.#press?.previous, event.getPosition()];
    const [first, second] = points.map((point) => point && this.#context?.elementAt(point));
    return !first || !second || first === second;
  }

  /** What is in the overlay and can have the focus, such as a text field, keeps its own presses. */
  #isOurs({ target }: PointerInputEvent): boolean {
    for (let step = target as UIElement | null; step && step !== this; step = step.parent) {
      if (step.focusable) return false;
    }
    return true;
  }

  #onPress(event: PointerInputEvent): void {
    const press = this.#pressOf(event);
    if (!press || !this.#isOurs(event)) return;
    const session = this.#session;
    press.isForTool = true;
    session.press?.(event);
    const start = (): DragSession | null => {
      if (session !== this.#session || press !== this.#pressOf(event)) return null;
      // It may have left the overlay on its way to the threshold.
      press.state = 'down';
      const drag = session.drag?.(event);
      return drag ? this.#cancelledByPinch(drag, press) : null;
    };
    bidForDrag(this, event, { start, threshold: session.dragThreshold });
  }

  /** Elsewhere a pinch ends a drag where it stands. Here the finger was only its first half, and must edit nothing. */
  #cancelledByPinch(drag: DragSession, press: Press): DragSession {
    return {
      get cursor() {
        return drag.cursor;
      },
      scrollsItself: drag.scrollsItself,
      move: (event) => drag.move(event),
      cancel: () => drag.cancel?.(),
      end: (event) => {
        if (event.type === 'pointerup' || !drag.cancel) return drag.end?.(event);
        drag.cancel();
        this.#restoreSelection(press);
      },
    };
  }
}
