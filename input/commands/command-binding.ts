import { checkBoolean, validate, type Check } from '../../scene/properties/checks.js';
import type { Behavior } from '../input-element.js';
import { Command, type CommandOptions } from './command.js';
import { addBinding } from './command-routes.js';
import { keyBinding } from './key-binding.js';
import { RoutedCommand } from './routed-command.js';

const checkRouted: Check = (value) => (value instanceof RoutedCommand ? undefined : 'must be a RoutedCommand');

/** How a routed command is bound. */
export interface CommandBindingOptions {
  /** Whether the command's keys run it in the element. The default is true. Turn it off to handle them yourself. */
  readonly bindKeys?: boolean;
}

/** Says what a routed command does in an element and its descendants, and makes the command's keys work there. */
export function commandBinding<Parameter = void>(
  routed: RoutedCommand<Parameter>,
  action: Command<Parameter> | CommandOptions<Parameter>,
  { bindKeys = true }: CommandBindingOptions = {},
): Behavior {
  validate('commandBinding', 'the command', routed, checkRouted);
  validate('commandBinding', 'bindKeys', bindKeys, checkBoolean);
  const handler = action instanceof Command ? action : new Command(action);
  return (element) => {
    const unbind = addBinding(element, { routed, handler });
    const unbindKeys = bindKeys && routed.keys.length > 0 ? element.attach(keyBinding(routed.keys, routed)) : null;
    return () => {
      unbindKeys?.();
      unbind();
    };
  };
}
