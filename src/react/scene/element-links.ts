import type { UIElement } from '../../../layout/ui-element.js';
import type { ElementNode } from './nodes.js';

/** An element's `name`, or its ref object. */
type Key = string | { readonly current: unknown };

const isRef = (value: unknown): value is Key => typeof value === 'object' && value !== null && 'current' in value;

/** Whether a prop stands for an element that has yet to be found. */
export function isLink({ kind }: ElementNode, name: string, value: unknown): value is Key {
  return kind.links.includes(name) && (typeof value === 'string' || isRef(value));
}

/** Keeps props such as a connector's `from` pointing at the elements that they name, as those come and go. */
export class ElementLinks {
  readonly #targets = new Map<Key, Set<ElementNode>>();
  readonly #referrers = new Map<Key, Set<ElementNode>>();
  readonly #stale = new Set<ElementNode>();

  /** Notes what a node's props call it, and what they point at. */
  add(node: ElementNode): void {
    this.#list(node, addTo);
    if (node.kind.links.length > 0) this.#stale.add(node);
  }

  /** Undoes `add`. The node must still have the same props. */
  remove(node: ElementNode): void {
    this.#list(node, removeFrom);
    this.#stale.delete(node);
  }

  /** Assigns the links that may have changed. One to an element that is not there is cleared. */
  resolve(attempt: (work: () => void) => void): void {
    for (const node of this.#stale) {
      for (const name of node.kind.links) {
        const key = node.props[name];
        if (!isLink(node, name, key)) continue;
        const target = this.#find(key);
        const { element } = node;
        attempt(() => (target ? element.set({ [name]: target }) : element.clearValue(name as never)));
      }
    }
    this.#stale.clear();
  }

  #find(key: Key): UIElement | null {
    const [node] = this.#targets.get(key) ?? [];
    if (node || typeof key === 'string') return node?.element ?? null;
    // A ref of the app's own making may hold any element. React has already emptied those of elements that have gone.
    return key.current as UIElement | null;
  }

  #list(node: ElementNode, change: typeof addTo): void {
    const { props } = node;
    if (typeof props.name === 'string') this.#listTarget(props.name, node, change);
    if (isRef(props.ref)) this.#listTarget(props.ref, node, change);
    for (const name of node.kind.links) {
      const key = props[name];
      if (isLink(node, name, key)) change(this.#referrers, key, node);
    }
  }

  #listTarget(key: Key, node: ElementNode, change: typeof addTo): void {
    change(this.#targets, key, node);
    for (const referrer of this.#referrers.get(key) ?? []) this.#stale.add(referrer);
  }
}

function addTo(table: Map<Key, Set<ElementNode>>, key: Key, node: ElementNode): void {
  table.set(key, (table.get(key) ?? new Set<ElementNode>()).add(node));
}

function removeFrom(table: Map<Key, Set<ElementNode>>, key: Key, node: ElementNode): void {
  const nodes = table.get(key);
  if (nodes?.delete(node) && nodes.size === 0) table.delete(key);
}
