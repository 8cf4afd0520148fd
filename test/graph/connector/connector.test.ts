import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Border, Canvas, Connector, Ellipse, Path, Polygon, Rectangle, StackPanel, ZoomViewer } from 'scenewright';
import { connectorPorts, connectorsOf, followElements, movable, portsOf, registerRouter } from 'scenewright';
import { loadScene, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { observers } from '../../../scene/tracking/observer.js';
import { addExtent } from '../../../scene/drawing/extent.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { operationsOf } from '../../../scene/refresh.js';
import { routeOrthogonally } from '../../../src/graph/routing/orthogonal-router.js';

const box = (x, y, props = {}) => new Rectangle({ x, y, width: 100, height: 60, fill: 'red', ...props });
const near = (x, y) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });

function show(...children) {
  const canvas = new Canvas({ children });
  const viewer = new ZoomViewer({ child: canvas });
  const ui = createTestSurface({});
  ui.on('error', (error) => expect.soft(error).toBeUndefined());
  ui.root = viewer;
  ui.flush();
  return { ui, canvas, viewer };
}

function link(from, to, props = {}, ...others) {
  const connector = new Connector({ from, to, ...props });
  const nodes = [...new Set([from, to])].filter((end) => end.remove && !end.parent);
  return { connector, ...show(connector, ...nodes, ...others) };
}

function crosses(points, { x, y, width, height }, margin = 0) {
  return points.slice(1).some((b, i) => {
    const a = points[i];
    const inX = Math.max(a.x, b.x) > x - margin + 0.01 && Math.min(a.x, b.x) < x + width + margin - 0.01;
    return inX && Math.max(a.y, b.y) > y - margin + 0.01 && Math.min(a.y, b.y) < y + height + margin - 0.01;
  });
}

describe('ends', () => {
  const diamond = [50, 0, 100, 50, 50, 100, 0, 50].flatMap((x, i, all) => (i % 2 ? [] : [{ x, y: all[i + 1] }]));
  const square = { width: 100, height: 100 };
  const circle = 50 + 50 * Math.SQRT1_2;
  test.each([
    ['a box', () => box(0, 0, square), 100],
    ['a rounded box', () => box(0, 0, { ...square, cornerRadius: 20 }), 80 + 20 * Math.SQRT1_2],
    ['a turned box', () => box(0, 0, { ...square, rotation: 45 }), circle],
    ['an ellipse', () => new Ellipse({ ...square, stroke: 'red' }), circle],
    ['a polygon', () => new Polygon({ points: diamond, fill: 'red' }), 75],
    ['a path', () => new Path({ data: 'M0 0H100L0 100Z', fill: 'red' }), 50],
    ['a mirrored path', () => new Path({ data: 'M0 0H100L0 100Z', fill: 'red', scaleX: -1 }), 100],
    ['a border', () => new Border({ ...square, cornerRadius: 50, background: 'red' }), circle],
    ['a group', () => new Canvas({ children: [new Ellipse({ ...square, fill: 'red' })] }), circle],
  ])('lie on the outline of %s', (_, make, expected) => {
    const { connector } = link(make(), { x: 300, y: 300 });
    expect(connector.points).toEqual([near(expected, expected), { x: 300, y: 300 }]);
  });

  test('follow a drag in the frame that shows it', () => {
    const { ui, connector } = link(box(0, 0), box(300, 0, { behaviors: [movable()] }));
    ui.pointerDown(350, 30).pointerMove(400, 30);
    const painted = [];
    ui.on('frame', () => painted.push(connector.points.at(-1)));
    ui.pointerMove(450, 30).advance(100);
    expect(painted).toEqual([near(400, 30)]);
    expect(ui.isIdle).toBe(true);
  });

  test('follow layout, an ancestor, and a change of parent', () => {
    const [first, second] = [box(0, 0), box(0, 0)];
    const stack = new StackPanel({ x: 300, children: [first, second] });
    const other = new Canvas();
    const { ui, connector } = link({ x: 0, y: 0 }, second, { toPort: 'left' }, stack, other);
    const endAfter = (change) => (change(), ui.flush(), connector.points.at(-1));
    expect(endAfter(() => (first.height = 100))).toEqual(near(300, 130));
    expect(endAfter(() => (stack.x = 400))).toEqual(near(400, 130));
    expect(endAfter(() => (stack.rotation = 180))).toEqual(near(500, 30));
    expect(endAfter(() => second.reparent(other))).toEqual(near(500, 30));
    expect(endAfter(() => (other.y = 10))).toEqual(near(500, 40));
  });

  test('stay on their elements when the connector itself is moved or turned', () => {
    const { ui, connector } = link(box(0, 0), box(300, 0));
    connector.set({ x: 40, y: 10, rotation: 30 });
    ui.flush();
    expect(connector.points.map((point) => connector.toSurface(point))).toEqual([near(100, 30), near(300, 30)]);
    expect(ui.advance(50).isIdle).toBe(true);
  });

  test('a connector goes with an end that is removed or hidden, and comes back with it', () => {
    const node = box(300, 0);
    const group = new Canvas({ children: [node] });
    const { ui, canvas, connector } = link(box(0, 0), node, {}, group);
    const hitAfter = (change) => (change(), ui.hitTest({ x: 200, y: 30 }) === connector);
    expect(hitAfter(() => group.remove())).toBe(false);
    expect(connector.points).toEqual([]);
    expect(hitAfter(() => canvas.children.add(group))).toBe(true);
    expect(hitAfter(() => (group.visibility = 'hidden'))).toBe(false);
    expect(hitAfter(() => (group.visibility = 'visible'))).toBe(true);
  });

  test('nothing refers to a removed connector', () => {
    const [a, b, between] = [box(0, 0), box(400, 0), box(200, 0)];
    const { ui, canvas, connector } = link(a, b, { route: 'orthogonal' }, between);
    expect(connectorsOf(a)).toEqual([connector]);
    connector.remove();
    ui.flush();
    expect(connectorsOf(a)).toEqual([]);
    expect([a, b, between, canvas, connector].filter((element) => observers.has(element))).toEqual([]);
  });

  test('connectorsOf works off a surface', () => {
    const node = box(0, 0);
    const connector = new Connector({ to: node });
    new Canvas({ children: [node, connector] });
    expect(connectorsOf(node)).toEqual([connector]);
  });

  test('ports are the four sides, or the ones given', () => {
    const node = box(0, 0);
    const { ui, connector } = link(node, { x: 300, y: 300 }, { fromPort: 'out' });
    expect(portsOf(node).map(({ position }) => position)).toEqual([
      near(50, 0),
      near(100, 30),
      near(50, 60),
      near(0, 30),
    ]);
    node.setValue(connectorPorts, [{ name: 'out', x: 1, y: 0.25 }]);
    ui.flush();
    expect(connector.points[0]).toEqual(near(100, 15));
  });
});

describe('orthogonal routes', () => {
  test('go around a node that is put in the way, and straighten when it goes', () => {
    const between = box(200, 300);
    const { ui, connector } = link(box(0, 0), box(400, 0), { route: 'orthogonal' }, between);
    expect(connector.points).toEqual([near(100, 30), near(400, 30)]);
    between.y = 10;
    ui.flush();
    expect(crosses(connector.points, between.bounds, 20)).toBe(false);
    expect(connector.points).toHaveLength(4);
    between.remove();
    ui.flush();
    expect(connector.points).toHaveLength(2);
  });

  test('bend midway between two ports', () => {
    const { connector } = link(box(0, 0), box(300, 200), { route: 'orthogonal', fromPort: 'right', toPort: 'left' });
    expect(connector.points).toEqual([near(100, 30), near(200, 30), near(200, 230), near(300, 230)]);
  });

  test('pass through their waypoints', () => {
    const { connector } = link(box(0, 0), box(400, 0), { route: 'orthogonal', waypoints: [{ x: 250, y: 200 }] });
    expect(crosses(connector.points, { x: 249, y: 199, width: 2, height: 2 })).toBe(true);
  });

  test('still join an end that is surrounded by obstacles', () => {
    const obstacles = [box(380, -70, { width: 140 }), box(380, 70, { width: 140 })];
    obstacles.push(box(290, -70, { height: 200 }), box(510, -70, { height: 200 }));
    const { connector } = link(box(0, 0), box(400, 0), { route: 'orthogonal' }, ...obstacles);
    expect(connector.points).toEqual([near(100, 30), near(400, 30)]);
  });

  test('are axis-aligned, and cross no node, however the nodes are moved', () => {
    const cells = fc.uniqueArray(fc.nat(35), { minLength: 12, maxLength: 12 });
    const port = fc.constantFrom(null, 'top', 'right', 'bottom', 'left');
    const placeOf = (cell) => ({
      x: (cell % 6) * 170 + ((cell * 7) % 20),
      y: Math.floor(cell / 6) * 130 + (cell % 19),
    });
    const holds = fc.property(cells, cells, port, port, (before, after, fromPort, toPort) => {
      const nodes = before.map((cell) => box(0, 0, placeOf(cell)));
      const { ui, connector } = link(nodes[0], nodes[1], { route: 'orthogonal', fromPort, toPort }, ...nodes.slice(2));
      const free = after.filter((cell) => !before.slice(0, 2).includes(cell));
      nodes.slice(2).forEach((node, i) => node.set(placeOf(free[i])));
      ui.flush();
      const { points } = connector;
      const slopes = points.slice(1).map((b, i) => Math.min(Math.abs(b.x - points[i].x), Math.abs(b.y - points[i].y)));
      expect(Math.max(...slopes)).toBeLessThan(1e-5);
      expect(nodes.filter((node) => crosses(points, node.bounds))).toEqual([]);
    });
    fc.assert(holds, { seed: 6, numRuns: 60 });
  });
});

test.each(['straight', 'curved', 'orthogonal'])(
  'a %s loop and a link between overlapping nodes stay outside',
  (route) => {
    const [a, b] = [box(100, 100), box(140, 120)];
    for (const to of [a, b]) {
      const { connector, canvas } = link(a, to, { route });
      expect(connector.points.length).toBeGreaterThan(3);
      expect([a, to].some((node) => crosses(connector.points, node.bounds))).toBe(false);
      canvas.children.clear();
    }
  },
);

test('moving one node of many reroutes only its connectors, and panning and zooming none', () => {
  const route = vi.fn(routeOrthogonally);
  const nodes = Array.from({ length: 400 }, (_, i) => box((i % 20) * 200, Math.floor(i / 20) * 150));
  const connectors = nodes.slice(20).map((to, i) => new Connector({ from: nodes[i], to, route }));
  const { ui, viewer } = show(...nodes, ...connectors);
  expect(route).toHaveBeenCalledTimes(380);
  route.mockClear();
  viewer.set({ zoom: 0.5, panX: 40 });
  ui.flush();
  expect(route).not.toHaveBeenCalled();
  nodes[45].x += 30;
  ui.flush();
  expect(route).toHaveBeenCalledTimes(2);
});

test('a click near the line or on the text hits it, and a marquee in the empty corner does not', () => {
  const { ui, connector } = link({ x: 0, y: 0 }, { x: 400, y: 400 }, { text: 'depends on' });
  expect(ui.hitTest({ x: 106, y: 100 })).toBe(connector);
  expect(ui.hitTest({ x: 225, y: 200 })).toBe(connector);
  expect(ui.hitTest({ x: 120, y: 100 })).not.toBe(connector);
  expect(ui.hitTestRect({ x: 300, y: 0, width: 90, height: 90 })).not.toContain(connector);
});

test.each(['arrow', 'triangle', 'hollowTriangle', 'diamond', 'hollowDiamond', 'circle', 'hollowCircle', 'bar'])(
  'the %s head of a thick line reaches the outline and goes no further',
  (head) => {
    const { connector } = link(box(0, 0), box(300, 0), { fromArrow: head, toArrow: head, strokeWidth: 8 });
    const painted = new Bounds();
    for (const op of operationsOf(connector._drawing)) addExtent(op, painted);
    expect([painted.minX, painted.maxX]).toEqual([expect.closeTo(100), expect.closeTo(300)]);
  },
);

test('any two ends give a route, however small, near or alike they are', () => {
  const spot = fc
    .record({ x: fc.integer({ min: 0, max: 6 }), y: fc.integer({ min: 0, max: 6 }) })
    .map(({ x, y }) => ({ x: x * 25, y: y * 15 }));
  const look = fc.record({
    width: fc.constantFrom(0, 100),
    rotation: fc.constantFrom(0, 30, 90),
    scaleY: fc.constantFrom(1, -1, 0),
  });
  const end = fc.tuple(spot, fc.option(look));
  const port = fc.constantFrom(null, 'top', 'left');
  const route = fc.constantFrom('straight', 'curved', 'orthogonal');
  const props = fc.record({
    route,
    fromPort: port,
    toPort: port,
    waypoints: fc.array(spot, { maxLength: 2 }),
    clearance: fc.constantFrom(0, 20),
    text: fc.constantFrom('', 'a'),
  });
  const make = ([at, node]) => (node ? box(at.x, at.y, node) : at);
  const holds = fc.property(end, fc.option(end), props, (first, second, options) => {
    const from = make(first);
    const { ui, connector } = link(from, second ? make(second) : from, options);
    expect(connector.points.length).toBeGreaterThan(1);
    expect(Object.values(connector.localBounds).every(Number.isFinite)).toBe(true);
    expect(ui.advance(50).isIdle).toBe(true);
  });
  fc.assert(holds, { seed: 6, numRuns: 300 });
});

test('a router can be named, and a bad answer is reported', () => {
  expect(() => new Connector({ route: 'dip' })).toThrow(/route must be 'straight'.*registerRouter.*'dip'/);
  const forget = registerRouter('dip', ({ from, to }) => [from.exit({ x: 0, y: 1 }), { x: 200, y: 200 }, to.point]);
  const { connector } = link(box(0, 0), { x: 300, y: 0 }, { route: 'dip' });
  forget();
  expect(connector.points).toEqual([near(50, 60), near(200, 200), near(300, 0)]);

  const broken = new Connector({ from: { x: 0, y: 0 }, to: { x: 9, y: 9 }, route: () => [{ x: NaN, y: 0 }] });
  const ui = createTestSurface({});
  const errors = [];
  ui.on('error', (error) => errors.push(error.message));
  ui.root = broken;
  ui.flush();
  expect(errors).toEqual([expect.stringMatching(/router's answer must be two or more/)]);
});

test('followElements keeps a badge by an element, in the same frame, until it is stopped', () => {
  const [node, badge] = [box(0, 0), box(0, 0)];
  const stop = followElements(badge, [node], () => (badge.x = node.bounds.x + 100));
  const { ui } = show(badge, node);
  node.x = 50;
  ui.flush();
  expect(badge.bounds.x).toBe(150);
  stop();
  node.x = 0;
  ui.flush();
  expect(badge.bounds.x).toBe(150);
});

test('a saved connector comes back with its ends, ports and route', () => {
  const [from, to] = [box(0, 0), box(300, 200)];
  from.setValue(connectorPorts, [{ name: 'out', x: 0.25, y: 1 }]);
  const { canvas, connector } = link(from, to, {
    fromPort: 'out',
    route: 'orthogonal',
    waypoints: [{ x: 90, y: 150 }],
  });
  const copy = loadScene(saveScene(canvas));
  show(copy);
  expect(copy.children.at(0).points).toEqual(connector.points);
  expect(connector.points[0]).toEqual(near(25, 60));
});

test('the clone of a diagram joins its own boxes, and keeps an end that lies outside it', () => {
  const [from, to, outside] = [box(0, 0), box(300, 0), box(0, 500)];
  const links = [new Connector({ from, to }), new Connector({ from, to: outside })];
  const diagram = new Canvas({ children: [...links, from, to] });
  const copy = diagram.clone().set({ y: 200 });
  show(diagram, copy, outside);

  const [inner, outer, fromCopy] = copy.children;
  expect((inner as Connector).points).toEqual(links[0].points);
  expect(connectorsOf(from)).toHaveLength(2);
  expect((outer as Connector).from).toBe(fromCopy);
  expect((outer as Connector).to).toBe(outside);
  expect(links[0].clone().from).toBe(from);
});

test("a rectangle finds a connector by its paint, and asks only a subclass's own hit test about points", () => {
  const [from, to] = [
    { x: 10, y: 10 },
    { x: 200, y: 100 },
  ];
  const plain = new Connector({ from, to });
  const ghost = new (class extends Connector {
    protected override hitTestOverride() {
      return false;
    }
  })({ from, to });
  const ui = createTestSurface({ root: new Canvas({ children: [plain, ghost] }) });
  ui.flush();
  let reads = 0;
  Object.defineProperty(plain, 'points', { get: () => (reads++, [from, to]) });
  expect(ui.hitTestRect({ x: 0, y: 0, width: 300, height: 200 })).toEqual([plain]);
  expect(reads).toBe(0);
});
