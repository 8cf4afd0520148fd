import { describe, expect, test, vi } from 'vitest';
import { Canvas, Command, Path, Rectangle, ZoomViewer, dragSource, dropCommand } from 'scenewright';
import type { DragInputEvent } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function scene(options = {}, surface = {}) {
  const onEnd = vi.fn();
  const behaviors = [dragSource({ data: () => ({ colour: 'red' }), effects: ['move', 'copy'], onEnd, ...options })];
  const source = new Rectangle({ x: 10, y: 10, width: 40, height: 40, fill: 'red', behaviors });
  const box = { allowDrop: true, background: 'white' };
  const inner = new Canvas({ ...box, name: 'inner', x: 50, y: 50, width: 100, height: 100, rotation: 90 });
  const outer = new Canvas({ ...box, name: 'outer', x: 200, width: 200, height: 200, children: [inner] });
  const root = new Canvas({ children: [source, outer] });
  const log: string[] = [];
  for (const type of ['dragenter', 'dragleave', 'drop'] as const) {
    root.on(type, (e) => log.push(`${type} ${e.target.name}`));
  }
  return { ui: createTestSurface({ root, ...surface }), root, source, inner, outer, log, onEnd };
}

describe.each(['mouse', 'touch', 'pen'] as const)('with a %s', (pointerType) => {
  test('the innermost target gets the drop, in its own coordinates, and the source learns the effect', () => {
    const { ui, inner, source, log, onEnd } = scene();
    let drop!: DragInputEvent;
    inner.on('drop', (e) => (drop = e));
    ui.pointerDown(20, 20, { pointerType }).pointerMove(210, 20).pointerUp(340, 60);

    expect(log).toEqual(['dragenter outer', 'dragleave outer', 'dragenter inner', 'drop inner']);
    expect(drop.getPosition(inner)).toEqual({ x: expect.closeTo(10), y: expect.closeTo(10) });
    expect([drop.data.get('colour'), drop.data.has('shape'), drop.source]).toEqual(['red', false, source]);
    expect(onEnd.mock.calls).toEqual([['move', source]]);
    expect(ui.isIdle).toBe(true);
  });
});

test('a drop that throws tells the source that nothing was taken', () => {
  const { ui, outer, source, onEnd } = scene();
  const errors = vi.fn();
  ui.on('error', errors);
  outer.on('drop', () => JSON.parse('{'));
  ui.drag({ x: 20, y: 20 }, { x: 210, y: 20 });
  expect([onEnd.mock.calls, errors.mock.calls.length]).toEqual([[['none', source]], 1]);
});

test('modifier keys change the effect and the cursor under a still pointer', () => {
  const { ui } = scene({ effects: ['move', 'copy', 'link'] });
  expect(ui.pointerDown(20, 20).pointerMove(100, 20).cursor).toBe('no-drop');
  expect(ui.pointerMove(210, 20).cursor).toBe('move');
  expect(ui.keyDown('Control').cursor).toBe('copy');
  expect(ui.keyDown('Shift').cursor).toBe('alias');
  expect(ui.keyUp('Control').cursor).toBe('move');
  expect(ui.pointerUp().cursor).toBe('default');
});

test('Option copies on a Mac', () => {
  const { ui } = scene({}, { platform: 'apple' });
  expect(ui.pointerDown(20, 20).pointerMove(210, 20).keyDown('Alt').cursor).toBe('copy');
});

test.each(['none', 'link'] as const)('a target that answers %s gets no drop', (effect) => {
  const { ui, outer, log, onEnd } = scene();
  outer.on('dragover', (e) => (e.effect = effect));
  ui.pointerDown(20, 20).pointerUp(210, 20);
  expect(log).toEqual(['dragenter outer', 'dragleave outer']);
  expect(onEnd.mock.calls[0][0]).toBe('none');
});

test.each(['Escape', 'blur', 'cancel'])('%s ends the drag once, with no drop and no preview left', (how) => {
  const { ui, root, log, onEnd } = scene();
  ui.pointerDown(20, 20).pointerMove(210, 20);
  if (how === 'Escape') ui.press('Escape').pointerUp();
  else if (how === 'blur') ui.blur();
  else ui.pointerCancel();
  expect(log).toEqual(['dragenter outer', 'dragleave outer']);
  expect(onEnd.mock.calls.map(([effect]) => effect)).toEqual(['none']);
  expect(root.adorners.length).toBe(0);
});

test('a target that goes away under a still pointer hands over to the one behind', () => {
  const { ui, inner, log } = scene();
  ui.pointerDown(20, 20).pointerMove(300, 100);
  inner.visibility = 'hidden';
  ui.advance(16);
  expect(log).toEqual(['dragenter inner', 'dragleave inner', 'dragenter outer']);
});

test('the drag outlives its source, as when a virtual list scrolls it away', () => {
  const { ui, source, log } = scene();
  ui.pointerDown(20, 20).pointerMove(100, 20);
  source.remove();
  ui.pointerUp(210, 20);
  expect(log).toContain('drop outer');
});

test('the preview looks as the source does on screen, keeps the grip and is never hit', () => {
  const behaviors = [dragSource({ data: () => ({}) })];
  const source = new Path({ data: 'M20 20h40v40h-40z', fill: 'red', rotation: 30, behaviors });
  const root = new ZoomViewer({ zoom: 2, margin: 7, child: new Canvas({ children: [source] }) });
  const ui = createTestSurface({ root });
  const corner = source.toSurface({ x: 60, y: 20 });
  ui.pointerDown(90, 90).pointerMove(200, 200).pointerMove(390, 290);

  const shown = root.adorners.at(0)!.toSurface({ x: 60, y: 20 });
  expect(shown).toEqual({ x: expect.closeTo(corner.x + 300), y: expect.closeTo(corner.y + 200) });
  expect(ui.hitTest({ x: 390, y: 290 })).toBe(root);
});

test('a toolbox item makes a new element for every drop', () => {
  const { ui, outer } = scene({ data: () => ({ shape: new Rectangle() }) });
  outer.on('drop', (e) => outer.children.add(e.data.get<Rectangle>('shape')!));
  ui.drag({ x: 20, y: 20 }, { x: 210, y: 20 }).drag({ x: 20, y: 20 }, { x: 210, y: 20 });
  expect(outer.children.length).toBe(3);
});

test('a command decides the effect and runs on the drop', () => {
  const { ui, outer, onEnd } = scene();
  const execute = vi.fn();
  const canExecute = (e: DragInputEvent) => e.effect === 'copy' && e.getPosition(outer).y < 30;
  outer.attach(dropCommand(new Command({ execute, canExecute })));
  expect(ui.pointerDown(20, 20).pointerMove(210, 100).cursor).toBe('no-drop');
  expect(ui.pointerMove(210, 20).cursor).toBe('copy');
  ui.pointerUp();
  expect(execute).toHaveBeenCalledOnce();
  expect(onEnd.mock.calls[0][0]).toBe('copy');
});

test('files from outside are named while they hover and readable at the drop', () => {
  const { ui, outer } = scene();
  const seen: unknown[] = [];
  outer.on('dragover', (e) => seen.push(e.data.has('Files'), e.data.files.length));
  outer.on('drop', (e) => seen.push(e.data.files[0].name, e.data.get('text/plain')));
  ui.drop(210, 20, { files: [new File([''], 'a.txt')], data: { 'text/plain': 'hello' } });
  expect(seen).toEqual([true, 0, 'a.txt', 'hello']);
});

test('bad options and bad data are named', () => {
  expect(() => dragSource({ data: {} as never })).toThrow('data must be a function');
  expect(() => dragSource({ data: () => ({}), effects: ['steal' as never] })).toThrow('effects must be a list');
  const { ui, log } = scene({ data: () => 'red' });
  const errors: unknown[] = [];
  ui.on('error', (error) => errors.push(error));
  ui.drag({ x: 20, y: 20 }, { x: 210, y: 20 });
  expect(String(errors)).toContain('must be values by type');
  expect(log).toEqual([]);
});
