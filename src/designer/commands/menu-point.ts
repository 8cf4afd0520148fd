import type { Behavior } from '../../../input/input-element.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { ToolContext } from '../tools/tool.js';

/**
 * Tells where in the canvas a pointer has asked for a context menu, and then `null` once the person does anything
 * outside a menu. The menu may be the page's own, whose events never come here.
 */
export function watchMenuPoint({ canvas, overlay }: ToolContext, tell: (point: Point | null) => void): Behavior {
  const isInMenu = (target: UIElement): boolean => [target, ...target.ancestors()].some(({ role }) => role === 'menu');
  return whileLoaded((element) => {
    const page = element.surface?.root ?? element;
    const early = { tunnel: true, handledToo: true };
    const stops = [
      // One that a key asks for goes to the focused element, not to the overlay.
      overlay.on('contextmenu', (event) => tell(event.getPosition(canvas)), early),
      page.on('pointerdown', ({ target }) => void (isInMenu(target) || tell(null)), early),
      page.on('keydown', ({ target, key }) => void ((isInMenu(target) && key !== 'Escape') || tell(null)), early),
    ];
    return () => stops.forEach((stop) => stop());
  });
}
