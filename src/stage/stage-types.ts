import type { UIElement } from '../../layout/ui-element.js';
import type { Size } from '../../scene/geometry/primitives.js';
import type { AreaMode } from '../../scene/picking/pick-area.js';

/** `'cooperative'` leaves the plain wheel and one finger to the page, so that an embed does not trap its reader. */
export type GestureMode = 'greedy' | 'cooperative';

/** What every surface can be made with. */
export interface SurfaceOptions {
  /** The element that fills the surface. */
  root?: UIElement | null;
  /** A CSS colour. With `null`, the default, the page shows through. */
  background?: string | null;
  /** The default is `'greedy'`. */
  gestures?: GestureMode;
  /** Whether heavy content may be shown from cached tiles during a gesture. The default is true. */
  tileCache?: boolean;
}

/** Running totals of a surface's work. */
export interface SurfaceStats {
  /** Frames in which anything was painted. */
  frames: number;
  /** Calls that drew on the GPU. */
  drawCalls: number;
  /** Drawing operations painted. */
  primitives: number;
  /** Elements measured. */
  measured: number;
  /** Elements arranged. */
  arranged: number;
}

/** What a painted frame took. */
export interface FrameInfo {
  /** Milliseconds of script, from layout to the last draw call. The GPU's own time is not included. */
  readonly duration: number;
  /** Calls that drew on the GPU. */
  readonly drawCalls: number;
  /** Drawing operations painted. */
  readonly primitives: number;
  /** False while part of the canvas shows cached tiles, from the start of a heavy gesture until just after its end. */
  readonly isExact?: boolean;
}

/** Where an exception came from. */
export interface ErrorSource {
  /** The element whose code threw, if it was any element's. */
  readonly element: UIElement | null;
  /** The property whose callback or binding threw, if one did. */
  readonly property?: string;
}

/** A surface's events by name, with what their listeners receive. */
export interface SurfaceEvents {
  /** A frame has been painted. */
  frame: [info: FrameInfo];
  /** The surface has a new size, in CSS pixels. */
  resize: [size: Size];
  /** A handler, a layout or a drawing threw. With no listener, the error goes to `reportError`. */
  error: [error: unknown, source: ErrorSource];
  /** The browser has taken the WebGL context away. The tree carries on, and nothing is painted. */
  contextlost: [];
  /** The context is back, and everything is painted again. */
  contextrestored: [];
}

/** How near a point must be. */
export interface HitTestOptions {
  /** In surface pixels. The default is 0. */
  readonly tolerance?: number;
}

/** How a rectangle is hit tested. */
export interface HitTestRectOptions {
  /** The default is `'touching'`. */
  readonly mode?: AreaMode;
  /** Looks only at this element and what is inside it, even where that has scrolled out of view, as a marquee should. */
  readonly within?: UIElement;
}

/** How something is announced. */
export interface AnnounceOptions {
  /** Interrupt what the screen reader is saying. The default is to wait for it. */
  readonly assertive?: boolean;
}
