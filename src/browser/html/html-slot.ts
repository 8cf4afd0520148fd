import { pathToRoot } from '../../../input/dispatch.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { keepsAxisAligned } from '../../../scene/geometry/matrix.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { resolveProperty } from '../../../scene/internals.js';
import { Source, writeSource } from '../../../scene/properties/value-store.js';
import type { Stage } from '../../stage/stage.js';
import { clipPathOf, popupCutOf } from './clip-paths.js';
import { forwardSwipes, forwardWheel } from './scroll-forwarding.js';
import { tabStopsIn } from './tab-stops.js';

/** An element that hosts a DOM element. */
export interface HostElement extends UIElement {
  readonly element: HTMLElement | null;
  readonly sizeToContent: boolean;
}

type Styles = Record<string, string>;

const PLACED = 'position:absolute;margin:0;padding:0;border:0;outline:none;';
/** Sizes that differ by less than this are the same, but for the rounding in CSS layout. */
const TOLERANCE = 0.1;

/**
 * The DOM round one hosted element. Moving a node reloads its iframes, so once it is built only its styles change:
 * `outer` has holes for popups, `clipped` has the scene's clips, and `box` has the host's size and transform.
 */
export class HtmlSlot {
  readonly host: HostElement;

  readonly #outer: HTMLElement;
  readonly #clipped: HTMLElement;
  readonly #box: HTMLElement;
  /** The tab stops before and after the element, which hand the focus back to the scene. */
  readonly #exits: readonly HTMLElement[];
  readonly #resizes: ResizeObserver;
  readonly #mutations: MutationObserver;
  readonly #written = new Map<HTMLElement, Styles>();
  #element: HTMLElement | null = null;
  /** The latest measure: the widest that the element could be, and what it then needed. */
  #availableWidth = Infinity;
  #needed: Size = { width: 0, height: 0 };
  /** The size that the box had when the element was last known to be as measured. */
  #settled: Size | null = null;

  constructor(host: HostElement, parent: HTMLElement, canvas: HTMLCanvasElement, leave: (isBackward: boolean) => void) {
    const { ownerDocument: document } = parent;
    const add = (to: ParentNode, css: string): HTMLElement => {
      const div = to.appendChild(document.createElement('div'));
      div.style.cssText = PLACED + css;
      return div;
    };
    this.host = host;
    this.#outer = add(parent, 'inset:0;opacity:0');
    this.#clipped = add(this.#outer, 'inset:0');
    this.#box = add(
      this.#clipped,
      'left:0;top:0;transform-origin:0 0;display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);place-items:stretch',
    );
    // The page's tab order skips all that is in a shadow host with a negative index, so only the scene's leads here.
    this.#box.tabIndex = -1;
    const shadow = this.#box.attachShadow({ mode: 'open' });
    this.#exits = [true, false].map((isBackward) => {
      const exit = add(shadow, 'left:0;top:0');
      exit.addEventListener('focus', () => leave(isBackward));
      exit.addEventListener('focusin', (event) => event.stopPropagation());
      return exit;
    });
    this.#exits[0].after(document.createElement('slot'));
    forwardWheel(this.#box, canvas);
    forwardSwipes(this.#box, canvas, (press) => this.#withoutFocus(press));

    const view = document.defaultView ?? window;
    this.#resizes = new view.ResizeObserver(() => this.#onResize());
    this.#mutations = new view.MutationObserver(() => this.#showFocusable());
    const attributeFilter = ['tabindex', 'disabled', 'href', 'controls', 'contenteditable'];
    this.#resizes.observe(this.#box);
    this.#mutations.observe(this.#box, { subtree: true, childList: true, attributeFilter });
  }

  /** Takes in the host's element, in place of any other. */
  fill(): void {
    const { element } = this.host;
    if (element === this.#element) return;
    this.#release();
    this.#element = element;
    if (element) moveInto(this.#box, element);
    this.#showFocusable();
    this.host.invalidateMeasure();
  }

  remove(): void {
    this.#resizes.disconnect();
    this.#mutations.disconnect();
    this.#release();
    this.#outer.remove();
  }

  contains(node: Node): boolean {
    return this.#box.contains(node);
  }

  /** The size that the element takes within an available size. */
  measure(available: Size): Size {
    this.#availableWidth = available.width;
    this.#write(this.#box, this.#naturalSize());
    this.#needed = this.#settled = this.#readSize();
    return this.#needed;
  }

  /** Copies the host's transform, clips and state to the DOM. A higher `rank` is nearer the viewer. */
  update(stage: Stage, rank: number): void {
    const { host } = this;
    const path = pathToRoot(host);
    const opacity = host.isVisible ? path.reduce((all, element) => all * element.opacity, 1) : 0;
    // `display: none` would lose scroll positions, and the size of what is measured while hidden.
    this.#write(this.#outer, {
      opacity: `${opacity}`,
      visibility: host.isVisible ? '' : 'hidden',
      'z-index': `${rank}`,
    });
    const isInert = !host.isVisible || !host.isEnabled;
    if (this.#outer.inert !== isInert) this.#outer.inert = isInert;
    if (!host.isVisible) return;

    const m = surfaceMatrix(host);
    // The canvas snaps axis-aligned boxes to its pixels. Off that grid, the browser would blur the element.
    const snap = (at: number): number =>
      keepsAxisAligned(m) ? Math.round(at * stage.pixelRatio) / stage.pixelRatio : at;
    this.#write(this.#outer, { 'clip-path': popupCutOf(host, stage) });
    this.#write(this.#clipped, { 'clip-path': clipPathOf(host, stage) });
    this.#write(this.#box, {
      ...this.#arrangedSize(),
      transform: `matrix(${[m.a, m.b, m.c, m.d, snap(m.e), snap(m.f)].join()})`,
      direction: host.flowDirection,
      'pointer-events': path.every((step) => passesPointer(step, host)) ? 'auto' : 'none',
    });
  }

  /** Focuses the first or last tab stop of the element. Returns whether any took the focus. */
  enter(atEnd: boolean): boolean {
    const stops = this.#element ? tabStopsIn(this.#element) : [];
    return (atEnd ? stops.reverse() : stops).some((stop) => {
      stop.focus({ preventScroll: true });
      return (stop.getRootNode() as Document | ShadowRoot).activeElement === stop;
    });
  }

  setExits(isStartOpen: boolean, isEndOpen: boolean): void {
    this.#exits[0].tabIndex = isStartOpen ? 0 : -1;
    this.#exits[1].tabIndex = isEndOpen ? 0 : -1;
  }

  /** Another host may have taken the element since. */
  #release(): void {
    if (this.#element?.parentNode === this.#box) this.#element.remove();
  }

  /** It is written as a default style, so a `focusable` that the app sets wins. */
  #showFocusable(hasStops = this.#element !== null && tabStopsIn(this.#element).length > 0): void {
    writeSource(this.host, resolveProperty(this.host, 'focusable'), Source.defaultStyle, hasStops);
  }

  /** A press on the host would focus a field in it, and a phone would bring up its keyboard for a mere swipe. */
  #withoutFocus(press: () => void): void {
    this.#showFocusable(this.host.surface?.focused === this.host);
    press();
    this.#showFocusable();
  }

  #naturalSize(): Styles {
    const { width, height } = this.host;
    return {
      width: width === 'auto' ? 'max-content' : `${this.#availableWidth}px`,
      height: height === 'auto' ? 'auto' : `${height}px`,
      'max-width': Number.isFinite(this.#availableWidth) ? `${this.#availableWidth}px` : 'none',
    };
  }

  /** A box that is sized to its content stays free to grow and shrink, which is how a change in that is noticed. */
  #arrangedSize(): Styles {
    const { actualWidth, actualHeight, sizeToContent } = this.host;
    const given = { width: `${actualWidth}px`, height: `${actualHeight}px`, 'max-width': 'none' };
    if (!sizeToContent) return given;
    const natural = this.#naturalSize();
    return Math.abs(actualWidth - this.#needed.width) < TOLERANCE ? natural : { ...given, height: natural.height };
  }

  #onResize(): void {
    if (!this.host.sizeToContent) return;
    const [size, settled] = [this.#readSize(), this.#settled];
    if (settled && Math.abs(size.width - settled.width) + Math.abs(size.height - settled.height) < TOLERANCE) return;
    this.host.invalidateMeasure();
    // The browser is about to show the element at its new size.
    this.host.surface?.flush();
    this.#settled = this.#readSize();
    // That may have resized the box again, which the browser reports as an error if it is still being observed.
    this.#resizes.disconnect();
    this.host.surface?.afterLayout(() => this.#outer.parentNode && this.#resizes.observe(this.#box));
  }

  /** Computed lengths, unlike a bounding rectangle, are fractional and yet untouched by transforms. */
  #readSize(): Size {
    const { width, height } = getComputedStyle(this.#box);
    return { width: parseFloat(width) || 0, height: parseFloat(height) || 0 };
  }

  #write(node: HTMLElement, styles: Styles): void {
    const written = this.#written.get(node) ?? {};
    for (const [name, value] of Object.entries(styles)) {
      if (written[name] !== value) node.style.setProperty(name, value);
    }
    this.#written.set(node, Object.assign(written, styles));
  }
}

/** Where the browser has `moveBefore`, an element that is already in the page keeps its state. */
function moveInto(parent: HTMLElement, element: HTMLElement): void {
  const { moveBefore } = parent as { moveBefore?: (node: Node, before: null) => void };
  const canMove = element.isConnected && parent.isConnected && element.ownerDocument === parent.ownerDocument;
  if (moveBefore && canMove) moveBefore.call(parent, element, null);
  else parent.append(element);
}

/** A designer's input overlay is on the canvas, and so beneath the HTML that it is meant to cover. */
function passesPointer(element: { hitTestVisible: boolean; _covers?(host: object): boolean }, host: object): boolean {
  return element.hitTestVisible && !element._covers?.(host);
}
