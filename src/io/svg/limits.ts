import type { Place } from '../xml/place.js';
import { SvgImportError } from './svg-import-error.js';

/** Each limit, and what it counts. `docs/svg-import.md` lists them. */
const LIMITS = {
  size: [64_000_000, 'bytes in the file, once unzipped'],
  depth: [200, 'levels of nesting, counting those that references add'],
  entities: [10_000_000, 'characters that entities expand to'],
  elements: [500_000, 'elements, counting every copy that use, a marker, a clip or a mask makes'],
  characters: [128_000_000, 'characters of path data, text and pictures, counting every copy'],
  selectorSteps: [50_000_000, 'steps of matching CSS selectors'],
  variable: [100_000, 'characters in a CSS value once its variables are filled in'],
} as const;

/** The name of a limit. */
export type Limit = keyof typeof LIMITS;

/** Throws if an amount is past a limit. */
export function checkLimit(limit: Limit, amount: number, place?: () => Place): void {
  const [most, what] = LIMITS[limit];
  if (amount <= most) return;
  const problem = `the limit is ${most.toLocaleString('en')} ${what}, and the file is past it. Simplify or split it.`;
  throw new SvgImportError(problem, place?.());
}

/** The running totals of one import. */
export class Budget {
  readonly #spent = { entities: 0, elements: 0, characters: 0, selectorSteps: 0 };

  spend(limit: 'entities' | 'elements' | 'characters' | 'selectorSteps', amount: number): void {
    checkLimit(limit, (this.#spent[limit] += amount));
  }
}
