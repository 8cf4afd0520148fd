import type { UIElement } from '../../../layout/ui-element.js';
import { clamp, type Point } from '../../../scene/geometry/primitives.js';
import { DomField } from '../../browser/dom-field.js';
import { isInPage } from '../../browser/in-page.js';
import type { FieldSettings, NativeField } from '../../platform/native-field.js';
import type { ClipboardAction } from './editing-keys.js';
import type { TextEditor } from './text-editor.js';
import type { TextSlot } from './text-slot.js';

/** Stands in for the system's clipboard on surfaces that have no DOM. */
const clipboards = new WeakMap<object, string>();

/** Joins a text box that is being edited to its surface: to a native field, if the surface can have one. */
export class FieldLink {
  readonly #box: UIElement;
  readonly #editor: TextEditor;
  readonly #slotOf: () => TextSlot;
  readonly #unlisten: () => void;
  #field: NativeField | null = null;

  /** `onIdle` is called once the box has no more use for the link. */
  constructor(box: UIElement, editor: TextEditor, slotOf: () => TextSlot, onIdle: () => void) {
    this.#box = box;
    this.#editor = editor;
    this.#slotOf = slotOf;
    const surface = box.surface!;
    this.#unlisten = surface.on('frame', () => {
      if (box.isFocused) this.#follow();
      else if (surface.focused || !box.isVisible || !box.isEnabled) onIdle();
    });
  }

  /** Whether the browser is about to put typed text into the native field. */
  get isTyping(): boolean {
    return this.#field?.isTyping ?? false;
  }

  /** Brings the native field up to date. */
  update(settings: FieldSettings): void {
    const { surface } = this.#box;
    if (!isInPage(surface)) return;
    const old = this.#field;
    if (!old?.suits(settings)) {
      this.#field = new DomField(surface, this.#editor, settings);
      this.#follow();
      this.#field.attach(this.#box);
      old?.remove();
    }
    this.#field!.update(settings);
  }

  /** Phones show their keyboard only for a focus that comes in a tap. */
  showKeyboard(): void {
    this.#field?.focus();
  }

  /** Has the menu that the browser is about to open at a point of the surface be a text field's. */
  offerMenu(point: Point): void {
    this.#field?.offerMenuAt(point);
  }

  /** A native field uses the clipboard by itself. */
  useClipboard(action: ClipboardAction, isSecret: boolean): void {
    const editor = this.#editor;
    const surface = this.#box.surface!;
    if (this.#field) return;
    if (action === 'paste') {
      if (clipboards.has(surface)) editor.replace(clipboards.get(surface)!, 'single');
    } else if (!isSecret && editor.start < editor.end) {
      clipboards.set(surface, editor.text.slice(editor.start, editor.end));
      if (action === 'cut') editor.replace('', 'single');
    }
  }

  close(): void {
    this.#unlisten();
    this.#field?.remove();
  }

  #follow(): void {
    const slot = this.#slotOf();
    slot._followScale();
    if (!this.#field) return;
    const caret = slot._caretRect();
    const [x, y] = [clamp(caret.x, 0, slot.actualWidth), clamp(caret.y, 0, slot.actualHeight)];
    this.#field.placeAt(slot.toSurface({ x, y }), slot.toSurface({ x, y: y + caret.height }));
  }
}
