import { isValidElement } from 'react';
import type { UIElement } from '../../../layout/ui-element.js';
import { brokenRuleOf, findProperty } from '../../../scene/internals.js';
import type { ElementKind } from './element-kind.js';

/** These show any value, so they would show `false` as text. */
const CONTENT = ['content', 'header', 'icon'];

const isRendered = (value: unknown): boolean => value !== false && value !== null && value !== undefined;

/** Whether a prop holds JSX, or what a condition such as `isSelected && <SelectionBorder />` leaves in its place. */
export function isJsx(kind: ElementKind, name: string, value: unknown): boolean {
  if ((typeof value !== 'object' && value !== false) || name === 'children') return false;
  if (value === false) return isEmptiedByFalse(kind, name);
  const first: unknown = Array.isArray(value) ? value.find(isRendered) : value;
  return isRendered(first) ? isValidElement(first) : name === 'adorners';
}

function isEmptiedByFalse({ type }: ElementKind, name: string): boolean {
  if (name === 'adorners') return true;
  const property = findProperty(type.prototype as UIElement, name);
  if (!property) return false;
  if (CONTENT.includes(name)) return true;
  return (property.default === null || Array.isArray(property.default)) && brokenRuleOf(property, false) !== undefined;
}
