import type { Signal } from '@preact/signals-core';
import type { AriaStates } from '../../../../input/accessibility/aria.js';
import type { KeyInputEvent } from '../../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../../input/pointer-events.js';
import type { ItemSource } from '../../../../layout/virtual/item-source.js';
import { checkFunction, or, validate, wholeFrom, type Check } from '../../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../../scene/properties/define-property.js';
import { ScrollBar } from '../../../elements/viewers/scroll-bar.js';
import { declareType } from '../../../model/element-type.js';
import { ItemEvent } from '../item-event.js';
import { ItemSelection } from '../item-selection.js';
import type { ItemsProps } from '../items-control.js';
import { ListBox } from '../list-box.js';
import type { ListItem } from '../list-item.js';
import type { TreeChildren, TreeNode } from './tree-node.js';
import { TreeRows } from './tree-rows.js';
import { TreeViewItem } from './tree-view-item.js';

declare module '../../../../input/element-events.js' {
  interface ElementEvents {
    /** An item of a tree has been expanded. Children that must be fetched are still to come. */
    itemexpanded: ItemEvent;
    /** An item of a tree has been collapsed. */
    itemcollapsed: ItemEvent;
  }
}

/** What a file holds of a tree's rows: the way to each expanded item, as an index at each level. */
type TreeViewState = { readonly expanded: readonly (readonly number[])[] };

const checkViewState: Check = (state) => {
  const { expanded } = (state ?? {}) as Partial<TreeViewState>;
  const isPath = (path: unknown): boolean =>
    Array.isArray(path) && path.length > 0 && !path.some((index) => wholeFrom(0)(index));
  return Array.isArray(expanded) && expanded.every(isPath) ? undefined : 'must be { expanded: lists of indexes }';
};

/**
 * A list whose items have items of their own. Only the rows in view have elements, however many are expanded.
 *
 * @example
 * ```ts
 * import { Surface, TextBlock, TreeView } from 'scenewright';
 *
 * const items = [{ name: 'src', children: [{ name: 'main.ts' }] }, { name: 'README.md' }];
 * const tree = new TreeView({
 *   label: 'Files',
 *   items,
 *   itemTemplate: ({ name }) => new TextBlock({ text: name }),
 * });
 * new Surface(document.getElementById('app')!, { root: tree });
 * ```
 */
export class TreeView<Item = unknown> extends ListBox<Item> {
  /** What is under an item. With `null` it is the item's `children`. */
  declare childrenOf: ((item: Item) => TreeChildren<Item>) | null;
  /** An item's own signal for whether it is expanded, which the tree follows and writes. */
  declare expandedOf: ((item: Item) => Signal<boolean> | null | undefined) | null;

  static {
    // The index counts the rows that happen to be expanded.
    declareType(this, 'TreeView', {
      omit: ['selectedIndex'],
      viewState: { save: (tree) => tree.#saveViewState(), load: (tree, state) => tree.#loadViewState(state) },
    });
    const type = this as new () => TreeView;
    const reader = {
      default: null,
      validate: or(checkFunction, null),
      changed: (tree: TreeView) => tree.#recreateRows(),
    };
    overrideDefaults(type, { role: 'tree' });
    defineProperty(type, 'childrenOf', reader);
    defineProperty(type, 'expandedOf', reader);
  }

  #rows = this.#createRows();
  #rootItems = this.items;
  /** What a file gave, until there are items to give it to. */
  #awaitedState: TreeViewState | undefined;

  constructor(props?: ItemsProps<TreeView<Item>, Item>) {
    super();
    this.on('unloaded', () => this.#rows.disconnect());
    this.on('loaded', () => this.#rows.connect());
    this._initialize(props);
  }

  /** Whether an item is expanded, even if it is inside one that is not. */
  isExpanded(item: Item): boolean {
    return this.#rows.find(item)?.isExpanded ?? false;
  }

  /** Expands an item and those above it. Resolves when its children are there, or have failed to load. */
  async expand(item: Item): Promise<void> {
    const node = this.#rows.find(item);
    this.#expandDownTo([node]);
    await node?.branch?.loading;
  }

  /** Collapses an item. A selection inside it moves to the item, and if that is cancelled the item stays expanded. */
  collapse(item: Item): void {
    const node = this.#rows.find(item);
    if (node) this.#setExpanded(node, false);
  }

  /** Expands the items above one, and scrolls to it. */
  override scrollIntoView(item: Item): void {
    this.#expandDownTo([this.#rows.find(item)?.parent]);
    super.scrollIntoView(item);
  }

  /** @internal */
  override _arrangeItems(): ItemSource<Item> {
    return this.#rows;
  }

  /** @internal */
  override _reload(): void {
    if (this.items === this.#rootItems) super._reload();
    else if (this._isKeyed) this.#replaceItems();
    else this.#recreateRows();
  }

  /** @internal */
  override _selectionChanged(itemsDiffer: boolean): void {
    super._selectionChanged(itemsDiffer);
    if (itemsDiffer) this.#expandToSelection();
  }

  /** @internal */
  override _newRow(): ListItem {
    const row = new TreeViewItem({ role: 'treeitem' });
    row._toggle = () => this.#toggle(row.index);
    return row;
  }

  /** @internal */
  override _rowAria(index: number): AriaStates {
    const node = this.#rows.nodeAt(index);
    const expanded = this.#rows.hasChildren(node) ? node.isExpanded : undefined;
    const { state } = node.branch!;
    return {
      level: node.level,
      posInSet: node.parent!.branch!.nodes!.indexOf(node) + 1,
      setSize: node.parent!.branch!.nodes!.length,
      expanded,
      busy: state === 'loading' || undefined,
      description: state === 'failed' ? 'Not loaded. Expand it to retry.' : undefined,
    };
  }

  /** @internal */
  override _updateRow(row: ListItem, index: number): void {
    super._updateRow(row, index);
    const node = this.#rows.nodeAt(index);
    (row as TreeViewItem)._setBranch(node.level, this.#rows.hasChildren(node), node.isExpanded, node.branch!.state);
  }

  /** @internal */
  override _activate(index: number): boolean {
    return super._activate(index) || this.#toggle(index);
  }

  /** @internal */
  override _clickedBlank({ target }: PointerInputEvent): void {
    if (!target.closest(ScrollBar)) this._request(new ItemSelection());
  }

  /** @internal */
  override _useKey(event: KeyInputEvent): boolean {
    const [inward, outward] = this.flowDirection === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const index = Math.max(0, this._current);
    const node = this.#rows.nodeAt(index);
    if (!node || event.altKey || event.modKey) return super._useKey(event);
    const hasChildren = this.#rows.hasChildren(node);
    if (event.key === inward) {
      if (hasChildren && !node.isExpanded) this.#setExpanded(node, true);
      else if (this.#rows.nodeAt(index + 1)?.parent === node) this._choose(index + 1);
    } else if (event.key === outward) {
      if (hasChildren && node.isExpanded) this.#setExpanded(node, false);
      else if (node.level > 1) this._choose(this.#rows.indexOf(node.parent!));
    } else if (event.key === '*') {
      this.#expandAll(node.parent!.branch!.nodes!.slice().filter((sibling) => this.#rows.hasChildren(sibling)));
    } else {
      return super._useKey(event);
    }
    return true;
  }

  #createRows(): TreeRows<Item> {
    return new TreeRows(this.items, {
      childrenOf: this.childrenOf ?? ownChildren,
      expandedOf: this.expandedOf,
      keyOf: this._keyOf,
      isKeyed: () => this._isKeyed,
      requested: (nodes) => {
        const expanded = nodes.filter((node) => node.isExpanded);
        this.#expandAll(nodes);
        for (const node of expanded) this.#setExpanded(node, false);
      },
      failed: (node, error) => this.#failed(node, error),
      // Off a surface the control does not listen to its rows.
      changed: () => (this.surface ? this._updateRows() : this._reload()),
    });
  }

  #recreateRows(): void {
    this.#rows.discard();
    this.#rootItems = this.items;
    this.#rows = this.#createRows();
    this._reload();
    if (this.surface) this.#rows.connect();
    this.#useAwaitedState();
    this.#expandToSelection();
  }

  #replaceItems(): void {
    this.#rootItems = this.items;
    this.#rows.setItems(this.items);
    this.#useAwaitedState();
    this.#expandToSelection();
  }

  /** With `expandedOf`, it is the items that say what is expanded. */
  #saveViewState(): TreeViewState | undefined {
    const expanded = this.expandedOf ? [] : this.#rows.expandedPaths();
    return expanded.length > 0 ? { expanded } : this.#awaitedState;
  }

  #loadViewState(state: unknown): void {
    if (state !== undefined) validate(this, 'viewState', state, checkViewState);
    const expanded = (state as TreeViewState | undefined)?.expanded.map((path) => [...path]);
    this.#awaitedState = expanded && { expanded };
    this.#useAwaitedState();
  }

  #useAwaitedState(): void {
    if (!this.#awaitedState || this.#rows.length === 0) return;
    const { expanded } = this.#awaitedState;
    this.#awaitedState = undefined;
    if (!this.expandedOf) this.#expandAll(expanded.flatMap((path) => this.#rows.nodeOn(path) ?? []));
  }

  /** Selected items that have no row may be inside collapsed ones. */
  #expandToSelection(): void {
    const { items, indexes } = this._selection;
    this.#expandDownTo(this.#rows.search(items.slice(indexes.length)).map((node) => node.parent));
  }

  #failed(node: TreeNode<Item>, error: unknown): void {
    if (node.branch?.state === 'failed' && node.isExpanded) this.#apply([node], false);
    this.surface?.announce(`${this._textOf(node.item)} could not be loaded`);
    this.reportError(error, 'childrenOf');
  }

  /** Returns whether the row has children to show or hide. */
  #toggle(index: number): boolean {
    const node = this.#rows.nodeAt(index);
    if (!node || !this.#rows.hasChildren(node)) return false;
    this.#setExpanded(node, !node.isExpanded);
    return true;
  }

  #expandDownTo(lasts: readonly (TreeNode<Item> | null | undefined)[]): void {
    const all = new Set<TreeNode<Item>>();
    for (const last of lasts) {
      const path: TreeNode<Item>[] = [];
      for (let node = last; node?.parent && !all.has(node); node = node.parent) path.push(node);
      for (const node of path.reverse()) all.add(node);
    }
    this.#expandAll([...all]);
  }

  #expandAll(nodes: readonly TreeNode<Item>[]): void {
    const collapsed = nodes.filter((node) => !node.isExpanded);
    if (collapsed.length > 0) this.#apply(collapsed, true);
  }

  #setExpanded(node: TreeNode<Item>, isExpanded: boolean): void {
    if (node.isExpanded === isExpanded) return;
    const index = isExpanded ? -1 : this.#rows.indexOf(node);
    const end = index < 0 ? -1 : this.#rows.endOf(index);
    const isInside = (other: number): boolean => other > index && other < end;
    const { indexes } = this._selection;
    if (!indexes.some(isInside)) {
      if (isInside(this._current)) this._current = index;
      return this.#apply([node], isExpanded);
    }
    const kept = [...indexes.filter((other) => other < index), index, ...indexes.filter((other) => other >= end)];
    this._request(ItemSelection.at(this._shown, kept), () => {
      this._current = this.#rows.indexOf(node);
      if (node.isExpanded) this.#apply([node], false);
    });
    this.#rows.writeSignal(node);
  }

  #apply(nodes: readonly TreeNode<Item>[], isExpanded: boolean): void {
    this.#rows.setExpanded(nodes, isExpanded);
    for (const { item } of nodes) this.raise(new ItemEvent(isExpanded ? 'itemexpanded' : 'itemcollapsed', item));
  }
}

function ownChildren<Item>(item: Item): TreeChildren<Item> {
  const { children } = (item ?? {}) as { children?: TreeChildren<Item> };
  return typeof children === 'function' ? children.bind(item) : children;
}
