import { checkLimit, type Budget } from '../limits.js';
import { SvgImportError } from '../svg-import-error.js';

const DECLARATION = /<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&([^\s&;<>#]+);/g;
const ESCAPES: Readonly<Record<string, string>> = { '"': '&quot;', "'": '&apos;', '\n': ' ' };

/**
 * Replaces the references to the entities that a DOCTYPE declares, keeping the numbers of lines. An external entity
 * is never fetched: it is empty, and `onExternal` gets its name.
 */
export function expandEntities(text: string, budget: Budget, onExternal: (name: string) => void): string {
  const start = text.indexOf('<!DOCTYPE');
  if (start < 0 || !text.includes('<!ENTITY', start)) return text;
  const length = text.slice(start).search(/\]\s*>/);
  if (length < 0) return text;
  const declared = new Map<string, string | undefined>();
  const subset = text.slice(start, start + length).replace(/<!--[^]*?(?:-->|$)/g, '');
  for (const [, name, double, single] of subset.matchAll(DECLARATION)) {
    if (!declared.has(name)) declared.set(name, double ?? single);
  }

  const expanded = new Map<string, string | null>();
  function valueOf(reference: string, name: string, depth: number): string {
    if (!declared.has(name)) return reference;
    let value = expanded.get(name);
    if (value === null) throw new SvgImportError(`the entity &${name}; refers to itself.`);
    if (value === undefined) {
      checkLimit('depth', depth);
      expanded.set(name, null);
      const written = declared.get(name);
      if (written === undefined) onExternal(name);
      // Plain text may land in an attribute, which a quotation mark would end.
      const safe = (written ?? '').replace(written?.includes('<') ? /\n/g : /["'\n]/g, (found) => ESCAPES[found]);
      value = safe.replace(REFERENCE, (inner, innerName) => valueOf(inner, innerName, depth + 1));
      expanded.set(name, value);
    }
    budget.spend('entities', value.length + 1);
    return value;
  }

  const literalOrReference = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|&([^\s&;<>#]+);/g;
  const body = text.slice(start + length);
  return (
    text.slice(0, start + length) +
    body.replace(literalOrReference, (found, name?: string) => (name ? valueOf(found, name, 0) : found))
  );
}
