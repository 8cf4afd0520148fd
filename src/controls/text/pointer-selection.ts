import { bidForDrag, type DragSession } from '../../../input/drag-arbiter.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { clamp, type Point } from '../../../scene/geometry/primitives.js';
import { paragraphAt, wordAt, type TextRange } from './boundaries.js';
import type { TextEditor } from './text-editor.js';
import type { TextSlot } from './text-slot.js';

/** Pixels scrolled in a millisecond for each pixel that the pointer is outside the text. */
const SCROLL_RATE = 0.012;

/** What a press selects in. */
export interface SelectionTarget {
  readonly box: UIElement;
  readonly editor: TextEditor;
  readonly slot: TextSlot;
  readonly isSecret: boolean;
}

/** Selects by character, word or paragraph, as the press is a first, second or third. */
export function selectAtPress(target: SelectionTarget, press: PointerInputEvent): void {
  extendTo(target, originOf(target, press), press.getPosition(target.slot), press.clickCount);
}

/** Selects the word under a finger that has kept still, unless it is on what is selected already. */
export function selectAtLongPress(target: SelectionTarget, press: PointerInputEvent): void {
  const { editor, slot } = target;
  const point = press.getPosition(slot);
  const { start, end } = unitAt(target, point, 2);
  if (start < editor.start || end > editor.end) editor.select(start, end);
}

/** Has a drag from a press select. A finger scrolls instead, unless it has just tapped. */
export function bidForSelection(target: SelectionTarget, press: PointerInputEvent): void {
  const isScroll = press.pointerType === 'touch' && press.clickCount === 1;
  const origin = originOf(target, press);
  bidForDrag(target.box, press, {
    start: (travel) => (isScroll ? scrollDrag(target.slot, press, travel) : selectionDrag(target, origin, press)),
  });
}

function scrollDrag(slot: TextSlot, press: PointerInputEvent, travel: Point): DragSession | null {
  if (!slot._canScroll(Math.abs(travel.x) > Math.abs(travel.y) ? 'x' : 'y')) return null;
  let last = press.getPosition(slot);
  return {
    move(event) {
      const point = event.getPosition(slot);
      slot._scrollBy(last.x - point.x, last.y - point.y);
      last = point;
    },
  };
}

function selectionDrag(target: SelectionTarget, origin: TextRange, press: PointerInputEvent): DragSession {
  return followPointer(target.slot, { x: 0, y: 0 }, (point) => extendTo(target, origin, point, press.clickCount));
}

/** A drag that calls `reach` with the point at an offset from the pointer, and scrolls while that is outside the text. */
export function followPointer(slot: TextSlot, offset: Point, reach: (point: Point) => void): DragSession {
  let point: Point;
  let stopScrolling: (() => void) | undefined;
  const inside = (): Point => ({ x: clamp(point.x, 0, slot.actualWidth), y: clamp(point.y, 0, slot.actualHeight - 1) });
  const pause = (): void => {
    stopScrolling?.();
    stopScrolling = undefined;
  };
  const stop = (): void => {
    pause();
    slot._followsCaret = true;
  };
  const scroll = (elapsed: number): void => {
    const { x, y } = inside();
    const rate = SCROLL_RATE * elapsed;
    if (!slot._scrollBy((point.x - x) * rate, (point.y - y) * rate) && elapsed > 0) pause();
    reach(inside());
  };
  slot._followsCaret = false;
  return {
    cursor: 'text',
    move(event) {
      const { x, y } = event.getPosition(slot);
      point = { x: x + offset.x, y: y + offset.y };
      reach(inside());
      stopScrolling ??= slot.surface?.everyFrame((_time, elapsed) => scroll(elapsed));
    },
    end: stop,
    cancel: stop,
  };
}

/** What stays selected however the pointer moves. */
function originOf(target: SelectionTarget, press: PointerInputEvent): TextRange {
  const { anchor } = target.editor;
  return press.shiftKey
    ? { start: anchor, end: anchor }
    : unitAt(target, press.getPosition(target.slot), press.clickCount);
}

function extendTo(target: SelectionTarget, origin: TextRange, point: Point, clickCount: number): void {
  const { start, end } = unitAt(target, point, clickCount);
  const { affinity } = target.slot._positionAt(point);
  if (start < origin.start) target.editor.select(origin.end, start, affinity);
  else target.editor.select(origin.start, Math.max(end, origin.end), affinity);
}

function unitAt({ editor: { text }, slot, isSecret }: SelectionTarget, point: Point, clickCount: number): TextRange {
  const { index, affinity } = slot._positionAt(point);
  if (clickCount <= 1) return { start: index, end: index };
  if (isSecret) return { start: 0, end: text.length };
  return clickCount === 2 ? wordAt(text, affinity === 'previous' ? index - 1 : index) : paragraphAt(text, index);
}
