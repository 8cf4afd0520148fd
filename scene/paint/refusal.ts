/** Throws if a check returned a rule, naming who was called, the argument and its value. */
export function refuse(who: string, name: string, rule: string | undefined, value: unknown): void {
  if (rule !== undefined) throw new RangeError(`${who}: ${name} ${rule}; got ${show(value, 0)}.`);
}

function show(value: unknown, depth: number): string {
  if (typeof value === 'string') return `'${value.length > 60 ? `${value.slice(0, 60)}…` : value}'`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > 1) return '…';
  const isList = Array.isArray(value);
  const entries = Object.entries(isList ? value.slice(0, 7) : value);
  const shown = entries.slice(0, 6).map(([key, item]) => (isList ? '' : `${key}: `) + show(item, depth + 1));
  if (entries.length > 6) shown.push('…');
  return isList ? `[${shown.join(', ')}]` : `{ ${shown.join(', ')} }`;
}
