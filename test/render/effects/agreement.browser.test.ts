import { describe, expect, test } from 'vitest';
import { exportPng, exportSvg } from 'scenewright';
import { BLEND_MODES } from '../../../scene/effects/blending.js';
import { addDiv, mount, pixelsOf } from '../../support/page.js';
import { mountWithoutWebGl } from '../canvas-2d/without-webgl.js';
import { HEIGHT, SMALL_HOST, WIDTH, box, disc, figure, group, meanError, stripes, viewed } from './artwork.js';
import { pixelsOfFile, pixelsOfSvg, reference, type Twin } from './artwork.js';

const area = { x: 0, y: 0, width: WIDTH, height: HEIGHT };

type Draw = (twin: Twin, background: string | null) => Promise<ImageData>;

const onSurface = (open) => async (): Promise<Draw> => {
  const surface = await open({ root: figure({ isolate: true }).element() }, addDiv(SMALL_HOST));
  return async (twin, background) => {
    surface.background = background;
    surface.root = twin.element();
    surface.flush();
    return pixelsOf(surface);
  };
};

const OUTPUTS: Record<string, () => Promise<Draw>> = {
  WebGL: onSurface(mount),
  'Canvas 2D': onSurface(mountWithoutWebGl),
  exportSvg: async () => (twin, background) => pixelsOfSvg(exportSvg(twin.element(), { area, background })),
};

const VIEWS = [
  {},
  { zoom: 0.7, degrees: 30 },
  { zoom: 3, degrees: -110 },
  { zoom: 2, squash: 0.5, degrees: 20 },
  { zoom: 24, degrees: 15, x: 20, y: -22 },
];

const FILTERS = [
  'blur(1px)',
  'blur(4px)',
  'blur(13px)',
  'brightness(1.4)',
  'contrast(180%)',
  'drop-shadow(6px 4px 3px rgb(0 0 80 / 60%))',
  'drop-shadow(teal -9px 7px)',
  'grayscale(0.8)',
  'hue-rotate(0.3turn)',
  'invert(0.9)',
  'opacity(40%)',
  'saturate(3)',
  'sepia()',
  'brightness(2) contrast(0.5) blur(2px) hue-rotate(40deg) drop-shadow(3px 3px 2px red) invert(1)',
];

const stencil = () => group([disc(0, -5, 36, '#ffffffc0'), box(-60, 10, 120, 20, '#40c080')]);
const TRIANGLE = 'M-55 -45L60 -30L0 50Z';

const COMBINED: Record<string, () => Twin> = {
  'an alpha mask': () => figure({ mask: stencil() }),
  'a luminance mask': () => figure({ mask: stencil(), maskMode: 'luminance' }),
  'a blurred and masked mask': () => figure({ mask: group([stencil()], { filter: 'blur(3px)', mask: figure() }) }),
  'every effect at once': () =>
    figure({ filter: 'blur(3px)', clip: TRIANGLE, mask: stencil(), opacity: 0.8, blendMode: 'difference' }),
  'a filter in a filter': () => group([figure({ filter: 'blur(2px)' })], { filter: 'sepia(1)', opacity: 0.7 }),
  'a filter that adds light': () => figure({ filter: 'blur(2px)', blendMode: 'screen', opacity: 0.7 }),
  'blending through a plain group': () => group([figure({ blendMode: 'difference' })]),
  'blending in an isolated group': () =>
    group([figure(), disc(0, 0, 45, 'orange', { blendMode: 'hue' })], { isolate: true }),
  'blending in a clipped group': () => group([figure({ blendMode: 'difference' })], { clip: TRIANGLE }),
};

/** The cases whose mean error is over 2 in 255. */
async function misses(draw: Draw, cases: [string, Twin, string | null][], views = VIEWS) {
  const found: string[] = [];
  for (const [name, twin, background] of cases) {
    for (const view of views) {
      const scene = viewed(twin, view);
      const error = meanError(await draw(scene, background), await reference(scene, background));
      if (!(error <= 2)) found.push(`${name} on ${background} at ${JSON.stringify(view)}: ${error.toFixed(2)}`);
    }
  }
  return found;
}

describe.each(Object.entries(OUTPUTS))('%s agrees with the browser', { timeout: 120_000 }, (_, open) => {
  test('on filters, at any zoom and rotation', async () => {
    const cases = FILTERS.map((filter): [string, Twin, string] => [filter, figure({ filter }), 'white']);
    expect(await misses(await open(), cases)).toEqual([]);
  });

  test('on blend modes, for a group and for one shape, over an opaque backdrop and a transparent one', async () => {
    const cases = BLEND_MODES.flatMap((blendMode) => {
      const twin = group([stripes(), figure({ blendMode }), disc(-30, 10, 28, '#9b5de5', { blendMode, opacity: 0.8 })]);
      return ['white', null].map((background): [string, Twin, string | null] => [blendMode, twin, background]);
    });
    expect(await misses(await open(), cases, [VIEWS[2]])).toEqual([]);
  });

  test('on masks, isolation and the order of effects', async () => {
    const cases = Object.entries(COMBINED).map(([name, make]): [string, Twin, string] => [
      name,
      group([stripes(), make()]),
      'white',
    ]);
    expect(await misses(await open(), cases)).toEqual([]);
  });

  test.each(['white', null])('that a turned clipToBounds does not isolate, on %s', async (background) => {
    const inner = [box(-20, -20, 70, 90, '#e0532f', { blendMode: 'difference' }), disc(50, 20, 15, '#00808080')];
    const cut = [box(0, 0, 50, 40, '#e0532f', { blendMode: 'difference' }), disc(50, 20, 15, '#00808080')];
    const clipped = group(inner, { width: 70, height: 40, clipToBounds: true });
    const twin = group([stripes(), { element: clipped.element, svg: group(cut).svg }]);
    expect(await misses(await open(), [['clip', twin, background]], [VIEWS[2]])).toEqual([]);
  });
});

test('exportPng agrees with the browser', async () => {
  const draw: Draw = async (twin, background) => pixelsOfFile(await exportPng(twin.element(), { area, background }));
  const twin = group([stripes(), COMBINED['every effect at once']()]);
  expect(await misses(draw, [['all', twin, null]], [VIEWS[2]])).toEqual([]);
});
