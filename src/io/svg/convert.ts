import { IDENTITY, invert, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import { passesConditions } from './conditions.js';
import { convertSwitch, convertUse, convertViewport, shiftOfUse } from './containers.js';
import { applyEffects } from './effects.js';
import { convertForeignObject } from './html/foreign-object.js';
import { convertImage } from './images.js';
import { checkLimit } from './limits.js';
import { SHAPES } from './outlines.js';
import { groupOf, transformPart, type Part } from './part.js';
import { convertChildren, type Scope } from './scope.js';
import { convertShape } from './shapes.js';
import { convertText } from './text/convert-text.js';
import { transformOf } from './transforms.js';
import type { SvgNode } from './xml/svg-node.js';

type Converter = (scope: Scope) => Part | null;

/** Elements that show only when something refers to them, or never. */
const UNSHOWN =
  /^(defs|title|desc|metadata|style|script|view|clipPath|mask|marker|pattern|filter|(linear|radial)Gradient|stop|animate\w*|set|color-profile)$/;

const CONTAINERS = ['g', 'a', 'switch', 'use', 'svg', 'symbol'];

function convertGroup(scope: Scope): Part | null {
  const parts = convertChildren(scope);
  return parts.length > 0 || scope.node.attributes.id ? groupOf(parts) : null;
}

function converterOf(name: string): Converter | undefined {
  if (SHAPES.includes(name)) return convertShape;
  if (name === 'g' || name === 'a') return convertGroup;
  if (name === 'use') return convertUse;
  if (name === 'text') return convertText;
  if (name === 'svg' || name === 'symbol') return convertViewport;
  if (name === 'switch') return convertSwitch;
  if (name === 'image') return convertImage;
  return name === 'foreignObject' ? convertForeignObject : undefined;
}

/** Converts a node that is shown in `outer`, and puts it in place in that user space. */
export function convertNode(node: SvgNode, outer: Scope): Part | null {
  const { document } = outer;
  if (node.namespace !== 'svg') return null;
  const convert = converterOf(node.name);
  if (!convert && !UNSHOWN.test(node.name)) document.warn(node, 'omitted', 'browsers do not draw such an element here');
  if (!convert || !passesConditions(node, document.language)) return null;
  document.budget.spend('elements', 1);
  checkLimit('depth', outer.depth + 1, () => document.placeOf(node.offset));

  const style = document.styleOf(node, outer.style);
  const isUndisplayed = style.get('display') === 'none' && node.name !== 'symbol';
  const isHidden =
    isUndisplayed || (style.get('visibility') !== 'visible' && node.name !== 'text' && !CONTAINERS.includes(node.name));
  if (isHidden && outer.isClip) return null;
  const untransformed: Scope = { ...outer, node, outer, depth: outer.depth + 1, style };
  const transform = placementOf(untransformed, convert);
  const scope =
    transform === IDENTITY ? untransformed : { ...untransformed, toPage: multiply(outer.toPage, transform) };
  if (transform !== IDENTITY && !(invert(transform) && invert(scope.toPage))) {
    document.warn(node, 'omitted', 'its transform flattens it, or is out of range');
    return null;
  }

  try {
    const placed = convertInPlace(scope, convert, transform);
    // A hidden layer stays in the tree, so that a person can show it.
    if (placed && isHidden) placed.element.visibility = 'hidden';
    if (placed && isUndisplayed) placed.box.clear();
    return placed;
  } catch (error) {
    // Numbers that are each finite may still multiply to one that no property accepts.
    if (!(error instanceof RangeError)) throw error;
    document.warn(node, 'omitted', `a value is out of range (${error.message.slice(0, 200)})`);
    return null;
  }
}

function convertInPlace(scope: Scope, convert: Converter, transform: Matrix): Part | null {
  const content = convert(scope);
  const part = applyEffects(scope, content);
  if (!part) return null;
  const { id } = scope.node.attributes;
  // The name goes to the element that a person would edit, if the effects have kept it.
  if (id) (content && part.element.contains(content.element) ? content : part).element.name = id;
  return transformPart(part, transform);
}

function placementOf(scope: Scope, convert: Converter): Matrix {
  const { node, style, viewport } = scope;
  if (node.name === 'symbol') return IDENTITY;
  const isOwnBox = style.get('transform-box') !== 'view-box' && (style.has('transform') || node.attributes.transform);
  // The box is found by converting the node once more. Keeping it spares nested nodes from doubling that.
  const { boxes } = scope.document;
  if (isOwnBox && !boxes.has(node)) boxes.set(node, convert(scope)?.box.toRect());
  const box = (isOwnBox ? boxes.get(node) : null) ?? { x: 0, y: 0, ...viewport };
  const own = transformOf(node.attributes.transform, style, box);
  return node.name === 'use' ? multiply(own, shiftOfUse(scope)) : own;
}
