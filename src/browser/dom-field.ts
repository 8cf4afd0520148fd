import type { UIElement } from '../../layout/ui-element.js';
import { clamp, type Point } from '../../scene/geometry/primitives.js';
import type { EditKind, EditState, FieldEditor, FieldSettings, NativeField } from '../platform/native-field.js';
import type { Surface } from './surface.js';

/** Safari on a phone zooms the page in on a field with smaller text. */
const FONT_SIZE = 16;

/** How far inside the window the field stays. Firefox scrolls to a caret that is nearly at the edge. */
const WINDOW_MARGIN = 8;

/** Long enough for a browser to have opened its context menu. */
const MENU_TIME = 200;

/** One character wide and never wrapped, the field has its own caret at its position, which is that of the drawn caret. */
const STYLE =
  `box-sizing:content-box;width:1px;min-width:0;height:${FONT_SIZE}px;min-height:0;margin:0;padding:0;border:0;` +
  `font:${FONT_SIZE}px/1 sans-serif;outline:none;resize:none;overflow:hidden;white-space:pre;` +
  'color:transparent;caret-color:transparent;background:none;scroll-margin:0';

/** A native field that is an invisible `<input>` or `<textarea>`. */
export class DomField implements NativeField {
  readonly #surface: Surface;
  readonly #editor: FieldEditor;
  readonly #node: HTMLInputElement | HTMLTextAreaElement;
  readonly #lifetime = new AbortController();
  #detach: (() => void) | undefined;
  #typing: InputEvent | null = null;
  /** What the input method has written so far, or `null` when it is not composing. */
  #composed: string | null = null;
  /** The field's selection when it last agreed with the editor's. */
  #syncedSelection = '';
  /** While the field is under the pointer for a context menu, what moves it back to the caret. */
  #leavePointer: (() => void) | null = null;
  #caretBottom: Point = { x: 0, y: 0 };

  constructor(surface: Surface, editor: FieldEditor, settings: FieldSettings) {
    this.#surface = surface;
    this.#editor = editor;
    this.#node = surface.canvas.ownerDocument.createElement(tagFor(settings));
    this.#node.style.cssText = STYLE;
    this.update(settings);
    this.#listen(this.#node, this.#lifetime.signal);
  }

  get isTyping(): boolean {
    return Boolean(this.#typing?.eventPhase);
  }

  suits(settings: FieldSettings): boolean {
    return this.#node.localName === tagFor(settings);
  }

  attach(element: UIElement): void {
    this.#detach = this.#surface.attachNativeField(element, this.#node);
  }

  focus(): void {
    this.#node.focus({ preventScroll: true });
  }

  remove(): void {
    this.#leavePointer?.();
    this.#lifetime.abort();
    this.#detach?.();
  }

  /** Writes only what differs, since any write ends a composition and resets a phone's suggestions. */
  update(settings: FieldSettings): void {
    const node = this.#node;
    for (const [name, value] of Object.entries(attributesFor(settings))) {
      if (value === null) node.removeAttribute(name);
      else if (node.getAttribute(name) !== value) node.setAttribute(name, value);
    }
    const { text, start, end, anchor, caret } = this.#editor;
    if (node.value !== text) {
      node.value = text;
      this.#composed = null;
    }
    const state = this.#state();
    if (state.anchor !== anchor || state.caret !== caret) {
      node.setSelectionRange(start, end, caret < anchor ? 'backward' : 'forward');
    }
    this.#syncedSelection = this.#selection();
  }

  placeAt(top: Point, bottom: Point): void {
    this.#caretBottom = { x: bottom.x, y: Math.max(top.y, bottom.y) };
    this.#place();
  }

  /** The browser picks its context menu by what is at the point once the event is over, so the field goes there briefly. */
  offerMenuAt({ x, y }: Point): void {
    const { style } = this.#node;
    this.#leavePointer?.();
    const { width, pointerEvents, zIndex } = style;
    const [left, top] = [x, y].map((centre) => `${centre - FONT_SIZE / 2}px`);
    Object.assign(style, { left, top, width: `${FONT_SIZE}px`, pointerEvents: 'auto', zIndex: '1' });
    const cancel = this.#surface.delay(MENU_TIME, () => this.#leavePointer?.());
    this.#leavePointer = () => {
      cancel();
      this.#leavePointer = null;
      Object.assign(style, { width, pointerEvents, zIndex });
      this.#place();
    };
  }

  /** The browser scrolls to a field that is edited out of view, so it is kept within the window. */
  #place(): void {
    if (this.#leavePointer) return;
    const surface = this.#surface;
    const page = this.#node.ownerDocument;
    // In quirks mode it is the body that answers for the window.
    const { clientWidth, clientHeight } = (page.compatMode === 'BackCompat' && page.body) || page.documentElement;
    const client = surface.toClient(this.#caretBottom);
    const { x, y } = surface.fromClient({
      x: clamp(client.x, 0, clientWidth - 2),
      y: clamp(client.y, FONT_SIZE + WINDOW_MARGIN, clientHeight - WINDOW_MARGIN),
    });
    this.#node.style.left = `${clamp(x, 0, surface.width - 1)}px`;
    this.#node.style.top = `${clamp(y, FONT_SIZE, surface.height) - FONT_SIZE}px`;
  }

  #listen(node: HTMLElement, signal: AbortSignal): void {
    const endComposition = (): void => {
      if (this.#composed === null) return;
      this.#composed = null;
      this.#read('typing');
    };
    const followSelection = (): void => {
      if (this.#composed === null && this.#selection() !== this.#syncedSelection) this.#read('single');
    };
    node.addEventListener('keydown', (event) => this.#onKeyDown(event), { signal });
    node.addEventListener('beforeinput', (event) => this.#onBeforeInput(event), { signal });
    node.addEventListener('input', (event) => this.#read(kindOf((event as InputEvent).inputType)), { signal });
    node.addEventListener('compositionupdate', (event) => (this.#composed = event.data), { signal });
    node.addEventListener('compositionend', endComposition, { signal });
    node.addEventListener('blur', endComposition, { signal });
    // Browsers differ on which of the two hears of a caret moved by a phone's keyboard or a screen reader.
    node.addEventListener('selectionchange', followSelection, { signal });
    node.ownerDocument.addEventListener('selectionchange', followSelection, { signal });
  }

  /** The editor moves the caret. Where it cannot, the browser must not move it either, or scroll the page instead. */
  #onKeyDown(event: KeyboardEvent): void {
    const isPlain = !event.isComposing && !event.altKey && !event.ctrlKey;
    if (isPlain && /^(Arrow|Page)/.test(event.key)) event.preventDefault();
  }

  #onBeforeInput(event: InputEvent): void {
    this.#place();
    if (event.inputType === 'insertText') this.#typing = event;
    if (!event.inputType.startsWith('history')) return;
    event.preventDefault();
    if (event.inputType === 'historyUndo') this.#editor.undo();
    else this.#editor.redo();
  }

  #read(kind: EditKind): void {
    const state = this.#state();
    const composed = this.#composed;
    // The caret is somewhere in what is being composed, which the DOM does not otherwise locate.
    const start = composed ? state.text.indexOf(composed, state.caret - composed.length) : -1;
    this.#editor.adopt(state, kind, start < 0 ? null : { start, end: start + composed!.length });
  }

  #state(): EditState {
    const { value: text, selectionStart, selectionEnd, selectionDirection } = this.#node;
    const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
    return selectionDirection === 'backward'
      ? { text, anchor: end, caret: start }
      : { text, anchor: start, caret: end };
  }

  #selection(): string {
    return `${this.#node.selectionStart} ${this.#node.selectionEnd}`;
  }
}

function tagFor({ multiline, password }: FieldSettings): 'input' | 'textarea' {
  return multiline && !password ? 'textarea' : 'input';
}

function attributesFor(settings: FieldSettings): Record<string, string | null> {
  const corrects = settings.autocorrect && !settings.password && ['text', 'search'].includes(settings.inputMode);
  const isArea = tagFor(settings) === 'textarea';
  return {
    type: isArea ? null : settings.password ? 'password' : 'text',
    // It belongs to no form, or Enter would submit one that the page has round the surface.
    form: '',
    wrap: isArea ? 'off' : null,
    readonly: settings.readOnly ? '' : null,
    maxlength: settings.maxLength < 2 ** 31 ? String(settings.maxLength) : null,
    inputmode: settings.inputMode,
    enterkeyhint: settings.enterKeyHint,
    autocomplete: settings.autocomplete,
    autocorrect: corrects ? 'on' : 'off',
    autocapitalize: corrects ? null : 'off',
    spellcheck: String(corrects),
  };
}

function kindOf(inputType = ''): EditKind {
  if (/^insert(Text|CompositionText|LineBreak)$/.test(inputType)) return 'typing';
  return inputType.startsWith('deleteContent') ? 'deleting' : 'single';
}
