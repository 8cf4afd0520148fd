import type { Behavior } from '../../../input/input-element.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { clipboardOf } from '../../browser/system-clipboard.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { loadElements } from '../../io/files/load-scene.js';
import { saveElements } from '../../io/files/save-scene.js';
import { FORMAT } from '../../model/records/format.js';
import { SceneFileError } from '../../model/records/scene-file-error.js';
import type { LoadOptions } from '../../model/records/scene-reader.js';
import { MIDDLE, boxAround, updateLayout, pointAt, vectorBetween } from '../model/boxes.js';
import { copyToRoot } from '../model/copies.js';
import { editable, inTreeOrder, outermost, withoutConnectors } from '../model/element-lists.js';
import { takeFreeCell } from '../model/grid-cells.js';
import { isContainer } from '../model/picker.js';
import { placesFreely } from '../model/placement.js';
import { interruptEdit } from '../model/running-edit.js';
import type { ToolContext } from '../tools/tool.js';
import { makeDrop } from '../transform/drop-zones.js';
import { moveElements } from './arrange.js';
import { designerCommands } from './designer-commands.js';
import { copyOffset, type Actions } from './edit-actions.js';
import { deleteElements } from './structure.js';

const OURS = new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`);
const LENGTHS = ['width', 'height'] as const;

/** Cut, copy and paste: as commands, and as a behaviour that has their keys go through the browser's own events. */
export function clipboardFor(element: UIElement, context: ToolContext, options: LoadOptions): [Actions, Behavior] {
  const { canvas, viewer, selection, history } = context;
  /** What was last copied or pasted here, and how many of it are in the canvas already. */
  let latest = { text: '', count: 0 };
  /** For each shape copied, which of its lengths were `'auto'`. A copy has them fixed, which only a canvas needs. */
  let autoLengths: ('width' | 'height')[][] = [];

  function copy(): string | null {
    const elements = outermost(selection.items);
    if (elements.length === 0) return null;
    // One value that no file can hold should not keep a person from copying the rest.
    const onUnsavable = (error: SceneFileError): void => element.reportError(error);
    latest = { text: saveElements(copyToRoot(elements, canvas), { onUnsavable }), count: 1 };
    autoLengths = inTreeOrder(withoutConnectors(elements)).map((shape) =>
      LENGTHS.filter((name) => !shape.hasValue(name)),
    );
    return latest.text;
  }

  function remove(): void {
    history.transact('Cut', () => deleteElements(editable(selection.items), canvas));
    latest.count = 0;
  }

  function paste(text: string): void {
    if (text.trim() === '') return;
    // The clipboard may have taken until now to answer.
    interruptEdit(canvas);
    const loaded = elementsIn(text, options);
    const elements = loaded ?? [new TextBlock({ text: text.replace(/\r\n?/g, '\n') })];
    if (text !== latest.text) [latest, autoLengths] = [{ text, count: 0 }, []];
    const offset = copyOffset(context) * latest.count++;
    const [beside] = editable(selection.items);
    history.transact('Paste', () => {
      for (const pasted of elements) canvas.children.add(pasted);
      const shapes = withoutConnectors(elements);
      updateLayout(canvas);
      const box = boxAround(shapes, canvas);
      const view = viewer.visibleRect;
      const staysPut = loaded && (shapes.length === 0 || Bounds.of(box).overlaps(Bounds.of(view)));
      const delta = staysPut ? { x: 0, y: 0 } : vectorBetween(pointAt(box, MIDDLE), pointAt(view, MIDDLE));
      moveElements(elements, { x: Math.round(delta.x) + offset, y: Math.round(delta.y) + offset }, canvas);
      const panel = beside?.parent;
      if (panel && !placesFreely(panel) && isContainer(panel, context)) {
        makeDrop({ panel, before: panel.children.at(panel.children.indexOf(beside) + 1) }, shapes);
        shapes.forEach((shape, i) => autoLengths[i]?.forEach((name) => shape.clearValue(name)));
        shapes.forEach(takeFreeCell);
      }
      selection.set(elements);
    });
  }

  const write = (): void => clipboardOf(element).write(copy() ?? '');
  const actions: Actions = {
    cut: {
      canExecute: () => editable(selection.items).length > 0,
      execute() {
        write();
        remove();
      },
    },
    copy: { execute: write, canExecute: () => selection.items.length > 0 },
    paste: { execute: () => clipboardOf(element).read(paste) },
  };
  const keys = [designerCommands.cut, designerCommands.copy, designerCommands.paste].flatMap((one) => one.keys);
  const isEditing = (): boolean => context.tool !== null && element.isFocused;
  const throughBrowser: Behavior = () => {
    const stops = [
      element.attach(whileLoaded(() => clipboardOf(element).listen({ isWanted: isEditing, copy, remove, paste }))),
      element.on('keydown', (event) => {
        if (isEditing() && clipboardOf(element).raisesEvents && keys.some((one) => matchesKeys(event, one))) {
          event.leaveToBrowser();
        }
      }),
    ];
    return () => stops.forEach((stop) => stop());
  };
  return [actions, throughBrowser];
}

/** The elements that some text describes, or `null` if it is only text. */
function elementsIn(text: string, options: LoadOptions): UIElement[] | null {
  try {
    return loadElements(text, options);
  } catch (error) {
    // Our own format, damaged or from a newer program, is a fault to report and not text to paste.
    if (error instanceof SceneFileError && !OURS.test(text)) return null;
    throw error;
  }
}
