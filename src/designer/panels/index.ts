export { LayerTree } from './layers/layer-tree.js';
export type { FieldEdit } from './properties/field-edit.js';
export type { FieldEditor, FieldSource, PropertyField, PropertyFields } from './properties/property-field.js';
export { PropertyGrid } from './properties/property-grid.js';
