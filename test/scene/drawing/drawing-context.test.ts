import { expect, test } from 'vitest';
import { checkClip, clipShape } from '../../../scene/drawing/clip.js';
import { record, type DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { opOf } from './samples.js';

const rect = { x: 0, y: 0, width: 40, height: 20 };

test('one operation is kept bare, and several in order', () => {
  expect(opOf((ctx) => ctx.box(rect, { fill: 'red' })).kind).toBe('box');
  const drawing = record({
    draw(ctx) {
      ctx.ellipse(rect, { fill: 'red' });
      ctx.line({ x: 0, y: 0 }, { x: 1, y: 1 }, { stroke: 'red' });
      ctx.box(rect, { fill: 'red' });
    },
  });
  expect(drawing).toMatchObject([{ kind: 'ellipse' }, { kind: 'path' }, { kind: 'box' }]);
});

test('what paints nothing is dropped', () => {
  const drawing = record({
    draw(ctx) {
      ctx.box(rect, { stroke: 'red', strokeWidth: 0 });
      ctx.box({ ...rect, width: 0 }, { fill: 'red' });
      ctx.polygon([], { fill: 'red' });
      ctx.path('M1 1', { stroke: 'red' });
    },
  });
  expect(drawing).toBeNull();
});

test('equal pens are shared, and an odd dash pattern is doubled', () => {
  const pen = (dash: number[]) => opOf((ctx) => ctx.box(rect, { stroke: 'red', dash })).pen!;
  expect(pen([3])).toBe(pen([3, 3]));
  expect(pen([3]).dash).toEqual([3, 3]);
  expect(pen([3, 4]).dash).toEqual([3, 4]);
  expect(pen([0, 0]).dash).toBeNull();
});

test('corner radii shrink to fit', () => {
  expect(opOf((ctx) => ctx.box(rect, { fill: 'red', cornerRadius: 99 }))).toMatchObject({ radius: 10 });
  expect(clipShape({ ...rect, cornerRadius: [30, 0, 4, 10] })).toMatchObject({ radius: [15, 0, 2, 5] });
});

test.each<[string, (ctx: DrawingContext) => void]>([
  ["ctx.box: fill must be a CSS colour, a gradient or null; got 'rde'.", (ctx) => ctx.box(rect, { fill: 'rde' })],
  ['ctx.box: cornerRadius must', (ctx) => ctx.box(rect, { cornerRadius: -1 })],
  ['ctx.box: style must be an object', (ctx) => ctx.box(rect, 'red' as never)],
  ['ctx.ellipse: rect must', (ctx) => ctx.ellipse({ ...rect, x: NaN }, {})],
  ['ctx.ellipse: strokeWidth must', (ctx) => ctx.ellipse(rect, { stroke: 'red', strokeWidth: -1 })],
  ['which item 1 is not', (ctx) => ctx.polyline([rect, { x: 1, y: NaN }], {})],
  ['ctx.path: dash must', (ctx) => ctx.path('M0 0H1', { stroke: 'red', dash: [1, -1] })],
  ['at position 6', (ctx) => ctx.path('M0 0L1', {})],
])('a bad call throws: %s', (message, draw) => {
  expect(() => record({ draw })).toThrow(message);
});

test('a context kept after draw refuses to paint', () => {
  const kept: DrawingContext[] = [];
  record({ draw: (ctx) => void kept.push(ctx) });
  expect(() => kept[0].box(rect, { fill: 'red' })).toThrow('works only until draw() returns');
});

test('a clip is a rectangle, path data or null', () => {
  for (const good of [null, rect, 'M0 0H5V5Z']) expect(checkClip(good)).toBeUndefined();
  expect(checkClip('M0 0H')).toContain('position 5');
  expect(checkClip({ ...rect, cornerRadius: [1, 2] })).toContain('cornerRadius');
  expect(checkClip(4)).toContain('must be { x, y, width, height }');
});
