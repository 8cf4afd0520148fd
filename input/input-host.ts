import type { SceneHost } from '../scene/scene-host.js';
import type { Point } from '../scene/geometry/primitives.js';
import type { InputElement } from './input-element.js';
import type { PointerRouter } from './pointer-router.js';

/** What input needs from the surface. */
export interface InputHost extends SceneHost {
  readonly _pointers: PointerRouter;
  /** The topmost element at a point, or `null` if there is none or the point is off the surface. */
  _pick(point: Point): InputElement | null;
  /** Shows a CSS cursor; the empty string is the page's own. */
  _showCursor(cursor: string): void;
}
