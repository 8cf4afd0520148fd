import type { SceneChange } from './changes.js';

/** How an `UndoHistory` behaves. */
export interface HistoryOptions {
  /** How many steps can be undone. The default is 1000. */
  readonly limit?: number;
  /**
   * Notes something that is not in the tree, such as the selection, and returns a function that puts it back. It is
   * called as each step begins and ends; undo puts back the first, and redo the second.
   */
  readonly snapshot?: () => () => void;
}

/** How a transaction becomes a step. */
export interface TransactionOptions {
  /** Steps in a row with the same key become one, as a run of nudges should. */
  readonly mergeKey?: string;
}

/** A step in the making. Only the first call of either method counts. */
export interface Transaction {
  /** Keeps the changes. */
  commit(): void;
  /** Takes back all that has changed since it began. */
  rollback(): void;
}

/** What a `change` listener gets: plain JSON. */
export interface HistoryChange {
  /** With `'load'`, the history has restarted with another document, and there are no `changes`. */
  readonly cause: 'edit' | 'undo' | 'redo' | 'apply' | 'load';
  /** The label of the step. */
  readonly label: string;
  /** What another history's `apply` takes to do the same. */
  readonly changes: readonly SceneChange[];
}
