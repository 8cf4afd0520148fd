import { clamp, type Rect, type Size } from '../../../scene/geometry/primitives.js';

/** A side of what a popup is placed beside. */
export type PopupSide = 'top' | 'right' | 'bottom' | 'left';

/** Which edges of a popup and of what it is beside line up. */
export type PopupAlignment = 'start' | 'center' | 'end';

/** The preferred place of a popup: the anchor rectangle, and how to sit beside it. */
export interface PlacementRequest {
  readonly beside: Rect;
  readonly side: PopupSide;
  readonly align: PopupAlignment;
  readonly gap: number;
}

/** How far popups keep from the edges of the surface. */
const EDGE = 8;

/** With less room than this above and below, a popup covers its owner rather than shrink further. */
const LEAST_HEIGHT = 96;

/** The side across from each. */
export const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

const isAboveOrBelow = (side: PopupSide): boolean => side === 'top' || side === 'bottom';

function roomAt(side: PopupSide, { beside, gap }: PlacementRequest, surface: Size): number {
  const right = surface.width - beside.x - beside.width;
  const bottom = surface.height - beside.y - beside.height;
  return { top: beside.y, left: beside.x, right, bottom }[side] - gap - EDGE;
}

/** The most room that a popup can have. One constraint serves both sides, so a flip needs no second measure. */
export function roomFor(request: PlacementRequest, surface: Size): Size {
  const width = Math.max(0, surface.width - 2 * EDGE);
  const height = Math.max(0, surface.height - 2 * EDGE);
  if (!isAboveOrBelow(request.side) || request.beside.height === 0) return { width, height };
  const most = Math.max(roomAt('top', request, surface), roomAt('bottom', request, surface), LEAST_HEIGHT);
  return { width, height: Math.min(height, most) };
}

/** Puts a box on the preferred side, or the opposite one if that suits it better, and then within the surface. */
export function place(size: Size, request: PlacementRequest, surface: Size): { box: Rect; side: PopupSide } {
  const { beside, gap, align } = request;
  const isStacked = isAboveOrBelow(request.side);
  const room = roomAt(request.side, request, surface);
  const flips =
    room < (isStacked ? size.height : size.width) && roomAt(OPPOSITE[request.side], request, surface) > room;
  const side = flips ? OPPOSITE[request.side] : request.side;

  const share = { start: 0, center: 0.5, end: 1 }[align];
  let x = beside.x + (beside.width - size.width) * share;
  let y = beside.y + (beside.height - size.height) * share;
  if (side === 'top') y = beside.y - gap - size.height;
  if (side === 'bottom') y = beside.y + beside.height + gap;
  if (side === 'left') x = beside.x - gap - size.width;
  if (side === 'right') x = beside.x + beside.width + gap;
  // Sliding back from the edge would put the popup under the pointer that opened it.
  if (isStacked && beside.width === 0 && x + size.width > surface.width - EDGE) x -= size.width * (1 - share);

  x = keepWithin(x, size.width, surface.width, Math.min(beside.x, surface.width - beside.x - beside.width));
  y = keepWithin(y, size.height, surface.height, EDGE);
  return { box: { x, y, ...size }, side };
}

/** A popup may come as near the edge as its owner does, so that the two still line up. */
function keepWithin(start: number, length: number, limit: number, ownersInset: number): number {
  const edge = clamp(ownersInset, 0, EDGE);
  return Math.round(Math.max(edge, Math.min(start, limit - edge - length)));
}
