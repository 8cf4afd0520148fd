import type { Behavior } from '../../input/input-element.js';
import type { KeyInputEvent } from '../../input/keyboard/key-events.js';
import type { RoutedEvent } from '../../input/routed-event.js';
import { TextBox } from '../controls/text/text-box.js';
import type { ToolContext } from './tools/tool.js';

/** After a pause this long, in milliseconds, a person is taken to have stopped typing. */
const PAUSE = 2000;
const FIRST = { tunnel: true, handledToo: true };

/**
 * When a field is removed as a person types in it, as by someone who shares the scene, the keys that they go on to press
 * would choose tools and delete elements. This drops those keys, until a pause, Escape or a press.
 */
export function ignoreStrayTyping(context: ToolContext): Behavior {
  const { canvas, overlay } = context;
  const now = (): number => canvas.surface?.now ?? 0;

  return (designer) => {
    let ignoreUntil = -Infinity;
    /** Whether a key is down by which the person may have closed the field themselves. */
    let isClosingKeyDown = false;
    let stopWatching: (() => void) | undefined;

    function watchField({ target }: RoutedEvent): void {
      stopWatching?.();
      isClosingKeyDown = false;
      if (!(target instanceof TextBox) || !(canvas.contains(target) || overlay.contains(target))) return;
      stopWatching = target.on('focusout', ({ cause }) => {
        const isGone = cause === 'lost' && !(designer.contains(target) && target.isVisible);
        if (isGone && !isClosingKeyDown && context.tool !== null) ignoreUntil = now() + PAUSE;
      });
    }

    function onKey(event: KeyInputEvent): void {
      const isCommand = (event.modKey && !event.altKey) || event.key === 'Tab';
      isClosingKeyDown = isCommand || event.key === 'Enter' || event.key === 'Escape';
      if (isCommand || now() >= ignoreUntil) return;
      event.handled = true;
      ignoreUntil = event.key === 'Escape' ? -Infinity : now() + PAUSE;
    }

    const stops = [
      () => stopWatching?.(),
      designer.on('focusin', watchField, FIRST),
      designer.on('keydown', onKey, FIRST),
      designer.on('keyup', () => void (isClosingKeyDown = false), FIRST),
      designer.on('pointerdown', () => void (ignoreUntil = -Infinity), FIRST),
    ];
    return () => stops.forEach((stop) => stop());
  };
}
