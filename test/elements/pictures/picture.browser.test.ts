import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Bitmap, Canvas, Picture, TextBlock } from 'scenewright';
import { largestDifference, mount, pixelAt, pixelsOf } from '../../support/page.js';
import { loseContext } from '../../support/resources.js';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const WHITE = [255, 255, 255, 255];

afterEach(() => vi.restoreAllMocks());

function paint(canvas, color, x = 0, y = 0, width = canvas.width, height = canvas.height) {
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(x, y, width, height);
  return canvas;
}

/** Red on the left and blue on the right. */
function flag(width = 40, height = 20) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return paint(paint(canvas, 'red'), 'blue', width / 2);
}

const show = (...children) => mount({ root: new Canvas({ children }) });
const next = (element, name) => new Promise((done) => element.on(name, done));
const blobOf = (canvas) => new Promise<Blob>((done) => canvas.toBlob(done));
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><path d="M0 0h20v20H0" fill="red"/><path d="M20 0h20v20H20" fill="blue"/></svg>';

test.each([
  ['a canvas', () => flag()],
  ['a URL', () => flag().toDataURL()],
  ['a Blob', () => blobOf(flag())],
  ['an SVG file', () => new File([SVG], 'flag.svg', { type: 'image/svg+xml' })],
  ['an ImageBitmap', () => createImageBitmap(flag())],
  ['an <img> of twice the density', () => Object.assign(new Image(), { srcset: `${flag(80, 40).toDataURL()} 2x` })],
  ['an <img>', () => Object.assign(new Image(), { src: flag(40).toDataURL() })],
])('a picture from %s shows at its own size, pixel for pixel', async (_, make) => {
  const picture = new Picture({ x: 10.4, y: 10, source: await make() });
  const ready = next(picture, 'pictureready');
  const surface = await show(picture);
  await ready;
  surface.flush();
  expect([9, 10, 29, 30, 49, 50].map((x) => pixelAt(surface, x, 15))).toEqual([WHITE, RED, RED, BLUE, BLUE, WHITE]);
});

test.each([
  ['none', [WHITE, WHITE, RED]],
  ['uniform', [WHITE, RED, RED]],
  ['fill', [RED, RED, RED]],
  ['uniformToFill', [RED, RED, RED]],
] as const)('stretch %s', async (stretch, colors) => {
  const surface = await show(new Picture({ source: flag(), width: 100, height: 100, stretch }));
  expect([pixelAt(surface, 5, 5), pixelAt(surface, 5, 50), pixelAt(surface, 40, 50)]).toEqual(colors);
  expect(pixelAt(surface, 101, 50)).toEqual(WHITE);
});

test('an unstretched picture that is larger than its box shows its middle, inside rounded corners', async () => {
  const surface = await show(new Picture({ source: flag(), width: 20, height: 16, stretch: 'none', cornerRadius: 8 }));
  expect([pixelAt(surface, 9, 8), pixelAt(surface, 10, 8), pixelAt(surface, 19, 15)]).toEqual([RED, BLUE, WHITE]);
});

test('an SVG with only a viewBox keeps its shape', async () => {
  const source = `data:image/svg+xml,${SVG.replace('width="40" height="20"', 'viewBox="0 0 40 20"')}`;
  const picture = new Picture({ source, width: 100 });
  const surface = await show(picture);
  await expect.poll(() => picture.status).toBe('ready');
  surface.flush();
  expect([picture.actualHeight, pixelAt(surface, 5, 45), pixelAt(surface, 95, 5)]).toEqual([50, RED, BLUE]);
});

test('one length sets the other', async () => {
  const picture = new Picture({ source: flag(), width: 200 });
  await show(picture);
  expect(picture.actualHeight).toBe(100);
});

test('a sprite takes nothing from its neighbour, and nearest sampling has hard edges', async () => {
  const sprite = new Picture({ source: flag(), width: 200, sourceRect: { x: 0, y: 0, width: 20, height: 20 } });
  const surface = await show(sprite, new Picture({ source: flag(2, 1), y: 200, width: 100, sampling: 'nearest' }));
  expect([pixelAt(surface, 199, 9), pixelAt(surface, 49, 210), pixelAt(surface, 50, 210)]).toEqual([RED, RED, BLUE]);
});

test('slices keep their size, and round corners are neither painted nor hit', async () => {
  const frame = paint(paint(flag(30, 30), 'red'), 'blue', 10, 10, 10, 10);
  const round = new Picture({ source: flag(), y: 150, width: 200, cornerRadius: 30 });
  const surface = await show(new Picture({ source: frame, slice: 10, width: 300, height: 100 }), round);
  expect([9, 10, 289, 290].map((x) => pixelAt(surface, x, 50))).toEqual([RED, BLUE, BLUE, RED]);
  expect([pixelAt(surface, 3, 153), pixelAt(surface, 20, 170)]).toEqual([WHITE, RED]);
  expect([surface.hitTest({ x: 3, y: 153 }), surface.hitTest({ x: 20, y: 170 })]).toEqual([null, round]);
});

test.each([400, 1600])('fine stripes %s px wide shrink to an even colour', async (side) => {
  const stripes = paint(flag(side, side), 'white');
  for (let x = 0; x < side; x += 2) paint(stripes, 'black', x, 0, 1);
  const surface = await show(new Picture({ source: stripes, width: 53 }));
  for (let x = 5; x < 45; x += 3) expect(Math.abs(pixelAt(surface, x, 20)[0] - 128)).toBeLessThan(12);
});

test('a picture wider than any texture still shows', async () => {
  const surface = await show(new Picture({ source: flag(20_000, 100), width: 400, height: 50, stretch: 'fill' }));
  expect([pixelAt(surface, 5, 20), pixelAt(surface, 395, 20)]).toEqual([RED, BLUE]);
});

test('a file that is no picture raises an event and shows a placeholder', async () => {
  const picture = new Picture({ source: new Blob(['words']) });
  const failure = next(picture, 'picturefailed');
  const surface = await show(picture);
  expect(await failure).toMatchObject({ error: { message: expect.stringMatching(/from a Blob cannot be shown/) } });
  surface.flush();
  expect(pixelAt(surface, 3, 3)).not.toEqual(WHITE);
});

test('refreshing a canvas updates every picture of it', async () => {
  const source = flag();
  const first = new Picture({ source });
  const surface = await show(first, new Picture({ source, y: 50 }));
  paint(source, 'blue');
  first.refresh();
  surface.flush();
  expect([pixelAt(surface, 5, 5), pixelAt(surface, 5, 55)]).toEqual([BLUE, BLUE]);
});

test('small pictures share a draw call', async () => {
  const surface = await show(
    ...Array.from({ length: 30 }, (_, n) => new Picture({ source: flag(), x: n * 12, y: n * 9 })),
  );
  expect(surface.stats.drawCalls / surface.stats.frames).toBe(1);
});

test('pictures of one source share a texture, which goes with the last of them', async () => {
  const surface = await show(new Picture({ source: flag(900, 600) }));
  const made = vi.spyOn(WebGL2RenderingContext.prototype, 'createTexture');
  const freed = vi.spyOn(WebGL2RenderingContext.prototype, 'deleteTexture');
  const source = flag(900, 600);
  const pictures = [new Picture({ source }), new Picture({ source, x: 9 })];
  surface.root!.children.add(...pictures);
  const counts = [null, ...pictures].map((picture) => {
    picture?.remove();
    surface.flush();
    return made.mock.calls.length - freed.mock.calls.length;
  });
  expect(counts).toEqual([1, 1, 0]);
  expect(Bitmap.from(source)).toBe(Bitmap.from(source));
});

test('recycled tiles that show more pictures than the atlas holds stay right, and need no more textures', async () => {
  const tiles = Array.from({ length: 6 }, (_, n) => new Picture({ source: flag(), x: n * 60 }));
  const surface = await show(...tiles);
  const made = vi.spyOn(WebGL2RenderingContext.prototype, 'createTexture');
  for (let round = 0; round < 16; round++) {
    for (const tile of tiles) tile.source = paint(flag(300, 200), `rgb(0 ${round} 0)`);
    surface.flush();
    expect(pixelAt(surface, 5, 5)).toEqual([0, round, 0, 255]);
  }
  expect(made).not.toHaveBeenCalled();
});

test('a video brings frames only while it is shown', async () => {
  const film = flag();
  const video = Object.assign(document.createElement('video'), { muted: true, srcObject: film.captureStream(30) });
  let color = 'red';
  const timer = setInterval(() => paint(film, color), 20);
  onTestFinished(() => clearInterval(timer));
  const picture = new Picture({ source: video });
  const surface = await show(picture);
  await video.play();
  await expect.poll(() => pixelAt(surface, 5, 5)[2], { timeout: 20_000 }).toBeLessThan(50);
  color = 'blue';
  await expect.poll(() => pixelAt(surface, 5, 5)[0], { timeout: 20_000 }).toBeLessThan(50);

  picture.x = 5000;
  surface.flush();
  const { frames } = surface.stats;
  for (let count = 0; count < 5; count++) await new Promise((done) => video.requestVideoFrameCallback(done));
  expect(surface.stats.frames).toBe(frames);
});

test('text and pictures come back the same after the context is lost, twice', async () => {
  const pictures = [
    new Picture({ source: flag(1600, 900), width: 300 }),
    new Picture({ source: flag(), y: 200, rotation: 20 }),
  ];
  const surface = await show(...pictures, new TextBlock({ y: 250, text: 'Still here 😀' }));
  const before = pixelsOf(surface);

  for (let round = 0; round < 2; round++) {
    const restore = await loseContext(surface.canvas);
    await restore();
    surface.flush();
    expect(largestDifference(pixelsOf(surface), before)).toBe(0);
  }
});
