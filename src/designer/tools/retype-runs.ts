import type { TextRun } from '../../elements/text/text-options.js';

type Runs = readonly (string | TextRun)[];

const textOf = (run: string | TextRun): string => (typeof run === 'string' ? run : run.text);

/** What some runs say, without their styles. */
export function textOfRuns(runs: Runs): string {
  return runs.map(textOf).join('');
}

/**
 * The runs after one edit of their text. What is kept keeps its style. What is typed takes that of the first character
 * that it replaces, or else of the one before it.
 */
export function retypeRuns(runs: Runs, text: string): Runs {
  if (runs.length === 0) return [text];
  const old = textOfRuns(runs);
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (tail < most - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const cutEnd = old.length - tail;
  const host = cutEnd > head ? head : head - 1;
  let [start, isPlaced] = [0, false];
  const edited = runs.map((run) => {
    const own = textOf(run);
    const isHost = !isPlaced && (host < start + own.length || old === '');
    const typed = isHost ? text.slice(head, text.length - tail) : '';
    const next = own.slice(0, Math.max(0, head - start)) + typed + own.slice(Math.max(0, cutEnd - start));
    isPlaced ||= isHost;
    start += own.length;
    return typeof run === 'string' ? next : { ...run, text: next };
  });
  return text === '' ? edited.slice(0, 1) : edited.filter((run) => textOf(run) !== '');
}
