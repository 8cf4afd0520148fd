import type { Point } from '../../scene/geometry/primitives.js';
import { checkLength, validate } from '../../scene/properties/checks.js';
import type { SceneElement } from '../../scene/scene-types.js';
import { bidForDrag, type DragSession } from '../drag-arbiter.js';
import { InputElement, type Behavior } from '../input-element.js';
import type { InputHost } from '../input-host.js';
import type { PointerInputEvent } from '../pointer-events.js';
import type { DropEffect } from './drag-events.js';
import { checkOffer, createPayload, type DragOffer } from './drag-offer.js';
import { DragPreview } from './drag-preview.js';
import { DropTracker, EFFECT_CURSORS, type DragPlace } from './drop-tracker.js';

/** How `dragSource` behaves. */
export interface DragSourceOptions extends DragOffer<SceneElement> {
  /** Makes what follows the pointer, centred on it. The default is a copy of the element; `null` shows nothing. */
  readonly preview?: ((source: SceneElement) => SceneElement) | null;
  /** How far the pointer travels, in surface pixels, before the drag begins. The default suits the device. */
  readonly threshold?: number;
}

/** Lets a person drag data from an element to any element with `allowDrop`, on this surface or another in the page. */
export function dragSource(options: DragSourceOptions): Behavior {
  checkOffer('dragSource', options, { threshold: checkLength });

  return (element) =>
    element.on(
      'pointerdown',
      (press) => {
        const grabPoint = press.getPosition(element);
        const start = (): DragSession | null => startDrag(element, grabPoint, options);
        bidForDrag(element, press, { threshold: options.threshold, yieldToSwipe: true, start });
      },
      // A button or a list item handles its own presses, and can be a source all the same.
      { button: 0, handledToo: true },
    );
}

function startDrag(element: SceneElement, grabPoint: Point, options: DragSourceOptions): DragSession | null {
  const host = element._host!;
  const payload = createPayload(options, element, element);
  if (!payload) return null;
  const preview = makePreview(element, grabPoint, options.preview);
  const tracker = new DropTracker(payload, () => host._pointers.showCursor());
  options.onStart?.(element);

  function finish(effect: DropEffect): void {
    tracker.cancel();
    preview?.show(null);
    options.onEnd?.(effect, element);
  }

  return {
    _capturesAtRoot: true,
    scrollsItself: true,
    get cursor() {
      return EFFECT_CURSORS[tracker.effect];
    },
    move(event) {
      const place = placeOf(host, event);
      preview?.show(place ?? { host, sample: event._sample });
      tracker.moveTo(place);
    },
    end(event) {
      preview?.show(null);
      if (event.type !== 'pointerup') return finish('none');
      tracker.moveTo(placeOf(host, event));
      finish(tracker.drop());
    },
    cancel: () => finish('none'),
  };
}

function placeOf(host: InputHost, { _sample: sample }: PointerInputEvent): DragPlace | null {
  return host._placeDrag ? host._placeDrag(sample) : { host, sample };
}

function makePreview(source: SceneElement, grabPoint: Point, make: DragSourceOptions['preview']): DragPreview | null {
  if (!make) return make === null ? null : DragPreview.of(source, grabPoint);
  const made = make(source);
  validate(source, 'the preview of a drag', made, (value) =>
    value instanceof InputElement && !value.parent && !value._host ? undefined : 'must be a new element',
  );
  return new DragPreview(made);
}
