import { quote } from '../../scene/describe.js';
import { checkLength, type Check } from '../../scene/properties/checks.js';

/** Pixels, `'auto'` for what the content needs, or a share of the room left over: `'*'`, `'2*'`, `'0.5*'`. */
export type TrackSize = number | 'auto' | '*' | `${number}*`;

/** A row or a column of a `Grid`: a size, alone or with limits in pixels. The size is `'*'` unless given. */
export type Track = TrackSize | { readonly size?: TrackSize; readonly min?: number; readonly max?: number };

/** A track with everything spelt out. */
export interface TrackRule {
  readonly kind: 'pixel' | 'auto' | 'star';
  /** The pixels, or the number of stars. */
  readonly amount: number;
  readonly min: number;
  /** Never less than `min`. */
  readonly max: number;
}

const MOST_TRACKS = 100_000;

const STARS = /^(\d+(\.\d*)?|\.\d+)?(e[+-]?\d+)?\*$/;

/** Spells out a track that has passed `checkTracks`. */
export function parseTrack(track: Track): TrackRule {
  const { size = '*', min = 0, max = Infinity } = typeof track === 'object' ? track : { size: track };
  const limits = { min, max: Math.max(min, max) };
  if (typeof size === 'number') return { kind: 'pixel', amount: size, ...limits };
  return size === 'auto' ? { kind: 'auto', amount: 0, ...limits } : { kind: 'star', amount: starsIn(size), ...limits };
}

/** A list of tracks that neither its giver nor its reader can change. */
export function copyTracks(tracks: readonly Track[]): readonly Track[] {
  return Object.freeze(tracks.map((track) => (typeof track === 'object' ? Object.freeze({ ...track }) : track)));
}

/** Accepts a list of tracks. Its complaint quotes the first bad one, which a long list would hide. */
export const checkTracks: Check = (value) => {
  if (!Array.isArray(value)) return "must be an array of tracks, such as [120, 'auto', '2*']";
  if (value.length > MOST_TRACKS) return `must have at most ${MOST_TRACKS} tracks; use a virtual panel for more`;
  for (const [index, track] of value.entries()) {
    const rule = checkTrack(track);
    if (rule) return `has ${quote(track)} at index ${index}, but ${rule}`;
  }
  return undefined;
};

function checkTrack(track: unknown): string | undefined {
  if (typeof track !== 'object' || track === null || Array.isArray(track)) return checkSize(track);
  const { size = '*', min = 0, max = Infinity, ...others } = track as Record<string, unknown>;
  if (Object.keys(others).length > 0) return 'a track has only size, min and max';
  if (checkLength(min) || (max !== Infinity && checkLength(max))) return 'min and max must be numbers, 0 or more';
  return checkSize(size);
}

function checkSize(size: unknown): string | undefined {
  const isStars = typeof size === 'string' && STARS.test(size) && Number.isFinite(starsIn(size));
  if (isStars || size === 'auto' || !checkLength(size)) return undefined;
  return "a size must be a finite number, 0 or more, 'auto', or stars such as '*' and '2*'";
}

function starsIn(size: string): number {
  return size === '*' ? 1 : Number(size.slice(0, -1));
}
