import { RoutedEvent } from '../../../input/routed-event.js';

declare module '../../../input/element-events.js' {
  interface ElementEvents {
    /** A `Picture` or a `Sprite` has the pixels of its source. It has not been laid out with them yet. */
    pictureready: RoutedEvent;
    /** A `Picture` or a `Sprite` cannot show its source, and shows a placeholder. */
    picturefailed: PictureFailedEvent;
  }
}

/** What handlers of `picturefailed` receive. */
export class PictureFailedEvent extends RoutedEvent {
  /** Names the source, and says why it cannot be shown. */
  readonly error: Error;

  constructor(error: Error) {
    super('picturefailed');
    this.error = error;
  }
}
