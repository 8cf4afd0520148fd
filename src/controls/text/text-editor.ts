import { clamp } from '../../../scene/geometry/primitives.js';
import type { CaretAffinity } from '../../elements/text/text-layout.js';
import { LONGEST_TEXT } from '../../elements/text/text-options.js';
import type { EditKind, EditState, FieldEditor } from '../../platform/native-field.js';
import { characterAt, truncate, type TextRange } from './boundaries.js';

/** What a text box allows. */
interface EditRules {
  readonly multiline: boolean;
  readonly password: boolean;
  readonly readOnly: boolean;
  readonly maxLength: number;
}

const MOST_UNDO_STEPS = 200;

/** The text of a text box, its selection and its undo history. It knows nothing of layout or of the DOM. */
export class TextEditor implements FieldEditor {
  text = '';
  anchor = 0;
  caret = 0;
  affinity: CaretAffinity = 'next';
  /** The x that a run of moves up and down keeps to, through lines too short for it. */
  goalX: number | null = null;
  /** What an input method is still working on. */
  composition: TextRange | null = null;

  readonly #rules: EditRules;
  readonly #onChange: (isEdit: boolean) => void;
  #undos: EditState[] = [];
  #redos: EditState[] = [];
  #lastKind: EditKind = 'single';

  constructor(rules: EditRules, onChange: (isEdit: boolean) => void) {
    this.#rules = rules;
    this.#onChange = onChange;
  }

  get start(): number {
    return Math.min(this.anchor, this.caret);
  }

  get end(): number {
    return Math.max(this.anchor, this.caret);
  }

  /** Takes text that was not typed. A caret at the end stays at the end, and one after the change keeps its place. */
  load(given: string, keepsHistory: boolean): void {
    const text = this.#clean(given);
    if (text === this.text) return;
    const old = this.text;
    const carry = (index: number): number => {
      const isAfterChange = !text.startsWith(old.slice(0, index)) && text.endsWith(old.slice(index));
      return snap(text, index === old.length || isAfterChange ? index + text.length - old.length : index);
    };
    if (!keepsHistory) [this.#undos, this.#redos] = [[], []];
    this.#show({ text, anchor: carry(this.anchor), caret: carry(this.caret) }, false);
  }

  select(anchor: number, caret = anchor, affinity: CaretAffinity = 'next', goalX: number | null = null): void {
    this.anchor = snap(this.text, anchor);
    this.caret = snap(this.text, caret);
    this.affinity = affinity;
    this.goalX = goalX;
    this.composition = null;
    this.#lastKind = 'single';
    this.#onChange(false);
  }

  /** Puts text in place of a range, by default the selection. What does not fit is left out. */
  replace(given: string, kind: EditKind, { start, end }: TextRange = this): void {
    const room = Math.min(this.#rules.maxLength, LONGEST_TEXT) - (this.text.length - (end - start));
    const inserted = truncate(this.#clean(given), Math.max(0, room));
    if (this.#rules.readOnly || (inserted === '' && start === end)) return;
    const caret = start + inserted.length;
    this.#remember(kind);
    this.#show({ text: this.text.slice(0, start) + inserted + this.text.slice(end), anchor: caret, caret }, true);
  }

  /** Takes the state that a native field has been edited into. */
  adopt(state: EditState, kind: EditKind, composition: TextRange | null): void {
    const isEdit = state.text !== this.text;
    if (isEdit && (this.#rules.readOnly || state.text.length > LONGEST_TEXT)) return this.#onChange(false);
    if (isEdit && !this.composition) this.#remember(kind);
    if (!isEdit && !this.composition && state.caret !== this.caret) this.#lastKind = 'single';
    this.#show(state, isEdit, composition);
  }

  undo(): void {
    this.#travel(this.#undos, this.#redos);
  }

  redo(): void {
    this.#travel(this.#redos, this.#undos);
  }

  #travel(from: EditState[], to: EditState[]): void {
    const state = this.#rules.readOnly ? undefined : from.pop();
    if (!state) return;
    to.push(this.#snapshot());
    this.#lastKind = 'single';
    this.#show(state, true);
  }

  #remember(kind: EditKind): void {
    const startsWord = kind === 'typing' && /^\S\s$/.test(this.text.slice(Math.max(0, this.caret - 2), this.caret));
    if (kind === 'single' || kind !== this.#lastKind || startsWord) this.#undos.push(this.#snapshot());
    if (this.#undos.length > MOST_UNDO_STEPS) this.#undos.shift();
    this.#redos = [];
    this.#lastKind = kind;
  }

  #snapshot(): EditState {
    return { text: this.text, anchor: this.anchor, caret: this.caret };
  }

  #show({ text, anchor, caret }: EditState, isEdit: boolean, composition: TextRange | null = null): void {
    Object.assign(this, { text, anchor, caret, composition, affinity: 'next', goalX: null });
    if (!isEdit && this.#undos.length === 0) this.#lastKind = 'single';
    this.#onChange(isEdit);
  }

  /** Native fields change line breaks in the same way, so their indices and ours agree. */
  #clean(text: string): string {
    return text.replace(/\r\n|[\r\n\u2028\u2029]/g, this.#rules.multiline && !this.#rules.password ? '\n' : ' ');
  }
}

/** The nearest place at or before an index that is not inside a character. */
function snap(text: string, index: number): number {
  return characterAt(text, clamp(Math.trunc(index), 0, text.length)).start;
}
