import { Canvas } from '../../../layout/canvas.js';
import { Grid } from '../../../layout/grid/grid.js';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import { UniformGrid } from '../../../layout/panels/uniform-grid.js';
import { WrapPanel } from '../../../layout/panels/wrap-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { cornersOf, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { Group } from '../../elements/group.js';
import { TileMap } from '../../elements/tile-maps/tile-map.js';
import { elementTypeOf } from '../../model/element-type-of.js';
import { locked } from '../../model/locked.js';
import { isOpenFrame, isPool } from '../frames/frame-parts.js';
import { isMapLayer } from '../tiles/map-layers.js';
import { isGroupLike, isWithin } from './boxes.js';
import { ancestorsOf, isLocked } from './element-lists.js';
import type { ElementSelection } from './element-selection.js';
import { hitsBeneath } from './hits-beneath.js';

/** How to look for an element. */
export interface PickOptions {
  /** How far off it the point may be, in surface pixels. The default is 4. */
  readonly tolerance?: number;
  /** Whether to look inside groups. */
  readonly deep?: boolean;
  /** Passes over the elements for which it is false. */
  readonly filter?: (element: UIElement) => boolean;
}

const PANELS = new Set<unknown>([Canvas, StackPanel, Grid, DockPanel, WrapPanel, UniformGrid, TileMap]);

/** Whether an element is an open frame or a plain panel. A panel's subclass is somebody's component, edited as a whole. */
export function isPlainPanel(element: UIElement): boolean {
  return PANELS.has(element.constructor) || isOpenFrame(element);
}

/** Who says which elements are containers. With `null`, the plain panels are. */
export interface ContainerRule {
  readonly isContainer: ((element: UIElement) => boolean) | null;
}

/** Whether an element's children are selected directly, and others can be dropped into it. */
export function isContainer(element: UIElement, rule: ContainerRule): boolean {
  return (rule.isContainer ?? isPlainPanel)(element);
}

/** The children of an element that are in the document, and not of its own making. */
export function contentOf(element: UIElement): UIElement[] {
  return element.child && elementTypeOf(element).children ? [...element.children] : [];
}

/** Turns hits into selectable elements. A click looks inside containers and the ancestors of selected elements only. */
export class Picker {
  readonly #selection: ElementSelection;
  readonly #rule: ContainerRule;

  constructor(selection: ElementSelection, rule: ContainerRule) {
    this.#selection = selection;
    this.#rule = rule;
  }

  /** What a click at a point of the surface selects. A direct hit beats a near one. */
  at(point: Point, { tolerance = 4, deep = false, filter }: PickOptions = {}): UIElement | null {
    const entered = ancestorsOf(this.#selection.items);
    const isOpen = (element: UIElement): boolean => deep || entered.has(element) || isContainer(element, this.#rule);
    const [direct, near] = [0, tolerance].map((reach) => {
      const hits = hitsBeneath(this.#selection.root, point, reach);
      return (
        hits
          .map((hit) => this.#selectableOf(hit, isOpen))
          .find((selectable) => selectable && (filter?.(selectable) ?? true)) ?? null
      );
    });
    // A line over a panel's background must be as easy to hit as one over nothing.
    return direct && !(near && direct.contains(near)) ? direct : near;
  }

  /** What a marquee over a rectangle of the surface selects, from the bottom up. */
  within(rect: Rect): UIElement[] {
    const { root } = this.#selection;
    const found = new Set<UIElement>();
    const partlyCovered = new Map<UIElement, boolean>();
    // A marquee takes a frame, or a stack of lanes, only by enclosing it. Otherwise it takes members.
    const isPartlyCovered = (element: UIElement): boolean => {
      if (!element.child && !isOpenFrame(element)) return false;
      if (!partlyCovered.has(element)) {
        const holdsMembers = (isOpenFrame(element) || isPool(element)) && isContainer(element, this.#rule);
        const isCovered = (corner: Point): boolean => isWithin(element.toSurface(corner), rect);
        partlyCovered.set(element, holdsMembers && !cornersOf(element.localBounds).every(isCovered));
      }
      return partlyCovered.get(element)!;
    };
    const isOpen = (element: UIElement): boolean => this.#isPassThrough(element) || isPartlyCovered(element);
    for (const hit of root.surface?.hitTestRect(rect, { within: root }).reverse() ?? []) {
      const selectable = this.#selectableOf(hit, isOpen);
      if (selectable && !isPartlyCovered(selectable)) found.add(selectable);
    }
    return [...found];
  }

  /** What can be selected directly inside an element. */
  inside(parent: UIElement): UIElement[] {
    if (isLocked(parent)) return [];
    return contentOf(parent)
      .filter((child) => child.visibility === 'visible' && !child.getValue(locked))
      .flatMap((child) => (this.#isPassThrough(child) ? this.inside(child) : child));
  }

  /** What an element was picked from: its nearest ancestor that is not a pass-through container. */
  scopeOf(element: UIElement | undefined): UIElement {
    const { root } = this.#selection;
    let scope = element?.parent ?? root;
    while (scope !== root && this.#isPassThrough(scope)) scope = scope.parent!;
    return scope;
  }

  /** A map and its layers are the backdrop of its objects. */
  #isBackdrop(element: UIElement): boolean {
    if (element instanceof TileMap) return isContainer(element, this.#rule);
    return isMapLayer(element) && element.closest(TileMap) !== null;
  }

  /** A backdrop, or a container with no size, is never selected itself: its children count as its parent's. */
  #isPassThrough(element: UIElement): boolean {
    if (this.#isBackdrop(element)) return true;
    return isGroupLike(element) && !(element instanceof Group) && isContainer(element, this.#rule);
  }

  /** Goes down from the root towards a hit, as far as the elements on the way are open. */
  #selectableOf(hit: UIElement, isOpen: (element: UIElement) => boolean): UIElement | null {
    const { root } = this.#selection;
    if (hit.parent === root) return isLocked(hit) || this.#isBackdrop(hit) ? null : hit;
    const path: UIElement[] = [];
    for (let step: UIElement | null = hit; step !== root; step = step.parent) {
      if (!step) return null;
      path.push(step);
    }
    let selectable: UIElement | null = null;
    for (const step of path.reverse()) {
      if (
        selectable &&
        !(isOpen(selectable) && elementTypeOf(selectable).children && selectable.children.indexOf(step) >= 0)
      ) {
        break;
      }
      selectable = step;
    }
    return selectable && !isLocked(selectable) && !this.#isBackdrop(selectable) ? selectable : null;
  }
}
