import { Connector, Group, TextBlock, transformToAncestor, type UIElement } from 'scenewright';
import { transformPoint } from '../../scene/geometry/matrix.js';
import { cornersOf, type Point } from '../../scene/geometry/primitives.js';

/** Something that is drawn, as a person sees it. */
export interface Seen {
  readonly element: UIElement;
  readonly outline: readonly Point[];
  readonly paint: string;
}

/** All that is drawn inside a canvas, in the order in which it is painted. */
export function seenIn(canvas: UIElement): Seen[] {
  canvas.surface!.flush();
  function visit(element: UIElement, above: number): Seen[] {
    const opacity = above * element.opacity;
    const inside = [...element.children].sort((a, b) => a.zIndex - b.zIndex).flatMap((child) => visit(child, opacity));
    const { fill = null, text = '' } = element as { fill?: string; text?: string };
    const isText = element instanceof TextBlock || text !== '';
    if (element === canvas || !(isText || element instanceof Connector || (fill ?? element.background))) return inside;
    const toCanvas = transformToAncestor(element, canvas);
    const points = element instanceof Connector ? element.points : cornersOf(element.localBounds);
    const font = isText ? [text, element.fontSize, element.fontWeight, element.foreground] : [];
    const paint = [fill ?? element.background, opacity.toFixed(4), ...font].join(' ');
    return [{ element, outline: points.map((point) => transformPoint(toCanvas, point)), paint }, ...inside];
  }
  return visit(canvas, 1);
}

/** Something that is drawn, as text to compare. */
export function describeSeen({ outline, paint }: Seen, by: Point = { x: 0, y: 0 }): string {
  // The odd fraction keeps halves from rounding either way.
  const round = (value: number): number => Math.round(value * 100 + 0.123) / 100 + 0;
  return `${paint} at ${outline.map(({ x, y }) => `${round(x - by.x)},${round(y - by.y)}`).join(' ')}`;
}

/** At each point of a lattice, the names of the shapes that are hit there, which tells what clips let through. */
export function hitsIn(canvas: UIElement, step: number): string[] {
  const isShape = (hit: UIElement): boolean =>
    hit.name !== '' && canvas.contains(hit) && !(hit instanceof Connector || hit instanceof Group);
  const hits: string[] = [];
  for (let y = 0.37; y < 600; y += step) {
    for (let x = 0.61; x < 800; x += step) {
      const names = canvas
        .surface!.hitTestAll({ x, y })
        .filter(isShape)
        .map(({ name }) => name);
      if (names.length > 0) hits.push(`${x},${y}: ${names.sort().join(' ')}`);
    }
  }
  return hits;
}
