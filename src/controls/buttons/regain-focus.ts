import type { UIElement } from '../../../layout/ui-element.js';

/**
 * A button is disabled while its command works, which passes its focus to a neighbour. This gives it back afterwards,
 * unless the person has moved it since.
 */
export async function regainFocusAfter(button: UIElement, work: Promise<void>): Promise<void> {
  let standIn: UIElement | null = null;
  const stop = button.surface?.root?.on(
    'focusin',
    ({ target, cause }) => (standIn = cause === 'lost' ? target : null),
    {
      tunnel: true,
      handledToo: true,
    },
  );
  try {
    await work;
  } finally {
    stop?.();
    if (standIn && button.surface?.focused === standIn && button.isEnabled) button.focus({ preventScroll: true });
  }
}
