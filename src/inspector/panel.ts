import { clamp } from '../../scene/geometry/primitives.js';
import { add, addSvg, isolate } from './nodes.js';
import { PANEL_STYLE } from './style-sheets.js';

const GAP = 12;
const WIDTH = 320;
const LEAST_HEIGHT = 600;
const MOST_HEIGHT = 680;
/** In a window narrower than this, the panel takes the bottom half. */
const NARROW = 560;

/** The inspector's frame: a header of buttons above its views. It fills a container, or else floats over the page. */
export class Panel {
  readonly host: HTMLElement;
  readonly body: HTMLElement;
  readonly #header: HTMLElement;

  constructor(canvas: HTMLCanvasElement, container: HTMLElement | undefined) {
    // Whatever is outside an open modal dialog is inert.
    this.host = add(container ?? canvas.closest('dialog') ?? canvas.ownerDocument.body, 'div');
    this.host.dataset.scenewright = 'inspector';
    this.body = Object.assign(add(isolate(this.host, PANEL_STYLE), 'aside'), { ariaLabel: 'Scenewright inspector' });
    this.#header = add(this.body, 'header');
    add(this.#header, 'strong', '', 'Inspector');
    if (!container) this.#float(canvas.getBoundingClientRect());
  }

  /** Adds a button to the header. Its icon is path data in a box of 16 by 16. */
  button(label: string, icon: string, onClick: () => void): HTMLButtonElement {
    const button = Object.assign(add(this.#header, 'button'), { type: 'button', title: label, ariaLabel: label });
    addSvg(addSvg(button, 'svg', { viewBox: '0 0 16 16' }), 'path', { d: icon });
    button.addEventListener('click', onClick);
    return button;
  }

  #float(surface: DOMRect): void {
    const { style } = this.host;
    const { innerWidth, innerHeight } = this.host.ownerDocument.defaultView ?? window;
    const isNarrow = innerWidth < NARROW;
    const width = isNarrow ? innerWidth - 2 * GAP : WIDTH;
    const wanted = isNarrow ? innerHeight / 2 : clamp(surface.height - 2 * GAP, LEAST_HEIGHT, MOST_HEIGHT);
    const height = Math.min(wanted, innerHeight - 2 * GAP);
    this.host.toggleAttribute('data-floating', true);
    style.width = `${width}px`;
    style.height = `${height}px`;

    // The browser keeps it inside the window, however that is resized.
    const moveTo = (x: number, y: number): void => {
      style.left = `clamp(0px, ${Math.round(x)}px, 100% - ${width}px)`;
      style.top = `clamp(0px, ${Math.round(y)}px, 100% - ${height}px)`;
    };
    if (isNarrow) moveTo(GAP, innerHeight - height - GAP);
    else if (surface.right + width + 2 * GAP <= innerWidth) moveTo(surface.right + GAP, surface.top + GAP);
    else moveTo(surface.right - width - GAP, surface.top + GAP);

    const header = this.#header;
    let grip = { x: 0, y: 0 };
    header.addEventListener('pointerdown', ({ target, pointerId, clientX, clientY }) => {
      if ((target as Element).closest('button')) return;
      grip = { x: clientX - this.host.offsetLeft, y: clientY - this.host.offsetTop };
      header.setPointerCapture(pointerId);
    });
    header.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
      if (header.hasPointerCapture(pointerId)) moveTo(clientX - grip.x, clientY - grip.y);
    });
  }
}
