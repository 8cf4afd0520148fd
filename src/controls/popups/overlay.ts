// What a popup needs from the engines to float above the tree: backdrops, a route boundary and inherited values.
import { setRouteBoundary } from '../../../input/dispatch.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { floating } from '../../../layout/floating.js';
import { UIElement } from '../../../layout/ui-element.js';
import { addOverlayPart, resolveProperty } from '../../../scene/internals.js';
import type { Property } from '../../../scene/properties/property.js';
import type { Props } from '../../../scene/properties/props.js';
import { Source, UNSET, writeSource } from '../../../scene/properties/value-store.js';
import { scopeProperty } from '../../styles/resource-scope.js';

const POINTER_EVENT =
  /^(pointer(down|move|up|cancel)|(dbl)?click|(double)?tap|longpress|contextmenu|wheel|drag(enter|over|leave)|drop)$/;
const KEY_EVENT = /^(keydown|keyup|textinput)$/;

/** What the browser would answer with its own menu, or by scrolling the page. */
const KEPT_FROM_PAGE = /^(pointerdown|contextmenu|wheel)$/;

/** The overlays that keep the keyboard's events too. */
export const modalOverlays = new WeakSet<UIElement>();

/**
 * Keeps the pointer's events within an overlay. Other events travel as usual. `onUnhandledKey` sees the presses that
 * nothing inside has handled.
 */
export function confineInput(overlay: UIElement, onUnhandledKey?: (event: KeyInputEvent) => void): void {
  setRouteBoundary(overlay, {
    confines: ({ type }) => POINTER_EVENT.test(type) || (modalOverlays.has(overlay) && KEY_EVENT.test(type)),
    leaving(event) {
      const isTyping = event.type === 'textinput' && modalOverlays.has(overlay);
      if (isTyping || KEPT_FROM_PAGE.test(event.type)) event.handled = true;
      else if (event.type === 'keydown') onUnhandledKey?.(event as KeyInputEvent);
    },
  });
}

/** Adds an element that covers the surface, at an order among the overlays. A negative one is under the root. */
export function addBackdrop(root: UIElement, order: number, props: Props<UIElement>): UIElement {
  const backdrop = new UIElement(props);
  floating.set(backdrop, {
    order,
    layOut(size) {
      backdrop.measure(size);
      backdrop.arrange({ x: 0, y: 0, ...size });
    },
  });
  addOverlayPart(root, backdrop);
  return backdrop;
}

/** Gives an element the resources, data context, font and direction of one that is not its parent. Returns the undo. */
export function inheritFrom(element: UIElement, source: UIElement): () => void {
  const named = ['dataContext', 'fontFamily', 'flowDirection'].map((name) => resolveProperty(source, name));
  const properties: Property[] = [scopeProperty as Property, ...named];
  const write = (property: Property, value: unknown): void =>
    writeSource(element, property, Source.defaultStyle, value);
  const unwatchers = properties.map((property) => {
    write(property, source.getValue(property));
    return source.watch(property, (value) => write(property, value));
  });
  return () => {
    for (const unwatch of unwatchers) unwatch();
    for (const property of properties) write(property, UNSET);
  };
}
