import { bidForDrag, type DragSession } from '../../../input/drag-arbiter.js';
import type { Behavior } from '../../../input/input-element.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { Picture } from '../../elements/pictures/picture.js';
import { COMPASS, advance } from '../../graph/vectors.js';
import { designerBehavior } from '../designer-behavior.js';
import type { Designer } from '../designer.js';
import { MIDDLE, ORIGIN, updateLayout, vectorBetween } from '../model/boxes.js';
import { isLocked } from '../model/element-lists.js';
import { interruptEdit, trackEdit } from '../model/running-edit.js';
import { TOLERANCE } from '../tools/select-tool.js';
import { Grips, HIT_RADIUS, hideGrips } from '../transform/grips.js';
import { applyCrop, dragCrop, wholeOf } from './crop-box.js';
import { CropView, isCroppable } from './crop-view.js';

/** In the order of `COMPASS`. */
const ARROW_KEYS = ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp'];

/**
 * A behaviour for a `Designer`: a double click on a `Picture`, or Enter, crops it. Enter or a click elsewhere keeps the
 * crop, as one step, and Escape leaves the picture as it was.
 */
export function cropPictures(): Behavior {
  return designerBehavior('cropPictures', (designer) => {
    const { overlay, selection } = designer;
    let session: CropSession | null = null;

    function begin(element: UIElement | null): boolean {
      updateLayout(designer.canvas);
      if (designer.tool !== 'select' || !(element instanceof Picture)) return false;
      if (isLocked(element) || !isCroppable(element)) return false;
      session = new CropSession(element, designer);
      return true;
    }

    function onDoubleClick(event: PointerInputEvent): void {
      if (session?.isOpen) {
        event.handled = true;
        session.close(true);
      } else if ((event.target === overlay || event.target instanceof Grips) && !event.shiftKey) {
        event.handled = begin(designer.elementAt(event.getPosition(), { tolerance: TOLERANCE[event.pointerType] }));
      }
    }

    function onKey(event: KeyInputEvent): void {
      if (event.target !== designer) return;
      if (session?.isOpen) event.handled = session.takeKey(event);
      else if (matchesKeys(event, 'Enter') && selection.items.length === 1) event.handled = begin(selection.items[0]);
    }

    return [
      overlay.on('dblclick', onDoubleClick, { tunnel: true }),
      designer.on('keydown', onKey),
      () => session?.close(true),
    ];
  });
}

/** One crop, from its start to its end. The document does not change until then. */
class CropSession {
  isOpen = true;
  readonly #picture: Picture;
  readonly #designer: Designer;
  readonly #view: CropView;
  readonly #first: string;
  readonly #stops: readonly (() => void)[];

  constructor(picture: Picture, designer: Designer) {
    const { canvas, overlay, selection } = designer;
    interruptEdit(canvas);
    selection.set([picture]);
    this.#picture = picture;
    this.#designer = designer;
    this.#view = new CropView(picture, canvas, () => this.#view.isCurrent || this.close(false));
    this.#first = JSON.stringify(this.#view.crop);
    const keep = (): void => this.close(true);
    this.#stops = [
      hideGrips(overlay),
      trackEdit(canvas, { interrupt: keep }),
      selection.on('change', keep),
      designer.watch('tool', keep),
      overlay.on('pointerdown', (event) => this.#onPress(event), { tunnel: true, button: 0 }),
      this.#view.on('unloaded', () => this.close(false)),
    ];
    picture.setDerived('opacity', 0, { overrules: true });
    overlay.children.add(this.#view);
    canvas.surface?.announce('Cropping. Enter keeps the crop, and Escape cancels it');
  }

  close(keeps: boolean): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    const { canvas, history } = this.#designer;
    const { crop, isCurrent } = this.#view;
    for (const stop of this.#stops) stop();
    this.#view.remove();
    this.#picture.setDerived('opacity', undefined, { overrules: true });
    if (!keeps || !isCurrent || JSON.stringify(crop) === this.#first) return;
    history.transact('Crop', () => applyCrop(this.#picture, crop, canvas));
  }

  /** Arrows move the crop on screen, and with Mod its far corner. Returns whether the key was one of the crop's. */
  takeKey(event: KeyInputEvent): boolean {
    const direction = COMPASS[ARROW_KEYS.indexOf(event.key)];
    if (event.key === 'Escape') this.close(false);
    else if (event.key === 'Enter' && !event.repeat) this.close(true);
    else if (direction) this.#nudge(direction, event.shiftKey ? 10 : 1, event.modKey ? { x: 1, y: 1 } : MIDDLE);
    else return event.key === 'Enter';
    return true;
  }

  /** A step is a pixel of the screen or of the source, whichever is larger. */
  #nudge(direction: Point, steps: number, handle: Point): void {
    const view = this.#view;
    const along = vectorBetween(view.pixelAt(ORIGIN), view.pixelAt(direction));
    const by = advance(ORIGIN, along, steps / Math.min(1, Math.hypot(along.x, along.y)));
    view.crop = dragCrop(view.crop, handle, by, wholeOf(this.#picture));
  }

  #onPress(press: PointerInputEvent): void {
    const view = this.#view;
    const handle = view.isCurrent && view.handleAt(press.getPosition(), HIT_RADIUS[press.pointerType]);
    if (!handle) return this.close(true);
    press.handled = true;
    const [{ crop }, from] = [view, view.pixelAt(press.getPosition())];
    const cancel = (): void => void (view.crop = crop);
    const drag: DragSession = {
      cursor: view.cursorOf(handle),
      move: (event) => {
        if (!view.isCurrent) return;
        const by = vectorBetween(from, view.pixelAt(event.getPosition()));
        view.crop = dragCrop(crop, handle, by, wholeOf(this.#picture));
      },
      end: (event) => void (event.type === 'pointerup' || cancel()),
      cancel,
    };
    bidForDrag(view, press, { start: () => (this.isOpen ? drag : null) });
  }
}
