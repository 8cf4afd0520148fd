import { expect, test } from 'vitest';
import { conicGradient, linearGradient, loadScene, pattern, radialGradient, Rectangle, saveScene } from 'scenewright';
import { interpolate } from '../../../src/animation/interpolate.js';

const stops = ['red', 'blue'];
const shift = (e: number) => ({ a: 1, b: 0, c: 0, d: 1, e, f: 0 });

test('options that are as by default can be read, and are not saved', () => {
  const fill = radialGradient({ stops, spread: 'pad', focusRadius: 0 });
  expect([fill.options.spread, fill.options.focus, fill.options.premultiplied]).toEqual(['pad', null, true]);
  expect(saveScene(new Rectangle({ fill }))).toContain(
    '{"$radialGradient":{"center":{"x":0.5,"y":0.5},"radius":0.5,"stops":["red","blue"]}}',
  );
});

test.each([
  linearGradient({ stops, spread: 'reflect', units: 'element', transform: shift(3), premultiplied: false }),
  radialGradient({ stops, focus: { x: 0.2, y: 0.3 }, focusRadius: 0.1, spread: 'repeat' }),
  conicGradient({ stops, angle: 30, units: 'element', transform: shift(3) }),
])('a $kind gradient comes back from a file with its options', (fill) => {
  expect((loadScene(saveScene(new Rectangle({ fill }))) as Rectangle).fill).toEqual(fill);
});

test('bad options are named', () => {
  expect(() => linearGradient({ stops, spread: 'mirror' as never })).toThrow("spread must be one of 'pad'");
  expect(() => linearGradient({ stops, transform: { ...shift(0), a: 0 } })).toThrow('transform must be invertible');
  expect(() => radialGradient({ stops, focusRadius: -1 })).toThrow('radialGradient: focusRadius');
  expect(() => conicGradient({ stops, angle: NaN })).toThrow('conicGradient: angle');
});

test('two paints of one kind blend, through their defaults too', () => {
  expect(interpolate(conicGradient({ stops }), conicGradient({ stops, angle: 100 }), 0.25)).toEqual(
    conicGradient({ stops, angle: 25 }),
  );
  expect(interpolate(radialGradient({ stops }), radialGradient({ stops, focus: { x: 0, y: 0.5 } }), 0.5)).toEqual(
    radialGradient({ stops, focus: { x: 0.25, y: 0.5 } }),
  );
  expect(
    interpolate(pattern({ source: 'red' }), pattern({ source: 'blue', transform: shift(8), opacity: 0 }), 0.25),
  ).toEqual(pattern({ source: 'red', transform: shift(2), opacity: 0.75 }));
});

test('paints with nothing between them switch half-way', () => {
  const from = linearGradient({ stops });
  const reversed = linearGradient({ stops, from: { x: 0, y: 1 }, to: { x: 0, y: 0 } });
  for (const to of [conicGradient({ stops }), linearGradient({ stops, units: 'element' }), 'red']) {
    expect(interpolate(from, to, 0.4)).toBe(from);
    expect(interpolate(from, to, 0.6)).toBe(to);
  }
  expect(interpolate(from, reversed, 0.5)).toBe(reversed);
});
