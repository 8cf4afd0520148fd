/** A position, in device-independent pixels unless stated. */
export interface Point {
  /** Rises to the right. */
  readonly x: number;
  /** Rises downward. */
  readonly y: number;
}

/** A width and a height. */
export interface Size {
  /** From left to right. */
  readonly width: number;
  /** From top to bottom. */
  readonly height: number;
}

/** An axis-aligned rectangle: its top left corner and its size. */
export interface Rect extends Point, Size {}

/** Holds a value between two limits. Where they cross, the minimum wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Removes floating-point error, so that files hold 120 and not 119.99999999999999. */
export function roundOff(value: number): number {
  return Math.round(value * 1e8) / 1e8 + 0;
}

/** The straight-line distance between two points. */
export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** The corners of a rectangle, clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** A plain copy of a point. */
export function copyPoint({ x, y }: Point): Point {
  return { x, y };
}

/** A plain copy of a rectangle. Spreading would not do: the fields of a `DOMRect` are not its own. */
export function copyRect({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

/** Whether two points are exactly equal, or both missing. */
export function isSamePoint(p?: Point | null, q?: Point | null): boolean {
  return p?.x === q?.x && p?.y === q?.y;
}
