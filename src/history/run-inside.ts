import type { Transaction } from './history-types.js';

/** Makes an edit and commits the transaction, or rolls that back if the edit throws. */
export function runInside<Result>(transaction: Transaction, edit: () => Result): Result {
  try {
    return edit();
  } catch (error) {
    transaction.rollback();
    throw error;
  } finally {
    transaction.commit();
  }
}
