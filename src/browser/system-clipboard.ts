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
