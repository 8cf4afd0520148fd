import { Bounds } from '../../../../scene/geometry/bounds.js';
import { clipToRect } from '../clips.js';
import { joinParts, type Part } from '../part.js';
import { pictureOfPart } from '../part-picture.js';
import { lengthOf, type Scope } from '../scope.js';
import { clipsOverflow, hasArea } from '../view-box.js';
import { someNode, type SvgNode } from '../xml/svg-node.js';
import { layOutBlock } from './block-layout.js';
import { blockOf } from './box-tree.js';

/** HTML that is more than styled text. */
const COMPLEX = /^(table|img|input|button|select|textarea|video|audio|canvas|iframe|object|embed)$/;

/** Converts a `<foreignObject>`: a label to text and boxes, and anything richer to a picture. */
export function convertForeignObject(scope: Scope): Part | null {
  const { document, node, style } = scope;
  const [x, width] = [lengthOf(scope, 'x', 'x') ?? 0, lengthOf(scope, 'width', 'x') ?? 0];
  const [y, height] = [lengthOf(scope, 'y', 'y') ?? 0, lengthOf(scope, 'height', 'y') ?? 0];
  const port = { x, y, width, height };
  if (!hasArea(port)) return null;
  const isComplex = (inner: SvgNode): boolean => inner.namespace !== 'html' || COMPLEX.test(inner.name);
  if (node.children.some((child) => someNode(child, isComplex))) {
    document.warn(node, 'picture', 'it holds more than styled text, so it is a picture');
    return pictureOfPart(scope, clipsOverflow(style) ? port : null, Bounds.of(port));
  }

  const parts = layOutBlock(blockOf(scope), width, height).place(x, y);
  if (parts.length === 0) return null;
  const part = joinParts(parts);
  // A label that fits is not clipped, so that a person can lengthen it.
  const fits = Bounds.of(port).inflate(1).contains(part.box);
  return { ...(clipsOverflow(style) && !fits ? clipToRect(part, port) : part), box: Bounds.of(port) };
}
