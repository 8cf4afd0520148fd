import { bindingOf } from '../properties/binding/binding.js';
import type { PropertyHolder } from '../properties/property-holder.js';
import { localValues } from '../properties/value-store.js';

/** The copy of each element of the clone that is being made. */
const copies = new Map<unknown, PropertyHolder>();

/** Has `fill` make one element a copy of another. When the outermost is done, copies refer to copies, not originals. */
export function fillCopy(original: PropertyHolder, copy: PropertyHolder, fill: () => void): void {
  const isOutermost = copies.size === 0;
  copies.set(original, copy);
  try {
    fill();
    if (isOutermost) referToCopies(copies);
  } finally {
    if (isOutermost) copies.clear();
  }
}

/** Given each original with its copy, has the copies' properties that hold an original hold its copy. */
export function referToCopies(twins: ReadonlyMap<unknown, PropertyHolder>): void {
  for (const copy of twins.values()) {
    for (const [property, value] of localValues(copy)) {
      if (twins.has(value) && !bindingOf(copy, property)) copy.setValue(property, twins.get(value));
    }
  }
}
