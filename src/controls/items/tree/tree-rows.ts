import { batch, effect, untracked, type Signal } from '@preact/signals-core';
import { checkItemSource, type ItemChange, type ItemSource } from '../../../../layout/virtual/item-source.js';
import { validate } from '../../../../scene/properties/checks.js';
import { TreeNode, type Branch, type TreeChildren } from './tree-node.js';

/** A search for an item gives up after this many, since a tree that is made on demand may have no end. */
const MOST_SEARCHED = 200_000;

/** What the rows of a tree need from its control. */
interface TreeOwner<Item> {
  childrenOf(item: Item): TreeChildren<Item>;
  expandedOf: ((item: Item) => Signal<boolean> | null | undefined) | null;
  /** The signals of these nodes' items ask for them to be toggled. */
  requested(nodes: readonly TreeNode<Item>[]): void;
  failed(node: TreeNode<Item>, error: unknown): void;
  /** The state of some rows has changed, whether or not any have come or gone. */
  changed(): void;
}

/** The items of a tree that are not inside a collapsed one, as one flat list. */
export class TreeRows<Item> implements ItemSource<Item> {
  readonly #owner: TreeOwner<Item>;
  readonly #root = new TreeNode<Item>(undefined as Item, null);
  /** The nodes that have a branch and are still in the tree. */
  readonly #opened = new Set<TreeNode<Item>>();
  #rows: TreeNode<Item>[] = [];
  #listener: ((change: ItemChange) => void) | null = null;
  #isConnected = false;

  constructor(items: ItemSource<Item>, owner: TreeOwner<Item>) {
    this.#owner = owner;
    this.#root.branch = newBranch(items);
    this.#opened.add(this.#root);
    this.#gather(this.#root, this.#rows);
  }

  get length(): number {
    return this.#rows.length;
  }

  at(index: number): Item | undefined {
    return this.#rows[index]?.item;
  }

  nodeAt(index: number): TreeNode<Item> {
    return this.#rows[index];
  }

  indexOf(node: TreeNode<Item>): number {
    return this.#rows.indexOf(node);
  }

  /** The index after the last row that is inside the one at `index`. */
  endOf(index: number): number {
    let end = index + 1;
    while (end < this.#rows.length && this.#rows[end].level > this.#rows[index].level) end++;
    return end;
  }

  /** Only the control listens. */
  on(_name: 'change', listener: (change: ItemChange) => void): () => void {
    this.#listener = listener;
    return () => (this.#listener = null);
  }

  /** Catches up with the data, and follows it until `disconnect`. */
  connect(): void {
    for (const node of this.#opened) {
      const { nodes, source } = node.branch!;
      if (nodes) this.#splice(node, 0, nodes.length, source!.length, true);
    }
    this.#isConnected = true;
    for (const node of this.#opened) this.#listen(node);
    this.#flatten();
    for (const node of this.#opened) this.#watchSignals(node.branch!);
  }

  disconnect(): void {
    this.#isConnected = false;
    for (const node of this.#opened) stop(node.branch!);
  }

  /** Ends it for good. What is still being fetched is ignored when it comes. */
  discard(): void {
    this.disconnect();
    this.#opened.clear();
  }

  hasChildren(node: TreeNode<Item>): boolean {
    const { source } = this.#branchOf(node);
    return !source || source.length > 0;
  }

  /** The nearest node to the top with an item, among all that are known without fetching. */
  find(item: Item): TreeNode<Item> | null {
    const shown = this.#rows.find((node) => Object.is(node.item, item));
    if (shown) return shown;
    const queue = [this.#root];
    const seen = new Set<Item>();
    for (let next = 0; next < queue.length && queue.length < MOST_SEARCHED; next++) {
      for (const node of this.#childrenOf(queue[next])) {
        if (Object.is(node.item, item)) return node;
        if (!seen.has(node.item)) queue.push(node);
        seen.add(node.item);
      }
    }
    return null;
  }

  setExpanded(nodes: readonly TreeNode<Item>[], isExpanded: boolean): void {
    batch(() => {
      for (const node of nodes) node.isExpanded = isExpanded;
      for (const node of nodes) this.writeSignal(node);
      this.#flatten();
    });
  }

  /** Writes a node's expanded state to its item's signal. */
  writeSignal(node: TreeNode<Item>): void {
    const signal = this.#owner.expandedOf?.(node.item);
    if (signal && !node.isRepeat && signal.peek() !== node.isExpanded) signal.value = node.isExpanded;
  }

  #branchOf(node: TreeNode<Item>): Branch<Item> {
    if (node.branch) return node.branch;
    const branch = (node.branch = newBranch<Item>([]));
    this.#opened.add(node);
    try {
      const children = untracked(() => this.#owner.childrenOf(node.item));
      if (typeof children === 'function') Object.assign(branch, { source: null, fetch: children });
      else if (isPromise(children)) Object.assign(branch, { source: null, fetch: this.#fetchFor(node, children) });
      else branch.source = checked(children);
    } catch (error) {
      this.#owner.failed(node, error);
    }
    this.#listen(node);
    return branch;
  }

  /** A promise is good for one attempt. A second asks for the children again. */
  #fetchFor(node: TreeNode<Item>, promise: PromiseLike<unknown>): () => unknown {
    const unused = [promise];
    // Its failure is reported when the item is expanded.
    promise.then(undefined, () => {});
    return () => unused.pop() ?? this.#owner.childrenOf(node.item);
  }

  #childrenOf(node: TreeNode<Item>): readonly TreeNode<Item>[] {
    const branch = this.#branchOf(node);
    if (branch.source && !branch.nodes) {
      branch.nodes = [];
      this.#splice(node, 0, 0, branch.source.length, false);
    }
    return branch.nodes ?? [];
  }

  async #load(node: TreeNode<Item>, branch: Branch<Item>): Promise<void> {
    branch.state = 'loading';
    try {
      branch.source = checked(await new Promise((resolve) => resolve(untracked(branch.fetch!))));
      branch.state = 'idle';
    } catch (error) {
      branch.state = 'failed';
      if (this.#opened.has(node)) this.#owner.failed(node, error);
    }
    if (!this.#opened.has(node)) return;
    this.#listen(node);
    this.#flatten();
  }

  #listen(node: TreeNode<Item>): void {
    const branch = node.branch!;
    branch.stopListening?.();
    if (!this.#isConnected) return;
    branch.stopListening = branch.source?.on?.('change', (change) => {
      if (branch.nodes) this.#follow(node, change);
      this.#flatten();
    });
  }

  #follow(node: TreeNode<Item>, change: ItemChange): void {
    const { nodes, source } = node.branch!;
    const isInStep =
      change.type === 'splice' && nodes!.length - change.removedCount + change.addedCount === source!.length;
    if (!isInStep) return this.#splice(node, 0, nodes!.length, source!.length, true);
    const isReplaced = change.removedCount === 1 && change.addedCount === 1;
    const wasExpanded = isReplaced && nodes![change.index].isExpanded;
    this.#splice(node, change.index, change.removedCount, change.addedCount, !isReplaced);
    if (wasExpanded && !this.#owner.expandedOf) node.branch!.nodes![change.index].isExpanded = true;
  }

  /** With `keepsNodes`, an item that is taken out and put back keeps its node, and so all that is expanded under it. */
  #splice(parent: TreeNode<Item>, start: number, removedCount: number, addedCount: number, keepsNodes: boolean): void {
    const branch = parent.branch!;
    const [source, old] = [branch.source!, branch.nodes!];
    const nodes = old.slice(0, start);
    let end = start;
    while (keepsNodes && end < start + Math.min(removedCount, addedCount) && Object.is(old[end].item, source.at(end))) {
      nodes.push(old[end++]);
    }
    const spare = new Map<Item, TreeNode<Item>[]>();
    for (const node of old.slice(end, start + removedCount).reverse()) {
      if (!spare.get(node.item)?.push(node)) spare.set(node.item, [node]);
    }
    for (; end < start + addedCount; end++) {
      const item = source.at(end) as Item;
      nodes.push((keepsNodes && spare.get(item)?.pop()) || this.#newNode(item, parent));
    }
    for (const gone of spare.values()) gone.forEach((node) => this.#close(node));
    branch.nodes = nodes.concat(old.slice(start + removedCount));
    for (let index = start; index < branch.nodes.length; index++) branch.nodes[index].position = index;
    this.#watchSignals(branch);
  }

  #newNode(item: Item, parent: TreeNode<Item>): TreeNode<Item> {
    const node = new TreeNode(item, parent);
    node.isExpanded = Boolean(this.#owner.expandedOf?.(item)?.peek()) && !node.isRepeat;
    return node;
  }

  /** One effect serves all the children of a branch. */
  #watchSignals(branch: Branch<Item>): void {
    const { expandedOf } = this.#owner;
    branch.stopWatching?.();
    if (!expandedOf || !branch.nodes || !this.#isConnected) return;
    branch.stopWatching = effect(() => {
      const isAsked = (node: TreeNode<Item>): boolean => Boolean(expandedOf(node.item)?.value ?? node.isExpanded);
      const differing = branch.nodes!.filter((node) => isAsked(node) !== node.isExpanded && !node.isRepeat);
      if (differing.length > 0) untracked(() => this.#owner.requested(differing));
    });
  }

  #close(node: TreeNode<Item>): void {
    if (!this.#opened.delete(node)) return;
    stop(node.branch!);
    node.branch!.nodes?.forEach((child) => this.#close(child));
  }

  #gather(parent: TreeNode<Item>, rows: TreeNode<Item>[]): void {
    const branch = this.#branchOf(parent);
    if (!branch.source && branch.state !== 'loading') branch.loading = this.#load(parent, branch);
    for (const node of this.#childrenOf(parent)) {
      rows.push(node);
      if (node.isExpanded) this.#gather(node, rows);
    }
  }

  /** Rebuilds the flat list, and reports the range that differs. */
  #flatten(): void {
    const [before, after] = [this.#rows, [] as TreeNode<Item>[]];
    this.#gather(this.#root, after);
    this.#rows = after;
    const shared = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shared && before[head] === after[head]) head++;
    while (head + tail < shared && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    const [removedCount, addedCount] = [before.length - head - tail, after.length - head - tail];
    if (removedCount + addedCount > 0) this.#listener?.({ type: 'splice', index: head, removedCount, addedCount });
    this.#owner.changed();
  }
}

function newBranch<Item>(source: ItemSource<Item>): Branch<Item> {
  return { source, fetch: null, nodes: null, state: 'idle', loading: null };
}

function stop(branch: Branch<unknown>): void {
  branch.stopListening?.();
  branch.stopWatching?.();
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

function checked<Item>(children: unknown): ItemSource<Item> {
  validate('TreeView', "an item's children", children ?? [], checkItemSource);
  return (children ?? []) as ItemSource<Item>;
}
