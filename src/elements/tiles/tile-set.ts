import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, multiply, rotation, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { SpriteAnimation } from '../sprites/sprite-animation.js';
import type { SpriteFrame } from '../sprites/sprite-frame.js';
import type { SpriteSheet } from '../sprites/sprite-sheet.js';
import type { CellLayout } from './cell-layout.js';
import { TileFlags } from './tile-flags.js';

/** A frame that is scaled to its cell keeps at most this many pixels across, since every tile is rasterized as finely. */
const LARGEST_FITTED = 256;

/** Where a tile's picture comes from. */
export interface TileSource {
  /** Its sheet. */
  readonly sheet: SpriteSheet;
  /** The number of its frame there. */
  readonly frame: number;
}

/** A tile's picture, and where it goes. */
export interface PlacedTile {
  readonly frame: SpriteFrame;
  /** From the pixels of the frame's image to the layer's coordinates, counted from the corner of the cell's box. */
  readonly matrix: Matrix;
  /** The box round it there. */
  readonly box: Bounds;
}

/** The first id of each sheet. It is `Infinity` for one that follows a sheet whose image has yet to give its size. */
export function firstIdsOf(sheets: readonly SpriteSheet[], given: readonly number[] | null): number[] {
  let next = 1;
  return sheets.map((sheet, i) => {
    const first = given?.[i] ?? next;
    const isKnown = sheet.frameCount > 0 || sheet.status === 'ready';
    next = isKnown ? first + sheet.frameCount : Infinity;
    return first;
  });
}

/** As in Tiled, an id belongs to the sheet with the highest first id that is not above it. */
export function sourceOf(id: number, sheets: readonly SpriteSheet[], firstIds: readonly number[]): TileSource | null {
  const plain = id & TileFlags.idMask;
  let best = -1;
  firstIds.forEach((first, i) => {
    if (first <= plain && (best < 0 || first >= firstIds[best])) best = i;
  });
  return best < 0 ? null : { sheet: sheets[best], frame: plain - firstIds[best] };
}

/** What a layer's ids look like. The layer makes another whenever its sheets, their images or its cells' shape change. */
export class TileSet {
  /** All that any tile may cover, from the corner of its cell's box. */
  readonly reach: Bounds;
  /** The most pixels that any sheet has to a unit of the layer. */
  readonly resolution: number = 1;
  readonly hasAnimations: boolean;
  readonly #firstIds: number[];
  readonly #boxes = new Map<number, Bounds>();
  readonly #animations = new Map<number, SpriteAnimation | null>();

  constructor(
    readonly sheets: readonly SpriteSheet[],
    firstIds: readonly number[] | null,
    readonly layout: CellLayout,
    readonly tint: string | null,
  ) {
    this.#firstIds = firstIdsOf(sheets, firstIds);
    this.hasAnimations = sheets.some((sheet) => sheet.animationNames.length > 0);
    this.reach = layout.box;
    for (const sheet of sheets) {
      const { scale = 1, fitCells } = sheet.options;
      if (!fitCells) this.resolution = Math.max(this.resolution, scale);
      for (const index of sheet.options.grid ? [0] : sheet.frameIndexes) {
        const frame = sheet.getFrame(index);
        if (!frame || frame.width * frame.height === 0) continue;
        this.reach.union(this.#reachOf(frame, sheet));
        if (!fitCells) continue;
        const { x, y } = this.#scaleOf(frame, sheet);
        const most = LARGEST_FITTED / Math.max(layout.width, layout.height);
        this.resolution = Math.max(this.resolution, Math.min(scale / Math.min(x, y), most));
      }
    }
  }

  /** The animation that an id plays, if it has one. */
  animationOf(id: number): SpriteAnimation | null {
    if (!this.hasAnimations) return null;
    let animation = this.#animations.get(id);
    if (animation === undefined) {
      const source = sourceOf(id, this.sheets, this.#firstIds);
      this.#animations.set(id, (animation = source && source.sheet.getAnimation(source.frame)));
    }
    return animation;
  }

  /** The id, with the same flags, of the frame that an id shows at a time. */
  shownId(id: number, time: number): number {
    const animation = this.animationOf(id);
    return animation ? id + animation.frameAt(time) - sourceOf(id, this.sheets, this.#firstIds)!.frame : id;
  }

  /** The picture that an id shows at a time, or `null` if it names no frame. */
  place(id: number, time: number): PlacedTile | null {
    const source = sourceOf(id, this.sheets, this.#firstIds);
    const frame = source?.sheet.getFrame(this.animationOf(id)?.frameAt(time) ?? source.frame);
    if (!frame || frame.rect.width * frame.rect.height === 0) return null;
    const toCell = multiply(this.#frameMatrix(frame, source!.sheet, id), imageMatrix(frame));
    return { frame, matrix: toCell, box: Bounds.of(frame.rect).transform(toCell) };
  }

  /** The box round every picture that an id shows, from the corner of its cell's box. Do not change it. */
  boxOf(id: number): Bounds {
    let box = this.#boxes.get(id);
    if (box) return box;
    this.#boxes.set(id, (box = new Bounds()));
    let time = 0;
    for (const { duration } of this.animationOf(id)?.steps ?? [{ duration: 0 }]) {
      const tile = this.place(id, time);
      if (tile) box.union(tile.box);
      time += duration;
    }
    return box;
  }

  /** How much a frame is enlarged along its own axes. */
  #scaleOf({ width, height }: SpriteFrame, { options: { fitCells, keepAspect } }: SpriteSheet): Point {
    if (!fitCells) return { x: 1, y: 1 };
    const [x, y] = [this.layout.width / width, this.layout.height / height];
    return keepAspect ? { x: Math.min(x, y), y: Math.min(x, y) } : { x, y };
  }

  /** As in Tiled, a frame stands on the bottom left corner of its cell's box, and is flipped before it is turned. */
  #frameMatrix(frame: SpriteFrame, sheet: SpriteSheet, id: number): Matrix {
    const { width, height } = sheet.options.fitCells ? this.layout : frame;
    const { x: scaleX, y: scaleY } = this.#scaleOf(frame, sheet);
    const { offset } = sheet;
    const flip = matrix(id & TileFlags.flipX ? -1 : 1, 0, 0, id & TileFlags.flipY ? -1 : 1);
    const isDiagonal = (id & TileFlags.flipDiagonal) !== 0;
    let [linear, across, down]: [Matrix, number, number] = [flip, width, height];
    if (this.layout.isHexagonal) {
      const degrees = (isDiagonal ? 60 : 0) + (id & TileFlags.rotate120 ? 120 : 0);
      if (degrees > 0) linear = multiply(rotation(degrees), flip);
    } else if (isDiagonal) {
      [linear, across, down] = [multiply(flip, matrix(0, 1, 1, 0)), height, width];
    }
    const centre = translation(offset.x * scaleX + across / 2, offset.y * scaleY + this.layout.height - down / 2);
    const centred = matrix(scaleX, 0, 0, scaleY, (-frame.width * scaleX) / 2, (-frame.height * scaleY) / 2);
    return multiply(centre, multiply(linear, centred));
  }

  #reachOf(frame: SpriteFrame, sheet: SpriteSheet): Bounds {
    const { width, height, trimmedRect } = frame;
    // A flip moves the trimmed part to the other side.
    const { minX, minY, maxX, maxY } = Bounds.of(trimmedRect);
    const whole = Bounds.of(trimmedRect).add(width - maxX, height - maxY, width - minX, height - minY);
    const reach = new Bounds();
    for (const flags of [0, TileFlags.flipDiagonal, TileFlags.rotate120]) {
      reach.union(new Bounds().copy(whole).transform(this.#frameMatrix(frame, sheet, flags)));
    }
    return reach;
  }
}

/** From the pixels of a frame's image to its own untrimmed, upright box. */
function imageMatrix({ rect, rotated, trimmedRect: to }: SpriteFrame): Matrix {
  const linear = rotated
    ? matrix(0, -to.height / rect.width, to.width / rect.height, 0, to.x, to.y + to.height)
    : matrix(to.width / rect.width, 0, 0, to.height / rect.height, to.x, to.y);
  return multiply(linear, translation(-rect.x, -rect.y));
}
