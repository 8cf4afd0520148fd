import type { SceneElement } from '../../scene/scene-types.js';
import type { InputElement } from '../input-element.js';
import { RoutedEvent } from '../routed-event.js';

/** What moved the focus: Tab or an arrow key, a press, a call of `focus()`, or its element or the page taking it. */
export type FocusCause = 'keyboard' | 'pointer' | 'code' | 'lost';

/** The focus has come to an element or left it. */
export class FocusChangedEvent extends RoutedEvent {
  /** The element at the other end of the move, if there is one. */
  readonly relatedTarget: SceneElement | null;
  /** What moves the focus. */
  readonly cause: FocusCause;

  /** @internal */
  constructor(type: string, relatedTarget: InputElement | null, cause: FocusCause) {
    super(type);
    this.relatedTarget = relatedTarget as SceneElement | null;
    this.cause = cause;
  }
}

/** The focus is about to move. */
export class FocusChangingEvent extends FocusChangedEvent {
  /** @internal */ _isCancelled = false;

  /** Keeps the focus where it is. */
  cancel(): void {
    this.handled = this._isCancelled = true;
  }
}
