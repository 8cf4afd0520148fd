import { bidForDrag, type DragSession } from '../../../input/drag-arbiter.js';
import type { Behavior } from '../../../input/input-element.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { checkFunction, checkLength, validate } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { checkElement } from '../../../scene/visual.js';
import { Connector } from '../../graph/connector/connector.js';
import { COMPASS } from '../../graph/vectors.js';
import { designerBehavior } from '../designer-behavior.js';
import type { Designer } from '../designer.js';
import { boundsIn, isWithin } from '../model/boxes.js';
import { isLocked } from '../model/element-lists.js';
import { isContainer } from '../model/picker.js';
import { placesFreely } from '../model/placement.js';
import { interruptEdit, isEditRunning } from '../model/running-edit.js';
import { runGesture } from '../transform/gesture.js';
import { connectToolOf } from './free-ends.js';
import { isLineLike } from './line-like.js';
import { firstPlan, makeLink, targetsOn } from './link-rules.js';
import { addBlankCopy, placeAt, placeBeside } from './next-shape.js';
import { pinsOf } from './pins.js';
import { QuickArrows } from './quick-arrows.js';
import { wireFactories, wireGesture } from './wire-gesture.js';

/** Which shapes get the arrows of `quickConnect`, and what those make. */
export interface QuickConnectOptions {
  /** Makes the shape that follows `source`. The default is a copy of it with an empty label. */
  readonly create?: (source: UIElement) => UIElement;
  /** Whether an element gets arrows. By default all do but lines, containers, and nodes whose ports are elements. */
  readonly filter?: (element: UIElement) => boolean;
  /** The room between a shape and the next. The default is 60. */
  readonly gap?: number;
}

/** In the order of `COMPASS`. */
const ARROW_KEYS = ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp'];

/**
 * A behaviour for a `Designer`: arrows round the shape under the pointer, or for a finger, round the selected one. A
 * click on one, or Alt and an arrow key, makes the next shape and links to it. A drag pulls a link.
 */
export function quickConnect(options: QuickConnectOptions = {}): Behavior {
  validateOptions('quickConnect', options, { create: checkFunction, filter: checkFunction, gap: checkLength });
  return designerBehavior('quickConnect', (designer) => new QuickConnector(designer, options).attach());
}

class QuickConnector {
  readonly #designer: Designer;
  readonly #options: QuickConnectOptions;
  readonly #arrows: QuickArrows;
  /** Whether the last pointer was a finger, or a pen, which need not be able to hover. */
  #followsSelection = false;
  #isCoarse = false;
  /** Whether the last press was on an arrow. */
  #wasOnArrow = false;
  /** The arrow that is held, until its press becomes a click or a drag. */
  #pressed: { readonly shape: UIElement; readonly direction: Point } | null = null;

  constructor(designer: Designer, options: QuickConnectOptions) {
    this.#designer = designer;
    this.#options = options;
    this.#arrows = new QuickArrows(designer);
  }

  attach(): (() => void)[] {
    const designer = this.#designer;
    const { viewer, overlay, selection, history } = designer;
    const arrows = this.#arrows;
    const refresh = (): void => this.#show(this.#followsSelection ? this.#selected() : arrows.shape);
    const always = { handledToo: true };
    overlay.children.add(arrows);
    return [
      () => arrows.remove(),
      overlay.on('pointermove', (event) => this.#onMove(event), always),
      overlay.on('pointerleave', (event) => {
        if (event.target === overlay && !this.#followsSelection) this.#show(null);
      }),
      // The viewer is above the overlay, so the arrows come before the selection's handles.
      viewer.on('pointerdown', (event) => this.#onPress(event), { tunnel: true, button: 0 }),
      viewer.on('click', (event) => this.#onClick(event), { tunnel: true }),
      viewer.on('dblclick', (event) => void (event.handled = this.#wasOnArrow), { tunnel: true }),
      designer.on('keydown', (event) => this.#onKey(event)),
      overlay.on('click', refresh, always),
      designer.on('focusin', refresh, always),
      designer.watch('tool', refresh),
      selection.on('change', refresh),
      history.on('change', refresh),
    ];
  }

  #selected(): UIElement | null {
    const { items } = this.#designer.selection;
    return items.length === 1 ? items[0] : null;
  }

  #takesArrows(element: UIElement | null): element is UIElement {
    const designer = this.#designer;
    if (!element || designer.tool !== 'select' || !designer.canvas.contains(element)) return false;
    if (element instanceof Connector || isLocked(element) || !placesFreely(element.parent)) return false;
    return (
      this.#options.filter?.(element) ??
      !(isLineLike(element) || isContainer(element, designer) || pinsOf(element).length > 0)
    );
  }

  #show(element: UIElement | null): void {
    const { canvas } = this.#designer;
    const isShown = canvas.surface !== null && !isEditRunning(canvas) && this.#takesArrows(element);
    this.#arrows.show(isShown ? element : null, this.#isCoarse);
  }

  #onMove(event: PointerInputEvent): void {
    const designer = this.#designer;
    const arrows = this.#arrows;
    if (designer.tool !== 'select' || isEditRunning(designer.canvas)) return this.#show(null);
    if (event.buttons !== 0 || event.pointerType === 'touch') return;
    const point = event.getPosition();
    if (arrows.directionAt(point)) return;
    const wasCoarse = this.#isCoarse;
    this.#followsSelection = this.#isCoarse = false;
    const hit = designer.elementAt(point, { filter: (element) => !(element instanceof Connector) });
    const isOnTheWay = arrows.surrounds(point) && !arrows.isOnNeighbour(point);
    const shape = isOnTheWay ? arrows.shape : hit;
    if (shape !== arrows.shape || wasCoarse) this.#show(shape);
  }

  #onPress(press: PointerInputEvent): void {
    const { canvas, overlay } = this.#designer;
    const { shape } = this.#arrows;
    const isFree = overlay.contains(press.target) && !isEditRunning(canvas);
    const direction = isFree ? this.#arrows.directionAt(press.getPosition()) : null;
    this.#followsSelection = press.pointerType !== 'mouse';
    this.#isCoarse = press.pointerType === 'touch';
    const pressed = (this.#pressed = shape && direction && { shape, direction });
    this.#wasOnArrow = pressed !== null;
    if (!pressed) return;
    press.handled = true;
    const start = (): DragSession | null =>
      this.#pressed === pressed && this.#takesArrows(pressed.shape)
        ? this.#pull(pressed.shape, pressed.direction)
        : null;
    bidForDrag(this.#arrows, press, { start });
  }

  #onClick(event: PointerInputEvent): void {
    const pressed = this.#pressed;
    this.#pressed = null;
    if (!pressed || !this.#designer.overlay.contains(event.target)) return;
    event.handled = true;
    // The second click of two would make a second shape.
    if (event.clickCount < 2 && this.#takesArrows(pressed.shape)) this.#addBeside(pressed.shape, pressed.direction);
  }

  #onKey(event: KeyInputEvent): void {
    const direction = COMPASS[ARROW_KEYS.indexOf(event.key)];
    const shape = this.#selected();
    if (!direction || !event.altKey || event.modKey || event.target !== this.#designer) return;
    if (!this.#takesArrows(shape)) return;
    event.handled = true;
    if (!event.repeat) this.#addBeside(shape, direction);
  }

  #createConnector(): Connector {
    const tool = connectToolOf(this.#designer);
    return (tool && wireFactories.get(tool.start))?.() ?? new Connector({ route: 'orthogonal' });
  }

  #addBeside(source: UIElement, direction: Point): void {
    const { canvas, history } = this.#designer;
    interruptEdit(canvas);
    const step = history.begin('Add shape');
    let next: UIElement | null = null;
    try {
      next = this.#addNext(source, direction, null);
    } finally {
      if (next) step.commit();
      else step.rollback();
    }
    next?.bringIntoView();
  }

  /** Adds the next shape and its link, at a point or else beside the source. It adds nothing if the link is refused. */
  #addNext(source: UIElement, direction: Point, at: Point | null): UIElement | null {
    const designer = this.#designer;
    const { canvas, selection } = designer;
    const { create, gap = 60 } = this.#options;
    const next = create ? create(source) : addBlankCopy(source, designer);
    validate('quickConnect', 'what create returns', next, checkElement);
    if (create) source.parent!.children.add(next);
    const plan = firstPlan(designer, this.#createConnector(), targetsOn(source), targetsOn(next));
    if (!plan) {
      next.remove();
      canvas.surface?.announce('These cannot be connected');
      return null;
    }
    if (at) placeAt(next, at, designer);
    else placeBeside(next, source, direction, gap, canvas);
    makeLink(plan, canvas);
    selection.set([next]);
    canvas.surface?.announce('Added a connected shape');
    return next;
  }

  /** Released on nothing, the link ends in a new shape there. */
  #pull(source: UIElement, direction: Point): DragSession {
    const designer = this.#designer;
    const { canvas, history, selection } = designer;
    this.#pressed = null;
    this.#show(null);
    return runGesture({ root: canvas, history }, 'Connect', () => {
      const onNothing = (point: Point): boolean => {
        gesture.connector.remove();
        const box = boundsIn(source, canvas);
        const { width, height } = box.toRect();
        const wouldCover = isWithin(point, box.inflate(width / 2, height / 2).toRect());
        return this.#addNext(source, direction, wouldCover ? null : point) !== null;
      };
      const create = (): Connector => this.#createConnector();
      const gesture = wireGesture(designer, { element: source, port: null }, { create, onNothing, mayBeFree: true });
      return {
        ...gesture,
        end() {
          if (!gesture.end()) return false;
          if (gesture.connector.parent) selection.set([gesture.connector]);
        },
      };
    });
  }
}
