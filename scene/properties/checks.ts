import { describe, quote } from '../describe.js';
import type { ValueDescription } from './value-description.js';

/** Returns nothing for a good value. For a bad one it returns the rule, as in "must be 0 or more". It may ask who for. */
export interface Check {
  (value: unknown, owner?: unknown): string | undefined;
  /** What it accepts, for `propertiesOf`. */
  readonly accepts?: ValueDescription;
}

/** Has a check say what it accepts. */
export function accepting(accepts: ValueDescription, check: Check): Check {
  return Object.assign(check, { accepts });
}

/** Throws an error that names the owner, the value and the rule, unless the value passes the check. */
export function validate(owner: object | string, name: string, value: unknown, check: Check): void {
  const rule = check(value, owner);
  if (rule === undefined) return;
  const message = `${typeof owner === 'string' ? owner : describe(owner)}: ${name} ${rule}; got ${quote(value)}.`;
  throw typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

/** Whether a value is a number other than NaN and the infinities. */
export function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

/** For an option that may be anything, or that is checked where it is used. */
export const acceptAny: Check = () => undefined;

/** Accepts any number but NaN and the infinities. */
export const checkFinite: Check = /* @__PURE__ */ accepting({ kind: 'number' }, (value) =>
  isFiniteNumber(value) ? undefined : 'must be a finite number',
);

/** Accepts finite numbers from 0 up. */
export const checkLength: Check = /* @__PURE__ */ accepting({ kind: 'number', min: 0 }, (value) =>
  isFiniteNumber(value) && value >= 0 ? undefined : 'must be a finite number, 0 or more',
);

/** Accepts finite numbers above 0. */
export const checkPositive: Check = /* @__PURE__ */ accepting({ kind: 'number', min: 0, excludesMin: true }, (value) =>
  isFiniteNumber(value) && value > 0 ? undefined : 'must be a finite number above 0',
);

/** Accepts true and false. */
export const checkBoolean: Check = /* @__PURE__ */ accepting({ kind: 'boolean' }, (value) =>
  typeof value === 'boolean' ? undefined : 'must be true or false',
);

/** Accepts any string. */
export const checkString: Check = /* @__PURE__ */ accepting({ kind: 'string' }, (value) =>
  typeof value === 'string' ? undefined : 'must be a string',
);

/** Accepts any function. */
export const checkFunction: Check = /* @__PURE__ */ accepting({ kind: 'function' }, (value) =>
  typeof value === 'function' ? undefined : 'must be a function',
);

// Every drawing checks points and rectangles, so their checks read their fields by name.
type Fields = Partial<Record<string, unknown>> | null | undefined;

/** Accepts a `Point`. */
export const checkPoint: Check = /* @__PURE__ */ accepting({ kind: 'point' }, (value) =>
  isFiniteNumber((value as Fields)?.x) && isFiniteNumber((value as Fields)?.y)
    ? undefined
    : 'must be { x, y } with finite numbers',
);

/** Accepts a `Rect`. */
export const checkRect: Check = /* @__PURE__ */ accepting({ kind: 'rect' }, (value) =>
  checkPoint(value) || checkLength((value as Fields)?.width) || checkLength((value as Fields)?.height)
    ? 'must be { x, y, width, height } with finite numbers and no negative size'
    : undefined,
);

const MATRIX_FIELDS = ['a', 'b', 'c', 'd', 'e', 'f'];

/** Accepts a `Matrix`. */
export const checkMatrix: Check = /* @__PURE__ */ accepting({ kind: 'matrix' }, (value) =>
  MATRIX_FIELDS.every((key) => isFiniteNumber((value as Fields)?.[key]))
    ? undefined
    : 'must be { a, b, c, d, e, f } with finite numbers',
);

/** Accepts numbers from `min` to `max`, both included. */
export function between(min: number, max: number): Check {
  const rule = `must be a number from ${min} to ${max}`;
  return accepting({ kind: 'number', min, max }, (value) =>
    typeof value === 'number' && value >= min && value <= max ? undefined : rule,
  );
}

/** Accepts whole numbers from `min` up. */
export function wholeFrom(min: number): Check {
  const rule = `must be a whole number, ${min} or more`;
  return accepting({ kind: 'number', min, isInteger: true }, (value) =>
    isFiniteNumber(value) && Number.isInteger(value) && value >= min ? undefined : rule,
  );
}

/** Accepts only the listed values. */
export function oneOf(...choices: readonly unknown[]): Check {
  return accepting({ kind: 'choice', choices }, (value) =>
    choices.includes(value) ? undefined : `must be one of ${choices.map(quote).join(', ')}`,
  );
}

/** Accepts what `check` does, and one more value such as `null` or `'auto'`. */
export function or(check: Check, extra: unknown): Check {
  const { accepts } = check;
  return accepting(
    { kind: 'other', ...accepts, specialValues: [...(accepts?.specialValues ?? []), extra] },
    (value) => {
      const rule = value === extra ? undefined : check(value);
      return rule && `${rule}, or ${quote(extra)}`;
    },
  );
}
