import { expect, test } from 'vitest';
import { Connector, computed, designerCommands, effect, formsCycle, linksFrom, linksTo } from 'scenewright';
import { at } from '../../designer/editor.js';
import { dot, editNodes, wire, type Sum } from '../../designer/nodes.js';

/** Each list of sources that an effect sees at a node's port. */
function watchSources(node, portName) {
  const seen: string[] = [];
  effect(
    () =>
      void seen.push(
        linksTo(node, portName)
          .map(({ from }) => from.id)
          .join(),
      ),
  );
  return seen;
}

test('linksTo and linksFrom list the links at one end of a node, or at one port', () => {
  const { canvas, ui, nodes } = editNodes();
  const [p, q, r] = nodes;
  const first = wire(p, q);
  canvas.children.add(first, wire(r, q, 'word'), new Connector({ from: q, to: at(700, 0) }));
  ui.flush();
  expect(linksTo(q).map(({ from }) => from.id)).toEqual(['p', 'r']);
  expect(linksTo(q, 'a')).toEqual([
    { from: p, to: q, edge: { id: first.id, from: 'p', fromPort: 'sum', to: 'q', toPort: 'a' } },
  ]);
  expect(linksFrom(r, 'sum').map(({ to }) => to.id)).toEqual(['q']);
  expect([linksTo(p), linksFrom(q), linksFrom(p, 'a')]).toEqual([[], [], []]);
  expect(() => linksTo('q' as never)).toThrow(/linksTo: the node must be/);
});

test('an effect sees a wire that is pulled, swapped, undone and deleted, and no state in between', () => {
  const { ui, history, select, nodes } = editNodes();
  const [p, q, r] = nodes;
  const seen = watchSources(q, 'a');
  ui.drag(dot(p, 'sum'), dot(q, 'a')).flush();
  ui.drag(dot(r, 'sum'), dot(q, 'a')).flush();
  history.undo();
  select(p);
  ui.press('Delete').flush();
  expect(seen).toEqual(['', 'p', 'r', 'p', '']);
});

test('a wire that is picked up stays listed until it is let go, and grouping keeps it', () => {
  const { designer, canvas, ui, select, nodes } = editNodes();
  const [p, q] = nodes;
  canvas.children.add(wire(p, q));
  select(p, q);
  designerCommands.group.execute(undefined, designer);
  select();
  expect(linksTo(q).length).toBe(1);
  const { x, y } = dot(q, 'a');
  ui.pointerDown(x, y).pointerMove(600, 500).flush();
  expect(linksTo(q).length).toBe(1);
  ui.pointerUp().flush();
  expect(linksTo(q)).toEqual([]);
});

test('a computed value follows both the wires and the values upstream, in a loaded file too', () => {
  const { designer, canvas, history, ui, nodes } = editNodes();
  canvas.children.add(wire(nodes[0], nodes[1]));
  designer.load(designer.save());
  const [p, q] = ['p', 'q'].map((id) => history.find(id) as Sum);
  const input = computed(() => (linksTo(q, 'a')[0]?.from as Sum | undefined)?.signal('amount').value);
  ui.flush();
  p.amount = 7;
  expect(input.value).toBe(7);
});

test('an effect that throws is reported, and the link events still come', () => {
  const { designer, canvas, events, nodes } = editNodes();
  const errors: unknown[] = [];
  designer.surface!.on('error', (error) => errors.push(String(error)));
  effect(() => {
    if (linksTo(nodes[1]).length > 0) throw new Error('Broken');
  });
  canvas.children.add(wire(nodes[0], nodes[1]));
  expect([events(), errors]).toEqual([['+p.sum>q.a'], ['Error: Broken']]);
});

test('formsCycle keeps a person from wiring a loop, but not from wiring a second way to a node', () => {
  const { canvas, ui, wires, nodes } = editNodes({ canConnect: (link) => !formsCycle(link) });
  const [p, q, r] = nodes;
  canvas.children.add(wire(p, q), wire(q, r));
  ui.drag(dot(r, 'sum'), dot(p, 'a')).drag(dot(p, 'sum'), dot(p, 'a'));
  expect(wires()).toEqual(['p.sum>q.a', 'q.sum>r.a']);
  ui.drag(dot(p, 'sum'), dot(r, 'a'));
  expect(wires()).toEqual(['p.sum>q.a', 'p.sum>r.a']);
});

test('formsCycle ends in a graph that already has a cycle', () => {
  const { canvas, nodes } = editNodes();
  const [p, q, r] = nodes;
  canvas.children.add(wire(p, q), wire(q, p));
  expect([formsCycle({ from: r, to: p }), formsCycle({ from: q, to: p })]).toEqual([false, true]);
  expect(() => formsCycle({ from: p } as never)).toThrow(/the link's to must be/);
});
