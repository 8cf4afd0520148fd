export { dataTemplate, type DataTemplate, type TypedTemplate } from './data-template.js';
export type { DesignTokens } from './design-tokens.js';
export { findTemplate } from './find-template.js';
export { findResource, resource } from './resource.js';
export { Resources, type ResourcesOptions } from './resources.js';
export { Style, type StyleHandlers, type StyleOptions, type StyleValues, type StyleTrigger } from './style.js';
export { darkTheme, lightTheme } from './themes.js';
