import { coalesce, type Delta, type Side } from './delta.js';

/** What one undo takes back. */
interface Step {
  readonly label: string;
  readonly mergeKey: string | undefined;
  readonly deltas: readonly Delta[];
  /** What `snapshot` returned at either end. */
  readonly restore: Record<Side, (() => void) | undefined>;
}

/** The steps that can be undone and redone, and the place among them where the document was saved. */
export class StepList {
  readonly #limit: number;
  readonly #steps: Step[] = [];
  #done = 0;
  /** Negative once the saved state cannot be reached. */
  #saved = 0;
  #canMerge = false;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get isDirty(): boolean {
    return this.#done !== this.#saved;
  }

  /** The step that leads to a side: the one to undo, or the one to redo. */
  toward(side: Side): Step | undefined {
    return this.#steps[side === 'before' ? this.#done - 1 : this.#done];
  }

  /** Notes that a step has been undone or redone. */
  move(side: Side): void {
    this.#done += side === 'before' ? -1 : 1;
    this.#canMerge = false;
  }

  add(step: Step, isShared: boolean): void {
    this.#steps.length = this.#done;
    if (this.#saved > this.#done) this.#saved = -1;
    const last = this.#steps.at(-1);
    if (last && this.#canMerge && step.mergeKey !== undefined && step.mergeKey === last.mergeKey) {
      const deltas = coalesce([...last.deltas, ...step.deltas], isShared);
      const restore = { before: last.restore.before, after: step.restore.after };
      this.#steps.pop();
      this.#canMerge = deltas.length > 0;
      if (this.#canMerge) this.#steps.push({ ...last, deltas, restore });
    } else {
      this.#steps.push(step);
      this.#canMerge = true;
    }
    if (this.#steps.length > this.#limit) {
      this.#steps.shift();
      this.#saved--;
    }
    this.#done = this.#steps.length;
  }

  markSaved(): void {
    this.#saved = this.#done;
    this.#canMerge = false;
  }

  clear(): void {
    this.#saved = this.isDirty ? -1 : 0;
    this.#steps.length = this.#done = 0;
  }
}
