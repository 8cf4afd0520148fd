import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as scenewright from '../../src/index.js';
import { createTestSurface } from '../../src/testing/index.js';

const { UIElement, UnknownElement, loadScene, saveScene } = scenewright;

// People have files like this one. Add a line for each new type, and never change a line that is there.
const sample = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');

const NOT_SAVED = {
  Shape: 'It is abstract.',
  VirtualPanel: 'It is abstract.',
  ButtonBase: 'It is abstract.',
  ListItem: 'Its list makes it.',
  TreeViewItem: 'Its tree makes it.',
  DataGridHeader: 'Its grid makes it.',
  Popup: 'It is in no scene.',
  RangeBase: 'It is abstract.',
  ContextMenu: 'It is a popup.',
  NoticeBar: 'It is a popup.',
  ToolTip: 'It is a popup.',
  Dialog: 'It is a popup.',
  Designer: 'It saves its canvas.',
  SnapGrid: 'It is part of an editor.',
  TransformHandles: 'It is part of an editor.',
  UnknownElement: 'It is saved as the type that it stands for.',
};

test('the sample has every exported element class, and each loads as itself', () => {
  const loaded = loadScene(sample);
  const classes = new Set<unknown>([loaded, ...loaded.descendants()].map((element) => element.constructor));
  const missing = Object.entries(scenewright)
    .filter(([, value]) => value === UIElement || (value as typeof UIElement)?.prototype instanceof UIElement)
    .filter(([name, type]) => !classes.has(type) && !(name in NOT_SAVED));
  expect(
    missing.map(([name]) => name),
    'Add each to src/files/built-in-types.ts and test/files/version-1.json',
  ).toEqual([]);
  expect(classes.has(UnknownElement)).toBe(false);
});

test('the sample saves as the same text, before and after it has been shown', () => {
  const root = loadScene(sample);
  expect(saveScene(root)).toBe(sample);
  createTestSurface({ root }).flush();
  expect(saveScene(root)).toBe(sample);
});

test('the sample means what it says', () => {
  const [link, box, disc] = loadScene(sample).children;
  expect((link as scenewright.Connector).from).toBe(box);
  expect((link as scenewright.Connector).to).toBe(disc);
  expect(box.maxWidth).toBe(Infinity);
  expect((box as scenewright.Rectangle).fill).toEqual(scenewright.linearGradient({ stops: ['red', [1, 'blue']] }));
  expect(box.getValue(scenewright.connectorPorts)).toEqual([{ name: 'out', x: 1, y: 0.5 }]);
});

test.each([
  ['a byte-order mark', `\uFEFF${sample}`],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${sample}`)],
  ['UTF-16', Buffer.from(`\uFEFF${sample}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(sample, 'utf16le').swap16()],
  ['CRLF', sample.replaceAll('\n', '\r\n')],
  ['reformatting', JSON.stringify(JSON.parse(sample), null, '\t')],
])('%s changes nothing', (_, source) => {
  expect(saveScene(loadScene(source))).toBe(sample);
});

test.each(['ListBox', 'ComboBox', 'TreeView', 'DataGrid'])('a %s is saved without its items or selection', (type) => {
  const items = [{ name: 'Oslo' }, { name: 'Lisbon' }];
  const list = new scenewright[type]({ id: 'list', width: 200, items, itemText: ({ name }) => name });
  createTestSurface({ root: list });
  list.selectedIndex = 1;
  expect(JSON.parse(saveScene(list)).root).toEqual({ type, id: 'list', props: { width: 200 } });
});
