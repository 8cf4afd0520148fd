import { Flag } from '../../scene/flags.js';
import { pathToRoot } from '../dispatch.js';
import type { InputElement } from '../input-element.js';
import { rememberedIn } from './focus-memory.js';

// Tab order is worked out one group at a time. The root is a group, and so is any element whose `tabNavigation` is not
// 'continue'. A group's entries are itself, the tab stops inside it, and the groups inside it, each as one entry.

const isGroup = (element: InputElement): boolean => element.tabNavigation !== 'continue' || !element.parent;
const isStop = (element: InputElement): boolean => element.focusable && element.tabIndex >= 0;

/** Whether Tab cannot leave an element. */
export function trapsTab({ tabNavigation }: InputElement): boolean {
  return tabNavigation === 'cycle' || tabNavigation === 'contained';
}

/** Visits what is shown and enabled inside an element, in tree order. `visit` returns whether to look inside too. */
export function walkAvailable(parent: InputElement, visit: (element: InputElement) => boolean): void {
  if (!parent._children && !parent._adorners) return;
  for (const list of [parent._children, parent._adorners]) {
    for (const child of list?._items ?? []) {
      if ((child._flags & Flag.hidden) === 0 && child.enabled && visit(child)) walkAvailable(child, visit);
    }
  }
}

/** Where Tab goes from an element: `null` to leave the surface, or the element itself at the end of a contained group. */
export function nextTabStop(from: InputElement, isBackward: boolean): InputElement | null {
  let current = from;
  for (const group of pathToRoot(from).filter(isGroup)) {
    const mode = group.tabNavigation;
    if (mode !== 'once' && mode !== 'none') {
      const entries = entriesOf(group, isBackward, current);
      const after = entries.indexOf(current) + 1;
      const ahead = entries.slice(after).concat(mode === 'cycle' ? entries.slice(0, after - 1) : []);
      const found = firstStopOf(ahead, group, isBackward);
      if (found || trapsTab(group)) return found ?? from;
    }
    current = group;
  }
  return null;
}

/** Where Tab lands on coming into an element. */
export function enterTabOrder(group: InputElement, isBackward: boolean): InputElement | null {
  const mode = group.tabNavigation;
  if (mode === 'none') return isStop(group) ? group : null;
  if (mode === 'once') return rememberedIn(group) ?? firstStopOf(entriesOf(group, false), group, false);
  return firstStopOf(entriesOf(group, isBackward), group, isBackward);
}

/** The element that gets the focus when an available element is asked to take it. */
export function focusTargetOf(element: InputElement): InputElement | null {
  if (element.focusable) return element;
  let found = rememberedIn(element) ?? enterTabOrder(element, false);
  walkAvailable(element, (inner) => {
    if (inner.focusable) found ??= inner;
    return !found;
  });
  return found;
}

function firstStopOf(entries: readonly InputElement[], group: InputElement, isBackward: boolean): InputElement | null {
  for (const entry of entries) {
    const stop = entry !== group && isGroup(entry) ? enterTabOrder(entry, isBackward) : entry;
    if (stop) return stop;
  }
  return null;
}

/** `current` is listed even if it is no stop, so that Tab can go on from it. */
function entriesOf(group: InputElement, isBackward: boolean, current?: InputElement): InputElement[] {
  const numbered: InputElement[] = [];
  const plain: InputElement[] = [];
  walkAvailable(group, (element) => {
    const isInnerGroup = isGroup(element);
    if (isInnerGroup || isStop(element) || element === current) (element.tabIndex > 0 ? numbered : plain).push(element);
    return !isInnerGroup;
  });
  numbered.sort((a, b) => a.tabIndex - b.tabIndex);
  const entries = (isStop(group) || group === current ? [group] : []).concat(numbered, plain);
  return isBackward ? entries.reverse() : entries;
}
