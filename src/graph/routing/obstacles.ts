import type { UIElement } from '../../../layout/ui-element.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { edgesOf, type FrameEdge } from './frame-edges.js';
import { obstacleBox, ObstacleMap, type Obstacle, type ObstacleWatcher } from './obstacle-map.js';
import type { ObstacleSource } from './orthogonal-router.js';
import { frames } from './routing-root.js';

/**
 * One connector's view of the obstacle map, while its ends stay where they are. It answers in the connector's
 * coordinates, and calls back when an answer that the route depends on has changed.
 */
export class ObstacleQuery implements ObstacleWatcher, ObstacleSource {
  /** Holds the watched areas and obstacles, in the root's coordinates. */
  readonly extent = new Bounds();
  readonly #map: ObstacleMap;
  readonly #toRoot: Matrix;
  readonly #fromRoot: Matrix | null;
  readonly #ends: readonly UIElement[];
  /** The ancestors of the connector and its ends. They are not in the way, but their other children are. */
  readonly #holders = new Set<UIElement>();
  /** Those of them that are frames. */
  readonly #frames: readonly UIElement[];
  readonly #onChange: () => void;
  /** Each obstacle is answered with one object. */
  readonly #boxes = new WeakMap<Obstacle, Rect>();
  readonly #obstacles = new WeakMap<Rect, Obstacle>();
  #areas: Bounds[] = [];
  #watched: Obstacle[] = [];

  constructor(connector: UIElement, root: UIElement, ends: readonly UIElement[], onChange: () => void) {
    this.#toRoot = surfaceMatrix(connector, root);
    this.#fromRoot = invert(this.#toRoot);
    this.#ends = ends;
    this.#onChange = onChange;
    this.#map = ObstacleMap.watch(root, this);
    for (const element of [connector, ...ends]) {
      for (let holder = element.parent; holder && holder !== root; holder = holder.parent) this.#holders.add(holder);
      if (element.parent && element.parent !== root) this.#map.open(element.parent);
    }
    this.#frames = [...this.#holders].filter((holder) => frames.has(holder));
  }

  /** Forgets what is watched, before the route is found again. */
  restart(): void {
    this.extent.clear();
    this.#areas = [];
    this.#watched = [];
    this.#map.run();
  }

  /** The boxes that overlap an area, in an order that depends only on where they are. The area is watched. */
  find(area: Rect): Rect[] {
    const bounds = Bounds.of(area);
    this.watchArea(bounds);
    return this.peek(bounds).sort((a, b) => a.x - b.x || a.y - b.y || a.width - b.width || a.height - b.height);
  }

  peek(area: Bounds): Rect[] {
    const found: Rect[] = [];
    if (!this.#fromRoot) return found;
    for (const obstacle of this.#map.search(this.#inRoot(area))) {
      if (!this.#isInTheWay(obstacle)) continue;
      const box = this.#boxOf(obstacle, this.#fromRoot);
      const { x, y, width, height } = box;
      if (x <= area.maxX && x + width >= area.minX && y <= area.maxY && y + height >= area.minY) found.push(box);
    }
    return found;
  }

  /** The edges that overlap an area, of the frames that hold the connector or an end. Those frames are watched. */
  frameEdgesIn(area: Bounds): FrameEdge[] {
    const fromRoot = this.#fromRoot;
    if (this.#frames.length === 0 || !fromRoot) return [];
    return this.#frames.flatMap((frame) => {
      const obstacle = this.#map.obstacleOf(frame);
      if (!obstacle) return [];
      if (!this.#watched.includes(obstacle)) this.#watched.push(obstacle);
      this.extent.union(obstacle.box);
      return edgesOf(frame, multiply(fromRoot, obstacle.toRoot)).filter(({ box }) => box.overlaps(area));
    });
  }

  watchArea(area: Bounds): void {
    const inRoot = this.#inRoot(area);
    this.#areas.push(inRoot);
    this.extent.union(inRoot);
  }

  watchBox(box: Rect): void {
    const obstacle = this.#obstacles.get(box)!;
    this.#watched.push(obstacle);
    this.extent.union(obstacle.box);
  }

  isCurrent(box: Rect): boolean {
    return this.#obstacles.get(box)!.isCurrent;
  }

  obstaclesChanged(changed: readonly Obstacle[]): void {
    const isNews = (obstacle: Obstacle): boolean =>
      this.#areas.some((area) => area.overlaps(obstacle.box)) && this.#isInTheWay(obstacle);
    if (this.#watched.some(({ isCurrent }) => !isCurrent) || changed.some(isNews)) this.#onChange();
  }

  release(): void {
    this.#map.unwatch(this);
  }

  #inRoot(area: Bounds): Bounds {
    return new Bounds().copy(area).transform(this.#toRoot);
  }

  /** Another connector may have opened a container that for this one is a single box. */
  #isInTheWay({ element, isGroup, ancestors }: Obstacle): boolean {
    if (this.#ends.includes(element) || (this.#holders.has(element) && !isGroup)) return false;
    for (const above of ancestors) {
      if (this.#ends.includes(above.element) || !(above.isGroup || this.#holders.has(above.element))) return false;
    }
    return true;
  }

  #boxOf(obstacle: Obstacle, fromRoot: Matrix): Rect {
    let box = this.#boxes.get(obstacle);
    if (!box) {
      // The turned box around a box would be larger than it need be.
      const isTurned = fromRoot.b !== 0 || fromRoot.c !== 0;
      box = isTurned
        ? obstacleBox(obstacle, multiply(fromRoot, obstacle.toRoot)).toRect()
        : new Bounds().copy(obstacle.box).transform(fromRoot).toRect();
      this.#boxes.set(obstacle, box);
      this.#obstacles.set(box, obstacle);
    }
    return box;
  }
}
