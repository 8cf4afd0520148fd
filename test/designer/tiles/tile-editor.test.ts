import { describe, expect, test } from 'vitest';
import { Designer, SpriteSheet, TileEditor, TileFlags, TileLayer, TileMap, TileStamp, locked } from 'scenewright';
import type { Point, Props, TileEditorOptions } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const { flipX, flipY, flipDiagonal, rotate120, idMask } = TileFlags;

const LAYOUTS: [string, Props<TileLayer>][] = [
  ['orthogonal', {}],
  ['isometric', { orientation: 'isometric' }],
  ['staggered in y', { orientation: 'staggered' }],
  ['staggered in x, even', { orientation: 'staggered', staggerAxis: 'x', staggerIndex: 'even' }],
  ['hexagonal in y, even', { orientation: 'hexagonal', hexSideLength: 10, staggerIndex: 'even' }],
  ['hexagonal in x', { orientation: 'hexagonal', hexSideLength: 10, staggerAxis: 'x' }],
];

function setUp(props: Props<TileLayer> = {}, options: Partial<TileEditorOptions> = {}) {
  const sheet = SpriteSheet.grid('data:,', { frameWidth: 20, frameHeight: 20, columns: 4, count: 16 });
  const layer = new TileLayer({ x: 300, y: 200, sheets: [sheet], tileWidth: 20, tileHeight: 20, ...props });
  const designer = new Designer();
  designer.canvas.children.add(layer);
  designer.history.clear();
  const editor = new TileEditor({ designer, stamp: new TileStamp(1), ...options });
  const ui = createTestSurface({ root: designer });
  designer.focus();
  ui.press('B');
  const at = (column: number, row: number): Point => {
    const { x, y, width, height } = layer.cellBounds(column, row);
    return layer.toSurface({ x: x + width / 2, y: y + height / 2 });
  };
  /** The tiles of a layer, with the middles of their cells. */
  const tiles = (of = layer) => {
    const { x, y, width } = of.tileBounds;
    return [...of.getTiles(of.tileBounds)].flatMap((id, i) => {
      const [column, row] = [x + (i % width), y + Math.floor(i / width)];
      const box = of.cellBounds(column, row);
      return id ? [{ column, row, id, ...of.toSurface({ x: box.x + box.width / 2, y: box.y + box.height / 2 }) }] : [];
    });
  };
  /** How the tiles look, wherever they are. */
  const shape = (list = tiles()) => {
    const [left, top] = [Math.min(...list.map(({ x }) => x)), Math.min(...list.map(({ y }) => y))];
    return list.map(({ x, y, id }) => `${id} at ${x - left},${y - top}`).sort();
  };
  const ghost = () => {
    ui.flush();
    const shown = [...designer.overlay.descendants()].find((element) => element instanceof TileLayer);
    return shown ? tiles(shown) : [];
  };
  const click = (column: number, row: number, keys = {}) => ui.click(at(column, row).x, at(column, row).y, keys);
  const hover = (column: number, row: number) => ui.pointerMove(at(column, row).x, at(column, row).y);
  /** With one move only, as from a very fast pointer. */
  const drag = (from: Point, to: Point, keys = {}) =>
    ui.pointerDown(from.x, from.y, keys).pointerMove(to.x, to.y, keys).pointerUp(to.x, to.y, keys);
  return { ui, designer, editor, layer, at, tiles, shape, ghost, click, hover, drag };
}

describe.each(LAYOUTS)('%s', (_, props) => {
  test.each(['B', 'Shift+B'])('a fast drag with %s leaves no gap, and is one step', (keys) => {
    const { ui, designer, layer, at, tiles, drag } = setUp(props);
    ui.press(keys);
    for (const [column, row] of [
      [9, 2],
      [-7, 3],
      [1, -8],
      [0, 9],
      [8, 0],
      [5, 5],
      [-6, -7],
    ]) {
      drag(at(0, 0), at(column, row));
      const corners = (tile: { column: number; row: number }) =>
        layer.cellCorners(tile.column, tile.row).map(({ x, y }) => `${x},${y}`);
      const reached = [{ column: 0, row: 0 }];
      const rest = new Set(tiles());
      for (const from of reached) {
        for (const tile of rest) {
          if (corners(tile).some((one) => corners(from).includes(one)) && rest.delete(tile)) reached.push(tile);
        }
      }
      expect([layer.getTile(0, 0), layer.getTile(column, row), rest.size]).toEqual([1, 1, 0]);
      expect(tiles().length).toBeLessThanOrEqual(Math.abs(column) + Math.abs(row) + 5);
      designer.history.undo();
      expect([tiles(), designer.history.canUndo]).toEqual([[], false]);
    }
  });

  test('a picked stamp keeps its shape on any row and column, and lands where its ghost is', () => {
    const { ui, designer, layer, at, tiles, shape, ghost, click, hover, drag } = setUp(props);
    layer.setTiles({ x: 1, y: 1, width: 3, height: 2 }, [1, 2, 3, 4, 0, 6]);
    const original = shape();
    drag(at(1, 1), at(3, 2), { altKey: true });
    for (const [column, row] of [
      [0, 0],
      [-3, 1],
      [4, -5],
      [5, 2],
    ]) {
      layer.setTiles(layer.tileBounds, 0);
      hover(column, row);
      const shown = ghost().map(({ x, y, id }) => `${id} ${x} ${y}`);
      click(column, row);
      expect(shape()).toEqual(original);
      expect(
        tiles()
          .map(({ x, y, id }) => `${id} ${x} ${y}`)
          .sort(),
      ).toEqual(shown.sort());
    }
    ui.pointerLeave();
    expect([ghost(), designer.tool]).toEqual([[], 'tile-brush']);
  });

  test('flipping mirrors the stamp on the screen, and a full turn brings it back', () => {
    const { ui, editor, shape, ghost, hover } = setUp(props, { stamp: new TileStamp([1, 2, 3, 4, 0, 6], 3) });
    hover(0, 0);
    const before = ghost();
    ui.press('X');
    expect(shape(ghost())).toEqual(shape(before.map((tile) => ({ ...tile, x: -tile.x, id: (tile.id | flipX) >>> 0 }))));
    ui.press('X').press('Y');
    expect(shape(ghost())).toEqual(shape(before.map((tile) => ({ ...tile, y: -tile.y, id: tile.id | flipY }))));
    ui.press('Y');
    const turns = props.orientation === 'hexagonal' ? 6 : 4;
    for (let i = 0; i < turns / 2; i++) ui.press('Z');
    expect(shape(ghost())).toEqual(
      shape(before.map(({ x, y, id, ...cell }) => ({ ...cell, x: -x, y: -y, id: (id | flipX | flipY) >>> 0 }))),
    );
    for (let i = 0; i < turns / 2; i++) ui.press('Shift+Z');
    expect([shape(ghost()), editor.stamp!.ids.filter((id) => id > idMask)]).toEqual([shape(before), []]);
  });

  test('a fill stops at a wall, and refuses what is open', () => {
    const { ui, editor, layer, tiles, click } = setUp(props);
    layer.setTiles({ x: -3, y: -3, width: 8, height: 8 }, 2);
    layer.setTiles({ x: -1, y: -1, width: 4, height: 4 }, 0);
    ui.press('G');
    click(0, 0);
    expect(tiles().filter(({ id }) => id === 1)).toHaveLength(16);
    click(7, 7);
    expect([tiles().length, ui.announcements.at(-1)]).toEqual([64, 'The area is not enclosed']);
    editor.bounds = { x: -3, y: -3, width: 12, height: 12 };
    click(7, 7);
    expect([tiles().length, layer.tileBounds]).toEqual([144, editor.bounds]);
  });

  test('selected tiles are moved whole, and give back what they passed over', () => {
    const { ui, designer, layer, at, tiles, shape, drag } = setUp(props);
    layer.setTiles({ x: 0, y: 0, width: 2, height: 2 }, [1, 2, 3, 4]);
    const original = shape();
    layer.setTile(5, 3, 9);
    const start = tiles();
    designer.history.clear();
    ui.press('M');
    drag(at(0, 0), at(1, 1));
    drag(at(0, 0), at(5, 3));
    expect(shape()).toEqual(original);
    drag(at(5, 3), at(-4, -1));
    expect([layer.getTile(5, 3), layer.getTile(-4, -1), shape(tiles().filter(({ id }) => id < 9))]).toEqual([
      9,
      1,
      original,
    ]);
    const placed = tiles().map(({ x, y, id }) => [x, y, id]);
    ui.press('X').press('X').press('Y').press('Y');
    expect(tiles().map(({ x, y, id }) => [x, y, id])).toEqual(placed);
    for (let i = 0; i < 6; i++) ui.press('Mod+Z');
    expect([tiles(), designer.history.canUndo]).toEqual([start, false]);
  });
});

test('a turn is clockwise, for the cells and for each tile', () => {
  const { ui, editor } = setUp({}, { stamp: new TileStamp([1, 2]) });
  ui.press('Z');
  expect(editor.stamp).toEqual(
    new TileStamp(
      [1, 2].map((id) => id | flipX | flipDiagonal),
      1,
    ),
  );
  const hex = setUp({ orientation: 'hexagonal', hexSideLength: 10 }, { stamp: new TileStamp([1, 2]) });
  hex.ui.press('Z');
  expect(hex.editor.stamp).toEqual(new TileStamp([1 | flipDiagonal, 2 | flipDiagonal], 1));
  hex.ui.press('Z');
  expect(hex.editor.stamp!.ids).toContain(1 | rotate120);
});

test('a stroke lays whole stamps side by side, and a rectangle repeats one', () => {
  const { ui, layer, at, drag } = setUp({}, { stamp: new TileStamp([1, 2, 3, 4], 2) });
  drag(at(0, 0), at(2, 0));
  expect([...layer.getTiles(layer.tileBounds)]).toEqual([1, 2, 1, 2, 3, 4, 3, 4]);
  ui.press('Mod+Z').press('U');
  drag(at(2, 2), at(0, 0), { shiftKey: true });
  expect([...layer.getTiles(layer.tileBounds)]).toEqual([1, 2, 1, 3, 0, 3, 1, 2, 1]);
});

test('a large fill changes only its own cells, and is one step', () => {
  const { ui, layer, tiles, click } = setUp({}, { bounds: { x: -20, y: -10, width: 50, height: 40 } });
  layer.setTiles({ x: 5, y: -20, width: 1, height: 45 }, 2);
  ui.press('G');
  click(0, 0);
  expect([1, 2].map((id) => tiles().filter((tile) => tile.id === id).length)).toEqual([2000 - 35, 45]);
  ui.press('Mod+Z');
  expect(tiles()).toHaveLength(45);
});

test("a finite map's size is the bounds, as it changes too", () => {
  const { ui, designer, editor, click } = setUp();
  const layer = new TileLayer({ tileWidth: 20, tileHeight: 20 });
  const map = new TileMap({ x: 300, y: 200, columns: 3, rows: 2, children: [layer] });
  designer.canvas.children.add(map);
  editor.layer = layer;
  ui.press('G');
  map.columns = 4;
  click(0, 0);
  expect(layer.tileBounds).toEqual({ x: 0, y: 0, width: 4, height: 2 });
});

test('the eraser clears, and the eyedropper goes back to the tool that painted', () => {
  const { ui, designer, editor, layer, at, tiles, click, drag } = setUp();
  layer.setTiles({ x: 0, y: 0, width: 9, height: 1 }, 7);
  ui.press('U').press('E');
  drag(at(1, 0), at(7, 0));
  expect(tiles().map(({ column }) => column)).toEqual([0, 8]);
  ui.press('I');
  click(8, 0);
  expect([editor.stamp!.ids, designer.tool]).toEqual([[7], 'tile-rectangle']);
});

test('Escape, and a second finger, take back a stroke', () => {
  const { ui, designer, at, tiles, ghost } = setUp();
  const [from, to] = [at(0, 0), at(5, 0)];
  ui.pointerDown(from.x, from.y).pointerMove(to.x, to.y);
  expect(tiles()).toHaveLength(6);
  ui.press('Escape').pointerUp().pointerLeave();
  const [first, second] = [2, 3].map((pointerId) => ({ pointerId, pointerType: 'touch' as const }));
  ui.pointerDown(from.x, from.y, first)
    .pointerMove(to.x, to.y, first)
    .pointerDown(50, 50, second)
    .pointerMove(40, 40, second);
  ui.pointerUp(40, 40, second).pointerUp(to.x, to.y, first);
  expect([tiles(), designer.history.canUndo]).toEqual([[], false]);
  ui.click(at(0, 0).x, at(0, 0).y, first);
  expect([tiles().length, ghost()]).toEqual([1, []]);
});

test('copy, paste, cut and Delete act on tiles, and never on a selected element', () => {
  const { ui, designer, editor, layer, tiles, hover } = setUp();
  layer.setTiles({ x: 0, y: 0, width: 2, height: 1 }, [5, 6]);
  designer.selection.set([layer]);
  ui.press('Delete').press('ArrowRight').press('Mod+A').press('Mod+C');
  expect([layer.parent, layer.x, editor.stamp!.ids]).toEqual([designer.canvas, 300, [5, 6]]);
  hover(4, 4);
  ui.press('Mod+V').press('ArrowDown');
  expect([editor.selection, layer.getTile(5, 5), tiles().length]).toEqual([{ x: 4, y: 5, width: 2, height: 1 }, 6, 4]);
  ui.press('Mod+X');
  editor.selection = { x: 1, y: 0, width: 1, height: 1 };
  ui.press('Delete');
  expect(tiles().map(({ id }) => id)).toEqual([5]);
  ui.press('V').press('Delete');
  expect([layer.parent, editor.layer]).toEqual([null, null]);
});

test('the arrows and Enter paint without a pointer', () => {
  const { ui, layer, editor } = setUp();
  ui.press('ArrowRight').press('Enter').press('ArrowDown').press('Enter');
  expect([layer.tileBounds, editor.hoveredCell]).toEqual([
    { x: 6, y: 5, width: 1, height: 2 },
    { column: 6, row: 6 },
  ]);
});

test('what is past the limit, outside the bounds or locked is left alone, and it says why', () => {
  const { ui, designer, layer, at, tiles, click, drag } = setUp(
    {},
    { cellLimit: 20, bounds: { x: 0, y: 0, width: 5, height: 5 } },
  );
  ui.press('G');
  click(1, 1);
  ui.press('U');
  drag(at(-2, -2), at(9, 9));
  layer.setValue(locked, true);
  click(1, 1);
  expect([tiles(), ui.announcements]).toEqual([
    [],
    [...Array(2).fill('More than 20 cells, which is the limit'), 'The layer is locked'],
  ]);
  layer.clearValue(locked);
  designer.tool = 'tile-brush';
  drag(at(-3, 0), at(9, 0));
  expect(layer.tileBounds).toEqual({ x: 0, y: 0, width: 5, height: 1 });
});

test('it edits the layer that is selected, finds one after a load, and can be taken away', () => {
  const { designer, editor, click } = setUp();
  const upper = new TileLayer({ x: 300, y: 200, tileWidth: 20, tileHeight: 20 });
  designer.canvas.children.add(upper);
  designer.selection.set([upper]);
  click(2, 2);
  expect(upper.getTile(2, 2)).toBe(1);
  designer.load(designer.save());
  expect(editor.layer).toBe(designer.canvas.child);
  expect(() => (editor.layer = upper)).toThrow(/must be in the designer's canvas/);
  editor.destroy();
  expect([designer.tool, designer.tools.some(({ name }) => name.startsWith('tile'))]).toEqual(['select', false]);
});

describe('in a layer with other sheets', () => {
  const small = () => SpriteSheet.grid('data:,', { frameWidth: 20, frameHeight: 20, columns: 4, count: 4 });

  test('the stamp and copied tiles keep their pictures', () => {
    const { designer, editor, layer, ui, tiles } = setUp();
    const upper = new TileLayer({ sheets: [small(), ...layer.sheets], tileWidth: 20, tileHeight: 20 });
    designer.canvas.children.add(upper);
    layer.setTile(0, 0, 2 | flipY);
    editor.selection = { x: 0, y: 0, width: 1, height: 1 };
    ui.press('Mod+C');
    editor.layer = upper;
    ui.press('Mod+V');
    expect([editor.stamp!.ids, tiles(upper).map(({ id }) => id)]).toEqual([[6 | flipY], [6 | flipY]]);
  });

  test.each([
    [
      [3, 16],
      [3, 0],
    ],
    [[15, 16], undefined],
  ])('the stamp %j loses the ids that name no tile', (ids, left) => {
    const { designer, editor, layer, ui } = setUp({}, { stamp: new TileStamp(ids) });
    designer.history.transact('Close', () => layer.remove());
    designer.history.transact('Open', () => designer.canvas.children.add(new TileLayer({ sheets: [small()] })));
    ui.flush();
    expect(editor.stamp?.ids).toEqual(left);
  });
});
