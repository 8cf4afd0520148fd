import { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { transient } from '../../model/transient.js';
import { ORIGIN, updateLayout, transformVector } from '../model/boxes.js';
import { inTreeOrder, withoutConnectors } from '../model/element-lists.js';
import { putInCell } from '../model/grid-cells.js';
import { fitGroups, placesFreely, positionOf, snapshotValues, setPosition } from '../model/placement.js';
import { makeDrop, type Drop } from './drop-zones.js';
import { connectorTransformer } from './reshaper.js';

/** What `reparent` may change to keep an element looking the same. */
const SIZE_AND_TRANSFORM = ['width', 'height', 'rotation', 'scaleX', 'scaleY', 'transform'] as const;

/** An element that has been taken out of its panel. */
interface Lifted {
  /** Holds its place, so that nothing shifts under the pointer. */
  readonly placeholder: UIElement;
  readonly restore: () => void;
}

/**
 * Moves elements by a distance from where they began. Those that it lifts are children of the root until it finishes.
 */
export class Mover {
  readonly #root: UIElement;
  readonly #elements: readonly UIElement[];
  readonly #oldParents: readonly (UIElement | null)[];
  readonly #transformConnectors: (change: Matrix) => void;
  readonly #lifted = new Map<UIElement, Lifted>();
  #starts: { element: UIElement; position: Point; intoParent: Matrix }[] = [];
  #distance = ORIGIN;

  constructor(elements: readonly UIElement[], root: UIElement) {
    updateLayout(root);
    this.#root = root;
    this.#elements = inTreeOrder(withoutConnectors(elements));
    this.#oldParents = this.#elements.map(({ parent }) => parent);
    this.#transformConnectors = connectorTransformer(elements, root);
    this.#recordStarts();
  }

  /** Puts the elements at a distance, in the root's coordinates, from where they began. */
  moveBy(distance: Point): void {
    this.#distance = distance;
    this.#transformConnectors(translation(distance.x, distance.y));
    for (const { element, position, intoParent } of this.#starts) {
      const { x, y } = transformVector(intoParent, distance);
      setPosition(element, { x: position.x + x, y: position.y + y });
    }
  }

  /** Takes some of the elements out of their panels, with no change on screen. */
  lift(filter: (element: UIElement) => boolean): void {
    const leaving = this.#elements.filter((element) => !this.#lifted.has(element) && filter(element));
    if (leaving.length === 0) return;
    const distance = this.#distance;
    this.moveBy(ORIGIN);
    updateLayout(this.#root);
    for (const element of leaving) {
      const { children } = element.parent!;
      const index = children.indexOf(element);
      const placeholder = placeholderFor(element);
      this.#lifted.set(element, { placeholder, restore: snapshotValues(element, SIZE_AND_TRANSFORM) });
      element.reparent(this.#root);
      children.insert(index, placeholder);
    }
    updateLayout(this.#root);
    this.#recordStarts();
    this.moveBy(distance);
  }

  /** Ends the move. Lifted elements go where the drop says, or with none, back into their own panels. */
  finish(drop: Drop | null = null): void {
    for (const element of this.#elements) {
      const lifted = this.#lifted.get(element);
      if (!lifted) continue;
      const origin = { panel: lifted.placeholder.parent!, before: lifted.placeholder };
      const place = !drop || (drop.panel === origin.panel && placesFreely(origin.panel)) ? origin : drop;
      if (place === origin && origin.panel === this.#root) {
        this.#root.children.move(element, this.#root.children.indexOf(lifted.placeholder));
      }
      if (drop?.swaps) putInCell(drop.swaps, lifted.placeholder);
      makeDrop(place, [element]);
      if (place === origin || !placesFreely(place.panel)) lifted.restore();
    }
    for (const { placeholder } of this.#lifted.values()) placeholder.remove();
    fitGroups(this.#oldParents, this.#root);
  }

  /** The elements, and the placeholders of those that are lifted. */
  get subjects(): UIElement[] {
    return [...this.#elements, ...[...this.#lifted.values()].map(({ placeholder }) => placeholder)];
  }

  /** Puts everything back. An element that has been removed meanwhile, or whose place has, stays out. */
  cancel(): void {
    const root = this.#root;
    for (const [element, { placeholder }] of this.#lifted) {
      if (root.contains(element) && root.contains(placeholder)) continue;
      if (root.contains(element)) element.remove();
      placeholder.remove();
      this.#lifted.delete(element);
    }
    this.#starts = this.#starts.filter(({ element }) => root.contains(element));
    this.moveBy(ORIGIN);
    this.finish();
  }

  #recordStarts(): void {
    const inverses = new Map<UIElement, Matrix>();
    this.#starts = this.#elements
      .filter(({ parent }) => placesFreely(parent))
      .map((element) => {
        const parent = element.parent!;
        if (!inverses.has(parent)) inverses.set(parent, invert(transformToAncestor(parent, this.#root)) ?? IDENTITY);
        return { element, position: positionOf(element), intoParent: inverses.get(parent)! };
      });
  }
}

function placeholderFor(element: UIElement): UIElement {
  const placeholder = new UIElement().setValue(transient, true);
  if (placesFreely(element.parent)) return placeholder.set({ visibility: 'collapsed' });
  const { dock, row, column, rowSpan, columnSpan, desiredSize } = element;
  return placeholder.set({ dock, row, column, rowSpan, columnSpan, ...desiredSize, visibility: 'hidden' });
}
