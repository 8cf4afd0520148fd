/** An element of the file. */
export interface SvgNode {
  /** Without its prefix. */
  readonly name: string;
  readonly namespace: 'svg' | 'html' | 'other';
  /** `xlink:href` is here as `href`, whatever its prefix. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent: SvgNode | null;
  /** Its elements and its text, in order. */
  readonly content: (SvgNode | string)[];
  /** Its elements alone. */
  readonly children: SvgNode[];
  /** Its place in its parent's `children`. */
  readonly index: number;
  /** Where its start tag is in the text. */
  readonly offset: number;
}

/** Whether a node is an SVG element with one of some names. */
export function isSvg(node: SvgNode | null | undefined, ...names: string[]): node is SvgNode & { namespace: 'svg' } {
  return node?.namespace === 'svg' && names.includes(node.name);
}

/** All the text inside a node. */
export function textOf(node: SvgNode): string {
  return node.content.map((part) => (typeof part === 'string' ? part : textOf(part))).join('');
}

/** Whether a node, or any inside it, passes a test. */
export function someNode(node: SvgNode, test: (node: SvgNode) => boolean): boolean {
  return test(node) || node.children.some((child) => someNode(child, test));
}
