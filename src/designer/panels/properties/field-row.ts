import { computed, signal, type Signal } from '@preact/signals-core';
import { Grid } from '../../../../layout/grid/grid.js';
import { UniformGrid } from '../../../../layout/panels/uniform-grid.js';
import { UIElement } from '../../../../layout/ui-element.js';
import { Button } from '../../../controls/buttons/button.js';
import { CheckBox } from '../../../controls/buttons/check-box.js';
import { ComboBox } from '../../../controls/items/combo-box.js';
import { runTemplate } from '../../../controls/run-template.js';
import { TextBox } from '../../../controls/text/text-box.js';
import { TextBlock } from '../../../elements/text/text-block.js';
import { localValueOf } from '../../../model/local-value-of.js';
import { resource } from '../../../styles/resource.js';
import { icon } from '../icon.js';
import { letterOf, type BoundField, type FieldLine } from './bound-field.js';
import { LINE_HEIGHT } from './editor-parts.js';
import { editorFor } from './editors.js';
import { FieldEdit, isSameValue, writableHolders, type EditHost } from './field-edit.js';
import { scrubWith } from './number-editor.js';
import type { FieldEditor } from './property-field.js';

const RESET = 'M4 6.5H9.5a2.75 2.75 0 0 1 0 5.5H7M6.25 4 3.75 6.5 6.25 9';

/** What a row needs of its grid. */
export interface RowHost extends EditHost {
  readonly element: UIElement;
  readonly labelWidth: Signal<number>;
  /** Gives the focus back to the designer, if there is one. */
  releaseFocus(): void;
  /** The user's editor for a field, if there is one. */
  editorOf(field: BoundField): FieldEditor | undefined;
}

let resetCount = 0;

/** The caption, the controls and the Reset button of one line. It can go on to show the same line of other targets. */
export class FieldRow {
  readonly element: UIElement;
  /** Whether a user's code made any of its controls. */
  readonly isCustom: boolean;

  readonly #line: Signal<FieldLine>;
  readonly #edits: readonly FieldEdit[];
  readonly #host: RowHost;

  constructor(line: FieldLine, host: RowHost) {
    this.#line = signal(line);
    this.#host = host;
    this.#edits = line.parts.map((field) => new FieldEdit(field, host));
    this.isCustom = line.parts.some((field) => host.editorOf(field));

    const editors = this.#edits.map((edit) => this.#editorFor(edit));
    const columns = editors.length === 3 ? 3 : 2;
    const body =
      editors.length === 1
        ? editors[0]
        : new UniformGrid({ columns, columnSpacing: 4, rowSpacing: 4, children: editors });
    const text = new TextBlock({ text: line.label, wrap: false, ellipsis: true, alignY: 'center' });
    const caption = new UIElement({ child: text, height: LINE_HEIGHT, alignY: 'start', margin: [0, 6, 0, 0] });
    caption.set({ foreground: resource('textMuted'), background: 'transparent', aria: { hidden: true } });
    const focusEditor = (): void => void firstFocusable(body)?.focus();
    caption.on('click', focusEditor);
    if (editors.length === 1 && isScrubbed(line.parts[0])) scrubWith(caption, this.#edits[0]);

    this.element = new Grid({
      columns: computed(() => [host.labelWidth.value, '*', 22]),
      rows: ['auto', 'auto'],
      children: [caption, new UIElement({ column: 1, child: body }), this.#resetButton(focusEditor), this.#errorText()],
    });
    this.#endStepsOnInput();
  }

  /** Whether it holds something half done, which must not carry over to other targets. */
  get isBusy(): boolean {
    if (this.element.isFocusWithin || this.#edits.some((edit) => edit._error.peek())) return true;
    return [...this.element.descendants()].some((part) => part instanceof TextBox && part.isInvalid);
  }

  show(line: FieldLine): void {
    this.#line.value = line;
    this.#edits.forEach((edit, index) => (edit._field.value = line.parts[index]));
  }

  /** Ends the undo steps that are being made. */
  commit(): void {
    for (const edit of this.#edits) edit.commit();
  }

  close(): void {
    for (const edit of this.#edits) edit._close();
  }

  #editorFor(edit: FieldEdit): UIElement {
    const host = this.#host;
    const field = edit._field.peek();
    const line = this.#line.peek();
    const make = host.editorOf(field);
    const editor = (make && runTemplate(host.element, 'editor', () => make(edit))) ?? editorFor(edit);
    const isAlone = line.parts.length === 1;
    if (editor.focusable && !editor.label) editor.label = isAlone ? line.label : `${line.label} ${edit.label}`;
    if (!make && editor instanceof CheckBox && edit.label !== line.label) editor.content = edit.label;
    // A combo box that kept the focus would take the designer's plain keys as type-ahead.
    if (!make && editor instanceof ComboBox) {
      editor.watch('isOpen', (isOpen) => !isOpen && editor.isFocused && !editor.isFocusVisible && host.releaseFocus());
    }
    const enabled = computed(() => (host.revision.value, writableHolders(edit._field.value).length > 0));
    const cell = new UIElement({ child: editor, enabled });

    const text = isAlone || make || !(editor instanceof TextBox) ? '' : letterOf(field);
    if (!text) return cell;
    const letter = new TextBlock({ text, alignX: 'center', alignY: 'center', foreground: resource('textSubtle') });
    const grip = new UIElement({ child: letter, width: 20, alignX: 'start', aria: { hidden: true } });
    if (isScrubbed(field)) scrubWith(grip, edit);
    grip.on('click', () => editor.focus());
    (editor as TextBox).padding = [0, 2, 0, 19];
    cell.children.add(grip);
    return cell;
  }

  #resetButton(focusEditor: () => void): UIElement {
    const host = this.#host;
    const { label } = this.#line.peek();
    const visibility = computed(() => {
      void host.revision.value;
      return this.#line.value.fields.some(isModified) ? 'visible' : 'hidden';
    });
    const button = new Button({
      label: `Reset ${label}`,
      variant: 'ghost',
      content: icon(RESET),
      column: 2,
      padding: 0,
    });
    button.on('click', () => {
      if (button.isFocusVisible) focusEditor();
      for (const edit of this.#edits) edit._error.value = '';
      host.transact(`Reset ${label}`, `Reset ${++resetCount}`, () => this.#line.peek().fields.forEach(reset));
      host.endStep();
    });
    const size = { minWidth: 0, minHeight: 0, height: LINE_HEIGHT, alignY: 'start', margin: [0, 0, 0, 2] } as const;
    return button.set({ ...size, visibility, foreground: resource('textSubtle') });
  }

  #errorText(): UIElement {
    const text = computed(() => this.#edits.map((edit) => edit._error.value).find(Boolean) ?? '');
    const visibility = computed(() => (text.value ? 'visible' : 'collapsed'));
    const place = { row: 1, column: 1, columnSpan: 2, margin: [2, 0, 2, 0] } as const;
    return new TextBlock({ ...place, text, visibility, role: 'status', foreground: resource('dangerText') });
  }

  /** A step ends as the next one begins, since a control may still change the value as it loses the focus. */
  #endStepsOnInput(): void {
    const { element } = this;
    const commit = (): void => this.commit();
    element.on('focusin', commit, { tunnel: true });
    element.on('pointerdown', ({ target }) => target.closest(TextBox)?.isFocused || commit(), { tunnel: true });
    element.on('keydown', ({ key, target }) => key !== 'Enter' || target.closest(TextBox)?.multiline || commit(), {
      handledToo: true,
    });
  }
}

const isScrubbed = ({ options }: BoundField): boolean =>
  !options.readOnly && (options.kind === 'number' || options.kind === 'thickness' || options.kind === 'cornerRadius');

function firstFocusable(element: UIElement): UIElement | undefined {
  return [...element.descendants()].find((part) => part.focusable);
}

function isModified(field: BoundField): boolean {
  const { default: initial } = field.options;
  return writableHolders(field).some((holder) => {
    const property = field.propertyOf(holder);
    if (initial !== undefined) return !isSameValue(field.read(holder), initial);
    return property !== undefined && localValueOf(holder, property) !== undefined;
  });
}

function reset(field: BoundField): void {
  const { default: initial } = field.options;
  for (const holder of writableHolders(field)) {
    const property = field.propertyOf(holder);
    if (initial !== undefined) field.write(holder, initial);
    else if (property) holder.clearValue(property);
  }
}
