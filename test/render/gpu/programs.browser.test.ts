import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Connector, Designer, Ellipse, Rectangle, TextBlock } from 'scenewright';
import { IDENTITY } from '../../../scene/geometry/matrix.js';
import { ALL_FEATURES, Feature } from '../../../src/render/batch/quad.js';
import { shaderSource } from '../../../src/render/shaders/shader-source.js';
import { addDiv, largestDifference, mount, pixelsOf } from '../../support/page.js';
import { mouse, nextFrame } from '../../support/real-input.js';
import { loseContext } from '../../support/resources.js';
import { box, RenderHarness, ellipse, type Scene } from '../harness.js';
import { randomPaths, scenes, thinCurves } from '../scenes.js';

afterEach(() => vi.restoreAllMocks());

const COMPLETION_STATUS = 0x91b1;
const PATIENCE = { timeout: 60_000 };
const GENERAL = shaderSource(ALL_FEATURES).fragment;
const nextTask = () => new Promise((done) => setTimeout(done));

/**
 * Wraps every context, to give it `KHR_parallel_shader_compile` or to take that away. A parallel link ends only when it
 * has been polled twice, and any other question about it before then counts as a wait. Without the extension, all do.
 */
function mockDriver({ isParallel }) {
  const gl = WebGL2RenderingContext.prototype;
  const { getExtension, getProgramParameter, getUniformLocation, linkProgram, useProgram, drawElements } = gl;
  const polls = new Map<WebGLProgram, number>();
  const sources = new Map<WebGLProgram, string>();
  const driver = { linked: [] as string[], drawnWith: [] as string[], waits: 0 };
  const ask = (program) => void ((isParallel && polls.get(program)! >= 2) || driver.waits++);
  let current;
  const wrappers = {
    getExtension(name) {
      if (name !== 'KHR_parallel_shader_compile') return getExtension.call(this, name);
      return isParallel ? { COMPLETION_STATUS_KHR: COMPLETION_STATUS } : null;
    },
    linkProgram(program) {
      const texts = this.getAttachedShaders(program).map((shader) => this.getShaderSource(shader));
      const fragment = texts.find((text) => text.includes('out vec4 color'));
      polls.set(program, 0);
      sources.set(program, fragment);
      driver.linked.push(fragment);
      linkProgram.call(this, program);
    },
    getProgramParameter(program, name) {
      if (name === COMPLETION_STATUS) return polls.set(program, polls.get(program)! + 1).get(program)! >= 2;
      ask(program);
      return getProgramParameter.call(this, program, name);
    },
    getUniformLocation(program, name) {
      ask(program);
      return getUniformLocation.call(this, program, name);
    },
    useProgram(program) {
      useProgram.call(this, (current = program));
    },
    drawElements(...args) {
      driver.drawnWith.push(sources.get(current)!);
      drawElements.apply(this, args);
    },
  };
  for (const [name, wrapper] of Object.entries(wrappers)) vi.spyOn(gl, name).mockImplementation(wrapper);
  return Object.assign(driver, { forget: () => Object.assign(driver, { linked: [], drawnWith: [], waits: 0 }) });
}

async function openHarness({ isInteractive }) {
  const harness = await new RenderHarness().open();
  const { renderer } = harness;
  const beginFrame = renderer.beginFrame.bind(renderer);
  renderer.beginFrame = (pixelRatio) => beginFrame(pixelRatio, { isInteractive });
  onTestFinished(() => renderer.destroy());
  return harness;
}

async function idle({ renderer }: RenderHarness, isEnough = () => false) {
  while (renderer.hasIdleWork && !isEnough()) {
    renderer.doIdleWork!();
    await nextTask();
  }
}

const disc: Scene = (renderer) => renderer.draw(ellipse(0, 0, 400, 400), IDENTITY, 1);
const tinyBoxes: Scene = (renderer) => {
  for (let i = 0; i < 2000; i++) renderer.draw(box((i % 50) * 7.3, Math.floor(i / 50) * 7.3, 2.5, 2.5), IDENTITY, 0.8);
};

test('the general program alone draws every scene as the specialized ones do', async () => {
  const driver = mockDriver({ isParallel: false });
  const all = Object.entries({ ...scenes, tinyBoxes, thinCurves, paths: randomPaths(1) });
  const expected = [];
  for (const [, scene] of all) {
    // A new renderer has no general program to borrow.
    const specialized = await new RenderHarness().open();
    expected.push(specialized.paint(scene));
    specialized.renderer.destroy();
  }
  expect(driver.linked).not.toContain(GENERAL);

  driver.forget();
  const general = await openHarness({ isInteractive: true });
  await idle(general, () => driver.drawnWith.length > 0);
  all.forEach(([name, scene], index) => {
    const { worst, where } = general.paint(scene).differenceFrom(expected[index]);
    expect(worst, `${name} ${where}`).toBeLessThanOrEqual(1);
  });
  expect(driver.linked).toEqual([GENERAL]);
});

test('the general program is linked just after the first frame, and not in it', async () => {
  const driver = mockDriver({ isParallel: false });
  (await openHarness({ isInteractive: false })).paint(disc);
  expect(driver.linked).not.toContain(GENERAL);
  driver.forget();
  await nextTask();
  expect(driver).toMatchObject({ linked: [GENERAL], waits: 0 });
});

test('a blank canvas leaves time for its scene to come, and is then made ready for a first stroke', async () => {
  const driver = mockDriver({ isParallel: false });
  const harness = await openHarness({ isInteractive: true });
  harness.paint(() => {});
  expect([harness.renderer.hasIdleWork, driver.linked]).toEqual([false, []]);
  await expect.poll(() => driver.drawnWith.length, PATIENCE).toBe(2);
  driver.forget();
  harness.paint(disc);
  expect(driver).toMatchObject({ linked: [], waits: 0, drawnWith: [GENERAL] });
});

test('idle work prepares the program of tiles and those that frames wanted, and changes no pixel', async () => {
  const driver = mockDriver({ isParallel: false });
  const harness = await openHarness({ isInteractive: true });
  await idle(harness);
  expect(driver.linked).toEqual([GENERAL, shaderSource(Feature.BLIT).fragment]);

  const everything: Scene = (renderer) => [tinyBoxes, ...Object.values(scenes)].forEach((scene) => scene(renderer));
  const before = harness.paint(everything);
  expect(driver.linked).toHaveLength(2);
  await idle(harness);
  expect(driver.linked.length).toBeGreaterThan(5);
  expect(harness.paint(() => {}, { regions: [] }).differenceFrom(before).worst).toBe(0);
  expect(harness.canvas.getContext('webgl2')!.getError()).toBe(0);
});

test('a flush links for a large draw, and borrows for a small one', async () => {
  const driver = mockDriver({ isParallel: false });
  const harness = await openHarness({ isInteractive: false });
  await idle(harness);
  driver.forget();
  harness.paint((renderer) => renderer.draw(ellipse(0, 0, 20, 20), IDENTITY, 1));
  expect(driver).toMatchObject({ linked: [], drawnWith: [GENERAL] });
  driver.forget();
  harness.paint(disc);
  expect(driver.drawnWith).not.toContain(GENERAL);
});

describe.each([true, false])('with parallel linking %s', (isParallel) => {
  test('a scene that is never idle gets its own programs in the end', async () => {
    const driver = mockDriver({ isParallel });
    const harness = await openHarness({ isInteractive: true });
    await idle(harness);
    const { renderer } = harness;
    let frames = 0;
    do {
      driver.drawnWith.length = 0;
      renderer.beginFrame(1);
      renderer.beginRegion({ x: 0, y: 0, width: 100, height: 100 }, null);
      renderer.draw(box(0, 0, 100, 100), IDENTITY, 0.5);
      renderer.endFrame();
      await (frames < 290 ? nextTask() : nextFrame());
    } while (++frames < 1000 && driver.drawnWith.includes(GENERAL));
    expect(driver.drawnWith).toEqual([shaderSource(0).fragment]);
    if (isParallel) expect(frames).toBeLessThan(5);
    else expect(frames).toBeGreaterThan(300);
  });

  test('the first drag and zoom in a designer wait for no link', async () => {
    const driver = mockDriver({ isParallel });
    const shadow = { blur: 8, offsetY: 3, color: 'gray' };
    const from = new Rectangle({ x: 80, y: 80, width: 140, height: 60, fill: 'gold', cornerRadius: 8, shadow });
    const to = new Ellipse({ x: 360, y: 240, width: 140, height: 90, fill: 'tomato', stroke: 'black', shadow });
    const label = new TextBlock({ x: 90, y: 200, text: 'A label', fontSize: 24, shadow });
    // Nothing like it is in view until the zoom.
    const far = new Rectangle({ x: 700, y: 80, width: 200, height: 200, fill: 'teal', rotation: 10 });
    const designer = new Designer({ snapping: true });
    designer.canvas.children.add(from, to, label, far, new Connector({ from, to, route: 'orthogonal' }));
    const surface = await mount({ root: designer }, addDiv('position:fixed;left:0;top:0;width:640px;height:480px'));
    await expect.poll(() => surface._renderer!.hasIdleWork, PATIENCE).toBe(false);

    // The events of a test come with pauses, which those of a hand do not.
    const pause = vi.spyOn(surface._renderer!, 'doIdleWork').mockImplementation(() => {});
    driver.forget();
    await mouse.drag({ x: 150, y: 110 }, { x: 250, y: 150 }, { steps: 8 });
    for (let turn = 0; turn < 6; turn++) await mouse.wheel(0, 15, { modifiers: ['Control'] });
    expect(from.x).toBeGreaterThan(150);
    expect(designer.viewer.zoom).toBeLessThan(0.8);
    expect(driver.drawnWith).toContain(GENERAL);
    expect(driver.waits).toBe(0);
    if (isParallel) expect(driver.linked).not.toEqual([]);
    else expect(driver.linked).toEqual([]);

    surface.tileCache = false;
    await nextFrame();
    await nextFrame();
    const borrowed = pixelsOf(surface);
    pause.mockRestore();
    await expect.poll(() => surface._renderer!.hasIdleWork, PATIENCE).toBe(false);
    surface._repaint();
    surface.flush();
    expect(largestDifference(pixelsOf(surface), borrowed)).toBeLessThanOrEqual(1);
  });

  test('a link that fails in the background is one error, and the scene is still drawn', async () => {
    mockDriver({ isParallel });
    const harness = await openHarness({ isInteractive: true });
    await idle(harness);
    const gl = harness.canvas.getContext('webgl2')!;
    const shaderSource = gl.shaderSource.bind(gl);
    vi.spyOn(gl, 'shaderSource')
      .mockImplementationOnce((shader, text) => shaderSource(shader, `${text} nonsense`))
      .mockImplementation(shaderSource);
    const before = harness.paint(disc);
    await expect(idle(harness)).rejects.toThrow(/refused one of Scenewright's shaders: .*nonsense/s);
    await idle(harness);
    expect(harness.paint(disc).differenceFrom(before).worst).toBeLessThanOrEqual(1);
    expect(harness.renderer.hasIdleWork).toBe(false);
  });

  test('a context that is lost in the middle of a link comes back, and is prepared again', async () => {
    const driver = mockDriver({ isParallel });
    const harness = await openHarness({ isInteractive: true });
    const before = harness.paint(scenes.gradients);
    harness.renderer.doIdleWork!();
    const restore = await loseContext(harness.canvas);
    expect(harness.renderer.hasIdleWork).toBe(false);
    harness.paint(scenes.gradients);
    await restore();
    driver.forget();
    expect(harness.paint(scenes.gradients).differenceFrom(before).worst).toBe(0);
    await idle(harness);
    expect(driver.drawnWith).toContain(GENERAL);
  });
});
