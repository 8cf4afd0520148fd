import { THRESHOLDS } from '../../../input/drag-arbiter.js';
import type { DragPayload, DragSample } from '../../../input/drag-drop/drag-events.js';
import { checkOffer, createPayload, type DragOffer } from '../../../input/drag-drop/drag-offer.js';
import { DropTracker, EFFECT_CURSORS } from '../../../input/drag-drop/drop-tracker.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { validate } from '../../../scene/properties/checks.js';
import { checkNode } from '../check-node.js';
import { clientSample, placeInPage } from './drop-surfaces.js';
import { createDragImage } from './drag-image.js';

/** How `htmlDragSource` behaves. */
export interface HtmlDragSourceOptions extends DragOffer<HTMLElement> {
  /** Makes what follows the pointer. The default is a copy of the node; `null` shows nothing. */
  readonly preview?: ((source: HTMLElement) => HTMLElement) | null;
}

/**
 * Lets a person drag data from an HTML element onto any surface in the page, by mouse, pen or finger. In a palette that
 * scrolls, give the node a `touch-action` such as `pan-y`. Returns a function that undoes it.
 */
export function htmlDragSource(node: HTMLElement, options: HtmlDragSourceOptions): () => void {
  validate('htmlDragSource', 'the node', node, checkNode);
  checkOffer('htmlDragSource', options);
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const { touchAction, userSelect, webkitUserSelect } = node.style;
  let drag: HtmlDrag | null = null;

  function onPress(press: PointerEvent): void {
    if (press.button !== 0 || !press.isPrimary) return;
    drag?.finish(false);
    drag = new HtmlDrag(node, options, press);
  }

  if (['', 'auto'].includes(touchAction || getComputedStyle(node).touchAction)) node.style.touchAction = 'none';
  // Safari knows only the prefixed name.
  node.style.userSelect = node.style.webkitUserSelect = 'none';
  node.addEventListener('pointerdown', onPress, { signal });
  // An image or a link in the node would start the browser's own drag, which cancels the pointer.
  node.addEventListener('dragstart', (event) => event.preventDefault(), { signal });
  return () => {
    lifetime.abort();
    drag?.finish(false);
    Object.assign(node.style, { touchAction, userSelect, webkitUserSelect });
  };
}

/** One press on an HTML source, and the drag that it may become. */
class HtmlDrag {
  readonly #node: HTMLElement;
  readonly #options: HtmlDragSourceOptions;
  readonly #press: PointerEvent;
  readonly #lifetime = new AbortController();
  readonly #cursorBefore: string;
  #sample: DragSample;
  #tracker: DropTracker | null = null;
  #preview: { readonly node: HTMLElement; readonly offset: Point } | null = null;

  constructor(node: HTMLElement, options: HtmlDragSourceOptions, press: PointerEvent) {
    this.#node = node;
    this.#options = options;
    this.#press = press;
    this.#sample = clientSample(press);
    this.#cursorBefore = node.style.cursor;

    const view = node.ownerDocument.defaultView!;
    const listening = { signal: this.#lifetime.signal, capture: true };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      view.addEventListener(type, (event) => event.pointerId === press.pointerId && this.#onPointer(event), listening);
    }
    view.addEventListener('keydown', (event) => this.#onKey(event), listening);
    view.addEventListener('keyup', (event) => this.#onKey(event), listening);
    view.addEventListener('blur', () => this.finish(false), { signal: listening.signal });
  }

  finish(drops: boolean): void {
    const tracker = this.#tracker;
    this.#tracker = null;
    this.#lifetime.abort();
    if (!tracker) return;
    this.#preview?.node.remove();
    const effect = drops ? tracker.drop() : 'none';
    tracker.cancel();
    this.#node.style.cursor = this.#cursorBefore;
    this.#swallowClick();
    this.#options.onEnd?.(effect, this.#node);
  }

  #onPointer(event: PointerEvent): void {
    if (event.type === 'pointercancel') return this.finish(false);
    this.#sample = clientSample(event);
    const threshold = event.pointerType === 'touch' ? THRESHOLDS.touch : THRESHOLDS.pen;
    if (!this.#tracker && distance(this.#sample, clientSample(this.#press)) >= threshold) {
      const payload = createPayload(this.#options, this.#node, null);
      if (!payload) return this.finish(false);
      this.#start(payload);
    }
    this.#follow();
    if (event.type === 'pointerup') this.finish(true);
  }

  #onKey(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
    if (!this.#tracker) return;
    this.#sample = { ...this.#sample, shiftKey, ctrlKey, altKey, metaKey };
    if (key !== 'Escape') return this.#follow();
    event.preventDefault();
    event.stopPropagation();
    this.finish(false);
  }

  #start(payload: DragPayload): void {
    const node = this.#node;
    const tracker = new DropTracker(payload, () => (node.style.cursor = EFFECT_CURSORS[tracker.effect]));
    this.#tracker = tracker;
    try {
      node.setPointerCapture(this.#press.pointerId);
    } catch {
      // A synthetic event has no real pointer to capture. The window's listeners follow it all the same.
    }
    this.#showPreview();
    this.#options.onStart?.(node);
  }

  #showPreview(): void {
    const { preview: make } = this.#options;
    if (make === null) return;
    const box = this.#node.getBoundingClientRect();
    const node = make?.(this.#node) ?? createDragImage(this.#node);
    const size = make ? {} : { width: `${box.width}px`, height: `${box.height}px`, boxSizing: 'border-box' };
    Object.assign(node.style, size, { position: 'fixed', inset: '0 auto auto 0', margin: '0', opacity: '0.85' });
    Object.assign(node.style, { pointerEvents: 'none', zIndex: '2147483647', transition: 'none' });
    node.inert = true;
    // Beside its source, a copy keeps its style rules.
    this.#node.after(node);
    // A transformed ancestor moves the origin of what is fixed.
    const origin = node.getBoundingClientRect();
    const grip = make
      ? { x: origin.width / 2, y: origin.height / 2 }
      : { x: this.#press.clientX - box.x, y: this.#press.clientY - box.y };
    this.#preview = { node, offset: { x: origin.x + grip.x, y: origin.y + grip.y } };
  }

  #follow(): void {
    if (!this.#tracker) return;
    const { x, y } = this.#sample;
    const preview = this.#preview;
    if (preview) preview.node.style.translate = `${x - preview.offset.x}px ${y - preview.offset.y}px`;
    this.#tracker.moveTo(placeInPage(this.#node.ownerDocument, this.#sample));
  }

  /** The node has the capture, so the release would click it. A new press, or a key, makes a click of its own. */
  #swallowClick(): void {
    const over = new AbortController();
    const listening = { signal: over.signal, capture: true };
    const swallow = (event: MouseEvent): void => {
      over.abort();
      if (event.detail === 0) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    this.#node.addEventListener('click', swallow, listening);
    this.#node.addEventListener('pointerdown', () => over.abort(), listening);
  }
}
