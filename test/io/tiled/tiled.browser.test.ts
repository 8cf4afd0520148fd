import { expect, test } from 'vitest';
import { Sprite, SpriteSheet, TileMap, exportPng, loadScene, saveScene } from 'scenewright';
import { loadTiledMap, saveTiledMap } from 'scenewright/tiled';
import { TILESET, file, layer, objects, png, reload, tmx } from './maps.js';

const [RED, BLUE, CLEAR] = ['255,0,0,255', '0,0,255,255', '0,0,0,0'];

/** A red tile and a blue one. */
function land() {
  const context = new OffscreenCanvas(16, 8).getContext('2d')!;
  for (const [index, fillStyle] of ['red', 'blue'].entries()) {
    Object.assign(context, { fillStyle }).fillRect(8 * index, 0, 8, 8);
  }
  return context.canvas;
}

const landFile = async () => file('land.png', await land().convertToBlob());

/** The colours in the middles of four cells. */
async function colorsOf(map) {
  const context = new OffscreenCanvas(16, 16).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(
    await createImageBitmap(await exportPng(map, { area: { x: 0, y: 0, width: 16, height: 16 } })),
    0,
    0,
  );
  return [0, 1, 2, 3].map((cell) => context.getImageData(4 + 8 * (cell % 2), 4 + 8 * (cell >> 1), 1, 1).data.join());
}

test('a dropped map shows its tiles and objects, and does after a scene file and a Tiled one', async () => {
  const transfer = new DataTransfer();
  transfer.items.add(file('town.tmx', tmx(TILESET + layer('1,2,0,0') + objects('<object gid="2" x="0" y="16"/>'))));
  transfer.items.add(await landFile());
  const map = await loadTiledMap(transfer);
  for (const shown of [map, loadScene(saveScene(map)), await reload(map)]) {
    expect(await colorsOf(shown)).toEqual([RED, BLUE, BLUE, CLEAR]);
  }
});

test.each(['', 'tintcolor="#ff00ff"'])(
  'an image layer repeats across the map, without its colour key: %s',
  async (tint) => {
    const body = `<imagelayer offsetx="8" repeatx="1" ${tint}><image source="land.png" trans="ff0000"/></imagelayer>`;
    expect(await colorsOf(await loadTiledMap([file('m.tmx', tmx(body)), await landFile()]))).toEqual([
      BLUE,
      CLEAR,
      CLEAR,
      CLEAR,
    ]);
  },
);

test('the turned and trimmed frames of an atlas are saved as pictures of their own', async () => {
  const frames = [
    { rect: { x: 0, y: 0, width: 16, height: 8 }, rotated: true, trim: { x: 8, y: 0, width: 16, height: 16 } },
  ];
  const map = new TileMap({ children: [new Sprite({ sheet: new SpriteSheet({ source: land(), frames }) })] });
  expect(await colorsOf(map)).toEqual([CLEAR, BLUE, CLEAR, RED]);
  expect(await colorsOf(await loadTiledMap((await saveTiledMap(map)).files))).toEqual([CLEAR, BLUE, CLEAR, RED]);
});

test('a damaged image is named, with its layer', async () => {
  const files = [file('town.tmx', tmx(TILESET + layer('1,0,0,0'))), png('land.png')];
  await expect(loadTiledMap(files)).rejects.toThrow("town.tmx, layer 'Ground': the image 'land.png' is damaged.");
});

/** The red and the blue tile as one of 16 by 8, in a map of one cell of 16 by 16. */
const wideTile = (attributes, body) =>
  `<map width="1" height="1" tilewidth="16" tileheight="16"><tileset firstgid="1" tilewidth="16" tileheight="8" ${attributes}>
  <image source="land.png"/></tileset>${body}</map>`;
const oneCell = (id) => `<layer width="1" height="1"><data encoding="csv">${id}</data></layer>`;
const FITS = 'tilerendersize="grid"';
const KEEPS = 'fillmode="preserve-aspect-fit"';

test.each([
  ['its own size', '', oneCell(1), '.... .... rrbb rrbb'],
  ['the grid', FITS, oneCell(1), 'rrbb rrbb rrbb rrbb'],
  ['the grid, keeping its shape', `${FITS} ${KEEPS}`, oneCell(1), '.... rrbb rrbb ....'],
  ['the same, turned', `${FITS} ${KEEPS}`, oneCell(0xa0000001), '.rr. .rr. .bb. .bb.'],
  [
    'an object, keeping its shape',
    KEEPS,
    objects('<object gid="1" y="16" width="16" height="16"/>'),
    '.... rrbb rrbb ....',
  ],
])('a tile is drawn at the size of %s, and is after saving', async (_, attributes, body, wanted) => {
  const map = await loadTiledMap([file('m.tmx', wideTile(attributes, body)), await landFile()]);
  for (const shown of [map, loadScene(saveScene(map)), await reload(map, { format: 'json' })]) {
    const context = new OffscreenCanvas(16, 16).getContext('2d', { willReadFrequently: true })!;
    context.drawImage(await createImageBitmap(await exportPng(shown, { area: map.localBounds })), 0, 0);
    const letterAt = (x, y) =>
      ({ [RED]: 'r', [BLUE]: 'b', [CLEAR]: '.' })[context.getImageData(x, y, 1, 1).data.join()];
    const places = [2, 6, 10, 14];
    expect(places.map((y) => places.map((x) => letterAt(x, y)).join('')).join(' ')).toBe(wanted);
  }
});

test('a new sheet that fits its cells is saved as a tileset that does', async () => {
  const sheet = SpriteSheet.grid(land(), { frameWidth: 8, frameHeight: 8, fitCells: true, keepAspect: true });
  const map = new TileMap({ columns: 1, rows: 1, tileWidth: 16, tileHeight: 16, sheets: [sheet] });
  const ground = map.createTileLayer();
  ground.setTile(0, 0, 2);
  map.children = [ground];
  expect(await colorsOf(map)).toEqual([BLUE, BLUE, BLUE, BLUE]);
  expect((await reload(map)).sheets[0].options).toMatchObject({ fitCells: true, keepAspect: true });
});
