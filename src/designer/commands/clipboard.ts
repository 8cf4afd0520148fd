import type { Behavior } from '../../../input/input-element.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { clipboardOf } from '../../browser/system-clipboard.js';
import { loadElements } from '../../io/files/load-scene.js';
import { saveElements } from '../../io/files/save-scene.js';
import { FORMAT } from '../../model/records/format.js';
import { SceneFileError } from '../../model/records/scene-file-error.js';
import type { LoadOptions } from '../../model/records/scene-reader.js';
import { Copied } from '../model/copied.js';
import { copyToRoot } from '../model/copies.js';
import { editable, outermost } from '../model/element-lists.js';
import { interruptEdit } from '../model/running-edit.js';
import type { ToolContext } from '../tools/tool.js';
import { designerCommands } from './designer-commands.js';
import { copyOffset, type Actions } from './edit-actions.js';
import { watchMenuPoint } from './menu-point.js';
import { pasteElements, pasteText } from './paste.js';
import { deleteElements } from './structure.js';

const OURS = new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`);

/** Reads the clipboard for the paste command, and hands back what is only text. `at` is where a menu was opened. */
type PasteReader = (at: Point | null, useText: (text: string) => void) => Promise<void> | void;

/** By the root of each document that takes more than text. */
export const pasteReaders = new WeakMap<UIElement, PasteReader>();

/** Cut, copy and paste: as commands, and as a behaviour that has their keys go through the browser's own events. */
export function clipboardFor(element: UIElement, context: ToolContext, options: LoadOptions): [Actions, Behavior] {
  const { canvas, selection, history } = context;
  /** What was last copied or pasted here, and how many of it are in the canvas already. */
  let latest = { text: '', count: 0 };
  /** What was last copied here. */
  let own: { readonly text: string; readonly copied: Copied } | null = null;
  let menuPoint: Point | null = null;

  /** A cut leaves what is locked where it is, and so must not copy that. */
  function copy(isCut: boolean): string | null {
    const elements = isCut ? editable(selection.items) : outermost(selection.items);
    if (elements.length === 0) return null;
    // One value that no file can hold should not keep a person from copying the rest.
    const onUnsavable = (error: SceneFileError): void => element.reportError(error);
    const copies = copyToRoot(elements, canvas);
    latest = { text: saveElements(copies.values(), { onUnsavable }), count: 1 };
    own = { text: latest.text, copied: new Copied(copies) };
    return latest.text;
  }

  function remove(): void {
    history.transact('Cut', () => deleteElements(editable(selection.items), canvas));
    latest.count = 0;
  }

  function load(text: string): UIElement[] | null {
    const copied = text === own?.text ? own.copied : null;
    let hasLostUrls = false;
    function allowUrl(url: string): boolean {
      const isAllowed = copied?.showed(url) || options.allowUrl?.(url) === true;
      hasLostUrls ||= !isAllowed;
      return isAllowed;
    }
    const loaded = elementsIn(text, { ...options, allowUrl });
    if (loaded) copied?.restore(loaded, hasLostUrls);
    return loaded;
  }

  function paste(given: string, at: Point | null = null): void {
    // Some systems change the ends of lines on the clipboard.
    const text = given.replace(/\r\n?/g, '\n');
    if (text.trim() === '') return;
    // The clipboard may have taken until now to answer.
    interruptEdit(canvas);
    const loaded = load(text);
    if (text !== latest.text) latest = { text, count: 0 };
    const target = { at, offset: at ? 0 : copyOffset(context) * latest.count++ };
    history.transact('Paste', () =>
      loaded ? pasteElements(loaded, target, context) : pasteText(text, target, context),
    );
  }

  const write = (isCut: boolean): void => clipboardOf(element).write(copy(isCut) ?? '');
  const actions: Actions = {
    cut: {
      canExecute: () => editable(selection.items).length > 0,
      execute() {
        write(true);
        remove();
      },
    },
    copy: { execute: () => write(false), canExecute: () => selection.items.length > 0 },
    paste: {
      execute() {
        const at = menuPoint;
        menuPoint = null;
        const useText = (text: string): void => paste(text, at);
        const read = pasteReaders.get(canvas);
        return read ? read(at, useText) : clipboardOf(element).read(useText);
      },
    },
  };
  const keys = [designerCommands.cut, designerCommands.copy, designerCommands.paste].flatMap((one) => one.keys);
  const isEditing = (): boolean => context.tool !== null && element.isFocused;
  const throughBrowser: Behavior = () => {
    const stops = [
      element.attach(whileLoaded(() => clipboardOf(element).listen({ isWanted: isEditing, copy, remove, paste }))),
      element.attach(watchMenuPoint(context, (point) => (menuPoint = point))),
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
