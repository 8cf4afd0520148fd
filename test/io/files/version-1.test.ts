import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { attachedByName, typesByName } from '../../../src/model/element-type.js';
import { RESERVED_ATTACHED, RESERVED_TYPES } from '../../../src/model/reserved-names.js';
import { propertyNamed } from '../../../src/model/records/scene-reader.js';
import { unknownFields } from '../../../src/model/records/unknown-fields.js';
import { encodeValue } from '../../../src/model/records/values.js';
import * as scenewright from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { savedWith } from '../../../src/model/saved-tree.js';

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
  LayerTree: 'It is part of an editor.',
  PropertyGrid: 'It is part of an editor.',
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
    'Call declareType in each, and add it to a sample file in test/io/files/',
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

test('the order of keys changes nothing', () => {
  const backwards = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  expect(saveScene(loadScene(JSON.stringify(JSON.parse(sample, backwards))))).toBe(sample);
});

// An unknown property is kept and saved again, so the round trip alone would not notice one that had been renamed.
test('every property in the sample is understood, but for the URL that is not allowed', () => {
  const unknown = [...savedWith(loadScene(sample))].filter((element) => element.getValue(unknownFields));
  expect(unknown.map(({ id }) => id)).toEqual(['picture']);
});

// Files leave defaults out. Lines may be added to the list, but one that changes or goes alters what old files mean.
test('the properties that a file can set have the names and defaults of version 1', async () => {
  const lines: string[] = [];
  const written = new Map<unknown, Map<string, string>>();
  for (const { name, create } of RESERVED_TYPES.map((reserved) => typesByName.get(reserved)!)) {
    const element = new create();
    const defaults = new Map<string, string>();
    for (const key in element._properties) {
      const property = propertyNamed(element, 'props', key);
      if (property) {
        defaults.set(
          key,
          textOf(element._defaults?.has(property) ? element._defaults.get(property) : property.default),
        );
      }
    }
    written.set(create, defaults);
    let base = Object.getPrototypeOf(create);
    while (base && !written.has(base)) base = Object.getPrototypeOf(base);
    lines.push(base ? `${name}, as ${base.name} and` : name);
    const own = [...defaults].filter(([key, text]) => written.get(base)?.get(key) !== text);
    lines.push(...own.map(([key, text]) => `  ${key} = ${text}`).sort());
  }
  lines.push(
    'Attached',
    ...RESERVED_ATTACHED.map((name) => attachedByName.get(name)!).map(
      (property) => `  ${property.name} = ${textOf(property.default)}`,
    ),
  );
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('version-1-properties.txt');
});

function textOf(value) {
  if (typeof value === 'function') return 'a function';
  return value === undefined ? 'undefined' : JSON.stringify(encodeValue(value, () => null));
}

// A file sets properties in alphabetical order, which no control may mind.
test.each([
  ['Slider', { min: -50, max: -10, value: -20 }],
  ['Slider', { min: 200, max: 300, step: 0.5, value: 250.5 }],
  ['NumberBox', { min: 1000, max: 2000, decimals: 2, locale: 'de', value: 1500.25 }],
  ['ZoomViewer', { minZoom: 0.02, maxZoom: 0.05, zoom: 0.03 }],
  ['ZoomViewer', { maxZoom: 90, minZoom: 30, zoom: 50 }],
  ['ScrollBar', { max: 500, value: 400, viewportLength: 50 }],
  ['TextBox', { multiline: true, text: 'two\nlines', maxLength: 4 }],
  ['ListBox', { items: ['a', 'b', 'b'], selectionMode: 'multiple', selectedIndex: 2 }],
  ['TreeView', { items: [{ children: [{ name: 'leaf' }], name: 'branch' }] }],
])('a %s with %j comes back as it was', (type, props) => {
  const element = new scenewright[type](props);
  createTestSurface({ root: element }).flush();
  const loaded = loadScene(saveScene(element));
  createTestSurface({ root: loaded }).flush();
  for (const name of Object.keys(props)) expect(loaded[name], name).toEqual(element[name]);
  expect(saveScene(loaded)).toBe(saveScene(element));
});

test('a built-in name is reserved, or starts with the prefix that users leave alone', () => {
  loadScene(sample);
  const unprefixed = (names: Iterable<string>) => [...names].filter((name) => !name.startsWith('scenewright.')).sort();
  expect(unprefixed(typesByName.keys())).toEqual(RESERVED_TYPES.toSorted());
  expect(unprefixed(attachedByName.keys())).toEqual(RESERVED_ATTACHED.toSorted());
});
