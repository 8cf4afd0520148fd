import { RoutedEvent } from '../../../input/routed-event.js';
import type { SelectionChangedEvent, SelectionChangingEvent } from '../selection-change.js';

declare module '../../../input/element-events.js' {
  interface ElementEvents {
    /** An item of a list, a tree or a grid has been double-clicked, or Enter pressed on it. */
    itemactivated: ItemEvent;
  }
}

/** The events that carry items, as the handlers on a control of such items receive them. */
export interface ItemEvents<Item> {
  /** The selection is about to change. It can be cancelled or held up. */
  selectionchanging: SelectionChangingEvent<Item>;
  /** The selection has changed. */
  selectionchanged: SelectionChangedEvent<Item>;
  /** An item has been double-clicked, or Enter pressed on it. */
  itemactivated: ItemEvent<Item>;
  /** An item of a tree has been expanded. */
  itemexpanded: ItemEvent<Item>;
  /** An item of a tree has been collapsed. */
  itemcollapsed: ItemEvent<Item>;
}

/** An event about one item of a list, a tree or a grid. */
export class ItemEvent<Item = unknown> extends RoutedEvent {
  /** The item that it happened to. */
  readonly item: Item;

  /** @internal */
  constructor(type: string, item: Item) {
    super(type);
    this.item = item;
  }
}
