import { geometryOf } from '../../../../scene/drawing/path-data.js';
import type { Point } from '../../../../scene/geometry/primitives.js';
import { parseLength } from '../css/lengths.js';
import { outlineGeometry, outlineOf, validPathData } from '../outlines.js';
import { PathMeasure } from '../path-measure.js';
import type { Scope } from '../scope.js';
import { transformOf } from '../transforms.js';

/** Chromium measures curves this coarsely, and letters land where it puts them only if that is followed. */
const TOLERANCE = 0.5;

/** The line that a `<textPath>` follows. */
export interface TextPath {
  readonly measure: PathMeasure;
  /** The distance at which the text starts. */
  readonly start: number;
  /** Where the text after it goes on. */
  readonly end: Point | null;
}

/** The line of a `<textPath>`, or `null` if it has none. */
export function textPathOf(scope: Scope): TextPath | null {
  const { document, node, viewport } = scope;
  const data = validPathData(scope, node.attributes.path ?? '');
  const target = data ? undefined : document.follow(node, node.attributes.href ?? '#', 'path');
  let geometry = data ? geometryOf(data) : null;
  if (target) {
    const style = document.styleInPlace(target);
    const outline = outlineOf({ ...scope, node: target, style });
    const transform = transformOf(target.attributes.transform, style, { x: 0, y: 0, ...viewport });
    geometry = outline && outlineGeometry(outline).transformed(transform);
  }
  if (!geometry) return null;
  const measure = new PathMeasure(geometry, TOLERANCE);
  const pathLength = Number(target?.attributes.pathLength) > 0 ? Number(target!.attributes.pathLength) : measure.length;
  const offset = parseLength(node.attributes.startOffset, pathLength, scope.style) ?? 0;
  return { measure, start: (offset * measure.length) / pathLength, end: measure.at(measure.length) };
}
