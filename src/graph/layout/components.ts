import type { Point, Size } from '../../../scene/geometry/primitives.js';
import type { Edge } from './flat-graph.js';
import type { Box } from './problem.js';

/** Siblings that are laid out together, and the edges between them. */
export interface Component {
  readonly boxes: Box[];
  readonly edges: Edge[];
}

/** The width over the height that packing aims for. */
const ASPECT = 1.6;

/** Splits a graph into its connected components. Boxes and edges keep their order. */
export function componentsOf({ boxes, edges }: Component): Component[] {
  const neighbours = new Map(boxes.map((box) => [box, [] as Box[]]));
  for (const { from, to } of edges) {
    neighbours.get(from)!.push(to);
    neighbours.get(to)!.push(from);
  }
  const owners = new Map<Box, Component>();
  const components: Component[] = [];
  for (const box of boxes) {
    if (!owners.has(box)) {
      const component: Component = { boxes: [], edges: [] };
      const reached = new Set([box]);
      for (const one of reached) {
        owners.set(one, component);
        for (const next of neighbours.get(one)!) reached.add(next);
      }
      components.push(component);
    }
    owners.get(box)!.boxes.push(box);
  }
  for (const edge of edges) owners.get(edge.from)!.edges.push(edge);
  return components;
}

/** Packs rectangles in rows, tallest first, and returns the corner of each. */
export function packInRows(sizes: readonly Size[], gap: number): Point[] {
  const area = sizes.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const limit = sizes.reduce((most, { width }) => Math.max(most, width), Math.sqrt(area * ASPECT));
  const corners: Point[] = [];
  let [x, y, nextRow] = [0, 0, 0];
  for (const index of [...sizes.keys()].sort((a, b) => Math.round(sizes[b].height) - Math.round(sizes[a].height))) {
    const { width, height } = sizes[index];
    if (x + width > limit) [x, y] = [0, nextRow];
    corners[index] = { x, y };
    x += width + gap;
    nextRow = Math.max(nextRow, y + height + gap);
  }
  return corners;
}
