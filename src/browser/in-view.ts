/** Tells whether any of an element is in the window's view, at once and on each change, until `signal` aborts. */
export function watchInView(element: Element, signal: AbortSignal, onChange: (isInView: boolean) => void): void {
  const view = element.ownerDocument.defaultView ?? window;
  const observer = new view.IntersectionObserver((entries) => onChange(entries[entries.length - 1].isIntersecting));
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}
