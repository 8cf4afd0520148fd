import type { ItemSource } from '../../../../layout/virtual/item-source.js';
import type { IndexedNodes } from './indexed-nodes.js';

/** What is under an item: a list, nothing, or a function that fetches the list when the item is first expanded. */
export type TreeChildren<Item> =
  | ItemSource<Item>
  | (() => PromiseLike<ItemSource<Item>> | ItemSource<Item>)
  | PromiseLike<ItemSource<Item>>
  | null
  | undefined;

/** How fetching an item's children is going. */
export type LoadState = 'idle' | 'loading' | 'failed';

/** What is known of the children of a node. Most nodes of a large tree are never asked, and have none of this. */
export interface Branch<Item> {
  /** `null` while the children are still to be fetched. */
  source: ItemSource<Item> | null;
  fetch: (() => unknown) | null;
  /** A node for each item of `source`, once they have been wanted. */
  nodes: IndexedNodes<TreeNode<Item>> | null;
  state: LoadState;
  loading: Promise<void> | null;
  stopListening?: () => void;
  stopWatching?: () => void;
}

/** One place of an item in a tree. The root stands above the top items, and has no item. */
export class TreeNode<Item> {
  readonly level: number;
  /** What the list of its siblings finds it by. */
  position = 0;
  /** What the list of rows finds it by. */
  row = 0;
  isExpanded = false;
  branch: Branch<Item> | null = null;

  constructor(
    /** An item with the same key may take its place. */
    public item: Item,
    readonly parent: TreeNode<Item> | null,
  ) {
    this.level = parent ? parent.level + 1 : 0;
  }

  /** Whether an ancestor has the same item, as in data that goes round in a circle. */
  get isRepeat(): boolean {
    for (let above = this.parent; above?.parent; above = above.parent) {
      if (Object.is(above.item, this.item)) return true;
    }
    return false;
  }
}
