import { describe, expect, test } from 'vitest';
import { Canvas, Designer, DockPanel, NumberBox, PropertyGrid, Rectangle, SpriteSheet, TextBox } from 'scenewright';
import { TileMap, keepInMapLayers, locked, tileMapFields, tiledProperties, type Props } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function setUp(props: Props<TileMap> = {}) {
  const sheets = [SpriteSheet.grid('data:,', { frameWidth: 20, frameHeight: 20, columns: 4, count: 16 })];
  const map = new TileMap({
    columns: 10,
    rows: 10,
    tileWidth: 20,
    tileHeight: 20,
    sheets,
    background: 'navy',
    ...props,
  });
  const ground = map.createTileLayer();
  ground.setTiles({ x: 0, y: 0, width: 10, height: 10 }, 1);
  const boxIn = (column: number, row: number) => {
    const { x, y } = ground.cellBounds(column, row);
    return new Rectangle({ x: x + 2, y: y + 2, width: 16, height: 16, fill: 'gold' });
  };
  const [near, far] = [boxIn(1, 1), boxIn(8, 9)];
  const objects = new Canvas({ x: map.originX, children: [near, far] });
  const designer = new Designer({ behaviors: [keepInMapLayers()] });
  designer.canvas.children.add(map.set({ children: [ground, objects] }));
  designer.history.clear();
  const grid = new PropertyGrid({ designer, fields: tileMapFields, dock: 'right', width: 260 });
  const ui = createTestSurface({ root: new DockPanel({ children: [grid, designer] }) });
  designer.focus();
  const cellOf = (box: Rectangle) => ground.cellAt(ground.fromSurface(box.toSurface({ x: 8, y: 8 })));
  const drag = (x: number, y: number, toX: number, toY: number) =>
    ui.pointerDown(x, y).pointerMove(toX, toY).pointerUp(toX, toY);
  return { ui, designer, grid, map, ground, objects, near, far, cellOf, drag };
}

describe('resize', () => {
  test.each<Props<TileMap>>([
    {},
    { orientation: 'isometric', originX: 100 },
    { orientation: 'staggered' },
    { orientation: 'hexagonal', hexSideLength: 10 },
  ])('leaves no tile and no object outside a map of %o, and is undone whole', (props) => {
    const { designer, map, ground, objects, near, far, cellOf } = setUp(props);
    objects.setValue(locked, true);
    const before = designer.save();
    designer.history.transact('Resize', () => map.resize(4, 5));
    expect(ground.tileBounds).toEqual({ x: 0, y: 0, width: 4, height: 5 });
    expect([cellOf(near), cellOf(far)]).toEqual([
      { column: 1, row: 1 },
      { column: 3, row: 4 },
    ]);
    expect([map.localBounds.x, ground.x]).toEqual([0, map.originX]);
    designer.history.undo();
    expect(designer.save()).toBe(before);
  });

  test('refuses a bad size and an infinite map', () => {
    expect(() => setUp().map.resize(0, 4)).toThrow(/columns must/);
    expect(() => setUp({ infinite: true }).map.resize(4, 4)).toThrow(/infinite must be false/);
  });
});

describe('in a designer', () => {
  test('a drag on the tiles is a marquee, and Select all takes only objects', () => {
    const { ui, designer, map, ground, near, far, drag } = setUp();
    drag(90, 90, 10, 10);
    expect([designer.selection.items, map.x, ground.x]).toEqual([[near], 0, 0]);
    ui.press('Mod+A');
    expect(designer.selection.items).toEqual([near, far]);
  });

  test('an object that is dragged off the map stays in its layer', () => {
    const { designer, objects, near, drag } = setUp();
    designer.behaviors = [];
    drag(30, 30, 330, 30);
    expect([near.x, near.parent]).toEqual([322, objects]);
  });

  test('a new object goes in the layer last used, and one that blends in a layer that does', () => {
    const { designer, map, objects, near } = setUp();
    designer.history.transact('Add', () => map.children.add(new Canvas()));
    designer.selection.set([near]);
    const [box, light] = [new Rectangle({ width: 10, height: 10 }), new Rectangle({ blendMode: 'plus-lighter' })];
    designer.insert(box, { x: 55, y: 55 });
    expect([box.parent, box.x, designer.selection.items]).toEqual([objects, 50, [box]]);
    designer.insert(light, { x: 300, y: 55 });
    expect([light.parent!.parent, light.parent!.blendMode, light.blendMode]).toEqual([map, 'plus-lighter', 'normal']);
    designer.history.undo();
    expect(map.children.length).toBe(3);
  });

  test('a locked layer takes no new object', () => {
    const { designer, map, objects } = setUp();
    objects.setValue(locked, true);
    designer.insert(new Rectangle());
    expect([objects.children.length, map.children.length]).toEqual([2, 3]);
  });
});

describe('tileMapFields', () => {
  function typeIn({ ui, grid }: ReturnType<typeof setUp>, label: string, text: string) {
    ui.flush();
    const boxes = [...grid.descendants()].filter((one) => one instanceof TextBox || one instanceof NumberBox);
    boxes.find((box) => box.label === label)!.focus();
    ui.press('Mod+A').type(text).press('Enter');
  }

  test('typing 12 columns does not crop the map to 1 on the way', () => {
    const all = setUp();
    all.designer.selection.set([all.map]);
    typeIn(all, 'Columns', '12');
    expect([all.map.columns, all.ground.tileBounds.width, all.cellOf(all.far).column]).toEqual([12, 10, 8]);
  });

  test('a custom property is added and then edited', () => {
    const all = setUp();
    all.designer.selection.set([all.near]);
    typeIn(all, 'Add property', 'key');
    typeIn(all, 'key', 'red');
    expect(all.near.getValue(tiledProperties)).toEqual({ key: 'red' });
  });
});
