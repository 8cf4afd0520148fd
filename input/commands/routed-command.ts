import { untracked } from '@preact/signals-core';
import { checkString, validate, type Check } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { InputElement } from '../input-element.js';
import { parseKeys } from '../keyboard/key-gesture.js';
import type { Command, CommandLike, CommandTarget } from './command.js';
import { findHandler } from './command-routes.js';

/** What a routed command is known by. */
export interface RoutedCommandOptions {
  /** What a button or a menu item with no content shows. */
  readonly label?: string;
  /** The gesture or gestures that run it wherever it is bound, such as `'Mod+C'`. */
  readonly keys?: string | readonly string[];
}

const checkKeys: Check = (value) =>
  typeof value === 'string' || Array.isArray(value)
    ? undefined
    : "must be a gesture such as 'Mod+S', or a list of them";

const checkTarget: Check = (value) =>
  value instanceof InputElement || (typeof value === 'object' && value !== null && '_focus' in value)
    ? undefined
    : 'must be an element, or a surface for its focused element';

/** A command that has no code of its own. The nearest `commandBinding` at or above its target supplies that. */
export class RoutedCommand<Parameter = void> implements CommandLike<Parameter> {
  /** What a button or a menu item with no content shows. */
  readonly label: string;
  /** Its gestures. A menu shows the first, through `formatKeys`. */
  readonly keys: readonly string[];

  constructor(options: RoutedCommandOptions = {}) {
    validateOptions('RoutedCommand', options, { label: checkString, keys: checkKeys });
    const { label = '', keys = [] } = options;
    this.label = label;
    this.keys = [keys].flat();
    for (const gesture of this.keys) parseKeys(gesture, 'other');
  }

  /** With no target, as for a button that is not on a surface yet, it is false. */
  canExecute(parameter: Parameter, target?: CommandTarget | null): boolean {
    return target ? (this._handlerFor(target)?.canExecute(parameter) ?? false) : false;
  }

  /** Runs the nearest binding at or above `target`. For a surface, the search starts at its focused element. */
  execute(parameter: Parameter, target: CommandTarget): Promise<void> | undefined {
    return untracked(() => this._handlerFor(target))?.execute(parameter);
  }

  /** @internal */
  _handlerFor(target: CommandTarget): Command<Parameter> | undefined {
    validate(`RoutedCommand ${JSON.stringify(this.label)}`, 'the target', target, checkTarget);
    return findHandler(this, target) as Command<Parameter> | undefined;
  }
}
