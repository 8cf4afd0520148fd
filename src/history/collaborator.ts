import type { Delta, Side } from './delta.js';
import type { Journal, JournalListener } from './journal.js';

/** What shares a history's tree with other people. */
export interface Collaborator extends JournalListener {
  /** Does the work of `Journal.restore`, in a tree that others may have edited since the delta was taken. */
  readonly revert: (journal: Journal, delta: Delta, side: Side) => Delta;
  /** A step has been made, dropped, undone or redone. `mayRepeat` says that it may be one of a quick run. */
  settled(mayRepeat: boolean): void;
  /** The tree has been made another document. */
  restarted(): void;
  /** The history is being destroyed. */
  stop(): void;
}

/** What a history lets its collaborator do. */
export interface HistoryAccess {
  /** The journal, which is a new one after each restart. */
  journal(): Journal;
  /** Whether a step is in the making, or the history itself is changing the tree. */
  state(): 'idle' | 'editing' | 'restoring';
  isInTransaction(): boolean;
  /** Ends the step in the making, unless a transaction holds it open. */
  closeStep(): void;
  /** Takes the delta of the step in the making, which stays open. */
  cut(): void;
  /** Makes edits that belong to no step. Call `cut` first. Returns a function that tells the history's listeners. */
  merge(edit: () => void, cause: 'apply' | 'load'): () => void;
  /** Ends the collaboration. */
  release(): void;
}
