const SVG = 'http://www.w3.org/2000/svg';

/** Adds an HTML element to a parent. Text only ever reaches the page as a text node, so none of it is markup. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element | ShadowRoot,
  tag: Tag,
  className = '',
  text = '',
): HTMLElementTagNameMap[Tag] {
  const node = parent.appendChild(parent.ownerDocument.createElement(tag));
  node.className = className;
  node.textContent = text;
  return node;
}

/** Adds an SVG element to a parent. */
export function addSvg(parent: Element | ShadowRoot, tag: string, attributes: Record<string, string> = {}): SVGElement {
  const node = parent.appendChild(parent.ownerDocument.createElementNS(SVG, tag));
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

/** Leaves text that is already right alone, so that a selection in it survives. */
export function setText(node: Element, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** Gives a host a shadow root that the page's styles stay out of. A strict content security policy allows such a sheet. */
export function isolate(host: HTMLElement, css: string): ShadowRoot {
  const shadow = host.attachShadow({ mode: 'open' });
  const sheet = new (host.ownerDocument.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync(css);
  shadow.adoptedStyleSheets = [sheet];
  return shadow;
}

/** Makes or removes rows until there are `count`, and keeps the rest in place. */
export function fitRows<Row extends { node: Element }>(rows: Row[], count: number, make: () => Row): void {
  while (rows.length < count) rows.push(make());
  for (const { node } of rows.splice(count)) node.remove();
}
