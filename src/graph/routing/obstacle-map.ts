import { Canvas } from '../../../layout/canvas.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { descend } from '../../../scene/coordinates.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, isSameMatrix, matrix, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { childrenAndParts, extentOf, hasFlag } from '../../../scene/internals.js';
import { afterRefresh, type RefreshJob } from '../../../scene/tracking/observer.js';
import { Subscribers, type Subscriber } from '../../../scene/tracking/subscribers.js';
import { Group } from '../../elements/group.js';
import { bodyBounds } from '../body-bounds.js';
import { BoxGrid } from '../box-grid.js';
import { titleBarOf } from './frame-edges.js';
import { isLayoutPanel } from './routing-root.js';

/** An element's box in the coordinates of the map's root. When the element moves, it gets a new `Obstacle`. */
export interface Obstacle {
  readonly element: UIElement;
  readonly box: Bounds;
  /** Whether it is a group, whose box is only that of its background. */
  readonly isGroup: boolean;
  /** Its ancestors below the root, as they were when it was measured. */
  readonly ancestors: readonly { readonly element: UIElement; readonly isGroup: boolean }[];
  readonly toRoot: Matrix;
  /** For a frame, where its title bar was. */
  readonly titleBar: Rect | null;
  isCurrent: boolean;
}

/** Something that is told of the obstacles that come and go near it. */
export interface ObstacleWatcher {
  /** Holds all that it cares about. */
  readonly extent: Bounds;
  obstaclesChanged(changed: readonly Obstacle[]): void;
}

/** What the map knows of an element. */
interface Entry extends Subscriber {
  readonly element: UIElement;
  readonly parent: Entry | null;
  readonly isLaidOut: boolean;
  /** Whether its children count one by one for every connector. */
  readonly isGroup: boolean;
  toRoot: Matrix | null;
  obstacle: Obstacle | null;
  /** For an element whose children are in the map too. */
  inside: { readonly entries: Map<UIElement, Entry>; readonly stop: () => void } | null;
}

const maps = new WeakMap<UIElement, ObstacleMap>();
const scratch = new Bounds();

/**
 * The boxes of a panel's children, of the members of its groups, and of the children of any other container that has
 * been opened. All the connectors of the panel share it, and it lasts as long as one of them watches it.
 */
export class ObstacleMap implements RefreshJob {
  readonly #root: Entry;
  readonly #grid = new BoxGrid<Obstacle>();
  readonly #watchers = new Set<ObstacleWatcher>();
  readonly #stale = new Set<Entry>();
  /** Containers that have lost a child. If it was a group, members that paint nothing may have come in its place. */
  readonly #vacated = new Set<Entry>();
  #changed: Obstacle[] = [];

  private constructor(root: UIElement) {
    this.#root = this.#createEntry(root, null);
    this.#root.toRoot = IDENTITY;
    this.#open(this.#root);
    this.#changed = [];
  }

  /** The map of a panel, which tells a watcher of changes until `unwatch`. */
  static watch(root: UIElement, watcher: ObstacleWatcher): ObstacleMap {
    const map = maps.get(root) ?? new ObstacleMap(root);
    maps.set(root, map);
    map.#watchers.add(watcher);
    return map;
  }

  unwatch(watcher: ObstacleWatcher): void {
    if (!this.#watchers.delete(watcher) || this.#watchers.size > 0) return;
    this.#remove(this.#root);
    maps.delete(this.#root.element);
  }

  /** Brings in the children of a container, and of its ancestors. */
  open(container: UIElement): void {
    this.run();
    const { element: root } = this.#root;
    if (container === root || !root.contains(container)) return;
    const path = [container, ...container.ancestors()];
    let entry: Entry | undefined = this.#root;
    for (const element of path.slice(0, path.indexOf(root)).reverse()) {
      entry = entry?.inside!.entries.get(element);
      if (entry && !entry.inside) this.#open(entry);
    }
    this.run();
  }

  /** The obstacle of an element whose ancestors have been opened. */
  obstacleOf(element: UIElement): Obstacle | null {
    return this.#entryOf(element)?.obstacle ?? null;
  }

  search(area: Bounds): Obstacle[] {
    return this.#grid.search(area);
  }

  /** Measures what has changed, and tells the watchers. */
  run(): void {
    for (const entry of this.#stale) this.#update(entry);
    for (const entry of this.#vacated) this.#addChildren(entry);
    const changed = this.#changed;
    if (changed.length === 0) return;
    this.#changed = [];
    const all = changed.reduce((union, { box }) => union.union(box), new Bounds());
    let grid: BoxGrid<Obstacle> | undefined;
    // Comparing many changes with each of many watchers would take quadratic time.
    if (changed.length > 32) {
      grid = new BoxGrid();
      for (const obstacle of changed) grid.add(obstacle);
    }
    for (const watcher of this.#watchers) {
      if (watcher.extent.overlaps(all)) watcher.obstaclesChanged(grid?.search(watcher.extent) ?? changed);
    }
  }

  #entryOf(element: UIElement | null): Entry | undefined {
    if (!element) return undefined;
    return element === this.#root.element ? this.#root : this.#entryOf(element.parent)?.inside?.entries.get(element);
  }

  #createEntry(element: UIElement, parent: Entry | null): Entry {
    const invalidate = (): void => {
      this.#stale.add(entry);
      const { surface } = this.#root.element;
      if (surface) afterRefresh(surface, this);
    };
    const isLaidOut = parent !== null && (parent.isLaidOut || isLayoutPanel(parent.element));
    const isGroup = element instanceof (isLaidOut ? Canvas : Group);
    const entry: Entry = {
      element,
      parent,
      isLaidOut,
      isGroup,
      toRoot: null,
      obstacle: null,
      inside: null,
      invalidate,
    };
    if (parent) Subscribers.of(element).add(entry, 'content');
    parent?.inside!.entries.set(element, entry);
    return entry;
  }

  #open(entry: Entry): void {
    const entries = new Map<UIElement, Entry>();
    // A new child's extent changes, from empty, when it is first drawn.
    const stop = Subscribers.of(entry.element).watchChildren((visual) => {
      const child = visual as UIElement;
      if (!entries.has(child) && mayObstruct(child)) this.#createEntry(child, entry).invalidate();
    });
    entry.inside = { entries, stop };
    this.#addChildren(entry);
  }

  #addChildren(entry: Entry): void {
    this.#vacated.delete(entry);
    for (const child of childrenAndParts(entry.element)) {
      if (mayObstruct(child) && !entry.inside!.entries.has(child)) this.#update(this.#createEntry(child, entry));
    }
  }

  #update(entry: Entry): void {
    const { element, parent, toRoot: before } = entry;
    if (element.parent !== parent!.element) {
      this.#vacated.add(parent!);
      return this.#remove(entry);
    }
    this.#stale.delete(entry);
    const outer = parent!.toRoot;
    const isShown = outer && !hasFlag(element, Flag.hidden | Flag.keepsScreenSize | Flag.overlay);
    const toRoot = (entry.toRoot = isShown ? descend(outer, element, 1, matrix()) : null);
    const hasMoved = !isSameMatrix(before, toRoot);
    // One that is clipped away counts, as it does when the clip is its group's.
    const isSolid = !extentOf(element, scratch).isEmpty || element.clip !== null;
    const box = toRoot && isSolid ? obstacleBox(entry, toRoot) : null;
    const old = entry.obstacle?.box;
    const [bar, oldBar] = [titleBarOf(element), entry.obstacle?.titleBar];
    const isSameBar = bar?.width === oldBar?.width && bar?.height === oldBar?.height;
    if (hasMoved || !isSameBar || !box || !old?.contains(box) || !box.contains(old)) this.#setBox(entry, box);

    if (!entry.inside && entry.isGroup) this.#open(entry);
    else if (entry.inside && hasMoved) for (const child of entry.inside.entries.values()) this.#update(child);
  }

  #remove(entry: Entry): void {
    this.#stale.delete(entry);
    this.#vacated.delete(entry);
    this.#setBox(entry, null);
    Subscribers.of(entry.element).delete(entry);
    entry.parent?.inside!.entries.delete(entry.element);
    entry.inside?.stop();
    for (const child of entry.inside?.entries.values() ?? []) this.#remove(child);
  }

  #setBox(entry: Entry, box: Bounds | null): void {
    if (entry.obstacle) {
      entry.obstacle.isCurrent = false;
      this.#grid.delete(entry.obstacle);
      this.#changed.push(entry.obstacle);
      entry.obstacle = null;
    }
    if (!box || box.isEmpty) return;
    const ancestors: Entry[] = [];
    for (let above = entry.parent!; above.parent; above = above.parent) ancestors.push(above);
    entry.obstacle = {
      element: entry.element,
      isGroup: entry.isGroup,
      box,
      ancestors,
      toRoot: entry.toRoot!,
      titleBar: titleBarOf(entry.element),
      isCurrent: true,
    };
    this.#grid.add(entry.obstacle);
    this.#changed.push(entry.obstacle);
  }
}

/** An element's box under a matrix. A group has one only for its background, as a rectangle under its members would. */
export function obstacleBox({ element, isGroup }: Pick<Obstacle, 'element' | 'isGroup'>, toOuter: Matrix): Bounds {
  if (!isGroup) return bodyBounds(element, toOuter);
  return element.background === null ? new Bounds() : Bounds.of(element.localBounds).transform(toOuter);
}

/** Connectors are not in one another's way. */
function mayObstruct(element: UIElement): boolean {
  return !hasFlag(element, Flag.derived | Flag.part);
}
