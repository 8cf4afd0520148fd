import { untracked } from '@preact/signals-core';
import { ObservableList } from '../../../data/observable-list.js';

/** More nodes than this are put in by making the list again. */
const MOST_SPLICED = 1000;

/**
 * A list of nodes, each of which knows its index.
 *
 * Nodes before the place of the last edit hold their index. The rest hold it less the list's length, which an edit
 * before them does not change. So an edit numbers again only the nodes between it and the last one.
 */
export class IndexedNodes<Node extends Record<'position' | 'row', number>> {
  /** Read only inside `untracked`: an effect that expands an item would otherwise depend on the list that it changes. */
  readonly #nodes = new ObservableList<Node>();
  readonly #key: 'position' | 'row';
  #pivot = 0;
  #length = 0;

  /** `key` is the field of a node that the list keeps its number in. */
  constructor(key: 'position' | 'row') {
    this.#key = key;
  }

  get length(): number {
    return this.#length;
  }

  at(index: number): Node | undefined {
    return index < 0 ? undefined : untracked(() => this.#nodes.at(index));
  }

  /** Where a node is, or -1. */
  indexOf(node: Node): number {
    const held = node[this.#key];
    const index = held < 0 ? held + this.length : held;
    return this.at(index) === node ? index : -1;
  }

  slice(start = 0, end = this.length): Node[] {
    const nodes: Node[] = [];
    untracked(() => {
      for (let index = start; index < end; index++) nodes.push(this.#nodes.at(index)!);
    });
    return nodes;
  }

  /** Puts some nodes in place of those from `start` to before `end`. */
  replace(start: number, end: number, added: readonly Node[]): void {
    const [nodes, key] = [this.#nodes, this.#key];
    const number = (node: Record<typeof key, number>, value: number): void => void (node[key] = value);
    untracked(() => {
      for (let index = this.#pivot; index < start; index++) number(nodes.at(index)!, index);
      for (let index = end; index < this.#pivot; index++) number(nodes.at(index)!, index - this.#length);
    });
    if (added.length > MOST_SPLICED) nodes.replace(this.slice(0, start).concat(added, this.slice(end)));
    else nodes.splice(start, end - start, ...added);
    added.forEach((node, offset) => number(node, start + offset));
    this.#pivot = start + added.length;
    this.#length += added.length - (end - start);
  }
}
