import { signal, untracked } from '@preact/signals-core';
import { EventEmitter } from 'eventemitter3';
import { afterGesture } from '../../input/after-gesture.js';
import type { UIElement } from '../../layout/ui-element.js';
import { describe } from '../../scene/describe.js';
import { defaultIn } from '../../scene/internals.js';
import { checkFunction, checkString, validate, oneOf, or, wholeFrom } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { UNSET } from '../../scene/properties/value-store.js';
import { checkElement } from '../../scene/visual.js';
import { warnBeforeLeaving } from '../browser/leave-warning.js';
import type { LoadOptions } from '../model/records/scene-reader.js';
import { ChangeApplier } from './apply-changes.js';
import { describeDelta, withoutOverruled, type SceneChange } from './changes.js';
import type { Collaborator, HistoryAccess } from './collaborator.js';
import { coalesce, isEmpty, isSameValue, type Delta, type Side } from './delta.js';
import type { HistoryChange, HistoryOptions, Transaction, TransactionOptions } from './history-types.js';
import { Journal, journalOf } from './journal.js';
import { checkLoadable, loadInto } from './load-into.js';
import { runInside } from './run-inside.js';
import { StepList } from './step-list.js';

/** The step being made. It is cut into parts where transactions begin, so that each can roll back alone. */
interface Draft {
  readonly label: string;
  readonly cause: HistoryChange['cause'];
  readonly mergeKey: string | undefined;
  readonly restore: (() => void) | undefined;
  readonly parts: { delta: Delta; changes: SceneChange[] }[];
  /** The transactions that have not ended, oldest first. None, for edits made outside any. */
  readonly open: Transaction[];
  /** Whether it has edits that came after the last `markSaved`. */
  hasUnsavedEdits: boolean;
  /** Whether it began with an edit outside any transaction. */
  readonly isImplicit?: true;
  isNormalized?: boolean;
}

/**
 * Undo and redo for an element and all that is inside it. It sees every edit, so there are no commands to write.
 *
 * @example
 * ```ts
 * import { Canvas, Rectangle, UndoHistory } from 'scenewright';
 *
 * const box = new Rectangle({ x: 20 });
 * const history = new UndoHistory(new Canvas({ children: [box] }));
 * history.transact('Move', () => box.set({ x: 200, y: 40 }));
 * history.undo();
 * console.log(box.x); // 20
 * ```
 */
export class UndoHistory {
  #journal: Journal;
  readonly #steps: StepList;
  readonly #snapshot: HistoryOptions['snapshot'];
  readonly #events = new EventEmitter<{ change: [HistoryChange] }>();
  /** Read by each getter, which makes it reactive. */
  readonly #revision = signal(0);
  readonly #unsent: HistoryChange[] = [];
  readonly #removed = new Map<string, WeakRef<UIElement>>();
  readonly #warnings = new Set<() => void>();
  readonly #normalizers = new Set<() => void>();
  #draft: Draft | null = null;
  #isRestoring = false;
  /** The last edits of an open transaction that `markSaved` caught. If they are rolled back, the save is stale. */
  #savedPart: Draft['parts'][number] | undefined;
  #isSaveStale = false;
  #collaborator: Collaborator | undefined;
  /** Set for good once others have edited the tree, since the steps may no longer lead from one state to the next. */
  #revert: Collaborator['revert'] | undefined;

  /** Starts recording the edits of `root` and all that is inside it. */
  constructor(root: UIElement, options: HistoryOptions = {}) {
    validate('UndoHistory', 'the root', root, checkElement);
    validateOptions('UndoHistory', options, { limit: or(wholeFrom(0), Infinity), snapshot: checkFunction });
    const { limit = 1000, snapshot } = options;
    for (const element of [root, ...root.descendants()]) {
      if (journalOf(element)?.members.get(element.id) === element) {
        throw new Error(
          `UndoHistory: ${describe(element)} already has a history. Use that one, or destroy() it first.`,
        );
      }
    }
    this.#steps = new StepList(limit);
    this.#snapshot = snapshot;
    this.#journal = this.#watch(root);
  }

  /** Whether there is a step to undo. `effect` and `computed` follow it, and the history's other properties. */
  get canUndo(): boolean {
    return this.undoLabel !== null;
  }

  /** Whether there is a step to redo. */
  get canRedo(): boolean {
    return this.redoLabel !== null;
  }

  /** The label of the step that `undo` would take back. */
  get undoLabel(): string | null {
    return this.#readImplicitDraft()?.label ?? this.#steps.toward('before')?.label ?? null;
  }

  /** The label of the step that `redo` would make again. */
  get redoLabel(): string | null {
    return this.#readImplicitDraft() ? null : (this.#steps.toward('after')?.label ?? null);
  }

  /** Whether the tree is at another step than when `markSaved` was last called. */
  get isDirty(): boolean {
    void this.#revision.value;
    return this.#draft?.hasUnsavedEdits || this.#steps.isDirty || this.#isSaveStale;
  }

  /** Makes one step of all that `edit` changes, and returns its result. If it throws, its changes are taken back. */
  transact<Result>(label: string, edit: () => Result, options?: TransactionOptions): Result {
    validate('UndoHistory', 'the edit given to transact', edit, checkFunction);
    return runInside(this.begin(label, options), edit);
  }

  /** Opens a transaction that lasts across events, as a drag does. One begun inside another joins its step. */
  begin(label: string, options: TransactionOptions = {}): Transaction {
    validate('UndoHistory', 'the label', label, checkString);
    validateOptions('UndoHistory', options, { mergeKey: checkString });
    return this.#begin(label, 'edit', options.mergeKey);
  }

  /** Takes back the last step. Returns false if there is none, or if a transaction is open. */
  undo(): boolean {
    return this.#stepToward('before');
  }

  /** Makes the last undone step again. Returns false if there is none, or if a transaction is open. */
  redo(): boolean {
    return this.#stepToward('after');
  }

  /** Makes another history's changes here, as one step. If any is bad it throws `SceneFileError` and makes none. */
  apply(changes: readonly SceneChange[], options: LoadOptions = {}): void {
    validateOptions('UndoHistory', options, { allowUrl: checkFunction });
    const applier = new ChangeApplier(this.#journal, this.#removed, options);
    runInside(this.#begin('Apply changes', 'apply', undefined), () => applier.applyAll(changes));
  }

  /** Calls back after each step that is made, undone or redone, and each load. Returns a function that stops it. */
  on(name: 'change', listener: (event: HistoryChange) => void): () => void {
    validate('UndoHistory', 'the event', name, oneOf('change'));
    validate('UndoHistory', 'the listener', listener, checkFunction);
    this.#closeDraft();
    const guarded = (event: HistoryChange): void => void this.#guard(() => listener(event));
    this.#events.on(name, guarded);
    return () => void this.#events.off(name, guarded);
  }

  /**
   * Calls back as each step of edits ends, to keep a document's rules. What it changes joins that step. It is not called
   * for an undo, a redo, a load or `apply`. Returns a function that stops it.
   */
  addNormalizer(normalize: () => void): () => void {
    validate('UndoHistory', 'the normalizer', normalize, checkFunction);
    const own = (): void => normalize();
    this.#normalizers.add(own);
    return () => void this.#normalizers.delete(own);
  }

  /** The element in the tree that has an id, as of the last step. */
  find(id: string): UIElement | null {
    this.#closeDraft();
    return this.#journal.members.get(id) ?? null;
  }

  /** Makes the present step the one at which `isDirty` is false. */
  markSaved(): void {
    this.#closeDraft();
    this.#steps.markSaved();
    if (this.#draft) {
      this.#cut(this.#draft);
      this.#draft.hasUnsavedEdits = false;
    }
    this.#savedPart = this.#draft?.parts.at(-1);
    this.#isSaveStale = false;
    this.#announce();
  }

  /** Forgets every step, and ends open transactions. The tree and `isDirty` stay as they are. */
  clear(): void {
    this.#draft?.open.splice(0);
    this.#closeDraft();
    this.#steps.clear();
    this.#removed.clear();
    this.#announce();
  }

  /**
   * Makes the tree another document, such as `loadScene` returns, and starts again from that as saved. The root stays
   * the same object: it takes the values and children of a document of its own class, and holds any other as its child.
   */
  restart(document: UIElement): void {
    const { root, isClosed } = this.#journal;
    validate('UndoHistory', 'the document', document, checkElement);
    validate('UndoHistory', 'the document', document, () =>
      document.parent || document.surface || document.contains(root) ? 'must be a tree that is not in use' : undefined,
    );
    checkLoadable(root, document);
    this.clear();
    this.#journal.close();
    try {
      loadInto(root, document);
    } finally {
      if (!isClosed) this.#journal = this.#watch(root);
      this.markSaved();
      this.#guard(() => this.#collaborator?.restarted());
    }
    this.#announce({ cause: 'load', label: 'Load', changes: [] });
  }

  /** Has the browser ask before the page is left while `isDirty` is true. Returns a function that stops it. */
  warnOnLeave(): () => void {
    const stop = warnBeforeLeaving(() => this.isDirty);
    this.#warnings.add(stop);
    return stop;
  }

  /** Stops recording and forgets every step. */
  destroy(): void {
    this.#events.removeAllListeners();
    this.clear();
    this.#collaborator?.stop();
    this.#journal.close();
    for (const stop of this.#warnings) stop();
  }

  /** @internal Lets in edits that are not this history's own. */
  _share(collaborator: Collaborator): HistoryAccess {
    if (this.#journal.isClosed) throw new Error('shareScene: the history has been destroyed.');
    if (this.#collaborator) throw new Error('shareScene: the scene is already shared. Stop that first.');
    this.#closeDraft();
    this.#collaborator = this.#journal.listener = collaborator;
    this.#revert = collaborator.revert;
    return {
      journal: () => this.#journal,
      state: () => (this.#isRestoring ? 'restoring' : this.#draft ? 'editing' : 'idle'),
      isInTransaction: () => Boolean(this.#draft?.open.length),
      closeStep: () => this.#closeDraft(),
      cut: () => void (this.#draft && this.#cut(this.#draft)),
      merge: (edit, cause) => {
        const changes = this.#restoring(() => {
          this.#guard(edit);
          const delta = this.#journal.takeDelta();
          return cause === 'load' ? [] : isEmpty(delta) ? undefined : this.#describe(delta);
        });
        return () => changes && this.#announce({ cause, label: cause === 'load' ? 'Load' : 'Remote edit', changes });
      },
      release: () => (this.#collaborator = this.#journal.listener = undefined),
    };
  }

  #watch(root: UIElement): Journal {
    const isDeliberate = (): boolean => this.#isRestoring || Boolean(this.#draft?.open.length);
    const journal = new Journal(root, () => this.#noteEdit(), isDeliberate);
    journal.listener = this.#collaborator;
    return journal;
  }

  #readImplicitDraft(): Draft | null {
    void this.#revision.value;
    return this.#draft?.open.length === 0 ? this.#draft : null;
  }

  /**
   * Edits made outside any transaction gather into a step until the running code has finished, or if that answers a
   * pressed pointer, until its gesture is over.
   */
  #noteEdit(): void {
    if (this.#isRestoring || this.#draft?.hasUnsavedEdits) return;
    const draft = (this.#draft ??= { ...this.#newDraft('Edit', 'edit', undefined), isImplicit: true });
    draft.hasUnsavedEdits = true;
    const close = (wasCancelled = false): void => {
      if (this.#draft !== draft) return;
      if (wasCancelled) this.#dropIfPutBack(draft);
      this.#closeDraft();
    };
    const staysOpen = draft.open.length > 0 || afterGesture(close);
    // Effects must hear that the tree is dirty, even if its step is not over.
    queueMicrotask(staysOpen ? () => this.#draft === draft && this.#announce() : close);
  }

  /** A cancelled drag writes back the value that it read, which leaves a local value where there was only a default. */
  #dropIfPutBack(draft: Draft): void {
    this.#cut(draft);
    const [delta, ...later] = coalesce(draft.parts.map((part) => part.delta));
    const isPutBack =
      later.length === 0 &&
      delta?.lists.length === 0 &&
      delta.values.every(
        (edit) => edit.before === UNSET && isSameValue(edit.after, defaultIn(edit.element, edit.property)),
      );
    if (!isPutBack) return;
    draft.parts.length = 0;
    this.#restoring(() => this.#restore(delta, 'before'));
  }

  #restore(delta: Delta, side: Side): Delta {
    return this.#revert ? this.#revert(this.#journal, delta, side) : this.#journal.restore(delta, side);
  }

  #newDraft(label: string, cause: Draft['cause'], mergeKey: string | undefined): Draft {
    return { label, cause, mergeKey, restore: this.#takeSnapshot(), parts: [], open: [], hasUnsavedEdits: false };
  }

  #begin(label: string, cause: Draft['cause'], mergeKey: string | undefined): Transaction {
    // What a handler does in answer to an undo is part of that undo.
    if (this.#isRestoring) return { commit() {}, rollback() {} };
    this.#closeDraft();
    const draft = (this.#draft ??= this.#newDraft(label, cause, mergeKey));
    this.#cut(draft);
    const start = draft.parts.length;
    const transaction: Transaction = {
      commit: () => {
        if (!draft.open.includes(transaction)) return;
        draft.open.splice(draft.open.indexOf(transaction), 1);
        this.#closeDraft();
      },
      rollback: () => {
        if (!draft.open.includes(transaction)) return;
        draft.open.length = draft.open.indexOf(transaction);
        const parts = draft.parts.splice(start);
        this.#isSaveStale ||= parts.some((part) => part === this.#savedPart);
        const deltas = [...parts.map((part) => part.delta), this.#journal.takeDelta()];
        const isWhole = draft.open.length === 0 && draft.parts.length === 0;
        this.#restoring(() => {
          for (const delta of deltas.reverse()) this.#restore(delta, 'before');
          if (isWhole && draft.restore) this.#guard(draft.restore);
        });
        this.#closeDraft();
      },
    };
    draft.open.push(transaction);
    return transaction;
  }

  #cut(draft: Draft): void {
    const delta = this.#journal.takeDelta();
    if (isEmpty(delta)) return;
    draft.parts.push({ delta, changes: this.#describe(delta) });
    if (draft.cause !== 'apply') return;
    for (const element of delta.removed) this.#removed.set(element.id, new WeakRef(element));
    for (const element of delta.added) this.#removed.delete(element.id);
  }

  /** Makes a step of the draft, unless a transaction is still open. */
  #closeDraft(): void {
    const draft = this.#draft;
    if (!draft || draft.open.length > 0 || this.#isRestoring) return;
    this.#cut(draft);
    if (draft.cause === 'edit' && draft.parts.length > 0) this.#normalize(draft);
    // A normalizer that clears the history has ended the step.
    if (this.#draft !== draft) return;
    this.#draft = null;
    this.#addStep(draft);
    this.#settle(draft.isImplicit || draft.mergeKey !== undefined);
  }

  #settle(mayRepeat: boolean): void {
    if (this.#collaborator) this.#guard(() => this.#collaborator?.settled(mayRepeat));
  }

  #addStep({ label, cause, mergeKey, parts, restore }: Draft): void {
    const isShared = this.#revert !== undefined;
    const taken = parts.map((part) => part.delta);
    const deltas = coalesce(taken, isShared);
    // Someone else may have deleted all that the step was editing.
    const isMoot = ({ lists, values }: Delta): boolean =>
      isShared && lists.length === 0 && !values.some(({ element }) => this.#journal.isInside(element));
    if (deltas.every(isMoot)) return this.#announce();
    this.#steps.add({ label, mergeKey, deltas, restore: { before: restore, after: this.#takeSnapshot() } }, isShared);
    const changes = parts.flatMap((part) => part.changes);
    this.#announce({ cause, label, changes: parts.length > 1 ? withoutOverruled(changes) : changes });
  }

  /** The draft is held open meanwhile, so that a normalizer's own transactions join it. */
  #normalize(draft: Draft): void {
    if (this.#normalizers.size === 0 || draft.isNormalized) return;
    draft.isNormalized = true;
    draft.open.push({ commit() {}, rollback() {} });
    for (const normalize of [...this.#normalizers]) this.#guard(() => this.transact(draft.label, normalize));
    draft.open.length = 0;
    this.#cut(draft);
  }

  #stepToward(side: Side): boolean {
    this.#closeDraft();
    const step = this.#steps.toward(side);
    if (!step || this.#draft || this.#isRestoring) return false;
    const deltas = side === 'before' ? step.deltas.toReversed() : step.deltas;
    const changes = this.#restoring(() => {
      const made = deltas.flatMap((delta) => this.#describe(this.#restore(delta, side)));
      this.#steps.move(side);
      return made;
    });
    this.#guard(() => step.restore[side]?.());
    this.#announce({ cause: side === 'before' ? 'undo' : 'redo', label: step.label, changes });
    this.#settle(false);
    return true;
  }

  #restoring<Result>(work: () => Result): Result {
    this.#isRestoring = true;
    try {
      return work();
    } finally {
      this.#isRestoring = false;
    }
  }

  #describe(delta: Delta): SceneChange[] {
    if (this.#events.listenerCount('change') === 0) return [];
    return this.#guard(() => describeDelta(delta, this.#journal.root)) ?? [];
  }

  /** A listener may make a step of its own. Every listener hears of the earlier one first. */
  #announce(event?: HistoryChange): void {
    if (event && this.#unsent.push(event) === 1) {
      for (const next of this.#unsent) this.#events.emit('change', next);
      this.#unsent.length = 0;
    }
    this.#guard(() => (this.#revision.value = this.#revision.peek() + 1));
  }

  #takeSnapshot(): (() => void) | undefined {
    return this.#snapshot && this.#guard(this.#snapshot);
  }

  #guard<Result>(work: () => Result): Result | undefined {
    try {
      return untracked(work);
    } catch (error) {
      this.#journal.root.reportError(error);
      return undefined;
    }
  }
}
