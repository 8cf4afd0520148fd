import { expect, test } from 'vitest';
import { Designer, DockPanel, SpriteSheet, TileEditor, TileLayer, TilePalette } from 'scenewright';
import { mount, pixelAt } from '../../support/page.js';
import { keyboard, mouse, touch } from '../../support/real-input.js';

const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];

/** A palette of a red tile and a blue one, and to its right, from x = 100, a layer of cells 20 pixels square. */
async function setUp() {
  const image = new OffscreenCanvas(40, 20);
  ['red', 'blue'].forEach((fillStyle, i) =>
    Object.assign(image.getContext('2d')!, { fillStyle }).fillRect(20 * i, 0, 20, 20),
  );
  const layer = new TileLayer({
    sheets: [SpriteSheet.grid(image, { frameWidth: 20, frameHeight: 20 })],
    tileWidth: 20,
    tileHeight: 20,
  });
  const [designer, palette] = [new Designer(), new TilePalette({ width: 100, dock: 'left' })];
  designer.canvas.children.add(layer);
  const editor = new TileEditor({ designer, palette });
  const surface = await mount({ root: new DockPanel({ children: [palette, designer] }) });
  const shown = (x: number, y: number) => (surface.flush(), pixelAt(surface, x, y));
  return { layer, editor, shown };
}

test('a tile is chosen, seen as a ghost, painted, copied and pasted', async () => {
  const { layer, shown } = await setUp();
  await mouse.click(55, 20);
  await mouse.move(130, 30);
  const [red, , blue] = shown(130, 30);
  expect([red > 30 && red < 120, blue > 200, layer.getTile(1, 1)]).toEqual([true, true, 0]);
  await mouse.down();
  await mouse.move(370, 30);
  await mouse.up();
  await mouse.move(370, 250);
  expect([shown(250, 30), layer.tileBounds]).toEqual([BLUE, { x: 1, y: 1, width: 13, height: 1 }]);
  await mouse.move(250, 110);
  for (const key of ['a', 'c', 'v']) {
    await keyboard.down('Control');
    await keyboard.down(key);
    await keyboard.up(key);
    await keyboard.up('Control');
  }
  expect([layer.getTile(1, 5), layer.getTile(13, 5), layer.parent!.children.length]).toEqual([2, 2, 1]);
});

test('a finger chooses and paints', async () => {
  const { layer, shown } = await setUp();
  await touch.tap(20, 20);
  await touch.down({ id: 0, x: 110, y: 110 });
  await touch.move({ id: 0, x: 110, y: 250 });
  await touch.up();
  expect([shown(110, 190), layer.tileBounds]).toEqual([RED, { x: 0, y: 5, width: 1, height: 8 }]);
});
