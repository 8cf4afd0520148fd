import type { UIElement } from '../../../layout/ui-element.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, meanScale } from '../../../scene/geometry/matrix.js';
import { recordedAppearance } from '../../../scene/internals.js';
import type { Stage } from '../../stage/stage.js';
import type { SpriteAnimation } from '../sprites/sprite-animation.js';
import { boundsInChunk, forEachChunk, indexInChunk, shifted } from './chunk-tree.js';
import type { TileOp } from './tile-op.js';
import type { TileSet } from './tile-set.js';

/** Tiles that are fewer device pixels across than this hold still: a view of very many would be slow to draw again. */
const SMALLEST_ANIMATED = 4;

/** A layer, as the animator sees it. */
export interface AnimatedLayer {
  readonly element: UIElement;
  /** What it has drawn, if anything. */
  drawn(): TileOp | null;
  /** Has it show another time, at which only some boxes of cells need painting. */
  advance(time: number, cells: readonly Bounds[]): void;
}

/** The cells of a chunk that play an animation, from the chunk's corner. */
type ChunkAnimations = readonly (readonly [SpriteAnimation, Bounds])[];

const known = new WeakMap<TileSet, WeakMap<Uint32Array, ChunkAnimations>>();

/** Plays the animated tiles of a stage's layers in step. It sets a timer for the next change that is in view, if any is. */
export class TileAnimator {
  readonly #stage: Stage;
  readonly #start: number;
  readonly #layers = new Set<AnimatedLayer>();
  #timer: { readonly due: number; readonly cancel: () => void } | null = null;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#start = stage.now;
    stage._onPhase('painted', () => this.#schedule());
  }

  /** Returns a function that takes the layer out again. */
  add(layer: AnimatedLayer): () => void {
    this.#layers.add(layer);
    return () => void this.#layers.delete(layer);
  }

  #schedule(): void {
    let due = Infinity;
    for (const layer of this.#layers) {
      this.#forEachInView(layer, (animation, _, time) => (due = Math.min(due, time + animation.timeToNextStep(time))));
    }
    if (due === (this.#timer?.due ?? Infinity)) return;
    this.#timer?.cancel();
    this.#timer = null;
    if (due === Infinity) return;
    const wait = Math.max(0, due - (this.#stage.now - this.#start));
    this.#timer = { due, cancel: this.#stage.delay(wait, () => this.#advance(due)) };
  }

  #advance(due: number): void {
    this.#timer = null;
    // A timer may be a little early.
    const now = Math.max(due, this.#stage.now - this.#start);
    for (const layer of this.#layers) {
      const cells: Bounds[] = [];
      let isDue = false;
      this.#forEachInView(layer, (animation, box, time) => {
        isDue ||= time + animation.timeToNextStep(time) <= now;
        cells.push(box);
      });
      if (isDue) layer.advance(now, cells);
    }
  }

  #forEachInView(layer: AnimatedLayer, visit: (animation: SpriteAnimation, cells: Bounds, time: number) => void): void {
    const op = layer.drawn();
    if (!op?.set.hasAnimations) return;
    const { set, tiles, time } = op;
    const { layout } = set;
    const area = this.#visibleArea(layer.element, SMALLEST_ANIMATED / Math.max(layout.width, layout.height));
    if (!area.hasArea) return;
    const cells = layout.cellsOf(layout.latticeNear(area, set.reach));
    forEachChunk(tiles._tree, cells, (ids, x, y) => {
      for (const [animation, inChunk] of animationsIn(ids, set)) {
        const box = shifted(inChunk, x, y).intersect(cells);
        const { minX, minY, maxX, maxY } = box;
        // The box round the cells of a chunk may reach into the view although none of them does.
        for (let row = minY; row < maxY; row++) {
          for (let column = minX; column < maxX; column++) {
            if (set.animationOf(ids[indexInChunk(column, row)]) !== animation) continue;
            const { x: left, y: top } = layout.cornerOf(column, row);
            if (!shifted(set.reach, left, top).intersect(area).hasArea) continue;
            visit(animation, shifted(inChunk, x, y), time);
            row = column = Infinity;
          }
        }
      }
    });
  }

  /** What shows of an element, in its own coordinates. It is empty below some number of device pixels to a unit. */
  #visibleArea(element: UIElement, leastScale: number): Bounds {
    const { width, height, pixelRatio } = this.#stage;
    const toSurface = surfaceMatrix(element);
    const toLocal = invert(toSurface);
    if (!toLocal || !element.isVisible || meanScale(toSurface) * pixelRatio < leastScale) return new Bounds();
    const area = new Bounds().set(0, 0, width, height);
    for (let at: UIElement | null = element; at; at = at.parent) {
      const look = recordedAppearance(at);
      if (look?.opacity === 0) return new Bounds();
      if (look?.clipBounds) area.intersect(new Bounds().copy(look.clipBounds).transform(surfaceMatrix(at)));
    }
    return area.transform(toLocal);
  }
}

function animationsIn(ids: Uint32Array, set: TileSet): ChunkAnimations {
  let chunks = known.get(set);
  if (!chunks) known.set(set, (chunks = new WeakMap()));
  let found = chunks.get(ids);
  if (!found) {
    const animations = new Set(Array.from(new Set(ids), (id) => set.animationOf(id) ?? []).flat());
    found = [...animations].map((one) => [one, boundsInChunk((i) => set.animationOf(ids[i]) === one)] as const);
    chunks.set(ids, found);
  }
  return found;
}
