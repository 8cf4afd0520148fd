import { describe, expect, test, vi } from 'vitest';
import { Connector, Frame, StackPanel, connectTool, graphOf } from 'scenewright';
import { IndicatorPainter } from '../../src/designer/indicators/indicator-painter.js';
import { at, box, expectNear, expectSame, spot } from './editor.js';
import { Sum, dot, editNodes, pin, wire } from './nodes.js';

const NOTHING = at(350, 500);

/** Three nodes, the first wired to the second. */
function wired(props?) {
  const editor = editNodes(props);
  editor.canvas.children.add(wire(editor.nodes[0], editor.nodes[1]));
  editor.history.clear();
  editor.events();
  return editor;
}

describe('with the pointer', () => {
  test('a drag from a port makes a wire in one step, in either direction, even over the handles', () => {
    const { ui, nodes, wires, events, history, select } = editNodes();
    const [p, q, r] = nodes;
    select(p);
    ui.drag(dot(p, 'sum'), dot(q, 'a')).drag(dot(r, 'a'), dot(p, 'sum'));
    expect(wires()).toEqual(['p.sum>q.a', 'p.sum>r.a']);
    expect([events(), p.width]).toEqual([['+p.sum>q.a', '+p.sum>r.a'], 180]);
    history.undo();
    expect([wires(), events()]).toEqual([['p.sum>q.a'], ['-p.sum>r.a']]);
  });

  test.each([
    ['direction', 'sum', {}],
    ['type', 'word', {}],
    ['canConnect', 'a', { canConnect: ({ to }) => to.id !== 'q' }],
  ])('%s refuses a wire', (_, name, props) => {
    const { ui, nodes, wires, history, designer } = editNodes(props);
    const onDrop = vi.fn();
    designer.on('linkdropped', onDrop);
    ui.drag(dot(nodes[0], 'sum'), dot(nodes[1], name));
    expect([wires(), history.canUndo, onDrop.mock.calls]).toEqual([[], false, []]);
  });

  test('a full output takes no more', () => {
    const { ui, nodes, wires, canvas } = wired();
    const extra = new Sum({ x: 400, y: 300 });
    canvas.children.add(extra, wire(nodes[0], nodes[2]));
    ui.drag(dot(nodes[0], 'sum'), dot(extra, 'a')).drag(dot(extra, 'a'), dot(nodes[0], 'sum'));
    expect(wires()).toHaveLength(2);
  });

  test('the ports that would accept light up', () => {
    const { ui, nodes } = editNodes({ canConnect: ({ from, to }) => from !== to });
    const from = dot(nodes[0], 'sum');
    ui.pointerDown(from.x, from.y).pointerMove(300, 400).flush();
    const ring = vi.spyOn(IndicatorPainter.prototype, 'ring');
    ui.pointerMove(310, 400).flush();
    const lit = new Set(ring.mock.calls.map(([{ x, y }]) => `${x + 5} ${y + 5}`));
    ring.mockRestore();
    expect([...lit]).toEqual([dot(nodes[1], 'a'), dot(nodes[2], 'a')].map(({ x, y }) => `${x} ${y}`));
  });

  test('a drop on a node’s body takes the nearest port that accepts', () => {
    const { ui, nodes, wires } = editNodes();
    ui.drag(dot(nodes[0], 'sum'), spot(nodes[1].field, 0.5, 0.5));
    expect(wires()).toEqual(['p.sum>q.a']);
  });

  test('a full input swaps its wire in one step', () => {
    const { ui, nodes, wires, events, history } = wired();
    ui.drag(dot(nodes[2], 'sum'), dot(nodes[1], 'a'));
    expect([wires(), events()]).toEqual([['r.sum>q.a'], ['-p.sum>q.a', '+r.sum>q.a']]);
    history.undo();
    expect([wires(), history.canUndo]).toEqual([['p.sum>q.a'], false]);
  });

  test('a wire that is dragged off an input is reconnected, or on nothing removed', () => {
    const { ui, nodes, wires, events, history } = wired();
    ui.drag(dot(nodes[1], 'a'), dot(nodes[2], 'a'));
    expect(events()).toEqual(['-p.sum>q.a', '+p.sum>r.a']);
    ui.drag(dot(nodes[2], 'a'), NOTHING);
    expect([wires(), events()]).toEqual([[], ['-p.sum>r.a']]);
    history.undo();
    expect(wires()).toEqual(['p.sum>r.a']);
  });

  test('until the release the app hears nothing, and Escape leaves no trace', () => {
    const { ui, nodes, wires, events, history, canvas } = wired();
    const [from, to] = [dot(nodes[1], 'a'), dot(nodes[2], 'a')];
    ui.pointerDown(from.x, from.y).pointerMove(300, 400).flush();
    ui.pointerMove(to.x, to.y);
    expect([events(), graphOf(canvas).edges[0].to]).toEqual([[], 'q']);
    ui.press('Escape').pointerUp();
    expect([wires(), events(), history.canUndo]).toEqual([['p.sum>q.a'], [], false]);
  });

  test('a wire dropped on nothing lets the app add a node there, in one step', () => {
    const { ui, nodes, wires, designer, history, canvas } = editNodes();
    let drop;
    designer.on('linkdropped', (event) => (drop = event));
    ui.drag(dot(nodes[0], 'sum'), NOTHING);
    expect([drop.node.id, drop.port.type, drop.point, history.canUndo]).toEqual(['p', 'number', NOTHING, false]);
    const added = new Sum({ id: 's' });
    expect([drop.accepts(added), drop.accepts(box(0, 0)), drop.connect(added, 'word')]).toEqual([true, false, null]);
    expect(() => drop.connect(added, 'aa')).toThrow(/port must be one of 'a'/);
    drop.connect(added);
    expect(wires()).toEqual(['p.sum>s.a']);
    expectNear(dot(added, 'a'), NOTHING);
    history.undo();
    expectSame(canvas.children, nodes);
  });

  test('nodes in a group, and plain panels, are wired like any others', () => {
    const { ui, nodes, wires, select, canvas } = editNodes();
    const children = [pin({ name: 'in', direction: 'in' })];
    const panel = new StackPanel({ id: 's', x: 400, y: 300, width: 100, background: 'white', children });
    canvas.children.add(panel);
    select(nodes[0], nodes[2]);
    ui.press('Mod+G').drag(dot(nodes[0], 'sum'), dot(panel, 'in'));
    expect(wires()).toEqual(['p.sum>s.in']);
  });

  test('in a frame, a finger wires the members, and a drop on the frame adds a member', () => {
    const { ui, nodes, wires, canvas, designer } = editNodes();
    const frame = new Frame({ id: 'f', title: 'All', width: 700, height: 580 });
    canvas.children.add(frame);
    for (const node of nodes) node.reparent(frame);
    designer.on('linkdropped', ({ accepts, connect }) => connect([box(0, 0), new Sum({ id: 's' })].find(accepts)!));
    ui.drag(dot(nodes[0], 'sum'), dot(nodes[1], 'a'), { pointerType: 'touch' }).drag(
      dot(nodes[2], 'sum'),
      at(400, 350),
    );
    expect(wires()).toEqual(['p.sum>q.a', 'r.sum>s.a']);
    expect(graphOf(canvas).nodes.map(({ id, parent }) => `${parent}/${id}`)).toEqual([
      'null/f',
      'f/p',
      'f/q',
      'f/r',
      'f/s',
    ]);
  });

  test('the connect tool keeps the same rules, and makes the select tool’s wires', () => {
    const { ui, nodes, wires, designer, canvas } = editNodes();
    designer.tools = [...designer.tools, connectTool({ create: () => new Connector({ text: 'mine' }) })];
    ui.press('C').drag(dot(nodes[0], 'sum'), dot(nodes[1], 'word')).drag(dot(nodes[0], 'sum'), dot(nodes[1], 'a'));
    ui.drag(dot(nodes[1], 'sum'), dot(nodes[2], 'a'));
    expect([wires(), canvas.children.at(-1)['text']]).toEqual([['p.sum>q.a', 'q.sum>r.a'], 'mine']);
  });
});

describe('with the keyboard', () => {
  const canConnect = ({ from, to }) => from !== to;

  test('Enter pulls a wire, Tab goes through the ports that accept, and a full input swaps', () => {
    const { nodes, select, keys, wires, history, events } = wired({ canConnect });
    select(nodes[2]);
    keys('Enter Tab Tab Enter Tab Tab Enter');
    expect([wires(), events()]).toEqual([['r.sum>q.a'], ['-p.sum>q.a', '+r.sum>q.a']]);
    keys('Mod+Z');
    expect([wires(), history.canUndo]).toEqual([['p.sum>q.a'], false]);
  });

  test('a wire is picked up from an input, and put back, moved or removed', () => {
    const { nodes, select, keys, wires, history } = wired({ canConnect });
    select(nodes[1]);
    keys('Enter Enter Tab Escape');
    expect([wires(), history.canUndo]).toEqual([['p.sum>q.a'], false]);
    keys('Enter Tab Enter');
    expect(wires()).toEqual(['p.sum>r.a']);
    for (const removal of ['Delete', 'Enter Delete', 'Enter Shift+Tab Enter']) {
      keys('Mod+Z');
      expect(wires()).toEqual(['p.sum>q.a']);
      keys(removal);
      expect([wires(), nodes[1].parent === null]).toEqual([[], false]);
    }
  });

  test('a wire can be dropped on nothing, which leaves no step', () => {
    const { nodes, select, keys, designer, history } = editNodes();
    const points = [];
    designer.on('linkdropped', ({ point }) => points.push(point));
    select(nodes[0]);
    keys('Enter ArrowUp Enter Enter');
    expectNear(points, [at(285, dot(nodes[0], 'sum').y)]);
    expect(history.canUndo).toBe(false);
  });

  test('the node that is added there covers no other', () => {
    const { nodes, select, keys, designer } = editNodes();
    const added = new Sum();
    designer.on('linkdropped', (drop) => drop.connect(added));
    select(nodes[0]);
    keys('Enter ArrowUp Enter Enter');
    expect(added.y).toBe(nodes[1].y + nodes[1].actualHeight + 20);
  });

  test('a click or another tool cancels it', () => {
    const { ui, nodes, select, keys, wires, designer, history } = editNodes();
    for (const interrupt of [() => ui.click(700, 500), () => (designer.tool = 'hand')]) {
      select(nodes[0]);
      keys('Enter ArrowUp Enter Tab');
      interrupt();
      expect([wires(), history.isDirty]).toEqual([[], false]);
    }
  });

  test('the connect tool joins the first ports that fit', () => {
    const { nodes, select, keys, wires } = editNodes();
    select(nodes[0]);
    keys('C Tab Enter');
    expect(wires()).toEqual(['p.sum>q.a']);
  });
});

test('link events keep a model the same as graphOf, whatever the cause', () => {
  const { ui, nodes, select, keys, designer, canvas, events } = editNodes();
  const [p, q, r] = nodes;
  const model = new Map();
  canvas.on('linkadded', ({ edge }) => model.set(edge.id, edge));
  canvas.on('linkremoved', ({ edge }) => model.delete(edge.id));
  const link = wire(p, q);
  const steps: [() => unknown, number][] = [
    [() => canvas.children.add(link), 1],
    [() => (link.toPort = 'word'), 2],
    [() => (link.from = r), 2],
    [() => (select(q, r), keys('Mod+C Mod+V')), 1],
    [() => keys('Mod+D'), 1],
    [() => (keys('Mod+A'), keys('Mod+G')), 0],
    [() => keys('Delete'), 3],
    [() => keys('Mod+Z'), 3],
    [() => keys('Mod+Z'), 0],
    [() => q.remove(), 1],
    [() => keys('Mod+Z'), 1],
    [() => designer.load(designer.save()), 6],
    [() => (ui.root = null), 0],
    [() => (ui.root = designer), 0],
  ];
  for (const [step, count] of steps) {
    step();
    expect(events(), String(step)).toHaveLength(count);
    expect(model).toEqual(new Map(graphOf(canvas).edges.map((edge) => [edge.id, edge])));
  }
  for (const one of canvas.children) {
    if (one instanceof Connector) expectNear(one.points[0], spot((one.from as Sum).findName('sum'), 1, 0.5));
  }
});
