import { pathToRoot } from '../../../input/dispatch.js';
import { nextTabStop } from '../../../input/focus/tab-order.js';
import type { InputElement } from '../../../input/input-element.js';
import { orderOf } from '../../../layout/floating.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { byPaintOrder } from '../../../scene/tree/child-index.js';
import type { Stage } from '../../stage/stage.js';
import { isInPage } from '../in-page.js';
import { keyOf } from '../key-listeners.js';
import type { Mount } from '../mount.js';
import type { HostedContent, PageFocus } from '../page-focus.js';
import type { Surface } from '../surface.js';
import { HtmlSlot, type HostElement } from './html-slot.js';

/** The service for the DOM elements that a surface hosts. They lie over its canvas, and are placed after each paint. */
export class HostedHtml implements HostedContent {
  readonly #stage: Stage;
  readonly #mount: Mount;
  readonly #page: PageFocus;
  readonly #container: HTMLElement;
  readonly #slots = new Map<InputElement, HtmlSlot>();
  /** Whether the latest key was Shift+Tab, so that a host should be entered at its end. */
  #isBackward = false;
  #mustCheckFocus = false;

  constructor(stage: Surface) {
    const [mount, page, signal] = stage._pageParts;
    this.#stage = stage;
    this.#mount = mount;
    this.#page = page;
    this.#container = mount.frame.ownerDocument.createElement('div');
    this.#container.style.cssText = 'position:absolute;inset:0;margin:0;isolation:isolate;pointer-events:none';
    mount.invisible.before(this.#container);
    page.hosted = this;

    const onKey = (event: KeyboardEvent): void => {
      this.#isBackward = event.type === 'keydown' && keyOf(event) === 'Tab' && event.shiftKey;
      if (keyOf(event) === 'Tab') this.#setExits();
    };
    // Focus that moves into or out of an iframe raises an event only on the window, and before it has moved.
    const recheckFocus = (): void => {
      this.#mustCheckFocus = true;
      stage._requestFrame();
    };
    for (const type of ['keydown', 'keyup'] as const) {
      mount.view.addEventListener(type, onKey, { signal, capture: true });
    }
    for (const type of ['blur', 'focus']) mount.view.addEventListener(type, recheckFocus, { signal });
    stage._onPhase('painted', () => this.#update());
  }

  /** A surface's instance. A test surface has none. */
  static of(stage: Stage | null): HostedHtml | undefined {
    return isInPage(stage) && !stage.isDestroyed ? stage._service(HostedHtml) : undefined;
  }

  /** Puts a host's element in the page, unless it is there. */
  add(host: HostElement): HtmlSlot {
    let slot = this.#slots.get(host);
    if (!slot) {
      slot = new HtmlSlot(host, this.#container, this.#mount.canvas, (isBackward) => this.#leave(host, isBackward));
      this.#slots.set(host, slot);
    }
    slot.fill();
    return slot;
  }

  /** Every host has left the surface by now, so this takes their elements out of the page. */
  destroy(): void {
    this.#update();
  }

  /** A host that is taken out and put back within a frame keeps its element in the page all along. */
  #update(): void {
    for (const [host, slot] of this.#slots) {
      if (host.surface === this.#stage) continue;
      this.#slots.delete(host);
      this.#page.preserveFocus(() => slot.remove());
    }
    const slots = [...this.#slots.values()].sort((a, b) => byTreePaintOrder(a.host, b.host));
    slots.forEach((slot, rank) => slot.update(this.#stage, rank));
    if (this.#mustCheckFocus) this.#page.syncFromDom();
    this.#mustCheckFocus = false;
  }

  elementFor(node: EventTarget | null): InputElement | undefined {
    if (!node || !this.#container.contains(node as Node)) return undefined;
    return [...this.#slots.values()].find((slot) => slot.contains(node as Node))?.host;
  }

  enter(element: InputElement): boolean {
    const isEntered = this.#slots.get(element)?.enter(this.#isBackward) ?? false;
    if (isEntered) this.#setExits();
    return isEntered;
  }

  /** Tab off either end of a host goes to the scene's next stop. If there is none, the browser takes it on. */
  #setExits(): void {
    const { focused } = this.#stage;
    if (!focused) return;
    this.#slots.get(focused)?.setExits(nextTabStop(focused, true) !== null, nextTabStop(focused, false) !== null);
  }

  #leave(host: HostElement, isBackward: boolean): void {
    this.#isBackward = isBackward;
    this.#stage._focus.tab(isBackward);
    if (this.#stage.focused === host) this.enter(host);
  }
}

function byTreePaintOrder(first: UIElement, second: UIElement): number {
  const [a, b] = [pathToRoot(first).reverse(), pathToRoot(second).reverse()];
  const fork = a.findIndex((element, depth) => element !== b[depth]);
  const inTree = a[fork] && b[fork] ? byPaintOrder(a[fork], b[fork]) : 0;
  return orderOf(first) - orderOf(second) || inTree || a.length - b.length;
}
