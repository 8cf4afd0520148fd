import type { UIElement } from '../../layout/ui-element.js';
import type { Point } from '../../scene/geometry/primitives.js';

/** What a native field is told about its text box. */
export interface FieldSettings {
  readonly multiline: boolean;
  readonly password: boolean;
  readonly readOnly: boolean;
  readonly maxLength: number;
  readonly inputMode: string;
  readonly enterKeyHint: string | null;
  readonly autocomplete: string;
  readonly autocorrect: boolean;
}

/** Edits of one kind that follow each other are undone together, except for `'single'` ones. */
export type EditKind = 'typing' | 'deleting' | 'single';

/** Some text and what is selected in it. The selection runs from `anchor` to `caret`, in either direction. */
export interface EditState {
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
}

/** The editor that a native field mirrors, and hands its edits to. */
export interface FieldEditor extends EditState {
  /** The lesser of `anchor` and `caret`. */
  readonly start: number;
  /** The greater of the two. */
  readonly end: number;
  /** Takes the field's state. `composition` is the range that an input method is still working on. */
  adopt(state: EditState, kind: EditKind, composition: { start: number; end: number } | null): void;
  undo(): void;
  redo(): void;
}

/**
 * An invisible text field of the platform's, with the same text and selection as an editor. The platform edits it for
 * input methods, phone keyboards, autocorrect, dictation and the clipboard. `DomField` implements it.
 */
export interface NativeField {
  /** Whether the platform is about to insert typed text. */
  readonly isTyping: boolean;
  /** Whether it can take these settings. If not, a new field is needed. */
  suits(settings: FieldSettings): boolean;
  /** Has it hold the platform's focus whenever an element has the surface's. */
  attach(element: UIElement): void;
  focus(): void;
  /** Copies the settings, and the editor's text and selection, to the field. */
  update(settings: FieldSettings): void;
  /** Moves it to the caret, given by its two ends on the surface. Input methods open their window under it. */
  placeAt(top: Point, bottom: Point): void;
  /** Has the context menu that is about to open at a point of the surface be a text field's. */
  offerMenuAt(point: Point): void;
  remove(): void;
}
