import { batch, effect, untracked, type Signal } from '@preact/signals-core';
import { checkItemSource, type ItemChange, type ItemSource } from '../../../../layout/virtual/item-source.js';
import { validate } from '../../../../scene/properties/checks.js';
import { untrackedSource } from '../untracked-source.js';
import { IndexedNodes } from './indexed-nodes.js';
import { TreeNode, type Branch, type TreeChildren } from './tree-node.js';

/** A search for an item gives up after this many, since a tree that is made on demand may have no end. */
const MOST_SEARCHED = 200_000;

/** What the rows of a tree need from its control. */
interface TreeOwner<Item> {
  childrenOf(item: Item): TreeChildren<Item>;
  expandedOf: ((item: Item) => Signal<boolean> | null | undefined) | null;
  /** An item's key, which unless `isKeyed` is the item. */
  keyOf(item: Item): unknown;
  isKeyed(): boolean;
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
  readonly #rows = new IndexedNodes<TreeNode<Item>>('row');
  /** The nodes whose items have been replaced since the rows were last reported. */
  readonly #replaced = new Set<TreeNode<Item>>();
  /** Whether the rows have yet to catch up with a change of the nodes, and so cannot be mended a part at a time. */
  #isBehind = false;
  #listener: ((change: ItemChange) => void) | null = null;
  #isConnected = false;

  constructor(items: ItemSource<Item>, owner: TreeOwner<Item>) {
    this.#owner = owner;
    this.#root.branch = newBranch(untrackedSource(items));
    this.#opened.add(this.#root);
    this.#rows.replace(0, 0, this.#gather(this.#root, []));
  }

  get length(): number {
    return this.#rows.length;
  }

  at(index: number): Item | undefined {
    return this.#rows.at(index)?.item;
  }

  nodeAt(index: number): TreeNode<Item> {
    return this.#rows.at(index)!;
  }

  indexOf(node: TreeNode<Item>): number {
    return this.#rows.indexOf(node);
  }

  /** The index after the last row that is inside the one at `index`. */
  endOf(index: number): number {
    return this.#rowAfter(this.nodeAt(index));
  }

  /** Only the control listens. */
  on(_name: 'change', listener: (change: ItemChange) => void): () => void {
    this.#listener = listener;
    return () => (this.#listener = null);
  }

  /** Shows other top items. Those with the keys of the present ones keep their nodes, at every level. */
  setItems(items: ItemSource<Item>): void {
    const branch = this.#root.branch!;
    branch.source = untrackedSource(items);
    branch.nodes ??= new IndexedNodes('position');
    this.#listen(this.#root);
    this.#changeChildren(this.#root, 0, branch.nodes.length, branch.source.length, true);
  }

  /** Catches up with the data, and follows it until `disconnect`. */
  connect(): void {
    this.#isBehind = true;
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
    const { keyOf } = this.#owner;
    for (let index = 0, key = keyOf(item); index < this.length; index++) {
      if (Object.is(keyOf(this.at(index) as Item), key)) return this.nodeAt(index);
    }
    return this.search([item])[0] ?? null;
  }

  /** The nearest node to the top for each of some items that can be found, in one walk of the tree. */
  search(items: readonly Item[]): TreeNode<Item>[] {
    const { keyOf } = this.#owner;
    const [wanted, seen] = [new Set(items.map(keyOf)), new Set<Item>()];
    const [queue, found] = [[this.#root], [] as TreeNode<Item>[]];
    for (let next = 0; wanted.size > 0 && next < queue.length && queue.length < MOST_SEARCHED; next++) {
      for (const node of this.#childrenOf(queue[next])) {
        if (wanted.delete(keyOf(node.item))) found.push(node);
        if (wanted.size === 0) break;
        if (!seen.has(node.item)) queue.push(node);
        seen.add(node.item);
      }
    }
    return found;
  }

  setExpanded(nodes: readonly TreeNode<Item>[], isExpanded: boolean): void {
    batch(() => {
      for (const node of nodes) node.isExpanded = isExpanded;
      for (const node of nodes) this.writeSignal(node);
      const index = nodes.length === 1 && !this.#isBehind ? this.indexOf(nodes[0]) : -1;
      if (index < 0) this.#flatten();
      else this.#showRows(index + 1, this.endOf(index), isExpanded ? this.#gather(nodes[0], []) : []);
    });
  }

  /** The way to each expanded node, as an index at each level. */
  expandedPaths(): number[][] {
    const paths: number[][] = [];
    const visit = (parent: TreeNode<Item>, path: number[]): void =>
      parent.branch?.nodes?.slice().forEach((node, position) => {
        if (node.isExpanded) paths.push([...path, position]);
        if (node.branch?.nodes) visit(node, [...path, position]);
      });
    visit(this.#root, []);
    return paths;
  }

  /** The node at the end of such a way, if it is known without fetching. */
  nodeOn(path: readonly number[]): TreeNode<Item> | undefined {
    let node: TreeNode<Item> | undefined = this.#root;
    for (const position of path) node = node && !node.isRepeat ? this.#nodesOf(node)?.at(position) : undefined;
    return node;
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
    this.#readChildren(node, branch);
    this.#listen(node);
    return branch;
  }

  #readChildren(node: TreeNode<Item>, branch: Branch<Item>): void {
    try {
      const children = untracked(() => this.#owner.childrenOf(node.item));
      if (typeof children === 'function') Object.assign(branch, { source: null, fetch: children });
      else if (isPromise(children)) Object.assign(branch, { source: null, fetch: this.#fetchFor(node, children) });
      else branch.source = checked(children);
    } catch (error) {
      this.#owner.failed(node, error);
    }
  }

  /** A promise is good for one attempt. A second asks for the children again. */
  #fetchFor(node: TreeNode<Item>, promise: PromiseLike<unknown>): () => unknown {
    const unused = [promise];
    // Its failure is reported when the item is expanded.
    promise.then(undefined, () => {});
    return () => unused.pop() ?? this.#owner.childrenOf(node.item);
  }

  #childrenOf(node: TreeNode<Item>): readonly TreeNode<Item>[] {
    return this.#nodesOf(node)?.slice() ?? [];
  }

  #nodesOf(node: TreeNode<Item>): Branch<Item>['nodes'] {
    const branch = this.#branchOf(node);
    // A leaf needs no list, unless it may get children.
    if (branch.source && !branch.nodes && (branch.source.length > 0 || branch.source.on)) {
      branch.nodes = new IndexedNodes('position');
      this.#splice(node, 0, 0, branch.source.length, false);
    }
    return branch.nodes;
  }

  async #load(node: TreeNode<Item>, branch: Branch<Item>): Promise<void> {
    const isWanted = (): boolean => this.#opened.has(node) && node.branch === branch;
    branch.state = 'loading';
    try {
      branch.source = checked(await new Promise((resolve) => resolve(untracked(branch.fetch!))));
      branch.state = 'idle';
    } catch (error) {
      branch.state = 'failed';
      if (isWanted()) this.#owner.failed(node, error);
    }
    if (!isWanted()) return;
    this.#listen(node);
    this.#flatten();
  }

  #listen(node: TreeNode<Item>): void {
    const branch = node.branch!;
    branch.stopListening?.();
    if (!this.#isConnected) return;
    branch.stopListening = branch.source?.on?.('change', (change) => {
      if (branch.nodes) this.#follow(node, change);
      else if (node.isExpanded) this.#flatten();
      else this.#owner.changed();
    });
  }

  #follow(node: TreeNode<Item>, change: ItemChange): void {
    const [nodes, source] = [node.branch!.nodes!, node.branch!.source!];
    const growth = change.type === 'splice' ? change.addedCount - change.removedCount : 0;
    // An earlier listener may have changed the list again already.
    const end = change.type === 'splice' ? change.index + change.removedCount : Math.max(change.from, change.to) + 1;
    if (nodes.length + growth !== source.length || end > nodes.length) {
      return this.#changeChildren(node, 0, nodes.length, source.length, true);
    }
    if (change.type === 'move') {
      const start = Math.min(change.from, change.to);
      return this.#changeChildren(node, start, end - start, end - start, true);
    }
    const isReplaced = change.removedCount === 1 && change.addedCount === 1;
    const isKeyed = this.#owner.isKeyed();
    // The very same item, set again, is read again too.
    if (isReplaced && isKeyed) this.#replaced.add(nodes.at(change.index)!);
    this.#changeChildren(node, change.index, change.removedCount, change.addedCount, !isReplaced || isKeyed);
  }

  /** Splices the children of a node, and then the rows that show them. */
  #changeChildren(parent: TreeNode<Item>, start: number, removed: number, added: number, keepsNodes: boolean): void {
    const nodes = parent.branch!.nodes!;
    const wasBehind = this.#isBehind;
    const isShown = parent === this.#root || (parent.isExpanded && this.indexOf(parent) >= 0);
    const [from, to] = isShown ? [this.#rowAt(parent, start), this.#rowAt(parent, start + removed)] : [0, 0];
    const staysExpanded = !keepsNodes && nodes.at(start)!.isExpanded && !this.#owner.expandedOf;
    this.#isBehind = true;
    this.#splice(parent, start, removed, added, keepsNodes);
    if (staysExpanded) nodes.at(start)!.isExpanded = true;
    // The items' signals may have had the rows made again already.
    if (wasBehind || !this.#isBehind) return this.#flatten();
    this.#isBehind = false;
    this.#showRows(from, to, isShown ? this.#gatherAll(nodes.slice(start, start + added), []) : []);
  }

  /** The row of a shown node's child at a position or, past the last child, the row after all that is inside it. */
  #rowAt(parent: TreeNode<Item>, position: number): number {
    const child = parent.branch!.nodes!.at(position);
    return child ? this.indexOf(child) : this.#rowAfter(parent);
  }

  #rowAfter(node: TreeNode<Item>): number {
    const { parent } = node;
    return parent ? this.#rowAt(parent, parent.branch!.nodes!.indexOf(node) + 1) : this.length;
  }

  /** With `keepsNodes`, a key that is taken out and put back keeps its node, and so all that is expanded under it. */
  #splice(parent: TreeNode<Item>, start: number, removedCount: number, addedCount: number, keepsNodes: boolean): void {
    const spliced = [parent];
    const splice = (node: TreeNode<Item>, from: number, removed: number, added: number): void => {
      for (const [child, item] of this.#spliceNodes(node, from, removed, added, keepsNodes)) {
        if (this.#replaceItem(child, item)) spliced.push(child);
      }
    };
    splice(parent, start, removedCount, addedCount);
    // The list grows on the way, with the nodes under which there are other children to match.
    for (let next = 1; next < spliced.length; next++) {
      const branch = spliced[next].branch!;
      splice(spliced[next], 0, branch.nodes!.length, branch.source?.length ?? 0);
      if (!branch.source) branch.nodes = null;
    }
    // Signals may have the rows made again at once, so they are read only when all the nodes are in order.
    for (const node of spliced) this.#watchSignals(node.branch!);
  }

  /** Returns the kept nodes whose items have been replaced, each with its new item. */
  #spliceNodes(
    parent: TreeNode<Item>,
    start: number,
    removedCount: number,
    addedCount: number,
    keepsNodes: boolean,
  ): [TreeNode<Item>, Item][] {
    const { keyOf } = this.#owner;
    const branch = parent.branch!;
    const old = branch.nodes!.slice(start, start + removedCount);
    const items = Array.from({ length: addedCount }, (_, offset) => branch.source!.at(start + offset) as Item);
    const most = keepsNodes ? Math.min(removedCount, addedCount) : 0;
    let head = 0;
    while (head < most && Object.is(keyOf(old[head].item), keyOf(items[head]))) head++;
    const spare = new Map<unknown, TreeNode<Item>[]>();
    for (const node of old.slice(head).reverse()) {
      const key = keyOf(node.item);
      if (!spare.get(key)?.push(node)) spare.set(key, [node]);
    }
    const replaced: [TreeNode<Item>, Item][] = [];
    const nodes = items.map((item, offset) => {
      const kept = offset < head ? old[offset] : keepsNodes && spare.size > 0 && spare.get(keyOf(item))?.pop();
      if (kept && (!Object.is(kept.item, item) || this.#replaced.has(kept))) replaced.push([kept, item]);
      return kept || this.#newNode(item, parent);
    });
    for (const gone of spare.values()) gone.forEach((node) => this.#close(node));
    branch.nodes!.replace(start, start + removedCount, nodes);
    return replaced;
  }

  /** Gives a node another item with its key. Returns whether the node has children to match with that item's. */
  #replaceItem(node: TreeNode<Item>, item: Item): boolean {
    node.item = item;
    this.#replaced.add(node);
    const old = node.branch;
    if (!old) return false;
    const branch = newBranch<Item>([]);
    this.#readChildren(node, branch);
    // What has been fetched, or is being, is not fetched again.
    if (old.fetch && branch.fetch) {
      old.fetch = branch.fetch;
      return false;
    }
    stop(old);
    node.branch = branch;
    branch.nodes = old.nodes;
    this.#listen(node);
    return branch.nodes !== null;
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
      const differing = branch.nodes!.slice().filter((node) => isAsked(node) !== node.isExpanded && !node.isRepeat);
      if (differing.length > 0) untracked(() => this.#owner.requested(differing));
    });
  }

  #close(node: TreeNode<Item>): void {
    if (!this.#opened.delete(node)) return;
    stop(node.branch!);
    node.branch!.nodes?.slice().forEach((child) => this.#close(child));
  }

  /** Adds the rows that are inside a node to a list, and returns that. */
  #gather(parent: TreeNode<Item>, rows: TreeNode<Item>[]): TreeNode<Item>[] {
    const branch = this.#branchOf(parent);
    if (!branch.source && branch.state !== 'loading') branch.loading = this.#load(parent, branch);
    return this.#gatherAll(this.#childrenOf(parent), rows);
  }

  #gatherAll(nodes: readonly TreeNode<Item>[], rows: TreeNode<Item>[]): TreeNode<Item>[] {
    for (const node of nodes) {
      rows.push(node);
      if (node.isExpanded) this.#gather(node, rows);
    }
    return rows;
  }

  /** Makes all the rows again. */
  #flatten(): void {
    const rows = this.#gather(this.#root, []);
    this.#isBehind = false;
    this.#showRows(0, this.length, rows);
  }

  /** Puts rows in place of those from `start` to before `end`, and reports the range that differs. */
  #showRows(start: number, end: number, rows: readonly TreeNode<Item>[]): void {
    const shared = Math.min(end - start, rows.length);
    let [head, tail] = [0, 0];
    const isAt = (index: number, node: TreeNode<Item>): boolean =>
      this.nodeAt(index) === node && !this.#replaced.has(node);
    while (head < shared && isAt(start + head, rows[head])) head++;
    while (head + tail < shared && isAt(end - 1 - tail, rows.at(-1 - tail)!)) tail++;
    this.#replaced.clear();
    const [removedCount, addedCount] = [end - start - head - tail, rows.length - head - tail];
    if (removedCount + addedCount > 0) {
      this.#rows.replace(start + head, end - tail, rows.slice(head, head + addedCount));
      this.#listener?.({ type: 'splice', index: start + head, removedCount, addedCount });
    }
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
  return untrackedSource((children ?? []) as ItemSource<Item>);
}
