import { expect } from 'vitest';
import { Canvas, Rectangle, type Connector, type Point, type UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { pointAlong } from '../../../src/graph/connector/segments.js';
import { squaredGap } from '../../../scene/geometry/contour.js';

export const box = (x: number, y: number, props = {}) =>
  new Rectangle({ x, y, width: 100, height: 60, fill: 'red', ...props });

/** A canvas on a test surface, with some elements and any ends of connectors among them that have no parent. */
export function show(...children: UIElement[]) {
  const ends = children.flatMap((child) => [(child as Connector).from, (child as Connector).to]);
  const loose = ends.filter((end) => end instanceof Rectangle && !end.parent) as UIElement[];
  const canvas = new Canvas({ children: [...new Set([...loose, ...children])] });
  const ui = createTestSurface({ root: canvas });
  ui.on('error', (error) => expect.soft(error).toBeUndefined());
  ui.flush();
  return { ui, canvas };
}

export const pointsOf = (link: Connector): Point[] => link.points.map((point) => link.toSurface(point));

/** The part of one connector's length that lies within 3 units of another. */
export function sharedPart(link: Connector, other: Connector): number {
  const [ours, theirs] = [pointsOf(link), pointsOf(other)];
  const isOnOther = ({ x, y }: Point) =>
    theirs
      .slice(1)
      .some((b, i) => squaredGap(x - theirs[i].x, y - theirs[i].y, b.x - theirs[i].x, b.y - theirs[i].y) < 9);
  return Array.from({ length: 100 }, (_, i) => pointAlong(ours, (i + 0.5) / 100)).filter(isOnOther).length / 100;
}

export const pairsOf = <Item>(items: Item[]) => items.flatMap((a, i) => items.slice(0, i).map((b) => [a, b] as const));

/** Whether an orthogonal route enters an element's box. */
export function crosses(link: Connector, element: UIElement): boolean {
  const [{ x, y }, points] = [element.toSurface({ x: 0, y: 0 }), pointsOf(link)];
  return points.slice(1).some((b, i) => {
    const a = points[i];
    const isAcross = Math.max(a.x, b.x) > x + 0.01 && Math.min(a.x, b.x) < x + element.actualWidth - 0.01;
    return isAcross && Math.max(a.y, b.y) > y + 0.01 && Math.min(a.y, b.y) < y + element.actualHeight - 0.01;
  });
}
