import { validate, type Check } from '../../scene/properties/checks.js';
import type { CommandLike } from '../commands/command.js';
import type { Behavior } from '../input-element.js';
import type { DragInputEvent } from './drag-events.js';

const checkCommand: Check = (value) =>
  typeof (value as CommandLike | null)?.canExecute === 'function' ? undefined : 'must be a Command or a RoutedCommand';

/**
 * Makes an element a drop target that runs a command, with the drag event as its parameter. The effect is the first
 * that `canExecute` accepts, starting with the one that the person asks for. If it accepts none, the drop is refused.
 */
export function dropCommand(command: CommandLike<DragInputEvent>): Behavior {
  validate('dropCommand', 'the command', command, checkCommand);

  return (element) => {
    const allowedBefore = element.allowDrop;

    function accepts(event: DragInputEvent): boolean {
      if (event.target !== element) return false;
      event.handled = true;
      for (const effect of new Set([event.effect, ...event.allowedEffects])) {
        event.effect = effect;
        if (effect !== 'none' && command.canExecute(event, element)) return true;
      }
      event.effect = 'none';
      return false;
    }

    element.allowDrop = true;
    const stops = [
      element.on('dragover', accepts),
      element.on('drop', (event) => accepts(event) && command.execute(event, element)),
    ];
    return () => {
      for (const stop of stops) stop();
      element.allowDrop = allowedBefore;
    };
  };
}
