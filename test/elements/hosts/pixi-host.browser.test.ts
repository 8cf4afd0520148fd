import * as installed from 'pixi.js';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Canvas, PixiHost, Rectangle, TextBlock, ZoomViewer, exportPng, exportSvg } from 'scenewright';
import { withholdWebGl } from '../../render/canvas-2d/without-webgl.js';
import { addDiv, largestDifference, mount, pixelAt, pixelsOf } from '../../support/page.js';
import { nextFrame } from '../../support/real-input.js';
import { loseContext } from '../../support/resources.js';

const [RED, WHITE, BLUE] = [
  [255, 0, 0, 255],
  [255, 255, 255, 255],
  [0, 0, 255, 255],
];
const PATIENCE = { timeout: 30_000 };

/** Other versions are installed under aliases. Their single-file builds are what a page would have. */
const COPIES = {
  installed: async () => installed,
  '8.0': () => import('../../../node_modules/pixi-8.0/dist/pixi.min.mjs'),
  '8.12': () => import('../../../node_modules/pixi-8.12/dist/pixi.min.mjs'),
  '8.22': () => import('../../../node_modules/pixi-8.22/dist/pixi.min.mjs'),
};

let pixi = installed;

const square = (color, side = 100) => new pixi.Graphics().rect(0, 0, side, side).fill(color);

async function show(host, others = []) {
  const viewer = new ZoomViewer({ child: new Canvas({ children: [host, ...others] }) });
  const surface = await mount({ root: viewer });
  await expect.poll(() => pixelAt(surface, host.x + 2, host.y + 2), PATIENCE).not.toEqual(WHITE);
  return { viewer, surface };
}

describe.each(Object.keys(COPIES))('with pixi %s', (version) => {
  beforeAll(async () => {
    pixi = await COPIES[version]();
    if (pixi !== installed) PixiHost.pixi = pixi;
    return () => void ([pixi, PixiHost.pixi] = [installed, null]);
  });

  // Pixi opens its spare context once in a page, so this must be the first to draw.
  test('hosts take one GL context between them, and give it back', async () => {
    const getContext = vi.spyOn(HTMLCanvasElement.prototype, 'getContext');
    onTestFinished(() => getContext.mockRestore());
    const openContexts = () =>
      new Set(
        getContext.mock.results
          .map(({ value }) => value)
          .filter((gl) => gl?.isContextLost?.() === false && gl.TRIANGLES),
      ).size;
    const { surface } = await show(new PixiHost({ container: square('red') }), [
      new PixiHost({ container: square('red') }),
    ]);
    expect(openContexts()).toBe(2);
    surface.destroy();
    await expect.poll(openContexts).toBe(0);
  });

  test('a container is drawn in paint order, cut to its host, and clipped and faded like anything else', async () => {
    const host = new PixiHost({ x: 10, y: 10, width: 80, height: 80, container: square('red') });
    const { surface } = await show(host, [new Rectangle({ x: 40, y: 40, width: 20, height: 20, fill: 'blue' })]);
    const along = (...places) => places.map((at) => pixelAt(surface, at, at));
    expect(along(9, 10, 50, 89, 90)).toEqual([WHITE, RED, BLUE, RED, WHITE]);

    host.set({ zIndex: 1, opacity: 0.4, clip: { x: 0, y: 0, width: 60, height: 60 } });
    surface.flush();
    expect(along(20, 50, 80)).toEqual([[255, 153, 153, 255], [102, 0, 153, 255], WHITE]);
  });

  test('it is as sharp at 40 times its size, and turned', async () => {
    const container = new pixi.Container({ children: [square('red'), square('blue', 2.5)] });
    const host = new PixiHost({ container });
    const { viewer, surface } = await show(host);
    expect([host.actualWidth, host.actualHeight]).toEqual([100, 100]);
    viewer.zoom = 40;
    surface.flush();
    expect([pixelAt(surface, 99, 50), pixelAt(surface, 100, 50)]).toEqual([BLUE, RED]);
    host.set({ transformOrigin: { x: 0, y: 0 }, rotation: 90, x: 5 });
    surface.flush();
    expect([pixelAt(surface, 100, 50), pixelAt(surface, 99, 50), pixelAt(surface, 200, 50)]).toEqual([
      BLUE,
      RED,
      WHITE,
    ]);
  });

  test('sprites, masks, filters and text work', async () => {
    const { WHITE: texture } = pixi.Texture;
    const sprite = new pixi.Sprite({ texture, tint: 'red', width: 20, height: 20 });
    const [masked, mask, inverted] = [square('red', 20), square('white', 10), square('yellow', 20)];
    [masked.x, mask.x, masked.mask, inverted.x] = [60, 60, mask, 90];
    inverted.filters = new pixi.ColorMatrixFilter();
    inverted.filters[0].negative(false);
    const text = new pixi.Text({ text: '█', x: 120, style: { fill: 'red', fontSize: 40 } });
    const container = new pixi.Container({ children: [sprite, masked, mask, inverted, text] });
    const { surface } = await show(new PixiHost({ width: 200, height: 60, container }));
    expect([5, 65, 75, 95].map((x) => pixelAt(surface, x, 5))).toEqual([RED, RED, WHITE, BLUE]);
    expect(pixelAt(surface, 130, 25)).toEqual(RED);
  });

  test('a change shows after refresh; a live host follows by itself, but only while it is shown', async () => {
    const container = square('white');
    container.tint = 'red';
    const host = new PixiHost({ container });
    const { viewer, surface } = await show(host);
    container.tint = 'blue';
    host.refresh();
    surface.flush();
    expect(pixelAt(surface, 5, 5)).toEqual(BLUE);

    host.live = true;
    surface.flush();
    container.tint = 'red';
    await expect.poll(() => pixelAt(surface, 5, 5), PATIENCE).toEqual(RED);

    viewer.panX = -500;
    for (let count = 0; count < 3; count++) await nextFrame();
    const frame = requestAnimationFrame.bind(window);
    const requests = vi.spyOn(window, 'requestAnimationFrame');
    for (let count = 0; count < 3; count++) await new Promise(frame);
    const count = requests.mock.calls.length;
    requests.mockRestore();
    expect(count).toBe(0);

    container.tint = 'blue';
    viewer.panX = 0;
    surface.flush();
    expect(pixelAt(surface, 5, 5)).toEqual(BLUE);
  });

  test('it comes back after a lost context, and on a later surface', async () => {
    const host = new PixiHost({ container: square('red') });
    const { surface } = await show(host);
    await (
      await loseContext(surface.canvas)
    )();
    surface.flush();
    expect(pixelAt(surface, 5, 5)).toEqual(RED);

    host.remove();
    surface.destroy();
    await new Promise((resolve) => setTimeout(resolve));
    expect(pixelAt((await show(host)).surface, 5, 5)).toEqual(RED);
  });

  test('it is exported', async () => {
    const host = new PixiHost({ container: square('red') });
    await show(host);
    const svg = new Image();
    svg.src = URL.createObjectURL(new Blob([exportSvg(host)], { type: 'image/svg+xml' }));
    await svg.decode();
    for (const picture of [svg, await createImageBitmap(await exportPng(host))]) {
      const context = new OffscreenCanvas(100, 100).getContext('2d');
      context.drawImage(picture, 0, 0);
      expect([...context.getImageData(95, 95, 1, 1).data]).toEqual(RED);
    }
  });

  test("a page's own pixi application and a surface leave each other alone", async () => {
    const label = () => new TextBlock({ text: 'Turned', x: 150, y: 50, rotation: 20, fontSize: 60 });
    const reference = await mount({ root: new Canvas({ children: [label()] }) });
    const app = new pixi.Application();
    await app.init({ width: 50, height: 50, preference: 'webgl', autoStart: false });
    app.stage.addChild(square('blue'));
    addDiv().append(app.canvas);
    const { defaultOptions } = pixi.TextureStyle;
    defaultOptions.scaleMode = 'nearest';
    onTestFinished(() => void (defaultOptions.scaleMode = 'linear'));

    const surface = await mount({ root: new Canvas({ children: [label()] }), gestures: 'cooperative' });
    expect(surface.canvas.style.touchAction).toBe('pan-x pan-y');
    expect(largestDifference(pixelsOf(surface), pixelsOf(reference))).toBe(0);
    const host = new PixiHost({ container: square('red') });
    const hosting = await show(host);
    surface.destroy();
    expect(pixi.EventsTicker.events).toBe(app.renderer.events);
    app.render();
    expect(pixelAt(app, 5, 5)).toEqual(BLUE);

    app.destroy(true, true);
    host.container.x = 100;
    host.refresh();
    await expect.poll(() => [5, 105].map((x) => pixelAt(hosting.surface, x, 5)), PATIENCE).toEqual([WHITE, RED]);
  });

  async function openApplication() {
    const app = new pixi.Application();
    await app.init({ width: 50, height: 50, preference: 'webgl', autoStart: false, preserveDrawingBuffer: true });
    onTestFinished(() => app.destroy());
    return app;
  }

  // Only the installed copy is patched.
  test.runIf(version === 'installed')(
    "a page's own shaders keep the integers in their uniform blocks, which pixi's plain code loses",
    async () => {
      await show(new PixiHost({ container: square('red') }));
      const app = await openApplication();
      const vertex = `#version 300 es
    in vec2 aPosition;
    void main() { gl_Position = vec4(aPosition * 4.0 - 2.0, 0.0, 1.0); }`;
      const fragment = `#version 300 es
    uniform settings { int uMode; };
    out vec4 color;
    void main() { color = uMode == 3 ? vec4(0.0, 0.0, 1.0, 1.0) : vec4(1.0); }`;
      const settings = new pixi.UniformGroup({ uMode: { value: 3, type: 'i32' } }, { ubo: true });
      const shader = pixi.Shader.from({ gl: { vertex, fragment }, resources: { settings } });
      app.stage.addChild(new pixi.Mesh({ geometry: new pixi.MeshGeometry({}), shader }));
      app.render();
      expect(pixelAt(app, 25, 25)).toEqual(BLUE);
    },
  );

  test('an application still draws what it shared with a host that has gone', async () => {
    const app = await openApplication();
    const { context } = square('blue', 10);
    const content = () => [
      new pixi.Graphics(context),
      new pixi.Sprite({ texture: pixi.Texture.WHITE, tint: 'red', x: 20, width: 10, height: 10 }),
      new pixi.Graphics({ context, y: 20, filters: [new pixi.AlphaFilter()] }),
    ];
    app.stage.addChild(...content());
    app.render();
    const { surface } = await show(new PixiHost({ container: new pixi.Container({ children: content() }) }));
    const seen = (on) => [pixelAt(on, 5, 5), pixelAt(on, 25, 5), pixelAt(on, 5, 25)];
    expect(seen(surface)).toEqual([BLUE, RED, BLUE]);
    surface.destroy();
    await new Promise((resolve) => setTimeout(resolve));
    app.render();
    expect(seen(app)).toEqual([BLUE, RED, BLUE]);
  });

  const KINDS = {
    'tiling sprite': () => new pixi.TilingSprite({ texture: pixi.Texture.WHITE, tint: 'red', width: 40, height: 40 }),
    'nine-slice sprite': () =>
      new pixi.NineSliceSprite({ texture: pixi.Texture.WHITE, tint: 'red', width: 40, height: 40 }),
    text: () => new pixi.Text({ text: '█', style: { fill: 'red', fontSize: 40 } }),
    'bitmap text': () => new pixi.BitmapText({ text: '█', style: { fill: 'red', fontSize: 40 } }),
    mesh: () => new pixi.MeshPlane({ texture: pixi.Texture.WHITE, tint: 'red', scale: 40 }),
    particle: () => {
      const particle = new pixi.Particle({ texture: pixi.Texture.WHITE, scaleX: 40, scaleY: 40, tint: 'red' });
      const particles = new pixi.ParticleContainer();
      particles.addParticle(particle);
      return particles;
    },
  };

  // Particles came after 8.0.
  const kinds = Object.keys(KINDS).filter((kind) => version !== '8.0' || kind !== 'particle');

  test.each(kinds)('a %s is drawn on a later surface, even if it is put back only then', async (kind) => {
    const [kept, spare] = [KINDS[kind](), KINDS[kind]()];
    spare.x = 50;
    const container = new pixi.Container({ children: [square('blue', 4), kept, spare] });
    const host = new PixiHost({ width: 100, height: 60, container });
    const seen = (surface) => [10, 60].map((x) => pixelAt(surface, x, 25));
    const first = await show(host);
    expect(seen(first.surface)).toEqual([RED, RED]);

    spare.removeFromParent();
    host.remove();
    first.surface.destroy();
    await new Promise((resolve) => setTimeout(resolve));
    const { surface } = await show(host);
    expect(seen(surface)).toEqual([RED, WHITE]);
    container.addChild(spare);
    host.refresh();
    surface.flush();
    expect(seen(surface)).toEqual([RED, RED]);
  });

  test('HTML text, which pixi rasterizes in the background, appears with no refresh', async () => {
    const text = new pixi.HTMLText({ text: '█', style: { fill: 'red', fontSize: 40 } });
    const { surface } = await show(
      new PixiHost({ container: new pixi.Container({ children: [square('blue', 4), text] }) }),
    );
    await expect.poll(() => pixelAt(surface, 10, 25), PATIENCE).toEqual(RED);
  });
});

test("a script tag's global PIXI is found with no help, beside the installed copy", async () => {
  const global = await COPIES['8.12']();
  vi.stubGlobal('PIXI', global);
  onTestFinished(() => void vi.unstubAllGlobals());
  const container = new global.Graphics().rect(0, 0, 50, 50).fill('blue');
  const { surface } = await show(new PixiHost({ container: square('red') }), [new PixiHost({ x: 200, container })]);
  await expect.poll(() => pixelAt(surface, 205, 5), PATIENCE).toEqual(BLUE);
});

async function errorsOf(host) {
  const root = new Canvas();
  const surface = await mount({ root });
  const errors: string[] = [];
  surface.on('error', (error) => errors.push(error.message));
  root.children.add(host);
  await expect.poll(() => errors.length, PATIENCE).toBeGreaterThan(0);
  for (let count = 0; count < 3; count++) {
    host.refresh();
    await nextFrame();
  }
  return errors;
}

test('a container from a copy that cannot be found is one error, which says what to write', async () => {
  const { Graphics } = await COPIES['8.22']();
  expect(await errorsOf(new PixiHost({ container: new Graphics(), live: true }))).toEqual([
    expect.stringContaining("import * as pixi from 'pixi.js'; PixiHost.pixi = pixi;"),
  ]);
  expect(() => (PixiHost.pixi = { Graphics })).toThrow('PixiHost: pixi must be all of pixi.js 8');
  expect(PixiHost.pixi).toBeNull();
});

test('with no WebGL2 it is one error', async () => {
  await new Promise((resolve) => setTimeout(resolve));
  withholdWebGl();
  expect(await errorsOf(new PixiHost({ container: square('red'), live: true }))).toEqual([
    expect.stringMatching(/^PixiHost needs WebGL2.*hardware acceleration/),
  ]);
});
