import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  Canvas,
  ComboBox,
  Connector,
  Designer,
  ListBox,
  ObservableList,
  TextBlock,
  TextBox,
  TreeView,
  Picture,
  Rectangle,
  SceneFileError,
  UndoHistory,
  UnknownElement,
  defineAttachedProperty,
  loadElements,
  loadScene,
  movable,
  registerAttachedProperty,
  registerElementType,
  saveElements,
  saveScene,
} from 'scenewright';

const sample = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');
const file = (root: unknown, more = {}) => JSON.stringify({ format: 'scenewright', version: 1, root, ...more });

describe('saving', () => {
  test('a class of your own is refused until it is registered', () => {
    class Pump extends Rectangle {
      constructor() {
        super({ width: 50, height: 20 });
      }
    }
    const pump = new Pump();
    pump.clearValue('width');
    const root = new Canvas({ children: [pump] });
    expect(() => saveScene(root)).toThrow(/root\.children\[0\].*registerElementType\('Pump', Pump\)/);

    onTestFinished(registerElementType('plant.Pump', Pump));
    const loaded = loadScene(saveScene(root)).child!;
    expect(loaded).toBeInstanceOf(Pump);
    expect([loaded.id, loaded.width, loaded.height]).toEqual([pump.id, 'auto', 20]);
    expect(() => registerElementType('Canvas', Pump)).toThrow(/already/);
  });

  test('an attached property is refused until it is registered', () => {
    const angle = defineAttachedProperty('angle', { default: 0 });
    const box = new Rectangle().setValue(angle, 30);
    expect(() => saveScene(box)).toThrow(/root\.attached\.angle.*registerAttachedProperty/);
    onTestFinished(registerAttachedProperty(angle));
    expect(loadScene(saveScene(box)).getValue(angle)).toBe(30);
  });

  test('inherited values and behaviours are not saved', () => {
    const box = new Rectangle({ id: 'a', behaviors: [movable()] });
    new Canvas({ fontSize: 30, enabled: false, children: [box] });
    expect(JSON.parse(saveScene(box)).root).toEqual({ type: 'Rectangle', id: 'a' });
  });

  test.each([ListBox, ComboBox])('a list keeps items that are plain data, and which one is selected', (List) => {
    const list = new List({ items: [{ name: 'Oslo' }, { name: 'Lisbon' }], selectedIndex: 1 });
    const loaded = loadScene(saveScene(list)) as ListBox;
    expect(loaded.items).toEqual(list.items);
    expect(loaded.selectedItem).toBe(loaded.items.at(1));
  });

  test("a list keeps its user's showFocusRing, and not the one that it works out", () => {
    const [plain, ringless] = [new ListBox(), new ListBox({ showFocusRing: false })];
    expect(saveScene(plain)).not.toContain('showFocusRing');
    expect(saveScene(ringless)).toContain('"showFocusRing":false');
  });

  test('what a list has that no file can hold is told of', () => {
    const list = new TreeView({ items: new ObservableList(['Oslo']), itemTemplate: () => new TextBlock() });
    expect(() => saveScene(list)).toThrow(/items of TreeView cannot be saved.*ObservableList/);
    const told: string[] = [];
    saveScene(list, { onUnsavable: (_error, _element, name) => told.push(name) });
    expect(told).toEqual(['items', 'itemTemplate']);
  });

  test('a designer is refused, and a password is left out', () => {
    expect(() => saveScene(new Canvas({ child: new Designer() }))).toThrow(/children\[0\].*Save what is in its canvas/);
    expect(() => registerElementType('Editor', class extends Designer {})).toThrow(/Save what is in its canvas/);
    expect(saveScene(new TextBox({ password: true, text: 'sesame' }))).not.toContain('sesame');
  });

  test('misspelt options are refused', () => {
    class Valve extends Rectangle {}
    expect(() => registerElementType('Valve', Valve, { url: ['name'] } as never)).toThrow(/an option must be.*'url'/);
    expect(() => registerElementType('Valve', Valve, { omit: 'name' } as never)).toThrow(/must be a list of names/);
    expect(() => loadScene(sample, { allowUrl: true } as never)).toThrow(/allowUrl must be a function/);
  });

  const loop: unknown[] = [];
  loop.push(loop);
  test.each([[() => 1], [new Date()], [{ deep: [1n] }], [loop], [new Rectangle()]])('bad tag %# is told of', (tag) => {
    const box = new Rectangle({ tag, x: 1 });
    expect(() => saveScene(box)).toThrow(/At root\.props\.tag: tag of Rectangle cannot be saved/);
    const told: string[] = [];
    const text = saveScene(box, { onUnsavable: (_error, _element, name) => told.push(name) });
    expect([told, JSON.parse(text).root.props]).toEqual([['tag'], { x: 1 }]);
  });

  test('any JSON comes back from a tag, and saves as the same text', () => {
    const key = fc.constantFrom('$ref', '$object', '$number', '__proto__', 'constructor', 'a', '1');
    const data = fc.oneof(fc.jsonValue(), fc.dictionary(key, fc.dictionary(key, fc.jsonValue())));
    const property = fc.property(data, (tag) => {
      const text = saveScene(new Rectangle({ tag }));
      const loaded = loadScene(text);
      expect(saveScene(loaded)).toBe(text);
      const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
      expect(plain(loaded.tag)).toEqual(plain(tag));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('loading', () => {
  test('unknown types and fields survive, also through delete and undo', () => {
    const child = { type: 'Rectangle', id: 'c', props: { glow: { $halo: 3 } }, attached: { angle: 3 }, note: [1] };
    const stranger = {
      type: 'Valve',
      id: 'b',
      props: { width: 'huge', x: 5, feeds: { $ref: 'c' } },
      children: [child],
    };
    const text = file({ type: 'Canvas', id: 'a', children: [stranger] }, { author: 'Plant team' });
    const root = loadScene(text);
    expect(root.child).toBeInstanceOf(UnknownElement);
    expect(root.child).toMatchObject({ typeName: 'Valve', x: 5 });

    const history = new UndoHistory(root);
    root.children.clear();
    history.undo();
    expect(JSON.parse(saveScene(root))).toEqual(JSON.parse(text));
    const [copy] = loadElements(saveElements([root.child!]));
    expect(JSON.parse(saveScene(copy)).root.props.feeds).toEqual({ $ref: copy.child!.id });
  });

  test('a reference to an unknown type is kept, and one that a control cannot hold is named', () => {
    const map = { type: 'Minimap', id: 'map', props: { viewer: { $ref: 'atlas' } } };
    const text = file({ type: 'Canvas', id: 'a', children: [map, { type: 'maps.Atlas', id: 'atlas' }] });
    expect(JSON.parse(saveScene(loadScene(text)))).toEqual(JSON.parse(text));

    const tabs = file({ type: 'TabControl', props: { items: [{ $element: { type: 'maps.Tab' } }] } });
    expect(() => loadScene(tabs)).toThrow(/root\.props\.items: the type 'maps.Tab' is not registered/);
  });

  test('a URL is used only if the app allows it, and is kept either way', () => {
    const props = { cursor: 'url(hand.png), auto', source: 'cat.png' };
    const text = file({ type: 'Picture', id: 'a', props });
    const refused = loadScene(text) as Picture;
    expect([refused.source, refused.cursor]).toEqual([null, null]);
    expect(JSON.parse(saveScene(refused)).root.props).toEqual(props);
    expect(loadScene(text, { allowUrl: (url) => url === 'hand.png' })).toMatchObject({ ...props, source: null });
    expect(loadScene(text, { allowUrl: () => true })).toMatchObject(props);
  });

  test('copies have fresh ids and refer to one another', () => {
    const [a, b] = [new Rectangle(), new Rectangle()];
    const text = saveElements([new Connector({ from: a, to: b }), a]);
    const [link, copy] = loadElements(text) as [Connector, Rectangle];
    expect(copy.id).not.toBe(a.id);
    expect(link.from).toBe(copy);
    expect(link.to).toBeNull();
    expect((loadElements(text, { resolve: (id) => (id === b.id ? b : null) })[0] as Connector).to).toBe(b);
  });

  const nested = (levels: number) =>
    file('?').replace('"?"', '{"type":"Canvas","children":['.repeat(levels) + ']}'.repeat(levels));

  test.each([
    ['', /line 1, column 1.*empty/],
    [sample.slice(0, 60), /line 4, column 16.*cut short/],
    ['{\r\n "a": [1,]}', /line 2, column 10: expected a value/],
    ['['.repeat(100_000), /column 100001/],
    [Buffer.from('{\n"é"', 'latin1'), /line 2, column 2.*UTF-8/],
    ['{"className":"Stage"}', /not a Scenewright file/],
    [file({}, { version: 2 }), /version 2, newer/],
    [file({ type: 'Canvas', children: [3] }), /root\.children\[0\]: it must be an object; got 3/],
    [file({ type: 'Rectangle', props: { width: '9' } }), /root\.props\.width.*got '9'/],
    [file({ type: 'Connector', props: { to: { $ref: 'gone' } } }), /root\.props\.to.*'gone'/],
    [file({ type: 'Canvas', id: 'a', children: [{ type: 'Canvas', id: 'a' }] }), /children\[0\]\.id: two/],
    [file({ type: 'Canvas', children: Array(1_000_000).fill(0) }), /more than 1000000 elements/],
    [nested(513), /depth limit/],
  ])('bad file %# is refused with its place', (source, message) => {
    expect(() => loadScene(source)).toThrow(message);
  });

  test('the deepest tree loads', () => {
    expect([...loadScene(saveScene(loadScene(nested(512)))).descendants()]).toHaveLength(511);
  });

  test('a damaged file loads and saves steadily or gives the clear error, and prototypes are untouched', () => {
    const prototypes = [Object, Array, Function, Rectangle, Canvas].map((type) => type.prototype);
    const keysOfPrototypes = () => prototypes.map((prototype) => Reflect.ownKeys(prototype));
    const before = keysOfPrototypes();
    const names = ['__proto__', 'constructor', 'prototype', 'children', 'parent', '_flags', 'tag', 'props', '$ref'];
    const name = fc.constantFrom(...names, 'type', 'id', 'content', '$element', 'box', 'root', 'Connector', 'x');
    const junk = fc.oneof(name, fc.jsonValue({ maxDepth: 1 }), fc.dictionary(name, name, { maxKeys: 2 }));
    const tokens = sample.split(/("(?:[^"\\]|\\.)*"|[\d.]+)/);
    const property = fc.property(fc.array(fc.tuple(fc.nat(tokens.length), junk), { maxLength: 2 }), (damage) => {
      const damaged = [...tokens];
      for (const [place, value] of damage) damaged[place % 9 ? place | 1 : place] = JSON.stringify(value);
      let root;
      try {
        root = loadScene(damaged.join(''));
      } catch (error) {
        return void expect(error).toBeInstanceOf(SceneFileError);
      }
      const text = saveScene(root);
      expect(saveScene(loadScene(text))).toBe(text);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
    expect(keysOfPrototypes()).toEqual(before);
  });
});

test('endless brackets are refused where they pass the limit, and those in text do not count', () => {
  const brackets = '['.repeat(200_000);
  expect(() => loadScene(brackets)).toThrow(/column 100001: brackets are nested more than 100000 levels deep/);
  const tag = ['\\', `"${brackets}`];
  expect(loadScene(saveScene(new Rectangle({ tag }))).tag).toEqual(tag);
});

test('an element still saves once the caption that labelled it has been removed', () => {
  const caption = new TextBlock({ role: 'text', text: 'Plan' });
  const root = new Canvas({ children: [caption, new Rectangle({ aria: { labelledBy: caption, busy: true } })] });
  caption.remove();
  expect(loadScene(saveScene(root)).child.aria).toEqual({ labelledBy: null, busy: true });
});
