import { signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { checkFunction, checkString, validate, type Check } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import type { SceneElement, SceneSurface } from '../../scene/scene-types.js';

/** Where a routed command starts: an element, or a surface for whichever element has its focus. */
export type CommandTarget = SceneElement | SceneSurface;

/** What buttons, menus and key bindings run: a `Command` or a `RoutedCommand`. Only the latter uses the target. */
export interface CommandLike<Parameter = void> {
  /** What a menu calls it. */
  readonly label: string;
  /** Whether it can run now. Read in a `computed` or an `effect`, it is followed. */
  canExecute(parameter: Parameter, target?: CommandTarget | null): boolean;
  /** Runs it if it can run. For asynchronous work it returns a promise, which rejects if the work fails. */
  execute(parameter: Parameter, target?: CommandTarget | null): Promise<void> | undefined;
}

/** What a command does, and when it can. */
export interface CommandOptions<Parameter = void> {
  /** If it returns a promise, the command is running, and cannot run again, until that settles. */
  readonly execute: (parameter: Parameter) => unknown;
  /** A signal, or a function that reads signals. The default is always. */
  readonly canExecute?: ReadonlySignal<boolean> | ((parameter: Parameter) => boolean);
  /** What a button or a menu item with no content shows. */
  readonly label?: string;
}

const checkCondition: Check = (value) =>
  typeof value === 'function' || (typeof value === 'object' && value !== null && 'peek' in value)
    ? undefined
    : 'must be a function or a signal';

/**
 * Something that a person can ask for, kept apart from the buttons and keys that ask for it.
 *
 * @example
 * ```ts
 * import { Button, Command, StackPanel, Surface, keyBinding } from 'scenewright';
 *
 * const save = new Command({ label: 'Save', execute: () => console.log('Saved') });
 * const root = new StackPanel({
 *   margin: 20,
 *   alignX: 'start',
 *   children: [new Button({ command: save })],
 * });
 * root.attach(keyBinding('Mod+S', save));
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class Command<Parameter = void> implements CommandLike<Parameter> {
  /** What a button or a menu item with no content shows. */
  readonly label: string;

  readonly #execute: (parameter: Parameter) => unknown;
  readonly #canExecute: (parameter: Parameter) => boolean;
  readonly #isRunning = signal(false);

  constructor(options: CommandOptions<Parameter>) {
    validate('Command', 'execute', options?.execute, checkFunction);
    validateOptions('Command', options, { execute: checkFunction, canExecute: checkCondition, label: checkString });
    const { execute, canExecute = (): boolean => true, label = '' } = options;
    this.label = label;
    this.#execute = execute;
    this.#canExecute = typeof canExecute === 'function' ? canExecute : () => canExecute.value;
  }

  /** Whether asynchronous work is under way. Read in a `computed` or an `effect`, it is followed. */
  get isRunning(): boolean {
    return this.#isRunning.value;
  }

  /** Whether it can run now. A `computed` or an `effect` that calls this follows it. */
  canExecute(parameter: Parameter): boolean {
    return !this.isRunning && Boolean(this.#canExecute(parameter));
  }

  /** Runs it if it can run. Returns a promise if the work is asynchronous. */
  execute(parameter: Parameter): Promise<void> | undefined {
    // An effect that runs a command must not come to depend on what the command reads.
    const result = untracked(() => this.canExecute(parameter) && this.#execute(parameter));
    return isThenable(result) ? this.#runUntil(result) : undefined;
  }

  async #runUntil(work: PromiseLike<unknown>): Promise<void> {
    try {
      this.#isRunning.value = true;
      await work;
    } finally {
      this.#isRunning.value = false;
    }
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
