import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, isSameMatrix, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { clipToRect } from './clips.js';
import { passesConditions } from './conditions.js';
import { groupOf, transformPart, type Part } from './part.js';
import { convertChildren, isCircular, lengthOf, type Scope } from './scope.js';
import { clipsOverflow, fitViewBox, hasArea, parseViewBox } from './view-box.js';
import { isSvg, type SvgNode } from './xml/svg-node.js';

/** Converts a `<switch>` to its first child whose conditions hold. */
export function convertSwitch(scope: Scope): Part | null {
  const isCandidate = (node: SvgNode): boolean =>
    node.namespace === 'svg' &&
    !isSvg(node, 'title', 'desc', 'metadata') &&
    passesConditions(node, scope.document.language);
  const chosen = scope.node.children.find(isCandidate);
  const part = chosen && scope.convert(chosen, scope);
  return part ? groupOf([part]) : null;
}

/** Converts a `<use>` to a group round a copy of what it names. Its `x` and `y` are already in its transform. */
export function convertUse(scope: Scope): Part | null {
  const { document, node } = scope;
  const target = node.attributes.href === undefined ? undefined : document.follow(node, node.attributes.href);
  if (!target || isCircular(scope, target)) return null;
  // A gradient that is taken from the context lies over the box of the whole copy, so that is converted first.
  let box: Rect | undefined;
  const measure = (): Rect => scope.convert(target, { ...scope, context: null })?.box.toRect() ?? new Bounds().toRect();
  const part = scope.convert(target, { ...scope, context: { scope, box: () => (box ??= measure()) } });
  return part && groupOf([part]);
}

/** The shift that a `<use>` adds to its transform. */
export function shiftOfUse(scope: Scope): Matrix {
  return translation(lengthOf(scope, 'x', 'x') ?? 0, lengthOf(scope, 'y', 'y') ?? 0);
}

/** Converts an inner `<svg>`, or a `<symbol>` that is used. */
export function convertViewport(scope: Scope): Part | null {
  const { node, outer, viewport, style } = scope;
  const use = outer!.node.name === 'use' ? outer : null;
  if (node.name === 'symbol' && !use) return null;
  const side = (name: 'width' | 'height', axis: 'x' | 'y'): number =>
    (use ? lengthOf(use, name, axis) : undefined) ?? lengthOf(scope, name, axis) ?? viewport[name];
  const port = {
    x: lengthOf(scope, 'x', 'x') ?? 0,
    y: lengthOf(scope, 'y', 'y') ?? 0,
    width: side('width', 'x'),
    height: side('height', 'y'),
  };
  const viewBox = parseViewBox(node.attributes.viewBox);
  if (!hasArea(port) || !hasArea(viewBox ?? port)) return null;
  const fit = fitViewBox(viewBox, port, node.attributes.preserveAspectRatio);
  if (!invert(fit)) return null;
  const { width, height } = viewBox ?? port;
  const content = groupOf(
    convertChildren({ ...scope, viewport: { width, height }, toPage: multiply(scope.toPage, fit) }),
  );
  const group = isSameMatrix(fit, IDENTITY) ? content : groupOf([transformPart(content, fit)]);
  return clipsOverflow(style) ? clipToRect(group, port) : group;
}
