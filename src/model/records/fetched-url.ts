import type { UIElement } from '../../../layout/ui-element.js';
import { paintKindOf, type MadePaint } from '../../../scene/paint/paint-kind.js';
import { ResourceReference } from '../../styles/resource.js';
import { rulesOf } from '../saved-tree.js';
import { sharedKindOf } from '../shared-kinds.js';
import { isPlainObject } from './format.js';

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
  const isAllowed = (url: string): boolean => /^data:/i.test(url) || allowUrl?.(url) === true;
  if (typeof value !== 'string') return hasOnlyAllowedPaints(value, isAllowed);
  if (rulesOf(element).urls.includes(name)) return isAllowed(value);
  if (name !== 'cursor' || !value.includes('(')) return true;
  // CSS has many ways to spell a URL. Only the plain one can be shown to the app, so the rest are refused.
  const url = CURSOR_URL.exec(value)?.[1];
  return url !== undefined && isAllowed(url);
}

/** A paint may lie anywhere in a value, as it does in a run of text. */
function hasOnlyAllowedPaints(value: unknown, isAllowed: (url: string) => boolean): boolean {
  if (typeof value !== 'object') return true;
  if (value instanceof ResourceReference) return hasOnlyAllowedPaints(value.fallback, isAllowed);
  const paintKind = paintKindOf(value);
  if (paintKind) {
    const url = paintKind.urlOf?.((value as MadePaint).options);
    return url === undefined || isAllowed(url);
  }
  const shared = sharedKindOf(value);
  if (shared) return [...shared.urlsOf(value as object)].every(isAllowed);
  if (!Array.isArray(value) && !isPlainObject(value)) return true;
  return Object.values(value).every((inner) => hasOnlyAllowedPaints(inner, isAllowed));
}
