import { bidForDrag, type DragSession } from '../../../input/drag-arbiter.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import { followContent } from '../../graph/follow-content.js';
import { UndoHistory } from '../../history/undo-history.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { Indicators } from '../indicators/indicators.js';
import { ElementSelection } from '../model/element-selection.js';
import { Snapper } from '../snapping/snapper.js';
import { runGesture, type Gesture } from './gesture.js';

/** A handle that is under a pointer. */
export interface Handle {
  readonly cursor: string;
  /** The label of the undo step that dragging it makes. */
  readonly label: string;
  /** Begins the drag, from a press at a point of the root. */
  start(press: Point): Gesture;
  /** What a double click on it does. */
  readonly remove?: () => void;
}

/** How far from a handle's centre a press still hits it, in screen pixels. */
export const HIT_RADIUS = { mouse: 7, pen: 10, touch: 22 } as const;

/** Handles for a selection. It is laid over the selection's root, and takes only the presses that are on a handle. */
// Its name is in the API report, as the base of `TransformHandles`, and so it stays.
export abstract class Grips extends UIElement {
  /** What the handles are on. */
  declare selection: ElementSelection | null;
  /** If there is one, each drag is one step of it. */
  declare history: UndoHistory | null;
  /** If there is one, a dragged handle snaps. */
  declare snapper: Snapper | null;

  static {
    const orNull = (type: new (...args: never[]) => object, name: string) => (value: unknown) =>
      value === null || value instanceof type ? undefined : `must be ${name} or null`;
    defineProperty(this, 'selection', {
      default: null,
      validate: orNull(ElementSelection, 'an ElementSelection'),
      changed: (handles) => handles.#connect(),
    });
    defineProperty(this, 'history', { default: null, validate: orNull(UndoHistory, 'an UndoHistory') });
    defineProperty(this, 'snapper', { default: null, validate: orNull(Snapper, 'a Snapper') });
  }

  readonly #indicators = this.addPart(new Indicators(null, (painter) => this._paint(painter)));
  #disconnect: (() => void) | undefined;

  constructor() {
    super();
    this.on('pointermove', (event) => {
      this.cursor = this._handleAt(event.getPosition(this), HIT_RADIUS.mouse)?.cursor ?? this.cursor;
    });
    this.attach(whileLoaded(() => this.#watchPresses()));
  }

  protected override hitTestOverride(point: Point): boolean {
    return this._handleAt(point, HIT_RADIUS.mouse) !== null;
  }

  /** @internal The handle at a point of this element. */
  abstract _handleAt(point: Point, reach: number): Handle | null;

  /** @internal */
  abstract _paint(painter: IndicatorPainter): void;

  /** @internal The root has moved, or something in it has changed. */
  _rootChanged?(): void;

  /** @internal Something in the root has changed. */
  _contentChanged?(): void;

  /** @internal The selection has changed. */
  _refresh(): void {
    this.#indicators.invalidateDrawing();
  }

  #connect(): void {
    const { selection } = this;
    this.#disconnect?.();
    this.#indicators.follow(selection?.root ?? null, () => this._rootChanged?.());
    const stops = [
      this.attach(whileLoaded(() => selection?.on('change', () => this._refresh()))),
      selection && followContent(this, selection.root, () => this._contentChanged?.()),
    ];
    this.#disconnect = () => stops.forEach((stop) => stop?.());
    this._refresh();
  }

  /**
   * Touch has a larger hit radius, and a hit test does not know the pointer's type, so presses are caught as they
   * tunnel.
   */
  #watchPresses(): () => void {
    const [panel, options] = [this.parent ?? this, { tunnel: true, button: 0 }];
    const stops = [
      panel.on('pointerdown', (event) => this.#onPress(event), options),
      panel.on('dblclick', (event) => this.#onDoubleClick(event), options),
    ];
    return () => stops.forEach((stop) => stop());
  }

  #handleUnder(event: PointerInputEvent): Handle | null {
    const isLive = this.isVisible && this.isEnabled && this.hitTestVisible;
    return isLive ? this._handleAt(event.getPosition(this), HIT_RADIUS[event.pointerType]) : null;
  }

  #onPress(press: PointerInputEvent): void {
    const handle = this.#handleUnder(press);
    if (!handle || !this.selection) return;
    press.handled = true;
    const target = { root: this.selection.root, history: this.history };
    const point = press.getPosition(target.root);
    const { items } = this.selection;
    const begin = (): Gesture => ({ cursor: handle.cursor, subjects: () => items, ...handle.start(point) });
    // Other code may edit or select between the press and the drag.
    const isCurrent = (): boolean =>
      this.selection?.items === items && this.#handleUnder(press)?.label === handle.label;
    const start = (): DragSession | null => (isCurrent() ? runGesture(target, handle.label, begin) : null);
    bidForDrag(this, press, { start });
  }

  #onDoubleClick(event: PointerInputEvent): void {
    const remove = this.#handleUnder(event)?.remove;
    if (!remove) return;
    event.handled = true;
    remove();
  }
}

/** Hides the handles that are in an overlay. Returns a function that shows them again. */
export function hideGrips(overlay: UIElement): () => void {
  const handles = [...overlay.children].filter((child) => child instanceof Grips);
  const show = (visibility?: 'hidden'): void =>
    handles.forEach((one) => one.setDerived('visibility', visibility, { overrules: true }));
  show('hidden');
  return () => show();
}
