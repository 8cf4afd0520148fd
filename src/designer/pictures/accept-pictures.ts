import type { DragInputEvent } from '../../../input/drag-drop/drag-events.js';
import type { Behavior } from '../../../input/input-element.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { listenToPastedFiles, readFilesOrText } from '../../browser/system-clipboard.js';
import { Picture } from '../../elements/pictures/picture.js';
import { pasteReaders } from '../commands/clipboard.js';
import { designerBehavior } from '../designer-behavior.js';
import type { Designer } from '../designer.js';
import { snapshotValues } from '../model/placement.js';
import type { Snapper } from '../snapping/snapper.js';
import type { Gesture } from '../transform/gesture.js';
import { resizeGesture, type Subject } from '../transform/handle-gestures.js';
import { addResizeRule } from '../transform/resize-rules.js';
import { PICTURE_OPTIONS, insertPictures, type AcceptPicturesOptions } from './insert-pictures.js';

type Insert = (files: readonly File[], at: Point | null) => void;

/**
 * A behaviour for a `Designer`: a picture that is pasted or dropped lands at the pointer, no larger than suits the view,
 * and is saved with the document. Any other file is refused with a notice.
 */
export function acceptPictures(options: AcceptPicturesOptions = {}): Behavior {
  validateOptions('acceptPictures', options, PICTURE_OPTIONS);
  return designerBehavior('acceptPictures', (designer) => {
    const insert: Insert = (files, at) =>
      void insertPictures(designer, files, { ...options, at: at ?? undefined }).catch((error: unknown) =>
        designer.reportError(error),
      );
    return [
      ...acceptDrops(designer, insert),
      ...acceptPastes(designer, insert),
      addResizeRule(designer.canvas, keepRatio),
    ];
  });
}

function acceptDrops(designer: Designer, insert: Insert): (() => void)[] {
  const restore = snapshotValues(designer, ['allowDrop']);
  const isOurs = ({ target, data }: DragInputEvent): boolean =>
    target === designer && designer.tool !== null && data.has('Files');
  designer.allowDrop = true;
  return [
    restore,
    designer.on(
      'dragover',
      (event) => {
        if (isOurs(event) && event.allowedEffects.includes('copy')) event.effect = 'copy';
      },
      { tunnel: true },
    ),
    designer.on('drop', (event) => {
      if (!isOurs(event)) return;
      event.handled = true;
      insert(event.data.files, event.getPosition(designer.canvas));
    }),
  ];
}

function acceptPastes(designer: Designer, insert: Insert): (() => void)[] {
  const { canvas, overlay } = designer;
  /** On the surface, since the canvas may be panned beneath a pointer that is still. */
  let pointer: Point | null = null;
  const follow = (event: PointerInputEvent): void => void (pointer = event.getPosition());
  const atPointer = (): Point | null => pointer && canvas.fromSurface(pointer);
  const isWanted = (): boolean => designer.tool !== null && designer.isFocused;
  const first = { tunnel: true, handledToo: true };
  pasteReaders.set(canvas, (at, useText) =>
    readFilesOrText(designer, (files) => insert(files, at ?? atPointer()), useText),
  );
  return [
    () => pasteReaders.delete(canvas),
    overlay.on('pointermove', follow, first),
    overlay.on('pointerdown', follow, first),
    overlay.on('pointerleave', (event) => void (event.target === overlay && (pointer = null))),
    designer.attach(whileLoaded(() => listenToPastedFiles(designer, isWanted, (files) => insert(files, atPointer())))),
  ];
}

/** A picture that shows all of itself would only gain empty margins from a box of another shape. */
function keepRatio(subject: Subject, handle: Point, press: Point, snapper: Snapper | null): Gesture | null {
  const [picture, other] = subject.elements;
  if (other || !(picture instanceof Picture) || picture.stretch !== 'uniform' || picture.slice !== null) return null;
  const gesture = resizeGesture(subject, handle, press, snapper);
  return {
    ...gesture,
    move: (point, { altKey, ctrlKey, metaKey }) => gesture.move(point, { altKey, ctrlKey, metaKey, shiftKey: true }),
  };
}
