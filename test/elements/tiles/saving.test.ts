import { describe, expect, test } from 'vitest';
import { Canvas, Rectangle, SceneFileError, TileFlags, TileLayer, UndoHistory } from 'scenewright';
import { loadElements, loadScene, saveElements, saveScene, type SceneChange } from 'scenewright';

const square = (side: number) => ({ x: -40, y: -40, width: side, height: side });
const noise = (count: number, kinds: number) =>
  new Uint32Array(count).map((_, i) => (Math.imul(i ^ (i >> 3), 0x9e3779b1) >>> 12) % kinds);
const fileWith = (props: object) =>
  JSON.stringify({ format: 'scenewright', version: 1, root: { type: 'scenewright.TileLayer', props } });

function edited(fill = 1) {
  const layer = new TileLayer({ id: 'ground' });
  layer.setTiles(square(200), fill);
  const root = new Canvas({ children: [layer] });
  const twin = loadScene(saveScene(root));
  const [history, twinHistory] = [new UndoHistory(root), new UndoHistory(twin)];
  const published: (readonly SceneChange[])[] = [];
  history.on('change', ({ changes }) => {
    published.push(changes);
    twinHistory.apply(JSON.parse(JSON.stringify(changes)));
  });
  return { layer, root, twin, history, twinHistory, published };
}

describe('history', () => {
  test('an edit, its undo and its redo are published as the cells that changed', () => {
    const { layer, root, twin, history, published } = edited();
    history.transact('Paint', () => layer.setTiles({ x: 30, y: 5, width: 6, height: 1 }, [2, 2, 2, 3, 1, 0]));
    history.undo();
    expect(layer.getTile(30, 5)).toBe(1);
    history.redo();
    const change = (...runs: number[][]) => [{ op: 'cells', id: 'ground', name: 'tiles', runs }];
    const painted = change([30, 5, 3, 2, 1, 3], [35, 5, 1, 0]);
    expect(published).toEqual([painted, change([30, 5, 4, 1], [35, 5, 1, 1]), painted]);
    expect(saveScene(twin)).toBe(saveScene(root));
  });

  test('the first tile of a layer is published by cell too, and undoing it leaves the same file', () => {
    const { layer, root, twin, history, published } = edited(0);
    history.transact('Paint', () => layer.setTile(-1, 9, 7 | TileFlags.flipX));
    expect(published[0]).toMatchObject([{ runs: [[-1, 9, 1, 0x80000007]] }]);
    history.undo();
    expect(saveScene(twin)).toBe(saveScene(root));
  });

  test('changes from elsewhere leave other cells alone', () => {
    const { layer, twin, history } = edited();
    const other = twin.child as TileLayer;
    other.setTile(1, 0, 9);
    history.transact('Paint', () => layer.setTile(0, 0, 5));
    expect([...other.getTiles({ x: 0, y: 0, width: 3, height: 1 })]).toEqual([5, 9, 1]);
  });

  test('a stroke that is put back, or rolled back, is no step', () => {
    const { layer, history } = edited();
    history.transact('Paint', () => [2, 1].forEach((id) => layer.setTile(0, 0, id)));
    const stroke = history.begin('Paint');
    layer.setTile(1, 1, 4);
    stroke.rollback();
    expect([history.canUndo, layer.getTile(1, 1)]).toEqual([false, 1]);
  });

  test.each([
    [[[0, 0, 1]], /runs\[0\] must be a column and a row/],
    [
      [
        [0, 0, 1, 2],
        [0, 0, 0, 1],
      ],
      /runs\[1\]/,
    ],
    [[[0, 0, 2 ** 30, 1]], /512 MB/],
    [[[0, 0, 2 ** 23, 1]], /512 MB/],
  ])('apply refuses the runs %j', (runs, message) => {
    const { twin, twinHistory } = edited();
    expect(() => twinHistory.apply([{ op: 'cells', id: 'ground', name: 'tiles', runs }])).toThrow(message);
    expect((twin.child as TileLayer).getTile(0, 0)).toBe(1);
  });
});

describe('files', () => {
  test.each([
    ['one id', 7, 0.04],
    ['runs', new Uint32Array(65_536).map((_, i) => (i >> 9) + 1), 0.2],
    ['noise of 4 ids', noise(65_536, 4), 0.45],
    ['noise of 256 flipped ids', noise(65_536, 256).map((id) => id | TileFlags.flipX), 3.5],
  ])('a layer of %s comes back, from few bytes', (_, ids, bytesPerTile) => {
    const layer = new TileLayer();
    const cells = { x: -64, y: -64, width: 256, height: 256 };
    layer.setTiles(cells, ids);
    const text = saveScene(layer);
    const loaded = loadScene(text) as TileLayer;
    expect(loaded.getTiles(cells).join()).toBe(layer.getTiles(cells).join());
    expect(saveScene(loaded)).toBe(text);
    expect(text.length / 65_536).toBeLessThan(bytesPerTile);
  });

  test('a copy has the tiles, and goes its own way', () => {
    const layer = new TileLayer();
    layer.setTile(1, 1, 1);
    const copies = [layer.clone(), loadElements(saveElements([layer]))[0] as TileLayer];
    layer.setTile(1, 1, 2);
    copies[0].setTile(2, 1, 3);
    const row = (one: TileLayer) => one.getTiles({ x: 1, y: 1, width: 2, height: 1 }).join();
    expect([layer, ...copies].map(row)).toEqual(['2,0', '1,3', '1,0']);
  });

  test.each([
    [[[0, 0, 'AgECAA==']], /column 0, row 0 is damaged/],
    [[[0, 0, '!']], /damaged/],
    [[[5, 0, 'AQE=']], /multiples of 32/],
    [Array(131_073).fill([0, 0, 'AQE=']), /more than 512 MB/],
  ])('bad tiles are refused: %#', (chunks, message) => {
    const load = () => loadScene(fileWith({ tiles: { $tiles: chunks } }));
    expect(load).toThrow(SceneFileError);
    expect(load).toThrow(message);
  });

  test('a value may hold typed arrays', () => {
    const tag = {
      heights: new Float32Array([1.5, NaN]),
      part: new Int16Array([1, -2, 3]).subarray(1),
      big: new BigInt64Array([5n]),
    };
    expect(loadScene(saveScene(new Rectangle({ tag }))).tag).toEqual(tag);
    expect(() => loadScene(fileWith({ tag: { $Uint32Array: 'AQE=' } }))).toThrow(/4 bytes an item/);
  });
});
