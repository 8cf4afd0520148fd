/** What Tab can stop at in an element, itself included, in tree order. Some may be hidden, and so cannot take the focus. */
export function tabStopsIn(element: Element): HTMLElement[] {
  const inside = [...(element.shadowRoot?.children ?? []), ...element.children].flatMap(tabStopsIn);
  return isTabStop(element as HTMLElement) ? [element as HTMLElement, ...inside] : inside;
}

/** Without the attribute, `tabIndex` goes by the tag alone, and so is wrong about these. */
function isTabStop(element: HTMLElement): boolean {
  if (element.matches(':disabled, input[type=hidden]') || isUncheckedInGroup(element)) return false;
  if (element.hasAttribute('tabindex')) return element.tabIndex >= 0;
  if (element.matches('a, area')) return element.hasAttribute('href');
  if (element.matches('audio, video')) return element.hasAttribute('controls');
  return element.tabIndex >= 0 || element.matches('[contenteditable]:not([contenteditable=false])');
}

/** A group of radio buttons that has a checked one is entered there. */
function isUncheckedInGroup(element: HTMLElement): boolean {
  if (!element.matches('input[type=radio][name]:not(:checked)')) return false;
  const { name, form } = element as HTMLInputElement;
  const checked = (element.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('[type=radio]:checked');
  return [...checked].some((other) => other.name === name && other.form === form);
}
