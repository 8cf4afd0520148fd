import { UIElement } from '../../layout/ui-element.js';
import { accepting, type Check } from '../../scene/properties/checks.js';

/** The rule that a list of records breaks, if any. Each is a `noun`, and may have only the fields that have a check. */
export function checkRecords(
  records: readonly object[],
  noun: string,
  checks: Readonly<Record<string, Check>>,
): string | undefined {
  for (const [index, record] of records.entries()) {
    for (const [name, value] of Object.entries(record)) {
      if (!Object.hasOwn(checks, name)) {
        return `must have only ${Object.keys(checks).join(', ')}; ${noun} ${index} has ${name}`;
      }
      const rule = value === undefined ? undefined : checks[name](value);
      if (rule) return `has ${noun} ${index}, whose ${name} ${rule}`;
    }
  }
  return undefined;
}

/** Accepts an element or `null`. */
export const checkOptionalElement: Check = /* @__PURE__ */ accepting(
  { kind: 'element', specialValues: [null] },
  (value) => (value === null || value instanceof UIElement ? undefined : 'must be an element or null'),
);
