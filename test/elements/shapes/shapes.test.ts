import { describe, expect, test } from 'vitest';
import type { UIElement } from '../../../layout/ui-element.js';
import { record, type DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { PathOp } from '../../../scene/drawing/operations.js';
import { Ellipse, Line, Path, Polygon, Polyline, Rectangle } from '../../../src/elements/shapes/index.js';

/** Lays a shape out in a slot, or at the size it wants, and returns what it draws. */
function drawn(shape: UIElement, slot?: { width: number; height: number }) {
  shape.measure(slot ?? { width: Infinity, height: Infinity });
  shape.arrange({ x: 0, y: 0, ...(slot ?? shape.desiredSize) });
  return record({ draw: (ctx: DrawingContext) => shape['draw'](ctx) });
}

const outlineOf = (shape: UIElement, slot?: { width: number; height: number }) =>
  String((drawn(shape, slot) as PathOp).geometry);

test.each([Rectangle, Ellipse, Line, Polyline, Polygon, Path])('a bare %o wants no room and draws nothing', (Type) => {
  const shape = new Type();
  expect(drawn(shape)).toBeNull();
  expect(shape.desiredSize).toEqual({ width: 0, height: 0 });
});

test('a rectangle and an ellipse fill their slot', () => {
  const slot = { width: 80, height: 30 };
  expect(drawn(new Rectangle({ fill: 'red', cornerRadius: 4 }), slot)).toMatchObject({
    kind: 'box',
    radius: 4,
    ...slot,
  });
  expect(drawn(new Ellipse({ fill: 'red' }), slot)).toMatchObject({ kind: 'ellipse', ...slot });
});

test('every stroke property reaches the pen', () => {
  const line = new Line({ x2: 9, fill: 'red', stroke: 'blue', strokeWidth: 3, lineCap: 'round', lineJoin: 'bevel' });
  line.set({ miterLimit: 2, dash: [1, 2], dashOffset: 5, scaleStroke: false });
  expect(drawn(line)).toMatchObject({
    fill: null,
    pen: { width: 3, cap: 'round', join: 'bevel', miterLimit: 2, dash: [1, 2], dashOffset: 5, scales: false },
  });
});

test('a line wants room up to its far end, and follows its properties', () => {
  const line = new Line({ x1: -10, y1: 20, x2: 50, y2: 40, stroke: 'red' });
  drawn(line);
  expect(line.desiredSize).toEqual({ width: 50, height: 40 });
  line.x2 = -5;
  expect(outlineOf(line)).toBe('M-10 20L-5 40');
  expect(line.desiredSize).toEqual({ width: 0, height: 40 });
  expect(line.localBounds).toEqual({ x: -10, y: 20, width: 5, height: 20 });
});

test('a slot too small neither cuts nor scales a path', () => {
  const path = new Path({ data: 'M0 0L100 100', stroke: 'red' });
  expect(outlineOf(path, { width: 10, height: 10 })).toBe('M0 0L100 100');
  expect(path._layoutClip).toBeNull();
});

test('changing an array after assigning it changes nothing', () => {
  const points = [
    { x: 0, y: 0 },
    { x: 10, y: 5 },
  ];
  const dash = [1, 2];
  const polygon = new Polygon({ points, dash, stroke: 'red' });
  points[1].x = 99;
  dash.push(3);
  expect(outlineOf(polygon)).toBe('M0 0L10 5Z');
  expect(polygon.dash).toEqual([1, 2]);
  expect(outlineOf(new Polyline({ points, stroke: 'red' }))).toBe('M0 0L99 5');
});

test('a clone draws the same', () => {
  const path = new Path({ data: 'M0 0H5V5Z', fill: 'red', fillRule: 'evenodd' });
  expect(drawn(path.clone())).toEqual(drawn(path));
});

describe('a stretched path', () => {
  const icon = { data: 'M10 10H30V20', fill: 'red', width: 100, height: 100 };

  test('fills its box, or fits it in proportion', () => {
    expect(outlineOf(new Path({ ...icon, stretch: 'fill' }))).toBe('M0 0L100 0L100 100');
    expect(outlineOf(new Path({ ...icon, stretch: 'uniform' }))).toBe('M0 25L100 25L100 75');
  });

  test('leaves room for its stroke', () => {
    expect(outlineOf(new Path({ ...icon, stretch: 'fill', stroke: 'red', strokeWidth: 10 }))).toBe('M5 5L95 5L95 95');
  });

  test('takes its height from its width', () => {
    const path = new Path({ ...icon, height: 'auto', stretch: 'uniform' });
    drawn(path);
    expect(path.desiredSize).toEqual({ width: 100, height: 50 });
  });

  test('with no height of its own is centred', () => {
    expect(outlineOf(new Path({ ...icon, data: 'M0 3H4', stretch: 'fill' }))).toBe('M0 50L100 50');
  });
});

describe('bad values', () => {
  test('malformed path data names the element and the position, and changes nothing', () => {
    const path = new Path({ name: 'wire', data: 'M0 0H5' });
    expect(() => (path.data = 'M0 0 L10 x')).toThrow(/Path "wire": data must be SVG path data.*a number at position 9/);
    expect(path.data).toBe('M0 0H5');
  });

  test.each([
    { fill: 'rde' },
    { stroke: 3 },
    { strokeWidth: -1 },
    { fillRule: 'odd' },
    { lineCap: 'flat' },
    { lineJoin: 'mitre' },
    { miterLimit: 0 },
    { dash: [1, NaN] },
    { dashOffset: Infinity },
    { scaleStroke: 0 },
    { points: [1, 2] },
  ])('%o is refused by name', (props) => {
    expect(() => new Polygon(props as never)).toThrow(`Polygon: ${Object.keys(props)[0]} must`);
  });
});

test('copies of an icon that are stretched to one size share a geometry', () => {
  const iconIn = (side: number) => {
    const icon = new Path({ data: 'M0 0 24 9 9 24Z', fill: 'red', stretch: 'uniform' });
    return (drawn(icon, { width: side, height: side }) as PathOp).geometry;
  };
  expect(iconIn(16)).toBe(iconIn(16));
  expect(iconIn(32).bounds.maxX).toBeCloseTo(32);
});
