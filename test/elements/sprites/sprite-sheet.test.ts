import { describe, expect, test } from 'vitest';
import {
  Canvas,
  ContentControl,
  Sprite,
  SpriteSheet,
  UndoHistory,
  loadElements,
  loadScene,
  saveElements,
  saveScene,
} from 'scenewright';

const frame = (x: number, more = {}) => ({ frame: { x, y: 0, w: 8, h: 6 }, ...more });
const four = (meta = {}) => ({
  frames: [0, 1, 2, 3].map((i) => frame(8 * i, { filename: `f${i}`, duration: 10 + i })),
  meta,
});
const stepsOf = (sheet: SpriteSheet, name: string) => sheet.getAnimation(name)!.steps.map((step) => step.frame);

test('a grid numbers its frames in rows, past its margin and spacing', () => {
  const sheet = SpriteSheet.grid('a.png', {
    frameWidth: 16,
    frameHeight: 8,
    margin: 1,
    spacing: 2,
    columns: 3,
    count: 5,
  });
  expect(sheet.getFrame(4)!.rect).toEqual({ x: 19, y: 11, width: 16, height: 8 });
  expect([sheet.frameCount, sheet.getFrame(5), sheet.getFrame(-1), sheet.getFrame('a')]).toEqual([5, null, null, null]);
});

test('listed frames may have gaps in their numbers, and images of their own', () => {
  const sheet = new SpriteSheet({
    frames: [{ source: 'a.png', index: 3 }, { source: 'b.png' }, { source: 'c.png', index: 9 }],
  });
  expect([sheet.frameIndexes, sheet.frameCount, sheet.getFrame(5)]).toEqual([[3, 4, 9], 10, null]);
});

test('a sheet does not change with what it was made from', () => {
  const rect = { x: 0, y: 0, width: 4, height: 4 };
  const sheet = new SpriteSheet({ source: 'a.png', frames: [{ rect }] });
  rect.width = 9;
  expect(sheet.getFrame(0)!.width).toBe(4);
});

test.each([
  [{ source: 'a.png' }, /either frames or a grid/],
  [{ frames: [{}] }, /frames\[0\]: source must be a URL/],
  [{ source: 'a.png', grid: { frameWidth: 0, frameHeight: 1 } }, /frameWidth must be a finite number above 0/],
  [{ source: 'a.png', frames: [{ index: 1 }, { index: 1 }] }, /two frames have the number 1/],
  [{ source: 'a.png', frames: [{}], animations: { run: [{ frame: 'x', duration: 1 }] } }, /run.*x.*not a frame/],
])('bad options are refused: %j', (options, message) => {
  expect(() => new SpriteSheet(options as never)).toThrow(message);
});

describe('an atlas', () => {
  test('gives trimming, rotation, pivots and scale', () => {
    const turned = frame(4, {
      rotated: true,
      spriteSourceSize: { x: 2, y: 4 },
      sourceSize: { w: 20, h: 12 },
      pivot: { x: 0.5, y: 1 },
    });
    const sheet = SpriteSheet.fromAtlas({ frames: { hero: turned }, meta: { scale: '2' } }, 'a.png');
    expect(sheet.getFrame('hero')).toMatchObject({
      rect: { x: 4, y: 0, width: 6, height: 8 },
      rotated: true,
      width: 10,
      height: 6,
      trimmedRect: { x: 1, y: 2, width: 4, height: 3 },
      pivot: { x: 0.5, y: 1 },
    });
  });

  test.each([
    ['forward', [0, 1, 2, 3]],
    ['reverse', [3, 2, 1, 0]],
    ['pingpong', [0, 1, 2, 3, 2, 1]],
    ['pingpong_reverse', [3, 2, 1, 0, 1, 2]],
  ])('plays a %s tag with the durations of its frames', (direction, frames) => {
    const sheet = SpriteSheet.fromAtlas(four({ frameTags: [{ name: 'go', from: 0, to: 3, direction }] }), 'a.png');
    expect(sheet.getAnimation('go')!.steps).toEqual(frames.map((frame) => ({ frame, duration: 10 + frame })));
  });

  test('keeps tags that share a name, and lists of frames by name', () => {
    const frameTags = [0, 2].map((from) => ({ name: 'fall', from, to: from }));
    const sheet = SpriteSheet.fromAtlas({ ...four({ frameTags }), animations: { spin: ['f3', 'f1'] } }, 'a.png');
    expect(['fall', 'fall 2', 'spin'].map((name) => stepsOf(sheet, name))).toEqual([[0], [2], [3, 1]]);
  });

  test('takes pivots from a slice, from each key on', () => {
    const keys = [{ frame: 1, bounds: { x: 2, y: 1, w: 4, h: 4 }, pivot: { x: 2, y: 2 } }];
    const sheet = SpriteSheet.fromAtlas(four({ slices: [{ keys }] }), 'a.png');
    expect([0, 1, 3].map((i) => sheet.getFrame(i)!.pivot)).toEqual([null, { x: 0.5, y: 0.5 }, { x: 0.5, y: 0.5 }]);
  });

  test('whose frames are named by numbers keeps the order of its text', () => {
    const text = `{"frames":{${['10', '2', '1'].map((name, i) => `"${name}":${JSON.stringify(frame(i))}`)}}}`;
    expect(SpriteSheet.fromAtlas(text, 'a.png').frameNames).toEqual(['10', '2', '1']);
  });

  test("whose keys have been sorted is put in the order of Aseprite's names", () => {
    const frames = { 'cat 1.aseprite': frame(8), 'cat 0.aseprite': frame(0) };
    expect(SpriteSheet.fromAtlas({ frames }, 'a.png').frameNames).toEqual(['cat 0.aseprite', 'cat 1.aseprite']);
  });

  test('may be text or bytes, with a byte order mark', () => {
    const text = `\uFEFF${JSON.stringify(four())}`;
    for (const json of [text, Buffer.from(text), Buffer.from(text, 'utf16le'), { textures: [four()] }]) {
      expect(SpriteSheet.fromAtlas(json, 'a.png').frameNames).toEqual(['f0', 'f1', 'f2', 'f3']);
    }
  });

  test.each([
    ['hero.json', /not JSON.*not its URL/],
    [{}, /frames must be a hash or an array/],
    [{ frames: { a: { frame: { x: 0, y: 0, w: -1, h: 1 } } } }, /frames\[.a.\]\.frame\.w must be/],
    [four({ frameTags: [{ name: 'a', from: 1, to: 4 }] }), /frameTags\[0\]\.to must be a frame's number, from 1 to 3/],
    [{ ...four(), animations: { a: ['nope'] } }, /animations\[.a.\]\[0\] must be a frame's name/],
    [{ textures: [four(), four()] }, /has 2 images/],
  ])('that is bad is refused with its place: %#', (json, message) => {
    expect(() => SpriteSheet.fromAtlas(json, 'a.png')).toThrow(message);
  });
});

describe('in a file', () => {
  const sheet = () => SpriteSheet.fromAtlas(four(), 'hero.png');
  const scene = () =>
    new Canvas({ children: [sheet(), sheet()].flatMap((sheet) => [new Sprite({ sheet }), new Sprite({ sheet })]) });
  const sheetsIn = (elements: Iterable<unknown>) => [...elements].map((sprite) => (sprite as Sprite).sheet);
  const allowUrl = () => true;

  test('equal sheets are written once, and come back as one', () => {
    const text = saveScene(scene());
    const loaded = loadScene(text, { allowUrl });
    expect(text.split('hero.png')).toHaveLength(2);
    expect(new Set(sheetsIn(loaded.children)).size).toBe(1);
    expect(sheetsIn(loaded.children)[0]!.options).toEqual(sheet().options);
    expect(saveScene(loaded)).toBe(text);
  });

  test('a sheet whose URL is not allowed is unused, and is saved again even without its first sprite', () => {
    const loaded = loadScene(saveScene(scene()));
    expect(sheetsIn(loaded.children)).toEqual([null, null, null, null]);
    loaded.child!.remove();
    const text = saveScene(loaded);
    expect(text.split('hero.png')).toHaveLength(2);
    expect(sheetsIn(loadScene(text, { allowUrl }).children).map((one) => one!.frameCount)).toEqual([4, 4, 4]);
  });

  test("copied and owned sprites have theirs, and a user's own $shared stays as it is", () => {
    const holder = new ContentControl({ content: new Sprite({ sheet: sheet() }), tag: { $shared: 0 } });
    const [copy] = loadElements(saveElements([holder]), { allowUrl }) as ContentControl[];
    expect([(copy.content as Sprite).sheet!.frameCount, copy.tag]).toEqual([4, { $shared: 0 }]);
  });

  test('a reference that leads nowhere is refused', () => {
    const text = saveScene(scene()).replace('{"$shared":0}', '{"$shared":7}');
    expect(() => loadScene(text)).toThrow(/children\[0\]\.props\.sheet.*shared value 7/);
  });

  test('each change carries its sheet, and those that are applied share one', () => {
    const [here, there] = [new Canvas({ id: 'root' }), new Canvas({ id: 'root' })];
    const [ours, theirs] = [new UndoHistory(here), new UndoHistory(there)];
    ours.on('change', ({ changes }) => theirs.apply(JSON.parse(JSON.stringify(changes)), { allowUrl }));
    for (let i = 0; i < 2; i++) ours.transact('Add', () => here.children.add(new Sprite({ sheet: sheet() })));
    const [first, second] = sheetsIn(there.children);
    expect([first!.frameCount, first === second]).toEqual([4, true]);
  });
});
