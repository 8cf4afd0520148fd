import { computed, effect, signal, untracked, type Signal } from '@preact/signals-core';
import type { UIElement } from '../../../../layout/ui-element.js';
import { whileLoaded } from '../../../../layout/while-loaded.js';
import type { PropertyName } from '../../../../scene/properties/props.js';
import { localValueOf } from '../../../model/local-value-of.js';
import { locked } from '../../../model/locked.js';
import { isLocked } from '../../model/element-lists.js';
import type { BoundField } from './bound-field.js';

/** What the edits of a grid share. */
export interface EditHost {
  /** Read it to follow the targets' values. */
  readonly revision: Signal<number>;
  /** Runs a change as part of the undo step that has a key. */
  transact(label: string, mergeKey: string, change: () => void): void;
  /** Hears that the latest step is complete. */
  endStep(): void;
  reportError(error: unknown): void;
}

let stepCount = 0;

/** What an editor in a `PropertyGrid` reads and writes. `effect` and `computed` follow its members. */
export class FieldEdit<Value = unknown> {
  /** @internal */ readonly _field: Signal<BoundField>;
  /** @internal Why the last value was refused. */ readonly _error = signal('');

  readonly #host: EditHost;
  readonly #state = computed(() => this.#read());
  readonly #value = computed(() => this.#state.value.value);
  readonly #isMixed = computed(() => this.#state.value.isMixed);
  /** The step being made, with what puts each target back as it was before it. */
  #step: { readonly key: string; readonly restore: () => void } | null = null;
  #isClosed = false;

  /** @internal */
  constructor(field: BoundField, host: EditHost) {
    this._field = signal(field);
    this.#host = host;
  }

  /** The field's caption. */
  get label(): string {
    return this._field.value.options.label;
  }

  /** The elements that have the field. */
  get targets(): readonly UIElement[] {
    return this._field.value.holders;
  }

  /** The value of the first of them. */
  get value(): Value {
    return this.#value.value as Value;
  }

  /** Whether any of the others has another value. */
  get isMixed(): boolean {
    return this.#isMixed.value;
  }

  /** Gives the targets a value. Calls join one undo step until `commit`, Enter, or the next press or change of focus. */
  set(value: Value): void {
    const field = this._field.peek();
    const holders = writableHolders(field);
    if (this.#isClosed) return;
    this.#step ??= { key: `Field ${++stepCount}`, restore: snapshot(field, holders) };
    this.#change(this.#step.key, () => {
      const restore = snapshot(field, holders);
      try {
        for (const holder of holders) if (!isSameValue(field.read(holder), value)) field.write(holder, value);
      } catch (error) {
        restore();
        throw error;
      }
    });
  }

  /** Ends the undo step. */
  commit(): void {
    if (!this.#step) return;
    this.#step = null;
    this.#host.endStep();
  }

  /** Takes back all that has been set in this step, so that targets that differed do again. */
  cancel(): void {
    const step = this.#step;
    this.#step = null;
    this._error.value = '';
    if (step && !this.#isClosed) this.#change(step.key, step.restore);
  }

  /** Keeps a property of a control showing the value, and sets the value when it changes. Returns the control. */
  link<Editor extends UIElement>(control: Editor, property: PropertyName<Editor>): Editor {
    this._connect(
      control,
      property,
      () => this.value,
      (value) => this.set(value as Value),
    );
    return control;
  }

  /** @internal Whether there is a step that `cancel` would take back. */
  get _hasStep(): boolean {
    return this.#step !== null;
  }

  /** @internal Nothing more is written, whatever its control does as it loses the focus. */
  _close(): void {
    this.#isClosed = true;
  }

  /**
   * @internal The general form of `link`. What a person enters is not written back to the control, where it would
   * disturb their typing. Returns a function that shows the value again.
   */
  _connect<Editor extends UIElement>(
    control: Editor,
    name: PropertyName<Editor>,
    shown: () => unknown,
    entered: (value: unknown) => void,
  ): () => void {
    let isBusy = false;
    function exclusively(work: () => void): void {
      if (isBusy) return;
      isBusy = true;
      try {
        untracked(work);
      } finally {
        isBusy = false;
      }
    }
    const show = (): void => {
      const value = shown();
      exclusively(() => Object.assign(control, { [name]: value }));
    };
    untracked(show);
    control.attach(whileLoaded(() => effect(show)));
    control.watch(name, (value) => exclusively(() => entered(value)));
    return () => untracked(show);
  }

  #change(key: string, change: () => void): void {
    try {
      this.#host.transact(this._field.peek().options.label, key, change);
      this._error.value = '';
    } catch (error) {
      this._error.value = messageOf(error);
    }
  }

  #read(): { value: unknown; isMixed: boolean } {
    void this.#host.revision.value;
    const { holders, read } = this._field.value;
    try {
      const value = read(holders[0]);
      return { value, isMixed: holders.some((holder) => !isSameValue(read(holder), value)) };
    } catch (error) {
      untracked(() => this.#host.reportError(error));
      return { value: null, isMixed: true };
    }
  }
}

/** A locked element can only be unlocked. */
export function writableHolders({ holders, options }: BoundField): readonly UIElement[] {
  if (options.readOnly) return [];
  return options.property === locked ? holders : holders.filter((holder) => !isLocked(holder));
}

/** Whether two values are alike, member for member. Elements are alike only if they are the same one. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  if (a.options && a.kind) return a.kind === b.kind && isSameValue(a.options, b.options);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSameValue(a[key], b[key]));
}

function isData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (typeof value === 'object' && value?.constructor === Object);
}

/** Returns what puts a field's values back. A property that was unset, or followed a resource, does so again. */
function snapshot(field: BoundField, holders: readonly UIElement[]): () => void {
  const restorers = holders.map((holder) => {
    const property = field.options.set ? undefined : field.propertyOf(holder);
    const read = (): unknown => (property ? localValueOf(holder, property) : field.read(holder));
    const value = read();
    return (): void => {
      if (isSameValue(read(), value)) return;
      if (!property) field.write(holder, value);
      else if (value === undefined) holder.clearValue(property);
      else holder.setValue(property, value);
    };
  });
  return () => restorers.forEach((restore) => restore());
}

/** The rule from an error such as "Rectangle: width must be 0 or more; got -1.", which is all that a person needs. */
function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const rule = /^[^:]+: \S+ (must .*?)(?:; got .*)?\.?$/s.exec(message)?.[1];
  return rule ? `It ${rule}.` : message;
}
