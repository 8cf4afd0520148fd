// A text block's `runs` are one value, whose styles go to the last writer. Their characters are kept in a Y.Text too,
// and merge there. What shows is the runs, retyped to say what the Y.Text does.
import { retypeRuns, textOfRuns } from '../designer/tools/retype-runs.js';
import { diffText, mergeText } from '../model/text-diff.js';

type Runs = Parameters<typeof textOfRuns>[0];

/** The field of the runs. */
export const RUNS = 'props.runs';

/** The field that names their Y.Text. */
export const RUNS_TEXT = 'text.runs';

/** Whether a value, or its JSON, is a list of runs. */
export function isRuns(value: unknown): value is Runs {
  return Array.isArray(value) && value.every((run) => typeof (run?.text ?? run) === 'string');
}

/** Runs that say something else, with the styles of the characters that stay. */
export function withText(runs: Runs, text: string): Runs {
  let said = textOfRuns(runs);
  for (const { start, end, inserted } of diffText(said, text).reverse()) {
    said = said.slice(0, start) + inserted + said.slice(end);
    runs = retypeRuns(runs, said);
  }
  return runs;
}

/** `runs`, with what was typed between `before` and `after`. */
export function withTyping(runs: Runs, before: Runs, after: Runs): Runs {
  return withText(runs, mergeText(textOfRuns(before), textOfRuns(after), textOfRuns(runs)));
}
