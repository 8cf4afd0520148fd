import fc from 'fast-check';
import { Activity, Component, createElement as h, createRef, Fragment, StrictMode, Suspense } from 'react';
import { use, useEffect, useState } from 'react';
import { expect, test, vi } from 'vitest';
import * as sw from 'scenewright';
import { Button, Canvas, Connector, ContextMenu, Designer, Ellipse, Expander } from 'scenewright/react-scene';
import { ItemsControl, ListBox, MenuItem, Popup, Rectangle, StackPanel } from 'scenewright/react-scene';
import { TabControl, TabItem, TextBlock, ToolTip, TreeView } from 'scenewright/react-scene';
import { showScene } from './scene.js';

const box = (name: string, props = {}) =>
  h(Rectangle, { key: name, name, width: 20, height: 20, fill: 'red', ...props });
const namesIn = (panel: sw.UIElement) => [...panel.children].map(({ name }) => name);
const textsIn = (root: sw.UIElement) =>
  [...root.descendants()].flatMap((element) => (element instanceof sw.TextBlock ? element.text : []));

test('keyed children end in any order asked for, and those that stay are the same elements, never unloaded', () => {
  const unloaded: string[] = [];
  const onUnloaded = ({ target }) => unloaded.push(target.name);
  const { ui, render } = showScene(h(Canvas));
  const check = (keys: string[]): void => {
    const before = [...ui.root!.children];
    unloaded.length = 0;
    const boxes = keys.map((key) => box(key, { onUnloaded }));
    render(h(Canvas, null, boxes));
    expect(namesIn(ui.root!)).toEqual(keys);
    expect(before.filter(({ parent }) => !parent).map(({ name }) => name)).toEqual(unloaded);
    expect(unloaded.filter((name) => keys.includes(name))).toEqual([]);
  };
  fc.assert(fc.property(fc.shuffledSubarray([...'abcdefgh']), check), { seed: 1 });
});

test('moving one of many children is one move, and reversing them is one each', () => {
  const keys = Array.from({ length: 600 }, (_, i) => String(i));
  const scene = (order: string[]) =>
    h(
      Canvas,
      null,
      order.map((key) => box(key)),
    );
  const { ui, render } = showScene(scene(keys));
  const [move, indexOf] = [vi.spyOn(ui.root!.children, 'move'), vi.spyOn(ui.root!.children, 'indexOf')];
  render(scene([...keys.slice(1), keys[0]]));
  expect(move).toHaveBeenCalledTimes(1);
  render(scene(keys.toReversed()));
  expect(indexOf.mock.calls.length).toBeLessThan(4 * keys.length);
  expect(namesIn(ui.root!)).toEqual(keys.toReversed());
});

test('text and one element can take turns as content', () => {
  const { ui, render } = showScene(h(Button, null, 'Count: ', 1));
  const button = ui.root as sw.Button;
  render(h(Button, null, 'Count: ', 2));
  expect(button.content).toBe('Count: 2');
  render(h(Button, null, h(TextBlock, null, 'Rich')));
  expect([button.content instanceof sw.TextBlock, textsIn(button)]).toEqual([true, ['Rich']]);
  render(h(Button, { content: 'Prop' }));
  expect(textsIn(button)).toEqual(['Prop']);
  render(h(Button, null, 'Child'));
  expect(textsIn(button)).toEqual(['Child']);
  render(h(Button));
  expect(button.content).toBeNull();
});

test('JSX in a prop becomes an element, and comes and goes without remounting the children', () => {
  const scene = (props) => h(Expander, { isExpanded: true, ...props }, h(Fragment, null, box('body')));
  const { ui, render, named } = showScene(scene({ header: 'Plain' }));
  const [expander, body] = [ui.root as sw.Expander, named('body')];
  render(scene({ header: box('head'), mask: h(Ellipse), adorners: [box('a'), box('b')] }));
  expect([expander.header, expander.mask?.constructor, expander.adorners.length]).toEqual([
    named('head'),
    sw.Ellipse,
    2,
  ]);
  render(scene({ header: 'Plain' }));
  expect([expander.header, expander.mask, expander.adorners.length]).toEqual(['Plain', null, 0]);
  expect(named('body')).toBe(body);
});

test('children are the items of tabs and menus', () => {
  const tab = (key) => h(TabItem, { key, header: key }, `Page ${key}`);
  const scene = (keys, selectedIndex) => h(TabControl, { selectedIndex }, keys.map(tab));
  const { ui, render } = showScene(scene(['a', 'b'], 1));
  expect(textsIn(ui.root!)).toEqual(['a', 'b', 'Page b']);
  render(scene(['b', 'a', 'c'], 2));
  expect(textsIn(ui.root!)).toEqual(['b', 'a', 'c', 'Page c']);
  render(h(MenuItem, null, 'File', h(MenuItem, null, 'Open')));
  expect(ui.root).toMatchObject({ content: 'File', items: [{ content: 'Open' }] });
});

test("a designer's children are its document, beside what a person adds and deletes", () => {
  const scene = (...keys) =>
    h(
      Designer,
      null,
      keys.map((key) => box(key)),
    );
  const { ui, render, named } = showScene(scene('a', 'b'));
  const { canvas, history } = ui.root as sw.Designer;
  expect([namesIn(canvas), history.canUndo]).toEqual([['a', 'b'], false]);
  canvas.children.add(new sw.Ellipse({ name: 'drawn' }));
  named('a').remove();
  render(scene('c', 'a', 'b'));
  expect(namesIn(canvas)).toEqual(['c', 'b', 'drawn']);
});

test('a popup belongs to the element that it is written in, and goes with its JSX', () => {
  const ref = createRef<sw.Popup>();
  const scene = (popup) => h(Canvas, null, h(Button, { name: 'button' }, 'Open', popup));
  const { render, named } = showScene(scene(h(Popup, { ref, isOpen: true }, 'Hello')));
  const popup = ref.current!;
  expect([popup.owner, popup.isVisible, textsIn(popup)]).toEqual([named('button'), true, ['Hello']]);
  expect((named('button') as sw.Button).content).toBe('Open');
  render(scene(null));
  expect(popup.surface).toBeNull();
});

test('a context menu and a tool tip work on their parent', () => {
  const [menu, tip] = [createRef<sw.Popup>(), createRef<sw.Popup>()];
  const popups = [h(ContextMenu, { ref: menu }, h(MenuItem, null, 'Cut')), h(ToolTip, { ref: tip }, 'A box')];
  const { ui } = showScene(h(Canvas, null, h(Rectangle, { width: 20, height: 20, fill: 'red' }, ...popups)));
  ui.pointerMove(5, 5).advance(600);
  expect(tip.current!.isOpen).toBe(true);
  ui.click(5, 5, { button: 2 });
  expect(menu.current!.isOpen).toBe(true);
});

test('a connector follows a name and a ref as their elements come and go', () => {
  const ref = createRef<sw.Rectangle>();
  const scene = (to, ...boxes) => h(Canvas, null, h(Connector, { name: 'line', from: 'a', to }), boxes);
  const { render, named } = showScene(scene(ref, box('a'), box('b', { ref, x: 100 })));
  const line = named('line') as sw.Connector;
  expect([line.from, line.to]).toEqual([named('a'), named('b')]);
  render(scene(ref, box('c', { ref })));
  expect([line.from, line.to]).toEqual([null, named('c')]);
  render(scene({ x: 1, y: 2 }, box('c', { name: 'a' })));
  expect([line.from, line.to]).toEqual([named('a'), { x: 1, y: 2 }]);
});

test('renderItem renders only the rows in view, with their own state, and follows the latest function', () => {
  const items = Array.from({ length: 10_000 }, (_, i) => i);
  let mounted = 0;
  function Row({ text }) {
    useEffect(() => (mounted++, () => void mounted--), []);
    return h(TextBlock, { height: 40 }, text);
  }
  const scene = (prefix) => h(ListBox, { items, renderItem: (item) => h(Row, { text: prefix + item }) });
  const { ui, render } = showScene(scene('a'));
  expect(textsIn(ui.root!).slice(0, 2)).toEqual(['a0', 'a1']);
  const first = [...ui.root!.descendants()].find((element) => element instanceof sw.TextBlock)!;
  render(scene('b'));
  expect(first.text).toBe('b0');

  (ui.root as sw.ListBox).scrollIntoView(5000);
  ui.advance(100);
  expect(textsIn(ui.root!)).toContain('b5000');
  expect(mounted).toBeLessThan(60);
  render(null);
  expect(mounted).toBe(0);
});

test.each([ListBox, ItemsControl])(
  'with an itemKey, a row keeps its elements when its item is replaced: %#',
  (List) => {
    const itemKey = ({ id }) => id;
    const renderItem = ({ text }) => h(TextBlock, null, text);
    const scene = (text) => h(List, { items: [{ id: 1, text }], itemKey, renderItem });
    const { ui, render } = showScene(scene('old'));
    const block = [...ui.root!.descendants()].find((element) => element instanceof sw.TextBlock)!;
    render(scene('new'));
    expect([block.text, block.surface]).toEqual(['new', ui]);
  },
);

test('renderItem shows the items of a plain panel and of a tree', () => {
  const renderItem = (item) => h(TextBlock, null, `<${item}>`);
  const itemsPanel = () => new sw.StackPanel();
  const { ui, render } = showScene(h(ItemsControl, { items: ['a', 'b'], itemsPanel, renderItem }));
  render(h(ItemsControl, { items: ['b', 'c'], itemsPanel, renderItem }));
  expect(textsIn(ui.root!)).toEqual(['<b>', '<c>']);
  render(h(TreeView, { items: ['a', 'b'], renderItem }));
  expect(textsIn(ui.root!).filter((text) => text.startsWith('<'))).toEqual(['<a>', '<b>']);
});

test.each([StackPanel, Button])(
  'Suspense swaps a fallback for what waits, and keeps its element: %#',
  async (Parent) => {
    let arrive: (text: string) => void;
    const later = new Promise<string>((resolve) => (arrive = resolve));
    const Text = ({ text }) => h(TextBlock, { name: 'text' }, typeof text === 'string' ? text : use(text));
    const scene = (text) => h(Parent, null, h(Suspense, { fallback: box('wait') }, h(Text, { text })));
    const { ui, render, named } = showScene(scene('First'));
    const text = named('text') as sw.TextBlock;
    render(scene(later));
    expect([text.isVisible, named('wait').surface]).toEqual([false, ui]);
    arrive!('Second');
    await vi.waitFor(() => expect(text.text).toBe('Second'));
    expect([text.isVisible, text.surface, named('wait')]).toEqual([true, ui, null]);
  },
);

test('a hidden Activity keeps its state and its visibility prop', () => {
  const scene = (mode) => h(Canvas, null, h(Activity, { mode }, box('box', { visibility: 'hidden' })));
  const { render, named } = showScene(scene('hidden'));
  render(scene('visible'));
  const element = named('box');
  render(scene('hidden'));
  expect(element.visibility).toBe('collapsed');
  render(scene('visible'));
  expect([named('box'), element.visibility]).toEqual([element, 'hidden']);
});

test('a boundary in the scene catches a bad prop, and the rest stays', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  class Boundary extends Component<{ children? }> {
    state = { error: null };
    static getDerivedStateFromError = (error) => ({ error });
    render = () => (this.state.error ? box('fallback') : this.props.children);
  }
  const scene = (width) => h(Canvas, null, box('safe'), h(Boundary, null, box('risky', { width })));
  const { ui, render } = showScene(scene(5));
  render(scene(-5));
  expect(namesIn(ui.root!)).toEqual(['safe', 'fallback']);
  logged.mockRestore();
});

test('under StrictMode effects run twice, and there is one element with one handler', () => {
  const effect = vi.fn();
  function Counter() {
    const [count, setCount] = useState(0);
    useEffect(() => void effect(), []);
    return h(Button, { name: 'button', onClick: () => setCount((n) => n + 1) }, count);
  }
  const { ui, click } = showScene(h(StrictMode, null, h(Canvas, null, h(Counter))));
  click('button');
  expect([effect.mock.calls.length, textsIn(ui.root!)]).toEqual([2, ['1']]);
});
