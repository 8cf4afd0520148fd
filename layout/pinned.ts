import { oneOf } from '../scene/properties/checks.js';
import { defineProperty, type ClassOf } from '../scene/properties/define-property.js';
import type { UIElement } from './ui-element.js';

/** Defines `pinned` on `UIElement`. */
export function definePinned(type: ClassOf<UIElement>): void {
  defineProperty(type, 'pinned', { default: false, validate: oneOf(false, true, 'x', 'y') });
}
