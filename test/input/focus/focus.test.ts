import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas, FocusRing, Rectangle, arrowNavigation, enterAsTab } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const stop = (name, props = {}) =>
  new Rectangle({ name, width: 40, height: 40, fill: 'red', focusable: true, ...props });
const group = (props, ...children) => new Canvas({ ...props, children });

function show(...children) {
  const root = group({ name: 'root' }, ...children);
  const ui = createTestSurface({ root });
  const visit = (...keys) => keys.map((key) => ui.press(key).focused?.name ?? '-').join('');
  const tabs = (count, key = 'Tab') => visit(...Array(count).fill(key));
  return { ui, root, visit, tabs, the: (name) => root.findName(name) };
}

test('Tab goes by tabIndex and then tree order, skips what it must, and leaves at either end', () => {
  const { tabs } = show(
    stop('a'),
    group({}, stop('b', { tabIndex: 2 }), stop('x', { tabIndex: -1 }), stop('c')),
    group({ enabled: false }, stop('y')),
    stop('z', { visibility: 'hidden' }),
    stop('d', { tabIndex: 1 }),
  );
  expect(tabs(5)).toBe('dbac-');
  expect(tabs(5, 'Shift+Tab')).toBe('cabd-');
});

test.each([
  ['continue', 'abcd-', 'dcba-'],
  ['once', 'abd-a', 'dba-d'],
  ['cycle', 'abcbc', 'dcbcb'],
  ['contained', 'abccc', 'dcbbb'],
  ['none', 'ad-ad', 'da-da'],
])('a group with tabNavigation %s', (tabNavigation, forward, backward) => {
  const make = () => show(stop('a'), group({ tabNavigation }, stop('b'), stop('c')), stop('d'));
  expect(make().tabs(5)).toBe(forward);
  expect(make().tabs(5, 'Shift+Tab')).toBe(backward);
});

test('a scope remembers its element, and a plain container gives the focus to its first enabled one', () => {
  const { ui, the, visit } = show(
    group({ name: 'plain' }, stop('x', { enabled: false }), stop('a'), stop('b')),
    group({ name: 'scope', focusScope: true, tabNavigation: 'once' }, stop('c'), stop('d')),
  );
  the('d').focus();
  the('b').focus();
  expect(the('scope').focus()).toBe(true);
  expect(ui.focused.name).toBe('d');
  the('plain').focus();
  expect(ui.focused.name).toBe('a');
  expect(visit('Tab', 'Tab')).toBe('bd');
});

test('of the elements that ask for the focus before they are loaded, the last to ask gets it', () => {
  const [a, b] = [stop('a'), stop('b')];
  expect([b.focus(), a.focus()]).toEqual([false, false]);
  expect(show(a, b).ui.focused).toBe(a);
});

test('a move is announced in order, and either end can refuse it', () => {
  const { ui, root, the } = show(stop('a'), stop('b', { x: 50 }));
  const log = [];
  the('a').focus();
  for (const type of ['beforefocusout', 'beforefocusin', 'focusout', 'focusin']) {
    root.on(type, (e) => log.push(`${type} ${e.target.name} ${e.relatedTarget?.name} ${e.cause}`));
  }
  ui.press('Tab');
  expect(log).toEqual([
    'beforefocusout a b keyboard',
    'beforefocusin b a keyboard',
    'focusout a b keyboard',
    'focusin b a keyboard',
  ]);

  const allow = root.on('beforefocusout', (e) => e.cancel(), { tunnel: true });
  expect(ui.press('Tab').click(10, 10).focused.name).toBe('b');
  allow();
  the('a').on('beforefocusin', (e) => e.cancel());
  expect(the('a').focus()).toBe(false);
});

test('a press focuses with no ring and no scrolling, and the keyboard with both', () => {
  const a = group({ name: 'a', focusable: true }, stop('inner', { focusable: false }));
  const { ui, root, the } = show(a, stop('b', { x: 50 }));
  const revealed = [];
  root.on('bringintoview', (e) => revealed.push(e.target.name));

  ui.click(10, 10);
  expect([a.isFocused, a.isFocusVisible, root.isFocusWithin, ui.focusRing.parent]).toEqual([true, false, true, null]);
  ui.press('Tab');
  expect(ui.focusRing.parent).toBe(the('b'));
  expect([the('b').adorners.length, revealed]).toEqual([0, ['b']]);

  const old = ui.focusRing;
  ui.focusRing = new FocusRing({ stroke: 'red' });
  ui.flush();
  expect([old.surface, ui.focusRing.actualWidth]).toEqual([null, 40]);
  ui.click(300, 300);
  expect([ui.focused, root.isFocusWithin, ui.focusRing.parent, ui.isIdle]).toEqual([null, false, null, true]);
});

test('focus that loses its element goes to the next, else the one before, and from a dialog back to its opener', () => {
  const { ui, root, the } = show(stop('a'), group({}, stop('b'), stop('c'), stop('d')), stop('e'));
  const after = (change) => (change(), ui.advance(0).focused?.name);
  the('c').focus();
  expect(after(() => the('c').remove())).toBe('d');
  expect(after(() => (the('d').enabled = false))).toBe('b');
  expect(after(() => (the('b').visibility = 'collapsed'))).toBe('e');

  the('a').focus();
  const dialog = group({ focusScope: true, tabNavigation: 'cycle' }, stop('ok'));
  dialog.focus();
  expect(after(() => root.children.add(dialog))).toBe('ok');
  expect(ui.click(300, 300).focused.name).toBe('ok');
  expect(after(() => dialog.remove())).toBe('a');
});

test('Enter acts as Tab, except on a button', () => {
  const { visit } = show(
    group({ behaviors: [enterAsTab()] }, stop('a'), stop('b'), stop('c', { role: 'button' }), stop('d')),
  );
  expect(visit('Tab', 'Enter', 'Shift+Enter', 'Enter', 'Enter', 'Enter')).toBe('ababcc');
});

test.each([
  [false, 'acccfdda'],
  [true, 'acacfdad'],
])('arrows move by geometry and skip what is disabled, with wrap %s', (wrap, expected) => {
  const cells = [...'abcdef'].map((name, i) =>
    stop(name, { x: (i % 3) * 40, y: i < 3 ? 0 : 40, enabled: i % 3 !== 1 }),
  );
  const { visit } = show(group({ behaviors: [arrowNavigation({ wrap })] }, ...cells.reverse()));
  cells.at(-1).tabIndex = 1;
  expect(visit('Tab', 'Right', 'Right', 'Right', 'Down', 'Left', 'Down', 'Up')).toBe(expected);
});

test('Tab finds the one other stop among 100,000 elements without laying anything out', () => {
  const many = new Canvas({ children: Array.from({ length: 100_000 }, () => new Rectangle()) });
  const { ui, tabs } = show(stop('a', { showFocusRing: false }), many, stop('b', { showFocusRing: false }));
  const { measured } = ui.stats;
  expect(tabs(3)).toBe('ab-');
  expect(ui.stats.measured).toBe(measured);
}, 60_000);

test('whatever handlers do to the tree, the focus is never stuck and every focusin has its focusout', () => {
  const step = fc.record({ kind: fc.nat(8), a: fc.nat(7), b: fc.nat(7) });
  const trap = fc.record({
    on: fc.constantFrom('focusin', 'focusout', 'beforefocusin', 'keydown', 'pointerdown'),
    step,
  });
  const property = fc.property(fc.array(step, { maxLength: 30 }), fc.array(trap, { maxLength: 5 }), (steps, traps) => {
    const all = [0, 1, 2, 3, 4, 5, 6, 7].map((i) =>
      group({ x: i * 45, width: 40, height: 40, background: 'red', focusable: i !== 3, focusScope: i % 4 === 3 }),
    );
    const { ui, root } = show(...all);
    const errors = [];
    ui.on('error', (error) => error !== 'thrown' && errors.push(error));
    const balance = new Map(all.map((element) => [element, 0]));
    for (const element of all) {
      const count = (by) => (e) => e.target === element && balance.set(element, balance.get(element) + by);
      element.on('focusin', count(1));
      element.on('focusout', count(-1));
    }
    const edits = [
      (a) => a.focus(),
      (a) => (a.parent ? a.remove() : root.children.add(a)),
      (a) => (a.enabled = !a.enabled),
      (a) => (a.visibility = a.visibility === 'visible' ? 'hidden' : 'visible'),
      (a, b) => a.surface && b.surface && !a.contains(b) && a.reparent(b),
    ];
    const inputs = [() => ui.press('Tab'), () => ui.press('Shift+Tab'), (a) => ui.click(a.x + 5, 5), () => ui.blur()];
    for (const { on, step } of traps) {
      const spring = () => {
        edits[step.kind % edits.length](all[step.a], all[step.b]);
        throw 'thrown';
      };
      root.on(on, spring, { once: true });
    }

    for (const { kind, a, b } of steps) {
      [...edits, ...inputs][kind](all[a], all[b]);
      const { focused } = ui.advance(100);
      if (focused) expect([focused.surface === ui, focused.isEnabled, focused.isVisible]).toEqual([true, true, true]);
      expect(all.map((element) => [element.isFocused, element.isFocusWithin, balance.get(element)])).toEqual(
        all.map((element) => [element === focused, element.contains(focused), Number(element === focused)]),
      );
      expect(ui.focusRing.parent === (focused?.isFocusVisible ? focused : null)).toBe(true);
    }
    expect(errors).toEqual([]);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
}, 60_000);

test.each([
  ['b', 'acde', 'c'],
  ['a', 'bcde', 'b'],
  ['c', 'ade', 'd'],
  ['e', 'abcd', 'd'],
  ['b', 'axcde', 'x'],
])('when new children leave out the focused %s, as %s, the focus goes to %s', (focused, names, fallback) => {
  const { ui, root, the } = show(...[...'abcde'].map((name) => stop(name)));
  the(focused).focus();
  root.children = [...names].map((name) => the(name) ?? stop(name));
  ui.flush();
  expect(ui.focused.name).toBe(fallback);
});

test('blur withdraws a request for the focus that is waiting for a surface', () => {
  const field = new Canvas({ focusable: true });
  field.focus();
  field.blur();
  expect(createTestSurface({ root: field }).focused).toBe(null);
});
