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
    if (isOutermost) copies.forEach(referToCopies);
  } finally {
    if (isOutermost) copies.clear();
  }
}

function referToCopies(copy: PropertyHolder): void {
  for (const [property, value] of localValues(copy)) {
    if (copies.has(value) && !bindingOf(copy, property)) copy.setValue(property, copies.get(value));
  }
}
