import { unzipSync } from 'fflate';
import { quote } from '../../../../scene/describe.js';
import { isBlob } from '../../../browser/browser-images.js';
import { Budget } from '../limits.js';
import { TiledMapError } from '../tiled-map-error.js';
import { resolvePath } from './paths.js';

/** What a person dropped or picked: a drop's `dataTransfer`, a `FileList`, an array of files, or one file. */
export type DroppedFiles = DataTransfer | FileList | Iterable<File> | File;

/** A file, and its path from the dropped folder. */
export interface ListedFile {
  readonly path: string;
  readonly blob: Blob;
}

/** Every file of a drop, with folders and ZIP archives opened. Call it before the drop event ends. */
export async function listFiles(dropped: DroppedFiles): Promise<ListedFile[]> {
  const budget = new Budget();
  const files = await (isTransfer(dropped) ? transferred(dropped, budget) : given(dropped));
  const opened = await Promise.all(files.map((file) => (/\.zip$/i.test(file.path) ? unzip(file, budget) : [file])));
  // macOS adds a file of metadata for each file that it zips.
  return opened.flat().filter(({ path }) => !/(^|\/)(__MACOSX\/|\._)/.test(path));
}

function isTransfer(value: unknown): value is DataTransfer {
  return typeof value === 'object' && value !== null && 'items' in value && 'files' in value;
}

function given(dropped: Exclude<DroppedFiles, DataTransfer>): ListedFile[] {
  const files: unknown[] = Symbol.iterator in Object(dropped) ? [...(dropped as Iterable<File>)] : [dropped];
  return files.map((file) => {
    if (!isBlob(file)) throw new TypeError(`loadTiledMap: expected a URL or files; got ${quote(file)}.`);
    const { webkitRelativePath, name = 'map' } = file as Partial<File>;
    return { path: resolvePath('', webkitRelativePath || name), blob: file };
  });
}

async function transferred(transfer: DataTransfer, budget: Budget): Promise<ListedFile[]> {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry?.()).filter((entry) => !!entry);
  if (!entries.some((entry) => entry.isDirectory)) return given(transfer.files);
  const files: ListedFile[] = [];
  for (let entry = entries.pop(); entry; entry = entries.pop()) {
    budget.spend('files', 1, { file: entry.name });
    if (entry.isFile) {
      const blob = await readEntry<File>(entry, (...callbacks) => (entry as FileSystemFileEntry).file(...callbacks));
      files.push({ path: entry.fullPath.slice(1), blob });
    } else if (!entry.name.startsWith('.')) {
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      const next = (): Promise<FileSystemEntry[]> =>
        readEntry(entry, (...callbacks) => reader.readEntries(...callbacks));
      for (let batch = await next(); batch.length > 0; batch = await next()) entries.push(...batch);
    }
  }
  return files;
}

function readEntry<Result>(
  { fullPath }: FileSystemEntry,
  read: (resolve: (result: Result) => void, reject: (error: Error) => void) => void,
): Promise<Result> {
  return new Promise<Result>(read).catch((error: Error) => {
    throw new TiledMapError({ file: fullPath.slice(1) }, `it cannot be read. ${error.message}`, error);
  });
}

async function unzip({ path: file, blob }: ListedFile, budget: Budget): Promise<ListedFile[]> {
  budget.spend('bytes', blob.size, { file });
  const bytes = new Uint8Array(await blob.arrayBuffer());
  try {
    // The first pass only adds up the sizes. No file is unzipped past the size that it declares.
    unzipSync(bytes, {
      filter({ size, originalSize }) {
        budget.spend('files', 1, { file });
        budget.spend('bytes', Math.max(size, originalSize), { file });
        return false;
      },
    });
    return Object.entries(unzipSync(bytes, { filter: ({ name }) => !name.endsWith('/') })).map(([path, content]) => ({
      path: resolvePath('', path),
      blob: new Blob([content as Uint8Array<ArrayBuffer>]),
    }));
  } catch (error) {
    throw error instanceof TiledMapError ? error : new TiledMapError({ file }, 'the ZIP archive is damaged.', error);
  }
}
