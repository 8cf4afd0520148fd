import { expect, test, vi } from 'vitest';
import { Border, Button, MenuItem, Pane, TextBlock, Workspace, ContextMenu, loadScene, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function setUp(props = {}, size = { width: 1000, height: 600 }) {
  const page = new Border({ background: 'white', focusable: true });
  const a = new Pane({ title: 'A', dock: 'left', dockSize: 200, content: new Button({ content: 'In A' }) });
  const b = new Pane({ title: 'B', dock: 'right', group: 'side' });
  const c = new Pane({ title: 'C', dock: 'right', group: 'side' });
  const workspace = new Workspace({ children: [page, a, b, c], ...props });
  const ui = createTestSurface({ ...size, root: workspace });
  ui.on('error', (error) => expect.unreachable(String(error)));
  ui.flush();
  const shown = (role) => [...workspace.descendants()].filter((one) => one.role === role && one.isVisible);
  const tab = (title) => shown('tab').find((one) => one.closest(Border).child.child.text === title);
  return { ui, workspace, page, a, b, c, tab, shown };
}

const middle = (element) => element.toSurface({ x: element.actualWidth / 2, y: element.actualHeight / 2 });
const box = ({ bounds: { x, y, width, height } }) => [x, y, width, height];
const click = (ui, element) => ui.click(middle(element).x, middle(element).y).advance(600);
const titles = (pane) =>
  [...pane.findPart('header').descendants()].filter((one) => one instanceof TextBlock).map(({ text }) => text);

test('panes start on their sides, a group as tabs, and the document has the rest', () => {
  const { ui, workspace, page, a, b, c, tab } = setUp();
  expect([box(a), box(page), box(b), c.isVisible]).toEqual([
    [0, 0, 200, 600],
    [201, 0, 558, 600],
    [760, 0, 240, 600],
    false,
  ]);
  expect(workspace.layout.root).toMatchObject({
    children: [{ panes: ['A'] }, { document: true }, { panes: ['B', 'C'] }],
  });
  page.focus();
  click(ui, tab('C'));
  expect([b.isVisible, box(c), page.isFocused]).toEqual([false, [760, 0, 240, 600], true]);
  ui.resize(1200, 600);
  expect([a.actualWidth, c.actualWidth, ui.advance(2000).isIdle]).toEqual([200, 240, true]);
});

test.each([
  ['an edge of the workspace', { x: 500, y: 595 }, [0, 360, 1000, 240]],
  ['an edge of the document', { x: 500, y: 40 }, [201, 0, 558, 240]],
  ['the lower part of a pane', { x: 100, y: 520 }, [0, 300, 200, 300]],
  ['the middle of a pane', { x: 100, y: 300 }, [0, 0, 200, 600]],
])('a tab that is dropped on %s lands where the preview was', (_, to, wanted) => {
  const { ui, workspace, c, tab } = setUp();
  ui.pointerDown(middle(tab('C')).x, 17).pointerMove(to.x, to.y);
  expect(box([...workspace.descendants()].find(({ name }) => name === 'preview'))).toEqual(wanted);
  ui.pointerUp();
  box(c).forEach((value, index) => expect(Math.abs(value - wanted[index])).toBeLessThanOrEqual(1));
  expect(c.isVisible).toBe(true);
});

test('tabs are reordered by dragging, and Escape changes nothing', () => {
  const { ui, workspace, c, tab } = setUp();
  const before = workspace.layout;
  ui.pointerDown(middle(tab('C')).x, 17)
    .pointerMove(500, 300)
    .press('Escape')
    .pointerUp();
  expect(workspace.layout).toBe(before);
  ui.advance(600).drag(middle(tab('C')), { x: 766, y: 17 });
  expect(titles(c)).toEqual(['C', 'B']);
});

test('a pane floats, moves, resizes and closes by dragging, and its content stays loaded', () => {
  const { ui, workspace, page, a, tab } = setUp();
  const unloaded = vi.fn();
  (a.content as Button).on('unloaded', unloaded);
  ui.drag({ x: 14, y: 17 }, { x: 414, y: 117 });
  expect([a.isFloating, box(a), page.bounds.x]).toEqual([true, [400, 100, 200, 320], 0]);
  ui.drag({ x: 500, y: 117 }, { x: 450, y: 137 }).drag({ x: 542, y: 432 }, { x: 602, y: 402 });
  expect(box(a)).toEqual([350, 120, 260, 290]);
  ui.drag(middle(tab('A')), { x: 500, y: 515 });
  expect([a.isOpen, a.isVisible, workspace.layout.closed]).toEqual([false, false, ['A']]);
  workspace.openPane(a);
  ui.flush();
  expect([box(a), unloaded.mock.calls]).toEqual([[350, 120, 260, 290], []]);
});

test('a divider follows the pointer and the arrow keys, and leaves each side some room', () => {
  const { ui, a, page, shown } = setUp();
  ui.drag({ x: 200, y: 300 }, { x: 260, y: 300 });
  expect(a.actualWidth).toBe(260);
  shown('separator')[0].focus();
  ui.press('ArrowLeft');
  expect([a.actualWidth, ui.focused.label, ui.focused.aria.valueNow]).toEqual([244, 'Resize A', 244]);
  ui.drag({ x: 244, y: 300 }, { x: 990, y: 300 });
  expect(page.actualWidth).toBe(160);
});

test('from right to left, the sides and the drags are mirrored', () => {
  const { ui, a } = setUp({ flowDirection: 'rtl' });
  ui.drag({ x: 799, y: 300 }, { x: 749, y: 300 });
  expect(box(a)).toEqual([750, 0, 250, 600]);
});

test('the keyboard changes tabs, moves a pane through its menu, closes it and goes from pane to pane', () => {
  const { ui, workspace, page, a, b, c, tab } = setUp();
  tab('B').focus();
  ui.press('ArrowRight');
  expect([c.isVisible, ui.focused]).toEqual([true, tab('C')]);
  ui.press('Shift+F10').type('f').press('Enter');
  expect([c.isFloating, ui.focused, ui.announcements]).toEqual([true, tab('C'), [expect.anything()]]);
  const { x } = c.bounds;
  expect(ui.press('Shift+ArrowRight') && c.bounds.x).toBe(x + 16);
  ui.press('Delete');
  expect(workspace.layout.closed).toEqual(['C']);
  page.focus();
  expect([a, b, page].map((stop) => ui.press('F6') && stop.isFocusWithin)).toEqual([true, true, true]);
});

test('a layout goes through JSON, and one that names a missing pane loads and keeps its place', () => {
  const first = setUp();
  const extra = new Pane({ title: 'Extra', dockSize: 200 });
  first.workspace.children.add(extra);
  first.workspace.dockPane(extra, 'bottom', first.a);
  first.workspace.floatPane(first.b);
  first.ui.flush();
  const { ui, workspace, a, b } = setUp({ layout: JSON.parse(JSON.stringify(first.workspace.layout)) });
  expect([box(a), box(b)]).toEqual([[0, 0, 200, 600], box(first.b)]);
  const late = new Pane({ title: 'Extra' });
  workspace.children.add(late);
  ui.flush();
  expect(box(late)).toEqual(box(extra));
  workspace.layout = null;
  ui.flush();
  expect(b.isFloating).toBe(false);
});

test('a workspace is saved with its layout, and a pane that leaves it is as it was', () => {
  const { ui, workspace, a, c } = setUp();
  workspace.closePane(a);
  ui.flush();
  const loaded = loadScene(saveScene(workspace)) as Workspace;
  createTestSurface({ root: loaded }).flush();
  expect([loaded.layout, loaded.panes[0].isOpen]).toEqual([workspace.layout, false]);
  c.remove();
  ui.flush();
  expect(c.visibility).toBe('visible');
});

test.each([
  [{}, /must be \{ root/],
  [{ root: { panes: ['A', 'A'] } }, /"A" a second time at root/],
  [{ root: { orientation: 'horizontal', children: [{ panes: ['A'], size: -1 }] } }, /root.children\[0\].size/],
  [{ root: null, floating: [{ panes: ['A'] }] }, /bounds.* at floating\[0\]/],
])('the layout %j is refused and changes nothing', (layout, message) => {
  const { workspace } = setUp();
  const before = workspace.layout;
  expect(() => (workspace.layout = layout as never)).toThrow(message);
  expect(workspace.layout).toBe(before);
});

test('on a phone the panes are one sheet, which a tap opens and folds and a drag resizes', () => {
  const { ui, workspace, page, a, c, tab } = setUp({}, { width: 390, height: 844 });
  const before = workspace.layout;
  expect([workspace.isCompact, box(page), titles(a)]).toEqual([true, [0, 0, 390, 809], ['A', 'B', 'C']]);
  click(ui, tab('C'));
  expect(box(c)).toEqual([0, 506, 390, 338]);
  ui.pointerDown(250, 520, { pointerType: 'touch' }).pointerMove(250, 420, { pointerType: 'touch' });
  ui.pointerUp(250, 420, { pointerType: 'touch' });
  expect(c.actualHeight).toBe(438);
  click(ui, tab('C'));
  expect(page.actualHeight).toBe(809);
  ui.resize(1000, 600);
  expect([workspace.layout, box(a), (a.content as Button).isVisible]).toEqual([before, [0, 0, 200, 600], true]);
});

test('the entries for a View menu open and close the panes', () => {
  const { ui, workspace, page, a } = setUp();
  const menu = new ContextMenu({ items: workspace.createMenuItems() });
  const entry = menu.items[0] as MenuItem;
  const states = [0, 1].map(() => {
    menu.open(page);
    const wasTicked = entry.isChecked;
    entry.click();
    ui.flush();
    return [wasTicked, a.isOpen];
  });
  expect(states).toEqual([
    [true, false],
    [false, true],
  ]);
});

test.each([1, 2, 3, 4])(
  'after any moves each open pane has one tab, and docked boxes tile the room: seed %i',
  (seed) => {
    const { ui, workspace, page, shown } = setUp();
    if (seed % 2) page.remove();
    const pick = (list) => list[(seed = (seed * 48271 + 11) % 2147483647) % list.length];
    const { panes } = workspace;
    for (let step = 0; step < 40; step++) {
      const [pane, target, side] = [pick(panes), pick([...panes, undefined]), pick(['left', 'top', 'right', 'bottom'])];
      const isFloating = workspace.layout.floating.some((tabs) => tabs.panes.includes(target?.title));
      pick([
        () => workspace.dockPane(pane, isFloating ? 'tab' : side, target),
        () => workspace.dockPane(pane, target ? 'tab' : side, target),
        () => workspace.dockPane(pane, side),
        () => workspace.floatPane(pane),
        () => workspace.closePane(pane),
      ])();
      ui.flush();
      expect(shown('tab').length).toBe(panes.filter(({ isOpen }) => isOpen).length);
      const docked = [...workspace.children].filter((child) => child.isVisible && !(child as Pane).isFloating);
      const lines = shown('separator').reduce((sum, line) => sum + Math.max(line.actualWidth, line.actualHeight), 0);
      const area = docked.reduce((sum, child) => sum + child.actualWidth * child.actualHeight, lines);
      expect(area).toBe(docked.length > 0 ? 600_000 : 0);
    }
  },
);

test('keys still work after a click on a tab hides the pane that had the focus', () => {
  const { ui, b, page, tab } = setUp();
  const button = new Button({ content: 'In B' });
  b.content = button;
  ui.flush();
  button.focus();
  click(ui, tab('C'));
  expect(ui.focused).toBe(tab('C'));
  ui.press('F6');
  expect(page.isFocused).toBe(true);
});
