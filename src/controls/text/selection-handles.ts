import { bidForDrag, type DragSession } from '../../../input/drag-arbiter.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { Border } from '../../../layout/panels/border.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { resource } from '../../styles/resource.js';
import { followPointer, type SelectionTarget } from './pointer-selection.js';

/** The width of a handle as it is drawn, and of what a finger can take hold of. */
const DROP = 16;
const REACH = 36;

type End = 'start' | 'end';

/** A drop that hangs from one end of a selection, or from the caret. */
class Handle extends UIElement {
  readonly #drop = new Border({ width: DROP, height: DROP, alignY: 'start', background: resource('accent') });

  constructor(end: End) {
    super({ name: `${end}Handle`, background: 'transparent', cursor: 'default' });
    this.child = this.#drop;
  }

  /** Hangs it from a point. It leans away from the selection, so that two handles never cover one another. */
  hang({ x, y }: Point, lean: -1 | 0 | 1): void {
    const round = DROP / 2;
    this.#drop.set({
      cornerRadius: lean < 0 ? [round, 0, round, round] : [0, round, round, round],
      rotation: lean === 0 ? 45 : 0,
      alignX: lean === 0 ? 'center' : lean < 0 ? 'end' : 'start',
      margin: [lean === 0 ? 3 : 0, 0, 0, 0],
    });
    this.measure({ width: REACH, height: REACH });
    this.arrange({ x: x + ((lean - 1) * REACH) / 2, y, width: REACH, height: REACH - 6 });
  }
}

/** The handles by which a finger moves the caret or the ends of a selection. They adorn the text's slot. */
export class SelectionHandles extends UIElement {
  readonly #target: SelectionTarget;
  readonly #handles: Record<End, Handle> = { start: new Handle('start'), end: new Handle('end') };

  constructor(target: SelectionTarget) {
    super({ aria: { hidden: true }, flowDirection: 'ltr' });
    this.#target = target;
    for (const end of ['start', 'end'] as const) {
      this.children.add(this.#handles[end]);
      this.#handles[end].on('pointerdown', (press) => {
        press.handled = true;
        bidForDrag(this, press, { threshold: 2, start: () => this.#drag(end, press) });
      });
    }
    for (const name of ['click', 'longpress'] as const) this.on(name, (event) => (event.handled = true));
  }

  protected override measureOverride(): Size {
    return { width: 0, height: 0 };
  }

  protected override arrangeOverride(size: Size): Size {
    const { editor, slot } = this.#target;
    // An adorner has its element's box as it is on screen, and is never scaled itself.
    const [scaleX, scaleY] = [size.width / slot.actualWidth || 1, size.height / slot.actualHeight || 1];
    const carets = { start: this.#caretOf('start'), end: this.#caretOf('end') };
    const isCaret = editor.start === editor.end;
    const isBackwards = carets.start.y === carets.end.y ? carets.start.x > carets.end.x : slot.flowDirection === 'rtl';
    for (const end of ['start', 'end'] as const) {
      const { x, y, height } = carets[end];
      const middle = y + height / 2;
      const isInView = x >= -1 && x <= slot.actualWidth + 1 && middle >= 0 && middle <= slot.actualHeight;
      const isShown = !isCaret || (end === 'end' && editor.text !== '');
      const lean = isCaret ? 0 : (end === 'start') === isBackwards ? 1 : -1;
      this.#handles[end].visibility = isShown && isInView ? 'visible' : 'hidden';
      this.#handles[end].hang({ x: x * scaleX, y: (y + height) * scaleY }, lean);
    }
    return size;
  }

  #caretOf(end: End): Rect {
    const { editor, slot } = this.#target;
    if (editor.start === editor.end) return slot._caretRect();
    return slot._caretRect(editor[end], end === 'start' ? 'next' : 'previous');
  }

  #drag(end: End, press: PointerInputEvent): DragSession {
    const { editor, slot } = this.#target;
    const { anchor, caret } = editor;
    const fixed = anchor === caret ? null : editor[end === 'start' ? 'end' : 'start'];
    // The finger is below the text, and keeps its distance from the place that it moves.
    const [from, { x, y, height }] = [press.getPosition(slot), this.#caretOf(end)];
    const session = followPointer(slot, { x: x - from.x, y: y + height / 2 - from.y }, (point) => {
      const { index, affinity } = slot._positionAt(point);
      if (index !== fixed) editor.select(fixed ?? index, index, affinity);
    });
    return {
      ...session,
      cancel() {
        session.cancel?.();
        editor.select(anchor, caret);
      },
    };
  }
}
