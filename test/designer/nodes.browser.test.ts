import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { Border, ContextMenu, Designer, Ellipse, HtmlHost, MenuItem, Slider, StackPanel, TextBox } from 'scenewright';
import { Connector, bound, graphOf, interactive, port, signal } from 'scenewright';
import { mount } from '../support/page.js';
import { keyboard, mouse, nextFrame } from '../support/real-input.js';
import { screenshot } from '../support/screen.js';

function makeNode(x = 0) {
  const [input, output] = (['in', 'out'] as const).map((name) =>
    new Ellipse({ width: 10, height: 10, alignX: name === 'in' ? 'start' : 'end', fill: 'red' }).setValue(port, {
      name,
      direction: name,
    }),
  );
  const [slider, field] = [
    new Slider({ max: 100 }).setValue(interactive, true),
    new TextBox().setValue(interactive, true),
  ];
  const child = new StackPanel({ children: [input, output, slider, field] });
  return { input, output, slider, field, node: new Border({ x, y: 100, width: 120, background: 'silver', child }) };
}

async function open(...elements) {
  const designer = new Designer();
  designer.canvas.children.add(...elements);
  await mount({ root: designer });
  designer.history.clear();
  return designer;
}

const middleOf = (element) => element.toSurface({ x: element.actualWidth / 2, y: element.actualHeight / 2 });

test('a slider and a text box take real input, and Control+Z takes back each edit whole', async () => {
  const { node, slider, field } = makeNode(20);
  const designer = await open(node);
  await mouse.drag(middleOf(slider), { x: 300, y: middleOf(slider).y });
  await mouse.click(middleOf(field).x, middleOf(field).y);
  // A busy machine must not make a pause of the time between two keys.
  Object.defineProperty(designer.surface, 'now', { value: designer.surface.now });
  for (const key of 'rot') await keyboard.press(key);
  expect([slider.value, field.text, designer.tool, node.x]).toEqual([100, 'rot', 'select', 20]);
  await keyboard.press('Control+z');
  expect([slider.value, field.text]).toEqual([100, '']);
  await keyboard.press('Control+z');
  expect([slider.value, designer.history.canUndo]).toEqual([0, false]);
});

test('the mouse pulls a wire, and keys alone drop another and choose its node from a menu', async () => {
  const [first, second, third] = [makeNode(40), makeNode(200), makeNode()];
  const designer = await open(first.node, second.node);
  designer.on('linkdropped', (drop) => {
    const item = new MenuItem({ content: 'Add' });
    item.on('click', () => drop.connect(third.node));
    new ContextMenu({ items: [item], point: designer.canvas.toSurface(drop.point) }).open(designer);
  });
  await mouse.drag(middleOf(first.output), middleOf(second.input));
  for (const key of ['Enter', 'Tab', 'Enter', 'Tab', 'Enter', 'Enter', 'Enter']) {
    await keyboard.press(key);
    await nextFrame();
  }
  const pairs = graphOf(designer.canvas).edges.map(({ from, to }) => [from, to]);
  expect(pairs).toEqual([
    [first.node.id, second.node.id],
    [second.node.id, third.node.id],
  ]);
  expect(designer.isFocused).toBe(true);
});

test('hosted HTML that is interactive has the pointer and the keys', async () => {
  const element = document.createElement('input');
  const designer = await open(
    new HtmlHost({ x: 20, y: 20, width: 120, height: 30, element }).setValue(interactive, true),
  );
  await mouse.click(60, 35);
  await keyboard.press('r');
  expect([element.value, designer.tool]).toEqual(['r', 'select']);
});

test('a paste and a composition are one step each, even of text that is bound to the app', async () => {
  const { node, field } = makeNode(20);
  const model = signal('ab');
  field.set({ text: bound(model, { twoWay: true }) });
  await open(node);
  await mouse.click(middleOf(field).x, middleOf(field).y);
  for (const key of ['Control+a', 'Control+c', 'End', 'Control+v']) await keyboard.press(key);
  for (const text of ['n', 'ni']) {
    await commands.devtools('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await nextFrame();
  }
  expect(field.isComposing).toBe(true);
  await commands.devtools('Input.insertText', { text: '你' });
  expect([model.value, field.isComposing]).toEqual(['abab你', false]);
  for (const text of ['abab', 'ab']) {
    await keyboard.press('Control+z');
    expect(model.value).toBe(text);
  }
});

test('a route hops over another, and the mouse drags its label along it in one step', async () => {
  const look = { route: 'orthogonal', stroke: 'black' } as const;
  const across = new Connector({ ...look, from: { x: 20, y: 100 }, to: { x: 320, y: 100 }, hopRadius: 8, text: 'yes' });
  const down = new Connector({ ...look, from: { x: 80, y: 20 }, to: { x: 80, y: 180 } });
  const designer = await open(across, down);
  const screen = await screenshot();
  const isInked = (x, y) => screen(x, y)[0] < 128;
  expect([isInked(60, 100), isInked(76, 100), isInked(82, 92)]).toEqual([true, false, true]);

  await mouse.click(120, 100);
  await mouse.drag({ x: 170, y: 100 }, { x: 260, y: 130 });
  await nextFrame();
  const { x, width } = across.textBounds;
  expect([across.textPosition, Math.round(x + width / 2), across.waypoints]).toEqual([0.8, 260, []]);
  await keyboard.press('Control+z');
  expect([across.textPosition, designer.history.canUndo]).toEqual([0.5, false]);
});
