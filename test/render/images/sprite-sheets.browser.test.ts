import { afterEach, describe, expect, test, vi } from 'vitest';
import { Bitmap, Canvas, Picture } from 'scenewright';
import type { ImageOp, Sampling } from '../../../scene/drawing/operations.js';
import { imageContentType } from '../../../src/elements/pictures/image-content-type.js';
import { matrix, multiply, rotation, translation } from '../../../scene/geometry/matrix.js';
import { Atlas } from '../../../src/render/batch/atlas.js';
import { mount, pixelAt } from '../../support/page.js';
import { at, box, HEIGHT, seeded, sharedHarness, WIDTH, type Scene } from '../harness.js';

const harness = sharedHarness();
afterEach(() => vi.restoreAllMocks());

/**
 * A sheet with no gutters. Cells in even columns and rows have no red in them, and all round them is pure red. They are
 * checked in green and blue, a pixel to a square, so they average to half of each.
 */
function createSheet(cell: number, cells: number, margin = 0) {
  const side = margin + cell * cells;
  const pixels = new ImageData(side, side);
  const words = new Uint32Array(pixels.data.buffer);
  const isShown = (place: number) => place >= margin && Math.floor((place - margin) / cell) % 2 === 0;
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      words[y * side + x] = !isShown(x) || !isShown(y) ? 0xff0000ff : (x + y) % 2 ? 0xff00ff00 : 0xffff0000;
    }
  }
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  canvas.getContext('2d')!.putImageData(pixels, 0, 0);
  const content = Bitmap.from(canvas);
  const shown = Math.ceil(cells / 2);
  const cellAt = (index: number) => {
    const [column, row] = [index % shown, Math.floor(index / shown) % shown];
    return { x: margin + 2 * column * cell, y: margin + 2 * row * cell, width: cell, height: cell };
  };
  const tile = (index: number, sampling: Sampling = 'smooth'): ImageOp => {
    const rect = { x: -cell / 2, y: -cell / 2, width: cell, height: cell };
    return { kind: 'content', type: imageContentType, ...rect, content, source: cellAt(index), radius: 0, sampling };
  };
  return { canvas, cell, cellAt, tile };
}

type Sheet = ReturnType<typeof createSheet>;

/** Tiles edge to edge, each flipped and rotated at random, and the whole pixels that they are sure to cover. */
function createMap(sheet: Sheet, zoom: number, random: () => number, sampling: Sampling = 'smooth', most = 24) {
  const { cell } = sheet;
  const across = Math.max(2, Math.min(most, Math.floor(300 / (cell * zoom))));
  const [x, y] = [5 + random(), 5 + Math.floor(4 * random()) / 4];
  const tiles = Array.from({ length: across * across }, (_, index) => {
    const place = translation(((index % across) + 0.5) * cell, (Math.floor(index / across) + 0.5) * cell);
    const turn = multiply(rotation(90 * Math.floor(4 * random())), matrix(random() < 0.5 ? -1 : 1));
    return { op: sheet.tile(index, sampling), m: multiply(at(x, y, zoom), multiply(place, turn)) };
  });
  const scene: Scene = (renderer) => tiles.forEach(({ op, m }) => renderer.draw(op, m, 1));
  return { scene, side: Math.min(Math.floor(across * cell * zoom) - 1, HEIGHT - 6) };
}

/** The most red, which both the other cells and the white background have, and how far green strays from a half. */
function inspect({ image: { data } }: { image: ImageData }, side: number) {
  let [red, unevenness] = [0, 0];
  for (let y = 6; y < 6 + side; y++) {
    for (let at = 4 * (y * WIDTH + 6), end = at + 4 * side; at < end; at += 4) {
      red = Math.max(red, data[at]);
      unevenness = Math.max(unevenness, Math.abs(data[at + 1] - 127.5));
    }
  }
  return { red, unevenness };
}

describe.each([
  ['16 px cells of a small sheet', 16, 8, 0],
  ['17 px cells off the grid', 17, 7, 3],
  ['16 px cells of a large sheet', 16, 128, 0],
  ['17 px cells of a large sheet', 17, 131, 5],
  ['cells too tall for the atlas', 601, 3, 7],
  ['cells of over a megapixel', 1030, 3, 2],
])('%s', (_, cell, cells, margin) => {
  let made: Sheet | undefined;
  const sheet = () => (made ??= createSheet(cell, cells, margin));

  test.each(['smooth', 'nearest'] as const)('show only their own pixels and have no seam, when %s', (sampling) => {
    const random = seeded(cell + cells);
    const zooms = [2, 1, 0.7, 0.35, 0.09, ...Array.from({ length: 14 }, () => (0.2 / cell) * (20 * cell) ** random())];
    for (const zoom of zooms) {
      const { scene, side } = createMap(sheet(), zoom, random, sampling);
      expect(side).toBeGreaterThan(2);
      expect(inspect(harness.paint(scene), side).red, `at a zoom of ${zoom}`).toBe(0);
    }
  });

  test('are averaged when they shrink, right to their edges', () => {
    const random = seeded(cell);
    for (const zoom of [0.35, 0.23, 0.09, 0.02]) {
      const { scene, side } = createMap(sheet(), zoom, random, 'nearest');
      // Picking pixels would give 127.
      expect(inspect(harness.paint(scene), side).unevenness, `at a zoom of ${zoom}`).toBeLessThan(cell < 99 ? 8 : 50);
    }
  });

  test('show only their own pixels when rotated or rounded', () => {
    const random = seeded(cells);
    const scene: Scene = (renderer) => {
      renderer.draw(box(0, 0, WIDTH, HEIGHT), at(0, 0), 1);
      for (let index = 0; index < 40; index++) {
        const m = at(400 * random(), 400 * random(), 300 ** random() / cell, index % 4 && 360 * random());
        renderer.draw({ ...sheet().tile(index), radius: index % 2 ? 0 : 3 }, m, 1);
      }
    };
    expect(inspect(harness.paint(scene), 400).red).toBe(0);
  });
});

test('a zoom over thousands of cells shrinks each once a step, and draws them together', () => {
  const sheet = createSheet(16, 128);
  const paint = (zoom: number) => harness.paint(createMap(sheet, zoom, seeded(1), 'smooth', 64).scene);
  const reads = vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'drawImage');
  const copies = vi.spyOn(Atlas.prototype, 'addPixels');
  const readsOfSheet = () => reads.mock.calls.filter(([source]) => source === sheet.canvas).length;
  const zooms = [0.25, 0.22, 0.19, 0.16, 0.13];
  zooms.forEach(paint);
  expect(readsOfSheet()).toBe(64);
  expect(copies).toHaveBeenCalledTimes(2 * 4096);
  zooms.forEach(paint);
  expect(copies).toHaveBeenCalledTimes(2 * 4096);
  expect(harness.drawCalls).toBeLessThanOrEqual(2);
});

describe('rotated sprites', () => {
  const black = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  black.getContext('2d')!.fillRect(0, 0, 64, 64);
  const source = { x: 16, y: 16, width: 16, height: 24 };
  const poses = (seed: number) => {
    const random = seeded(seed);
    return Array.from({ length: 48 }, (_, index) => {
      const place = at(80 * (index % 8) + 40 * random(), 80 * (index >> 3) + 40 * random(), 1, 360 * random());
      return multiply(place, matrix(0.1 + 2 * random(), 0, random() - 0.5, index % 2 ? -0.7 : 0.3));
    });
  };

  test.each([1, 2, 3])('have the edges of rotated boxes, seed %i', (seed) => {
    const op: ImageOp = {
      ...box(0, 0, 16, 24),
      kind: 'content',
      type: imageContentType,
      content: Bitmap.from(black),
      source,
      sampling: 'smooth',
    };
    const sprites = harness.paint((renderer) => poses(seed).forEach((m) => renderer.draw(op, m, 0.8)));
    const boxes = harness.paint((renderer) => poses(seed).forEach((m) => renderer.draw(box(0, 0, 16, 24), m, 0.8)));
    // A box leaves out the faint pixels beyond its very tips.
    const { worst, where, mean } = sprites.differenceFrom(boxes);
    expect(worst, where).toBeLessThan(40);
    expect(mean).toBeLessThan(0.2);
  });

  test('come out the same when they are drawn in parts', () => {
    const sheet = createSheet(16, 8);
    const scene: Scene = (renderer) => poses(4).forEach((m, index) => renderer.draw(sheet.tile(index), m, 1));
    const regions = Array.from({ length: 48 }, (_, index) => ({ x: 0, y: 10 * index, width: WIDTH, height: 10 }));
    expect(harness.paint(scene, { regions }).differenceFrom(harness.paint(scene)).worst).toBe(0);
  });
});

test('a cell follows its canvas when that is drawn on', async () => {
  const { canvas, cellAt } = createSheet(16, 8);
  const picture = new Picture({ source: canvas, sourceRect: cellAt(5), width: 4, height: 4 });
  const surface = await mount({ root: new Canvas({ children: [picture] }) });
  expect(pixelAt(surface, 1, 1)).toEqual([0, 128, 128, 255]);
  canvas.getContext('2d')!.fillRect(0, 0, 128, 128);
  picture.refresh();
  surface.flush();
  expect(pixelAt(surface, 1, 1)).toEqual([0, 0, 0, 255]);
});
