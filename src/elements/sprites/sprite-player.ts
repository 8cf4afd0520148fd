import { descend, localArea, surfaceMatrix } from '../../../scene/coordinates.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, type Matrix } from '../../../scene/geometry/matrix.js';
import { hasFlag, overlayFrameOf, recordedAppearance, screenOverflowOf } from '../../../scene/internals.js';
import { overlapsExtent } from '../../../scene/tree/child-index.js';
import type { Visual } from '../../../scene/visual.js';
import type { Stage } from '../../stage/stage.js';

/** An element whose drawing changes at known times. */
export interface Playing extends Visual {
  /** How long until its drawing is out of date: 0 if it is already, and `Infinity` if it never will be. */
  _timeToChange(now: number): number;
}

/** Where the children of a visual can be seen. */
interface View {
  readonly toSurface: Matrix;
  readonly onSurface: Bounds;
  /** The same area in the visual's coordinates. */
  readonly local: Bounds;
}

/**
 * Redraws the playing sprites of one surface. It keeps one timer, for the next change among those in view, so no frame
 * is drawn between steps or for a sprite that nobody sees. Only a frame can bring one into view, so it looks after each.
 */
export class SpritePlayer {
  readonly #stage: Stage;
  readonly #playing = new Set<Playing>();
  #inView: Playing[] = [];
  #cancelTimer: (() => void) | null = null;

  constructor(stage: Stage) {
    this.#stage = stage;
    stage._onPhase('ended', () => this.#findInView());
  }

  add(element: Playing): void {
    this.#playing.add(element);
    this.#stage._requestFrame();
  }

  delete(element: Playing): void {
    this.#playing.delete(element);
  }

  destroy(): void {
    this.#playing.clear();
    this.#inView = [];
  }

  #findInView(): void {
    if (this.#playing.size + this.#inView.length === 0) return;
    const views = new Map<Visual, View | null>();
    const inView: Playing[] = (this.#inView = []);
    for (const element of this.#playing) {
      const { parent } = element;
      const isTop = !parent || overlayFrameOf(element) !== null;
      const view = this.#viewOf(isTop ? element : parent, views);
      if (!view || !isShown(element)) continue;
      if (isTop || overlapsExtent(areaFor(element, view), element)) inView.push(element);
    }
    this.#advance();
  }

  /** Marks what is out of date, which asks for a frame. If nothing is, it waits until something will be. */
  #advance(): void {
    const { now } = this.#stage;
    let wait = Infinity;
    for (const element of this.#inView) {
      const time = this.#playing.has(element) ? element._timeToChange(now) : Infinity;
      if (time === 0) element.invalidateDrawing();
      wait = Math.min(wait, time);
    }
    this.#cancelTimer?.();
    this.#cancelTimer = wait > 0 && wait < Infinity ? this.#stage.delay(Math.ceil(wait), () => this.#advance()) : null;
  }

  #viewOf(visual: Visual, views: Map<Visual, View | null>): View | null {
    let view = views.get(visual);
    if (view === undefined) views.set(visual, (view = isShown(visual) ? this.#findView(visual, views) : null));
    return view;
  }

  #findView(visual: Visual, views: Map<Visual, View | null>): View | null {
    const outer = visual.parent && !overlayFrameOf(visual) ? this.#viewOf(visual.parent, views) : undefined;
    if (outer === null) return null;
    const toSurface = outer ? descend(outer.toSurface, visual, 1, matrix()) : surfaceMatrix(visual);
    const onSurface = outer
      ? new Bounds().copy(outer.onSurface)
      : new Bounds().set(0, 0, this.#stage.width, this.#stage.height);
    const clip = recordedAppearance(visual)?.clipBounds;
    if (clip) onSurface.intersect(new Bounds().copy(clip).transform(toSurface));
    return onSurface.hasArea ? { toSurface, onSurface, local: localArea(onSurface, 0, toSurface, new Bounds()) } : null;
  }
}

function isShown(visual: Visual): boolean {
  return !hasFlag(visual, Flag.hidden) && recordedAppearance(visual)?.opacity !== 0;
}

/** The view, grown by how far a child that keeps its screen size may reach past its extent. */
function areaFor(child: Visual, { toSurface, onSurface, local }: View): Bounds {
  const margin = screenOverflowOf(child);
  return margin > 0 ? localArea(onSurface, margin, toSurface, new Bounds()) : local;
}
