import { untracked } from '@preact/signals-core';
import type { ItemSource } from '../../../layout/virtual/item-source.js';

/**
 * A list as a control reads it. An effect that makes a control, or selects in one, must not come to depend on the list
 * because the control looked at it.
 */
export function untrackedSource<Item>(source: ItemSource<Item>): ItemSource<Item> {
  if (!source.on) return source;
  const readLength = (): number => source.length;
  return {
    get length() {
      return untracked(readLength);
    },
    at: (index) => untracked(() => source.at(index)),
    on: (name, listener) => source.on!(name, listener),
  };
}
