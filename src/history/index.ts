export type { SceneChange } from './changes.js';
export type { HistoryChange, HistoryOptions, Transaction, TransactionOptions } from './history-types.js';
export { UndoHistory } from './undo-history.js';
