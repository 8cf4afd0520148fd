import { hexOf } from '../../../../scene/paint/color.js';
import type { SheetOptions, SpriteFrameOptions } from '../../../elements/sprites/sheet-options.js';
import { SpriteSheet } from '../../../elements/sprites/sprite-sheet.js';
import { readColor } from '../colors.js';
import type { ImageRecord, TilesetRecord } from '../format/records.js';
import type { Budget } from '../limits.js';
import { TiledMapError, naming, type Where } from '../tiled-map-error.js';
import type { LoadedImage } from './map-assets.js';

/** How many tiles Tiled finds along a side of a tileset's image. */
export function tilesAlong(imageLength: number, tileLength: number, margin = 0, spacing = 0): number {
  return Math.max(0, Math.floor((imageLength - margin + spacing) / (tileLength + spacing)));
}

/** The `transparentColor` of a sheet. */
export function colorKeyOf({ transparentcolor }: ImageRecord): string | undefined {
  const color = readColor(transparentcolor?.replace(/^(?=[\da-f]{6}$)/i, '#'));
  return color ? hexOf({ ...color, a: 1 }) : undefined;
}

/** Makes the sheet of a tileset. As in Tiled, the image's real size counts, and not what the tileset says of it. */
export async function readTileset(
  tileset: TilesetRecord,
  imageOf: (record: ImageRecord, tile?: number) => Promise<LoadedImage>,
  budget: Budget,
  where: Where,
): Promise<SpriteSheet> {
  const { tiles = [], tileoffset, tilewidth: frameWidth = 0, tileheight: frameHeight = 0, margin, spacing } = tileset;
  function shared(hasTile: (id: number) => boolean): SheetOptions {
    const animated = tiles.filter(
      ({ animation }) => animation?.length && animation.every(({ tileid }) => hasTile(tileid)),
    );
    const animations = animated.map(({ id, animation }) => [
      id,
      animation!.map(({ tileid, duration = 0 }) => ({ frame: tileid, duration })),
    ]);
    return {
      animations: Object.fromEntries(animations),
      fitCells: tileset.tilerendersize === 'grid' || undefined,
      keepAspect: tileset.fillmode === 'preserve-aspect-fit' || undefined,
      offset: tileoffset && { x: tileoffset.x ?? 0, y: tileoffset.y ?? 0 },
      transparentColor: colorKeyOf(tileset),
    };
  }

  if (tileset.image) {
    if (!(frameWidth >= 1 && frameHeight >= 1)) {
      throw new TiledMapError(where, `the tileset '${tileset.name ?? ''}' needs a tilewidth and a tileheight.`);
    }
    const { url, width, height } = await imageOf(tileset);
    const columns = tilesAlong(width, frameWidth, margin, spacing);
    const count = columns * tilesAlong(height, frameHeight, margin, spacing);
    if (count === 0) {
      throw new TiledMapError(where, `the image '${tileset.image}', of ${width} by ${height}, is smaller than a tile.`);
    }
    budget.spend('tiles', count, where);
    const grid = { frameWidth, frameHeight, margin, spacing, columns, count };
    return naming(where, () => SpriteSheet.grid(url, { ...grid, ...shared((id) => id >= 0 && id < count) }));
  }

  const pictured = tiles.filter(({ image }) => image);
  budget.spend('tiles', pictured.length, where);
  const frames = await Promise.all(
    pictured.map(async (tile): Promise<SpriteFrameOptions> => {
      const image = await imageOf(tile, tile.id);
      const rect = {
        x: tile.x ?? 0,
        y: tile.y ?? 0,
        width: tile.width || image.width,
        height: tile.height || image.height,
      };
      return { index: tile.id ?? 0, source: image.url, rect };
    }),
  );
  const ids = new Set(frames.map(({ index }) => index));
  return naming(where, () => new SpriteSheet({ frames, ...shared((id) => ids.has(id)) }));
}
