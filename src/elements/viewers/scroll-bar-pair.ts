import { UNLIMITED } from '../../../layout/overrides.js';
import { AXES, LENGTH, type Axis } from '../../../layout/scroll-port.js';
import type { Point, Size } from '../../../scene/geometry/primitives.js';
import { ScrollBar, type ScrollRequestEvent } from './scroll-bar.js';

/** When a viewer shows the bar of a direction in which it can scroll: always, while in use, or never. */
export type ScrollBarMode = 'visible' | 'autoHide' | 'hidden';

/** The two bars that lie over a viewer's right and bottom edges. */
export class ScrollBarPair {
  readonly x = new ScrollBar({ orientation: 'horizontal', visibility: 'hidden' });
  readonly y = new ScrollBar({ visibility: 'hidden' });

  constructor(onRequest: (axis: Axis, request: ScrollRequestEvent) => void) {
    for (const axis of AXES) {
      this[axis].on('scrollrequest', (request) => {
        request.handled = true;
        onRequest(axis, request);
      });
    }
  }

  /** Has the bars show a view of `size` at `offset`, and puts them in their places. */
  arrange(size: Size, offset: Point, maximum: Point, mode: ScrollBarMode): void {
    const thickness = { x: 0, y: 0 };
    for (const axis of AXES) {
      const bar = this[axis];
      const isShown = mode !== 'hidden' && maximum[axis] > 0;
      bar.set({
        visibility: isShown ? 'visible' : 'hidden',
        autoHide: mode === 'autoHide',
        viewportLength: size[LENGTH[axis]],
        max: maximum[axis],
        value: offset[axis],
      });
      bar.measure(UNLIMITED);
      if (isShown) thickness[axis] = bar.desiredSize[axis === 'x' ? 'height' : 'width'];
    }
    const width = Math.max(0, size.width - thickness.y);
    const height = Math.max(0, size.height - thickness.x);
    this.x.arrange({ x: 0, y: height, width, height: thickness.x });
    this.y.arrange({ x: width, y: 0, width: thickness.y, height });
  }
}
