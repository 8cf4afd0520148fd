import { UIElement } from '../../../layout/ui-element.js';
import { ButtonBase } from '../../controls/buttons/button-base.js';
import { ContentControl } from '../../controls/content-control.js';
import { ContentSlot } from '../../controls/content-slot.js';
import { Expander } from '../../controls/sections/expander.js';
import { Label } from '../../controls/sections/label.js';
import { Group } from '../../elements/group.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { Connector } from '../../graph/connector/connector.js';
import { Frame } from '../../graph/frames/frame.js';
import { titleOf } from '../frames/frame-parts.js';
import { updateLayout } from '../model/boxes.js';
import { isLocked } from '../model/element-lists.js';
import { contentOf, isContainer } from '../model/picker.js';
import { retypeRuns, textOfRuns } from './retype-runs.js';
import type { ToolContext } from './tool.js';

/** What shows text that a field can lie over. */
export type Labelled = TextBlock | Connector;

/** What holds text that can be edited. A control's is its caption. */
export type TextHolder = Labelled | ContentControl | Frame;

/** The text of a holder, while it is being edited. */
export interface EditedText {
  readonly shownBy: Labelled;
  readonly text: string;
  write(text: string): void;
  /** Calls back as the text changes, whoever changes it. Returns a function that stops it. */
  watch(changed: (text: string) => void): () => void;
  /** The editing is over. */
  close(): void;
}

/** The text that can be edited in an element, or `null` if it has none, or several. Captions count if there is no other. */
export function editableText(element: UIElement, context: ToolContext): TextHolder | null {
  if (element instanceof Frame) return isLocked(element) ? null : element;
  if (element instanceof Group || isContainer(element, context)) return null;
  const plain = textsIn(element, false);
  const texts = plain.length > 0 ? plain : textsIn(element, true);
  return texts.length === 1 && !isLocked(texts[0]) ? texts[0] : null;
}

/** Readies some text for editing. Returns `null` for a caption that the control's template does not show as text. */
export function openText(holder: TextHolder): EditedText | null {
  if (holder instanceof ContentControl) return openCaption(holder);
  if (holder instanceof Frame) {
    return {
      shownBy: titleOf(holder),
      text: holder.title,
      write: (text) => void (holder.title = text),
      watch: (changed) => holder.watch('title', changed),
      close() {},
    };
  }
  if (holder instanceof TextBlock && holder.runs) {
    const write = (text: string): void => void (holder.runs = retypeRuns(holder.runs ?? [], text));
    const watch: EditedText['watch'] = (changed) => holder.watch('runs', (runs) => changed(textOfRuns(runs ?? [])));
    return { shownBy: holder, text: textOfRuns(holder.runs), write, watch, close() {} };
  }
  return {
    shownBy: holder,
    text: holder.text,
    write: (text) => void (holder.text = text),
    watch: (changed) => (holder as TextBlock).watch('text', changed),
    close() {},
  };
}

function textsIn(element: UIElement, withCaptions: boolean): TextHolder[] {
  if (element instanceof Connector) return [element];
  if (element instanceof TextBlock) return [element];
  if (!(withCaptions && element instanceof ContentControl)) {
    return contentOf(element).flatMap((child) => textsIn(child, withCaptions));
  }
  const caption = captionOf(element);
  if (caption instanceof UIElement) return textsIn(caption, true);
  const isMissing = caption === null && (element instanceof ButtonBase || element instanceof Label);
  return typeof caption === 'string' || isMissing ? [element] : [];
}

function captionOf(control: ContentControl): unknown {
  return control instanceof Expander ? control.header : control.content;
}

function openCaption(control: ContentControl): EditedText | null {
  // Both properties take text, so one type serves for either.
  const name = (control instanceof Expander ? 'header' : 'content') as 'content';
  // A slot drops the text block of an empty caption, and the field needs it to lie over.
  const keepShown = (isEmpty: boolean): void =>
    control.setDerived(name, isEmpty ? ' ' : undefined, { overrules: true });
  const text = (control[name] ?? '') as string;
  keepShown(text === '');
  updateLayout(control);
  const slot = [...control.descendants()].find((part) => part instanceof ContentSlot && part.content === control[name]);
  const shownBy = slot?.child;
  if (!(slot instanceof ContentSlot && shownBy instanceof TextBlock)) {
    keepShown(false);
    return null;
  }
  // From here on the slot holds the blank. In the control, it would hide what others type.
  const holdBlank = (isEmpty: boolean): void =>
    slot.setDerived('content', isEmpty ? ' ' : undefined, { overrules: true });
  holdBlank(text === '');
  keepShown(false);
  const unwatch = control.watch(name, (now) => holdBlank(now === '' || now === null));
  const write = (typed: string): void => void (control[name] = typed);
  function close(): void {
    unwatch();
    holdBlank(false);
  }
  const watch: EditedText['watch'] = (changed) => control.watch(name, (now) => typeof now === 'string' && changed(now));
  return { shownBy, text, write, watch, close };
}
