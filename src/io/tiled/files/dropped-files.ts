import { quote } from '../../../../scene/describe.js';
import { checkString, validate } from '../../../../scene/properties/checks.js';
import { dataUrlOf } from '../../../platform/data-url.js';
import type { Budget } from '../limits.js';
import { TiledMapError } from '../tiled-map-error.js';
import { urlReader } from './fetched-files.js';
import type { AllowUrl, FileSource } from './file-source.js';
import { imageTypeOf } from './image-types.js';
import type { ListedFile } from './list-files.js';
import { baseName, isUrl, resolvePath } from './paths.js';

type MapChoice = string | ((paths: string[]) => string | Promise<string>);

/** The files of a map that a person dropped. A URL in it is fetched only if `allowUrl` agrees. */
export async function droppedFiles(
  files: readonly ListedFile[],
  { map: wanted, allowUrl = () => false }: { map?: MapChoice; allowUrl?: AllowUrl },
  budget: Budget,
): Promise<FileSource> {
  const map = await chooseMap(files, wanted);
  const where = { file: map.path };
  const remote = urlReader((url) => url, allowUrl, where, budget, { redirect: 'error' });
  const isRemote = (path: string): boolean => isUrl(path) && !/^file:/i.test(path);
  const find = fileFinder(files);
  async function bytesOf({ blob }: ListedFile): Promise<Uint8Array> {
    budget.spend('bytes', blob.size, where);
    return new Uint8Array(await blob.arrayBuffer());
  }
  const read = async (path: string): Promise<Uint8Array> =>
    isRemote(path) ? remote.read(path) : bytesOf(find(resolvePath(map.path, path)));
  return {
    where,
    map: await bytesOf(map),
    read,
    async findImage(path) {
      if (isRemote(path)) return remote.findImage(path);
      const bytes = await read(path);
      const kind = imageTypeOf(bytes);
      if (!kind) throw new Error('is not a PNG, JPEG, GIF, WebP, AVIF, BMP or SVG file');
      return { url: dataUrlOf(kind.type, bytes), bytes };
    },
  };
}

/** From the name to the outermost folder. Windows and macOS ignore case, and macOS decomposes accents. */
function partsOf(path: string): string[] {
  const parts = path.normalize().toLowerCase().split('/');
  return parts.filter((part) => part !== '..').reverse();
}

function sharedParts(one: readonly string[], other: readonly string[]): number {
  const different = one.findIndex((part, index) => part !== other[index]);
  return different < 0 ? one.length : different;
}

/** Finds the file at a path, or else the one whose path ends most like it, since a flat list has lost its folders. */
function fileFinder(files: readonly ListedFile[]): (path: string) => ListedFile {
  const byName = new Map<string, ListedFile[]>();
  for (const file of files) {
    const [name] = partsOf(file.path);
    byName.set(name, [...(byName.get(name) ?? []), file]);
  }
  const takenFor = new Map<ListedFile, string>();
  return (path) => {
    const parts = partsOf(path);
    const named = byName.get(parts[0]) ?? [];
    const scores = named.map((file) => (file.path === path ? Infinity : sharedParts(parts, partsOf(file.path))));
    const [file, rival] = named.filter((_, index) => scores[index] === Math.max(...scores));
    if (!file) throw new Error('is not among the files. Add it, or give the folder that holds everything');
    if (rival) throw new Error(`could be any of ${named.length} files of that name. Give the folder that holds them`);
    const earlier = takenFor.get(file) ?? path;
    const earlierParts = partsOf(earlier);
    if (sharedParts(parts, earlierParts) < Math.min(parts.length, earlierParts.length)) {
      throw new Error(
        `has the same name as ${quote(earlier)}, and only one was given. Give the folder that holds both`,
      );
    }
    takenFor.set(file, earlier);
    return file;
  };
}

async function chooseMap(files: readonly ListedFile[], choice: MapChoice | undefined): Promise<ListedFile> {
  const wanted = typeof choice === 'string' ? choice : undefined;
  let maps: readonly ListedFile[];
  if (wanted !== undefined) {
    const exact = files.filter(({ path }) => path === wanted);
    maps = exact.length > 0 ? exact : files.filter(({ path }) => path.endsWith(`/${wanted}`));
  } else {
    const areMaps = await Promise.all(files.map(isMap));
    maps = files.filter((_, index) => areMaps[index]);
    // A map often lies beside its own export.
    const stems = new Set(maps.map(({ path }) => path.replace(/\.\w+$/, '')));
    const original = maps.find(({ path }) => /\.tmx$/i.test(path));
    if (original && stems.size === 1) return original;
    // Reading the only file that could be the map says what is wrong with it.
    if (maps.length === 0) maps = files.filter(({ path }) => /\.(json|xml)$/i.test(path) || files.length === 1);
    if (maps.length > 1 && !areMaps.includes(true)) maps = [];
  }
  if (maps.length === 1) return maps[0];
  const paths = maps.map(({ path }) => path).sort();
  if (paths.length > 1 && typeof choice === 'function') {
    const chosen = await choice(paths);
    validate('loadTiledMap', 'what the option map returns', chosen, checkString);
    return chooseMap(maps, chosen);
  }
  const names = (list: readonly ListedFile[]): string =>
    [...list.slice(0, 8).map(({ path }) => path), ...(list.length > 8 ? ['…'] : [])].join(', ') || 'there are none';
  throw new TiledMapError(
    { file: '' },
    maps.length > 1
      ? `There are ${maps.length} maps among the files (${names(maps)}). Give one, or name it in the option map.`
      : `${wanted ?? 'A .tmx, .tmj or .json map'} is not among the files (${names(files)}).`,
  );
}

async function isMap({ path, blob }: ListedFile): Promise<boolean> {
  if (/\.(tmx|tmj)$/i.test(path)) return true;
  if (!/\.(json|xml)$/i.test(baseName(path))) return false;
  // Keys are in any order, so these may be at either end. Without its zeros, UTF-16 reads well enough.
  const ends = await new Blob([blob.slice(0, 65_536), blob.slice(-65_536)]).text();
  return /<map[\s>]|"tilesets"\s*:|"type"\s*:\s*"(map|tilelayer)"/.test(ends.replaceAll('\0', ''));
}
