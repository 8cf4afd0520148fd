export type { Matrix } from './geometry/matrix.js';
export type { Point, Rect, Size } from './geometry/primitives.js';
export type { AreaMode } from './picking/pick-area.js';
export { defineAttachedProperty, defineProperty, overrideDefaults } from './properties/define-property.js';
export type { Affects, Property, PropertyOptions } from './properties/property.js';
export type { PropertyName, Props } from './properties/props.js';
export type { ElementCollection } from './tree/element-collection.js';
export { Visual, type Visibility } from './visual.js';
