import { bidForDrag } from '../../../input/drag-arbiter.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { mergeAria } from '../aria-states.js';
import { glyph } from '../glyph.js';
import type { DividerBox } from './dock-geometry.js';

/** How far a divider can be grabbed from, on each side of its line. */
export const DIVIDER_REACH = 4;
const KEY_STEP = 16;
const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A change that follows the pointer or a key. `move` takes the whole distance from where it began. */
export interface Adjustment {
  move(distance: Point): void;
  cancel(): void;
}

/** A point of an element, counted from the side on which its text starts, as its slots are. */
export function flowPoint(element: UIElement, { x, y }: Point): Point {
  return { x: element.flowDirection === 'rtl' ? element.actualWidth - x : x, y };
}

/** Offers to turn a press on `element` into an adjustment, which is measured in `frame`. */
export function bidToAdjust(
  element: UIElement,
  press: PointerInputEvent,
  frame: UIElement,
  begin: () => Adjustment,
): void {
  const from = flowPoint(frame, press.getPosition(frame));
  bidForDrag(element, press, {
    start() {
      const { move, cancel } = begin();
      return {
        cursor: element.cursor ?? undefined,
        move(event) {
          const { x, y } = flowPoint(frame, event.getPosition(frame));
          move({ x: x - from.x, y: y - from.y });
        },
        end: (event) => event.type === 'pointerup' || cancel(),
        cancel,
      };
    },
  });
}

/** Makes one step of an adjustment, if the key is an arrow. */
export function adjustByKey(event: KeyInputEvent, begin: () => Adjustment): void {
  const arrow = ARROWS[event.key];
  if (!arrow || event.altKey || event.modKey) return;
  event.handled = true;
  const way = event.target.flowDirection === 'rtl' ? -1 : 1;
  begin().move({ x: arrow.x * way * KEY_STEP, y: arrow.y * KEY_STEP });
}

/** Something that a person drags, or steps with the arrow keys, to resize panes. */
class DockHandle extends UIElement {
  constructor(frame: UIElement, begin: () => Adjustment) {
    super({ focusable: true, background: 'transparent' });
    this.on('keydown', (event) => adjustByKey(event, begin));
    this.on('pointerdown', (press) => bidToAdjust(this, press, frame, begin), { button: 0 });
    // A drag leaves the keys with whatever the person was working on.
    this.on('beforefocusin', (event) => event.cause === 'pointer' && event.cancel());
  }
}

/** The line between two docked places. */
export class Divider extends DockHandle {
  readonly #line = new UIElement({ hitTestVisible: false });

  constructor(frame: UIElement, begin: () => Adjustment) {
    super(frame, begin);
    const lit = { background: resource('focus') };
    this.#line.style = new Style({
      values: { background: resource('border') },
      triggers: [
        { when: (this as UIElement).signal('isPointerOver'), values: lit },
        { when: (this as UIElement).signal('isFocusVisible'), values: lit },
      ],
    });
    (this as UIElement).set({ role: 'separator', child: this.#line });
  }

  show({ orientation, lengths, index }: DividerBox, label: string): void {
    const isUpright = orientation === 'horizontal';
    (this as UIElement).set({ label, cursor: isUpright ? 'col-resize' : 'row-resize' });
    this.#line.set(
      isUpright
        ? { width: 1, height: 'auto', alignX: 'center', alignY: 'stretch' }
        : { width: 'auto', height: 1, alignX: 'stretch', alignY: 'center' },
    );
    mergeAria(this, {
      orientation: isUpright ? 'vertical' : 'horizontal',
      valueNow: lengths[index],
      valueMin: 0,
      valueMax: lengths[index] + lengths[index + 1],
    });
  }
}

/** The corner by which floating tabs are resized. */
export class ResizeCorner extends DockHandle {
  constructor(frame: UIElement, begin: () => Adjustment) {
    super(frame, begin);
    const aria = { description: 'The arrow keys change its size' };
    (this as UIElement).set({ role: 'button', aria, child: glyph('M12 6 6 12M12 10 10 12', { strokeWidth: 1 }) });
    (this as UIElement).set({ foreground: resource('textSubtle') });
  }

  show(label: string): void {
    const isMirrored = this.flowDirection === 'rtl';
    (this as UIElement).set({ label, cursor: isMirrored ? 'nesw-resize' : 'nwse-resize', scaleX: isMirrored ? -1 : 1 });
  }
}
