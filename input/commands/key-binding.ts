import { acceptAny, checkBoolean, validate, type Check } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import type { Behavior } from '../input-element.js';
import { isGesture, parseKeys } from '../keyboard/key-gesture.js';
import { Command, type CommandLike } from './command.js';
import { RoutedCommand } from './routed-command.js';

/** How a key runs its command. */
export interface KeyBindingOptions<Parameter> {
  /** What the command is given. */
  readonly parameter?: Parameter;
  /** Whether holding the key runs the command again and again. The default is true. */
  readonly repeat?: boolean;
}

const checkAction: Check = (value) =>
  typeof value === 'function' || typeof (value as Partial<CommandLike> | null)?.canExecute === 'function'
    ? undefined
    : 'must be a command or a function';

/**
 * Runs a command or a function when a gesture such as `'Mod+S'`, or any of a list, is pressed in an element. A command
 * that cannot run lets the key go on to the element's ancestors.
 */
export function keyBinding<Parameter = void>(
  keys: string | readonly string[],
  action: CommandLike<Parameter> | ((parameter: Parameter) => unknown),
  options: KeyBindingOptions<Parameter> = {},
): Behavior {
  validate('keyBinding', 'the action', action, checkAction);
  validateOptions('keyBinding', options, { parameter: acceptAny, repeat: checkBoolean });
  const { parameter, repeat = true } = options;
  const command: CommandLike<Parameter> = typeof action === 'function' ? new Command({ execute: action }) : action;
  const list = [keys].flat();
  const gestures = {
    apple: list.map((gesture) => parseKeys(gesture, 'apple')),
    other: list.map((gesture) => parseKeys(gesture, 'other')),
  };

  return (element) =>
    element.on('keydown', (event) => {
      if (!gestures[event._platform].some((gesture) => isGesture(event, gesture))) return;
      const target = element.surface ?? event.target;
      const handler = command instanceof RoutedCommand ? command._handlerFor(target) : command;
      const canRun = command.canExecute(parameter as Parameter, target);
      // A second Mod+S while the first is saving must not open the browser's own dialog.
      event.handled = canRun || (handler instanceof Command && handler.isRunning);
      // The promise is returned so that a failure reaches the surface's `error` event.
      return canRun && (repeat || !event.repeat) ? command.execute(parameter as Parameter, target) : undefined;
    });
}
