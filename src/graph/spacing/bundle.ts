import type { UIElement } from '../../../layout/ui-element.js';
import { Subscribers, type Subscriber } from '../../../scene/tracking/subscribers.js';
import { byPaintOrder, type Plan } from './plan.js';

/** The plans of the connectors between two elements. It calls back if their paint order, which is their order side by side, changes. */
export class Bundle implements Subscriber {
  readonly plans: Plan[] = [];
  readonly #onReorder: (bundle: Bundle) => void;
  #subscriptions: Subscribers[] = [];

  constructor(onReorder: (bundle: Bundle) => void) {
    this.#onReorder = onReorder;
  }

  /** Puts the plans in order, and watches their connectors and the groups that those are in. */
  sort(root: UIElement): void {
    this.release();
    if (this.plans.length < 2) return;
    for (const { connector } of this.plans.sort(byPaintOrder)) {
      for (let at: UIElement | null = connector; at && at !== root; at = at.parent) {
        const subscribers = Subscribers.of(at);
        subscribers.add(this, 'content');
        this.#subscriptions.push(subscribers);
      }
    }
  }

  invalidate(): void {
    if (this.plans.some((plan, i) => i > 0 && byPaintOrder(this.plans[i - 1], plan) > 0)) this.#onReorder(this);
  }

  release(): void {
    for (const subscribers of this.#subscriptions) subscribers.delete(this);
    this.#subscriptions = [];
  }
}
