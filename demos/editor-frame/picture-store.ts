const DATA_URL = /"data:[^"\\]*"/g;
const REFERENCE = /"stored-picture:([\da-f-]{36})"/g;
/** Shorter pictures stay in the document's text. */
const LEAST_LENGTH = 100_000;

const openCache = (): Promise<Cache> => caches.open('scenewright.pictures');

/** Keeps a document's large pictures in the browser's cache storage, since a few screenshots would fill `localStorage`. */
export class PictureStore {
  /** The id of each picture that is kept, by its URL as JSON. */
  private readonly ids = new Map<string, string>();
  private isAvailable = 'caches' in window;

  /** `onFailure` runs if a picture could not be kept. The document must then be stored again, and will be whole. */
  constructor(private readonly onFailure: () => void) {}

  /** Gives `store` the text with references in place of its large pictures, and then drops those that it has no more. */
  pack(text: string, store: (packed: string) => void): void {
    if (!this.isAvailable) return store(text);
    const packed = text.replace(DATA_URL, (url) => (url.length < LEAST_LENGTH ? url : this.referenceTo(url)));
    store(packed);
    for (const [url, id] of this.ids) {
      if (packed.includes(id)) continue;
      this.ids.delete(url);
      void openCache().then((cache) => cache.delete(`/${id}`));
    }
  }

  /** The text with its pictures back in it, or `null` if it refers to none. One that is lost stays a reference. */
  unpack(text: string): Promise<string> | null {
    const ids = [...text.matchAll(REFERENCE)].map(([, id]) => id);
    if (ids.length === 0) return null;
    const urls = new Map<string, string>();
    const reads = ids.map(async (id) => {
      const url = await (await (await openCache()).match(`/${id}`))?.text();
      if (url === undefined) return;
      urls.set(id, url);
      this.ids.set(url, id);
    });
    return Promise.allSettled(reads).then(() => text.replace(REFERENCE, (reference, id) => urls.get(id) ?? reference));
  }

  private referenceTo(url: string): string {
    if (!this.ids.has(url)) {
      const id = crypto.randomUUID();
      this.ids.set(url, id);
      const stored = openCache().then((cache) => cache.put(`/${id}`, new Response(url)));
      stored.catch(() => {
        this.isAvailable = false;
        this.onFailure();
      });
    }
    return `"stored-picture:${this.ids.get(url)}"`;
  }
}
