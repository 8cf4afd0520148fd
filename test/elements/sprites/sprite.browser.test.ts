import { describe, expect, test, vi } from 'vitest';
import { Canvas, Picture, Sprite, SpriteSheet, exportSvg, type Rect } from 'scenewright';
import { mountWithoutWebGl } from '../../render/canvas-2d/without-webgl.js';
import { mount, pixelAt } from '../../support/page.js';

const [RED, BLUE, WHITE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
];

function imageOf(width: number, height: number, ...boxes: [string, number, number, number, number][]) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  for (const [fillStyle, ...box] of boxes) Object.assign(canvas.getContext('2d')!, { fillStyle }).fillRect(...box);
  return canvas;
}

/** A frame of 40 by 30 whose pixels, from (10, 0), are 20 by 10: red on the left. The image holds them turned. */
function turnedSheet() {
  const image = imageOf(10, 20, ['red', 0, 0, 10, 10], ['blue', 0, 10, 10, 10]);
  const frame = {
    frame: { x: 0, y: 0, w: 20, h: 10 },
    rotated: true,
    spriteSourceSize: { x: 10, y: 0 },
    sourceSize: { w: 40, h: 30 },
  };
  return SpriteSheet.fromAtlas({ frames: [frame] }, image.toDataURL());
}

const near = (color: number[]) => color.map((channel) => expect.toSatisfy((value) => Math.abs(value - channel) <= 3));

async function viaSvg(root: Canvas) {
  const text = await exportSvg(root, { area: { x: 0, y: 0, width: 400, height: 300 }, background: 'white' });
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
  await image.decode();
  const context = imageOf(400, 300).getContext('2d')!;
  context.drawImage(image, 0, 0);
  return (x: number, y: number) => [...context.getImageData(x, y, 1, 1).data];
}

describe.each(['webgl', 'canvas', 'svg'])('with %s', (renderer) => {
  async function show(...children: (Sprite | Picture)[]) {
    const root = new Canvas({ children });
    if (renderer === 'svg') return viaSvg(root);
    const surface = await (renderer === 'canvas' ? mountWithoutWebGl : mount)({ root });
    await expect.poll(() => children.every(({ status }) => status === 'ready')).toBe(true);
    surface.flush();
    expect(surface.renderer).toBe(renderer);
    return (x: number, y: number) => pixelAt(surface, x, y);
  }

  test('a trimmed and rotated frame is upright and in its place, and flips within its box', async () => {
    const sheet = turnedSheet();
    const at = await show(new Sprite({ sheet }), new Sprite({ sheet, y: 100, flipX: true, flipY: true }));
    expect([at(9, 5), at(10, 0), at(29, 9), at(30, 5), at(15, 10)]).toEqual([WHITE, RED, BLUE, WHITE, WHITE]);
    expect([at(10, 120), at(29, 129), at(15, 119)]).toEqual([BLUE, RED, WHITE]);
  });

  test('a tint multiplies colour and alpha, whichever way the picture is drawn', async () => {
    const source = imageOf(20, 20, ['rgb(200 100 255)', 0, 0, 20, 10], ['rgb(200 100 255 / 0.5)', 0, 10, 20, 10]);
    const sheet = SpriteSheet.grid(source, { frameWidth: 20, frameHeight: 20 });
    const tint = 'rgb(255 128 51)';
    const at = await show(
      new Sprite({ sheet, tint }),
      new Picture({ source, tint, x: 50, cornerRadius: 3 }),
      new Sprite({ sheet, tint, x: 100, rotation: 3 }),
      new Sprite({ sheet, tint: 'rgb(255 128 51 / 0.5)', x: 150 }),
      new Sprite({ sheet, tint, x: 200, opacity: 0.5 }),
      new Sprite({ sheet, x: 250 }),
    );
    const [full, half] = [near([200, 50, 51, 255]), near([227, 152, 153, 255])];
    expect([10, 60, 110].flatMap((x) => [at(x, 5), at(x, 15)])).toEqual([full, half, full, half, full, half]);
    expect([at(160, 5), at(210, 5), at(260, 5)]).toEqual([half, half, near([200, 100, 255, 255])]);
  });

  test("a sheet's transparent colour is clear", async () => {
    const source = imageOf(20, 10, ['#f0f', 0, 0, 10, 10], ['red', 10, 0, 10, 10]).toDataURL();
    const at = await show(
      new Sprite({ sheet: SpriteSheet.grid(source, { frameWidth: 20, frameHeight: 10, transparentColor: '#f0f' }) }),
    );
    expect([at(5, 5), at(15, 5)]).toEqual([WHITE, RED]);
  });
});

test('tints add no draw call and upload nothing', async () => {
  const sheet = SpriteSheet.grid(imageOf(32, 32, ['white', 0, 0, 32, 32]), { frameWidth: 32, frameHeight: 32 });
  const sprites = Array.from(
    { length: 300 },
    (_, i) => new Sprite({ sheet, x: (i % 20) * 18, y: Math.floor(i / 20) * 18 }),
  );
  const surface = await mount({ root: new Canvas({ children: sprites }) });
  const callsToRepaint = (background: string): number => {
    let calls = 0;
    const stop = surface.on('frame', ({ drawCalls }) => (calls = drawCalls));
    surface.background = background;
    surface.flush();
    stop();
    return calls;
  };
  const plain = callsToRepaint('black');
  const uploads = (['texImage2D', 'texSubImage2D'] as const).map((name) =>
    vi.spyOn(WebGL2RenderingContext.prototype, name),
  );
  sprites.forEach((sprite, i) => (sprite.tint = i % 3 ? `hsl(${i} 90% 50%)` : null));
  expect([plain > 0, callsToRepaint('gray'), ...uploads.map(({ mock }) => mock.calls.length)]).toEqual([
    true,
    plain,
    0,
    0,
  ]);
  vi.restoreAllMocks();
});

test('hitAlpha picks by pixel: points, tolerances and both kinds of marquee', async () => {
  const sprite = new Sprite({ sheet: await turnedSheet().load(), width: 80, height: 60, flipY: true, hitAlpha: 0.5 });
  const source = imageOf(300, 40, ['red', 270, 10, 10, 10], ['rgb(0 0 0 / 0.3)', 0, 0, 20, 20]);
  const picture = new Picture({ source, y: 100, hitAlpha: 0.5 });
  const surface = await mount({ root: new Canvas({ children: [sprite, picture] }) });
  const at = (x: number, y: number, tolerance = 0) => surface.hitTest({ x, y }, { tolerance });
  expect([at(21, 41), at(19, 41), at(30, 39), at(30, 37, 4)]).toEqual([sprite, null, null, sprite]);
  expect([at(275, 115), at(10, 110), at(267, 115, 2), at(267, 115, 4)]).toEqual([picture, null, null, picture]);

  const within = (rect: Rect, mode: 'touching' | 'contained') => surface.hitTestRect(rect, { mode });
  expect(within({ x: 0, y: 0, width: 269, height: 39 }, 'touching')).toEqual([]);
  expect(within({ x: 0, y: 45, width: 269, height: 200 }, 'touching')).toEqual([sprite]);
  expect(within({ x: 200, y: 90, width: 71, height: 21 }, 'touching')).toEqual([picture]);
  expect(within({ x: 19, y: 39, width: 262, height: 82 }, 'contained')).toEqual([picture, sprite]);
  expect(within({ x: 22, y: 39, width: 256, height: 82 }, 'contained')).toEqual([]);

  picture.rotation = 180;
  picture.hitAlpha = 0.2;
  sprite.hitAlpha = 0;
  expect([at(25, 125), at(290, 130), at(275, 115), at(2, 2)]).toEqual([picture, picture, null, sprite]);
});

test('a grid counts its frames once its image has loaded, and a missing image is named', async () => {
  const sheet = SpriteSheet.grid(imageOf(35, 18).toDataURL(), { frameWidth: 8, frameHeight: 8, spacing: 1 });
  expect([sheet.frameCount, (await sheet.load()).frameCount, sheet.columns]).toEqual([0, 8, 4]);
  await expect(SpriteSheet.grid('data:image/png,no', { frameWidth: 8, frameHeight: 8 }).load()).rejects.toThrow(
    /data:image\/png,no/,
  );
});
