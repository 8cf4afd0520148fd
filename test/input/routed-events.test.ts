import { expect, test, vi } from 'vitest';
import { Canvas, Rectangle, RoutedEvent, addClassHandler, defineEvent } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function nest(Leaf = Rectangle) {
  const leaf = new Leaf({ name: 'leaf', x: 10, y: 10, width: 40, height: 40, fill: 'red' });
  const panel = new Canvas({ name: 'panel', x: 100, y: 100, width: 200, height: 200, background: 'blue', child: leaf });
  const root = new Canvas({ name: 'root', background: 'white', child: panel });
  const log = [];
  const note = (element, type, options) =>
    element.on(type, (event) => log.push(`${event.currentTarget.name} ${options?.tunnel ? 'tunnel' : type}`), options);
  return { leaf, panel, root, log, note, ui: createTestSurface({ root }) };
}

test('an event tunnels down, then bubbles up', () => {
  const { leaf, panel, root, log, note, ui } = nest();
  for (const element of [leaf, panel, root]) for (const tunnel of [false, true]) note(element, 'click', { tunnel });
  ui.click(120, 120);
  expect(log).toEqual(['root tunnel', 'panel tunnel', 'leaf tunnel', 'leaf click', 'panel click', 'root click']);
});

test('handled skips all but the handledToo handlers', () => {
  const { leaf, panel, root, log, note, ui } = nest();
  panel.on('pointerdown', (event) => (event.handled = true), { tunnel: true });
  note(leaf, 'pointerdown');
  note(root, 'pointerdown', { handledToo: true });
  ui.click(120, 120);
  expect(log).toEqual(['root pointerdown']);
});

test('the route is fixed before the first handler, and a removed handler is skipped', () => {
  const { leaf, panel, root, log, note, ui } = nest();
  leaf.on('pointerdown', () => {
    panel.remove();
    off();
  });
  const off = note(panel, 'pointerdown');
  note(root, 'pointerdown', { once: true });
  ui.click(120, 120).click(120, 120);
  expect(log).toEqual(['root pointerdown']);
});

test('class handlers run first, the most derived class before its base', () => {
  class Tile extends Rectangle {}
  class GoldTile extends Tile {}
  const { leaf, log, note, ui } = nest(GoldTile);
  note(leaf, 'click');
  const off = addClassHandler(Tile, 'click', (_, tile) => log.push(`Tile ${tile.name}`));
  addClassHandler(GoldTile, 'click', () => log.push('GoldTile'));
  ui.click(120, 120);
  off();
  ui.click(120, 120);
  expect(log).toEqual(['GoldTile', 'Tile leaf', 'leaf click', 'GoldTile', 'leaf click']);
});

test('an event of your own travels with its data, or stays put if it is direct', () => {
  class Saved extends RoutedEvent {
    file = 'a.json';
  }
  const saved = defineEvent<Saved>('saved');
  const { leaf, root, log } = nest();
  root.on(saved, (event) => log.push(`${event.target.name} ${event.file}`));
  leaf.raise(new Saved(saved));
  leaf.raise(new Saved(saved, { routing: 'direct' }));
  expect(log).toEqual(['leaf a.json']);
});

test('handlers can ask for one button, and a plain click is the main one', () => {
  const { leaf, log, note, ui } = nest();
  note(leaf, 'click');
  note(leaf, 'contextmenu');
  note(leaf, 'pointerdown', { button: 1 });
  ui.click(120, 120, { button: 2 }).click(120, 120, { button: 1 });
  expect(log).toEqual(['leaf contextmenu', 'leaf pointerdown']);
});

test('a position can be had in any element, and the last one is kept', () => {
  const { leaf, panel, log, ui } = nest();
  leaf.on('pointermove', (event) => log.push(event.getPosition(leaf), event.getPosition(panel), event.getPosition()));
  expect(ui.pointerPosition).toBe(null);
  ui.pointerMove(120, 125);
  expect(log).toEqual([{ x: 10, y: 15 }, { x: 20, y: 25 }, ui.pointerPosition]);
  expect(ui.pointerPosition).toEqual({ x: 120, y: 125 });
});

test('a click goes to what holds both the press and the release', () => {
  const { root, log, ui } = nest();
  root.on('click', (event) => log.push(event.target.name));
  ui.pointerDown(120, 120).pointerUp(250, 250);
  ui.pointerDown(120, 120).pointerUp(-5, -5);
  expect(log).toEqual(['panel']);
});

test('two clicks are a double click only when near in time and place', () => {
  const { leaf, log, note, ui } = nest();
  note(leaf, 'dblclick');
  ui.click(120, 120).advance(600).click(120, 120).click(140, 140);
  expect(log).toEqual([]);
  ui.advance(100).click(141, 140);
  expect(log).toEqual(['leaf dblclick']);
});

test('enter and leave follow the pointer, and the scene when that moves instead', () => {
  const { leaf, panel, log, note, ui } = nest();
  for (const element of [leaf, panel]) for (const type of ['pointerenter', 'pointerleave']) note(element, type);
  ui.pointerMove(120, 120);
  leaf.x = 100;
  ui.advance(16);
  expect([leaf.isPointerOver, panel.isPointerOver]).toEqual([false, true]);
  panel.remove();
  ui.advance(16);
  expect(log).toEqual(['panel pointerenter', 'leaf pointerenter', 'leaf pointerleave', 'panel pointerleave']);
  expect(panel.isPointerOver).toBe(false);
});

test('a finger hovers only while it is down', () => {
  const { leaf, ui } = nest();
  ui.pointerDown(120, 120, { pointerType: 'touch', pointerId: 5 });
  expect(leaf.isPointerOver).toBe(true);
  ui.pointerUp(120, 120, { pointerId: 5 });
  expect(leaf.isPointerOver).toBe(false);
});

test('a disabled element blocks what is behind it, and its enabled ancestor gets the event', () => {
  const { leaf, panel, root, log, ui } = nest();
  root.children.insert(0, new Rectangle({ name: 'behind', width: 500, height: 500, fill: 'red' }));
  root.on('click', (event) => log.push(event.target.name));
  panel.enabled = false;
  ui.click(120, 120);
  expect([log, leaf.isEnabled]).toEqual([['root'], false]);
});

test('the cursor comes from the nearest element that has one, unless the surface overrides it', () => {
  const { leaf, panel, ui } = nest();
  panel.cursor = 'move';
  expect(ui.pointerMove(120, 120).cursor).toBe('move');
  leaf.cursor = 'pointer';
  expect(ui.cursor).toBe('pointer');
  ui.overrideCursor = 'wait';
  expect(ui.cursor).toBe('wait');
  ui.overrideCursor = null;
  expect(ui.pointerMove(5, 5).cursor).toBe('default');
});

test('capture keeps the pointer, off the surface too, until the press ends', () => {
  const { leaf, log, note, ui } = nest();
  leaf.on('pointerdown', (event) => leaf.capturePointer(event.pointerId));
  for (const type of ['gotcapture', 'pointermove', 'pointerup', 'lostcapture']) note(leaf, type);
  ui.pointerDown(120, 120).pointerMove(-50, 900).pointerUp().pointerMove(5, 5);
  expect(log).toEqual(['leaf gotcapture', 'leaf pointermove', 'leaf pointerup', 'leaf lostcapture']);
});

test('subtree capture taken outside a press lets descendants be hit, and outlasts clicks', () => {
  const { panel, root, log, ui } = nest();
  root.on('pointerdown', (event) => log.push(event.target.name));
  ui.pointerMove(5, 5);
  expect([panel.capturePointer(1, 'subtree'), panel.capturePointer(99)]).toEqual([true, false]);
  ui.click(120, 120).click(5, 5);
  panel.releasePointer(1);
  ui.click(5, 5);
  expect(log).toEqual(['leaf', 'panel', 'root']);
});

test.each([
  ['hiding an ancestor', ({ panel }) => (panel.visibility = 'hidden')],
  ['disabling an ancestor', ({ panel }) => (panel.enabled = false)],
  ['detaching an ancestor', ({ panel }) => panel.remove()],
  ['leaving the window', ({ ui }) => ui.blur()],
  ['a cancelled pointer', ({ ui }) => ui.pointerCancel()],
  ['destroying the surface', ({ ui }) => ui.destroy()],
])('%s ends capture with one lostcapture', (_, act) => {
  const scene = nest();
  scene.note(scene.leaf, 'lostcapture');
  scene.ui.pointerDown(120, 120);
  scene.leaf.capturePointer(1);
  act(scene);
  expect(scene.leaf.hasPointerCapture(1)).toBe(false);
  scene.ui.pointerMove(130, 130).pointerUp();
  expect(scene.log).toEqual(['leaf lostcapture']);
});

test('handlers that throw are reported, and neither stop the route nor strand a capture', async () => {
  const { leaf, root, log, note, ui } = nest();
  const errors = vi.fn();
  ui.on('error', errors);
  leaf.on('pointerdown', (event) => leaf.capturePointer(event.pointerId) && JSON.parse('{'));
  leaf.on('pointerup', async () => JSON.parse('{'));
  note(root, 'pointerdown');
  ui.click(120, 120);
  await vi.waitFor(() => expect(errors).toHaveBeenCalledTimes(2));
  expect([log, leaf.hasPointerCapture(1)]).toEqual([['root pointerdown'], false]);
});
