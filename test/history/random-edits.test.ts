import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas, Rectangle, UndoHistory, loadScene, saveScene, type UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const KINDS = ['set', 'clear', 'create', 'remove', 'place', 'place', 'group', 'reverse', 'empty'] as const;
const edit = fc.tuple(fc.constantFrom(...KINDS), fc.nat(30), fc.nat(30), fc.nat(5));
const step = fc.record({
  how: fc.constantFrom('transact', 'transact', 'loose', 'nested', 'merge', 'rollback', 'undo', 'undo', 'redo'),
  edits: fc.array(edit, { maxLength: 6 }),
});

function scene() {
  const panel = () => new Canvas({ children: [new Rectangle({ x: 1 }), new Rectangle({ x: 2 })] });
  const root = new Canvas({ children: [panel(), new Canvas({ children: [panel()] }), new Rectangle()] });
  // Removed elements stay in the pool, so they are edited, emptied and filled while they are away.
  const pool: UIElement[] = [root, ...root.descendants()];
  function perform([kind, a, b, n]: [(typeof KINDS)[number], number, number, number]) {
    const [one, other] = [pool[a % pool.length], pool[b % pool.length]];
    if (kind === 'set') one.set(b % 2 ? { x: n } : { margin: [n, 0, 0, 0] });
    else if (kind === 'clear') one.clearValue('x');
    else if (kind === 'remove') one.remove();
    else if (kind === 'reverse') one.children = [...one.children].reverse();
    else if (kind === 'empty') one.children.clear();
    else if (kind === 'create') one.children.add(pool[pool.push(new Rectangle({ y: n })) - 1]);
    else if (one !== root && !one.contains(other)) {
      one.remove();
      const placed = kind === 'group' ? pool[pool.push(new Canvas({ children: [one] })) - 1] : one;
      other.children.insert(n % (other.children.length + 1), placed);
    }
  }
  return { root, perform };
}

test('after any edits, each undo and redo gives the file of that step, here and on a replica', () => {
  const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
    const { root, perform } = scene();
    const ui = createTestSurface({ root });
    const history = new UndoHistory(root);
    const replica = loadScene(saveScene(root));
    const replicaHistory = new UndoHistory(replica);
    let files = [saveScene(root)];
    let place = 0;
    let hasMerged = false;
    history.on('change', ({ cause, changes }) => {
      replicaHistory.apply(JSON.parse(JSON.stringify(changes)));
      if (cause === 'edit') files = [...files.slice(0, ++place), saveScene(root)];
      else place += cause === 'undo' ? -1 : 1;
    });

    for (const { how, edits } of steps) {
      const performAll = () => edits.forEach(perform);
      if (how === 'undo' || how === 'redo') history[how]();
      else if (how === 'transact') history.transact('Edit', performAll);
      else if (how === 'merge') history.transact('Edit', performAll, { mergeKey: 'key' });
      else if (how === 'loose') {
        performAll();
        history.find(root.id);
      } else {
        const gesture = history.begin('Gesture');
        for (const one of edits) history.transact('Part', () => perform(one));
        gesture[how === 'nested' ? 'commit' : 'rollback']();
      }
      hasMerged ||= how === 'merge';
      if (!hasMerged) expect(saveScene(root)).toBe(files[place]);
      expect(saveScene(replica)).toBe(saveScene(root));
    }

    while (history.redo());
    const last = saveScene(root);
    while (history.undo());
    expect(saveScene(root)).toBe(files[0]);
    expect(saveScene(replica)).toBe(files[0]);
    while (history.redo());
    expect(saveScene(root)).toBe(last);
    while (replicaHistory.undo());
    expect(saveScene(replica)).toBe(files[0]);
    ui.destroy();
  });
  fc.assert(property, { seed: 6, numRuns: 60 });
});
