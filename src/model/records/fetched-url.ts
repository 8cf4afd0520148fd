import type { UIElement } from '../../../layout/ui-element.js';
import { ResourceReference } from '../../styles/resource.js';
import { rulesOf } from '../saved-tree.js';

const CURSOR_URL = /^\s*url\(\s*["']?([^"'()\\\s]*)["']?\s*\)[^()\\]*$/i;

/** Whether giving a property a value would fetch nothing, or only what the app allows. */
export function mayFetch(
  element: UIElement,
  name: string,
  value: unknown,
  allowUrl: ((url: string) => boolean) | undefined,
): boolean {
  // The app chose its resources, but a fallback comes from the file.
  if (value instanceof ResourceReference) return mayFetch(element, name, value.fallback, allowUrl);
  if (typeof value !== 'string') return true;
  const isAllowed = (url: string): boolean => /^data:/i.test(url) || allowUrl?.(url) === true;
  if (rulesOf(element).urls.includes(name)) return isAllowed(value);
  if (name !== 'cursor' || !value.includes('(')) return true;
  // CSS has many ways to spell a URL. Only the plain one can be shown to the app, so the rest are refused.
  const url = CURSOR_URL.exec(value)?.[1];
  return url !== undefined && isAllowed(url);
}
