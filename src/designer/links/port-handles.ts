import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { isLookingBeneath } from '../model/hits-beneath.js';
import type { ToolContext } from '../tools/tool.js';
import { Grips, type Handle } from '../transform/grips.js';
import { boxOfPin, pinAt } from './pins.js';
import { pullGesture, wireToPickUp } from './wire-gesture.js';

/** A press this near a port is on it, in screen pixels, however far a finger's press reaches for other handles. */
const MOST_REACH = 14;

/** Makes a handle of each port that is an element, from which a drag pulls a wire. */
export class PortHandles extends Grips {
  readonly #context: ToolContext;
  #hovered: UIElement | null = null;

  constructor(context: ToolContext) {
    super();
    this.#context = context;
    // Ports lie on the sides of a node, and so on the handles that resize it.
    this.set({ selection: context.selection, history: context.history, zIndex: 1 });
    this.on('pointermove', (event) =>
      this.#hover(event.buttons === 0 ? pinAt(context.canvas, event.getPosition(), MOST_REACH) : null),
    );
    this.on('pointerleave', () => this.#hover(null));
  }

  /** @internal */
  _paint(painter: IndicatorPainter): void {
    const { canvas } = this.#context;
    if (this.#hovered && canvas.contains(this.#hovered)) painter.ring(boxOfPin(this.#hovered, canvas));
  }

  /** @internal */
  _handleAt(point: Point, reach: number): Handle | null {
    const context = this.#context;
    const pin = !isLookingBeneath() && pinAt(context.canvas, this.toSurface(point), Math.min(reach, MOST_REACH));
    if (!pin) return null;
    const label = wireToPickUp(context, pin) ? 'Reconnect' : 'Connect';
    return { cursor: 'crosshair', label, start: () => pullGesture(context, pin) };
  }

  #hover(pin: UIElement | null): void {
    if (pin === this.#hovered) return;
    this.#hovered = pin;
    this._refresh();
  }
}
