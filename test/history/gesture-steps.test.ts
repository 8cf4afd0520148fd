import { expect, test } from 'vitest';
import { Canvas, Grid, GridSplitter, Rectangle, Slider, Thumb, UndoHistory, ZoomViewer } from 'scenewright';
import { bound, movable, pinchable, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const finger = { pointerId: 1, pointerType: 'touch' } as const;
const second = { pointerId: 2, pointerType: 'touch' } as const;

const sliderFor = (box, props = {}) =>
  new Slider({ width: 200, max: 1, step: 0, value: bound(box.signal('opacity'), { twoWay: true }), ...props });

/** A document, and something under the point 100, 12 that edits it when dragged. */
function scene(kind: string) {
  const box = new Rectangle({ y: 200, width: 200, height: 60, fill: 'teal' });
  const page = new Canvas({ children: [box] });
  const root = new Canvas({ children: [page] });
  if (kind === 'Slider') root.children.add(sliderFor(box));
  if (kind === 'movable') box.set({ y: 0, behaviors: [movable(), pinchable()] });
  if (kind === 'Thumb') {
    const thumb = new Thumb({ width: 200, height: 24 });
    thumb.on('thumbdelta', ({ total }) => (box.x = total.x));
    root.children.add(thumb);
  }
  if (kind === 'GridSplitter') {
    const children = [new GridSplitter({ column: 1 })];
    page.children.add(new Grid({ width: 300, height: 100, columns: [97, 'auto', '*'], children }));
  }
  const ui = createTestSurface({ root: new ZoomViewer({ child: root }) });
  return { ui, box, page, history: new UndoHistory(page), before: saveScene(page) };
}

/** Each event of a browser is a task of its own. */
async function slide(ui, options = {}) {
  ui.pointerDown(100, 12, options);
  for (let move = 1; move <= 10; move++) {
    await Promise.resolve();
    ui.pointerMove(100 + 4 * move, 12, options);
  }
  await Promise.resolve();
}

const KINDS = ['Slider', 'Thumb', 'GridSplitter', 'movable'];

test.each(KINDS)('a drag of a %s is one step', async (kind) => {
  const { ui, page, history, before } = scene(kind);
  await slide(ui);
  ui.pointerUp();
  expect(saveScene(page)).not.toBe(before);
  history.undo();
  expect([saveScene(page), history.canUndo]).toEqual([before, false]);
});

test.each(KINDS)('a cancelled drag of a %s is no step', async (kind) => {
  const { ui, page, history, before } = scene(kind);
  await slide(ui);
  ui.press('Escape').pointerUp();
  expect([saveScene(page), history.isDirty]).toEqual([before, false]);
});

test.each(['Slider', 'Thumb', 'GridSplitter'])('a pinch takes back a drag of a %s', async (kind) => {
  const { ui, page, history, before } = scene(kind);
  await slide(ui, finger);
  ui.pointerDown(400, 400, second).pointerUp(400, 400, second).pointerUp(140, 12, finger);
  expect([saveScene(page), history.isDirty]).toEqual([before, false]);
});

test("a lost pointer takes back a slider's jump to the press", () => {
  const { ui, box } = scene('Slider');
  ui.pointerDown(100, 12);
  expect(box.opacity).toBe(0.5);
  ui.blur();
  expect(box.opacity).toBe(1);
});

test('a pinch is one step until its last finger lifts', async () => {
  const { ui, page, history, before } = scene('movable');
  await slide(ui, finger);
  ui.pointerDown(180, 40, second).pointerMove(260, 40, second).pointerUp(140, 12, finger);
  await Promise.resolve();
  ui.pointerUp(300, 80, second);
  history.undo();
  expect([saveScene(page), history.canUndo]).toEqual([before, false]);
});

test('two drags of a slider on another surface are two steps', async () => {
  const { box, history } = scene('none');
  const panel = createTestSurface({ root: new Canvas({ children: [sliderFor(box)] }) });
  const labels: string[] = [];
  history.on('change', ({ label }) => labels.push(label));
  await slide(panel);
  panel.pointerUp();
  await slide(panel);
  panel.pointerUp(20, 12);
  expect(labels).toEqual(['Edit', 'Edit']);
});
