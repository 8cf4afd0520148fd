import type { UIElement } from '../../../layout/ui-element.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, isSameMatrix, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { childIndexOf, extentOf, hasFlag } from '../../../scene/internals.js';
import { afterRefresh, type RefreshJob } from '../../../scene/tracking/observer.js';
import { Subscribers, type Subscriber } from '../../../scene/tracking/subscribers.js';
import { overlapsExtent } from '../../../scene/tree/child-index.js';
import type { Visual } from '../../../scene/visual.js';
import { Group } from '../../elements/group.js';
import { bodyBounds } from '../body-bounds.js';
import { matrixInto } from '../connector/route-end.js';

const MOST_COMPARED = 64;
const watchers = new WeakMap<Visual, ObstacleWatcher>();

/** A panel that has been searched. */
interface Searched {
  readonly watcher: ObstacleWatcher;
  /** The areas asked about, in its coordinates. */
  readonly areas: Bounds[];
}

/**
 * Answers a router's queries for obstacles during one run, and keeps the areas so as to know when to route again. The
 * obstacles are the connector's siblings, as they would be if there were no groups: so grouping changes no route.
 */
export class ObstacleQuery {
  readonly #searched = new Map<Visual, Searched>();
  readonly #subscriber: Subscriber;
  /** The siblings that have been measured, so that each is answered with one object. */
  readonly #boxes = new Map<UIElement, Rect>();
  readonly #backdrops = new Map<Group, Rect>();
  readonly #ends: readonly (UIElement | null)[];
  readonly #connector: UIElement;
  readonly #clearance: number;
  /** The nearest ancestor that is not a group. */
  readonly #top: UIElement;
  readonly #toTop: Matrix;

  constructor(connector: UIElement, ends: readonly (UIElement | null)[], subscriber: Subscriber, clearance: number) {
    let top = connector.parent!;
    while (top instanceof Group && top.parent?.placesByPosition) top = top.parent;
    this.#top = top;
    this.#toTop = surfaceMatrix(connector, top);
    this.#ends = ends;
    this.#connector = connector;
    this.#subscriber = subscriber;
    this.#clearance = clearance;
  }

  /** The boxes of the siblings that overlap an area. `follow` is called once with each sibling that is looked at. */
  find(area: Rect, follow: (sibling: UIElement) => void): Rect[] {
    const connector = this.#connector;
    const wanted = Bounds.of(area);
    const found: Rect[] = [];
    const search = (panel: UIElement, inPanel: Bounds): void => {
      this.#areasIn(panel).push(inPanel);
      for (const sibling of (childIndexOf(panel)?.near(inPanel) ?? []) as readonly UIElement[]) {
        if (!overlapsExtent(inPanel, sibling) || !isObstacle(sibling) || this.#ends.includes(sibling)) continue;
        const isHolder = this.#isHolder(sibling);
        if (sibling instanceof Group) {
          const backdrop = sibling.background === null ? null : this.#backdropOf(sibling, follow);
          if (backdrop && wanted.overlaps(Bounds.of(backdrop))) found.push(backdrop);
          const into = invert(matrixInto(connector, sibling));
          if (into && !sibling.contains(connector)) search(sibling, Bounds.of(area).transform(into));
        } else if (!isHolder) {
          const box = this.#boxOf(sibling, follow);
          if (wanted.overlaps(Bounds.of(box))) found.push(box);
        }
      }
    };
    for (const panel of connector.ancestors()) {
      search(panel, Bounds.of(area).transform(surfaceMatrix(connector, panel)));
      if (panel === this.#top) break;
    }
    return found;
  }

  /** Invalidates the route if a sibling has come into an area. Those that were there already are being followed. */
  siblingMoved(sibling: Visual, panel: Visual): void {
    if (this.#boxes.has(sibling as UIElement)) return;
    const isNews = sibling.contains(this.#connector)
      ? !isSameMatrix(this.#toTop, surfaceMatrix(this.#connector, this.#top))
      : this.#searched.get(panel)!.areas.some((area) => overlapsExtent(area, sibling)) && !this.#isHolder(sibling);
    if (isNews) this.invalidate();
  }

  invalidate(): void {
    this.#subscriber.invalidate();
  }

  release(): void {
    for (const { watcher } of this.#searched.values()) watcher.delete(this.#connector);
  }

  #areasIn(panel: UIElement): Bounds[] {
    if (!this.#searched.has(panel)) {
      const watcher = watchers.get(panel) ?? new ObstacleWatcher(panel);
      watcher.add(this.#connector, this, this.#clearance);
      this.#searched.set(panel, { watcher, areas: [] });
    }
    return this.#searched.get(panel)!.areas;
  }

  #boxOf(sibling: UIElement, follow: (sibling: UIElement) => void): Rect {
    if (!this.#boxes.has(sibling)) {
      this.#boxes.set(sibling, bodyBounds(sibling, matrixInto(this.#connector, sibling)).toRect());
      follow(sibling);
    }
    return this.#boxes.get(sibling)!;
  }

  /** A group's background is in the way as a rectangle under its members would be. */
  #backdropOf(group: Group, follow: (sibling: UIElement) => void): Rect {
    if (!this.#backdrops.has(group)) {
      this.#backdrops.set(group, Bounds.of(group.localBounds).transform(matrixInto(this.#connector, group)).toRect());
      if (!this.#isHolder(group)) follow(group);
    }
    return this.#backdrops.get(group)!;
  }

  /** Whether the connector or one of its ends is in a sibling. */
  #isHolder(sibling: Visual): boolean {
    return sibling.contains(this.#connector) || this.#ends.some((end) => sibling.contains(end));
  }
}

/** Connectors are not in one another's way, and what keeps its screen size has no box in the scene. */
function isObstacle(visual: Visual): boolean {
  return !hasFlag(visual, Flag.derived | Flag.keepsScreenSize | Flag.part);
}

/** Watches a panel's children, and invalidates the connectors whose way one of them has moved into. */
class ObstacleWatcher implements RefreshJob {
  readonly #panel: Visual;
  readonly #queries = new Map<Visual, ObstacleQuery>();
  /** Those of connectors that are not its children, and so are not in its index. */
  readonly #remote = new Set<ObstacleQuery>();
  readonly #stop: () => void;
  #moved: Visual[] = [];
  #clearance = 0;

  constructor(panel: Visual) {
    this.#panel = panel;
    watchers.set(panel, this);
    this.#stop = Subscribers.of(panel).watchChildren((child) => {
      if (!isObstacle(child) || !panel.surface) return;
      this.#moved.push(child);
      afterRefresh(panel.surface, this);
    });
  }

  add(connector: Visual, obstacleQuery: ObstacleQuery, clearance: number): void {
    this.#queries.set(connector, obstacleQuery);
    if (connector.parent !== this.#panel) this.#remote.add(obstacleQuery);
    this.#clearance = Math.max(this.#clearance, clearance);
  }

  delete(connector: Visual): void {
    this.#remote.delete(this.#queries.get(connector)!);
    this.#queries.delete(connector);
    if (this.#queries.size > 0) return;
    this.#stop();
    watchers.delete(this.#panel);
  }

  run(): void {
    const moved = this.#moved;
    this.#moved = [];
    const near = new Bounds();
    // Comparing each with each would take quadratic time, and so much has moved that most routes are affected.
    const isMostlyMoved = moved.length > MOST_COMPARED;
    for (const query of this.#remote) {
      if (isMostlyMoved) query.invalidate();
      else for (const child of moved) query.siblingMoved(child, this.#panel);
    }
    for (const child of moved) {
      extentOf(child, near).inflate(this.#clearance);
      if (near.isEmpty) continue;
      for (const other of childIndexOf(this.#panel)?.near(near) ?? []) {
        if (overlapsExtent(near, other)) this.#queries.get(other)?.siblingMoved(child, this.#panel);
      }
    }
  }
}
