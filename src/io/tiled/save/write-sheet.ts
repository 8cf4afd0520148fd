import { parseColor } from '../../../../scene/paint/color.js';
import type { Size } from '../../../../scene/geometry/primitives.js';
import { canDecodePictures } from '../../../browser/browser-images.js';
import type { SpriteSheet } from '../../../elements/sprites/sprite-sheet.js';
import { tiledColor } from '../colors.js';
import { without, type ImageRecord, type TileRecord, type TilesetRecord } from '../format/records.js';
import { tilesAlong } from '../load/read-tileset.js';
import { TiledMapError, type Where } from '../tiled-map-error.js';
import { cutFrame, stemOf, type OutputFiles, type SavedImage } from './output-files.js';

/** A sheet as a tileset. */
export interface WrittenSheet {
  readonly record: TilesetRecord;
  /** The sheet's `frameCount`, as it is once its image has loaded. */
  readonly frameCount: number;
  /** How many ids the tileset takes. */
  readonly span: number;
  /** The tile that a frame is, or `undefined` if there is no such frame. */
  tileOf(frame: number): (Size & { id: number }) | undefined;
}

function imageFields({ reference, width, height }: SavedImage): ImageRecord {
  return { image: reference, imagewidth: width, imageheight: height };
}

/** Makes a tileset of a sheet that was built in code, and gives its images files. */
export async function writeSheet(sheet: SpriteSheet, files: OutputFiles, where: Where): Promise<WrittenSheet> {
  const { grid, scale = 1, offset, source, frames, fitCells, keepAspect } = sheet.options;
  const isPlainGrid = grid && scale === 1 && Object.values(without(grid)).every(Number.isInteger);
  const written = await (isPlainGrid ? writeGrid : writeCollection)(sheet, files, where);
  const { record, tileOf } = written;
  // Engines find a tileset by its name, and images have been given names that differ.
  record.name = stemOf(record.image ?? source ?? frames?.[0]?.source ?? 'tiles');
  if (fitCells) record.tilerendersize = 'grid';
  if (keepAspect) record.fillmode = 'preserve-aspect-fit';
  if (offset) record.tileoffset = { x: Math.round(offset.x), y: Math.round(offset.y) };
  for (const name of sheet.animationNames) {
    const tile = /^\d+$/.test(name) && tileOf(+name);
    if (!tile) continue;
    const animation = sheet.getAnimation(name)!.steps.flatMap(({ frame, duration }) => {
      const shown = tileOf(frame);
      return shown ? [{ tileid: shown.id, duration: Math.round(duration) }] : [];
    });
    const known = (record.tiles ??= []).find(({ id }) => id === tile.id);
    if (known) known.animation = animation;
    else record.tiles.push({ id: tile.id, animation });
  }
  return written;
}

async function writeGrid({ options }: SpriteSheet, files: OutputFiles, where: Where): Promise<WrittenSheet> {
  const { frameWidth: width, frameHeight: height, margin = 0, spacing = 0, ...grid } = options.grid!;
  const image = await files.addImage(options.source!, '', undefined, where);
  const columns = tilesAlong(image.width, width, margin, spacing);
  const rows = tilesAlong(image.height, height, margin, spacing);
  const used = grid.columns ?? columns;
  const frameCount = grid.count ?? used * rows;
  const key = options.transparentColor;
  const record = { tilewidth: width, tileheight: height, margin, spacing, columns, tilecount: columns * rows };
  return {
    record: { ...record, ...imageFields(image), transparentcolor: key && tiledColor(parseColor(key)!) },
    frameCount,
    span: columns * rows,
    tileOf(frame) {
      // Tiled numbers every column of the image, of which a sheet may use only some.
      const [column, row] = [frame % used, Math.floor(frame / used)];
      const exists = frame >= 0 && frame < frameCount && column < columns && row < rows;
      return exists ? { id: row * columns + column, width, height } : undefined;
    },
  };
}

/** Tiled has no trimmed or turned frames, and parts of images only since 1.9, so a browser cuts out each frame. */
async function writeCollection(sheet: SpriteSheet, files: OutputFiles, where: Where): Promise<WrittenSheet> {
  const { source, frames, scale = 1, transparentColor } = sheet.options;
  const tiles: TileRecord[] = [];
  const stop = sheet.watch(() => {});
  try {
    if (canDecodePictures()) {
      await sheet.load().catch((error: Error) => Promise.reject(new TiledMapError(where, error.message, error)));
    }
    let index = -1;
    const listed = new Map(frames?.map((options) => [(index = options.index ?? index + 1), options]));
    for (const id of sheet.frameIndexes) {
      const frame = sheet.getFrame(id)!;
      const options = listed.get(id);
      const own = options?.source ?? source!;
      const { rect, bitmap } = frame;
      const isPlain = options && !options.trim && !options.rotated && scale === 1 && !transparentColor;
      if (canDecodePictures() && !(isPlain && rect.width === bitmap.width && rect.height === bitmap.height)) {
        const name = `${stemOf(own)}/${stemOf(frame.name ?? String(id))}.png`;
        tiles.push({ id, ...imageFields(await files.addImage(cutFrame(frame), '', name, where)) });
      } else if (isPlain) {
        const image = await files.addImage(own, '', undefined, where);
        const isPart = options.rect && (rect.width !== image.width || rect.height !== image.height);
        tiles.push({ id, ...imageFields(image), ...(isPart && rect) });
      } else {
        throw new TiledMapError(where, 'a sheet whose frames are trimmed, turned, scaled or keyed needs a browser.');
      }
    }
  } finally {
    stop();
  }
  const sizes = new Map(
    tiles.map(({ id, imagewidth, imageheight, width = imagewidth!, height = imageheight! }) => [
      id,
      { id, width, height },
    ]),
  );
  const most = (side: keyof Size): number => [...sizes.values()].reduce((most, size) => Math.max(most, size[side]), 1);
  return {
    record: { tilewidth: most('width'), tileheight: most('height'), tilecount: tiles.length, columns: 0, tiles },
    frameCount: sheet.frameCount,
    span: sheet.frameCount,
    tileOf: (frame) => sizes.get(frame),
  };
}
