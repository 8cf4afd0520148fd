import type { Behavior } from '../../../input/input-element.js';
import { afterArrange } from '../../../layout/after-arrange.js';
import { AXES, type Axis } from '../../../layout/scroll-port.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { describe } from '../../../scene/describe.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { acceptAny, checkBoolean } from '../../../scene/properties/checks.js';
import type { Props } from '../../../scene/properties/props.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { EasedValue } from './eased-value.js';
import type { ScrollBar, ScrollRequestEvent } from './scroll-bar.js';
import { ScrollBarPair } from './scroll-bar-pair.js';
import { contentExtent, watchContent } from './viewer-content.js';
import { ZoomViewer } from './zoom-viewer.js';

const PAN = { x: 'panX', y: 'panY' } as const;
/** Content that overhangs the view by less than this many pixels is not worth a bar. */
const LEAST_OVERHANG = 1;

/** How the bars of a `ZoomViewer` look. */
export interface ZoomScrollBarsOptions extends Pick<Props<ScrollBar>, 'thumbFill' | 'activeThumbFill' | 'trackFill'> {
  /** Whether the bars fade away while nothing moves. The default is false. */
  readonly autoHide?: boolean;
}

/** Gives a `ZoomViewer` scroll bars, which span its content and the view together. */
export function zoomScrollBars(options: ZoomScrollBarsOptions = {}): Behavior {
  // The paints may be bindings, and the bars check them.
  const checks = { autoHide: checkBoolean, thumbFill: acceptAny, activeThumbFill: acceptAny, trackFill: acceptAny };
  validateOptions('zoomScrollBars', options, checks);
  return (viewer) => {
    if (viewer instanceof ZoomViewer) return new ZoomBars(viewer, options).attach();
    throw new TypeError(`${describe(viewer)}: zoomScrollBars is for a ZoomViewer. A ScrollViewer has its own bars.`);
  };
}

class ZoomBars {
  readonly #viewer: ZoomViewer;
  readonly #options: ZoomScrollBarsOptions;
  readonly #bars = new ScrollBarPair((axis, request) => this.#scroll(axis, request));
  readonly #smoothScrolls: Record<Axis, EasedValue>;
  /** What the bars span, in the content's coordinates. */
  readonly #range = new Bounds();
  #isHeld = false;

  constructor(viewer: ZoomViewer, options: ZoomScrollBarsOptions) {
    this.#viewer = viewer;
    this.#options = options;
    const easedPan = (axis: Axis): EasedValue => new EasedValue(viewer, (pan) => (viewer[PAN[axis]] = pan));
    this.#smoothScrolls = { x: easedPan('x'), y: easedPan('y') };
  }

  /** Returns a function that takes the bars away again. */
  attach(): () => void {
    const viewer = this.#viewer;
    for (const axis of AXES) {
      const bar = viewer['addPart'](this.#bars[axis].set(this.#options));
      bar.on('gotcapture', () => (this.#isHeld = true));
      bar.on('lostcapture', () => (this.#isHeld = false));
    }
    const stop = viewer.attach(
      whileLoaded(() => {
        const stops = [
          afterArrange(viewer, () => this.#update()),
          watchContent(viewer, viewer, 0, () => this.#update()),
        ];
        return () => stops.forEach((each) => each());
      }),
    );
    return () => {
      stop();
      for (const axis of AXES) this.#bars[axis].remove();
    };
  }

  #update(): void {
    const { zoom, visibleRect: view, localBounds: size } = this.#viewer;
    // A range that shrank under a dragged thumb would pull the thumb from the pointer.
    const range = this.#isHeld ? this.#range : this.#range.copy(contentExtent(this.#viewer));
    const { x, y, width, height } = range.union(Bounds.of(view)).toRect();
    const overhang = (length: number): number => (length * zoom < LEAST_OVERHANG ? 0 : length * zoom);
    const offset = { x: (view.x - x) * zoom, y: (view.y - y) * zoom };
    const maximum = { x: overhang(width - view.width), y: overhang(height - view.height) };
    this.#bars.arrange(size, offset, maximum, this.#options.autoHide ? 'autoHide' : 'visible');
  }

  #scroll(axis: Axis, { value, smooth }: ScrollRequestEvent): void {
    const viewer = this.#viewer;
    const pan = 0 - this.#range.toRect()[axis] * viewer.zoom - value;
    this.#smoothScrolls[axis].start(smooth ? viewer[PAN[axis]] : pan, pan);
  }
}
