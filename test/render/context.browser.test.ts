import { afterEach, expect, test, vi } from 'vitest';
import { IDENTITY } from '../../scene/geometry/matrix.js';
import { ALL_FEATURES, Feature } from '../../src/render/batch/quad.js';
import { createGpuRenderer } from '../../src/render/gpu-renderer.js';
import { shaderSource } from '../../src/render/shaders/shader-source.js';
import { box, RenderHarness, type Scene } from './harness.js';
import { scenes } from './scenes.js';

afterEach(() => vi.restoreAllMocks());

const everything: Scene = (renderer) => {
  scenes.gradients(renderer);
  scenes.opacity(renderer);
};

const next = (target: EventTarget, name: string) =>
  new Promise((done) => target.addEventListener(name, done, { once: true }));
const nextTask = () => new Promise((done) => setTimeout(done));

// It comes first, because pixi would open its spare context only once in a page.
test('drawing opens no GL context but that of the canvas', async () => {
  const asked = vi.spyOn(HTMLCanvasElement.prototype, 'getContext');
  const harness = await new RenderHarness().open();
  harness.paint(everything);
  expect(new Set(asked.mock.contexts)).toEqual(new Set([harness.canvas]));
  harness.renderer.destroy();
});

/** The vectors that a vertex shader's outputs fill, once its conditions are worked out. */
function vectorsOut(source: string) {
  const isOn = (name: string) => !source.includes(`#define ${name} 0\n`);
  const sizes: Record<string, number> = { int: 1, float: 1, vec2: 2, vec4: 4 };
  let [isLive, components] = [true, 0];
  for (const line of source.split('\n').map((text) => text.trim())) {
    if (line.startsWith('#if ')) isLive = line.slice(4).split(' || ').some(isOn);
    if (line === '#else') isLive = !isLive;
    if (line === '#endif') isLive = true;
    const output = /^(?:flat )?out (\w+) (.*);/.exec(line);
    if (isLive && output) components += sizes[output[1]] * output[2].split(',').length;
  }
  return Math.ceil(components / 4);
}

test('the general program fits a GPU with the fewest varyings that WebGL2 allows', () => {
  const vectors = (features) => vectorsOut(shaderSource(features).vertex);
  expect(vectors(ALL_FEATURES)).toBeLessThanOrEqual(15);
  expect(vectors(Feature.BOX)).toBeLessThan(vectors(ALL_FEATURES));
});

test('the same pixels come back after the context is lost and restored, twice', async () => {
  const harness = await new RenderHarness().open();
  const before = harness.paint(everything);
  const gl = harness.canvas.getContext('webgl2')!;
  const control = gl.getExtension('WEBGL_lose_context')!;
  for (let round = 0; round < 2; round++) {
    control.loseContext();
    await next(harness.canvas, 'webglcontextlost');
    harness.paint(scenes.clips);
    await nextTask();
    control.restoreContext();
    await next(harness.canvas, 'webglcontextrestored');
    expect(harness.paint(everything).differenceFrom(before).worst).toBe(0);
    expect(gl.getError()).toBe(gl.NO_ERROR);
  }
  harness.renderer.destroy();
});

test('destroying releases the context, quietly, and leaves another renderer drawing', async () => {
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
  const [first, second] = [await new RenderHarness().open(), await new RenderHarness().open()];
  const before = first.paint(everything);
  second.paint(everything);
  first.renderer.destroy();
  first.renderer.destroy();
  expect(first.canvas.getContext('webgl2')!.isContextLost()).toBe(true);
  expect(second.paint(everything).differenceFrom(before).worst).toBe(0);
  second.renderer.destroy();
  for (const complaint of complaints) expect(complaint).not.toHaveBeenCalled();
});

test('an idle renderer asks for no animation frames or timers', async () => {
  const harness = await new RenderHarness().open();
  harness.paint(everything);
  const frame = requestAnimationFrame.bind(window);
  const requests = (['requestAnimationFrame', 'setTimeout', 'setInterval'] as const).map((name) =>
    vi.spyOn(window, name),
  );
  for (let count = 0; count < 3; count++) await new Promise(frame);
  for (const request of requests) expect(request).not.toHaveBeenCalled();
  harness.renderer.destroy();
});

test('resizing changes the pixels and not the CSS', async () => {
  const harness = await new RenderHarness().open();
  harness.paint(everything);
  harness.renderer.resize(101, 0);
  expect([harness.canvas.width, harness.canvas.height]).toEqual([101, 1]);
  harness.renderer.resize(101, 51);
  const picture = harness.paint((renderer) => renderer.draw(box(99, 50, 1, 1), IDENTITY, 1));
  expect(picture.darkness(98, 50, 3)).toEqual([0, 255, 0]);
  expect(harness.canvas.getAttribute('style')).toBeNull();
  harness.renderer.destroy();
});

test('layers beyond the budget are freed after the frame', async () => {
  const harness = await new RenderHarness().open();
  const gl = harness.canvas.getContext('webgl2')!;
  const [made, freed] = [vi.spyOn(gl, 'createTexture'), vi.spyOn(gl, 'deleteTexture')];
  const nest: Scene = (renderer) => {
    for (let depth = 0; depth < 40; depth++) renderer.pushOpacity(0.99, { x: 0, y: 0, width: 640, height: 480 });
    renderer.draw(box(0, 0, 9, 9), IDENTITY, 1);
    for (let depth = 0; depth < 40; depth++) renderer.pop();
  };
  const first = harness.paint(nest);
  expect(harness.paint(nest).differenceFrom(first).worst).toBe(0);
  expect(made.mock.calls.length - freed.mock.calls.length).toBeLessThanOrEqual(32);
  harness.renderer.destroy();
});

test('with no WebGL2 it rejects with advice', async () => {
  const canvas = document.createElement('canvas');
  vi.spyOn(canvas, 'getContext').mockReturnValue(null);
  await expect(createGpuRenderer(canvas)).rejects.toThrow(/needs WebGL2.*hardware acceleration/);
});

test('a shader that does not link is an error, not a blank canvas', async () => {
  const harness = await new RenderHarness().open();
  const gl = harness.canvas.getContext('webgl2')!;
  const attach = gl.attachShader.bind(gl);
  vi.spyOn(gl, 'attachShader')
    .mockImplementationOnce(() => {})
    .mockImplementation(attach);
  expect(() => harness.paint(scenes.boxes)).toThrow(/refused one of Scenewright's shaders/);
  harness.renderer.destroy();
});
