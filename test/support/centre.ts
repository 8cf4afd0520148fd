import type { UIElement } from 'scenewright';

/** Where on its surface the middle of an element is, once layout has caught up. */
export function centreOf(element: UIElement): [number, number] {
  element.surface!.flush();
  const { x, y } = element.toSurface({ x: element.actualWidth / 2, y: element.actualHeight / 2 });
  return [x, y];
}
