import type { DragSample } from '../../../input/drag-drop/drag-events.js';
import type { DragPlace } from '../../../input/drag-drop/drop-tracker.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { Stage } from '../../stage/stage.js';

/** A surface in a page. */
export interface PageStage extends Stage {
  readonly canvas: HTMLCanvasElement;
  toClient(point: Point): Point;
  fromClient(point: Point): Point;
}

/** The surfaces that take drops, by their canvases. */
export const dropSurfaces = new WeakMap<Element, PageStage>();

/** The surface that shows at a point of the client area, and that point on it. HTML that lies over one hides it. */
export function placeInPage(document: Document, client: DragSample): DragPlace | null {
  let node = document.elementFromPoint(client.x, client.y);
  while (node?.shadowRoot) {
    const inner = node.shadowRoot.elementFromPoint(client.x, client.y);
    if (inner === node) break;
    node = inner;
  }
  const host = node && dropSurfaces.get(node);
  return host ? placeOn(host, client) : null;
}

/** A point of the client area, on a surface. */
export function placeOn(host: PageStage, client: DragSample): DragPlace {
  return { host, sample: { ...client, ...host.fromClient(client) } };
}

/** A DOM event's place in the client area, and its modifiers. */
export function clientSample({ clientX, clientY, shiftKey, ctrlKey, altKey, metaKey }: MouseEvent): DragSample {
  return { x: clientX, y: clientY, shiftKey, ctrlKey, altKey, metaKey };
}
