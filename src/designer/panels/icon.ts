import type { Props } from '../../../scene/properties/props.js';
import { Path } from '../../elements/shapes/path.js';

/** A line icon on a square of 16, in the colour of the text round it. */
export function icon(data: Props<Path>['data'], props?: Props<Path>): Path {
  const path = new Path({ data, width: 16, height: 16, alignX: 'center', alignY: 'center', strokeWidth: 1.3 });
  return path.set({ stroke: path.signal('foreground'), lineCap: 'round', lineJoin: 'round', ...props });
}
