import { expect, test, vi } from 'vitest';
import { Canvas, Command, RoutedCommand, commandBinding, computed, keyBinding, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

test('a command runs with its parameter only while it can, and says so reactively', () => {
  const limit = signal(1);
  const execute = vi.fn();
  const command = new Command({ execute, canExecute: (count) => count <= limit.value });
  const canRunTwo = computed(() => command.canExecute(2));

  command.execute(2);
  expect(canRunTwo.value).toBe(false);
  limit.value = 2;
  expect(canRunTwo.value).toBe(true);
  command.execute(2);
  expect(execute.mock.calls).toEqual([[2]]);
  expect(() => new Command({ execute, canExecute: true })).toThrow(
    'canExecute must be a function or a signal; got true',
  );
});

test('an async command is running until it settles, keeps its key meanwhile, and reports its failure', async () => {
  let fail;
  const execute = vi.fn(() => new Promise((_, reject) => (fail = reject)));
  const save = new Command({ execute });
  const root = new Canvas({ behaviors: [keyBinding('Mod+S', save)] });
  const ui = createTestSurface({ root });
  const handled = [];
  root.on('keydown', (e) => e.key === 's' && handled.push(e.handled), { handledToo: true });
  const failure = new Promise((resolve) => ui.on('error', resolve));
  const isRunning = computed(() => save.isRunning);

  ui.press('Mod+S').press('Mod+S');
  expect([isRunning.value, execute.mock.calls.length, handled]).toEqual([true, 1, [true, true]]);
  fail('disk full');
  expect(await failure).toBe('disk full');
  expect([isRunning.value, save.canExecute()]).toEqual([false, true]);
});

test('a key whose command cannot run goes on to an outer binding, and a held key need not repeat', () => {
  const log = [];
  const isOpen = signal(false);
  const close = new Command({ execute: () => log.push('inner'), canExecute: isOpen });
  const inner = new Canvas({ focusable: true, behaviors: [keyBinding(['Escape', 'q'], close)] });
  const outer = keyBinding('Escape', (word) => log.push(word), { parameter: 'outer', repeat: false });
  const ui = createTestSurface({ root: new Canvas({ children: [inner], behaviors: [outer] }) });

  ui.press('Tab').keyDown('Escape').keyDown('Escape').keyUp('Escape');
  isOpen.value = true;
  ui.press('Escape').press('q');
  expect(log).toEqual(['outer', 'inner', 'inner']);
});

function editors() {
  const log = [];
  const copy = new RoutedCommand({ label: 'Copy', keys: 'Mod+C' });
  const binding = (name, canExecute) => commandBinding(copy, { execute: () => log.push(name), canExecute });
  const [left, right, item] = [0, 1, 2].map(() => new Canvas({ focusable: true }));
  const unbindRight = right.attach(binding('right', () => false));
  const panel = new Canvas({ children: [left], behaviors: [binding('panel')] });
  const menu = new Canvas({ focusScope: true, children: [item] });
  const ui = createTestSurface({ root: new Canvas({ children: [panel, right, menu], behaviors: [binding('root')] }) });
  return { log, copy, left, right, item, ui, unbindRight };
}

test('a routed command goes to the binding nearest the focus or an explicit target', () => {
  const { log, copy, left, right, ui, unbindRight } = editors();
  const canCopy = computed(() => copy.canExecute(undefined, ui));
  expect(canCopy.value).toBe(true);

  ui.press('Mod+C').press('Tab').press('Mod+C');
  right.focus();
  ui.press('Mod+C');
  expect(canCopy.value).toBe(false);
  copy.execute(undefined, left);
  unbindRight();

  expect(canCopy.value).toBe(true);
  expect(log).toEqual(['root', 'panel', 'panel']);
  expect(() => copy.execute()).toThrow('the target must be an element, or a surface');
});

test('from a menu, a routed command reaches the element that had the focus before', () => {
  const { log, copy, left, item, ui } = editors();
  left.focus();
  item.focus();
  copy.execute(undefined, ui);
  expect(log).toEqual(['panel']);
});
