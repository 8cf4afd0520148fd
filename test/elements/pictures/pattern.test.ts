import { expect, test } from 'vitest';
import { Bitmap, Canvas, exportSvg, loadScene, pattern, Rectangle, saveScene, TextBlock } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const URL = 'https://example.com/weave.png';
const boxOf = (source: string) => new Rectangle({ width: 40, height: 40, fill: pattern({ source }) });

test('bad options are named', () => {
  expect(() => pattern({} as never)).toThrow('pattern: source must be a URL');
  expect(() => pattern({ source: URL, tile: { x: 0, y: 0, width: 0, height: 4 } })).toThrow('tile must have a width');
  expect(() => pattern({ source: URL, repeat: 'xy' as never })).toThrow("repeat must be one of 'both'");
  expect(() => pattern({ source: URL, opacity: 2 })).toThrow('pattern: opacity');
});

test('it is hit before its picture has arrived', () => {
  const box = boxOf('data:,hit');
  expect(createTestSurface({ root: new Canvas({ children: [box] }) }).hitTest({ x: 20, y: 20 })).toBe(box);
});

test('its picture is held only while something on a surface is painted with it', () => {
  const bitmap = Bitmap.from('data:,held');
  const [first, second] = [boxOf('data:,held'), boxOf('data:,held')];
  const root = new Canvas({ children: [first, second] });
  const ui = createTestSurface({ root });
  const isHeld = () => (ui.flush(), !bitmap._isReleased);

  first.fill = 'red';
  expect(isHeld()).toBe(true);
  second.remove();
  expect(isHeld()).toBe(false);
  root.children.add(second);
  expect(isHeld()).toBe(true);
  ui.destroy();
  expect(bitmap._isReleased).toBe(true);
});

test('a file holds it, and its URL is used only if allowUrl agrees', () => {
  const paint = pattern({ source: URL, repeat: 'x', opacity: 1 });
  const children = [new Rectangle({ fill: paint }), new TextBlock({ runs: [{ text: 'a', foreground: paint }] })];
  const file = saveScene(new Canvas({ children }));
  expect(file).toContain(`{"$pattern":{"repeat":"x","source":"${URL}"}}`);

  const [box, text] = loadScene(file, { allowUrl: (url) => url === URL }).children;
  expect([(box as Rectangle).fill, (text as TextBlock).runs]).toEqual([paint, [{ text: 'a', foreground: paint }]]);

  const refused = loadScene(file);
  const [bare, blank] = refused.children;
  expect([(bare as Rectangle).fill, (blank as TextBlock).runs]).toEqual([null, null]);
  expect(saveScene(refused)).toBe(file);
});

test('exportSvg embeds a data URL with a tile once, without loading it', () => {
  const source = 'data:image/svg+xml,weave';
  const fill = pattern({ source, tile: { x: 0, y: 0, width: 8, height: 8 }, repeat: 'x' });
  const children = [40, 60].map((height) => new Rectangle({ width: 40, height, fill }));
  expect(exportSvg(new Canvas({ children })).split(source)).toHaveLength(2);
});
