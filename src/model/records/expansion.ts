import type { Reserve } from '../cell-kinds.js';
import { LIMITS } from './format.js';

/** Counts what the cells of one file, or of one list of changes, take in memory. */
export function limitExpansion(): Reserve {
  let total = 0;
  return (bytes) => {
    if ((total += bytes) <= LIMITS.cellBytes) return;
    throw new RangeError(`the tiles take more than ${LIMITS.cellBytes / 2 ** 20} MB of memory, which is the limit.`);
  };
}
