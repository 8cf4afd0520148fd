import { bidForDrag } from '../../../input/drag-arbiter.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { isWithin } from '../model/boxes.js';
import type { Tool, ToolContext, ToolSession } from './tool.js';

/**
 * The overlay of a designer. It blocks pointer events from the elements beneath, and passes them to the current tool.
 */
export class ToolDriver extends UIElement {
  #session: ToolSession = {};
  /** Whether the last press reached the tool, as one on a handle does not. */
  #isPressed = false;

  constructor() {
    super();
    const main = { button: 0 };
    this.on('pointerdown', () => (this.#isPressed = false), { ...main, tunnel: true });
    this.on('pointerdown', (event) => this.#onPress(event), main);
    this.on('click', (event) => this.#isPressed && this.#session.click?.(event));
    this.on('dblclick', (event) => this.#isOurs(event) && this.#session.dblclick?.(event));
    this.on('pointermove', (event) => {
      if (event.buttons === 0) this.#session.hover?.(event.target === this ? event : null);
    });
    this.on('pointerleave', () => this.#session.hover?.(null));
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
    old.stop?.();
    this.visibility = tool ? 'visible' : 'collapsed';
    this.cursor = tool?.cursor ?? null;
    this.#session = tool?.start(context) ?? {};
  }

  protected override hitTestOverride(point: Point): boolean {
    return isWithin(point, this.localBounds);
  }

  /** What is in the overlay and can have the focus, such as a text field, keeps its own presses. */
  #isOurs({ target }: PointerInputEvent): boolean {
    for (let step = target as UIElement | null; step && step !== this; step = step.parent) {
      if (step.focusable) return false;
    }
    return true;
  }

  #onPress(press: PointerInputEvent): void {
    if (!this.#isOurs(press)) return;
    const session = this.#session;
    this.#isPressed = true;
    session.press?.(press);
    bidForDrag(this, press, { start: () => (session === this.#session && session.drag?.(press)) || null });
  }
}
