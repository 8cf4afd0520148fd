import type { SceneElement } from '../scene-types.js';
import type { Visual } from '../visual.js';
import { defineProperty, type ClassOf } from './define-property.js';

/**
 * Defines the properties through which data and styles reach an element. A style and a set of resources each know how
 * to apply themselves, so a program that makes none bundles none of that.
 */
export function defineDataProperties(type: ClassOf<Visual>): void {
  defineProperty(type, 'dataContext', { default: null, inherits: true });
  defineProperty(type, 'errors', { default: Object.freeze([]), readOnly: true });
  defineProperty(type, 'style', {
    default: null,
    validate(value, owner?: unknown) {
      const style = value as Visual['style'];
      if (style === null) return undefined;
      if (!style?._styleChanged) return 'must be a Style or null';
      const { target } = style;
      return typeof owner !== 'object' || owner instanceof target ? undefined : `is for a ${target.name}`;
    },
    changed: (visual, style, old) => (style ?? old)?._styleChanged(visual as SceneElement),
  });
  defineProperty(type, 'resources', {
    default: null,
    validate: (value) =>
      value === null || (value as Visual['resources'])?._resourcesChanged
        ? undefined
        : 'must be a theme, new Resources({ values }) or null',
    changed: (visual, resources, old) => (resources ?? old)?._resourcesChanged(visual as SceneElement),
  });
}
