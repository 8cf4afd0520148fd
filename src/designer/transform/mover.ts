import { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, transformPoint, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { Frame } from '../../graph/frames/frame.js';
import { transient } from '../../model/transient.js';
import { keepInFrames } from '../frames/keep-in-frames.js';
import { ORIGIN, updateLayout, transformVector } from '../model/boxes.js';
import { byParent, inTreeOrder, withoutConnectors } from '../model/element-lists.js';
import { putInCell } from '../model/grid-cells.js';
import { inheritedBy, looksOf } from '../model/look.js';
import { fitGroups, intoPositions, placesFreely, positionOf, snapshotValues, setPosition } from '../model/placement.js';
import { rearrange, removeAll, restoreLooks } from '../model/transfer.js';
import { followWithWaypoints, waypointDropper } from '../model/waypoints.js';
import { dropElements } from './drop-elements.js';
import type { Drop } from './drop-zones.js';
import { connectorTransformer } from './reshaper.js';

/** What a change of parent may set so that an element looks the same, besides inherited values. */
const SIZE_AND_TRANSFORM = ['width', 'height', 'rotation', 'scaleX', 'scaleY', 'transform'] as const;
const APPEARANCE = ['opacity', 'resources', 'enabled', 'hitTestVisible'] as const;

/** An element that has been taken out of its panel. */
interface Lifted {
  /** Holds its place, so that nothing shifts under the pointer. */
  readonly placeholder: UIElement;
  readonly restoreSize: () => void;
  readonly restoreAppearance: () => void;
}

/**
 * Moves elements by a distance from where they began. Those that it lifts are children of the root until it finishes.
 */
export class Mover {
  readonly #root: UIElement;
  readonly #elements: readonly UIElement[];
  readonly #oldParents: readonly (UIElement | null)[];
  readonly #transformConnectors: (change: Matrix) => void;
  readonly #followWithWaypoints: () => void;
  readonly #dropWaypoints: (isMoved: boolean) => void;
  readonly #lifted = new Map<UIElement, Lifted>();
  #starts: { element: UIElement; parent: UIElement; position: Point; intoParent: Matrix }[] = [];
  #distance = ORIGIN;

  constructor(elements: readonly UIElement[], root: UIElement) {
    updateLayout(root);
    this.#root = root;
    this.#elements = inTreeOrder(withoutConnectors(elements));
    this.#oldParents = this.#elements.map(({ parent }) => parent);
    this.#transformConnectors = connectorTransformer(elements, root);
    this.#followWithWaypoints = followWithWaypoints(elements, root);
    this.#dropWaypoints = waypointDropper(elements, root);
    this.#recordStarts();
  }

  /** Puts the elements at a distance, in the root's coordinates, from where they began. */
  moveBy(distance: Point): void {
    this.#distance = distance;
    this.#followParents();
    this.#transformConnectors(translation(distance.x, distance.y));
    this.#dropWaypoints(distance.x !== 0 || distance.y !== 0);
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
    const root = this.#root;
    const looks = looksOf(leaving, root);
    for (const element of leaving) {
      this.#lifted.set(element, {
        placeholder: placeholderFor(element),
        restoreSize: snapshotValues(element, SIZE_AND_TRANSFORM),
        restoreAppearance: snapshotValues(element, [...APPEARANCE, ...inheritedBy(element)]),
      });
    }
    const going = new Set(leaving);
    const without = (panel: UIElement): UIElement[] =>
      [...panel.children].map((child) => (going.has(child) ? this.#lifted.get(child)!.placeholder : child));
    const arrangement = new Map([...byParent(leaving).keys(), root].map((panel) => [panel, without(panel)]));
    rearrange(arrangement.set(root, arrangement.get(root)!.concat(leaving)));
    restoreLooks(looks, root, 'drag');
    updateLayout(this.#root);
    this.#recordStarts();
    this.moveBy(distance);
  }

  /** Ends the move. Lifted elements go where the drop says, or with none, back into their own panels. */
  finish(drop: Drop | null = null): void {
    const root = this.#root;
    if (this.#followParents()) this.moveBy(this.#distance);
    const lifted = this.#elements.filter((element) => this.#lifted.has(element));
    const isHome = (element: UIElement): boolean =>
      !drop || (drop.panel === this.#lifted.get(element)!.placeholder.parent && placesFreely(drop.panel));
    const [returning, leaving] = [lifted.filter(isHome), lifted.filter((element) => !isHome(element))];
    if (drop?.swaps && leaving.length > 0) putInCell(drop.swaps, this.#lifted.get(leaving[0])!.placeholder);
    if (drop) dropElements(drop, leaving, root);
    this.#putBack(returning);
    for (const element of lifted) {
      const { placeholder, restoreSize, restoreAppearance } = this.#lifted.get(element)!;
      const isBack = !placeholder.parent || placeholder.parent === element.parent;
      if (isBack || !placesFreely(element.parent)) restoreSize();
      if (isBack) restoreAppearance();
    }
    removeAll([...this.#lifted.values()].map(({ placeholder }) => placeholder));
    const isCorrected = (drop !== null || this.#distance !== ORIGIN) && keepInFrames(this.#elements);
    // A panel that lays its children out has not put them where the pointer did.
    if (isCorrected || this.#elements.some(({ parent }) => !placesFreely(parent))) this.#followWithWaypoints();
    fitGroups(this.#oldParents, root);
  }

  /** Puts lifted elements in the places of their placeholders. */
  #putBack(elements: readonly UIElement[]): void {
    if (elements.length === 0) return;
    const looks = looksOf(elements, this.#root);
    const returning = new Set(elements);
    const owners = new Map(elements.map((element) => [this.#lifted.get(element)!.placeholder, element]));
    const filled = (panel: UIElement): UIElement[] =>
      [...panel.children].filter((child) => !returning.has(child)).map((child) => owners.get(child) ?? child);
    rearrange(new Map([...byParent(owners.keys()).keys()].map((panel) => [panel, filled(panel)])));
    restoreLooks(looks, this.#root, 'drag');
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

  /** Someone else may give an element another parent, as by ungrouping it. Returns whether they have. */
  #followParents(): boolean {
    const strays = this.#starts.filter(
      ({ element, parent }) => element.parent !== parent && this.#root.contains(element),
    );
    if (strays.length > 0) updateLayout(this.#root);
    for (const start of strays) {
      const inRoot = transformPoint(invert(start.intoParent) ?? IDENTITY, start.position);
      start.parent = start.element.parent!;
      start.intoParent = intoPositions(start.parent, this.#root);
      start.position = transformPoint(start.intoParent, inRoot);
    }
    return strays.length > 0;
  }

  #recordStarts(): void {
    const inverses = new Map<UIElement, Matrix>();
    this.#starts = this.#elements
      .filter(({ parent }) => placesFreely(parent))
      .map((element) => {
        const parent = element.parent!;
        if (!inverses.has(parent)) inverses.set(parent, intoPositions(parent, this.#root));
        return { element, parent, position: positionOf(element), intoParent: inverses.get(parent)! };
      });
  }
}

function placeholderFor(element: UIElement): UIElement {
  const placeholder = new UIElement().setValue(transient, true);
  if (element.parent instanceof Frame) {
    return placeholder.set({ x: element.x, y: element.y, ...element.desiredSize, visibility: 'hidden' });
  }
  if (placesFreely(element.parent)) return placeholder.set({ visibility: 'collapsed' });
  const { dock, row, column, rowSpan, columnSpan, desiredSize } = element;
  return placeholder.set({ dock, row, column, rowSpan, columnSpan, ...desiredSize, visibility: 'hidden' });
}
