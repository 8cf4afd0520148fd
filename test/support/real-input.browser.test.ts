import { expect, onTestFinished, test } from 'vitest';
import { keyboard, mouse, pen, setPixelRatio, touch } from './real-input.js';

/** Covers the window with a focusable element, and collects the events it gets. */
function record<Name extends keyof HTMLElementEventMap>(...names: Name[]) {
  const pad = document.body.appendChild(document.createElement('div'));
  pad.style.cssText = 'position: fixed; inset: 0; touch-action: none';
  pad.tabIndex = 0;
  onTestFinished(() => pad.remove());

  const events: HTMLElementEventMap[Name][] = [];
  for (const name of names) pad.addEventListener(name, (event) => events.push(event));
  return events;
}

test('the browser has WebGL2 and a 1280×720 window', () => {
  expect(document.createElement('canvas').getContext('webgl2')).not.toBeNull();
  expect([innerWidth, innerHeight, devicePixelRatio]).toEqual([1280, 720, 1]);
});

test('a click lands where it is aimed, with its button and modifiers', async () => {
  const events = record('pointerdown', 'dblclick');
  await mouse.click(1200, 700, { button: 'middle', modifiers: ['Shift'] });
  await mouse.dblclick(30, 40);

  expect(events[0]).toMatchObject({ isTrusted: true, clientX: 1200, clientY: 700, button: 1, shiftKey: true });
  expect(events.at(-1)).toMatchObject({ type: 'dblclick', clientX: 30, clientY: 40, shiftKey: false });
});

test('a drag moves with the button held', async () => {
  const events = record('pointermove');
  await mouse.drag({ x: 10, y: 10 }, { x: 50, y: 10 }, { steps: 2 });

  expect(events.filter((event) => event.buttons === 1).map((event) => event.clientX)).toEqual([30, 50]);
});

test('keys reach the focused element, and a held one modifies the wheel', async () => {
  const events = record('keydown', 'wheel');
  await mouse.click(100, 100);
  await keyboard.press('Escape');
  await keyboard.down('Alt');
  await mouse.wheel(0, 120);

  expect(events).toMatchObject([{ key: 'Escape' }, { key: 'Alt' }, { deltaY: 120, altKey: true, clientX: 100 }]);
});

test('two fingers move and lift apart from each other', async () => {
  const events = record('pointerdown', 'pointermove', 'pointerup');
  await touch.down({ id: 0, x: 100, y: 100 }, { id: 1, x: 200, y: 100 });
  await touch.move({ id: 1, x: 300, y: 100 });
  await touch.up(0);
  await touch.up(1);

  const seen = events.filter((event) => event.pointerType === 'touch').map((event) => `${event.type} ${event.clientX}`);
  expect(seen).toEqual(['pointerdown 100', 'pointerdown 200', 'pointermove 300', 'pointerup 100', 'pointerup 300']);
});

test('a pen reports its pressure and tilt', async () => {
  const events = record('pointerdown');
  await pen.click(60, 70, { pressure: 0.75, tiltX: 20 });

  expect(events).toMatchObject([{ pointerType: 'pen', pressure: 0.75, tiltX: 20, clientX: 60 }]);
});

test('a new pixel ratio reaches media queries and leaves client coordinates alone', async () => {
  const events = record('pointerdown');
  const query = matchMedia('(resolution: 1dppx)');
  let changes = 0;
  query.addEventListener('change', () => changes++);

  await setPixelRatio(2);
  await mouse.click(400, 300);

  expect([devicePixelRatio, innerWidth, changes]).toEqual([2, 1280, 1]);
  expect(events).toMatchObject([{ clientX: 400, clientY: 300 }]);
});
