import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Canvas, SpriteSheet, TileFlags, TileGrid, TileLayer, type Rect } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { blankRenderer } from '../../../src/testing/blank-renderer.js';

const cells = (x: number, y: number, width: number, height: number): Rect => ({ x, y, width, height });
const sheetOf = (options = {}) =>
  SpriteSheet.grid('tiles.png', { frameWidth: 16, frameHeight: 16, columns: 4, count: 8, ...options });
const layerOf = (props = {}) => new TileLayer({ sheets: [sheetOf()], tileWidth: 16, tileHeight: 16, ...props });

function seeded(seed: number) {
  return (below: number) => ((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 8) % below;
}

/** Shows a layer, and lists the regions that are painted from then on. */
function show(layer: TileLayer) {
  const ui = createTestSurface({ root: new Canvas({ children: [layer] }) });
  ui.advance(0).flush();
  const spy = vi.spyOn(blankRenderer, 'beginRegion');
  onTestFinished(() => spy.mockRestore());
  return { ui, painted: () => spy.mock.calls.splice(0).map(([region]) => region) };
}

describe('cells', () => {
  test.each([1, 2, 3])('every grid of a series of edits agrees with a plain map, for seed %i', (seed) => {
    const random = seeded(seed);
    const versions = [{ grid: new TileGrid(), plain: new Map<string, number>() }];
    for (let step = 0; step < 150; step++) {
      const from = versions.at(random(5) === 0 ? random(versions.length) : -1)!;
      const plain = new Map(from.plain);
      const [x, y, id] = [random(80) - 40, random(80) - 40, random(3)];
      const [width, height] = random(6) === 0 ? [random(40), random(40)] : [1, 1];
      for (let i = 0; i < width * height; i++) plain.set(`${x + (i % width)} ${y + Math.floor(i / width)}`, id);
      const grid =
        width * height === 1 ? from.grid.withTile(x, y, id) : from.grid.withTiles(cells(x, y, width, height), id);
      expect(grid.getTile(x, y)).toBe(plain.get(`${x} ${y}`) ?? 0);
      versions.push({ grid, plain });
    }
    for (const { grid, plain } of versions.filter((_, i) => i % 10 === 0)) {
      const expected = new Uint32Array(14_400).map(
        (_, i) => plain.get(`${(i % 120) - 40} ${Math.floor(i / 120) - 40}`) ?? 0,
      );
      expect(grid.getTiles(cells(-40, -40, 120, 120)).join()).toBe(expected.join());
    }
  });

  test('tileBounds grows and shrinks with the tiles, to the ends of the grid', () => {
    const layer = layerOf();
    layer.setTile(-(2 ** 30), 2 ** 30 - 1, 1);
    layer.setTiles(cells(3, -2, 2, 1), [5 | TileFlags.flipX, 6]);
    expect(layer.getTile(3, -2)).toBe(0x80000005);
    expect(layer.tileBounds).toEqual(cells(-(2 ** 30), -2, 2 ** 30 + 5, 2 ** 30 + 2));
    layer.setTile(-(2 ** 30), 2 ** 30 - 1, 0);
    expect(layer.tileBounds).toEqual(cells(3, -2, 2, 1));
  });

  test.each<[(layer: TileLayer) => void, RegExp]>([
    [(layer) => layer.setTile(0.5, 0, 1), /TileLayer: the column must be a whole number/],
    [(layer) => layer.setTile(0, 2 ** 30, 1), /the row must be/],
    [(layer) => layer.setTile(0, 0, -1), /the id must be a tile's id/],
    [(layer) => layer.setTiles(cells(0, 0, 2, 2), [1, 2, 3]), /must be 4, for 2×2 cells; got 3/],
    [(layer) => layer.setTiles(cells(0, 0, 2, 1), [1, NaN]), /ids\[1\]/],
    [(layer) => layer.setTiles(cells(0, 0, 1e6, 1e6), 1), /at most 134217728 cells/],
  ])('bad input is refused and changes nothing: %#', (edit, message) => {
    const layer = layerOf();
    expect(() => edit(layer)).toThrow(message);
    expect(layer.tileBounds.width).toBe(0);
  });

  test('ids count on through the sheets, unless firstIds says otherwise', () => {
    const sheets = [sheetOf(), sheetOf()];
    const layer = layerOf({ sheets });
    expect(layer.idOf(sheets[1], 2)).toBe(11);
    expect(layer.sourceOf(11 | TileFlags.flipY)!.sheet).toBe(sheets[1]);
    layer.firstIds = [1, 100];
    expect([0, 11, 102].map((id) => layer.sourceOf(id)?.frame)).toEqual([undefined, undefined, 2]);
  });
});

describe('geometry', () => {
  test.each([
    [{ orientation: 'orthogonal' }, 96, 16],
    [{ orientation: 'isometric' }, 16, 32],
    [{ orientation: 'staggered' }, 112, 8],
    [{ orientation: 'staggered', staggerAxis: 'x', staggerIndex: 'even' }, 48, 16],
    [{ orientation: 'hexagonal', hexSideLength: 6, staggerIndex: 'even' }, 96, 11],
    [{ orientation: 'hexagonal', hexSideLength: 12, staggerAxis: 'x' }, 66, 24],
  ])('with %j, a cell is where Tiled has it, and a point is inside the cell that it is given', (props, x, y) => {
    const layer = layerOf({ tileWidth: 32, ...props });
    expect(layer.cellBounds(3, 1)).toEqual({ x, y, width: 32, height: 16 });
    const random = seeded(1);
    for (let n = 0; n < 300; n++) {
      const point = { x: random(4000) / 10 - 200, y: random(4000) / 10 - 200 };
      const { column, row } = layer.cellAt(point);
      const sides = layer.cellCorners(column, row).map((from, i, all) => {
        const to = all[(i + 1) % all.length];
        return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
      });
      expect(Math.min(...sides)).toBeGreaterThan(-1e-9);
    }
  });

  test('the pointer and a marquee hit tiles, and pass through empty cells', () => {
    const layer = layerOf({ orientation: 'isometric', tileWidth: 16, x: 100 });
    layer.setTiles(cells(0, 0, 3, 3), [1, 1, 1, 1, 0, 1, 1, 1, 1]);
    const { ui } = show(layer);
    const hits = (x: number, y: number) => ui.hitTest({ x, y }, { tolerance: 0 }) === layer;
    expect([hits(100, 8), hits(100, 24), hits(93, 1)]).toEqual([true, false, false]);
    expect(ui.hitTestRect(cells(98, 22, 4, 4))).not.toContain(layer);
    expect(ui.hitTestRect(cells(98, 22, 10, 4))).toContain(layer);
  });

  test('a tall tile is hit above its cell', () => {
    const layer = layerOf({ sheets: [sheetOf({ frameHeight: 48 })] });
    layer.setTile(1, 4, 1);
    const { ui } = show(layer);
    expect([40, 20].map((y) => ui.hitTest({ x: 24, y }) === layer)).toEqual([true, false]);
  });
});

describe('repainting', () => {
  test('an edit repaints its cells, and one that changes nothing asks for no frame', () => {
    const layer = layerOf();
    layer.setTiles(cells(0, 0, 100, 100), 1);
    const { ui, painted } = show(layer);
    layer.setTile(2, 2, 2);
    layer.setTile(40, 30, 0);
    ui.flush();
    expect(painted()).toEqual([cells(29, 29, 22, 22), cells(637, 477, 22, 22)]);
    layer.setTile(2, 2, 2);
    expect(ui.isIdle).toBe(true);
  });

  function animated() {
    const animations = { 1: [1, 2].map((frame) => ({ frame, duration: 100 })) };
    const layer = layerOf({ sheets: [sheetOf({ animations })] });
    layer.setTiles(cells(0, 0, 100, 100), 1);
    layer.setTile(2, 2, 2);
    return { layer, ...show(layer) };
  }

  test('an animated tile repaints its own cell, once a step', () => {
    const { ui, painted } = animated();
    ui.advance(350);
    expect(painted()).toEqual(Array(3).fill(cells(29, 29, 22, 22)));
  });

  test.each([
    [{ x: -48 }, { x: 0 }],
    [{ visibility: 'hidden' }, { visibility: 'visible' }],
    [{ playAnimations: false }, { playAnimations: true }],
    [{ clip: cells(100, 0, 50, 50) }, { clip: null }],
  ])('with %j no frame is asked for, until that is taken back', (stop, start) => {
    const { layer, ui, painted } = animated();
    layer.set(stop as never);
    ui.flush();
    const request = vi.spyOn(ui, '_requestFrame');
    ui.advance(1000);
    expect(request).not.toHaveBeenCalled();
    layer.set(start as never);
    ui.advance(50);
    painted();
    ui.advance(200);
    expect(painted()).toHaveLength(2);
  });
});
