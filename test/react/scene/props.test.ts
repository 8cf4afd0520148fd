import { createElement as h, createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import * as sw from 'scenewright';
import * as components from 'scenewright/react-scene';
import { Border, Button, Canvas, component, Designer, Ellipse, Grid, Polygon } from 'scenewright/react-scene';
import { Rectangle, SceneView, TextBlock } from 'scenewright/react-scene';
import { TextBox } from 'scenewright/react-scene';
import { showScene } from './scene.js';

const ABSTRACT = ['ButtonBase', 'RangeBase', 'Shape', 'VirtualPanel'];
/** Only a file can make one. */
const PLACEHOLDERS = ['UnknownElement'];

const isElementClass = (value) => value === sw.UIElement || value?.prototype instanceof sw.UIElement;
const names = Object.keys(sw).filter((name) => isElementClass(sw[name]));

test.each(names.filter((name) => ![...ABSTRACT, ...PLACEHOLDERS].includes(name)))('%s has a component', (name) => {
  const ref = createRef<sw.UIElement>();
  expect(components[name]).toBe(component(sw[name]));
  const { render } = showScene(h(Canvas, null, h(components[name], { ref, x: 5 })));
  const element = ref.current!;
  expect([element.constructor, element.x]).toEqual([sw[name], 5]);
  render(h(Canvas, null, h(components[name], { ref })));
  expect([ref.current, element.x]).toEqual([element, 0]);
  render(h(Canvas));
  expect([ref.current, element.surface]).toEqual([null, null]);
});

test('a prop that goes leaves the style, the inherited value or the default', () => {
  const style = new sw.Style({ target: sw.Rectangle, values: { fill: 'blue' } });
  const scene = (props) => h(Canvas, { fontSize: 30 }, h(Rectangle, { name: 'box', style, ...props }));
  const { render, named } = showScene(scene({ fill: 'red', fontSize: 9, width: 5 }));
  const box = named('box') as sw.Rectangle;
  expect([box.fill, box.fontSize, box.width]).toEqual(['red', 9, 5]);
  render(scene({ fill: undefined }));
  expect([box.fill, box.fontSize, box.width]).toEqual(['blue', 30, 'auto']);
});

test('a prop that goes brings back what the constructor set', () => {
  const { ui, render } = showScene(h(Designer, { initial: { opacity: 0.5 }, opacity: 1, background: 'red' }));
  render(h(Designer));
  expect([ui.root!.opacity, ui.root!.background]).toEqual([0.5, new sw.Designer().background]);
});

test('a signal is followed until a plain value takes its place', () => {
  const x = sw.signal(1);
  const { ui, render } = showScene(h(Rectangle, { x }));
  x.value = 2;
  expect(ui.root!.x).toBe(2);
  render(h(Rectangle, { x: 7 }));
  x.value = 3;
  expect(ui.root!.x).toBe(7);
});

test('equal arrays, objects, paints and resources written inline cause no work', () => {
  const attach = vi.fn();
  const scene = (last = 9) =>
    h(
      Grid,
      { columns: [50, '*'], margin: [1, 2, 3, 4], background: sw.resource('accent') },
      h(Polygon, {
        points: [0, 5, last].map((x) => ({ x, y: x % 2 })),
        fill: sw.linearGradient({ stops: ['red', 'blue'] }),
        shadow: { blur: 4, color: 'black' },
        behaviors: [attach],
        attached: [[sw.port, { name: 'sum' }]],
        onClick: () => {},
      }),
    );
  const { ui, render } = showScene(scene());
  const before = { ...ui.stats };
  render(scene());
  expect([{ ...ui.stats }, attach.mock.calls.length]).toEqual([before, 1]);
  render(scene(20));
  expect((ui.root!.child as sw.Polygon).points[2].x).toBe(20);
});

test('attached properties are set, changed and cleared', () => {
  const scene = (...attached) => h(Ellipse, { attached });
  const { ui, render } = showScene(scene([sw.port, { name: 'a' }], [sw.locked, true]));
  expect([ui.root!.getValue(sw.port)?.name, ui.root!.getValue(sw.locked)]).toEqual(['a', true]);
  render(scene([sw.port, { name: 'b' }]));
  expect([ui.root!.getValue(sw.port)?.name, ui.root!.hasValue(sw.locked)]).toEqual(['b', false]);
});

test('a class of your own gets its options once, and its plain members as props', () => {
  class Dial extends sw.UIElement {
    unit = 'mm';
    constructor(readonly options: { ticks: number }) {
      super();
    }
  }
  const { ui, render } = showScene(h(component(Dial), { initial: { ticks: 3 }, unit: 'in' }));
  const dial = ui.root as Dial;
  expect([dial.options.ticks, dial.unit]).toEqual([3, 'in']);
  render(h(component(Dial), { initial: { ticks: 4 } }));
  expect([ui.root, dial.options.ticks, dial.unit]).toEqual([dial, 3, 'mm']);
});

test('handlers hear both phases, are always the latest, and can be taken away', () => {
  const log: string[] = [];
  const note = (text) => (event) => log.push(`${text} ${event.phase}`);
  const scene = (onPointerDown) =>
    h(
      Canvas,
      { onPointerDownCapture: note('canvas'), onPointerDown: note('canvas') },
      h(Rectangle, { width: 20, height: 20, fill: 'red', onPointerDown }),
    );
  const { ui, render } = showScene(scene(note('old')));
  render(scene(note('new')));
  ui.click(5, 5);
  render(scene(undefined));
  ui.click(5, 5);
  expect(log).toEqual(['canvas tunnel', 'new bubble', 'canvas bubble', 'canvas tunnel', 'canvas bubble']);
});

test('an element is heard loading and unloading', () => {
  const [onLoaded, onUnloaded] = [vi.fn(), vi.fn()];
  const { render } = showScene(h(Canvas, null, h(Border, null, h(Rectangle, { onLoaded, onUnloaded }))));
  render(h(Canvas));
  expect([onLoaded.mock.calls.length, onUnloaded.mock.calls.length]).toEqual([1, 1]);
});

test.each([
  [h(Rectangle, { Fill: 'red' }), "Rectangle has no property 'Fill'. Did you mean fill?"],
  [h(Rectangle, { width: -1 }), 'Rectangle: width must be'],
  [h(Rectangle, { onClik() {} }), 'Rectangle has no prop onClik.'],
  [h(Rectangle, { onClick: 'open' }), 'Rectangle: onClick must be a function'],
  [h(Rectangle, { draggable: 'yes' }), 'Rectangle: draggable must be true, false or'],
  [h(Rectangle, { attached: [sw.locked] }), 'attached must be a list of [property, value] pairs'],
  [h(Canvas, null, 'Hello'), "Canvas takes no text as a child; got 'Hello'. Put it in a <TextBlock>."],
  [h(components.TextBox, null, 'Hello'), 'Give it as the text prop.'],
  [h(TextBlock, null, h(Rectangle)), 'TextBlock takes only text as its children; got Rectangle.'],
  [h(Button, null, h(Ellipse), 'Save'), "Button takes one child; got [Ellipse, 'Save']."],
  [h(Button, { content: 'a' }, 'b'), 'Button has both children and the prop content.'],
  [[h(Canvas, { key: 1 }), h(Canvas, { key: 2 })], 'The root of a scene takes one child'],
  [h(Canvas, null, h('div')), '<div> is HTML, and cannot go in a scene.'],
])('a mistake is named, and the next render works: %#', (mistake, message) => {
  const { ui, render } = showScene();
  expect(() => render(mistake)).toThrow(message);
  render(h(Ellipse));
  expect(ui.root).toBeInstanceOf(sw.Ellipse);
});

test('a component needs a class of elements, and a view round it', () => {
  expect(() => component(Date as never)).toThrow('must be a class that extends UIElement');
  expect(() => renderToString(h(Rectangle))).toThrow('<Rectangle> must be inside a <SceneView>.');
});

test('on a server the view is an empty div, and the scene is not rendered', () => {
  const Scene = vi.fn();
  expect(renderToString(h(SceneView, { id: 'view', background: 'red' }, h(Scene)))).toBe('<div id="view"></div>');
  expect(Scene).not.toHaveBeenCalled();
});

test("the DOM's name for a handler gets the scene's in its error", () => {
  const { render } = showScene();
  expect(() => render(h(TextBox, { onChange() {} }))).toThrow('TextBox has no prop onChange. Use onTextChange.');
  expect(() => render(h(TextBox, { onDoubleClick() {} }))).toThrow('Use onDblClick.');
});
