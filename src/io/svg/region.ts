import type { Rect } from '../../../scene/geometry/primitives.js';
import { parseLength } from './css/lengths.js';
import { wholeOf, type Axis, type Scope } from './scope.js';
import { attributeOf } from './svg-document.js';
import type { SvgNode } from './xml/svg-node.js';

/** Reads a length of a gradient, pattern, mask or filter. */
export type LengthReader = (name: string, axis: Axis, fallback: string) => number;

/** Reads lengths along a chain of templates, in the user space of `scope` or as fractions of a box. */
export function lengthReader(scope: Scope, chain: readonly SvgNode[], isFraction: boolean): LengthReader {
  const style = scope.document.styleInPlace(chain[0]);
  return (name, axis, fallback) => {
    const whole = isFraction ? 1 : wholeOf(scope.viewport, axis);
    return parseLength(attributeOf(chain, name), whole, style) ?? parseLength(fallback, whole, style)!;
  };
}

/** The rectangle that a pattern, mask or filter gives for an element with the bounding box `box`, in user space. */
export function regionOf(scope: Scope, chain: readonly SvgNode[], box: Rect): Rect {
  const { name } = chain[0];
  const isFraction = attributeOf(chain, `${name}Units`) !== 'userSpaceOnUse';
  const read = lengthReader(scope, chain, isFraction);
  const [start, size] = name === 'pattern' ? ['0', '0'] : ['-10%', '120%'];
  const unit = isFraction ? box : { x: 0, y: 0, width: 1, height: 1 };
  return {
    x: unit.x + read('x', 'x', start) * unit.width,
    y: unit.y + read('y', 'y', start) * unit.height,
    width: read('width', 'x', size) * unit.width,
    height: read('height', 'y', size) * unit.height,
  };
}
