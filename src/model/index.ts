export type { ElementTypeOptions } from './element-type.js';
export { locked } from './locked.js';
export { propertiesOf, type PropertyInfo } from './properties-of.js';
export type { JsonObject, JsonValue } from './records/format.js';
export { SceneFileError } from './records/scene-file-error.js';
export type { LoadOptions } from './records/scene-reader.js';
export type { SaveOptions } from './records/scene-writer.js';
export { UnknownElement } from './records/unknown-element.js';
export { registerAttachedProperty, registerElementType } from './registry.js';
