import type { Clip } from '../../../scene/drawing/clip.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { basicShapeOf } from './css/basic-shapes.js';
import { parseUrl } from './css/values.js';
import { applyMaskContent } from './masks.js';
import { SHAPES, outlineGeometry, outlineOf, type Outline } from './outlines.js';
import { groupOf, tidy, wrap, type Part } from './part.js';
import { enterResource, strokeWidthOf, type Scope } from './scope.js';
import { boxTransform, compose, transformOf } from './transforms.js';
import { isSvg, type SvgNode } from './xml/svg-node.js';

const NOTHING: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Cuts a part to a rectangle of its user space. */
export function clipToRect(part: Part, box: Rect): Part {
  return clipToOutline(part, { kind: 'rect', box, rx: 0, ry: 0 }, IDENTITY);
}

/** Applies the `clip-path` of a scope's node to a part. One outline becomes a `clip`, and anything more a mask. */
export function applyClipPath(scope: Scope, part: Part): Part {
  const { document, style } = scope;
  const value = style.get('clip-path');
  if (value === 'none') return part;
  if (!parseUrl(value)) return applyBasicShape(scope, part, value);
  const node = document.follow(scope.node, value, 'clipPath');
  const entered = node && enterResource(scope, node, scope.toPage);
  if (!entered) return part;

  const units = node.attributes.clipPathUnits === 'objectBoundingBox' ? boxTransform(part.box.toRect()) : IDENTITY;
  const page = { x: 0, y: 0, ...scope.viewport };
  const transform = multiply(transformOf(node.attributes.transform, entered.style, page), units);
  const inner: Scope = { ...entered, toPage: multiply(scope.toPage, transform), isClip: true };
  const children = node.children.filter((child) => isSvg(child, 'text', ...SHAPES) || isUseOfOutline(scope, child));
  const only = children.length === 1 ? plainOutlineOf(inner, children[0]) : null;
  let clipped: Part;
  if (only) clipped = clipToOutline(part, only.outline, multiply(transform, only.transform));
  else {
    const parts = children.flatMap((child) => scope.convert(child, inner) ?? []);
    clipped = parts.length > 0 ? applyMaskContent(part, groupOf(parts), transform, 'alpha') : clipToRect(part, NOTHING);
  }
  return applyClipPath(entered, clipped);
}

function isUseOfOutline({ document }: Scope, node: SvgNode): boolean {
  return isSvg(node, 'use') && isSvg(document.find(node.attributes.href), 'text', ...SHAPES);
}

/** The outline of a child of a `clipPath`, if a `clip` can stand for it. */
function plainOutlineOf(outer: Scope, node: SvgNode): { outline: Outline; transform: Matrix } | null {
  const style = outer.document.styleOf(node, outer.style);
  const isPlain = style.get('clip-path') === 'none' && style.get('transform-box') === 'view-box';
  if (!isPlain || style.get('display') === 'none' || style.get('visibility') !== 'visible') return null;
  const scope = { ...outer, node, style };
  const transform = transformOf(node.attributes.transform, style, { x: 0, y: 0, ...outer.viewport });
  if (node.name === 'use') {
    const { x, y, href } = node.attributes;
    const used = x || y ? null : plainOutlineOf(scope, outer.document.find(href)!);
    return used && { outline: used.outline, transform: multiply(transform, used.transform) };
  }
  const outline = node.name === 'text' ? null : outlineOf(scope);
  return outline && ('box' in outline || style.get('clip-rule') === 'nonzero') ? { outline, transform } : null;
}

function applyBasicShape(scope: Scope, part: Part, value: string): Part {
  const stroked = new Bounds()
    .copy(part.box)
    .inflate(scope.style.get('stroke') === 'none' ? 0 : strokeWidthOf(scope) / 2);
  const box = /view-box/.test(value)
    ? { x: 0, y: 0, ...scope.viewport }
    : (/(fill|content|padding)-box/.test(value) ? part.box : stroked).toRect();
  const outline = basicShapeOf(value, box, scope.style);
  if (outline !== undefined) {
    return outline ? clipToOutline(part, outline, translation(box.x, box.y)) : clipToRect(part, NOTHING);
  }
  scope.document.warn(scope.node, 'approximated', `its clip-path ${value.slice(0, 100)} is not applied`);
  return part;
}

function clipToOutline(part: Part, outline: Outline, transform: Matrix): Part {
  // A clip applies after a filter and with a mask, so only another clip is in the way.
  const target = part.element.clip === null ? part : wrap(part);
  target.element.clip = clipOf(outline, compose(translation(-target.origin.x, -target.origin.y), transform));
  return target;
}

function clipOf(outline: Outline, m: Matrix): Clip {
  if (outline.kind !== 'rect' || m.b !== 0 || m.c !== 0 || Math.abs(outline.rx * m.a) !== Math.abs(outline.ry * m.d)) {
    return outlineGeometry(outline).transformed(m).toString();
  }
  const { x, y, width, height } = Bounds.of(outline.box).transform(m).toRect();
  const rect = { x: tidy(x), y: tidy(y), width: tidy(width), height: tidy(height) };
  return outline.rx > 0 ? { ...rect, cornerRadius: Math.abs(outline.rx * m.a) } : rect;
}
