import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ObservableList, TreeView, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const entry = (children = [], isOpen = false) => ({ children: new ObservableList(children), isOpen: signal(isOpen) });
const below = (list, isWanted) =>
  [...list].flatMap((item) => [item, ...(isWanted(item) ? below(item.children, isWanted) : [])]);

const EDITS = [
  ({ children }, a) => children.insert(a % (children.length + 1), entry([entry()], a % 3 === 0)),
  ({ children }, a, b) => children.splice(a % (children.length + 1), b % 3, entry(), entry([entry([entry()])])),
  ({ children }, a) => children.length && children.removeAt(a % children.length),
  ({ children }, a, b) => children.length && children.move(a % children.length, b % children.length),
  ({ children }) => children.replace([...children].reverse()),
  (item, _, __, tree) => void tree.expand(item),
  (item, _, __, tree) => tree.collapse(item),
  (item) => (item.isOpen.value = !item.isOpen.value),
];

test.each([false, true])('after any edits the rows are the items that show (with signals: %s)', (hasSignals) => {
  const edit = fc.tuple(fc.constantFrom(...EDITS), fc.nat(99), fc.nat(99), fc.nat(99));
  const property = fc.property(fc.array(edit, { maxLength: 30, size: 'max' }), (edits) => {
    const top = entry([entry([entry([entry()]), entry()]), entry([entry()])]);
    const tree = new TreeView({ items: top.children, expandedOf: hasSignals ? (item) => item.isOpen : null });
    const ui = createTestSurface({ width: 200, height: 60, root: tree });
    const isRight = edits.every(([run, which, a, b]) => {
      const all = [top, ...below(top.children, () => true)];
      run(all[which % all.length], a, b, tree);
      const wanted = below(top.children, (item) => (hasSignals ? item.isOpen.value : tree.isExpanded(item)));
      return tree._shown.length === wanted.length && wanted.every((item, i) => tree._shown.at(i) === item);
    });
    ui.flush();
    return isRight;
  });
  fc.assert(property, { seed: 14, numRuns: 60 });
});

test('adding an item to a long tree looks at few of the others', () => {
  const items = new ObservableList(Array.from({ length: 5000 }, () => ({})));
  const tree = new TreeView({ items });
  createTestSurface({ width: 200, height: 60, root: tree }).flush();
  items.insert(0, {});
  const reads = vi.spyOn(ObservableList.prototype, 'at');
  items.insert(0, {});
  const count = reads.mock.calls.length;
  reads.mockRestore();
  expect(tree._shown.length).toBe(5002);
  expect(count).toBeLessThan(100);
});
