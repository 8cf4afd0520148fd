import { describe, expect, test } from 'vitest';
import {
  Canvas,
  Ellipse,
  Group,
  MapPoint,
  Path,
  Rectangle,
  Sprite,
  SpriteSheet,
  TileLayer,
  TileMap,
} from 'scenewright';
import { loadScene, saveScene, tiledClass, tiledProperties, tiledPropertyTypes } from 'scenewright';
import { loadTiledMap, saveTiledMap } from 'scenewright/tiled';
import { corners, edit, expectNear, spot } from '../../designer/editor.js';
import { TILESET, cells, file, jsonOf, layer, load, objects, png, reload, tmx } from './maps.js';

const viaScene = (map) => loadScene(saveScene(map)) as TileMap;
const textOf = async (map, options = {}) => (await saveTiledMap(map, options)).text;
const objectsOf = async (map, options = {}) => (await jsonOf(map, options)).layers.flatMap((one) => one.objects ?? []);

describe('a round trip', () => {
  const RICH = tmx(
    `<editorsettings><export target="out.lua" format="lua"/></editorsettings>
    <properties><property name="z" type="float" value="2"/><property name="a" type="color" value="#80ff0000"/>
      <property name="c" type="class" propertytype="Stats"><properties><property name="hp" type="int" value="3"/></properties></property>
      <property name="l" type="list"><item type="object" value="1"/></property><property name="t" value="&lt;&amp;&quot;é"/></properties>
    <tileset firstgid="1" name="land" tilewidth="8" tileheight="8"><image source="land.png"/>
      <tile id="1" probability="0.5"><objectgroup><object id="1" x="1" y="1"><polygon points="0,0 1,2 3,0"/></object></objectgroup>
        <animation><frame tileid="2" duration="90"/></animation></tile>
      <wangsets><wangset name="w" type="corner" tile="-1"><wangcolor name="grass" color="#00ff00"/>
        <wangtile tileid="1" wangid="0,1,0,1,0,1,0,1"/></wangset></wangsets></tileset>
    <group id="5" name="G" opacity="0.5" parallaxx="0.25" mode="add" future="yes">${layer('1,2,3,4')}</group>
    ${objects('<object id="1" x="1.5" y="2" width="9" height="4" rotation="30"><capsule/></object>')}`,
    'orientation="orthogonal" backgroundcolor="#80102030"',
  );

  test('keeps what is not used, through a scene file and both formats', async () => {
    const text = await textOf(await reload(viaScene(await load(RICH)), { format: 'json' }), { format: 'tmx' });
    for (const part of [
      ...[
        'target="out.lua"',
        'name="z" type="float" value="2"',
        'type="color" value="#80ff0000"',
        'propertytype="Stats"',
      ],
      ...['name="hp" type="int" value="3"', '<item type="object" value="1"/>', '&lt;&amp;&quot;é', 'probability="0.5"'],
      ...['points="0,0 1,2 3,0"', 'duration="90"', 'wangid="0,1,0,1,0,1,0,1"', 'parallaxx="0.25"', 'mode="add"'],
      ...[
        'future="yes"',
        'backgroundcolor="#80102030"',
        'x="1.5" y="2" width="9" height="4" rotation="30"',
        '<capsule/>',
      ],
    ]) {
      expect(text).toContain(part);
    }
    expect(text.match(/opacity/g)).toHaveLength(1);
  });

  test('keeps unknown elements of TMX and fields of JSON', async () => {
    expect(await textOf(await load(tmx('<plugin a="1">x<b/></plugin>')))).toContain('<plugin a="1">x<b/></plugin>');
    const json = { ...(await jsonOf(await load(tmx('')))), plugin: { a: [1, null] } };
    expect(await jsonOf(await loadTiledMap(file('m.tmj', JSON.stringify(json))))).toEqual(json);
  });

  test.each(['csv', 'base64', 'zlib', 'gzip'])('keeps cells in %s, finite or not', async (encoding) => {
    const map = await load(tmx(TILESET + layer('1,0,2147483650,8')));
    for (const format of ['tmx', 'json']) {
      for (map.infinite of [false, true]) {
        expect(cells((await reload(map, { format, encoding })).findName('Ground'))).toEqual([1, 0, 2147483650, 8]);
      }
    }
  });

  test('tells apart two tilesets of one image', async () => {
    const map = viaScene(
      await load(tmx(TILESET + TILESET.replace('"1"', '"9"') + layer('1,9,0,0') + objects('<object gid="10"/>'))),
    );
    expect((await jsonOf(map)).layers[0].data).toEqual([1, 9, 0, 0]);
    expect((await objectsOf(map))[0].gid).toBe(10);
  });

  test.each(['orthogonal', 'isometric', 'oblique'])('gives back the numbers of %s objects', async (orientation) => {
    const shapes = ['>', '><ellipse/>', '><text>a</text>', ' gid="3">', ` gid="${0xa0000003}">`];
    const body = shapes.map((rest) => `<object x="3.25" y="7" width="12" height="5" rotation="200"${rest}</object>`);
    const map = await load(tmx(TILESET + objects(body.join('')), `orientation="${orientation}" skewx="-3" skewy="2"`));
    const saved = await objectsOf(map);
    expect(saved).toMatchObject(shapes.map(() => ({ x: 3.25, y: 7, width: 12, height: 5, rotation: 200 })));
    expect(saved[4].gid).toBe(0xa0000003);
  });
});

describe('templates', () => {
  const loadCoins = () =>
    load(
      tmx(objects('<object id="1" template="../things/coin.tx" x="8" y="8"/>')),
      file(
        'coin.tx',
        `<template><tileset firstgid="5" source="land.tsx"/><object name="coin" gid="6" width="8" height="8">
        <properties><property name="worth" type="int" value="1"/></properties></object></template>`,
      ),
      file('land.tsx', TILESET),
    );

  test('an instance holds only what differs, and its files come with the map', async () => {
    const map = await loadCoins();
    expect(map.findName('coin').frame).toBe(1);
    map.findName('coin').width = 16;
    expect(await objectsOf(map)).toEqual([{ id: 1, template: '../things/coin.tx', x: 8, y: 8, width: 16, height: 8 }]);
    const names = (await saveTiledMap(map)).files.map(({ name }) => name);
    expect(names).toEqual(['maps/town.tmx', 'things/land.png', 'things/land.tsx', 'things/coin.tx']);
  });

  test('an instance is detached if it loses a property, or by embed', async () => {
    const map = await loadCoins();
    const embedded = await jsonOf(map, { embed: true });
    expect(embedded.tilesets).toMatchObject([{ firstgid: 1, image: '../things/land.png' }]);
    expect(embedded.layers[0].objects).toMatchObject([{ gid: 2, name: 'coin', properties: [{ name: 'worth' }] }]);
    map.findName('coin').setValue(tiledProperties, {});
    expect(await textOf(map)).not.toMatch(/template|worth/);
  });
});

describe('edits in a designer', () => {
  async function open(attributes?) {
    const body = objects(`<object id="3" name="zone" x="100" y="100" width="80" height="40"/>
      <object id="7" name="tree" gid="2" x="300" y="200" width="64" height="64"/>`);
    const map = await load(tmx(TILESET + layer('1,0,0,0') + body, attributes));
    return { map, zone: map.findName('zone'), tree: map.findName('tree'), ...edit([map]) };
  }

  test('an object is picked, dragged and saved where it lands', async () => {
    const { map, ui, zone } = await open();
    const { x, y } = spot(zone, 0.5, 0.5);
    ui.pointerDown(x, y)
      .pointerMove(x + 30, y + 10)
      .pointerUp(x + 30, y + 10);
    expect((await objectsOf(map))[0]).toMatchObject({ id: 3, x: 130, y: 110 });
  });

  test.each(['orthogonal', 'isometric'])(
    'turned, mirrored and resized %s objects come back in place',
    async (orientation) => {
      const { map, zone, tree } = await open(`orientation="${orientation}"`);
      zone.set({ width: 50, x: 20 });
      tree.set({ rotation: 40, scaleX: -2, height: 20 });
      if (orientation === 'orthogonal') zone.rotation = 70;
      const wanted = [corners(zone), [spot(tree, 1, 0), spot(tree, 0, 0), spot(tree, 0, 1)]];
      const again = await reload(map);
      edit([again]);
      expectNear(corners(again.findName('zone')), wanted[0]);
      expectNear(corners(again.findName('tree')), wanted[1]);
      expect(again.findName('tree').flipX).toBe(true);
    },
  );

  test('copies get new ids, even beneath their originals, and a deleted id is not used again', async () => {
    const { map, zone, tree } = await open('nextobjectid="8" nextlayerid="3"');
    tree.remove();
    zone.parent.children = [zone.clone().set({ name: 'copy' }), zone];
    map.children.add(zone.parent.clone());
    const { layers, nextobjectid, nextlayerid } = await jsonOf(map);
    expect(layers[1].objects.map(({ name, id }) => `${name} ${id}`)).toEqual(['copy 8', 'zone 3']);
    expect([layers[2].objects.map(({ id }) => id), nextobjectid]).toEqual([[9, 10], 11]);
    expect([layers.map(({ id }) => id), nextlayerid]).toEqual([[1, 2, 3], 4]);
  });

  test('a class and properties can be undone', async () => {
    const { map, zone, history, ui } = await open();
    zone.setValue(tiledClass, 'Trap');
    zone.setValue(tiledProperties, { harm: 2, glow: '#ff0000' });
    zone.setValue(tiledPropertyTypes, { glow: 'color' });
    const properties = [
      { name: 'glow', type: 'color', value: '#ff0000' },
      { name: 'harm', type: 'int', value: 2 },
    ];
    expect((await objectsOf(map))[0]).toMatchObject({ type: 'Trap', properties });
    ui.flush();
    while (history.canUndo) history.undo();
    expect(await textOf(map)).not.toMatch(/Trap|harm/);
  });

  test('a layer stops being drawn from the top down only when that would show', async () => {
    const { map, tree } = await open();
    const other = tree.clone().set({ y: 0 });
    tree.parent.children.add(other);
    expect((await jsonOf(map)).layers[1].draworder).toBe('topdown');
    other.y = tree.y - 10;
    expect((await jsonOf(map)).layers[1].draworder).toBe('index');
  });

  test('tiles painted outside the map enlarge it, with a warning', async () => {
    const { map } = await open();
    map.findName('Ground').setTile(4, 0, 2);
    expect((await saveTiledMap(map)).warnings).toEqual(['Some tiles lie outside the map, so it is saved as 5 by 2.']);
    map.findName('Ground').setTile(-1, 0, 3);
    expect((await reload(map)).findName('Ground').getTile(-1, 0)).toBe(3);
  });
});

describe('a map built in code', () => {
  const sheetOf = (name, options = {}) => SpriteSheet.grid(png(name), { frameWidth: 8, frameHeight: 8, ...options });
  const layerOf = (sheets, props = {}) => new TileLayer({ sheets, tileWidth: 8, tileHeight: 8, ...props });

  test('is saved with its images, and with one numbering for all its layers', async () => {
    const [land, props] = [sheetOf('land.png'), sheetOf('props.png', { columns: 2 })];
    const [ground, top] = [layerOf([land]), layerOf([props, land], { x: 3, tint: 'red' })];
    ground.setTile(2, 1, 8);
    top.setTiles({ x: 0, y: 0, width: 2, height: 1 }, [3, 5]);
    const hero = new Sprite({ sheet: props, frame: 1, x: 4, y: 4, flipY: true });
    const map = new TileMap({ background: 'navy', children: [ground, top, hero] });
    expect(await jsonOf(map)).toMatchObject({
      width: 3,
      height: 2,
      tilewidth: 8,
      backgroundcolor: '#000080',
      tilesets: [
        { firstgid: 1, image: 'land.png', columns: 4 },
        { firstgid: 9, image: 'props.png' },
      ],
      layers: [
        { data: [0, 0, 0, 0, 0, 8] },
        { data: [13, 1, 0, 0, 0, 0], offsetx: 3, tintcolor: '#ff0000' },
        { objects: [{ gid: 0x4000000a, x: 4, y: 12, width: 8, height: 8 }] },
      ],
    });
    expect((await loadTiledMap(await (await saveTiledMap(map)).toZip())).sheets.length).toBe(2);
  });

  test('groups are flattened, and what Tiled lacks gets a warning', async () => {
    const group = new Group({
      x: 10,
      children: [new Ellipse({ x: 1, width: 4, height: 4 }), new MapPoint({ x: 2, y: 3 })],
    });
    const sheared = new Rectangle({ width: 4, height: 4, transform: { a: 1, b: 0, c: 1, d: 1, e: 0, f: 0 } });
    const map = new TileMap({
      children: [new Canvas({ name: 'Bits', children: [group, sheared, new Path({ data: 'M0 0L4 4' })] })],
    });
    const saved = await objectsOf(map);
    expect(saved).toMatchObject([{ x: 11, ellipse: true }, { x: 12, y: 3, point: true }, { x: -2 }, { width: 4 }]);
    expect(saved[2].polygon[2]).toEqual({ x: 8, y: 4 });
    expect((await saveTiledMap(map)).warnings).toEqual([expect.stringMatching(/Bits.*nothing like Path/)]);
  });

  test('a layer with another grid, or with a tile of no sheet, is refused by name', async () => {
    const odd = layerOf([sheetOf('land.png')], { name: 'Odd', tileWidth: 16 });
    const map = new TileMap({ children: [layerOf([]), odd] });
    await expect(saveTiledMap(map)).rejects.toThrow(/layer 'Odd'.*share one grid/);
    odd.tileWidth = 8;
    odd.setTile(1, 0, 99);
    await expect(saveTiledMap(map)).rejects.toThrow(/layer 'Odd': column 1, row 0 has the tile 99/);
  });
});
