import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { Axis } from '../../../layout/scroll-port.js';
import { PAGE } from './scroll-bar.js';

const LINE = 40;

/**
 * How far a key asks a viewer to scroll, given its main axis and its length along that. Only the page keys count while
 * the focus is on something inside the viewer, which may have its own use for the others.
 */
export function keyTravel(event: KeyInputEvent, main: Axis, length: number): [Axis, number] | null {
  const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
  if (ctrlKey || altKey || metaKey) return null;
  const page = PAGE * length;
  if (key === 'PageDown' || key === 'PageUp') return [main, key === 'PageDown' ? page : -page];
  if (event.target !== event.currentTarget) return null;
  const travels: Partial<Record<string, [Axis, number]>> = {
    ArrowLeft: ['x', -LINE],
    ArrowRight: ['x', LINE],
    ArrowUp: ['y', -LINE],
    ArrowDown: ['y', LINE],
    Home: [main, -Infinity],
    End: [main, Infinity],
    ' ': [main, shiftKey ? -page : page],
  };
  return travels[key] ?? null;
}
