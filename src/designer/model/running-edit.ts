import type { UIElement } from '../../../layout/ui-element.js';

/** An edit that lasts across events: a drag, or typing in place. */
interface RunningEdit {
  /** Ends it now, leaving a sound document and no open transaction. */
  interrupt(): void;
}

/** By the root of the document. There is one at a time, since two would share a step of undo. */
const running = new WeakMap<UIElement, RunningEdit>();

/** Notes that an edit has begun. Returns a function to call when it is over. */
export function trackEdit(root: UIElement, edit: RunningEdit): () => void {
  running.set(root, edit);
  return () => {
    if (running.get(root) === edit) running.delete(root);
  };
}

/** Makes way for another edit of a document: a drag under way is cancelled, and text being typed is kept. */
export function interruptEdit(root: UIElement): void {
  running.get(root)?.interrupt();
}

/** Whether an edit of a document is under way. */
export function isEditRunning(root: UIElement): boolean {
  return running.has(root);
}
