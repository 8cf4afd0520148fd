/**
 * How content fits its box: at its own size, pulled to the box in both directions, as large as fits whole, or as small
 * as covers the box.
 */
export type Stretch = 'none' | 'fill' | 'uniform' | 'uniformToFill';
