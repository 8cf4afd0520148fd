import { expect } from 'vitest';

const isElement = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object UIElement]';

// An element equals only itself. Compared field by field, a like one or a clone would pass in its place.
expect.addEqualityTesters([(a, b) => (isElement(a) && isElement(b) ? a === b : undefined)]);
