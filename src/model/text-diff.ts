/** Puts `inserted` in place of the code units from `start` to `end`. */
export interface Splice {
  start: number;
  end: number;
  inserted: string;
}

/** Texts that differ in more characters than this are taken to differ in one stretch. */
const MOST_DIFFERENCES = 400;
/** Fewer characters than this in common, between two changes, are chance. */
const SHORTEST_MATCH = 3;

/** What turns one text into another, in rising order. No splice cuts a surrogate pair. */
export function diffText(before: string, after: string): Splice[] {
  if (before === after) return [];
  const [old, current] = [[...before], [...after]];
  const shorter = Math.min(old.length, current.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && old[head] === current[head]) head++;
  while (head + tail < shorter && old[old.length - 1 - tail] === current[current.length - 1 - tail]) tail++;
  if (head + tail === shorter) {
    const shift = distanceToWord(
      old.length > current.length ? old : current,
      head,
      Math.abs(old.length - current.length),
    );
    [head, tail] = [head - shift, tail + shift];
  }
  const [from, to] = [old.slice(head, old.length - tail), current.slice(head, current.length - tail)];

  const splices: Splice[] = [];
  let offset = old.slice(0, head).join('').length;
  let [x, y] = [0, 0];
  const matches = commonRuns(from, to).filter((run) => run.length >= SHORTEST_MATCH);
  for (const match of [...matches, { x: from.length, y: to.length, length: 0 }]) {
    const end = offset + from.slice(x, match.x).join('').length;
    splices.push({ start: offset, end, inserted: to.slice(y, match.y).join('') });
    [x, y] = [match.x + match.length, match.y + match.length];
    offset = end + from.slice(match.x, x).join('').length;
  }
  return splices.filter(({ start, end, inserted }) => start < end || inserted !== '');
}

/** A text with the changes of two others that began as it: what either deleted is gone, and what either typed is there. */
export function mergeText(base: string, mine: string, theirs: string): string {
  if (base === theirs || mine === theirs) return mine;
  const splices = [...diffText(base, mine), ...diffText(base, theirs)].sort((a, b) => a.start - b.start);
  let merged = '';
  let next = 0;
  for (const { start, end, inserted } of splices) {
    merged += base.slice(next, Math.max(next, start)) + inserted;
    next = Math.max(next, end);
  }
  return merged + base.slice(next);
}

/** How far back a stretch must slide to begin at a word, if it can: 'one two three' loses 'two ', and not 'wo t'. */
function distanceToWord(characters: readonly string[], start: number, length: number): number {
  for (let at = start; ; at--) {
    if (at === 0 || /\s/.test(characters[at - 1])) return start - at;
    if (length === 1 || characters[at - 1] !== characters[at - 1 + length]) return 0;
  }
}

/** The stretches of a longest common subsequence, by Myers's algorithm, or none if the lists differ too much. */
function commonRuns(from: readonly string[], to: readonly string[]): { x: number; y: number; length: number }[] {
  if (from.length === 0 || to.length === 0) return [];
  // `rounds[d][i]` is how far along `from` a path with `d` differences gets, if `i` of them are deletions.
  const rounds: number[][] = [];
  const isInsertion = (d: number, i: number): boolean => i === 0 || (i < d && rounds[d - 1][i - 1] < rounds[d - 1][i]);
  const startOf = (d: number, i: number): number =>
    d === 0 ? 0 : isInsertion(d, i) ? rounds[d - 1][i] : rounds[d - 1][i - 1] + 1;
  for (let d = 0; d <= MOST_DIFFERENCES; d++) {
    rounds.push([]);
    for (let i = 0; i <= d; i++) {
      let x = startOf(d, i);
      const shift = d - 2 * i;
      while (x < from.length && from[x] === to[x + shift]) x++;
      rounds[d].push(x);
      if (x !== from.length || x + shift !== to.length) continue;
      const runs = [];
      for (; d >= 0; d--) {
        const start = startOf(d, i);
        runs.push({ x: start, y: start + d - 2 * i, length: rounds[d][i] - start });
        if (!isInsertion(d, i)) i--;
      }
      return runs.reverse();
    }
  }
  return [];
}
