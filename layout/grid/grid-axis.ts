import { clamp } from '../../scene/geometry/primitives.js';
import { flexItem, distribute, type FlexItem } from './distribute.js';
import { parseTrack, type Track, type TrackRule } from './track.js';

/** The tracks that a cell covers along one axis, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** Whether its room depends on how the stars are shared. */
  readonly hasStar: boolean;
  /** Whether a track in it grows with its content. Under an infinite constraint, stars do. */
  readonly hasAuto: boolean;
  /** The length that the cell last asked for. */
  wanted: number;
}

/** A track being sized. Grids are laid out by the thousand, so it is its own flex item and is kept between layouts. */
class SizedTrack implements FlexItem {
  readonly kind: TrackRule['kind'];
  /** What the track must have with no content. */
  readonly floor: number;
  readonly weight: number;
  readonly max: number;
  /** What the track must have for the content measured so far. */
  min = 0;
  flexed = 0;
  isSettled = false;
  /** The length that its content is measured in, unless it grows with it. */
  constraint = 0;
  /** Its place, as last arranged. */
  start = 0;
  length = 0;

  constructor(track: Track) {
    const { kind, amount, min, max } = parseTrack(track);
    this.kind = kind;
    this.floor = kind === 'pixel' ? clamp(amount, min, max) : min;
    this.weight = kind === 'star' ? amount : 0;
    this.max = max;
  }
}

/** The sizing of a grid's columns, or of its rows. */
export class GridAxis {
  /** The list that the axis was made from. */
  readonly source: readonly Track[];

  readonly #tracks: readonly SizedTrack[];
  readonly #spanning: Span[] = [];
  #isUnlimited = false;
  #available = 0;
  #spacing = 0;

  /** With no tracks, there is one that takes all the room. */
  constructor(source: readonly Track[]) {
    this.source = source;
    this.#tracks = source.length > 0 ? source.map((track) => new SizedTrack(track)) : [new SizedTrack('*')];
  }

  /** Each track's length, as last arranged. */
  get lengths(): number[] {
    return this.#tracks.map((track) => track.length);
  }

  /** What each track must have for the content measured so far. Assigning an earlier reading goes back to it. */
  get needs(): readonly number[] {
    return this.#tracks.map((track) => track.min);
  }

  set needs(needs: readonly number[]) {
    this.#tracks.forEach((track, index) => (track.min = needs[index]));
  }

  /** What the tracks need, with the gaps between them. */
  get desiredLength(): number {
    return neededBy(this.#tracks) + this.#gaps(this.#tracks.length);
  }

  /** Whether the spans that it has made would hold for these tracks under this constraint. */
  isFor(source: readonly Track[], available: number): boolean {
    return source === this.source && this.#isUnlimited === (available === Infinity);
  }

  /** Forgets all content, to begin a measure. */
  reset(available: number, spacing: number): void {
    this.#available = available;
    this.#isUnlimited = available === Infinity;
    this.#spacing = spacing;
    // A measure that threw may have left some.
    if (this.#spanning.length > 0) this.#spanning.length = 0;
    for (const track of this.#tracks) track.min = track.constraint = track.floor;
  }

  /** The span of a cell, clamped to the tracks that there are. */
  spanOf(first: number, count: number): Span {
    const start = Math.min(first, this.#tracks.length - 1);
    const end = Math.min(start + count, this.#tracks.length);
    let hasStar = false;
    let hasAuto = false;
    for (let index = start; index < end; index++) {
      const track = this.#tracks[index];
      if (this.#grows(track)) hasAuto = true;
      else if (track.kind === 'star') hasStar = true;
    }
    return { start, end, hasStar, hasAuto, wanted: 0 };
  }

  /** The room to measure a cell in. If it has a star, `shareStars` must have run. */
  constraintFor({ start, end, hasStar, hasAuto }: Span): number {
    if (hasAuto && !hasStar) return Infinity;
    let constraint = this.#gaps(end - start);
    for (let index = start; index < end; index++) {
      const track = this.#tracks[index];
      constraint += this.#grows(track) ? track.min : track.constraint;
    }
    return constraint;
  }

  /** Gives the stars what the other tracks have left so far. */
  shareStars(): void {
    if (this.#isUnlimited) return;
    distribute(this.#available - this.#gaps(this.#tracks.length), this.#tracks);
    for (const track of this.#tracks) {
      if (track.kind === 'star') track.constraint = track.flexed;
    }
  }

  /** Grows a track to hold a cell. A cell in several tracks waits for `accommodateSpans`. */
  accommodate(span: Span): void {
    const track = this.#tracks[span.start];
    if (span.end - span.start > 1) this.#spanning.push(span);
    else track.min = clamp(span.wanted, track.min, track.max);
  }

  /** Grows the tracks to hold the cells that are waiting, from the shortest span to the longest. */
  accommodateSpans(): void {
    if (this.#spanning.length === 0) return;
    const spans = this.#spanning.splice(0).sort((a, b) => a.end - a.start - (b.end - b.start));
    for (const { start, end, wanted } of spans) {
      spread(wanted - this.#gaps(end - start), this.#tracks.slice(start, end));
    }
  }

  /** Every track gets what it needs, and the stars share the rest. */
  arrange(length: number): void {
    distribute(length - this.#gaps(this.#tracks.length), this.#tracks);
    let start = 0;
    for (const track of this.#tracks) {
      track.start = start;
      track.length = track.flexed;
      start += track.length + this.#spacing;
    }
  }

  /** Where an arranged span begins. */
  startOf(span: Span): number {
    return this.#tracks[span.start].start;
  }

  /** How long an arranged span is, with the gaps inside it. */
  lengthOf({ start, end }: Span): number {
    let length = this.#gaps(end - start);
    for (let index = start; index < end; index++) length += this.#tracks[index].length;
    return length;
  }

  #grows({ kind }: SizedTrack): boolean {
    return kind === 'auto' || (kind === 'star' && this.#isUnlimited);
  }

  #gaps(trackCount: number): number {
    return this.#spacing * (trackCount - 1);
  }
}

function neededBy(tracks: readonly SizedTrack[]): number {
  let total = 0;
  for (const track of tracks) total += track.min;
  return total;
}

/** Pixel and star tracks fill to their size or distribute, then to their maximum. `auto` tracks take what is left. */
function spread(length: number, tracks: readonly SizedTrack[]): void {
  if (length <= neededBy(tracks)) return;
  const levels = tracks.map(({ min, constraint }) => flexItem(1, min, Math.max(min, constraint)));
  distribute(length, levels);
  tracks.forEach((track, index) => (track.min = levels[index].flexed));

  for (const isAuto of [false, true]) {
    const takers = tracks.filter(({ kind }) => (kind === 'auto') === isAuto);
    const additions = takers.map(({ min, max }) => flexItem(1, 0, max - min));
    distribute(length - neededBy(tracks), additions);
    takers.forEach((track, index) => (track.min += additions[index].flexed));
  }
}
