import type { SceneHost } from '../scene/scene-host.js';
import type { Point } from '../scene/geometry/primitives.js';
import type { AccessibleElements } from './accessibility/accessible-elements.js';
import type { DragSample } from './drag-drop/drag-events.js';
import type { DragPlace } from './drag-drop/drop-tracker.js';
import type { FocusTracker } from './focus/focus-tracker.js';
import type { InputElement } from './input-element.js';
import type { Platform } from './keyboard/key-events.js';
import type { PointerRouter } from './pointer-router.js';

/** What input needs from the surface. */
export interface InputHost extends SceneHost {
  readonly root: InputElement | null;
  readonly platform: Platform;
  readonly gestures: 'greedy' | 'cooperative';
  readonly _pointers: PointerRouter;
  readonly _focus: FocusTracker;
  readonly _accessible: AccessibleElements;
  /** In a page, finds the surface that shows at a point of this one, which may lie outside it. */
  _placeDrag?: (sample: DragSample) => DragPlace | null;
  delay(milliseconds: number, callback: () => void): () => void;
  /** The focus may have moved. With `take`, the surface is to get the page's focus if it does not have it. */
  _showFocus(take: boolean): void;
  /** The topmost element at a point, or `null` if there is none or the point is off the surface. */
  _pick(point: Point): InputElement | null;
  /** Shows a CSS cursor; the empty string is the page's own. */
  _showCursor(cursor: string): void;
}
