import { gzipSync, zipSync, zlibSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { MapPoint, Rectangle, Sprite, tiledClass, tiledId, tiledProperties } from 'scenewright';
import { TiledMapError, loadTiledMap, tileInfoOf } from 'scenewright/tiled';
import { TILESET, cells, file, layer, load, objects, png, tmx } from './maps.js';

const IDS = [1, 0, 0x80000002, 8];
const BYTES = new Uint8Array(new Uint32Array(IDS).buffer);
const base64 = (bytes) => btoa(String.fromCharCode(...bytes));
const packed = (bytes, compression) => layer(base64(bytes), `encoding="base64" compression="${compression}"`);
/** A Zstandard frame of one raw block, which does not declare its size. */
const zstd = (bytes) => [0x28, 0xb5, 0x2f, 0xfd, 0, 0, (bytes.length << 3) | 1, 0, 0, ...bytes];

describe('cells', () => {
  test.each([
    ['CSV', layer(`\n1,0,\r\n${IDS[2]},8\n`)],
    ['elements', layer(`<tile gid="1"/><tile/><tile gid="${IDS[2]}"/><tile gid="8"/>`, '')],
    ['base64', layer(base64(BYTES), 'encoding="base64"')],
    ['zlib', packed(zlibSync(BYTES), 'zlib')],
    ['gzip', packed(gzipSync(BYTES), 'gzip')],
    ['Zstandard', packed(zstd(BYTES), 'zstd')],
  ])('are read from %s', async (_, body) => {
    expect(cells((await load(tmx(TILESET + body))).findName('Ground'))).toEqual(IDS);
  });

  test('of an infinite map may lie before the origin, and its box covers their chunks', async () => {
    const map = await load(
      tmx(TILESET + layer('<chunk x="-2" y="16" width="2" height="1">3,4</chunk>'), 'infinite="1"'),
    );
    expect(map.findName('Ground').getTile(-1, 16)).toBe(4);
    expect(map.localBounds).toEqual({ x: -128, y: 128, width: 128, height: 128 });
  });

  test.each([
    [layer('1,0,9,0'), /column 0, row 1 has the tile 9, which the tileset 'land' \(8 tiles from id 1\) does not have/],
    [layer('1,0,x,0'), /item 3 of its data must be a tile's id; got 'x'/],
    [layer('1,0,2'), /make 4 cells, but its data has 3/],
    [layer('*', 'encoding="base64"'), /not valid base64/],
    [packed(zlibSync(BYTES).subarray(0, 9), 'zlib'), /zlib data is damaged or cut short/],
    [packed(zlibSync(new Uint8Array(1e6)), 'zlib'), /its data has more/],
    [packed(zstd([...BYTES, 0, 0, 0, 0]), 'zstd'), /its data has more/],
    [packed(zstd(BYTES.subarray(4)), 'zstd'), /its data has fewer/],
    [packed(BYTES, 'lzma'), /must be zlib, gzip or zstd/],
    [packed(BYTES, 'zlib').replace('width="2"', 'width="99999999"'), /limit of 67,108,864 cells/],
    [layer('1,0,0,0').replace('id="1"', 'opacity="0,5"'), /line 1, column \d+.*opacity must be a number; got '0,5'/],
  ])('that are bad get an error with the file and the layer: %#', async (body, message) => {
    const error = await load(tmx(TILESET + body)).catch((error) => error);
    expect(error).toBeInstanceOf(TiledMapError);
    expect([error.file, error.layer]).toEqual(['town.tmx', 'Ground']);
    expect(error.message).toMatch(message);
  });
});

describe('objects', () => {
  test('become elements, with their classes and properties', async () => {
    const map = await load(
      tmx(
        TILESET +
          objects(`<object id="4" name="door" type="Door" x="3" y="5" width="10" height="6"><properties>
            <property name="to" type="object" value="7"/><property name="says">one\ntwo</property>
            <property name="lock" type="class"><properties><property name="pins" type="list">
              <item type="int" value="3"/></property></properties></property></properties></object>
          <object name="start" x="1" y="2"><point/></object><object name="tree" gid="${0x80000003}" x="8" y="16"/>`),
      ),
    );
    const [door, start, tree] = ['door', 'start', 'tree'].map((name) => map.findName(name));
    expect([door instanceof Rectangle, start instanceof MapPoint, tree instanceof Sprite]).toEqual([true, true, true]);
    expect([door.x, door.y, door.width, door.getValue(tiledClass), door.getValue(tiledId)]).toEqual([
      3,
      5,
      10,
      'Door',
      4,
    ]);
    expect(door.getValue(tiledProperties)).toEqual({ to: 7, says: 'one\ntwo', lock: { pins: [3] } });
    expect([tree.x, tree.y, tree.frame, tree.flipX]).toEqual([8, 8, 2, true]);
    expect([...door.parent.children].map(({ name }) => name)).toEqual(['start', 'door', 'tree']);
  });

  test('in an unknown draw order are refused', async () => {
    await expect(load(tmx(objects('', 'draworder="Index"')))).rejects.toThrow(/'Things': draworder must be/);
  });

  test('are projected in an isometric map', async () => {
    const map = await load(tmx(objects('<object name="p" x="8" y="0"><point/></object>'), 'orientation="isometric"'));
    const point = map.findName('p');
    expect([point.parent.x + point.x, point.y]).toEqual([12, 4]);
  });

  test("a group's opacity and tint are multiplied into its layers", async () => {
    const inner = layer('1,0,0,0').replace('id="1"', 'opacity="0.5" tintcolor="#ffff00"');
    const map = await load(tmx(`${TILESET}<group opacity="0.5" tintcolor="#8000ffff">${inner}</group>`));
    expect([map.findName('Ground').opacity, map.findName('Ground').tint]).toEqual([0.25, '#00ff0080']);
  });

  test('JSON from before Tiled 1.2 is read, with what it says of tiles', async () => {
    const tileset = {
      firstgid: 1,
      image: 'land.png',
      tilewidth: 8,
      tileheight: 8,
      tileproperties: { 1: { solid: true } },
    };
    const old = {
      width: 1,
      height: 1,
      tilewidth: 8,
      tileheight: 8,
      properties: { a: 'b' },
      tilesets: [tileset],
      layers: [],
    };
    const map = await loadTiledMap([file('old.json', JSON.stringify(old)), png('land.png')]);
    expect(map.getValue(tiledProperties)).toEqual({ a: 'b' });
    expect(tileInfoOf(map, 0x80000002).properties).toEqual({ solid: true });
  });
});

describe('dropped files', () => {
  const MAP = tmx(`<tileset firstgid="1" source="..\\sets\\land.tsx"/>${layer('1,0,0,0')}`);
  const SET = '<tileset name="land" tilewidth="8" tileheight="8"><image source="art/Land.png"/></tileset>';

  test('in a flat list are found by name, in any case', async () => {
    const map = await loadTiledMap([png('land.PNG'), file('land.tsx', SET), file('town.tmx', MAP)]);
    expect(map.sheets[0].frameCount).toBe(8);
  });

  test('in a folder or an archive are found by path', async () => {
    const files = [
      file('a/maps/town.tmx', MAP),
      file('a/sets/land.tsx', SET),
      png('a/art/Land.png'),
      png('a/sets/art/Land.png', 8, 8),
    ];
    const entries = await Promise.all(files.map(async (one) => [one.name, new Uint8Array(await one.arrayBuffer())]));
    for (const source of [files, file('a.zip', zipSync(Object.fromEntries(entries)))]) {
      expect((await loadTiledMap(source)).sheets[0].frameCount).toBe(1);
    }
  });

  test('a missing image is named, with its tileset and a layer that uses it', async () => {
    await expect(loadTiledMap([file('town.tmx', MAP), file('land.tsx', SET)])).rejects.toThrow(
      "../sets/land.tsx, layer 'Ground': the image '../sets/art/Land.png' is not among the files",
    );
  });

  test('one file is not taken for two images of the same name', async () => {
    const body = ['day', 'night'].map(
      (name) => `<imagelayer name="${name}"><image source="${name}/land.png"/></imagelayer>`,
    );
    await expect(load(tmx(body.join('')))).rejects.toThrow(/has the same name as 'day\/land.png'/);
  });

  test('a map is preferred to its export', async () => {
    expect((await loadTiledMap([file('a.tmj', '{}'), file('a.tmx', tmx(''))])).columns).toBe(2);
  });

  test('of several maps, one has to be named', async () => {
    const files = [file('a.tmx', tmx('')), file('b.tmx', tmx(objects('')))];
    await expect(loadTiledMap(files)).rejects.toThrow(/2 maps among the files \(a.tmx, b.tmx\)/);
    expect((await loadTiledMap(files, { map: 'b.tmx' })).children.length).toBe(1);
  });
});

describe('URLs', () => {
  afterEach(() => void vi.unstubAllGlobals());

  function serve(files) {
    const asked: string[] = [];
    vi.stubGlobal(
      'fetch',
      async (url) => (asked.push(url), new Response(files[url], { status: files[url] ? 200 : 404 })),
    );
    return asked;
  }
  const naming = (image) => tmx(TILESET.replace('land.png', image) + layer('1,0,0,0'));

  test('are resolved from the map', async () => {
    serve({ 'https://a.test/maps/m.tmx': naming('../art/#1.png'), 'https://a.test/art/%231.png': png('') });
    expect((await loadTiledMap('https://a.test/maps/m.tmx')).sheets[0].options.source).toBe(
      'https://a.test/art/%231.png',
    );
    await expect(loadTiledMap('https://a.test/none.tmx')).rejects.toThrow(/none.tmx: the map cannot be fetched.*404/);
  });

  test('on another origin, or in a dropped map, are fetched only if allowed', async () => {
    const text = naming('https://b.test/land.png');
    const asked = serve({ 'https://a.test/m.tmx': text, 'https://b.test/land.png': png('') });
    await expect(loadTiledMap('https://a.test/m.tmx')).rejects.toThrow(/allowUrl does not allow/);
    await expect(load(text)).rejects.toThrow(/allowUrl does not allow/);
    expect(asked).toEqual(['https://a.test/m.tmx']);
    expect((await loadTiledMap(file('m.tmx', text), { allowUrl: () => true })).sheets.length).toBe(1);
  });

  test("allowUrl can refuse the map's own origin", async () => {
    const asked = serve({ 'https://a.test/m.tmx': naming('land.png') });
    await expect(loadTiledMap('https://a.test/m.tmx', { allowUrl: () => false })).rejects.toThrow(/allowUrl/);
    expect(asked.length).toBe(1);
  });
});
