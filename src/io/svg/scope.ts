import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import type { ComputedStyle } from './css/computed-style.js';
import { parseLength } from './css/lengths.js';
import type { Part } from './part.js';
import type { SvgDocument } from './svg-document.js';
import type { SvgNode } from './xml/svg-node.js';

/** One showing of a node: all that its conversion depends on. A node that is used twice has two. */
export interface Scope {
  readonly document: SvgDocument;
  readonly node: SvgNode;
  /** The scope that led here, through nesting or a reference. */
  readonly outer: Scope | null;
  readonly depth: number;
  readonly style: ComputedStyle;
  /** What percentages are of. */
  readonly viewport: Size;
  /** From the node's user space to the whole picture's pixels. */
  readonly toPage: Matrix;
  /** The `use` or the marked shape that `context-fill` and `context-stroke` take their paint from. */
  readonly context: PaintContext | null;
  /** Inside a `clipPath`, where only outlines count. */
  readonly isClip: boolean;
  /** Converts a node that is shown in a scope. It is here so that markers, clips and masks can recurse. */
  readonly convert: (node: SvgNode, outer: Scope) => Part | null;
}

/** An element whose paints are laid over its own box, in its own user space. */
export interface PaintContext {
  readonly scope: Scope;
  box(): Rect;
}

/** Which side of the viewport a percentage is of. */
export type Axis = 'x' | 'y' | 'diagonal';

/** The length that 100% stands for. */
export function wholeOf({ width, height }: Size, axis: Axis): number {
  return axis === 'x' ? width : axis === 'y' ? height : Math.hypot(width, height) / Math.SQRT2;
}

/** A length of a node's geometry, from its CSS or else its attribute. */
export function lengthOf({ node, style, viewport }: Scope, name: string, axis: Axis): number | undefined {
  return parseLength(style.has(name) ? style.get(name) : node.attributes[name], wholeOf(viewport, axis), style);
}

/** The scope of a marker, clip or mask that `scope` refers to, or `null`, with a warning, if that is circular. */
export function enterResource(scope: Scope, node: SvgNode, toPage: Matrix): Scope | null {
  if (isCircular(scope, node)) return null;
  return { ...scope, node, outer: scope, depth: scope.depth + 1, style: scope.document.styleInPlace(node), toPage };
}

/** Whether a node is already being shown on the way to a scope. If so, it warns. */
export function isCircular(scope: Scope, target: SvgNode): boolean {
  for (let step: Scope | null = scope; step; step = step.outer) {
    if (step.node !== target) continue;
    scope.document.warn(scope.node, 'omitted', `its reference to #${target.attributes.id} goes round in a circle`);
    return true;
  }
  return false;
}

/** Converts the children of a scope's node. */
export function convertChildren(scope: Scope): Part[] {
  return scope.node.children.flatMap((child) => scope.convert(child, scope) ?? []);
}

/** The width of a scope's stroke, in user space. */
export function strokeWidthOf({ style, viewport }: Scope): number {
  return style.length('stroke-width', wholeOf(viewport, 'diagonal')) ?? 1;
}
