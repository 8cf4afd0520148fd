import { expect, test } from 'vitest';
import { Canvas, Designer, Sprite, SpriteSheet, TileEditor, TileLayer, TilePalette, TileStamp } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { fakeImage } from '../../support/fake-image.js';

function setUp() {
  const grid = SpriteSheet.grid(fakeImage(32, 24), { frameWidth: 8, frameHeight: 8 });
  const loose = new SpriteSheet({ frames: [0, 2, 3, 4, 5, 6, 7].map((index) => ({ index, source: fakeImage(5, 9) })) });
  const palette = new TilePalette({ width: 190, height: 300, sheets: [grid, loose] });
  const ui = createTestSurface({ root: new Canvas({ children: [palette] }) });
  ui.flush();
  const tiles = () => [...palette.findPart('scroller')!.child!.children].filter((one) => one instanceof Sprite);
  const at = (nth: number) => tiles()[nth].toSurface({ x: 16, y: 16 });
  return { ui, palette, at, click: (nth: number, keys = {}) => ui.click(at(nth).x, at(nth).y, keys) };
}

test('a click chooses a tile, with ids that count on through the sheets', () => {
  const { palette, click } = setUp();
  expect([5, 12, 13].map((nth) => (click(nth), palette.stamp!.ids[0]))).toEqual([6, 13, 15]);
  palette.firstIds = [1, 101];
  palette.surface!.flush();
  click(13);
  expect(palette.stamp!.ids).toEqual([103]);
});

test('a drag, or Shift, chooses a block that stays within one sheet', () => {
  const { ui, palette, at, click } = setUp();
  ui.drag(at(6), at(13));
  expect(palette.stamp).toEqual(new TileStamp([6, 7, 10, 11], 2));
  click(0);
  click(2, { shiftKey: true });
  expect(palette.stamp).toEqual(new TileStamp([1, 2, 3]));
});

test('a sheet that is no grid wraps to the width', () => {
  const { ui, palette, at } = setUp();
  expect([at(16).y, at(17).x]).toEqual([at(12).y, at(12).x]);
  palette.width = 120;
  ui.flush();
  expect([at(15).x, at(3).y]).toEqual([at(12).x, at(0).y]);
});

test('arrows move from sheet to sheet, and extend with Shift', () => {
  const { ui, palette } = setUp();
  palette.focus();
  ui.press('ArrowDown').press('ArrowRight').press('Shift+ArrowDown').press('Shift+ArrowRight');
  expect(palette.stamp).toEqual(new TileStamp([2, 3, 6, 7], 2));
  ui.press('ArrowDown').press('ArrowDown');
  expect(ui.announcements.at(-1)).toBe('Tile 16');
});

test("with an editor it shows the layer's sheets and the stamp, and choosing goes to the brush", () => {
  const { ui, palette, click } = setUp();
  const layer = new TileLayer({ sheets: palette.sheets.slice(1) });
  const designer = new Designer({ x: 200, width: 400, height: 400 });
  designer.canvas.children.add(layer);
  ui.root!.children.add(designer);
  const editor = new TileEditor({ designer, palette });
  ui.flush();
  click(1);
  expect([palette.sheets, editor.stamp!.ids, designer.tool, ui.focused]).toEqual([
    layer.sheets,
    [3],
    'tile-brush',
    designer,
  ]);
  editor.stamp = new TileStamp(5);
  expect(palette.stamp).toBe(editor.stamp);
});

test('a stamp must be whole rows of ids', () => {
  expect(() => new TileStamp([1, 2, 3], 2)).toThrow(/must divide the 3 ids into whole rows/);
  expect(() => new TileStamp([1.5])).toThrow(/must be a tile's id/);
  expect(() => new TileStamp([])).toThrow(/one or more/);
});

test('a sheet that is still loading has the room of one row', () => {
  const palettes = ['loading.png', fakeImage(32, 16)].map(
    (source) => new TilePalette({ width: 190, sheets: [SpriteSheet.grid(source, { frameWidth: 8, frameHeight: 16 })] }),
  );
  createTestSurface({ root: new Canvas({ children: palettes }) }).flush();
  expect(palettes.map(({ sheets }) => sheets[0].frameCount)).toEqual([0, 4]);
  expect(palettes[0].actualHeight).toBe(palettes[1].actualHeight);
});
