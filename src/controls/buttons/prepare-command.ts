import type { CommandLike } from '../../../input/commands/command.js';
import type { UIElement } from '../../../layout/ui-element.js';

/** An element that runs a command. */
interface CommandSource extends UIElement {
  readonly command: CommandLike<never> | null;
  readonly commandParameter: unknown;
  readonly commandTarget: UIElement | null;
}

/** Returns a function that runs a button's command with its present parameter and target, even after it unloads. */
export function prepareCommand(button: CommandSource): () => void {
  const { command, commandParameter, commandTarget, surface } = button;
  const report = (error: unknown): void => (button.surface ? button : (surface?.root ?? button)).reportError(error);
  return () => {
    const hadFocus = button.isFocused;
    const work = command?.execute(commandParameter as never, commandTarget ?? surface);
    if (work) (hadFocus ? regainFocusAfter(button, work) : work).catch(report);
  };
}

/**
 * A button is disabled while its command works, which passes its focus to a neighbour. This gives it back afterwards,
 * unless the person has moved it since.
 */
async function regainFocusAfter(button: UIElement, work: Promise<void>): Promise<void> {
  let fallback: UIElement | null = null;
  const first = { tunnel: true, handledToo: true };
  const stop = button.surface?.root?.on('focusin', (e) => (fallback = e.cause === 'lost' ? e.target : null), first);
  try {
    await work;
  } finally {
    stop?.();
    if (fallback && button.surface?.focused === fallback && button.isEnabled) button.focus({ preventScroll: true });
  }
}
