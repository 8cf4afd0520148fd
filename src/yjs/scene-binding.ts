import type * as Y from 'yjs';
import type { UIElement } from '../../layout/ui-element.js';
import type { Property } from '../../scene/properties/property.js';
import type { Collaborator, HistoryAccess } from '../history/collaborator.js';
import type { Delta } from '../history/delta.js';
import type { UndoHistory } from '../history/undo-history.js';
import { SceneWriter } from '../model/records/scene-writer.js';
import type { LoadOptions } from '../model/records/scene-reader.js';
import { unknownFields } from '../model/records/unknown-fields.js';
import { isSaved, rulesOf, savedChildren } from '../model/saved-tree.js';
import { isBoundByProgram, savedValue, savedValues } from '../model/saved-value.js';
import { transient } from '../model/transient.js';
import { ROOT, fieldOf, isTextField } from './document/format.js';
import { StoredScene } from './document/stored-scene.js';
import { LocalEdits } from './local-edits.js';
import { Mirror, addTo } from './mirror.js';
import { Publisher } from './publisher.js';
import { Receiver } from './receiver.js';
import { RUNS, isRuns } from './styled-text.js';
import { noteAnchors, revert } from './undo/revert.js';

/** How long a write waits for a frame that does not come, as in a hidden tab, in milliseconds. */
const LONGEST_WAIT = 100;

/** How a binding behaves. */
interface BindingOptions extends LoadOptions {
  readonly onError?: (error: Error) => void;
  /** The tree is about to be replaced by the document's. */
  readonly onReplace?: () => void;
  /** A value is about to be edited here, or with no property, an element to come, go or move. It must change nothing. */
  readonly onEdit?: (element: UIElement, property?: Property) => void;
  /** The binding has stopped, for whatever reason. */
  readonly onStop?: () => void;
}

/**
 * Keeps a history's tree and a Y.Doc alike, and decides when each is written to.
 *
 * The tree is always the document plus the local edits that have not been written. Those are written when their step
 * ends, so the document never sees the middle of a drag. Only typing is written as it happens.
 */
export class SceneBinding implements Collaborator {
  readonly revert = revert;
  /** The root of the shared tree. */
  readonly root: UIElement;
  readonly #doc: Y.Doc;
  readonly #options: BindingOptions;
  readonly #access: HistoryAccess;
  readonly #stored: StoredScene;
  readonly #mirror: Mirror;
  readonly #receiver: Receiver;
  readonly #typed = new Map<UIElement, Set<Property>>();
  #local = new LocalEdits();
  /** What has been written since the last frame, and how to stop waiting for the next. */
  #recent: { edits: LocalEdits; cancel(): void } | undefined;
  #isMerging = false;
  #isWriting = false;
  #isStopped = false;

  constructor(history: UndoHistory, doc: Y.Doc, options: BindingOptions) {
    this.#doc = doc;
    this.#options = options;
    this.#stored = new StoredScene(doc, this.#report);
    this.#stored.checkVersion();
    this.#access = history._share(this);
    this.root = this.#access.journal().root;
    this.#mirror = new Mirror(this.root);
    this.#receiver = new Receiver(this.#stored, this.#mirror, options.allowUrl, this.#report);
    doc.on('afterTransaction', this.#onTransaction);
    doc.on('destroy', this.stop);
    this.#stored.edits.readAll();
    if (this.#stored.isEmpty) this.restarted();
    else this.#join(history);
  }

  /** The elements that stand for the document's. */
  get mirror(): Mirror {
    return this.#mirror;
  }

  /** Whether a step is in the making. */
  get isEditing(): boolean {
    return this.#access.state() === 'editing';
  }

  valueChanging(element: UIElement, property: Property): void {
    if (this.#isMerging) return;
    this.#options.onEdit?.(element, property);
    const field = fieldOf(element, property);
    if (!isTextField(field) && field !== RUNS) return;
    if (this.#typed.size === 0) queueMicrotask(() => this.#writeTyped());
    addTo(this.#typed, element, property);
  }

  childChanging(child: UIElement): void {
    if (!this.#isMerging) this.#options.onEdit?.(child);
  }

  deltaTaken(delta: Delta): void {
    if (this.#isMerging) return;
    noteAnchors(delta);
    this.#local.note(delta);
  }

  settled(mayRepeat: boolean): void {
    if (this.#access.state() !== 'idle' || (mayRepeat && this.#isRepeat())) return;
    this.#writeLocal();
  }

  restarted(): void {
    this.#local = new LocalEdits();
    this.#write((publisher) => publisher.writeAll());
  }

  /** Writes what is finished, and lets go of the history and the document. */
  readonly stop = (): void => {
    if (this.#isStopped) return;
    if (this.#access.state() === 'editing') this.#access.closeStep();
    if (this.#access.state() === 'idle') this.#writeLocal();
    this.#release();
  };

  readonly #report = (error: unknown): void => {
    const { onError } = this.#options;
    try {
      if (onError) onError(error as Error);
      else this.root.reportError(error);
    } catch (thrown) {
      this.root.reportError(thrown);
    }
  };

  readonly #onTransaction = (transaction: Y.Transaction): void => {
    if (transaction.origin === this.#stored) return;
    try {
      this.#stored.checkVersion();
    } catch (error) {
      this.#release();
      return this.#report(error);
    }
    this.#stored.read(transaction, this.#receiver);
    this.#catchUp();
  };

  #release(): void {
    if (this.#isStopped) return;
    this.#isStopped = true;
    this.#recent?.cancel();
    this.#doc.off('afterTransaction', this.#onTransaction);
    this.#doc.off('destroy', this.stop);
    this.#access.release();
    this.#options.onStop?.();
  }

  #join(history: UndoHistory): void {
    this.#isWriting = true;
    this.#options.onReplace?.();
    history.clear();
    history.markSaved();
    this.#isWriting = false;
    this.#local = new LocalEdits();
    for (const id of [ROOT, ...this.#stored.ids()]) this.#receiver.recordChanged(id);
    for (const field of this.#stored.edits.fieldsOf(ROOT)) this.#receiver.fieldChanged(ROOT, field);
    this.#merge('load', () => {
      const journal = this.#access.journal();
      empty(this.root);
      // The old elements give up their ids before the new ones claim them.
      journal.takeDelta();
      this.#receiver.update(journal, this.#local);
    });
  }

  #catchUp(): void {
    if (this.#isStopped || this.#isWriting || !this.#receiver.isBehind) return;
    if (this.#access.state() === 'restoring') return queueMicrotask(() => this.#catchUp());
    this.#access.cut();
    this.#merge('apply', () => this.#receiver.update(this.#access.journal(), this.#local));
  }

  #merge(cause: 'apply' | 'load', edit: () => void): void {
    this.#isMerging = true;
    const announce = this.#access.merge(edit, cause);
    this.#isMerging = false;
    announce();
  }

  #write(work: (publisher: Publisher) => void): void {
    if (this.#isStopped || this.#isWriting) return;
    this.#isWriting = true;
    try {
      work(new Publisher(this.#stored, this.#mirror, this.#receiver, this.#access.journal()));
      this.#stored.commit();
    } finally {
      this.#isWriting = false;
    }
    this.#catchUp();
    // A listener of the document may have made a step meanwhile.
    if (!this.#local.isEmpty) this.settled(true);
  }

  #writeLocal(): void {
    const edits = this.#local;
    if (edits.isEmpty) return;
    this.#write((publisher) => {
      this.#local = new LocalEdits();
      this.#typed.clear();
      publisher.write(edits);
      this.#receiver.resume();
      this.#waitForFrame(edits);
    });
  }

  #writeTyped(): void {
    const typed = [...this.#typed];
    this.#typed.clear();
    if (!this.#access.isInTransaction()) return;
    this.#write((publisher) => {
      for (const [element, properties] of typed) {
        const twin = this.#mirror.of(element);
        for (const property of properties) {
          const value = savedValue(element, property);
          if (twin && (typeof value === 'string' || (property.name === 'runs' && isRuns(value)))) {
            publisher.writeValue(twin, property);
          }
        }
      }
    });
  }

  /** Whether the local edits only set again some values that have been written in this frame. */
  #isRepeat(): boolean {
    const recent = this.#recent?.edits.values;
    const { values, moved } = this.#local;
    if (!recent || moved.size > 0) return false;
    return [...values].every(([element, properties]) => [...properties].some((one) => recent.get(element)?.has(one)));
  }

  #waitForFrame(edits: LocalEdits): void {
    const { surface } = this.root;
    this.#recent?.cancel();
    if (!surface || edits.values.size === 0) return;
    const cancel = (): void => {
      this.#recent = undefined;
      stopTicking();
      clearTimeout(timer);
    };
    const next = (): void => {
      cancel();
      this.settled(false);
    };
    const stopTicking = surface.everyFrame(next);
    const timer = setTimeout(next, LONGEST_WAIT);
    this.#recent = { edits, cancel };
  }
}

/** Takes from a root all that a file would hold. */
function empty(root: UIElement): void {
  if (rulesOf(root).children) root.children.replace(savedChildren(root).filter((child) => child.getValue(transient)));
  const writer = new SceneWriter({ isFlat: true, onUnsavable() {} });
  for (const [property, value] of savedValues(root)) {
    if (!isSaved(root, property) || isBoundByProgram(root, property)) continue;
    if (property === unknownFields || writer.value(root, property, value, '') !== undefined) root.clearValue(property);
  }
}
