import { quote } from '../../../../scene/describe.js';
import type { Size } from '../../../../scene/geometry/primitives.js';
import { canDecodePictures } from '../../../browser/browser-images.js';
import { Bitmap } from '../../../elements/pictures/bitmap.js';
import { rasterSizeOf } from '../../../platform/image-header.js';
import type { FileSource } from '../files/file-source.js';
import { resolvePath } from '../files/paths.js';
import { readFile, type TiledFormat } from '../format/read-file.js';
import type { ImageRecord, RootRecords } from '../format/records.js';
import type { Budget } from '../limits.js';
import { TiledMapError, type Where } from '../tiled-map-error.js';

/** An image that has been found to be usable. */
export interface LoadedImage extends Size {
  readonly url: string;
}

/** Reads the files that a map names, each once. A failure is blamed on `where`, which names it. */
export class MapAssets {
  readonly #source: FileSource;
  readonly #budget: Budget;
  readonly #started = new Map<string, Promise<unknown>>();
  readonly #stops: (() => void)[] = [];
  #isReleased = false;

  constructor(source: FileSource, budget: Budget) {
    this.#source = source;
    this.#budget = budget;
  }

  /** A tileset or a template, at a path from the map's folder. */
  file<Kind extends keyof RootRecords>(
    path: string,
    kind: Kind,
    where: () => Where,
  ): Promise<{ record: RootRecords[Kind]; format: TiledFormat }> {
    return this.#once(kind, path, where, async () => readFile(await this.#source.read(path), path, kind));
  }

  /** The image of a record in the file at `from`. In a browser, it is decoded. */
  image(record: ImageRecord, from: string, where: () => Where): Promise<LoadedImage> {
    const path = resolvePath(from, record.image!);
    return this.#once('image', path, where, async () => {
      const { url, bytes } = await this.#source.findImage(path);
      if (canDecodePictures()) return { url, ...(await this.#decode(url)) };
      const { imagewidth: width, imageheight: height } = record;
      const size = rasterSizeOf(bytes ?? (await this.#source.read(path))) ?? (width && height && { width, height });
      if (!size) throw new Error('is damaged, or is not a picture');
      return { url, ...size };
    });
  }

  /** Lets go of the decoded images, which their cache keeps for the elements that are about to show them. */
  release(): void {
    this.#isReleased = true;
    for (const stop of this.#stops.splice(0)) stop();
  }

  #decode(url: string): Promise<Size> {
    const bitmap = Bitmap.from(url);
    return new Promise((resolve, reject) => {
      const settle = (): void => {
        const { status, error: cause, width, height } = bitmap;
        const hint = url.startsWith('data:')
          ? 'is damaged'
          : 'is missing or damaged, or its server does not allow CORS';
        if (status === 'ready') resolve({ width, height });
        else if (status === 'failed') reject(new Error(hint, { cause }));
      };
      if (this.#isReleased) return;
      this.#stops.push(bitmap.watch(settle));
      settle();
    });
  }

  #once<Result>(kind: string, path: string, where: () => Where, load: () => Promise<Result>): Promise<Result> {
    const key = `${kind} ${path}`;
    if (!this.#started.has(key)) {
      this.#budget.spend('files', 1, this.#source.where);
      const loading = load().catch((error: Error) => {
        if (error instanceof TiledMapError) throw error;
        const name = path.startsWith('data:') ? quote(path) : `'${path}'`;
        throw new TiledMapError(where(), `the ${kind} ${name} ${error.message}.`, error);
      });
      this.#started.set(key, loading);
    }
    return this.#started.get(key) as Promise<Result>;
  }
}
