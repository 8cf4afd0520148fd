import { RoutedEvent } from '../../input/routed-event.js';
import type { UIElement } from '../../layout/ui-element.js';
import { describe } from '../../scene/describe.js';

declare module '../../input/element-events.js' {
  interface ElementEvents {
    /** The selection of a list, a tree, a grid or the like is about to change. It can be cancelled or held up. */
    selectionchanging: SelectionChangingEvent;
    /** The selection has changed. */
    selectionchanged: SelectionChangedEvent;
  }
}

/** What handlers of `selectionchanged` receive. */
export class SelectionChangedEvent<Item = unknown> extends RoutedEvent {
  /** All that was selected before the change. */
  readonly oldItems: readonly Item[];
  /** All that is selected after it. */
  readonly newItems: readonly Item[];

  /** @internal */
  constructor(type: string, oldItems: readonly Item[], newItems: readonly Item[]) {
    super(type);
    this.oldItems = oldItems;
    this.newItems = newItems;
  }

  /** The first of `oldItems`, or `null`. */
  get oldItem(): Item | null {
    return this.oldItems[0] ?? null;
  }

  /** The first of `newItems`, or `null`. */
  get newItem(): Item | null {
    return this.newItems[0] ?? null;
  }
}

/** What handlers of `selectionchanging` receive. Nothing has changed yet. */
export class SelectionChangingEvent<Item = unknown> extends SelectionChangedEvent<Item> {
  /** @internal */ _isCancelled = false;
  /** @internal */ _isOver = false;
  /** @internal */ readonly _answers: PromiseLike<boolean>[] = [];

  /** Keeps the selection as it is. */
  cancel(): void {
    this.#validateTiming('cancel');
    this.handled = this._isCancelled = true;
  }

  /** Holds the change back until the promise gives `true`. Anything else cancels it, and so does a later change. */
  waitUntil(answer: PromiseLike<boolean> | boolean): void {
    this.#validateTiming('waitUntil');
    this._answers.push(Promise.resolve(answer));
  }

  #validateTiming(method: string): void {
    if (!this._isOver) return;
    throw new Error(
      `${describe(this.target)}: ${method}() came after selectionchanging was over. ` +
        `Call e.waitUntil(promise) before the handler returns or awaits anything.`,
    );
  }
}

/** Raises `selectionchanging` before each change of a control's selection, and `selectionchanged` after it. */
export class SelectionChanger {
  readonly #owner: UIElement;
  #latest: SelectionChangingEvent | null = null;

  constructor(owner: UIElement) {
    this.#owner = owner;
  }

  /** Calls `commit` now, later or never, as the handlers decide. `commit` makes the change and calls `announce`. */
  ask(oldItems: readonly unknown[], newItems: readonly unknown[], commit: () => void): void {
    const event = (this.#latest = new SelectionChangingEvent('selectionchanging', oldItems, newItems));
    this.#owner.raise(event)._isOver = true;
    const proceed = (): void => {
      if (this.#latest === event && !event._isCancelled) commit();
    };
    if (event._answers.length === 0) return proceed();
    Promise.all(event._answers)
      .then((answers) => answers.every((answer) => answer === true) && proceed())
      .catch((error: unknown) => this.#owner.reportError(error));
  }

  /** Drops a change that is still waiting for its answer. */
  withdraw(): void {
    this.#latest = null;
  }

  /** Raises `selectionchanged`. */
  announce(oldItems: readonly unknown[], newItems: readonly unknown[]): void {
    this.#owner.raise(new SelectionChangedEvent('selectionchanged', oldItems, newItems));
  }
}
