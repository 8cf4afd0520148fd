import { checkLimit } from './limits.js';
import type { SvgDocument } from './svg-document.js';
import { isSvg, type SvgNode } from './xml/svg-node.js';

/** Throws if `use` would make too many elements. It only counts, so it rejects a file before any is made. */
export function checkExpansion(document: SvgDocument): void {
  const counts = new Map<SvgNode, number>();
  function count(node: SvgNode, depth: number): number {
    let total = counts.get(node);
    if (total !== undefined) return total;
    const place = () => document.placeOf(node.offset);
    checkLimit('depth', depth, place);
    // A reference that comes back here is circular, and makes nothing.
    counts.set(node, 0);
    const used = isSvg(node, 'use') ? document.find(node.attributes.href) : undefined;
    total = 1;
    for (const child of used ? [used] : node.children) total += count(child, depth + 1);
    checkLimit('elements', total, place);
    counts.set(node, total);
    return total;
  }
  if (document.nodes.some(({ name }) => name === 'use')) count(document.root, 1);
}
