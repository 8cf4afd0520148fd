import { describe, expect, test } from 'vitest';
import { parseColor } from '../../../scene/paint/color.js';
import { linearGradient, radialGradient } from '../../../scene/paint/gradient.js';
import { checkPaint, toBrush } from '../../../scene/paint/paint.js';
import { checkShadow, resolveShadow } from '../../../scene/paint/shadow.js';

describe('colours', () => {
  test.each([
    [' Tomato ', [255, 99, 71, 255]],
    ['transparent', [0, 0, 0, 0]],
    ['#f008', [255, 0, 0, 136]],
    ['#12345678', [18, 52, 86, 120]],
    ['rgba(300, -4, 10, 0.2)', [255, 0, 10, 51]],
    ['rgb(100% none 2e1/20%)', [255, 0, 20, 51]],
    ['hsl(0.5turn 100% 50% / .2)', [0, 255, 255, 51]],
    ['hwb(120 0% 20%)', [0, 204, 0, 255]],
    ['lab(100 0 0)', [255, 255, 255, 255]],
    ['oklch(62.8% 0.2577 29.23)', [255, 0, 0, 255]],
  ])('%s is read', (css, bytes) => {
    const { r, g, b, a } = parseColor(css)!;
    expect([r, g, b, a].map((channel) => Math.round(channel * 255))).toEqual(bytes);
  });

  test.each([
    '',
    'tomatoe',
    'constructor',
    '#12345',
    'rgb(1 2)',
    'rgb(1,2,)',
    'rgb(1px 2 3)',
    'hsl(5% 1 1)',
    'rgb(1e999 0 0)',
  ])('"%s" is not a colour', (css) => expect(parseColor(css)).toBeNull());

  test('equal strings share one object', () => {
    expect(toBrush('teal')).toBe(toBrush('teal'));
  });
});

describe('gradients', () => {
  test('stops with no offset are spread between their neighbours', () => {
    const { _stops: stops } = linearGradient({ stops: ['red', 'blue', [0.5, 'lime'], 'black', 'white'] });
    expect(stops.map((stop) => stop.offset)).toEqual([0, 0.25, 0.5, 0.75, 1]);
  });

  test('a gradient survives JSON through its options, and later changes to its input', () => {
    const stop: [number, string] = [0.2, 'red'];
    const gradient = radialGradient({ stops: [stop, 'blue'], radius: 2 });
    stop[1] = 'green';
    expect(radialGradient(JSON.parse(JSON.stringify(gradient.options)))).toEqual(gradient);
    expect(Object.isFrozen(gradient._stops)).toBe(true);
  });

  test('bad options are named', () => {
    expect(() => linearGradient({ stops: [] })).toThrow('linearGradient: stops must list some colours');
    expect(() => linearGradient({ stops: ['red', 'bleu'] })).toThrow(/stops\[1\] must be a CSS colour.*'bleu'/);
    expect(() =>
      linearGradient({
        stops: [
          [0.6, 'red'],
          [0.5, 'red'],
        ],
      }),
    ).toThrow('offset from 0.6 to 1');
    expect(() => linearGradient({ stops: ['red'], to: { x: 0, y: 0 } })).toThrow('to must not be the same point');
    expect(() => radialGradient({ stops: ['red'], radius: 0 })).toThrow('radius must be a finite number above 0');
  });

  test('only real gradients are paints', () => {
    expect(checkPaint(linearGradient({ stops: ['red'] }))).toBeUndefined();
    expect(checkPaint({ kind: 'linear' })).toBe('must be a CSS colour, a gradient or null');
  });
});

test('a shadow fills in its defaults and refuses bad fields', () => {
  expect(resolveShadow({ offsetY: 2 })).toMatchObject({ color: { a: 0.3 }, blur: 8, offsetX: 0, offsetY: 2 });
  expect(checkShadow(null)).toBeUndefined();
  for (const bad of ['red', { blur: -1 }, { color: 'nope' }, { offsetX: NaN }, { x: 2 }]) {
    expect(checkShadow(bad)).toMatch(/^must/);
  }
});
