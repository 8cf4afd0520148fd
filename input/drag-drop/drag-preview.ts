import { fromSurfaceMatrix, surfaceMatrix } from '../../scene/coordinates.js';
import { IDENTITY, multiply, translation, type Matrix } from '../../scene/geometry/matrix.js';
import type { Point } from '../../scene/geometry/primitives.js';
import type { SceneElement } from '../../scene/scene-types.js';
import type { DragPlace } from './drop-tracker.js';

const OPACITY = 0.85;

/** The drag image, which follows the pointer: an overlay of the root of whichever surface the drag is over. */
export class DragPreview {
  readonly #element: SceneElement;
  /** From the element's coordinates to ones whose origin is the pointer; `null` centres it there. */
  readonly #toPointer: Matrix | null;
  /** From the surface's coordinates to the element's, before it is moved. */
  #fromSurface = IDENTITY;

  constructor(element: SceneElement, toPointer: Matrix | null = null) {
    this.#element = element;
    this.#toPointer = toPointer;
    element.set({ hitTestVisible: false, alignX: 'start', alignY: 'start', transformOrigin: { x: 0, y: 0 } });
    for (const part of [element, ...element.descendants()]) part.set({ role: null, focusable: false, name: '' });
  }

  /** A copy of an element as it looks on screen, held at a point of its own. `null` if it cannot be cloned. */
  static of(source: SceneElement, grabPoint: Point): DragPreview | null {
    let copy: SceneElement;
    try {
      copy = source.clone();
    } catch {
      // A class whose constructor needs arguments is still worth dragging.
      return null;
    }
    const { fontSize, fontFamily, fontWeight, fontStyle, lineHeight, foreground, flowDirection, dataContext } = source;
    const resources = [source, ...source.ancestors()].find((step) => step.resources)?.resources ?? null;
    copy.set({ fontSize, fontFamily, fontWeight, fontStyle, lineHeight, foreground, flowDirection, dataContext });
    copy.set({ width: source.actualWidth, height: source.actualHeight, margin: 0, opacity: OPACITY, resources });
    copy.set({ rotation: 0, scaleX: 1, scaleY: 1, layoutTransform: null, keepScreenSize: false, behaviors: [] });
    const held = source.toSurface(grabPoint);
    return new DragPreview(copy, multiply(translation(-held.x, -held.y), surfaceMatrix(source)));
  }

  /** With `null`, it is taken away. */
  show(place: DragPlace | null): void {
    const element = this.#element;
    const root = place?.host.root;
    if (element.parent !== root) {
      element.remove();
      element.transform = null;
      root?.adorners.add(element);
      place?.host._updateLayout();
      this.#fromSurface = fromSurfaceMatrix(element);
    }
    if (!place) return;
    const { x, y, width, height } = element.localBounds;
    const toPointer = this.#toPointer ?? translation(-x - width / 2, -y - height / 2);
    // A `transform` applies about the corner of the bounds, which for a path is not the origin.
    const steps = [translation(-x, -y), this.#fromSurface, translation(place.sample.x, place.sample.y), toPointer];
    element.transform = [...steps, translation(x, y)].reduce((outer, inner) => multiply(outer, inner));
  }
}
