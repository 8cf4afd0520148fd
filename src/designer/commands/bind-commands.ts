import { commandBinding } from '../../../input/commands/command-binding.js';
import { Command, type CommandOptions } from '../../../input/commands/command.js';
import type { Behavior } from '../../../input/input-element.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { LoadOptions } from '../../model/records/scene-reader.js';
import { interruptEdit } from '../model/running-edit.js';
import type { ToolContext } from '../tools/tool.js';
import { clipboardFor } from './clipboard.js';
import { designerCommands, type DesignerCommandName } from './designer-commands.js';
import { editActions } from './edit-actions.js';
import { onUnhandledKey } from './unhandled-keys.js';
import { viewActions } from './view-actions.js';

/**
 * Makes an element answer all of `designerCommands`. It handles their keys itself, so that plain ones such as Tab and
 * Delete are left to a toolbar or a field that is inside the element.
 */
export function bindCommands(context: ToolContext, pasteOptions: LoadOptions): Behavior {
  return (element) => {
    const [clipboardActions, clipboardEvents] = clipboardFor(element, context, pasteOptions);
    const actions = Object.entries({ ...editActions(context), ...viewActions(context), ...clipboardActions });
    const bindings = actions.map(([name, action]) => ({
      routed: designerCommands[name as DesignerCommandName],
      action: name.startsWith('zoom') ? action : interrupting(action, context),
    }));
    const stops = [
      ...bindings.map(({ routed, action }) => element.attach(commandBinding(routed, action, { bindKeys: false }))),
      element.attach(clipboardEvents),
      onUnhandledKey(element, (event) => {
        if (context.tool === null || (event.target !== element && !event.modKey)) return;
        const command = bindings.find(({ routed }) => routed.keys.some((keys) => matchesKeys(event, keys)))?.routed;
        event.handled = command?.canExecute(undefined, element) ?? false;
        return event.handled ? command?.execute(undefined, element) : undefined;
      }),
    ];
    return () => stops.forEach((stop) => stop());
  };
}

/** Has a command first end the drag or the typing that is under way, so that it acts on a sound document. */
function interrupting(action: CommandOptions<void>, { canvas }: ToolContext): CommandOptions<void> {
  const command = new Command(action);
  return {
    ...action,
    execute() {
      interruptEdit(canvas);
      // This asks again whether it can run, since cancelling a drag may have changed the selection.
      return command.execute();
    },
  };
}
