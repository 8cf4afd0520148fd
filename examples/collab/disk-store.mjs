import { createHash, randomUUID } from 'node:crypto';
import { mkdir, open, readFile, readdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import * as Y from 'yjs';

/** The age, in milliseconds, at which an unfinished file cannot belong to a server that is still writing it. */
const ABANDONED_AFTER = 60 * 60 * 1000;

/**
 * Keeps each Yjs document in a folder of snapshots: usually one, and the document is all of them merged.
 *
 * No file is ever overwritten. A save writes a new snapshot, and only then deletes those that it is known to contain.
 * So a process can die at any moment, and several can share the folder without a lock.
 */
export class DiskStore {
  #root;
  /** For each open document, the paths of the snapshots that it contains. */
  #contained = new WeakMap();

  constructor(root) {
    this.#root = resolve(root);
  }

  /** Where a document is kept. The hash tells names apart, and the rest is for people: neither can hold a separator. */
  folderOf(name) {
    const readable = name.slice(0, 40).replace(/[^a-z0-9]/gi, '_');
    return join(this.#root, `${readable}-${createHash('sha256').update(name).digest('hex').slice(0, 32)}`);
  }

  /** Merges what is stored under a name into `doc`. Throws if a snapshot is damaged, and leaves it as it is. */
  async load(name, doc) {
    const folder = this.folderOf(name);
    const paths = ((await readdir(folder).catch(ignoreMissing)) ?? []).map((file) => join(folder, file));
    const snapshots = paths.filter((path) => path.endsWith('.yjs'));
    for (const path of snapshots) {
      const bytes = await readFile(path).catch(ignoreMissing);
      // Another server has just replaced it with a newer one.
      if (!bytes) return this.load(name, doc);
      try {
        Y.applyUpdate(doc, bytes);
      } catch (cause) {
        throw new Error(`${path} is damaged. Restore it from a backup, or move it away.`, { cause });
      }
    }
    this.#contained.set(doc, new Set(snapshots));
    await Promise.all(paths.filter((path) => path.endsWith('.tmp')).map(removeIfAbandoned));
  }

  /** Resolves once the document, as it is now, is on the disk. */
  async save(name, doc) {
    if (!this.#contained.has(doc)) this.#contained.set(doc, new Set());
    const contained = this.#contained.get(doc);
    const replaced = [...contained];
    const path = join(this.folderOf(name), `${randomUUID()}.yjs`);
    await writeAtomically(path, Y.encodeStateAsUpdate(doc));
    contained.add(path);
    for (const old of replaced) {
      await rm(old, { force: true });
      contained.delete(old);
    }
  }
}

function ignoreMissing(error) {
  if (error.code !== 'ENOENT') throw error;
}

async function removeIfAbandoned(path) {
  const stats = await stat(path).catch(ignoreMissing);
  if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER) await rm(path, { force: true });
}

/** Makes a file appear whole or not at all. */
async function writeAtomically(path, bytes) {
  const folder = dirname(path);
  const temporary = `${path}.tmp`;
  if (await mkdir(folder, { recursive: true, mode: 0o700 })) await syncFolder(dirname(folder));
  try {
    const file = await open(temporary, 'wx');
    try {
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  await syncFolder(folder);
}

/** Makes a folder's list of files last through a power cut. Windows has no such call. */
async function syncFolder(path) {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}
