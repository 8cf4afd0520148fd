/** What an element does about the platform's clipboard events. */
export interface ClipboardHandlers {
  /** Whether an event that comes now is the element's. */
  isWanted(): boolean;
  /** Returns the text to put on the clipboard, or `null` to leave it as it is. */
  copy(isCut: boolean): string | null;
  /** Called once a cut's text is on the clipboard. */
  remove(): void;
  paste(text: string): void;
}

/** The text on the system's clipboard, as one element reaches it. `clipboardOf` gives the browser's. */
export interface TextClipboard {
  /** Whether the platform raises copy, cut and paste events for the usual keys, which must then be left to it. */
  readonly raisesEvents: boolean;
  /** Handles those events, which need no permission. Returns a function that stops it. */
  listen(handlers: ClipboardHandlers): () => void;
  /** Copies from code, as a menu does. Without permission the text is kept for this program alone. */
  write(text: string): void;
  /** Calls back with the text; without permission, with what this program last copied. */
  read(use: (text: string) => void): Promise<void> | void;
}
