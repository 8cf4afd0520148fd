export { designerMenu, type DesignerMenuItem } from './designer-menu.js';
export { LayerTree } from './layers/layer-tree.js';
export type { FieldEdit } from './properties/field-edit.js';
export type { FieldEditor, FieldSource, PropertyField, PropertyFields } from './properties/property-field.js';
export { PropertyGrid } from './properties/property-grid.js';
export { shortcutSheet, type Shortcuts } from './shortcut-sheet.js';
