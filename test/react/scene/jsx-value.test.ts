import { createElement as h } from 'react';
import { expect, test } from 'vitest';
import { Border, Expander, MenuItem, Rectangle, SelectionBorder } from 'scenewright/react-scene';
import { showScene } from './scene.js';

test.each([[false], [null], [[false, null]]])('adorners of %j are none', (nothing) => {
  const { ui, render } = showScene(h(Border, { adorners: nothing }));
  expect(ui.root!.adorners.length).toBe(0);
  render(h(Border, { adorners: [false, h(SelectionBorder, { key: 'a' })] }));
  expect(ui.root!.adorners.length).toBe(1);
  render(h(Border, { adorners: nothing }));
  expect(ui.root!.adorners.length).toBe(0);
});

test.each([
  [Border, 'mask'],
  [Expander, 'header'],
  [MenuItem, 'icon'],
])('false in place of JSX leaves the default: %#', (type, name) => {
  const { ui, render } = showScene(h(type));
  const unset = ui.root![name];
  render(h(type, { [name]: h(Rectangle, { name: 'given' }) }));
  expect(ui.root![name].name).toBe('given');
  render(h(type, { [name]: false }));
  expect(ui.root![name]).toBe(unset);
});

test('false is still a value where a property takes it, and an error where it takes no element', () => {
  const { ui, render } = showScene(h(Border, { tag: false, dataContext: false, hitTestVisible: false }));
  expect(ui.root).toMatchObject({ tag: false, dataContext: false, hitTestVisible: false });
  expect(() => render(h(Border, { width: false }))).toThrow('width must be');
});
