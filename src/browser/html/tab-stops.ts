/** What Tab can stop at in an element, itself included, in tree order. Some may be hidden, and so refuse the focus. */
export function tabStopsIn(element: Element): HTMLElement[] {
  const inside = [...(element.shadowRoot?.children ?? []), ...element.children].flatMap(tabStopsIn);
  return isTabStop(element as HTMLElement) ? [element as HTMLElement, ...inside] : inside;
}

/** Without the attribute, `tabIndex` goes by the tag alone, and so is wrong about these. */
function isTabStop(element: HTMLElement): boolean {
  if (element.matches(':disabled')) return false;
  if (element.hasAttribute('tabindex')) return element.tabIndex >= 0;
  if (element.matches('a, area')) return element.hasAttribute('href');
  if (element.matches('audio, video')) return element.hasAttribute('controls');
  return element.tabIndex >= 0 || element.matches('[contenteditable]:not([contenteditable=false])');
}
