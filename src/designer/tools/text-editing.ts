import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import { TextBox } from '../../controls/text/text-box.js';
import { Group } from '../../elements/group.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { Connector } from '../../graph/connector/connector.js';
import { pointAlong } from '../../graph/connector/segments.js';
import type { Transaction } from '../../history/history-types.js';
import { hideTextWhileEditing } from '../../io/export/hide-while-editing.js';
import { deleteElements } from '../commands/structure.js';
import { Indicators } from '../indicators/indicators.js';
import { MIDDLE, pointAt } from '../model/boxes.js';
import { isLocked } from '../model/element-lists.js';
import { contentOf, isContainer } from '../model/picker.js';
import { fitGroups, placesFreely } from '../model/placement.js';
import { Grips } from '../transform/grips.js';
import type { ToolContext } from './tool.js';

type Labelled = TextBlock | Connector;

/** The text that can be edited in an element, or `null` if it has none, or several. */
export function editableText(element: UIElement, context: ToolContext): Labelled | null {
  const texts = element instanceof Group || isContainer(element, context) ? [] : textsIn(element);
  return texts.length === 1 && !isLocked(texts[0]) ? texts[0] : null;
}

/** Starts editing an element's text in place. Returns false if it has none, or several. */
export function editText(element: UIElement, context: ToolContext): boolean {
  const text = editableText(element, context);
  if (text) openEditor(text, element, context, context.history.begin('Edit text'));
  return text !== null;
}

/** Lays a field over some text until it loses the focus, and then commits `step`. `owner` is what shows the text. */
export function openEditor(target: Labelled, owner: UIElement, context: ToolContext, step: Transaction): void {
  const { canvas, overlay, selection } = context;
  const editor = new InPlaceEditor(target, owner, canvas);
  const { field } = editor;
  const isLabel = !(owner instanceof TextBlock);
  const showText = hideTextWhileEditing(target);
  // The owner stays selected, for the panels that show it, but its handles would be in the way.
  const handles = [...overlay.children].filter((child) => child instanceof Grips);
  const showHandles = (visibility: 'hidden' | undefined): void =>
    handles.forEach((one) => one.setDerived('visibility', visibility, { overrules: true }));
  let isOpen = true;

  function close(selects: boolean): void {
    if (!isOpen) return;
    isOpen = false;
    if (selects) context.focus({ preventScroll: true });
    editor.remove();
    showHandles(undefined);
    showText();
    if (!isLabel && target.text.trim() === '') deleteElements([target], canvas);
    else fitGroups([target.parent], canvas);
    if (selects && canvas.contains(owner)) selection.set([owner]);
    step.commit();
  }

  function onKey(event: KeyInputEvent): void {
    const isDone = event.key === 'Enter' && (event.modKey || (isLabel && !event.shiftKey));
    if (!isDone && event.key !== 'Escape' && event.key !== 'Tab') return;
    event.handled = true;
    close(true);
  }

  field.watch('text', (text) => (target.text = text));
  editor.on('keydown', onKey, { tunnel: true });
  // Keys that the field does not handle must not trigger the designer's shortcuts.
  editor.on('keydown', (event) => event.leaveToBrowser());
  editor.on('focusout', () => close(false), { handledToo: true });
  editor.on('unloaded', () => close(false));
  selection.set([owner]);
  showHandles('hidden');
  overlay.children.add(editor);
  if (field.focus({ preventScroll: true })) field.selectAll();
  else close(false);
}

function textsIn(element: UIElement): Labelled[] {
  if (element instanceof Connector) return [element];
  if (element instanceof TextBlock) return element.runs ? [] : [element];
  return contentOf(element).flatMap(textsIn);
}

/** Keeps a bare text box exactly over an element's text, however that is zoomed or turned. */
class InPlaceEditor extends UIElement {
  readonly field: TextBox;
  readonly #target: Labelled;

  constructor(target: Labelled, owner: UIElement, root: UIElement) {
    super();
    const { text, fontFamily, fontSize, fontWeight, fontStyle, lineHeight, foreground, flowDirection } = target;
    const font = { fontFamily, fontSize, fontWeight, fontStyle, lineHeight, foreground, flowDirection };
    const isBlock = target instanceof TextBlock;
    const isConfined = target.width !== 'auto' || target.maxWidth < Infinity || !placesFreely(target.parent);
    const wrap = isBlock && target.wrap && isConfined;
    const textAlign = isBlock ? target.textAlign : 'center';
    this.#target = target;
    this.field = new TextBox({ ...font, text, textAlign, wrap, multiline: true, template: null, label: 'Text' });
    const indicators = new Indicators(null, (painter) => root.contains(owner) && painter.outline(owner));
    indicators.follow(root, () => (root.contains(target) ? this.invalidateArrange() : this.field.blur()));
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
      return { x: 0, y: 0, width: field.wrap ? box.width : Math.max(box.width, width + 1), height };
    }
    const { points, textPosition } = target;
    const { x, y } = points.length > 0 ? pointAlong(points, textPosition) : pointAt(box, MIDDLE);
    return { x: x - width / 2 - 1, y: y - height / 2, width: width + 2, height };
  }
}
