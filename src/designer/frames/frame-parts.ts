import { StackPanel } from '../../../layout/panels/stack-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { Frame } from '../../graph/frames/frame.js';
import { isWithin } from '../model/boxes.js';

/** Whether an element is a frame that shows its members. */
export function isOpenFrame(element: UIElement | null): element is Frame & { isCollapsed: false } {
  return element instanceof Frame && !element.isCollapsed;
}

/** Whether an element is a stack of frames, which are then swimlanes. */
export function isPool(element: UIElement | null): boolean {
  if (!(element instanceof StackPanel)) return false;
  const shown = [...element.children].filter(({ visibility }) => visibility === 'visible');
  return shown.length > 0 && shown.every((child) => child instanceof Frame);
}

/** Whether a point of the surface is where a container's members go: inside it, and not on a frame's title bar. */
export function isOnBackground(container: UIElement, point: Point): boolean {
  const room = container instanceof Frame ? container.contentBounds : container.localBounds;
  return isWithin(container.fromSurface(point), room);
}

/** The text block that shows a frame's title. Parts come after the members. */
export function titleOf(frame: Frame): TextBlock {
  return [...frame.descendants()].findLast((part) => part instanceof TextBlock)!;
}

/** The button that collapses a frame. */
export function toggleOf(frame: Frame): UIElement {
  return [...frame.descendants()].findLast(({ role }) => role === 'button')!;
}
