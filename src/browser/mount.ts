import { matrix, type Matrix } from '../../scene/geometry/matrix.js';
import type { Size } from '../../scene/geometry/primitives.js';

/** Far enough apart that rounding in the probes' positions does not show. */
const PROBE_SPAN = 1024;

/**
 * A surface's DOM. Nothing in it takes up room, so it can never grow its host. Styles are set through the CSSOM,
 * which a strict content security policy allows.
 */
export class Mount {
  readonly host: HTMLElement;
  readonly view: Window & typeof globalThis;
  /** Covers the host's content box. Its coordinates are the surface's. */
  readonly frame: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** Holds the nodes that only screen readers and the keyboard reach: the mirror, native fields and announcements. */
  readonly invisible: HTMLElement;
  /** The tab stops at the start and the end of the frame. */
  readonly sentinels: readonly HTMLElement[];

  readonly #anchor: HTMLElement;
  readonly #probes: readonly HTMLElement[];
  readonly #liveRegions: readonly HTMLElement[];
  /** The host's own `contain`, once it has been changed. */
  #hostContain: string | undefined;
  /** The CSS `zoom` in a browser with no `currentCSSZoom`, whose client rectangles leave it out too. */
  #legacyZoom: number;

  constructor(host: HTMLElement) {
    this.host = host;
    this.view = host.ownerDocument.defaultView ?? window;
    this.#legacyZoom = this.#readLegacyZoom();
    const placed = 'position:absolute;margin:0;padding:0;border:0;';
    this.#anchor = append(host, 'div', 'position:relative;margin:0;padding:0;border:0;width:100%;height:0');
    // Whatever the host already holds would push it down.
    host.prepend(this.#anchor);
    this.frame = append(this.#anchor, 'div', `${placed}left:0;top:0;overflow:hidden;overflow:clip;direction:ltr`);
    const cover = `${placed}inset:0;opacity:0;pointer-events:none`;
    const firstSentinel = append(this.frame, 'div', cover);
    this.canvas = append(
      this.frame,
      'canvas',
      `${placed}left:0;top:0;max-width:none;max-height:none;outline:none;-webkit-user-select:none;user-select:none;` +
        '-webkit-tap-highlight-color:transparent',
    );
    this.#probes = [`left:0;top:0`, `left:${PROBE_SPAN}px;top:0`, `left:0;top:${PROBE_SPAN}px`].map((place) =>
      append(this.frame, 'div', `${placed}${place};width:0;height:0`),
    );
    this.invisible = append(this.frame, 'div', cover);
    this.sentinels = [firstSentinel, append(this.frame, 'div', cover)];
    for (const sentinel of this.sentinels) Object.assign(sentinel, { tabIndex: 0, hidden: true });
    // Screen readers speak only of changes to a region that they already knew.
    this.#liveRegions = ['polite', 'assertive'].map((manner) => {
      const region = append(this.invisible, 'div', '-webkit-user-select:none;user-select:none');
      region.setAttribute('aria-live', manner);
      return region;
    });
  }

  /** The number of device pixels in one of the host's. */
  get pixelRatio(): number {
    return this.view.devicePixelRatio * (this.host.currentCSSZoom ?? this.#legacyZoom);
  }

  /** Each message is a node of its own, so that the same words are spoken again. Returns that node. */
  announce(text: string, isAssertive: boolean): HTMLElement {
    const message = append(this.#liveRegions[Number(isAssertive)], 'div', '');
    message.textContent = text;
    return message;
  }

  /** The host's content box, before any CSS transform. Later sizes come from `observe`, to the fraction. */
  measureHost(): Size {
    const { host } = this;
    const style = this.view.getComputedStyle(host);
    const inside = (outer: number, start: string, end: string): number =>
      Math.max(0, outer - (parseFloat(start) || 0) - (parseFloat(end) || 0));
    return {
      width: inside(host.clientWidth, style.paddingLeft, style.paddingRight),
      height: inside(host.clientHeight, style.paddingTop, style.paddingBottom),
    };
  }

  /** Calls back, before the browser paints, when the host's size or the pixel ratio changes. */
  observe(signal: AbortSignal, onChange: (size?: Size) => void): void {
    const observer = new this.view.ResizeObserver((entries) => {
      const { width, height } = entries[entries.length - 1].contentRect;
      onChange({ width, height });
    });
    observer.observe(this.host);
    // Only the size in device pixels tells of a new CSS `zoom`.
    const zoomObserver = new this.view.ResizeObserver(() => {
      this.#legacyZoom = this.#readLegacyZoom();
      onChange();
    });
    if ('devicePixelContentBoxSize' in this.view.ResizeObserverEntry.prototype) {
      zoomObserver.observe(this.host, { box: 'device-pixel-content-box' });
    } else {
      // Safari cannot observe that, but the thinnest border is one device pixel wide at any zoom.
      this.#probes[0].style.border = '.01px solid transparent';
      zoomObserver.observe(this.#probes[0], { box: 'border-box' });
    }
    signal.addEventListener('abort', () => [observer, zoomObserver].forEach((one) => one.disconnect()));

    const watchRatio = (): void => {
      const query = this.view.matchMedia(`(resolution: ${this.view.devicePixelRatio}dppx)`);
      const changed = (): void => {
        watchRatio();
        onChange();
      };
      query.addEventListener('change', changed, { once: true, signal });
    };
    watchRatio();
  }

  /** The canvas is sized from its whole device pixels, so that the browser never resamples it. */
  setSize({ width, height }: Size, pixelRatio: number): void {
    this.#pinToCorner();
    this.frame.style.width = `${width}px`;
    this.frame.style.height = `${height}px`;
    this.canvas.style.width = `${Math.round(width * pixelRatio) / pixelRatio}px`;
    this.canvas.style.height = `${Math.round(height * pixelRatio) / pixelRatio}px`;
  }

  /** From surface to client coordinates. It is read afresh from three points, so any scroll or CSS transform counts. */
  clientMatrix(): Matrix {
    const [origin, across, down] = this.#probes.map((probe) => probe.getBoundingClientRect());
    const zoom = this.#legacyZoom;
    const step = (from: number, to: number): number => Math.round((((to - from) * zoom) / PROBE_SPAN) * 1e6) / 1e6;
    const [a, b] = [step(origin.x, across.x), step(origin.y, across.y)];
    const [c, d] = [step(origin.x, down.x), step(origin.y, down.y)];
    return matrix(a, b, c, d, origin.x * zoom, origin.y * zoom);
  }

  remove(): void {
    this.#anchor.remove();
    if (this.#hostContain !== undefined) this.host.style.contain = this.#hostContain;
  }

  #readLegacyZoom(): number {
    let zoom = 1;
    let node: Element | undefined = this.host;
    while (node && node.currentCSSZoom === undefined) {
      zoom *= Number(this.view.getComputedStyle(node).zoom) || 1;
      node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
    }
    return zoom;
  }

  /** A flex or grid host would align the anchor as one of its items, so there it is taken out of the flow. */
  #pinToCorner(): void {
    const { display, position, contain, paddingLeft, paddingTop } = this.view.getComputedStyle(this.host);
    const isPinned = /flex|grid/.test(display);
    // Unlike `position`, this does not overrule a style sheet that later makes the host fixed.
    if (isPinned && position === 'static' && contain === 'none') {
      this.#hostContain ??= this.host.style.contain;
      this.host.style.contain = 'layout';
    }
    this.#anchor.style.position = isPinned ? 'absolute' : 'relative';
    this.#anchor.style.inset = isPinned ? `${paddingTop} auto auto ${paddingLeft}` : '';
    this.#anchor.style.width = isPinned ? '0' : '100%';
  }
}

function append<Tag extends 'div' | 'canvas'>(parent: HTMLElement, tag: Tag, css: string): HTMLElementTagNameMap[Tag] {
  const element = parent.ownerDocument.createElement(tag);
  element.style.cssText = css;
  parent.append(element);
  return element;
}
