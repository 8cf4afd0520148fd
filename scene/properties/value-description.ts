/** Every `ValueKind`. */
export const VALUE_KINDS: readonly ValueKind[] = [
  'boolean',
  'number',
  'string',
  'choice',
  'color',
  'paint',
  'shadow',
  'point',
  'rect',
  'matrix',
  'thickness',
  'cornerRadius',
  'element',
  'list',
  'function',
  'other',
];

/**
 * What sort of value a property holds. A `'paint'` is a colour, a gradient or a pattern. Later releases may add kinds.
 */
export type ValueKind =
  | 'boolean'
  | 'number'
  | 'string'
  | 'choice'
  | 'color'
  | 'paint'
  | 'shadow'
  | 'point'
  | 'rect'
  | 'matrix'
  | 'thickness'
  | 'cornerRadius'
  | 'element'
  | 'list'
  | 'function'
  | 'other';

/** The values that a property accepts, as far as an editor needs to know. */
export interface ValueDescription {
  /** What sort of value it is. */
  readonly kind: ValueKind;
  /** The least number allowed, if there is one. */
  readonly min?: number;
  /** The greatest number allowed, if there is one. */
  readonly max?: number;
  /** Whether a number must be above `min`, and not equal to it. */
  readonly excludesMin?: boolean;
  /** Whether a number must be whole. */
  readonly isInteger?: boolean;
  /** All the values of a `'choice'`. */
  readonly choices?: readonly unknown[];
  /** Values that are allowed beside those of the kind, such as `null` or `'auto'`. */
  readonly specialValues?: readonly unknown[];
}
