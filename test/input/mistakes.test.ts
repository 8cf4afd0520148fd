import { expect, test } from 'vitest';
import * as sw from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

// These are the mistakes of a program that no type checker has seen.
const box = () => new sw.Rectangle({ name: 'box' });
const surface = () => createTestSurface({ root: new sw.Canvas() });
const nothing = () => {};

test.each([
  [() => box().on('clik', nothing), /"box": the event name .* such as 'click', or come from defineEvent; got 'clik'/],
  [() => box().on('pointerDown', nothing), /such as 'pointerdown'/],
  [() => box().on('focus', nothing), /such as 'focusin'/],
  [() => box().on('toString', nothing), /got 'toString'/],
  [() => sw.addClassHandler(sw.Border, 'onclick', nothing), /Border: .* such as 'click'/],
  [() => box().raise(new sw.RoutedEvent('scoerd')), /defineEvent; got 'scoerd'/],
  [() => box().on('click'), /the click handler must be a function/],
  [() => box().on('click', nothing, true), /the options must be a plain object; got true/],
  [() => box().on('click', nothing, { capture: true }), /one of 'tunnel', .*; got 'capture'/],
  [() => surface().on('click', nothing), /listen on the root.*got 'click'/],
  [() => surface().delay(10), /must be a function/],
  [() => surface().afterLayout(), /must be a function/],
  [() => surface().hitTest({ x: 0, y: 0 }, 4), /the options must be a plain object; got 4/],
  [() => box().set({ role: 'buton' }), /such as 'button', or null; got 'buton'/],
  [() => box().set({ aria: { readonly: true } }), /no state 'readonly': the nearest is readOnly/],
  [() => box().set({ aria: { label: 'Box' } }), /set the element's own/],
  [() => box().set({ aria: { disabled: true } }), /set the element's enabled/],
  [() => new sw.Canvas({ children: sw.signal([]) }), /expected a list of elements; got a signal/],
  [() => box().capturePointer(), /pointerId/],
  [() => box().focus({ preventscroll: true }), /got 'preventscroll'/],
  [() => box().bringIntoView({ block: 'center' }), /got 'block'/],
  [() => box().reparent(null), /the new parent must be an element/],
  [() => box().attach(sw.movable), /movable: the options must be a plain object; got Rectangle "box"/],
  [() => sw.movable({ onDrag: nothing }), /got 'onDrag'/],
  [() => sw.movable({ onEnd: 'save' }), /onEnd must be a function/],
  [() => sw.dragSource({ data: nothing, effect: 'move' }), /got 'effect'/],
  [() => sw.bidForDrag(box(), { start: nothing }), /the press must be a pointerdown event/],
  [() => new sw.Command({ execute: nothing, enabled: false }), /got 'enabled'/],
  [() => new sw.RoutedCommand({ key: 'Mod+S' }), /got 'key'/],
  [() => sw.formatKeys('Mod+S', 'mac'), /'apple', 'other'; got 'mac'/],
  [() => new sw.ScrollViewer().scrollTo({ top: 100 }), /must be \{ x, y \}/],
  [() => new sw.ScrollViewer().scrollBy({ y: 10 }, { behavior: 'smooth' }), /got 'behavior'/],
  [() => new sw.ZoomViewer().fit(null, { margin: 8 }), /got 'margin'/],
  [() => new sw.ZoomViewer().fit('all'), /the target to fit .* got 'all'/],
  [() => new sw.ZoomViewer({ minZoom: 4, maxZoom: 2 }), /minZoom must be at most maxZoom, which is 2 .*; got 4/],
])('%s is refused', (mistake, message) => {
  expect(mistake).toThrow(message);
});

test('a name from defineEvent works as a plain string too', () => {
  sw.defineEvent('scored');
  const goal = box();
  const heard = [];
  goal.on('scored', (e) => heard.push(e.type));
  goal.raise(new sw.RoutedEvent('scored'));
  expect(heard).toEqual(['scored']);
});

test('zoom limits that would cross are refused at the assignment, which changes nothing', () => {
  const viewer = new sw.ZoomViewer({ minZoom: 1, maxZoom: 2 });
  expect(() => (viewer.minZoom = 4)).toThrow(/minZoom must be at most maxZoom, which is 2 .*use set.*; got 4/);
  expect(() => (viewer.maxZoom = 0.5)).toThrow(RangeError);
  expect(() => viewer.set({ panX: 9, minZoom: 8, maxZoom: 4 })).toThrow(RangeError);
  expect([viewer.minZoom, viewer.maxZoom, viewer.zoom, viewer.panX]).toEqual([1, 2, 1, 0]);

  const child = box();
  expect(() => new sw.ZoomViewer({ child, minZoom: 4, maxZoom: 2 })).toThrow(RangeError);
  expect(child.parent).toBe(null);
});

test('both zoom limits move past each other in one set, which can be undone and applied elsewhere', () => {
  const viewer = new sw.ZoomViewer({ minZoom: 1, maxZoom: 2 });
  const replica = sw.loadScene(sw.saveScene(viewer)) as sw.ZoomViewer;
  const [history, other] = [new sw.UndoHistory(viewer), new sw.UndoHistory(replica)];
  history.on('change', ({ changes }) => other.apply(changes));
  history.transact('Limit', () => viewer.set({ minZoom: 4, maxZoom: 8 }));
  expect([viewer.zoom, replica.zoom]).toEqual([4, 4]);
  history.undo();
  expect([viewer.maxZoom, replica.maxZoom, viewer.zoom]).toEqual([2, 2, 1]);
});

test('bound zoom limits may cross on their way, and are reported if they stay so', () => {
  const [minZoom, maxZoom] = [sw.signal(1), sw.signal(2)];
  const viewer = new sw.ZoomViewer({ minZoom, maxZoom });
  const ui = createTestSurface({ root: viewer });
  const errors = [];
  ui.on('error', (error) => errors.push(String(error)));
  minZoom.value = 4;
  maxZoom.value = 8;
  ui.flush();
  expect([viewer.zoom, errors]).toEqual([4, []]);
  maxZoom.value = 3;
  ui.flush();
  expect(errors).toEqual([expect.stringMatching(/minZoom must be at most maxZoom/)]);
});

test("a behaviour may be written for its element's class, and its cleanup may have a parameter", () => {
  const rectangle = box();
  const detach = rectangle.attach((element: sw.Rectangle) => {
    element.fill = 'red';
    return (fill?: string) => (element.fill = fill ?? 'blue');
  });
  expect(rectangle.fill).toBe('red');
  detach();
  expect(rectangle.fill).toBe('blue');
});

test.each(['blockquote', 'caption', 'code', 'definition', 'marquee', 'math', 'term', 'time'] as const)(
  '%s is a role',
  (role) => expect(box().set({ role, aria: { live: 'polite', atomic: true } }).role).toBe(role),
);

test('an edit that a computed source cannot take is reported by name', () => {
  const edited = box();
  edited.bind(
    'x',
    sw.computed(() => 1),
    { twoWay: true },
  );
  const errors = [];
  createTestSurface({ root: edited }).on('error', (error) => errors.push(String(error)));
  edited.x = 5;
  expect(errors).toEqual([expect.stringMatching(/"box": x is bound two-way to a computed/)]);
  expect(edited.x).toBe(1);
});
