import { demand, type Check } from '../../scene/properties/checks.js';
import type { Behavior } from '../input-element.js';
import { Command, type CommandOptions } from './command.js';
import { addBinding } from './command-routes.js';
import { keyBinding } from './key-binding.js';
import { RoutedCommand } from './routed-command.js';

const checkRouted: Check = (value) => (value instanceof RoutedCommand ? undefined : 'must be a RoutedCommand');

/** Says what a routed command does in an element and its descendants, and makes the command's keys work there. */
export function commandBinding<Parameter = void>(
  routed: RoutedCommand<Parameter>,
  action: Command<Parameter> | CommandOptions<Parameter>,
): Behavior {
  demand('commandBinding', 'the command', routed, checkRouted);
  const handler = action instanceof Command ? action : new Command(action);
  return (element) => {
    const unbind = addBinding(element, { routed, handler });
    const unbindKeys = routed.keys.length > 0 ? element.attach(keyBinding(routed.keys, routed)) : null;
    return () => {
      unbindKeys?.();
      unbind();
    };
  };
}
