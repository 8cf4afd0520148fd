import { Canvas } from '../../../layout/canvas.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, multiply, transformPoint, translation } from '../../../scene/geometry/matrix.js';
import { clamp, type Point, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { TileLayer } from '../tiles/tile-layer.js';

/** `ImageLayer` imports `TileMap`, so it cannot be imported here. */
const isImageLayer = (element: UIElement): boolean => 'repeatX' in element;
const middleOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

/** Brings all that is in a map within some cells. `grid` is a new layer of the map, which says where those lie. */
export function fitContent(map: UIElement, grid: TileLayer, size: Size): void {
  if (map.surface) map.toSurface({ x: 0, y: 0 });
  else {
    map.measure({ width: Infinity, height: Infinity });
    map.arrange({ x: map.x, y: map.y, ...map.desiredSize });
  }
  const fromGrid = multiply(translation(grid.x, 0), grid.transform ?? IDENTITY);
  const intoGrid = invert(fromGrid) ?? IDENTITY;

  function bringInside(object: UIElement): void {
    const middle = transformPoint(transformToAncestor(object, map), middleOf(object.localBounds));
    const { column, row } = grid.cellAt(transformPoint(intoGrid, middle));
    const nearest = [clamp(column, 0, size.width - 1), clamp(row, 0, size.height - 1)] as const;
    if (nearest[0] === column && nearest[1] === row) return;
    const intoParent = multiply(invert(transformToAncestor(object.parent!, map)) ?? IDENTITY, fromGrid);
    const from = transformPoint(intoParent, grid.cellBounds(column, row));
    const to = transformPoint(intoParent, grid.cellBounds(...nearest));
    object.set({ x: object.x + to.x - from.x, y: object.y + to.y - from.y });
  }

  function visit(parent: UIElement): void {
    for (const child of parent.children) {
      if (child instanceof TileLayer) crop(child, size);
      else if (child instanceof Canvas) visit(child);
      else if (!isImageLayer(child)) bringInside(child);
    }
  }
  visit(map);
}

function crop(layer: TileLayer, { width, height }: Size): void {
  const used = layer.tileBounds;
  const [right, bottom] = [used.x + used.width, used.y + used.height];
  const outside = [
    { ...used, width: Math.min(right, 0) - used.x },
    { ...used, height: Math.min(bottom, 0) - used.y },
    { ...used, x: Math.max(used.x, width), width: right - Math.max(used.x, width) },
    { ...used, y: Math.max(used.y, height), height: bottom - Math.max(used.y, height) },
  ];
  for (const cells of outside) if (cells.width > 0 && cells.height > 0) layer.setTiles(cells, 0);
}

/** Moves a map's layers to the right, and leaves its groups, whose offsets are counted from 0. */
export function shiftLayers(parent: UIElement, by: number): void {
  const isLayer = (element: UIElement): boolean => element instanceof TileLayer || element.constructor === Canvas;
  for (const child of parent.children) {
    if (child instanceof Canvas && [...child.children].some(isLayer)) shiftLayers(child, by);
    // Tiled places an image from the left edge of the map.
    else if (!isImageLayer(child)) child.x += by;
  }
}
