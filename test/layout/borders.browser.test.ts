import { expect, test } from 'vitest';
import { Border, Grid, UIElement } from 'scenewright';
import { mount, pixelAt, pixelsOf } from '../support/page.js';
import { setPixelRatio } from '../support/real-input.js';

const TRACKS = ['*', '1.3*', 37.3, '*', '0.7*', '2*', '*'];

function table(borderWidth) {
  const children = TRACKS.flatMap((_, row) =>
    TRACKS.map((_, column) => new Border({ row, column, borderWidth, borderColor: 'black', background: 'white' })),
  );
  return new Grid({ columns: TRACKS, rows: TRACKS, children });
}

/** The runs of one colour along a row or a column of pixels. */
function runsAlong({ data, width, height }, axis, at) {
  const runs = [];
  for (let i = 0; i < (axis === 'x' ? width : height); i++) {
    const offset = 4 * (axis === 'x' ? at * width + i : i * width + at);
    const color = data.slice(offset, offset + 3).join();
    if (runs.at(-1)?.color === color) runs.at(-1).length++;
    else runs.push({ color, length: 1 });
  }
  return runs;
}

const [BLACK, WHITE] = ['0,0,0', '255,255,255'];

test.each([1, 1.25, 1.5, 2])('a grid of 1 px borders has no seam and loses no line at a ratio of %d', async (ratio) => {
  await setPixelRatio(ratio);
  const surface = await mount({ root: table(1), background: 'red' });
  expect(surface.pixelRatio).toBe(ratio);
  const cells = TRACKS.flatMap(() => [WHITE, BLACK]);
  const hairline = Math.round(ratio);

  surface.flush();
  for (const axis of ['x', 'y']) {
    const runs = runsAlong(pixelsOf(surface), axis, 12);
    expect(runs.map((run) => run.color)).toEqual([BLACK, ...cells]);
    const lines = runs.filter((run) => run.color === BLACK).map((run) => run.length / hairline);
    expect(lines).toEqual([1, 2, 2, 2, 2, 2, 2, 1]);
  }

  surface.root = table([0, 1, 1, 0]);
  surface.flush();
  for (const axis of ['x', 'y']) {
    const runs = runsAlong(pixelsOf(surface), axis, 12);
    expect(runs.map((run) => run.color)).toEqual(cells);
    expect(runs.filter((run) => run.color === BLACK).map((run) => run.length)).toEqual(TRACKS.map(() => hairline));
  }
});

test.each([1.25, 1.5])('the sides of an uneven, translucent outline meet exactly at a ratio of %d', async (ratio) => {
  await setPixelRatio(ratio);
  const props = { margin: 10.3, width: 41, height: 37, alignX: 'start', alignY: 'start' } as const;
  const root = new Border({ ...props, borderWidth: [1, 2, 3, 1], borderColor: '#0008' });
  const surface = await mount({ root, background: 'white' });
  for (const axis of ['x', 'y']) {
    const runs = runsAlong(pixelsOf(surface), axis, Math.round(10.3 * ratio));
    expect(runs.map((run) => run.color)).toEqual([WHITE, '119,119,119', WHITE]);
  }
});

test('a child that fills a clipping border leaves its corners and its outline alone', async () => {
  const child = new UIElement({ background: 'red' });
  const root = new Border({ cornerRadius: 40, borderWidth: 6, borderColor: 'blue', clipToBounds: true, child });
  const surface = await mount({ root });
  surface.flush();
  expect([8, 13, 30].map((i) => pixelAt(surface, i, i).join())).toEqual([
    '255,255,255,255',
    '0,0,255,255',
    '255,0,0,255',
  ]);
});
