import { expect, test, vi } from 'vitest';
import { loadTiledMap } from 'scenewright/tiled';
import { TILESET, cells, file, layer, png, tmx } from './maps.js';

/** An entry of a dropped folder. As in a browser, a folder is listed a batch at a time. */
function entryOf(name: string, content: object, folder = '') {
  const fullPath = `${folder}/${name}`;
  if (content instanceof Blob || content instanceof Error) {
    return {
      name,
      fullPath,
      isFile: true,
      file: (resolve, reject) => (content instanceof Blob ? resolve : reject)(content),
    };
  }
  function createReader() {
    const left = Object.entries(content).map(([child, inner]) => entryOf(child, inner, fullPath));
    return { readEntries: (resolve) => resolve(left.splice(0, 1)) };
  }
  return { name, fullPath, isDirectory: true, createReader };
}

const drop = (game: object) =>
  ({ files: [], items: [{ webkitGetAsEntry: () => entryOf('game', game) }] }) as unknown as DataTransfer;
const mapOf = (data: string) => file('', tmx(TILESET.replace('land.png', '../art/land.png') + layer(data)));
const art = { 'land.png': png('') };

test('a dropped folder is searched by path, and its hidden folders are not', async () => {
  const others = { old: { 'land.png': png('', 8, 8) }, '.git': { 'town.tmx': mapOf('0,0,0,0') } };
  const map = await loadTiledMap(drop({ maps: { 'town.tmx': mapOf('8,0,0,1') }, art, ...others }));
  expect(cells(map.child)).toEqual([8, 0, 0, 1]);
});

test('a function chooses among several maps, and is not asked about one', async () => {
  const maps = { 'town.tmx': mapOf('1,0,0,0'), 'cave.tmx': mapOf('2,0,0,0') };
  const choose = vi.fn(async (paths: string[]) => paths[0]);
  expect(cells((await loadTiledMap(drop({ maps, art }), { map: choose })).child)).toEqual([2, 0, 0, 0]);
  await loadTiledMap(drop({ maps: { 'town.tmx': maps['town.tmx'] }, art }), { map: choose });
  expect(choose.mock.calls).toEqual([[['game/maps/cave.tmx', 'game/maps/town.tmx']]]);
  await expect(loadTiledMap(drop({ maps, art }), { map: () => 'sea.tmx' })).rejects.toThrow('sea.tmx is not among');
  await expect(loadTiledMap(drop({ maps, art }), { map: () => null as never })).rejects.toThrow(
    'the option map returns',
  );
});

test('a file that cannot be read is named', async () => {
  await expect(loadTiledMap(drop({ 'town.tmx': new Error('It was moved.') }))).rejects.toThrow(
    'game/town.tmx: it cannot be read. It was moved.',
  );
});
