import { expect, test } from 'vitest';
import { Border, Canvas, Connector, Ellipse, Group, Rectangle, StackPanel } from 'scenewright';
import { graphOf, loadScene, nodeOfPort, port, portsOf, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function makeNode(props = {}) {
  const spacer = new Rectangle({ height: 40 });
  const pin = new Ellipse({ width: 10, height: 10, alignX: 'end', fill: 'red' });
  pin.setValue(port, { name: 'sum', direction: 'out', max: Infinity });
  const child = new StackPanel({ children: [spacer, pin, new Rectangle({ height: 40 })] });
  return { node: new Border({ width: 100, background: 'white', child, ...props }), pin, spacer };
}

function show(...children) {
  const canvas = new Canvas({ children });
  const ui = createTestSurface({});
  const errors = [];
  ui.on('error', (error) => errors.push((error as Error).message));
  ui.root = canvas;
  ui.flush();
  return { ui, canvas, errors };
}

const near = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });

test('a wire follows its port through layout, turning and hiding', () => {
  const { node, pin, spacer } = makeNode();
  const connector = new Connector({ from: node, fromPort: 'sum', to: { x: 400, y: 45 } });
  const { ui, errors } = show(node, connector);
  const startAfter = (change) => (change(), ui.flush(), connector.points[0]);
  expect(portsOf(node)).toEqual([{ name: 'sum', position: near(100, 45), direction: near(1, 0), element: pin }]);
  expect(startAfter(() => (spacer.height = 140))).toEqual(near(100, 145));
  expect(startAfter(() => pin.setValue(port, { name: 'sum', side: 'bottom' }))).toEqual(near(95, 150));
  expect(startAfter(() => (node.rotation = 180))).toEqual(near(5, 40));
  expect(startAfter(() => (pin.visibility = 'hidden')).x).toBeCloseTo(100);
  expect(errors).toEqual([]);
});

test('a port belongs to its node, not to a group or a list of nodes', () => {
  const [a, b, c] = [makeNode(), makeNode(), makeNode()];
  const group = new Group({ children: [a.node] });
  show(group, new StackPanel({ children: [b.node, c.node] }));
  for (const { node, pin } of [a, b, c]) expect(nodeOfPort(pin)).toBe(node);
  expect(portsOf(group).map(({ name }) => name)).toEqual(['top', 'right', 'bottom', 'left']);
});

test('a group of a body and rows is one node, and a group of nodes on a backdrop is not', () => {
  const pins = ['a', 'b'].map((name) => new Ellipse({ width: 10, height: 10, fill: 'red' }).setValue(port, { name }));
  const body = () => new Rectangle({ width: 100, height: 60, fill: 'white' });
  const rows = pins.map((pin, i) => new StackPanel({ y: 20 * i, orientation: 'horizontal', children: [pin] }));
  const node = new Group({ children: [body(), ...rows] });
  const inner = makeNode();
  const { canvas } = show(node, new Group({ x: 200, children: [body(), inner.node] }));
  expect(pins.map((pin) => nodeOfPort(pin) === node)).toEqual([true, true]);
  expect(nodeOfPort(inner.pin)).toBe(inner.node);
  expect(graphOf(canvas).nodes.map(({ ports }) => ports.map(({ name }) => name).join())).toEqual([
    'a,b',
    '',
    '',
    'sum',
  ]);
});

test.each([
  [{ name: 'a', dirction: 'in' }, /has no option 'dirction'/],
  [{ name: 'a', direction: 'input' }, /direction of 'input', which must be one of 'in', 'out', 'both'/],
  [{ name: 'a', max: 0 }, /max of 0/],
  [{ direction: 'in' }, /name of undefined/],
  ['a', /must be \{ name/],
])('%j is refused', (options, message) => {
  expect(() => new Ellipse().setValue(port, options as never)).toThrow(message);
});

test('a misspelt port name is reported once', () => {
  const { node } = makeNode({ name: 'adder' });
  const to = new Rectangle({ x: 300, width: 50, height: 50 });
  const { ui, errors } = show(node, to, new Connector({ from: node, fromPort: 'smu', to, toPort: 'lefft' }));
  node.x = 10;
  ui.flush();
  expect(errors).toEqual([
    `Connector: Border "adder" has no port 'smu'. Did you mean 'sum'?`,
    `Connector: Rectangle has no port 'lefft'. Did you mean 'left'?`,
  ]);
});

test('graphOf gives plain data, the same for a saved copy that is on no surface', () => {
  const [a, b] = [makeNode({ id: 'a', x: 5 }), makeNode({ id: 'b', x: 300 })];
  const group = new Group({ id: 'g', y: 50, children: [a.node] });
  const edge = { id: 'e', fromPort: 'sum', toPort: null };
  const loose = new Connector({ from: b.node, to: { x: 0, y: 0 } });
  const { canvas } = show(group, b.node, new Connector({ ...edge, from: a.node, to: b.node }), loose);
  const graph = graphOf(canvas);
  expect(graph.edges).toEqual([{ ...edge, from: 'a', to: 'b' }]);
  expect(graph.nodes.map(({ id }) => id)).toEqual(['g', 'a', 'b']);
  expect(graph.nodes[1]).toMatchObject({ type: 'Border', parent: 'g', x: 5, y: 50, width: 100, height: 90 });
  expect(graph.nodes[1].ports).toEqual([{ name: 'sum', direction: 'out' }]);
  expect(JSON.parse(JSON.stringify(graph))).toEqual(graph);
  expect(graphOf(loadScene(saveScene(canvas)))).toEqual(graph);
});

test('link events need neither a designer nor a frame', async () => {
  const [a, b] = [makeNode(), makeNode({ x: 300 })];
  const { canvas } = show(a.node, b.node);
  const heard = [];
  canvas.on('linkadded', ({ to }) => heard.push(to));
  canvas.children.add(new Connector({ from: a.node, to: b.node }));
  await Promise.resolve();
  expect(heard).toEqual([b.node]);
});
