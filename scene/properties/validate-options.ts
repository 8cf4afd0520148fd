import { validate, oneOf, type Check } from './checks.js';

/** Accepts an object literal. It goes by name, since an object from an iframe has another `Object`. */
export const checkPlain: Check = (value) =>
  typeof value === 'object' && value !== null && (value.constructor?.name ?? 'Object') === 'Object'
    ? undefined
    : 'must be a plain object';

/** Throws unless each option has a check and passes it. An option that is `undefined` counts as left out. */
export function validateOptions<Options extends object>(
  owner: object | string,
  options: Options,
  checks: Readonly<Record<keyof Options, Check>>,
): void {
  validate(owner, 'the options', options, checkPlain);
  for (const name in options) {
    if (!Object.hasOwn(checks, name)) validate(owner, 'an option', name, oneOf(...Object.keys(checks)));
    if (options[name] !== undefined) validate(owner, name, options[name], checks[name]);
  }
}
