import type { UIElement } from '../../layout/ui-element.js';
import type { ClipboardHandlers, TextClipboard } from '../platform/clipboard.js';
import { isInPage } from './in-page.js';

/** What was last copied in this page, and whether the system's clipboard is known to have got it. */
let last = { text: '', isShared: false };

/** The clipboard of the page that an element is in now. On a test surface it holds only what was last written. */
export function clipboardOf(element: UIElement): TextClipboard {
  const { surface } = element;
  const page = isInPage(surface) ? surface.canvas.ownerDocument : null;
  const system = page?.defaultView?.navigator.clipboard;
  return {
    raisesEvents: page !== null,
    listen: (handlers) => listen(page, element, handlers),
    write: (text) => write(system, text),
    read: (use) => read(system, use),
  };
}

function listen(page: Document | null, element: UIElement, handlers: ClipboardHandlers): () => void {
  function onEvent(event: ClipboardEvent): void {
    if (!handlers.isWanted() || !event.clipboardData || event.defaultPrevented) return;
    try {
      const text =
        event.type === 'paste' ? event.clipboardData.getData('text/plain') : handlers.copy(event.type === 'cut');
      if (!text) return;
      event.preventDefault();
      if (event.type === 'paste') return handlers.paste(text);
      event.clipboardData.setData('text/plain', text);
      last = { text, isShared: true };
      if (event.type === 'cut') handlers.remove();
    } catch (error) {
      element.reportError(error);
    }
  }
  const lifetime = new AbortController();
  const { signal } = lifetime;
  for (const name of ['copy', 'cut', 'paste'] as const) {
    page?.addEventListener(name, onEvent, { signal });
    // With no text selected, Safari offers the command only to a page that cancels this.
    page?.addEventListener(`before${name}`, (event) => handlers.isWanted() && event.preventDefault(), { signal });
  }
  return () => lifetime.abort();
}

function write(system: Clipboard | undefined, text: string): void {
  const entry = { text, isShared: false };
  last = entry;
  system?.writeText(text).then(
    () => (entry.isShared = true),
    () => {},
  );
}

function read(system: Clipboard | undefined, use: (text: string) => void): Promise<void> | void {
  // If the last write never reached the system's clipboard, that holds older text.
  if (!system?.readText || (last.text !== '' && !last.isShared)) return use(last.text);
  return system.readText().then(use, () => use(last.text));
}

/** Takes the paste events that bring files, before any handler of text does. Returns a function that stops it. */
export function listenToPastedFiles(
  element: UIElement,
  isWanted: () => boolean,
  use: (files: readonly File[]) => void,
): () => void {
  const page = isInPage(element.surface) ? element.surface.canvas.ownerDocument : null;
  function onPaste(event: ClipboardEvent): void {
    const data = event.clipboardData;
    if (!data || event.defaultPrevented || !isWanted()) return;
    const files = filesToPaste([...data.files], data.getData('text/plain'), data.types);
    if (files.length === 0) return;
    event.preventDefault();
    use(files);
  }
  page?.addEventListener('paste', onPaste, true);
  return () => page?.removeEventListener('paste', onPaste, true);
}

/** Reads the clipboard once, as for a menu, and calls back with its pictures or else with its text. */
export function readFilesOrText(
  element: UIElement,
  useFiles: (files: readonly File[]) => void,
  useText: (text: string) => void,
): Promise<void> | void {
  const page = isInPage(element.surface) ? element.surface.canvas.ownerDocument : null;
  const system = page?.defaultView?.navigator.clipboard;
  function use(given: readonly File[], text: string, types: readonly string[]): void {
    const files = filesToPaste(given, text, types);
    if (files.length > 0) useFiles(files);
    else useText(text);
  }
  if (!system?.read || (last.text !== '' && !last.isShared)) return read(system, (text) => use([], text, []));
  return readItems(system).then(
    (found) => use(...found),
    () => useText(last.text),
  );
}

async function readItems(system: Clipboard): Promise<[files: File[], text: string, types: string[]]> {
  const items = await system.read();
  const files: File[] = [];
  let text = '';
  for (const item of items) {
    const type = item.types.find((one) => one.startsWith('image/'));
    if (type) files.push(new File([await item.getType(type)], 'Pasted picture', { type }));
    if (item.types.includes('text/plain')) text ||= await (await item.getType('text/plain')).text();
  }
  return [files, text, items.flatMap((item) => item.types)];
}

/**
 * A word processor or a spreadsheet copies a picture of the text along with it, and then the text is what is meant.
 * Drawing programs copy SVG as text, which counts as a file.
 */
function filesToPaste(files: readonly File[], text: string, types: readonly string[]): readonly File[] {
  const trimmed = text.trim();
  const isSvg = /^<(\?xml|!--|!doctype svg|svg[\s>])/i.test(trimmed) && trimmed.endsWith('</svg>');
  if (isSvg) return [new File([trimmed], 'Pasted SVG', { type: 'image/svg+xml' })];
  const isDocument = trimmed !== '' && types.includes('text/html') && !/^[a-z]+:\S+$/i.test(trimmed);
  return isDocument ? [] : files;
}
