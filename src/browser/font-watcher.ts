/** Calls back whenever the page has finished loading web fonts. Does nothing where there is no page. */
export function watchFonts(onChange: () => void): void {
  globalThis.document?.fonts?.addEventListener('loadingdone', onChange);
}
