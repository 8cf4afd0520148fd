import { Bounds } from '../geometry/bounds.js';
import type { Visual } from '../visual.js';
import type { ChunkedList } from './chunked-list.js';
import { PackedTree } from './packed-tree.js';

/** Fewer children than this are simply scanned. */
const SMALLEST_INDEXED = 64;
/** Packing a child into the R-tree costs about as much as scanning it this many times. */
const PACKING_COST = 24;

/** A packed R-tree cannot change. A child that has moved since the packing leaves its slot and becomes unindexed. */
interface Packed {
  readonly tree: PackedTree;
  readonly slots: (Visual | null)[];
  readonly unindexed: Set<Visual>;
  /** Holds every child, and perhaps some of their former places. */
  readonly extent: Bounds;
  screenOverflow: number;
}

const byOrder = (a: Visual, b: Visual): number => a._order - b._order;

/** Sorts siblings from the bottom one to the top one. */
export const byPaintOrder = (a: Visual, b: Visual): number => a.zIndex - b.zIndex || a._order - b._order;

/**
 * Finds a panel's children by place, in paint order, for culling, damage and hits alike.
 *
 * The tree is packed again once scanning unindexed children has cost as much as packing would. So one dragged child
 * never causes a repack, and a panel whose children all move in every frame keeps no tree at all.
 */
export class ChildIndex {
  readonly #children: ChunkedList<Visual>;
  #usesZIndex = false;
  #sorted: Visual[] | null = null;
  #packed: Packed | null = null;
  /** Children scanned since the last packing. It starts infinite, so that the first frame packs. */
  #scannedSincePacking = Infinity;

  constructor(children: ChunkedList<Visual>) {
    this.#children = children;
  }

  /** All the children, from the bottom one to the top one. */
  get paintOrder(): readonly Visual[] {
    const children = this.#children.toArray();
    return this.#usesZIndex ? (this.#sorted ??= children.toSorted(byPaintOrder)) : children;
  }

  add(child: Visual): void {
    child._slot = -1;
    this.reorder(child);
  }

  remove(child: Visual): void {
    this.#sorted = null;
    if (!this.#packed) return;
    this.#vacateSlot(this.#packed, child);
    this.#packed.unindexed.delete(child);
    if (this.#children.length < this.#packed.slots.length / 2) this.#packed = null;
  }

  /** A child's `zIndex` or its place in the list has changed. */
  reorder(child: Visual): void {
    this.#usesZIndex ||= child.zIndex !== 0;
    this.#sorted = null;
  }

  /** A child's extent or screen overflow has changed. */
  moved(child: Visual): void {
    const packed = this.#packed;
    if (!packed) {
      if (this.#scannedSincePacking < Infinity) {
        this.#scannedSincePacking = Math.max(0, this.#scannedSincePacking - PACKING_COST);
      }
      return;
    }
    this.#vacateSlot(packed, child);
    packed.unindexed.add(child);
    packed.extent.add(child._minX, child._minY, child._maxX, child._maxY);
    packed.screenOverflow = Math.max(packed.screenOverflow, child._screenOverflow);
    if (packed.unindexed.size > this.#children.length / 8) {
      this.#packed = null;
      this.#scannedSincePacking = 0;
    }
  }

  /** Adds the children's extents to `into`, and returns their greatest screen overflow. Either may err on the large side. */
  addExtents(into: Bounds): number {
    const packed = this.#packedIfDue();
    if (packed) {
      into.union(packed.extent);
      return packed.screenOverflow;
    }
    let screenOverflow = 0;
    for (const child of this.#children.toArray()) {
      into.add(child._minX, child._minY, child._maxX, child._maxY);
      if (child._screenOverflow > screenOverflow) screenOverflow = child._screenOverflow;
    }
    return screenOverflow;
  }

  /** Has `addExtents` forget the former places of children that have moved or gone. It takes a look at every child. */
  tighten(): void {
    const extent = this.#packed?.extent.clear();
    if (!extent) return;
    for (const child of this.#children.toArray()) extent.add(child._minX, child._minY, child._maxX, child._maxY);
  }

  /** The children whose extents overlap an area, and perhaps others, from bottom to top. Do not change the list. */
  near(area: Bounds): readonly Visual[] {
    const packed = this.#packedIfDue();
    if (!packed) {
      this.#scannedSincePacking += this.#children.length;
      return this.paintOrder;
    }
    if (sharedFraction(area, packed.extent) > 1 / 8) return this.paintOrder;

    const slots = packed.tree.search(area);
    if (slots.length > this.#children.length / 8) return this.paintOrder;
    const found: Visual[] = [];
    // Slots were given out in paint order, so sorting them as numbers leaves little for the last sort to do.
    for (const slot of slots.length > 16 ? Uint32Array.from(slots).sort() : slots) {
      const child = packed.slots[slot];
      if (child) found.push(child);
    }
    for (const child of packed.unindexed) {
      if (overlapsExtent(area, child)) found.push(child);
    }
    this.#scannedSincePacking += packed.unindexed.size;
    return found.length > 1 ? found.sort(this.#usesZIndex ? byPaintOrder : byOrder) : found;
  }

  #vacateSlot(packed: Packed, child: Visual): void {
    if (child._slot >= 0) packed.slots[child._slot] = null;
    child._slot = -1;
  }

  #packedIfDue(): Packed | null {
    const count = this.#children.length;
    if (count >= SMALLEST_INDEXED && this.#scannedSincePacking > count * PACKING_COST) {
      this.#packed = pack(this.paintOrder);
      this.#scannedSincePacking = 0;
    }
    return this.#packed;
  }
}

/** Whether an area, in the parent's coordinates, overlaps a visual's extent. */
export function overlapsExtent(area: Bounds, visual: Visual): boolean {
  return (
    visual._minX <= area.maxX && visual._maxX >= area.minX && visual._minY <= area.maxY && visual._maxY >= area.minY
  );
}

function sharedFraction(area: Bounds, whole: Bounds): number {
  const width = Math.min(area.maxX, whole.maxX) - Math.max(area.minX, whole.minX);
  const height = Math.min(area.maxY, whole.maxY) - Math.max(area.minY, whole.minY);
  return (Math.max(0, width) * Math.max(0, height)) / ((whole.maxX - whole.minX) * (whole.maxY - whole.minY));
}

function pack(children: readonly Visual[]): Packed | null {
  const slots: Visual[] = [];
  const extent = new Bounds();
  let screenOverflow = 0;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    child._slot = child._minX <= child._maxX ? slots.push(child) - 1 : -1;
    if (child._slot < 0) continue;
    extent.add(child._minX, child._minY, child._maxX, child._maxY);
    if (child._screenOverflow > screenOverflow) screenOverflow = child._screenOverflow;
  }
  return slots.length === 0
    ? null
    : { tree: new PackedTree(slots, extent), slots, unindexed: new Set(), extent, screenOverflow };
}
