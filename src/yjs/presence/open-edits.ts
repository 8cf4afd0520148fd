import type { UIElement } from '../../../layout/ui-element.js';
import { geometryOf } from '../../../scene/drawing/path-data.js';
import { transformPoint } from '../../../scene/geometry/matrix.js';
import { cornersOf, type Rect } from '../../../scene/geometry/primitives.js';
import type { Property } from '../../../scene/properties/property.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { outlineOf } from '../../designer/indicators/indicator-painter.js';
import { boxOf } from '../../designer/model/boxes.js';
import { intoPositions, placesFreely, positionOf } from '../../designer/model/placement.js';
import { transient } from '../../model/transient.js';
import { addTo, type Mirror } from '../mirror.js';
import { LIVE_PROPERTIES, MAX_ELEMENTS, isLiveValue, type LiveValues } from './peer-state.js';

/** What the step in the making has moved, shaped or drawn here. The document hears of it only when the step ends. */
export class OpenEdits {
  readonly #mirror: Mirror;
  readonly #touched = new Map<UIElement, Set<Property>>();

  constructor(mirror: Mirror) {
    this.#mirror = mirror;
  }

  get isEmpty(): boolean {
    return this.#touched.size === 0;
  }

  has(element: UIElement): boolean {
    return this.#touched.has(element);
  }

  /** With no property, the element is coming, going or moving. The history sees no values of a new one until the step ends. */
  note(element: UIElement, property?: Property): void {
    if (property && LIVE_PROPERTIES.includes(property.name)) addTo(this.#touched, element, property);
    else if (!property && !this.#mirror.of(element) && !this.has(element)) this.#touched.set(element, new Set());
  }

  clear(): void {
    this.#touched.clear();
  }

  /** The values by id, and the outlines of elements that others do not have, or have in a panel that places them. */
  describe(): { edits: [string, LiveValues][]; outline: string } {
    const root = this.#mirror.root.element;
    const edits: [string, LiveValues][] = [];
    let outline = '';
    // Half of a large selection moving would mislead. The box round the selection shows instead.
    if (this.#touched.size > MAX_ELEMENTS) return { edits, outline };
    for (const [element, properties] of this.#touched) {
      if (!root.contains(element) || element.getValue(transient)) continue;
      const twin = this.#mirror.of(element);
      const home = twin?.place ? this.#mirror.get(twin.place.parent)?.element : element.parent;
      if (twin && home === element.parent) {
        edits.push([twin.id, valuesOf(element, properties)]);
      } else if (twin && home && element.parent === root && placesFreely(home) && root.contains(home)) {
        // A drag has lifted it out of the parent that it still has for the others.
        const { x, y } = transformPoint(intoPositions(home, root), positionOf(element));
        edits.push([twin.id, { x: shorten(x), y: shorten(y) }]);
      } else {
        const geometry = outlineOf(element) ?? geometryOf(pathAround(boxOf(element)));
        const data = geometry.transformed(transformToAncestor(element, root)).toString();
        outline += data.replace(/(\.\d\d)\d+/g, '$1');
      }
    }
    return { edits, outline };
  }
}

/** A rectangle as path data. */
export function pathAround(box: Rect): string {
  const corners = cornersOf(box).map(({ x, y }) => `${shorten(x)} ${shorten(y)}`);
  return `M${corners.join('L')}Z`;
}

/** A number with no more digits than show. */
export function shorten(value: number, decimals = 2): number {
  return Number(value.toFixed(decimals));
}

function valuesOf(element: UIElement, properties: Iterable<Property>): LiveValues {
  const values: LiveValues = {};
  for (const property of properties) {
    const value = element.getValue(property);
    if (!isLiveValue(value)) continue;
    values[property.name] = typeof value === 'number' ? shorten(value, Math.abs(value) < 10 ? 4 : 2) : value;
  }
  return values;
}
