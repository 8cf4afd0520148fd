/** Has the browser ask before the page is left while there is unsaved work. Returns a function that stops it. */
export function warnBeforeLeaving(hasUnsavedWork: () => boolean): () => void {
  if (typeof window === 'undefined') return () => {};
  const listener = (event: BeforeUnloadEvent): void => {
    if (hasUnsavedWork()) event.preventDefault();
  };
  window.addEventListener('beforeunload', listener);
  return () => window.removeEventListener('beforeunload', listener);
}
