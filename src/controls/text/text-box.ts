import type { AriaStates } from '../../../input/accessibility/aria.js';
import type { FocusChangedEvent } from '../../../input/focus/focus-events.js';
import type { KeyInputEvent, TextInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { yieldName } from '../../../scene/internals.js';
import { checkBoolean, checkFinite, checkString, validate } from '../../../scene/properties/checks.js';
import { oneOf, or, wholeFrom } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import type { FieldSettings } from '../../platform/native-field.js';
import { checkText, checkTextAlign, type TextAlign } from '../../elements/text/text-options.js';
import { declareType } from '../../model/element-type.js';
import type { Style } from '../../styles/style.js';
import { mergeAria } from '../aria-states.js';
import { Control } from '../control.js';
import { applyKey, clipboardActionOf, isTypingKey, type KeyContext } from './editing-keys.js';
import { FieldLink } from './field-link.js';
import { bidForSelection, selectAtLongPress, selectAtPress, type SelectionTarget } from './pointer-selection.js';
import { SelectionHandles } from './selection-handles.js';
import { textBoxStyle } from './text-box-style.js';
import { TextEditor } from './text-editor.js';
import { TextSlot } from './text-slot.js';

const INPUT_MODES = ['text', 'decimal', 'numeric', 'tel', 'search', 'email', 'url', 'none'] as const;
const ENTER_KEY_HINTS = ['enter', 'done', 'go', 'next', 'previous', 'search', 'send'] as const;

/** Which keyboard a phone shows, as in HTML. */
export type InputMode = (typeof INPUT_MODES)[number];

/** What a phone's Enter key says, as in HTML. */
export type EnterKeyHint = (typeof ENTER_KEY_HINTS)[number];

/**
 * Text that a person can edit. With `template: null` it is bare text, laid out exactly as a `TextBlock` is.
 *
 * @example
 * ```ts
 * import { Surface, TextBox } from 'scenewright';
 *
 * const field = new TextBox({
 *   label: 'Name',
 *   placeholder: 'Your name',
 *   width: 200,
 *   alignY: 'center',
 * });
 * field.watch('text', (text) => console.log(text));
 * new Surface(document.getElementById('app')!, { root: field });
 * ```
 */
export class TextBox extends Control {
  /** What the box holds. It changes with each edit. Assigning other text clears the undo history. */
  declare text: string;
  /** Shown while there is no text. It does not replace a `label`. */
  declare placeholder: string;
  /** Whether Enter starts a new line. Otherwise line breaks become spaces. */
  declare multiline: boolean;
  /** Whether the lines of a multi-line box break at its width. The default is true. */
  declare wrap: boolean;
  /** Where lines sit in the box. The default is `'start'`. */
  declare textAlign: TextAlign;
  /** Shows dots, and keeps the text from the clipboard, screen readers and saved files. */
  declare password: boolean;
  /** The text can be selected and copied, but not changed by a person. */
  declare readOnly: boolean;
  /** The most that a person can enter, in UTF-16 code units. The default is `Infinity`. */
  declare maxLength: number;
  /** Whether gaining the focus, by a click too, selects all the text. */
  declare selectAllOnFocus: boolean;
  /** Which keyboard a phone shows. With `null`, the default, the box chooses. */
  declare inputMode: InputMode | null;
  /** What a phone's Enter key says. */
  declare enterKeyHint: EnterKeyHint | null;
  /** What the browser may offer to fill in, as in HTML: `'email'`, say. The default is `'off'`. */
  declare autocomplete: string;
  /** Whether the system may correct and capitalize what is typed. The default is true. */
  declare autocorrect: boolean;
  /** The lower end of the selection, in UTF-16 code units. */
  declare readonly selectionStart: number;
  /** The upper end of the selection. With nothing selected it equals `selectionStart`. */
  declare readonly selectionEnd: number;
  /** The end of the selection that moves. */
  declare readonly caretIndex: number;
  /** Whether it has an error that is ready to be shown. */
  declare readonly isInvalid: boolean;
  /** Whether an input method is at work: from before the first change that it makes in `text` until after the last. */
  declare readonly isComposing: boolean;

  static readonly #selectionStart = defineProperty(TextBox, 'selectionStart', { default: 0, readOnly: true });
  static readonly #selectionEnd = defineProperty(TextBox, 'selectionEnd', { default: 0, readOnly: true });
  static readonly #caretIndex = defineProperty(TextBox, 'caretIndex', { default: 0, readOnly: true });
  static readonly #isInvalid = defineProperty(TextBox, 'isInvalid', { default: false, readOnly: true });
  static readonly #isComposing = yieldName(defineProperty(TextBox, 'isComposing', { default: false, readOnly: true }));

  static {
    declareType(this, 'TextBox', { isSecret: (box, name) => box.password && (name === 'text' || name === 'value') });
    const changed = (box: TextBox): void => box.#loadText();
    const flag = { default: false, validate: checkBoolean, changed };
    overrideDefaults(this, { focusable: true, showFocusRing: false, role: 'textbox', cursor: 'text' });
    defineProperty(this, 'text', { default: '', validate: checkText, changed });
    defineProperty(this, 'placeholder', { default: '', validate: checkText, changed });
    for (const name of ['multiline', 'password', 'readOnly'] as const) defineProperty(this, name, flag);
    for (const name of ['wrap', 'autocorrect'] as const) defineProperty(this, name, { ...flag, default: true });
    defineProperty(this, 'textAlign', { default: 'start', validate: checkTextAlign, changed });
    defineProperty(this, 'maxLength', { default: Infinity, validate: or(wholeFrom(0), Infinity), changed });
    defineProperty(this, 'selectAllOnFocus', { default: false, validate: checkBoolean });
    defineProperty(this, 'inputMode', { default: null, validate: oneOf(...INPUT_MODES, null), changed });
    defineProperty(this, 'enterKeyHint', { default: null, validate: oneOf(...ENTER_KEY_HINTS, null), changed });
    defineProperty(this, 'autocomplete', { default: 'off', validate: checkString, changed });
  }

  static override readonly defaultStyle: Style = textBoxStyle(TextBox);

  readonly #editor = new TextEditor(this, (isEdit) => this.#editorChanged(isEdit));
  #templateSlot: TextSlot | null = null;
  /** Shows the text where the template has no slot for it. */
  #bareSlot: TextSlot | null = null;
  #link: FieldLink | null = null;
  #isWriting = false;
  /** Whether the press under way brought the focus and selected everything, which its click must not undo. */
  #keepsSelection = false;
  /** A finger places the caret when it lifts, since until then it may be scrolling. */
  #placesOnClick = false;
  #cancelReveal: (() => void) | undefined;
  #stopAwaitingMenu: (() => void) | undefined;

  constructor(props?: Props<TextBox>) {
    super();
    this.on('keydown', (event) => this.#onKeyDown(event));
    this.on('textinput', (event) => this.#onTextInput(event));
    this.on('pointerdown', (event) => this.#onPress(event), { button: 0 });
    this.on('click', (event) => this.#onClick(event));
    // It joins the handlers only as the event arrives, so that a menu attached to the box comes first.
    this.on('contextmenu', () => this.#awaitMenu(), { tunnel: true });
    this.on('longpress', (event) => this.#onLongPress(event));
    this.on('dblclick', (event) => (event.handled = true));
    this.on('wheel', (event) => {
      const scrolls = !event.ctrlKey && (this.multiline || Math.abs(event.deltaX) > Math.abs(event.deltaY));
      if (scrolls && this.#slot()._scrollBy(event.deltaX, event.deltaY)) event.handled = true;
    });
    this.on('focusin', (event) => this.#onFocus(event), { handledToo: true });
    this.on('focusout', (event) => this.#onBlur(event), { handledToo: true });
    this.on('unloaded', () => this.#unlink());
    this.watch('errors', (errors) => {
      const isInvalid = errors.some((error) => !error.isUntouched);
      this.setValue(TextBox.#isInvalid, isInvalid);
      this._describe();
    });
    this.set(props);
    this._describe();
  }

  /** The selected part of `text`. */
  get selectedText(): string {
    return this.#editor.text.slice(this.selectionStart, this.selectionEnd);
  }

  /** Whether nothing is selected and the caret is before all the text. */
  get isCaretAtStart(): boolean {
    return this.selectionEnd === 0;
  }

  /** Whether nothing is selected and the caret is after all the text. */
  get isCaretAtEnd(): boolean {
    return this.selectionStart === this.#editor.text.length;
  }

  /** Selects from `anchor` to `caret`, or with one index places the caret. Both are held to whole characters. */
  select(anchor: number, caret: number = anchor): void {
    validate(this, 'the start of the selection', anchor, checkFinite);
    validate(this, 'the end of the selection', caret, checkFinite);
    this.#editor.select(anchor, caret);
  }

  /** Selects all the text. */
  selectAll(): void {
    this.#editor.select(0, this.#editor.text.length);
  }

  /** Puts text in place of the selection as pasting does: it can be undone, and obeys `readOnly` and `maxLength`. */
  insertText(text: string): void {
    validate(this, 'the text to insert', text, checkString);
    this.#editor.replace(text, 'single');
  }

  /** Takes back the last edit, or the last word typed. */
  undo(): void {
    this.#editor.undo();
  }

  /** Makes again the last edit that was undone. */
  redo(): void {
    this.#editor.redo();
  }

  protected override templateApplied(): () => void {
    this.#templateSlot = this.findPart('text', TextSlot);
    this.#refresh();
    return () => (this.#templateSlot = null);
  }

  protected override measureOverride(available: Size): Size {
    this.applyTemplate();
    if (this.#templateSlot) {
      this.#bareSlot?.remove();
      this.#bareSlot = null;
    }
    this.#slot();
    return super.measureOverride(available);
  }

  /** The whole box takes presses, whatever its template paints. */
  protected override draw(ctx: DrawingContext): void {
    ctx.box(this.localBounds, { fill: 'transparent' });
  }

  /** @internal What screen readers are told. */
  _states(): AriaStates {
    const { password, placeholder, multiline, readOnly, isInvalid } = this;
    return {
      value: password ? '' : this.text,
      // ARIA gives a combo box no placeholder.
      placeholder: (this.role !== 'combobox' && placeholder) || undefined,
      multiLine: multiline || undefined,
      readOnly: readOnly || undefined,
      invalid: isInvalid || undefined,
    };
  }

  /** @internal Adds the box's states to any that its user gave. */
  _describe(): void {
    mergeAria(this, this._states());
  }

  /** @internal The keyboard to show where `inputMode` is `null`. */
  _usualInputMode(): InputMode {
    return 'text';
  }

  #slot(): TextSlot {
    this.applyTemplate();
    if (this.#templateSlot) return this.#templateSlot;
    if (!this.#bareSlot) (this.#bareSlot = this.addPart(new TextSlot()))._show(this, this.#editor);
    return this.#bareSlot;
  }

  get #fieldSettings(): FieldSettings {
    const { multiline, password, readOnly, maxLength, enterKeyHint, autocomplete, autocorrect } = this;
    const inputMode = this.inputMode ?? this._usualInputMode();
    return { multiline, password, readOnly, maxLength, inputMode, enterKeyHint, autocomplete, autocorrect };
  }

  get #keyContext(): KeyContext {
    const { _textLayout: layout, actualHeight } = this.#slot();
    return {
      editor: this.#editor,
      layout,
      isRightToLeft: this.flowDirection === 'rtl',
      isApple: this.surface?.platform === 'apple',
      isSecret: this.password,
      isMultiline: this.multiline && !this.password,
      linesInPage: Math.max(1, Math.floor(actualHeight / layout.lines[0].height) - 1),
    };
  }

  get #selectionTarget(): SelectionTarget {
    return { box: this, editor: this.#editor, slot: this.#slot(), isSecret: this.password };
  }

  #loadText(): void {
    this.#editor.load(this.text, this.#isWriting);
    this.#refresh();
  }

  #editorChanged(isEdit: boolean): void {
    if (isEdit) {
      this.#showHandles(false);
      if (this.isFocused) this.#revealCaret();
      if (this.#editor.composition) this.setValue(TextBox.#isComposing, true);
      this.#isWriting = true;
      try {
        this.text = this.#editor.text;
        // A binding or an animation may have refused it.
        this.#editor.load(this.text, true);
      } finally {
        this.#isWriting = false;
      }
    }
    const { start, end, caret } = this.#editor;
    this.setValue(TextBox.#selectionStart, start).setValue(TextBox.#selectionEnd, end);
    this.setValue(TextBox.#caretIndex, caret).#refresh();
  }

  #refresh(): void {
    if (!this.#isWriting && !this.#editor.composition) this.clearValue(TextBox.#isComposing);
    (this.#templateSlot ?? this.#bareSlot)?._show(this, this.#editor);
    this.#link?.update(this.#fieldSettings);
    this._describe();
  }

  /** Has the viewers round the box show the caret, once the edit has been laid out. */
  #revealCaret(): void {
    this.#cancelReveal?.();
    this.#cancelReveal = this.surface?.afterLayout(() => {
      if (this.isFocused) this.#slot().bringIntoView({ rect: { ...this.#slot()._caretRect(), width: 1 } });
    });
  }

  #onFocus({ target, cause }: FocusChangedEvent): void {
    if (target !== this || !this.isFocused) return;
    const slotOf = (): TextSlot => this.#slot();
    this.#link ??= new FieldLink(this, this.#editor, slotOf, () => this.#unlink());
    this.#keepsSelection = this.selectAllOnFocus && cause === 'pointer';
    if (this.selectAllOnFocus) this.selectAll();
    this.#refresh();
    // The press that brought the focus has yet to find its place in the text, which must not slide away from it.
    if (cause === 'pointer' && !this.selectAllOnFocus) this.#slot()._keepScroll();
  }

  #onBlur({ target, cause }: FocusChangedEvent): void {
    if (target !== this) return;
    // The page may give the focus back to the field that it took it from, as a <dialog> does when it closes.
    if (cause !== 'lost' || !this.isVisible || !this.isEnabled) this.#unlink();
    this.#editor.composition = null;
    this.#showHandles(false);
    this.#refresh();
  }

  #unlink(): void {
    const link = this.#link;
    this.#link = null;
    link?.close();
  }

  #onKeyDown(event: KeyInputEvent): void {
    if (event.target !== this) return;
    this.#showHandles(false);
    const context = this.#keyContext;
    const action = clipboardActionOf(event);
    if (action) this.#link?.useClipboard(action, this.password);
    if (action || isTypingKey(event, context.isApple)) event.leaveToBrowser();
    else if (applyKey(context, event)) event.handled = true;
    else if (event.key === 'Enter') this.commitEdits();
    if (event.handled) this.#revealCaret();
  }

  #onTextInput(event: TextInputEvent): void {
    if (event.target !== this) return;
    // Autocorrect follows only the text that the browser itself puts in.
    if (this.#link?.isTyping) return event.leaveToBrowser();
    this.#editor.replace(event.text, 'typing');
    event.handled = true;
  }

  #onPress(press: PointerInputEvent): void {
    if (!this.isFocused) return;
    const target = this.#selectionTarget;
    const isFirstTap = press.pointerType === 'touch' && press.clickCount === 1;
    if (!isFirstTap) this.#showHandles(press.pointerType === 'touch');
    bidForSelection(target, press);
    if (!this.#keepsSelection && !isFirstTap) selectAtPress(target, press);
    this.#placesOnClick = isFirstTap && !this.#keepsSelection;
    this.#keepsSelection = false;
    press.handled = true;
  }

  /** It is left unhandled, so that a context menu still opens. */
  #onLongPress(press: PointerInputEvent): void {
    if (!this.isFocused || press.pointerType !== 'touch') return;
    this.#placesOnClick = false;
    selectAtLongPress(this.#selectionTarget, press);
    this.#showHandles(true);
  }

  /** Handles come with a finger, and go with the next key, edit or other pointer. */
  #showHandles(areShown: boolean): void {
    const slot = this.#templateSlot ?? this.#bareSlot;
    if (!slot || areShown === (slot._handles !== null)) return;
    if (slot._handles) slot.adorners.remove(slot._handles);
    slot._handles = areShown ? new SelectionHandles(this.#selectionTarget) : null;
    if (slot._handles) slot.adorners.add(slot._handles);
  }

  #awaitMenu(): void {
    this.#stopAwaitingMenu?.();
    this.#stopAwaitingMenu = this.on('contextmenu', (event) => {
      if (!this.isFocused || event.pointerType !== 'mouse') return;
      const isByKey = event.pointerId < 0;
      if (!isByKey) this.#link?.offerMenu(event.getPosition());
      event.leaveToBrowser();
    });
  }

  #onClick(click: PointerInputEvent): void {
    if (!this.isFocused) return;
    if (this.#placesOnClick) selectAtPress(this.#selectionTarget, click);
    this.#placesOnClick = false;
    if (click.pointerType === 'touch') this.#showHandles(true);
    this.#link?.showKeyboard();
    click.handled = true;
  }
}
