import type { UIElement } from '../../layout/ui-element.js';

/** What an element does about the browser's clipboard events. */
interface ClipboardHandlers {
  /** Whether an event that comes now is the element's. */
  isWanted(): boolean;
  /** Returns the text to put on the clipboard, or `null` to leave it as it is. */
  copy(): string | null;
  /** Called once a cut's text is on the clipboard. */
  remove(): void;
  paste(text: string): void;
}

/** What was last copied in this page, and whether the system's clipboard is known to have got it. */
let last = { text: '', isShared: false };

/** The document that an element is shown in. On a test surface there is none. */
export function documentOf({ surface }: UIElement): Document | null {
  return (surface as { canvas?: HTMLCanvasElement } | null)?.canvas?.ownerDocument ?? null;
}

/** Answers the browser's copy, cut and paste, which need no permission. Returns a function that stops it. */
export function listenToClipboard(element: UIElement, handlers: ClipboardHandlers): () => void {
  const page = documentOf(element);
  function onEvent(event: ClipboardEvent): void {
    if (!handlers.isWanted() || !event.clipboardData || event.defaultPrevented) return;
    try {
      const text = event.type === 'paste' ? event.clipboardData.getData('text/plain') : handlers.copy();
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

/** Puts text on the clipboard from code, as a menu does. Without permission it is kept for this page alone. */
export function writeClipboard(element: UIElement, text: string): void {
  const entry = { text, isShared: false };
  last = entry;
  systemClipboard(element)
    ?.writeText(text)
    .then(
      () => (entry.isShared = true),
      () => {},
    );
}

/** Hands over the clipboard's text; without permission, what was last copied in this page. */
export function readClipboard(element: UIElement, use: (text: string) => void): Promise<void> | void {
  const system = systemClipboard(element);
  // What the system never got is newer than what it holds.
  if (!system?.readText || (last.text !== '' && !last.isShared)) return use(last.text);
  return system.readText().then(use, () => use(last.text));
}

function systemClipboard(element: UIElement): Clipboard | undefined {
  return documentOf(element)?.defaultView?.navigator.clipboard;
}
