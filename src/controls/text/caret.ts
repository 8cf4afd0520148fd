import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { distance } from '../../../scene/geometry/primitives.js';

const BLINK = 530;
/** After this many changes the caret stays visible, so that a box left alone asks for no more frames. It is even. */
const MOST_BLINKS = 20;

/** A blinking line at the element's left edge, one surface pixel wide at any zoom. */
export class Caret extends UIElement {
  #cancel: (() => void) | undefined;
  #isLit = false;
  #thickness = 1;

  constructor() {
    super({ hitTestVisible: false });
    this.on('unloaded', () => this.restart(false));
  }

  /** Shows the caret and restarts its blinking, or hides it. */
  restart(isShown: boolean): void {
    this.#cancel?.();
    this.#show(isShown, isShown && !this.surface?.prefersReducedMotion ? MOST_BLINKS : 0);
  }

  /** Keeps its thickness on screen after a change of zoom. */
  followScale(): void {
    const scale = distance(this.toSurface({ x: 0, y: 0 }), this.toSurface({ x: 1, y: 0 }));
    if (!(scale > 0) || Math.abs(this.#thickness * scale - 1) < 0.01) return;
    this.#thickness = 1 / scale;
    this.invalidateDrawing();
  }

  protected override draw(ctx: DrawingContext): void {
    if (!this.#isLit) return;
    ctx.box({ x: 0, y: 0, width: this.#thickness, height: this.actualHeight }, { fill: this.foreground });
  }

  #show(isLit: boolean, blinksLeft: number): void {
    if (isLit !== this.#isLit) this.invalidateDrawing();
    this.#isLit = isLit;
    this.#cancel = blinksLeft > 0 ? this.surface?.delay(BLINK, () => this.#show(!isLit, blinksLeft - 1)) : undefined;
  }
}
