import { clamp } from '../../scene/geometry/primitives.js';
import { parseTrack, type Track, type TrackSize } from './track.js';

/**
 * The tracks after `distance` has passed from track `second` to track `first`, as far as their limits allow. Stars stay
 * stars, and add up to as many as before. An `auto` track of the two becomes a pixel track.
 */
export function resizeTracks(
  tracks: readonly Track[],
  lengths: readonly number[],
  [first, second]: readonly [number, number],
  distance: number,
): readonly Track[] {
  const rules = tracks.map(parseTrack);
  const least = Math.max(rules[first].min - lengths[first], lengths[second] - rules[second].max);
  const most = Math.min(rules[first].max - lengths[first], lengths[second] - rules[second].min);
  const moved = clamp(distance, Math.min(0, least), Math.max(0, most));
  if (moved === 0) return tracks;
  const wanted = lengths.with(first, lengths[first] + moved).with(second, lengths[second] - moved);

  // Every star is weighed again, or the others would share in the change and the splitter would leave the pointer.
  let stars = 0;
  let starLength = 0;
  rules.forEach(({ kind, amount }, index) => {
    if (kind !== 'star') return;
    stars += amount;
    starLength += wanted[index];
  });
  return tracks.map((track, index) => {
    const isResized = index === first || index === second;
    if (rules[index].kind !== 'star') return isResized ? withSize(track, wanted[index]) : track;
    return starLength > 0 ? withSize(track, `${(stars || 1) * (wanted[index] / starLength)}*`) : track;
  });
}

function withSize(track: Track, size: TrackSize): Track {
  return typeof track === 'object' ? { ...track, size } : size;
}
