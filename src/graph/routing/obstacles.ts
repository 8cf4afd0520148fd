import type { UIElement } from '../../../layout/ui-element.js';
import { contentBounds } from '../../../scene/content-bounds.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { Flag } from '../../../scene/flags.js';
import { Subscribers, type Subscriber } from '../../../scene/tracking/subscribers.js';
import { afterRefresh, type RefreshJob } from '../../../scene/tracking/observer.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { childIndexOf, extentOf, hasFlag } from '../../../scene/internals.js';
import { overlapsExtent } from '../../../scene/tree/child-index.js';
import type { Visual } from '../../../scene/visual.js';
import { matrixInto } from '../connector/route-end.js';

const lookouts = new WeakMap<Visual, Lookout>();

/** What one run of a router has asked about a connector's siblings, kept to tell when the answers change. */
export class Surroundings {
  /** The areas asked about, in the parent's coordinates. */
  readonly #areas: Bounds[] = [];
  readonly #listener: Subscriber;
  /** The siblings that have been measured, so that each is answered with one object. */
  readonly #boxes = new Map<UIElement, Rect>();
  readonly #ends: readonly (UIElement | null)[];
  readonly #connector: UIElement;
  readonly #lookout: Lookout;

  constructor(connector: UIElement, ends: readonly (UIElement | null)[], listener: Subscriber, clearance: number) {
    const parent = connector.parent!;
    this.#ends = ends;
    this.#connector = connector;
    this.#listener = listener;
    this.#lookout = lookouts.get(parent) ?? new Lookout(parent);
    this.#lookout.add(connector, this, clearance);
  }

  /** The boxes of the siblings that overlap an area. `follow` is called once with each sibling that is looked at. */
  find(area: Rect, follow: (sibling: UIElement) => void): Rect[] {
    const connector = this.#connector;
    const parent = connector.parent!;
    const wanted = Bounds.of(area);
    const inParent = Bounds.of(area).transform(surfaceMatrix(connector, parent));
    this.#areas.push(inParent);
    const found: Rect[] = [];
    for (const sibling of (childIndexOf(parent)?.near(inParent) ?? []) as readonly UIElement[]) {
      if (!overlapsExtent(inParent, sibling) || !isObstacle(sibling)) continue;
      if (this.#holdsEnd(sibling)) continue;
      let box = this.#boxes.get(sibling);
      if (!box) {
        box = contentBounds(sibling, matrixInto(connector, sibling)).toRect();
        this.#boxes.set(sibling, box);
        follow(sibling);
      }
      if (wanted.overlaps(Bounds.of(box))) found.push(box);
    }
    return found;
  }

  /** Wakes the connector if a sibling has come into an area. Those that were there already are being followed. */
  notice(sibling: Visual): void {
    if (this.#boxes.has(sibling as UIElement) || this.#holdsEnd(sibling)) return;
    if (this.#areas.some((area) => overlapsExtent(area, sibling))) this.#listener.invalidate();
  }

  release(): void {
    this.#lookout.delete(this.#connector);
  }

  #holdsEnd(sibling: Visual): boolean {
    return this.#ends.some((end) => sibling.contains(end));
  }
}

/** Connectors are not in one another's way, and what keeps its screen size has no box in the scene. */
function isObstacle(visual: Visual): boolean {
  return !hasFlag(visual, Flag.derived | Flag.keepsScreenSize | Flag.part);
}

/** Watches a panel's children, and invalidates the connectors whose way one of them has moved into. */
class Lookout implements RefreshJob {
  readonly #panel: Visual;
  readonly #members = new Map<Visual, Surroundings>();
  readonly #stop: () => void;
  #moved: Visual[] = [];
  #clearance = 0;

  constructor(panel: Visual) {
    this.#panel = panel;
    lookouts.set(panel, this);
    this.#stop = Subscribers.of(panel).watchChildren((child) => {
      if (!isObstacle(child) || !panel.surface) return;
      this.#moved.push(child);
      afterRefresh(panel.surface, this);
    });
  }

  add(connector: Visual, surroundings: Surroundings, clearance: number): void {
    this.#members.set(connector, surroundings);
    this.#clearance = Math.max(this.#clearance, clearance);
  }

  delete(connector: Visual): void {
    this.#members.delete(connector);
    if (this.#members.size > 0) return;
    this.#stop();
    lookouts.delete(this.#panel);
  }

  run(): void {
    const moved = this.#moved;
    this.#moved = [];
    const near = new Bounds();
    for (const child of moved) {
      extentOf(child, near).inflate(this.#clearance);
      if (near.isEmpty) continue;
      for (const other of childIndexOf(this.#panel)?.near(near) ?? []) {
        if (overlapsExtent(near, other)) this.#members.get(other)?.notice(child);
      }
    }
  }
}
