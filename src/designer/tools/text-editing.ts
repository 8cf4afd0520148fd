import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import { TextBox } from '../../controls/text/text-box.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { MapText } from '../../elements/tile-maps/map-text.js';
import { pointAlong } from '../../graph/connector/segments.js';
import type { Transaction } from '../../history/history-types.js';
import { hideTextWhileEditing } from '../../io/export/hide-while-editing.js';
import { mergeText } from '../../model/text-diff.js';
import { designerCommands } from '../commands/designer-commands.js';
import { deleteElements } from '../commands/structure.js';
import { Indicators } from '../indicators/indicators.js';
import { MIDDLE, pointAt } from '../model/boxes.js';
import { fitGroups, placesFreely } from '../model/placement.js';
import { interruptEdit, trackEdit } from '../model/running-edit.js';
import { hideGrips } from '../transform/grips.js';
import { editableText, openText, type EditedText, type Labelled, type TextHolder } from './editable-text.js';
import type { ToolContext } from './tool.js';

/** Starts editing an element's text in place. Returns false if it has none, or several. */
export function editText(element: UIElement, context: ToolContext): boolean {
  const holder = editableText(element, context);
  if (!holder) return false;
  interruptEdit(context.canvas);
  return openEditor(holder, element, context, context.history.begin('Edit text'));
}

/**
 * Lays a field over some text until it loses the focus, and then commits `step`. `owner` is what shows the text. Returns
 * false if the text is not shown.
 */
export function openEditor(holder: TextHolder, owner: UIElement, context: ToolContext, step: Transaction): boolean {
  const { canvas, overlay, selection } = context;
  const edited = openText(holder);
  if (!edited) {
    step.commit();
    return false;
  }
  const target = edited.shownBy;
  const editor = new InPlaceEditor(target, edited.text, owner, canvas, onDeleted);
  const { field } = editor;
  const isLabel = !(owner instanceof TextBlock);
  const showText = hideTextWhileEditing(target);
  // The owner stays selected, for the panels that show it, but its handles would be in the way.
  const showHandles = hideGrips(overlay);
  const untrack = trackEdit(canvas, { interrupt: () => close(field.isFocused) });
  const unlink = linkField(field, edited);
  let isOpen = true;

  function close(selects: boolean): void {
    if (!isOpen) return;
    isOpen = false;
    untrack();
    if (selects) context.focus({ preventScroll: true });
    editor.remove();
    showHandles();
    showText();
    unlink();
    edited!.close();
    const isPresent = canvas.contains(owner);
    if (isPresent && !isLabel && field.text.trim() === '') deleteElements([target], canvas);
    else if (isPresent) fitGroups([holder.parent], canvas);
    if (selects && canvas.contains(owner)) selection.set([owner]);
    step.commit();
  }

  /** The field goes while it has the focus, which tells `ignoreStrayTyping` that the typing was cut short. */
  function onDeleted(): void {
    const wasFocused = field.isFocused;
    editor.remove();
    if (wasFocused) context.focus({ preventScroll: true });
  }

  function onKey(event: KeyInputEvent): void {
    const isDone = event.key === 'Enter' && (event.modKey || (isLabel && !event.shiftKey));
    if (!isDone && event.key !== 'Escape' && event.key !== 'Tab') return;
    event.handled = true;
    close(true);
  }

  editor.on('keydown', onKey, { tunnel: true });
  // Keys that the field does not handle must not trigger the designer's shortcuts.
  editor.on('keydown', (event) => isAppShortcut(event) || event.leaveToBrowser());
  editor.on('focusout', () => close(false), { handledToo: true });
  editor.on('unloaded', () => close(false));
  selection.set([owner]);
  overlay.children.add(editor);
  if (field.focus({ preventScroll: true })) field.selectAll();
  else close(false);
  return true;
}

/**
 * Writes what is typed to the text, and shows in the field what others do to the text meanwhile. That waits while an
 * input method is composing. Returns a function that stops it.
 */
function linkField(field: TextBox, edited: EditedText): () => void {
  let [inField, inText] = [edited.text, edited.text];
  let isWriting = false;
  const follow = (): void => void (field.isComposing || (field.text = inField = inText));
  field.watch('text', (typed) => {
    if (typed === inField) return;
    [inText, inField] = [mergeText(inField, typed, inText), typed];
    isWriting = true;
    try {
      edited.write(inText);
    } finally {
      isWriting = false;
    }
  });
  field.watch('isComposing', follow);
  return edited.watch((text) => {
    if (isWriting) return;
    inText = text;
    follow();
  });
}

/** The app's own shortcuts, such as Mod+S, work while text is typed. The designer's would act on the element. */
function isAppShortcut(event: KeyInputEvent): boolean {
  const isBound = ({ keys }: { keys: readonly string[] }): boolean => keys.some((one) => matchesKeys(event, one));
  return event.modKey && !event.altKey && !Object.values(designerCommands).some(isBound);
}

/** Keeps a bare text box exactly over an element's text, however that is zoomed or turned. */
class InPlaceEditor extends UIElement {
  readonly field: TextBox;
  readonly #target: Labelled;

  constructor(target: Labelled, text: string, owner: UIElement, root: UIElement, onDeleted: () => void) {
    super();
    const { fontFamily, fontSize, fontWeight, fontStyle, lineHeight, foreground, flowDirection } = target;
    const font = { fontFamily, fontSize, fontWeight, fontStyle, lineHeight, foreground, flowDirection };
    const isBlock = target instanceof TextBlock;
    const isConfined = target.width !== 'auto' || target.maxWidth < Infinity || !placesFreely(target.parent);
    const wrap = isBlock && target.wrap && isConfined;
    const textAlign = isBlock ? target.textAlign : 'center';
    this.#target = target;
    this.field = new TextBox({ ...font, text, textAlign, wrap, multiline: true, template: null, label: 'Text' });
    const indicators = new Indicators(null, (painter) => root.contains(owner) && painter.outline(owner));
    indicators.follow(root, () => (root.contains(target) ? this.invalidateArrange() : onDeleted()));
    this.children.add(indicators, this.field);
  }

  /** The field is measured as it is placed. Measuring it here too, at another width, would never settle. */
  protected override measureOverride(available: Size): Size {
    this.child?.measure(available);
    return { width: 0, height: 0 };
  }

  protected override arrangeOverride(size: Size): Size {
    const target = this.#target;
    this.child?.arrange({ x: 0, y: 0, ...size });
    if (target.surface) this.field.arrange(this.#slot(), target.transformTo(this));
    return size;
  }

  /** Text that does not wrap gets a little more room than it takes, for the caret. */
  #slot(): Rect {
    const { field } = this;
    const target = this.#target;
    const box = target.localBounds;
    field.measure({ width: field.wrap ? box.width : Infinity, height: Infinity });
    const { width, height } = field.desiredSize;
    if (target instanceof TextBlock) {
      const share = target instanceof MapText ? { top: 0, center: 0.5, bottom: 1 }[target.verticalAlign] : 0;
      const y = box.y + (box.height - height) * share;
      return { x: box.x, y, width: field.wrap ? box.width : Math.max(box.width, width + 1), height };
    }
    const { points, textPosition } = target;
    const { x, y } = points.length > 0 ? pointAlong(points, textPosition) : pointAt(box, MIDDLE);
    return { x: x - width / 2 - 1, y: y - height / 2, width: width + 2, height };
  }
}
