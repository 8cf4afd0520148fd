import { expect, test } from 'vitest';
import {
  Command,
  Designer,
  DockPanel,
  Ruler,
  ToolButton,
  ZoomViewer,
  Canvas,
  designerToolBar,
  rulerGuides,
  withRulers,
} from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { at, box } from '../editor.js';

/** The rulers are 22 thick, so a point of the canvas is that much further on the surface. */
function ruled(props = {}) {
  const designer = new Designer(props);
  const shape = box(100, 100);
  designer.canvas.children.add(shape);
  const root = withRulers(designer);
  const ui = createTestSurface({ width: 822, height: 622, root });
  ui.on('error', (error) => expect.unreachable(String(error)));
  ui.flush();
  designer.history.clear();
  const [top, left] = [...root.children].filter((child) => child instanceof Ruler);
  return { ui, designer, shape, top, left, guides: () => designer.canvas.getValue(rulerGuides) };
}

test('a guide is pulled from a ruler, moved and dropped back, each in one step', async () => {
  const { ui, designer, guides } = ruled();
  ui.drag(at(400, 10), at(400, 322)).drag(at(10, 400), at(522, 400));
  expect(guides()).toEqual([
    { axis: 'y', position: 300 },
    { axis: 'x', position: 500 },
  ]);
  await Promise.resolve();
  ui.drag(at(300, 323), at(300, 373));
  expect([guides()[0].position, designer.selection.items]).toEqual([350, []]);
  await Promise.resolve();
  ui.pointerDown(300, 372).pointerMove(300, 200).press('Escape').pointerUp();
  ui.advance(600).drag(at(300, 372), at(300, 8));
  expect(guides()).toEqual([{ axis: 'x', position: 500 }]);
  const first = [0, 1].map(() => (designer.history.undo(), guides()[0].position));
  expect([first, ui.advance(2000).isIdle]).toEqual([[350, 300], true]);
});

test('elements snap to guides, unless told not to, and guides snap to elements', () => {
  const { ui, designer, shape, guides } = ruled({ snapping: { elements: true } });
  ui.drag(at(400, 10), at(400, 186));
  expect(guides()[0].position).toBe(160);
  designer.canvas.setValue(rulerGuides, [{ axis: 'x', position: 403 }]);
  ui.drag(at(150, 150), at(350, 150));
  expect(shape.x).toBe(303);
  designer.snapping = { guides: false };
  ui.advance(600).drag(at(350, 150), at(346, 150));
  expect(shape.x).toBe(299);
});

test('a drawing tool starts on a guide, and leaves it where it is', () => {
  const { ui, designer, guides } = ruled({ tool: 'rectangle' });
  designer.canvas.setValue(rulerGuides, [{ axis: 'x', position: 400 }]);
  ui.flush();
  ui.drag(at(424, 300), at(522, 400));
  expect([designer.canvas.children.at(-1).x, guides()[0].position]).toEqual([400, 400]);
});

test('guides follow the view, and are saved and loaded with the document', () => {
  const { ui, designer, guides } = ruled();
  designer.viewer.set({ zoom: 4, panX: -100 });
  ui.drag(at(10, 400), at(323, 400));
  expect(guides()).toEqual([{ axis: 'x', position: 100.5 }]);
  const other = ruled();
  const empty = other.designer.save();
  other.designer.load(designer.save());
  expect(other.guides()).toEqual(guides());
  other.designer.load(empty);
  expect(other.guides()).toEqual([]);
  expect(() => designer.canvas.setValue(rulerGuides, [{ axis: 'z' }] as never)).toThrow(/axis: 'x' or 'y'/);
});

test('the keyboard adds, moves and removes a guide', () => {
  const { ui, top, guides } = ruled();
  top.focus();
  ui.press('Enter').press('ArrowDown').press('Shift+ArrowDown');
  expect([guides(), ui.focused.role, ui.focused.aria.valueNow]).toEqual([
    [{ axis: 'y', position: 311 }],
    'slider',
    311,
  ]);
  ui.press('Escape').press('ArrowDown').press('Delete');
  expect([guides(), ui.focused]).toEqual([[], top]);
});

test('a ruler works on a plain viewer, in other units', () => {
  const viewer = new ZoomViewer({ child: new Canvas() });
  const ui = createTestSurface({
    root: new DockPanel({ children: [new Ruler({ viewer, dock: 'top', unitSize: 96 }), viewer] }),
  });
  ui.drag(at(400, 10), at(400, 118)).drag(at(300, 118), at(300, 214));
  expect([viewer.child.getValue(rulerGuides), ui.focused.aria.valueNow, viewer.panY]).toEqual([
    [{ axis: 'y', position: 192 }],
    2,
    0,
  ]);
});

test("a designer's tool bar chooses tools, follows their keys, and runs commands", () => {
  const designer = new Designer();
  const bar = designerToolBar(designer, ['select', { name: 'rectangle', label: 'Box' }, '|', 'undo']);
  const ui = createTestSurface({ root: new DockPanel({ children: [bar, designer] }) });
  const [select, rectangle, , undo] = bar.items as ToolButton[];
  const click = (button) => ui.click(button.toSurface(at(9, 9)).x, 20).advance(600);
  ui.flush();
  expect([select.isChecked, undo.isEnabled, undo.label, rectangle.aria.keyShortcuts]).toEqual([
    true,
    false,
    'Undo',
    'R',
  ]);
  click(rectangle);
  click(rectangle);
  expect([designer.tool, select.isChecked, rectangle.isChecked, ui.focused]).toEqual([
    'rectangle',
    false,
    true,
    designer,
  ]);
  ui.drag(at(100, 100), at(200, 200)).press('V');
  expect([designer.canvas.children.length, select.isChecked]).toEqual([1, true]);
  click(undo);
  expect(designer.canvas.children.length).toBe(0);
  expect(() => designerToolBar(designer, ['rect'])).toThrow(/name of a tool or a command/);
});

test("a designer's tool bar has a button for a command of your own", () => {
  const designer = new Designer();
  let runs = 0;
  const bar = designerToolBar(designer, [new Command({ label: 'Publish', execute: () => runs++ })]);
  const ui = createTestSurface({ root: new DockPanel({ children: [bar, designer] }) });
  const [button] = bar.items;
  ui.click(button.toSurface(at(9, 9)).x, 20);
  expect([button.label, runs]).toEqual(['Publish', 1]);
});
