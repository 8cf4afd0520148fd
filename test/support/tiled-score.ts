// Compares a loaded map with tmxrasterizer's picture of it, for scripts/score-tiled.mjs. Pictures are in base 64.
import {
  Canvas,
  TileLayer,
  exportPng,
  loadScene,
  saveScene,
  type Rect,
  type TileMap,
  type UIElement,
} from 'scenewright';
import { loadTiledMap, saveTiledMap, type TiledFormat } from 'scenewright/tiled';
import { bytesOfDataUrl, dataUrlOf } from '../../src/platform/data-url.js';
import { compare, pixelsOf, toPng } from './svg-score.js';

const LONGER_SIDE = 400;

/** What is wrong with a picture, and the reference, the picture and the wrong pixels side by side. */
type Verdict = { problem: string; sheet?: string } | null;

function decode(png: string): Promise<ImageBitmap> {
  return createImageBitmap(new Blob([bytesOfDataUrl(`data:;base64,${png}`)!]));
}

async function base64Of(blob: Blob): Promise<string> {
  return dataUrlOf('', new Uint8Array(await blob.arrayBuffer())).split(',')[1];
}

/** Compares two pictures at their own size, or with the longer side 400 pixels. */
export async function judge(reference: string, picture: string, isFullSize: boolean): Promise<Verdict> {
  const [wanted, found] = await Promise.all([reference, picture].map(decode));
  if (wanted.width !== found.width || wanted.height !== found.height) {
    return { problem: `it is ${found.width} by ${found.height}, not ${wanted.width} by ${wanted.height}` };
  }
  const scale = isFullSize ? 1 : LONGER_SIDE / Math.max(wanted.width, wanted.height);
  const size = { width: Math.round(wanted.width * scale), height: Math.round(wanted.height * scale) };
  const [one, other] = [wanted, found].map((bitmap) => pixelsOf(bitmap, size));
  const { wrong, allowed } = compare(one, other);
  if (wrong.length <= allowed) return null;
  const marks = new ImageData(size.width, size.height);
  marks.data.fill(255);
  for (const at of wrong) marks.data.set([255, 0, 0, 255], 4 * at);
  return { problem: `${wrong.length} wrong pixels, where ${allowed} are allowed`, sheet: toPng(one, other, marks) };
}

/** tmxrasterizer adds room for the offsets of the layers. */
function areaOf(map: TileMap): Rect {
  let [left, top, right, bottom] = [0, 0, 0, 0];
  function visit(layer: UIElement, outerX: number, outerY: number): void {
    const [x, y] = [outerX + layer.x, outerY + layer.y];
    const inner = [...layer.children].filter(
      (child) => child instanceof TileLayer || child instanceof Canvas || 'repeatX' in child,
    );
    for (const child of inner) visit(child, x, y);
    if (inner.length > 0) return;
    const offset = x - ('repeatX' in layer ? 0 : map.originX);
    [left, top] = [Math.max(left, Math.ceil(-offset)), Math.max(top, Math.ceil(-y))];
    [right, bottom] = [Math.max(right, Math.ceil(offset)), Math.max(bottom, Math.ceil(y))];
  }
  for (const layer of map.children) visit(layer, 0, 0);
  // It starts an infinite isometric map where it would an orthogonal one.
  const { extent, orientation, tileWidth, tileHeight } = map;
  const start = extent && orientation === 'isometric' && { x: extent.x * tileWidth, y: extent.y * tileHeight };
  const { x, y, width, height } = { ...map.localBounds, ...start };
  return { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom };
}

/** Loads a map. It gives its pictures as loaded and after a scene file, and its files as the latter saves them. */
export async function loadAndSave(url: string): Promise<{
  pictures: Record<string, string>;
  saved: Record<string, [name: string, content: string][]>;
}> {
  const loaded = await loadTiledMap(url);
  const scene = loadScene(saveScene(loaded), { allowUrl: () => true }) as TileMap;
  const saved: Record<string, [string, string][]> = {};
  for (const format of ['tmx', 'json'] satisfies TiledFormat[]) {
    const { files } = await saveTiledMap(scene, { format });
    saved[format] = await Promise.all(
      files.map(async (file): Promise<[string, string]> => [file.name, await base64Of(file)]),
    );
  }
  const dropped = await loadTiledMap(await (await saveTiledMap(loaded)).toZip());
  const pictures: Record<string, string> = {};
  for (const [name, map] of Object.entries({ loaded, scene, dropped })) {
    // tmxrasterizer leaves out the background.
    map.background = null;
    pictures[name] = await base64Of(await exportPng(map, { area: areaOf(map) }));
  }
  return { pictures, saved };
}
