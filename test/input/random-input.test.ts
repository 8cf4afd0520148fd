import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas, ScrollViewer, Thumb, ZoomViewer, autoScroll, bidForDrag, bidForPinch } from 'scenewright';
import { dragSource, movable, pinchable, type UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const EVENTS = [
  ...['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerenter', 'pointerleave', 'click', 'tap'],
  ...['longpress', 'gotcapture', 'lostcapture', 'dragenter', 'dragover', 'dragleave', 'drop', 'keydown', 'focusin'],
  ...['focusout', 'thumbstart', 'thumbdelta', 'thumbend', 'wheel'],
];
/** The callbacks of a drag can spring a trap too. */
const MOMENTS = [...EVENTS, 'start', 'move', 'end'];
const IN_DRAG = /capture|dr|thumb|^(start|move|end)/;
const EDITS = ['throw', 'remove', 'restore', 'disable', 'hide', 'reparent', 'capture', 'release', 'focus', 'handle'];
const POINTERS = (['mouse', 'touch', 'touch', 'pen'] as const).map((pointerType, i) => ({
  pointerType,
  pointerId: i + 1,
}));
const KINDS = ['down', 'down', 'move', 'move', 'move', 'move', 'up', 'cancel', 'wheel', 'wait', 'key', 'edit'];

const edit = fc.record({ what: fc.constantFrom(...EDITS), who: fc.nat(13), where: fc.nat(8) });
const moment = fc.oneof(fc.constantFrom(...MOMENTS), fc.constantFrom(...MOMENTS.filter((name) => IN_DRAG.test(name))));
const trap = fc.record({ on: moment, skips: fc.nat(2), edit });
const step = fc.record({
  kind: fc.constantFrom(...KINDS),
  pointer: fc.constantFrom(...POINTERS),
  // Few places, so that presses often land on what can be dragged.
  x: fc.constantFrom(15, 45, 75, 105, 170, 230),
  y: fc.constantFrom(15, 45, 75, 105, 195),
  key: fc.constantFrom('Escape', 'Tab', 'Control', 'Shift+Tab', 'blur', 'Alt'),
  edit,
});

class InjectedError extends Error {}

function play(traps, steps) {
  const box = (x: number, y: number, size: number, ...children: UIElement[]) =>
    new Canvas({ x, y, width: size, height: size, background: 'red', focusable: true, allowDrop: true, children });
  const [moved, source, custom] = [box(0, 0, 60), box(60, 0, 60), box(0, 60, 60)];
  const thumb = new Thumb({ x: 60, y: 60, width: 60, height: 60 });
  const page = box(0, 0, 400, moved, source, custom, thumb);
  const scroller = new ScrollViewer({ width: 140, height: 200, child: page });
  const photo = box(140, 0, 120);
  const viewer = new ZoomViewer({ width: 200, height: 200, child: new Canvas({ children: [scroller, photo] }) });
  const root = new Canvas({ children: [viewer] });
  const all: UIElement[] = [moved, source, custom, thumb, page, scroller, photo, viewer];
  const ui = createTestSurface({ root, width: 200, height: 200 });
  const errors: unknown[] = [];
  ui.on('error', (error) => error instanceof InjectedError || errors.push(error));

  // What has begun and not ended. Each count must come back to nothing.
  const open = new Map<string, number>();
  const count = (name: string, change: number) => open.set(name, (open.get(name) ?? 0) + change);

  function apply({ what, who, where }, target: UIElement, event?) {
    const element = all[who] ?? (all.includes(target) ? target : moved);
    const parent = [root, page, photo, moved, source, custom][where] ?? root;
    if (what === 'throw' && event) throw new InjectedError();
    if (what === 'remove') element.remove();
    if (what === 'disable') element.enabled = false;
    if (what === 'hide') element.visibility = 'hidden';
    if (what === 'restore') element.set({ enabled: true, visibility: 'visible' });
    if (what === 'restore' && !element.parent) root.children.add(element);
    if (what === 'reparent' && !element.contains(parent)) element.reparent(parent);
    if (what === 'capture') element.capturePointer(event?.pointerId ?? 1, where % 2 ? 'subtree' : 'element');
    if (what === 'release') element.releasePointer(event?.pointerId ?? 1);
    if (what === 'focus') element.focus();
    if (what === 'handle' && event) event.handled = true;
  }

  let armed = traps.map((trap) => ({ ...trap }));
  function spring(type: string, target: UIElement, event = {}) {
    const due = armed.filter((trap) => trap.on === type && trap.skips-- === 0);
    for (const trap of due) apply(trap.edit, target, event);
  }

  function watched(name: string, element: UIElement) {
    spring('start', element);
    count(name, 1);
    const end = () => (count(name, -1), spring('end', element));
    return { move: () => spring('move', element), end, cancel: end };
  }
  const callbacks = (name: string, element: UIElement) => ({
    onStart: () => void watched(name, element),
    onEnd: () => (count(name, -1), spring('end', element)),
  });
  moved.behaviors = [movable(callbacks('move', moved)), autoScroll()];
  source.behaviors = [dragSource({ data: () => ({}), ...callbacks('drag', source) })];
  photo.behaviors = [movable(), pinchable()];
  custom.on('pointerdown', (press) => {
    bidForDrag(custom, press, { start: () => watched('custom', custom) });
    bidForPinch(custom, press, () => watched('pinch', custom));
  });

  const pairs = { gotcapture: ['lostcapture'], dragenter: ['dragleave', 'drop'], thumbstart: ['thumbend'] };
  const always = { tunnel: true, handledToo: true };
  [...all, root].forEach((element, i) => {
    const on = (type: string, handler) =>
      element.on(type as 'click', (e) => e.target === element && handler(e), always);
    for (const [begins, ends] of Object.entries({ ...pairs, pointerenter: ['pointerleave'] })) {
      on(begins, () => count(`${begins} ${i}`, 1));
      for (const type of ends) on(type, () => count(`${begins} ${i}`, -1));
    }
    for (const type of EVENTS) on(type, (e) => spring(type, element, e));
  });

  const pressed = new Set<number>();
  for (const { kind, pointer, x, y, key, edit } of steps) {
    const isDown = pressed.has(pointer.pointerId);
    if (kind === 'wait') ui.advance(550);
    else if (kind === 'edit') apply(edit, moved);
    else if (kind === 'wheel') ui.wheel(x, y, { deltaY: x - y });
    else if (kind === 'key' && key === 'blur') {
      ui.blur();
      pressed.clear();
    } else if (kind === 'key') ui.press(key);
    else if (!isDown && pressed.add(pointer.pointerId)) ui.pointerDown(x, y, pointer);
    else if (kind === 'up' && pressed.delete(pointer.pointerId)) ui.pointerUp(x, y, pointer);
    else if (kind === 'cancel' && pressed.delete(pointer.pointerId)) ui.pointerCancel(pointer.pointerId);
    else ui.advance(8).pointerMove(x, y, pointer);
  }

  // The person lets go and moves away. Capture that a handler took outside a press lasts until it is released.
  for (const { pointerId } of POINTERS) if (pressed.has(pointerId)) ui.pointerUp(undefined, undefined, { pointerId });
  armed = [];
  const takesCapture = [...traps, ...steps].some(({ edit }) => edit.what === 'capture');
  for (const { pointerId } of POINTERS) {
    for (const element of takesCapture ? all : []) element.releasePointer(pointerId);
    ui.pointerLeave(pointerId);
  }
  ui.advance(3000);

  const { focused } = ui;
  expect(errors).toEqual([]);
  expect([...open].filter(([, left]) => left !== 0)).toEqual([]);
  for (const element of [...all, root]) {
    expect(POINTERS.some(({ pointerId }) => element.hasPointerCapture(pointerId))).toBe(false);
    expect([element.isPointerOver, element.isFocusWithin]).toEqual([false, element.contains(focused)]);
  }
  if (focused) expect([focused.surface === ui, focused.isEnabled, focused.isVisible]).toEqual([true, true, true]);
  expect([thumb.isDragging, ui.cursor, ui.isIdle]).toEqual([false, 'default', true]);
  expect([...root.adorners].filter((adorner) => adorner !== ui.focusRing)).toEqual([]);
}

test('random input against random edits and throwing handlers leaves no capture, drag, hover or focus stuck', () => {
  const traps = fc.array(trap, { maxLength: 12, size: 'max' });
  const steps = fc.array(step, { maxLength: 40, size: 'max' });
  fc.assert(fc.property(traps, steps, play), { seed: 4, numRuns: 300 });
}, 120_000);
