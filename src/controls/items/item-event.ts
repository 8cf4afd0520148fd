import { RoutedEvent } from '../../../input/routed-event.js';

declare module '../../../input/element-events.js' {
  interface ElementEvents {
    /** An item of a list, a tree or a grid has been double-clicked, or Enter pressed on it. */
    itemactivated: ItemEvent;
  }
}

/** An event about one item of a list, a tree or a grid. */
export class ItemEvent<Item = unknown> extends RoutedEvent {
  readonly item: Item;

  /** @internal */
  constructor(type: string, item: Item) {
    super(type);
    this.item = item;
  }
}
