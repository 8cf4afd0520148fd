import { Budget } from '../limits.js';
import { TiledMapError, type Where } from '../tiled-map-error.js';
import type { AllowUrl, FileSource } from './file-source.js';
import { baseName, isUrl, urlOf } from './paths.js';

/** Fetches a file, and stops once the budget is spent. It gives the URL that answered, too. */
export async function fetchBytes(
  url: string,
  where: Where,
  budget = new Budget(),
  init?: RequestInit,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; url: string }> {
  const response = await fetch(url, init).catch((cause: unknown) => {
    throw new Error('cannot be fetched: the network failed, or its server redirects or does not allow CORS', { cause });
  });
  if (!response.ok) throw new Error(`cannot be fetched: the server answered ${response.status}`);
  const pieces: BlobPart[] = [];
  const reader = response.body?.getReader();
  try {
    for (let piece = await reader?.read(); piece && !piece.done; piece = await reader!.read()) {
      budget.spend('bytes', piece.value.length, where);
      pieces.push(piece.value);
    }
  } catch (error) {
    await reader!.cancel().catch(() => {});
    throw error;
  }
  return { bytes: new Uint8Array(await new Blob(pieces).arrayBuffer()), url: response.url || url };
}

/** Reads the URLs that a map names, if they are allowed. */
export function urlReader(
  resolve: (path: string) => string,
  allowUrl: AllowUrl,
  where: Where,
  budget: Budget,
  init?: RequestInit,
): Pick<FileSource, 'read' | 'findImage'> {
  function allowed(path: string): string {
    const url = resolve(path);
    if (/^data:/i.test(url) || allowUrl(url) === true) return url;
    throw new Error(`is at ${url}, which allowUrl does not allow`);
  }
  return {
    read: async (path) => (await fetchBytes(allowed(path), where, budget, init)).bytes,
    findImage: async (path) => ({ url: allowed(path) }),
  };
}

/** The files of a map on a server. Without `allowUrl`, they must be on the map's origin. */
export async function fetchedFiles(
  address: string,
  allowUrl: AllowUrl | undefined,
  budget: Budget,
): Promise<FileSource> {
  if (/^\s*[<{]/.test(address)) {
    throw new TiledMapError({ file: '' }, "A string is a map's URL. For its text, pass new File([text], 'map.tmx').");
  }
  const where = { file: /^(data|blob):/i.test(address) ? 'map' : address };
  const { bytes, url: base } = await fetchBytes(address, where, budget).catch((error: Error) => {
    throw error instanceof TiledMapError ? error : new TiledMapError(where, `the map ${error.message}.`, error);
  });
  function resolve(path: string): string {
    if (isUrl(base) && !/^(data|blob):/i.test(base)) return urlOf(base, path);
    if (isUrl(path)) return path;
    throw new Error(`cannot be found, since the map's URL has no folder. Pass ${baseName(path)} and the map as files`);
  }
  const isBesideMap = (url: string): boolean => {
    const [one, other] = [new URL(url), new URL(base)];
    return one.protocol === other.protocol && one.host === other.host;
  };
  // A redirect would lead to a URL that the app was not asked about.
  const init: RequestInit = { redirect: allowUrl ? 'error' : 'follow' };
  return { where, map: bytes, ...urlReader(resolve, allowUrl ?? isBesideMap, where, budget, init) };
}
