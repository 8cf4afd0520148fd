import type { Visual } from '../visual.js';

/** One run of a template. The names that it gives are seen only from inside what it returns. */
interface NameScope {
  root: Visual | null;
}

const scopes = new WeakMap<Visual, NameScope>();
let running: NameScope | null = null;

/** Runs a template, making private the names that it gives. */
export function withPrivateNames<Root extends Visual>(build: () => Root): Root {
  const outer = running;
  const scope: NameScope = (running = { root: null });
  try {
    return (scope.root = build());
  } finally {
    running = outer;
  }
}

/** An element has been given a name by whatever code is running. */
export function noteNamed(element: Visual): void {
  if (running) scopes.set(element, running);
}

/** Whether the element was named by the template that returned `root`. */
export function isNamedBy(root: Visual, element: Visual): boolean {
  return scopes.get(element)?.root === root;
}

/** Whether `findName` on `asker` may find the element. */
export function isNameVisible(asker: Visual, element: Visual): boolean {
  return scopes.get(element)?.root?.contains(asker) ?? true;
}

/** The first acceptable element with a name, depth first. Content that a control has yet to show counts. */
export function findNamed(from: Visual, name: string, accepts: (element: Visual) => boolean): Visual | null {
  const waiting = [from];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.name === name && accepts(next)) return next;
    if (next._unshownContent) waiting.push(...next._unshownContent());
    const children = next._children?._items ?? [];
    for (let i = children.length - 1; i >= 0; i--) waiting.push(children[i]);
  }
  return null;
}
