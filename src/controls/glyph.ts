import type { Props } from '../../scene/properties/props.js';
import { Path } from '../elements/shapes/path.js';

/** A check mark, as path data for `glyph`. */
export const TICK = 'M4.25 8.25 6.75 10.75 11.75 5.25';
/** The mark of a check box that is mixed. */
export const DASH = 'M4.75 8H11.25';
/** An arrowhead that points right. */
export const CHEVRON = 'M6.25 4.5 9.75 8 6.25 11.5';
/** The mark of a button that closes something. */
export const CROSS = 'M4.5 4.5 11.5 11.5M11.5 4.5 4.5 11.5';
/** The three dots of a button that opens a menu. */
export const MORE = 'M3.5 8h.01M8 8h.01M12.5 8h.01';

/** A 16 pixel line icon in the colour of the text round it. */
export function glyph(data: Props<Path>['data'], props?: Props<Path>): Path {
  const path = new Path({ data, width: 16, height: 16, alignX: 'center', alignY: 'center' });
  return path.set({
    stroke: path.signal('foreground'),
    strokeWidth: 1.5,
    lineCap: 'round',
    lineJoin: 'round',
    ...props,
  });
}
