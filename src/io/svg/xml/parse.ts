import type { XmlElement, XmlText } from '@rgrove/parse-xml';
import { parseRoot } from '../../xml/parse-root.js';
import type { Place } from '../../xml/place.js';
import { checkLimit } from '../limits.js';
import { SvgImportError } from '../svg-import-error.js';
import type { SvgNode } from './svg-node.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const MATH_NAMESPACE = 'http://www.w3.org/1998/Math/MathML';
const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

/** The namespace of each prefix. An element that declares one inherits the rest through its prototype. */
type Prefixes = Record<string, string | undefined>;

/** Every element of a file in document order, so the root is first. */
export function parseNodes(text: string, placeOf: (index: number) => Place): SvgNode[] {
  const nodes: SvgNode[] = [];

  function add(element: XmlElement, parent: SvgNode | null, outer: Prefixes, depth: number): SvgNode {
    checkLimit('depth', depth, () => placeOf(element.start));
    const { attributes } = element;
    const prefixes = prefixesOf(attributes, outer);
    for (const key in attributes) {
      if (key.endsWith(':href') && prefixes[key.slice(0, -5)] === XLINK_NAMESPACE) attributes.href ??= attributes[key];
    }
    const colon = element.name.indexOf(':');
    const uri = prefixes[colon < 0 ? '' : element.name.slice(0, colon)];
    const node: SvgNode = {
      name: element.name.slice(colon + 1),
      namespace: uri === SVG_NAMESPACE ? 'svg' : uri === HTML_NAMESPACE ? 'html' : 'other',
      attributes,
      parent,
      content: [],
      children: [],
      index: parent?.children.length ?? 0,
      offset: element.start,
    };
    checkLimit('elements', nodes.push(node));
    parent?.children.push(node);
    for (const child of element.children) {
      if (child.type === 'element') node.content.push(add(child as XmlElement, node, prefixes, depth + 1));
      else if (child.type === 'text') node.content.push((child as XmlText).text);
    }
    return node;
  }

  // Markup that is copied from a web page declares no namespaces.
  const implied: Prefixes = Object.assign(Object.create(null), { '': SVG_NAMESPACE, xlink: XLINK_NAMESPACE });
  const element = parseRoot(
    text,
    (problem, place) => new SvgImportError(problem, place),
    () => checkLimit('depth', Infinity),
  );
  const root = add(element, null, implied, 1);
  if (root.name === 'svg' && root.namespace === 'svg') return nodes;
  const problem = root.name === 'svg' ? `its xmlns must be "${SVG_NAMESPACE}"` : `its root is <${element.name}>`;
  throw new SvgImportError(`this is not an SVG file: ${problem}.`, placeOf(root.offset));
}

function prefixesOf(attributes: Record<string, string>, outer: Prefixes): Prefixes {
  let prefixes = outer;
  for (const key in attributes) {
    if (key !== 'xmlns' && !key.startsWith('xmlns:')) continue;
    if (prefixes === outer) prefixes = Object.create(outer);
    prefixes[key.slice(6)] = attributes[key];
  }
  return prefixes;
}
