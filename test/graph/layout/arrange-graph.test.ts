import { describe, expect, test, vi } from 'vitest';
import { Canvas, Connector, Frame, Group, StackPanel, connectorPorts, locked, type UIElement } from 'scenewright';
import { arrangeGraph, serveGraphLayout, type GraphLayoutAlgorithm } from 'scenewright/graph-layout';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { TextLayout } from '../../../src/elements/text/text-layout.js';
import { pointAlong } from '../../../src/graph/connector/segments.js';
import { at, box, edit, rectOf, spot } from '../../designer/editor.js';

const ALGORITHMS = ['layered', 'tree', 'force'] as const;
const DIRECTIONS = ['right', 'down', 'left', 'up'] as const;

const link = (from, to, props = {}) => new Connector({ from, to, ...props });
const boxes = (count) => Array.from({ length: count }, () => box(0, 0));
const chain = (nodes) => nodes.slice(1).map((node, i) => link(nodes[i], node));
const seen = (element: UIElement) => Bounds.of(element.localBounds).transform(element.transformTo(rootOf(element)));
const rootOf = (element: UIElement) => [...element.ancestors()].at(-1)!;
const overlap = (a: Bounds, b: Bounds) => new Bounds().copy(a).inflate(-0.01).overlaps(b);
const pairsOf = (all: UIElement[]) =>
  all.flatMap((a, i) => all.slice(0, i).flatMap((b) => (a.contains(b) || b.contains(a) ? [] : [[a, b]])));
const isAcross = ([p, q]: UIElement[], a, b) => (p.contains(a) && q.contains(b)) || (p.contains(b) && q.contains(a));
const stack: GraphLayoutAlgorithm = ({ nodes }) => ({
  positions: Object.fromEntries(nodes.map(({ id }) => [id, at(0, 0)])),
});

/** Where a label would be if nothing moved it aside. */
function labelOf({ points, textPosition, text }: Connector): Bounds {
  const { x, y } = pointAlong(points, textPosition);
  const { width, height } = new TextLayout(text, {});
  return new Bounds().set(x, y, x, y).inflate(width / 2, height / 2);
}

function seeded(seed: number) {
  return (limit: number) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
}

/** Nodes of many sizes in nested frames and lanes, some turned or locked, and edges from any to any. */
function randomGraph(seed: number) {
  const random = seeded(seed * 7919);
  const canvas = new Canvas();
  const panels: UIElement[] = [canvas];
  const place = () => ({ x: 60 + random(300), y: 60 + random(300) });
  for (let i = random(4); i > 0; i--) {
    const frame = new Frame({ title: 'A frame', ...place(), isCollapsed: random(6) === 0 });
    panels[random(panels.length)].children.add(frame);
    panels.push(frame);
  }
  if (random(3) === 0) {
    const isRows = random(2) === 0;
    const lanes = [0, 1, 2].map(() => new Frame({ title: 'Lane', titleSide: isRows ? 'left' : 'top' }));
    const orientation = isRows ? 'vertical' : 'horizontal';
    panels[random(panels.length)].children.add(
      new StackPanel({ ...place(), orientation, spacing: 4, children: lanes }),
    );
    panels.push(...lanes);
  }
  const nodes = Array.from({ length: 1 + random(25) }, () => {
    const node = box(0, 0, 10 + random(150), 10 + random(90), { ...place(), rotation: random(8) === 0 ? 30 : 0 });
    panels[random(2) === 0 ? 0 : random(panels.length)].children.add(node);
    return node;
  });
  const route = random(3) === 0 ? 'orthogonal' : 'straight';
  const ends = [...nodes, ...nodes, ...panels.slice(1)];
  for (let i = random(nodes.length * 2); i > 0; i--) {
    const [fromPort, text] = [[null, 'right', 'bottom'][random(3)], random(4) === 0 ? 'A label' : ''];
    canvas.children.add(link(ends[random(ends.length)], ends[random(ends.length)], { fromPort, text, route }));
  }
  const { ui, designer } = edit([canvas]);
  const shown = nodes.filter(({ isVisible }) => isVisible);
  const held: UIElement[] = [];
  for (const node of shown) {
    if (seed % 2 === 0 || random(6) > 0 || held.some((other) => overlap(seen(node), seen(other)))) continue;
    held.push(node.setValue(locked, true));
  }
  return { canvas, ui, designer, shown, held, frames: panels.slice(1).filter(({ isVisible }) => isVisible) };
}

describe.each([...ALGORITHMS, 'custom'] as const)('with the %s algorithm', (name) => {
  const algorithm = name === 'custom' ? stack : name;

  test('no nodes overlap, frames hold their members, and locked nodes stay', async () => {
    for (let seed = 1; seed <= 40; seed++) {
      const { canvas, ui, shown, held, frames } = randomGraph(seed);
      const before = held.map((node) => seen(node).toRect());
      const pinned = [...canvas.descendants()].filter((one) => held.some((node) => one.contains(node)));
      const stuck = pairsOf(pinned).filter(([a, b]) => overlap(seen(a), seen(b)));
      await arrangeGraph(canvas, { algorithm, direction: DIRECTIONS[(seed >> 1) % 4] });
      ui.flush();

      // Two things that locks hold in place cannot be parted if they overlap from the start.
      const isStuck = (a, b) => a instanceof Frame && stuck.some((pair) => isAcross(pair, a, b));
      const clashes = pairsOf([...shown, ...frames]).filter(
        ([a, b]) => overlap(seen(a), seen(b)) && !isStuck(a, b) && !isStuck(b, a),
      );
      const escaped = [...shown, ...frames].filter(
        (one) =>
          one.parent instanceof Frame &&
          !Bounds.of(one.parent.contentBounds).inflate(20).contains(Bounds.of(one.bounds)),
      );
      const moved = held.filter(
        (node, i) => Math.hypot(seen(node).minX - before[i].x, seen(node).minY - before[i].y) > 1e-3,
      );
      expect({ seed, clashes: clashes.length, escaped: escaped.length, moved: moved.length }).toEqual({
        seed,
        clashes: 0,
        escaped: 0,
        moved: 0,
      });
      ui.destroy();
    }
  });

  test.each([
    ['a frame', (frame) => frame],
    ['a frame in a frame', (frame) => new Frame({ children: [frame.set({ x: 20, y: 60 })] })],
    ['a lane', (frame) => new StackPanel({ children: [frame, new Frame()] })],
  ])('%s that a locked member holds does not grow over what is locked beside it', async (_, wrap) => {
    for (const places of [[at(500, 60)], [at(60, 700)], [at(500, 60), at(60, 700), at(470, 640)]]) {
      const nodes = Array.from({ length: 9 }, (_, i) => box(20 + (i % 3) * 110, 60 + Math.floor(i / 3) * 70));
      const others = places.map(({ x, y }) => box(x, y));
      const held = [nodes[0], ...others].map((node) => node.setValue(locked, true));
      const top = wrap(new Frame({ children: nodes }));
      const { canvas, ui } = edit([top, ...others, ...chain(nodes)]);
      const before = held.map(seen);
      await arrangeGraph(canvas, { algorithm, direction: places[0].x > 100 ? 'right' : 'down' });
      ui.flush();
      expect(pairsOf([top, ...nodes, ...others]).filter(([a, b]) => overlap(seen(a), seen(b))).length).toBe(0);
      expect(held.map(seen)).toEqual(before);
    }
  });

  test('it is one step of undo', async () => {
    const { canvas, designer } = randomGraph(12);
    const file = designer.save();
    await arrangeGraph(canvas, { algorithm });
    expect(designer.save()).not.toBe(file);
    designer.history.undo();
    expect([designer.save(), designer.history.canUndo]).toEqual([file, false]);
  });
});

describe.each(['layered', 'tree'] as const)('the %s layout', (algorithm) => {
  test.each([
    ['right', [0, 160, 320], [0, 0, 0]],
    ['left', [320, 160, 0], [0, 0, 0]],
    ['down', [0, 0, 0], [0, 120, 240]],
    ['up', [0, 0, 0], [240, 120, 0]],
  ] as const)('runs a cycle %s from its first node, off any surface', async (direction, xs, ys) => {
    const nodes = boxes(3);
    const back = link(nodes[2], nodes[0]);
    await arrangeGraph(new Canvas({ children: [...nodes, ...chain(nodes), back] }), { algorithm, direction });
    const axis = direction === 'right' || direction === 'left' ? 'x' : 'y';
    expect(nodes.map((node) => node[axis])).toEqual(axis === 'x' ? xs : ys);
  });

  test('orders targets as their ports are ordered', async () => {
    const [source, low, high] = boxes(3);
    source.setValue(connectorPorts, [
      { name: 'high', x: 1, y: 0.2 },
      { name: 'low', x: 1, y: 0.8 },
    ]);
    const links = [link(source, low, { fromPort: 'low' }), link(source, high, { fromPort: 'high' })];
    await arrangeGraph(edit([source, low, high, ...links]).canvas, { algorithm });
    expect(high.y).toBeLessThan(low.y);
  });

  test.each(['right', 'down'] as const)('going %s, leaves room for labels', async (direction) => {
    const [source, ...targets] = boxes(4);
    const links = targets.map((target) => link(source, target, { text: 'a long label on an edge' }));
    const { canvas, ui } = edit([source, ...targets, ...links]);
    await arrangeGraph(canvas, { algorithm, direction });
    ui.flush();
    const all = [...[source, ...targets].map(seen), ...links.map(labelOf)];
    expect(all.filter((a, i) => all.some((b, j) => j < i && overlap(a, b)))).toEqual([]);
  });
});

describe('the layered layout', () => {
  test('makes a wire between two ports level', async () => {
    const [from, to] = boxes(2);
    from.setValue(connectorPorts, [{ name: 'out', x: 1, y: 0.25 }]);
    to.setValue(connectorPorts, [{ name: 'in', x: 0, y: 0.75 }]);
    await arrangeGraph(edit([from, to, link(from, to, { fromPort: 'out', toPort: 'in' })]).canvas);
    expect(from.y + 15).toBe(to.y + 45);
  });

  test('leads a long edge past the nodes between, and a second run changes nothing', async () => {
    const nodes = boxes(4);
    const long = link(nodes[0], nodes[3]);
    const { canvas, ui, designer } = edit([...nodes, ...chain(nodes), long]);
    await arrangeGraph(canvas);
    ui.flush();
    expect(long.waypoints).toHaveLength(2);
    for (const node of nodes.slice(1, 3)) expect(Math.abs(long.waypoints[0].y - node.y - 30)).toBeGreaterThan(40);
    const file = designer.save();
    await arrangeGraph(canvas);
    expect(designer.save()).toBe(file);
  });

  test.each(DIRECTIONS)('going %s, leads edges into and out of a frame past its other members', async (direction) => {
    const [source, first, second, sink] = boxes(4);
    const long = [link(source, second, { text: 'in' }), link(first, sink, { text: 'out' })];
    const frame = new Frame({ children: [first, second] });
    const { canvas, ui } = edit([source, frame, sink, ...chain([source, first, second, sink]), ...long]);
    await arrangeGraph(canvas, { direction });
    ui.flush();
    const crosses = ({ points }: Connector, node) =>
      Array.from({ length: 100 }, (_, i) => pointAlong(points, i / 100)).some(({ x, y }) =>
        seen(node).overlaps(new Bounds().set(x, y, x, y)),
      );
    expect([crosses(long[0], first), crosses(long[1], second)]).toEqual([false, false]);
    expect(long.map((one) => overlap(labelOf(one), seen(frame)))).toEqual([false, false]);
  });

  test('undoes crossings', async () => {
    const [a, b, c, d, e, f] = boxes(6);
    const pairs = [
      [b, e],
      [b, f],
      [a, d],
      [c, f],
      [a, e],
    ];
    await arrangeGraph(edit([b, a, c, d, e, f, ...pairs.map(([from, to]) => link(from, to))]).canvas);
    expect(pairs.filter(([p, q]) => pairs.some(([r, s]) => (p.y - r.y) * (q.y - s.y) < 0)).length).toBe(0);
  });

  test('flows along swimlanes, and keeps each node in its own', async () => {
    const nodes = boxes(3);
    const lanes = [[nodes[0], nodes[2]], [nodes[1]]].map((children) => new Frame({ titleSide: 'left', children }));
    const { canvas, ui } = edit([new StackPanel({ children: lanes }), ...chain(nodes)]);
    await arrangeGraph(canvas, { direction: 'down' });
    ui.flush();
    expect(nodes.map(({ x }) => x - nodes[0].x)).toEqual([0, 160, 320]);
    expect(lanes[0].actualWidth).toBe(lanes[1].actualWidth);
  });

  test('takes an orthogonal edge straight across to the next lane, with room for its label', async () => {
    const [a, b, c] = boxes(3);
    const lanes = [[a], [b, c]].map((children) => new Frame({ children }));
    const route = 'orthogonal';
    const links = [link(a, b, { route, text: 'hand over' }), link(b, c, { route })];
    const { canvas, ui } = edit([new StackPanel({ orientation: 'horizontal', children: lanes }), ...links]);
    await arrangeGraph(canvas);
    ui.flush();
    expect(links.map(({ points }) => points.length)).toEqual([2, 2]);
    expect(a.y).toBe(b.y);
    expect([a, b].some((node) => overlap(labelOf(links[0]), seen(node)))).toBe(false);
  });

  test('keeps separate components apart, and moves a group as one node', async () => {
    const [a, b, c, d, e] = [...boxes(4), box(0, 80)];
    const group = new Group({ children: [d, e] });
    await arrangeGraph(edit([a, b, c, group, link(a, b), link(c, e)]).canvas);
    expect([d.y, e.y, seen(e).minY]).toEqual([0, 80, c.y]);
    expect(overlap(seen(a).union(seen(b)), seen(c).union(seen(d)))).toBe(false);
  });

  test('arranges the inside of one frame, and from right to left too', async () => {
    const nodes = boxes(2);
    const frame = new Frame({ x: 40, y: 40, flowDirection: 'rtl', children: nodes });
    const { ui } = edit([frame, ...chain(nodes)]);
    await arrangeGraph(frame);
    ui.flush();
    expect([frame.actualWidth, ...nodes.map(({ bounds }) => bounds.x)]).toEqual([300, 20, 180]);
  });
});

test('the force layout puts joined nodes nearer than others, the same way each time', async () => {
  const [first, second] = [boxes(12), boxes(12)];
  for (const nodes of [first, second]) {
    await arrangeGraph(new Canvas({ children: [...nodes, ...chain(nodes)] }), { algorithm: 'force' });
  }
  const apart = (i, j) => Math.hypot(first[i].x - first[j].x, first[i].y - first[j].y);
  expect(apart(0, 1) * 3).toBeLessThan(apart(0, 11));
  expect(first.map(rectOf)).toEqual(second.map(rectOf));
});

describe('while it runs', () => {
  function scene() {
    const nodes = boxes(30);
    return { nodes, ...edit([...nodes, ...chain(nodes)]) };
  }

  test('it reports rising progress, and an abort changes nothing', async () => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 5));
    const { canvas, history } = scene();
    const controller = new AbortController();
    const fractions: number[] = [];
    const onProgress = (fraction) => fractions.push(fraction) === 5 && controller.abort(new Error('Stop'));
    const run = arrangeGraph(canvas, { algorithm: 'force', signal: controller.signal, onProgress });
    await expect(run.finally(() => clock.mockRestore())).rejects.toThrow('Stop');
    expect([fractions.length, history.canUndo]).toEqual([5, false]);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  });

  test('a node may be removed', async () => {
    const { canvas, nodes } = scene();
    await arrangeGraph(canvas, { onProgress: () => nodes[3].remove() });
    expect([nodes[3].x, nodes[4].x]).toEqual([0, 640]);
  });

  test('an animation shows the way, while the document has the end', async () => {
    const { canvas, nodes, ui, history, designer } = scene();
    const run = arrangeGraph(canvas, { animate: 1000, history });
    await vi.waitFor(() => expect(history.undoLabel).toBe('Arrange'));
    const file = designer.save();
    ui.advance(500);
    expect(nodes[1].x).toBeGreaterThan(20);
    expect(nodes[1].x).toBeLessThan(140);
    ui.advance(600);
    await run;
    expect([nodes[1].x, designer.save()]).toEqual([160, file]);
  });

  test('an undo ends the animation', async () => {
    const { canvas, nodes, ui, history } = scene();
    const run = arrangeGraph(canvas, { animate: true });
    await vi.waitFor(() => expect(history.canUndo).toBe(true));
    ui.advance(200);
    history.undo();
    await run;
    expect([nodes[1].x, history.canUndo]).toEqual([0, false]);
  });

  test('a worker gives the same layout, and is ended', async () => {
    const { port1, port2 } = new MessageChannel();
    serveGraphLayout(port2);
    const worker = Object.assign(port1, { terminate: vi.fn(() => port1.close()) });
    const [here, there] = [randomGraph(12), randomGraph(12)];
    await arrangeGraph(here.canvas);
    await arrangeGraph(there.canvas, { worker: () => worker });
    expect(there.shown.map(rectOf)).toEqual(here.shown.map(rectOf));
    expect(worker.terminate).toHaveBeenCalledOnce();
  });

  test('a worker that does not load is reported', async () => {
    const target = new EventTarget();
    const worker = Object.assign(target, {
      postMessage: () => target.dispatchEvent(new Event('error')),
      terminate() {},
    });
    await expect(arrangeGraph(scene().canvas, { worker: () => worker })).rejects.toThrow('did not load');
  });
});

test.each([
  [{ algorithm: 'dagre' }, /algorithm must be 'layered'/],
  [{ directon: 'down' }, /directon/],
  [{ algorithm: () => ({ positions: {} }) }, /positions\[/],
  [{ algorithm: stack, worker: () => null }, /cannot be sent to a worker/],
])('bad options are refused, and nothing changes: %j', async (options, message) => {
  const { canvas, history } = edit(boxes(2));
  await expect(arrangeGraph(canvas, options as never)).rejects.toThrow(message);
  expect(history.canUndo).toBe(false);
});

describe("a long edge's bends", () => {
  async function arranged() {
    const nodes = boxes(4);
    const long = link(nodes[0], nodes[3]);
    const editor = edit([...nodes, ...chain(nodes), long]);
    await arrangeGraph(editor.canvas);
    editor.ui.flush();
    expect(long.waypoints).not.toEqual([]);
    return { ...editor, nodes, long, bends: long.waypoints };
  }

  test('go when one end is dragged, and come back with Escape or undo', async () => {
    const { ui, history, nodes, long, bends } = await arranged();
    const { x, y } = spot(nodes[3], 0.5, 0.5);
    ui.pointerDown(x, y).pointerMove(x, y + 200);
    expect(long.waypoints).toEqual([]);
    ui.press('Escape').pointerUp(x, y + 200);
    expect(long.waypoints).toEqual(bends);

    ui.pointerDown(x, y)
      .pointerMove(x, y + 200)
      .pointerUp(x, y + 200);
    expect(long.waypoints).toEqual([]);
    history.undo();
    expect(long.waypoints).toEqual(bends);
  });

  test('move along when both ends do', async () => {
    const { ui, select, nodes, long, bends } = await arranged();
    select(...nodes);
    const before = nodes[0].y;
    ui.press('ArrowDown');
    expect(nodes[0].y).toBeGreaterThan(before);
    expect(long.waypoints).toEqual(bends.map(({ x, y }) => at(x, y + nodes[0].y - before)));
  });
});
