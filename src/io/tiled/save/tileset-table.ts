import type { SpriteSheet } from '../../../elements/sprites/sprite-sheet.js';
import { isAbsolute, resolvePath } from '../files/paths.js';
import { withPaths } from '../format/properties.js';
import type { TiledFormat } from '../format/read-file.js';
import {
  without,
  type ImageRecord,
  type RootRecords,
  type TiledRecord,
  type TilesetRecord,
} from '../format/records.js';
import { writeJson } from '../format/write-json.js';
import { writeTmx } from '../format/write-tmx.js';
import type { KeptTileset } from '../kept.js';
import type { Where } from '../tiled-map-error.js';
import type { OutputFiles } from './output-files.js';
import { writeSheet, type WrittenSheet } from './write-sheet.js';

/** A tileset of the map that is being saved. */
export interface Tileset extends WrittenSheet, KeptTileset {
  /** Whether it came from a file, and so has yet to give its images their files. */
  readonly isLoaded: boolean;
  /** Whether the map has to name it. */
  isUsed: boolean;
}

/** The text of a record in a format. */
export function writeFile(record: TiledRecord, kind: keyof RootRecords, format: TiledFormat): string {
  return (format === 'tmx' ? writeTmx : writeJson)(record, kind);
}

/** The tilesets of a map that is being saved. Those that it was loaded with keep their ids, and other sheets follow. */
export class TilesetTable {
  readonly #files: OutputFiles;
  readonly #tilesets: Tileset[] = [];
  readonly #bySheet = new Map<SpriteSheet, Tileset[]>();
  /** A pasted element has an equal sheet, and not the same one. */
  readonly #byContent = new Map<string, Tileset[]>();
  readonly #liveSources = new Map<unknown, number>();

  constructor(kept: readonly KeptTileset[], files: OutputFiles) {
    this.#files = files;
    for (const tileset of kept) {
      const { sheet, isImplied } = tileset;
      const tileOf: Tileset['tileOf'] = (id) => {
        const frame = sheet.getFrame(id);
        return frame ? { id, width: frame.width, height: frame.height } : undefined;
      };
      const { frameCount } = sheet;
      this.#add({ ...tileset, frameCount, span: frameCount, tileOf, isLoaded: true, isUsed: !isImplied });
    }
  }

  /**
   * The tileset of a sheet, which is added if it is new. Two tilesets can have equal sheets, which a scene file makes
   * one, so the tileset that has the id `hint` is preferred.
   */
  async of(sheet: SpriteSheet, where: Where, hint = 0): Promise<Tileset> {
    const equals = this.#equalsOf(sheet);
    if (equals.length === 0) {
      const last = this.#tilesets.at(-1);
      const firstId = last ? last.firstId + Math.max(1, last.span) : 1;
      const written = await writeSheet(sheet, this.#files, where);
      this.#add({ ...written, sheet, firstId, isLoaded: false, isUsed: true });
    }
    const hinted = equals.find(({ firstId, span }) => hint >= firstId && hint < firstId + span);
    return hinted ?? equals.find((tileset) => tileset.sheet === sheet) ?? equals[0];
  }

  /** The map's `tilesets`. It adds the files of their images, and of those that are external unless `embed` is set. */
  async write(embed: boolean, where: Where): Promise<TilesetRecord[]> {
    const entries: TilesetRecord[] = [];
    for (const tileset of this.#tilesets) {
      const { firstId: firstgid, file, isLoaded, isUsed } = tileset;
      const external = !embed && file && !isAbsolute(file.path) ? file : undefined;
      if (!isUsed && !external) continue;
      const record = isLoaded ? await this.#withImages(tileset, !external, where) : tileset.record;
      if (external) this.#files.addText(external.path, writeFile(record, 'tileset', external.format));
      if (!isUsed) continue;
      entries.push(
        external ? { firstgid, source: external.path } : { firstgid, ...without(record, 'version', 'tiledversion') },
      );
    }
    return entries;
  }

  async #withImages({ record, sheet, file }: Tileset, isEmbedded: boolean, where: Where): Promise<TilesetRecord> {
    const from = isEmbedded ? '' : file!.path;
    const rebase = (path: string): string => (isEmbedded && file ? resolvePath(file.path, path) : path);
    const sources = new Map(sheet.options.frames?.map(({ index, source }) => [index, source]));
    const relink = async <Kind extends ImageRecord>(part: Kind, source = sheet.options.source): Promise<Kind> => {
      const saved = part.image && source && (await this.#files.addImage(source, from, rebase(part.image), where));
      return {
        ...part,
        ...(saved && { image: saved.reference }),
        properties: part.properties && withPaths(part.properties, rebase),
      };
    };
    const tiles = [];
    for (const tile of record.tiles ?? []) tiles.push(await relink(tile, sources.get(tile.id)));
    return { ...(await relink(record)), ...(record.tiles && { tiles }) };
  }

  #add(tileset: Tileset): void {
    this.#tilesets.push(tileset);
    this.#equalsOf(tileset.sheet).push(tileset);
  }

  #equalsOf(sheet: SpriteSheet): Tileset[] {
    let equals = this.#bySheet.get(sheet);
    if (!equals) {
      const content = this.#contentOf(sheet);
      this.#bySheet.set(sheet, (equals = this.#byContent.get(content) ?? []));
      this.#byContent.set(content, equals);
    }
    return equals;
  }

  #contentOf(sheet: SpriteSheet): string {
    return JSON.stringify(sheet.options, (key, value: unknown) => {
      if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
      if (key !== 'source') return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
      if (!this.#liveSources.has(value)) this.#liveSources.set(value, this.#liveSources.size);
      return this.#liveSources.get(value);
    });
  }
}
