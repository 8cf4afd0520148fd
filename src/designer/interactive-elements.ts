import { intercept } from '../../input/dispatch.js';
import type { Behavior } from '../../input/input-element.js';
import type { KeyInputEvent, TextInputEvent } from '../../input/keyboard/key-events.js';
import { matchesKeys } from '../../input/keyboard/key-gesture.js';
import type { PointerInputEvent } from '../../input/pointer-events.js';
import type { RoutedEvent } from '../../input/routed-event.js';
import type { UIElement } from '../../layout/ui-element.js';
import { TextBox } from '../controls/text/text-box.js';
import type { Transaction } from '../history/history-types.js';
import { designerCommands } from './commands/designer-commands.js';
import { isInteractive } from './model/element-lists.js';
import { interruptEdit, trackEdit } from './model/running-edit.js';
import type { ToolContext } from './tools/tool.js';

/** Keys that reach one control this close together, in milliseconds, are one step. */
const RUN_GAP = 1000;
/** Keys that edit a text box without typing. Each is a step of its own. */
const EDIT_KEYS = ['Mod+V', 'Mod+Shift+V', 'Mod+X', 'Shift+Insert', 'Shift+Delete', 'Mod+Backspace', 'Mod+Delete'];
const FIRST = { tunnel: true, handledToo: true };
const LAST = { handledToo: true };

/**
 * Makes undo steps of what a person does to `interactive` elements: one for a press, a run of keys, a paste or a
 * composition. They are transactions, so that values which are bound both ways are recorded too. The keys for undo and
 * redo are the designer's.
 */
export function recordInteractions(context: ToolContext): Behavior {
  const { canvas, history } = context;
  const isLive = ({ target }: RoutedEvent): boolean => context.tool !== null && isInteractive(target, canvas);
  let run = { id: 0, time: -Infinity, target: null as UIElement | null };
  /** Commits the step that an event opened. */
  let endStep: (() => void) | undefined;

  function begin(): Transaction {
    return history.begin('Edit', { mergeKey: `Interaction ${run.id}` });
  }

  function startRun(target: UIElement | null): void {
    run = { id: run.id + 1, time: -Infinity, target };
  }

  function openStep(): void {
    endStep?.();
    endStep = begin().commit;
  }

  function onPress(press: PointerInputEvent): void {
    const root = canvas.surface?.root;
    if (!root || press.button !== 0 || !isLive(press)) return;
    interruptEdit(canvas);
    startRun(null);
    const step = begin();
    // The release is caught at the root, since the control may be gone by then.
    const onRelease = ({ pointerId }: PointerInputEvent): void => void (pointerId === press.pointerId && finish());
    const stops = [
      intercept(root, 'pointerup', onRelease),
      intercept(root, 'pointercancel', onRelease),
      canvas.on('unloaded', finish),
      trackEdit(canvas, { interrupt: finish }),
    ];
    // A release beside the surface, with nothing to capture it, raises no event.
    stops.push(intercept(root, 'pointermove', (event) => void (event.buttons === 0 && onRelease(event))));
    stops.push(root.on('pointerleave', onRelease));
    function finish(): void {
      for (const stop of stops) stop();
      step.commit();
    }
  }

  function onKey(event: KeyInputEvent | TextInputEvent): void {
    if (!isLive(event)) return;
    if (isEditKey(event)) {
      startRun(null);
      return openStep();
    }
    if ('modKey' in event && event.modKey) return;
    const time = canvas.surface?.now ?? 0;
    if (event.target !== run.target || time - run.time > RUN_GAP) startRun(event.target);
    run.time = time;
    openStep();
  }

  /** A native field gets its text only after the event, so the step waits for that, or for the next frame. */
  function onText(event: KeyInputEvent | TextInputEvent, textBefore: string | null): void {
    const { target } = event;
    const commit = endStep;
    if (!commit || !(target instanceof TextBox) || target.text !== textBefore) return commit?.();
    const stops = [target.watch('text', () => queueMicrotask(finish)), target.surface?.afterLayout(finish)];
    function finish(): void {
      for (const stop of stops) stop?.();
      commit!();
    }
  }

  /** An input method raises no key events, and a person may pause for long over its candidates. */
  function followComposition(box: TextBox): () => void {
    let stops: (() => void)[] = [];
    function finish(): void {
      for (const stop of stops.splice(0)) stop();
    }
    const unwatch = box.watch('isComposing', (isComposing) => {
      finish();
      if (!isComposing) return;
      startRun(null);
      stops = [trackEdit(canvas, { interrupt: finish }), box.on('unloaded', finish), begin().commit];
    });
    return () => (unwatch(), finish());
  }

  function onUndoKey(event: KeyInputEvent, designer: UIElement): void {
    if (!isLive(event)) return;
    const { undo, redo } = designerCommands;
    const command = [undo, redo].find(({ keys }) => keys.some((one) => matchesKeys(event, one)));
    if (!command) return;
    event.handled = true;
    endStep?.();
    // What has been typed but not yet written to the document is the edit to take back.
    if (command === undo && event.target instanceof TextBox) {
      openStep();
      event.target.commitEdits();
      endStep?.();
    }
    startRun(null);
    if (command.canExecute(undefined, designer)) command.execute(undefined, designer);
  }

  return (designer) => {
    let textBefore: string | null = null;
    let stopFollowing: (() => void) | undefined;
    function onFocus(event: RoutedEvent): void {
      stopFollowing?.();
      stopFollowing = event.target instanceof TextBox && isLive(event) ? followComposition(event.target) : undefined;
    }
    const noteText = ({ target }: RoutedEvent): unknown =>
      (textBefore = target instanceof TextBox ? target.text : null);
    const stops = [
      () => stopFollowing?.(),
      designer.on('focusin', onFocus, FIRST),
      designer.on('pointerdown', onPress, FIRST),
      designer.on('keydown', (event) => onUndoKey(event, designer), { tunnel: true }),
      ...(['pointerup', 'click'] as const).map((name) => designer.on(name, (e) => isLive(e) && openStep(), FIRST)),
      ...(['keydown', 'keyup', 'textinput'] as const).map((name) => designer.on(name, onKey, FIRST)),
      ...(['pointerup', 'click', 'keyup'] as const).map((name) => designer.on(name, () => endStep?.(), LAST)),
      ...(['keydown', 'textinput'] as const).map((name) => designer.on(name, noteText, FIRST)),
      designer.on('keydown', (event) => (isEditKey(event) ? onText(event, textBefore) : endStep?.()), LAST),
      designer.on('textinput', (event) => onText(event, textBefore), LAST),
    ];
    return () => stops.forEach((stop) => stop());
  };
}

function isEditKey(event: KeyInputEvent | TextInputEvent): boolean {
  return 'modKey' in event && event.target instanceof TextBox && EDIT_KEYS.some((keys) => matchesKeys(event, keys));
}
