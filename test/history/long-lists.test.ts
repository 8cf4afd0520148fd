import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Canvas, Rectangle, UndoHistory, loadScene, saveScene } from 'scenewright';

const panelOf = (count: number) => new Canvas({ children: Array.from({ length: count }, () => new Rectangle()) });
const pick = ({ children }, n: number) => children.at(n % children.length);

const EDITS = [
  (_, panel, a) => panel.children.insert(a % (panel.children.length + 1), new Rectangle()),
  (_, panel, a) => pick(panel, a).remove(),
  (_, panel, a, b) => panel.children.move(pick(panel, a), b % panel.children.length),
  (panels, panel, a, b) => panels[b % 2] !== panel && pick(panel, a).reparent(panels[b % 2]),
  (_, panel, a) => a % 4 === 0 && panel.children.replace([...panel.children].reverse()),
  (_, panel, a) => a % 4 === 0 && [...panel.children].slice(0, 40).forEach((child) => panel.children.move(child, 45)),
  (_, panel, a) => a % 3 === 0 && panel.remove(),
  (panels, panel, _, __, root) => !panel.parent && root.children.add(panel),
];

test('edits of long lists are undone, redone and repeated elsewhere exactly', () => {
  const edit = fc.tuple(fc.constantFrom(...EDITS), fc.nat(1), fc.nat(199), fc.nat(199));
  const steps = fc.array(fc.array(edit, { maxLength: 6 }), { maxLength: 6 });
  const property = fc.property(steps, (steps) => {
    const panels = [panelOf(90), panelOf(90)];
    const root = new Canvas({ children: panels });
    const texts = [saveScene(root)];
    const twin = loadScene(texts[0]);
    const [history, twinHistory] = [new UndoHistory(root), new UndoHistory(twin)];
    let made = 0;
    history.on('change', ({ changes }) => {
      made++;
      twinHistory.apply(changes);
    });
    for (const step of steps) {
      history.transact('Edit', () => step.forEach(([run, which, a, b]) => run(panels, panels[which], a, b, root)));
      if (made === texts.length) texts.push(saveScene(root));
      expect(saveScene(twin)).toBe(texts.at(-1));
    }
    for (const text of texts.toReversed().slice(1)) expect(history.undo() && saveScene(root)).toBe(text);
    for (const text of texts.slice(1)) expect(history.redo() && saveScene(root)).toBe(text);
    expect(saveScene(twin)).toBe(texts.at(-1));
  });
  fc.assert(property, { seed: 14, numRuns: 120 });
});

test('a child of a long list that is moved and moved back makes no step', () => {
  const root = panelOf(100);
  const history = new UndoHistory(root);
  history.transact('Edit', () => {
    root.children.move(3, 70);
    root.children.move(70, 3);
  });
  expect(history.canUndo).toBe(false);
});

test('making, undoing and redoing a step of one child never reads the whole list', () => {
  const root = panelOf(500);
  const history = new UndoHistory(root);
  const wholeReads = vi.spyOn(root.children, '_items', 'get');
  history.transact('Add', () => root.children.add(new Rectangle()));
  history.transact('Insert', () => root.children.insert(0, new Rectangle()));
  history.transact('Move', () => root.children.move(0, 250));
  history.transact('Remove', () => root.child.remove());
  while (history.undo());
  expect(root.children.length).toBe(500);
  while (history.redo());
  expect(root.children.length).toBe(501);
  expect(wholeReads).not.toHaveBeenCalled();
});
