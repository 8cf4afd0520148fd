/** Whether a reference has a scheme or a host. A Windows drive is neither. */
export function isUrl(reference: string): boolean {
  return /^([a-z][a-z\d+.-]+:|\/\/)/i.test(reference);
}

/** Whether a reference does not depend on where its file is. */
export function isAbsolute(reference: string): boolean {
  return isUrl(reference) || /^([a-z]:)?[\\/]/i.test(reference);
}

/** The last part of a path or a URL. */
export function baseName(path: string): string {
  return (isUrl(path) ? path.replace(/[?#].*/, '') : path).replace(/^.*[\\/]/, '');
}

/** Where a reference in the file at `from` leads. The result has `..` only at its start. */
export function resolvePath(from: string, reference: string): string {
  if (isUrl(reference)) return reference;
  if (isUrl(from)) return urlOf(from, reference);
  const path = reference.replaceAll('\\', '/');
  if (isAbsolute(path)) return path;
  const parts: string[] = [];
  for (const part of [...from.split('/').slice(0, -1), ...path.split('/')]) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return (from.startsWith('/') ? '/' : '') + parts.join('/');
}

/** The URL of a path in the file at `base`. In a path, `#`, `?` and `%` are ordinary characters. */
export function urlOf(base: string, reference: string): string {
  return new URL(isUrl(reference) ? reference : reference.replace(/[#?%]/g, encodeURIComponent), base).href;
}
