import type { UIElement } from '../../../layout/ui-element.js';
import { updateLayout } from './boxes.js';
import { byParent } from './element-lists.js';
import { looksOf, restoreLook, type Look, type Reason } from './look.js';
import { snapshotValues } from './placement.js';

/** What `reparent` may change. */
const PLACEMENT = ['x', 'y', 'width', 'height', 'rotation', 'scaleX', 'scaleY', 'transform'] as const;

/** `reparent` keeps an element loaded, but lays out each time. Past this many, they are taken out and put in at once. */
const MOST_REPARENTED = 16;

/** The children that each of some panels is to have. */
export type Arrangement = ReadonlyMap<UIElement, readonly UIElement[]>;

/** Gives panels their children, taking them from wherever they are. It changes no property. */
export function rearrange(arrangement: Arrangement): void {
  const moves = [...arrangement].flatMap(([panel, children]) =>
    children.filter(({ parent }) => parent && parent !== panel).map((element) => ({ element, panel })),
  );
  if (moves.length > MOST_REPARENTED) removeAll(moves.map(({ element }) => element));
  else {
    for (const { element, panel } of moves) {
      const restore = snapshotValues(element, PLACEMENT);
      element.reparent(panel);
      restore();
    }
  }
  for (const [panel, children] of arrangement) panel.children.replace(children);
}

/** Takes elements out of their parents. */
export function removeAll(elements: Iterable<UIElement>): void {
  for (const [parent, going] of byParent(elements)) {
    // One at a time from a long list would take quadratic time.
    if (going.size > 16) parent.children.replace([...parent.children].filter((child) => !going.has(child)));
    else for (const child of going) child.remove();
  }
}

/** Has elements that have changed parent look as they did. */
export function restoreLooks(looks: readonly Look[], root: UIElement, reason: Reason): void {
  updateLayout(root);
  for (const look of looks) restoreLook(look.element, look, look.element.parent!, root, reason);
}

/** Moves elements into a panel, before a child of it or else last, and has them look as they did. */
export function transfer(
  elements: readonly UIElement[],
  { panel, before }: { readonly panel: UIElement; readonly before?: UIElement },
  root: UIElement,
  reason: Reason,
): void {
  const looks = looksOf(elements, root);
  const moving = new Set(elements);
  const children = [...panel.children].flatMap((child) => [
    ...(child === before ? elements : []),
    ...(moving.has(child) ? [] : [child]),
  ]);
  rearrange(new Map([[panel, before?.parent === panel ? children : children.concat(elements)]]));
  restoreLooks(looks, root, reason);
}
