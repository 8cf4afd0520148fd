import { clamp } from '../../scene/geometry/primitives.js';
import { share } from './share.js';
import { parseTrack, type Track, type TrackRule } from './track.js';

/** The tracks that a cell covers along one axis, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** Whether its room depends on how the stars are shared. */
  readonly hasStar: boolean;
  /** Whether a track in it grows with its content. Under an infinite offer, stars do. */
  readonly hasAuto: boolean;
}

/** How long a cell wants its span to be. */
export interface Demand {
  readonly span: Span;
  readonly length: number;
}

/** The sizing of a grid's columns, or of its rows. */
export class GridAxis {
  readonly rules: readonly TrackRule[];
  /** What each track must have for the content measured so far. */
  needs: number[] = [];
  /** Each track's length, as last arranged. */
  lengths: readonly number[] = [];

  #available = 0;
  #spacing = 0;
  /** What each track offers its content. It means nothing for a track that grows with its content. */
  #offers: number[] = [];
  #starts: number[] = [];

  /** With no tracks, there is one that takes all the room. */
  constructor(readonly tracks: readonly Track[]) {
    this.rules = tracks.length > 0 ? tracks.map(parseTrack) : [parseTrack('*')];
  }

  /** What the tracks need, with the gaps between them. */
  get desiredLength(): number {
    return sum(this.needs) + this.#gaps(this.rules.length);
  }

  /** Forgets all content, to begin a measure. */
  reset(available: number, spacing: number): void {
    this.#available = available;
    this.#spacing = spacing;
    this.needs = this.rules.map(({ kind, amount, min, max }) => (kind === 'pixel' ? clamp(amount, min, max) : min));
    this.#offers = this.needs.slice();
  }

  /** The span of a cell, clamped to the tracks that there are. */
  spanOf(index: number, count: number): Span {
    const start = Math.min(index, this.rules.length - 1);
    const end = Math.min(start + count, this.rules.length);
    let hasStar = false;
    let hasAuto = false;
    for (let track = start; track < end; track++) {
      if (this.#grows(track)) hasAuto = true;
      else if (this.rules[track].kind === 'star') hasStar = true;
    }
    return { start, end, hasStar, hasAuto };
  }

  /** The room to measure a cell in. If it has a star, `shareStars` must have run. */
  offerFor({ start, end, hasStar, hasAuto }: Span): number {
    if (hasAuto && !hasStar) return Infinity;
    let offer = this.#gaps(end - start);
    for (let track = start; track < end; track++) offer += this.#grows(track) ? this.needs[track] : this.#offers[track];
    return offer;
  }

  /** Gives the stars what the other tracks have left so far. */
  shareStars(): void {
    if (this.#available === Infinity) return;
    const lengths = this.#divide(this.#available);
    this.rules.forEach(({ kind }, track) => {
      if (kind === 'star') this.#offers[track] = lengths[track];
    });
  }

  /** Grows the tracks to hold some cells: single ones first, then spans from the shortest to the longest. */
  accommodate(demands: readonly Demand[]): void {
    const spanning: Demand[] = [];
    for (const demand of demands) {
      const { start, end } = demand.span;
      if (end - start > 1) spanning.push(demand);
      else this.needs[start] = clamp(demand.length, this.needs[start], this.rules[start].max);
    }
    spanning.sort((a, b) => a.span.end - a.span.start - (b.span.end - b.span.start));
    for (const demand of spanning) this.#spread(demand);
  }

  /** Settles the tracks' lengths and places. */
  arrange(length: number): void {
    this.lengths = Object.freeze(this.#divide(length));
    this.#starts = [0];
    this.lengths.forEach((own, track) => this.#starts.push(this.#starts[track] + own + this.#spacing));
  }

  /** Where an arranged span begins. */
  startOf(span: Span): number {
    return this.#starts[span.start];
  }

  /** How long an arranged span is, with the gaps inside it. */
  lengthOf({ start, end }: Span): number {
    let length = this.#gaps(end - start);
    for (let track = start; track < end; track++) length += this.lengths[track];
    return length;
  }

  #grows(track: number): boolean {
    const { kind } = this.rules[track];
    return kind === 'auto' || (kind === 'star' && this.#available === Infinity);
  }

  #gaps(trackCount: number): number {
    return this.#spacing * (trackCount - 1);
  }

  /** Every track gets what it needs, and the stars share the rest. */
  #divide(length: number): number[] {
    const claims = this.rules.map(({ kind, amount, max }, track) => ({
      weight: kind === 'star' ? amount : 0,
      min: this.needs[track],
      max,
    }));
    return share(length - this.#gaps(claims.length), claims);
  }

  /** Pixel and star tracks fill to their size or share, then to their maximum. `auto` tracks take what is left. */
  #spread({ span: { start, end }, length }: Demand): void {
    const wanted = length - this.#gaps(end - start);
    const rules = this.rules.slice(start, end);
    let needs = this.needs.slice(start, end);
    if (wanted <= sum(needs)) return;

    const offers = needs.map((need, i) => Math.max(need, this.#offers[start + i]));
    needs = share(
      wanted,
      needs.map((min, i) => ({ weight: 1, min, max: offers[i] })),
    );
    for (const isAuto of [false, true]) {
      const claims = rules.map(({ kind, max }, i) => ({
        weight: (kind === 'auto') === isAuto ? 1 : 0,
        min: 0,
        max: max - needs[i],
      }));
      needs = share(wanted - sum(needs), claims).map((addition, i) => needs[i] + addition);
    }
    needs.forEach((need, i) => (this.needs[start + i] = need));
  }
}

function sum(lengths: readonly number[]): number {
  return lengths.reduce((total, length) => total + length, 0);
}
