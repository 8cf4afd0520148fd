import type { Size } from '../../../scene/geometry/primitives.js';

/** Decoded pictures that nothing shows are kept up to these limits, so that scrolling back does not load them again. */
const MOST_UNUSED_PIXELS = 16 << 20;
const MOST_UNUSED = 1024;

/** Finds the one bitmap of each source without keeping it alive, and holds on to a few that were lately let go. */
export class BitmapCache<Item extends Size & object> {
  private readonly byObject = new WeakMap<object, Item>();
  private readonly byUrl = new Map<string, WeakRef<Item>>();
  private readonly collected = new FinalizationRegistry<string>((url) => {
    if (!this.byUrl.get(url)?.deref()) this.byUrl.delete(url);
  });
  /** From the least recently used, each with its number of pixels. */
  private readonly unused = new Map<Item, number>();
  private unusedPixels = 0;

  constructor(private readonly evict: (item: Item) => void) {}

  find(source: string | object, create: () => Item): Item {
    const known = typeof source === 'string' ? this.byUrl.get(source)?.deref() : this.byObject.get(source);
    if (known) return known;
    const item = create();
    if (typeof source === 'string') {
      this.byUrl.set(source, new WeakRef(item));
      this.collected.register(item, source);
    } else {
      this.byObject.set(source, item);
    }
    return item;
  }

  /** Keeps a bitmap that is no longer shown, and evicts the oldest if that makes too many. */
  markUnused(item: Item): void {
    this.unused.set(item, item.width * item.height);
    this.unusedPixels += item.width * item.height;
    for (const oldest of this.unused.keys()) {
      if (this.unusedPixels <= MOST_UNUSED_PIXELS && this.unused.size <= MOST_UNUSED) return;
      this.markUsed(oldest);
      this.evict(oldest);
    }
  }

  /** Stops counting a bitmap as unused. */
  markUsed(item: Item): void {
    this.unusedPixels -= this.unused.get(item) ?? 0;
    this.unused.delete(item);
  }
}
