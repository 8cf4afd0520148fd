// What src/render/pixi/ assumes of pixi, which pixi does not promise. Run these first on moving to another version.
import * as entry from 'pixi.js';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import * as bundled from '../../../src/render/pixi/bundled-pixi.js';
import { loadFullPixi, withoutEval } from '../../../src/render/pixi/load-full-pixi.js';
import { openPixi, PLAIN_TEXTURE } from '../../../src/render/pixi/open-pixi.js';
import {
  createCoreRenderer,
  glTextureOf,
  onContextRestored,
  vertexLayout,
} from '../../../src/render/pixi/pixi-core.js';
import { adaptToHosting, createQuietRenderer, forgetBatches } from '../../../src/render/pixi/quiet-renderer.js';
import { loseContext } from '../../support/resources.js';

afterEach(() => vi.restoreAllMocks());

const OPTIONS = { user: 'A test', antialias: false, stencil: false };

async function openCore(canvas = document.createElement('canvas')) {
  const pixi = await openPixi(createCoreRenderer(), canvas, OPTIONS);
  onTestFinished(() => pixi.destroy());
  return pixi;
}

describe('the renderer assumes that', () => {
  test("each file that it takes a class from holds a public export of pixi's", () => {
    const namesIn = (value) => Object.getOwnPropertyNames(value.prototype ?? value);
    for (const [name, value] of Object.entries(bundled)) expect(namesIn(entry[name]), name).toEqual(namesIn(value));
  });

  test('its few systems start with no limits, scheduler, collector or shader system', async () => {
    const pixi = await openCore();
    expect([pixi.limits, pixi.scheduler, pixi.gc.run, pixi.shader.bind]).toEqual(Array(4).fill(undefined));
    expect(pixi.gl.getError()).toBe(0);
  });

  test('those systems evaluate no code', async () => {
    const evaluate = vi.spyOn(globalThis, 'Function');
    await openCore();
    expect(evaluate).not.toHaveBeenCalled();
    entry.AbstractRenderer.prototype._unsafeEvalCheck();
    expect(evaluate).toHaveBeenCalled();
  });

  test('validateContext only warns of the stencil, and supports starts out right for WebGL2', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { context, gl } = await openCore();
    const before = { ...context.supports };
    expect(warn).not.toHaveBeenCalled();
    bundled.GlContextSystem.prototype['validateContext'].call(context, gl);
    expect(String(warn.mock.calls)).toContain('stencil');
    expect(context.supports).toEqual(before);
  });

  test("geometry.bind needs only a program's _key and _attributeData, and reads integers by their format", async () => {
    const { geometry, gl } = await openCore();
    const buffer = new bundled.Buffer({ data: new Int32Array(8), usage: bundled.BufferUsage.VERTEX });
    const fields = [
      { name: 'aWhole', format: 'uint16x2' },
      { name: 'aColor', format: 'unorm8x4' },
    ];
    const attributes = Object.fromEntries(fields.map(({ name, format }) => [name, { buffer, format, offset: 0 }]));
    const [mesh, layout] = [new bundled.Geometry({ attributes }), vertexLayout(fields)];
    const made = vi.spyOn(gl, 'createVertexArray');
    geometry.bind(mesh, layout);
    geometry.bind(mesh, layout);
    const describeAt = (location) =>
      [gl.VERTEX_ATTRIB_ARRAY_INTEGER, gl.VERTEX_ATTRIB_ARRAY_SIZE].map((name) => gl.getVertexAttrib(location, name));
    expect([describeAt(0), describeAt(1)].flat()).toEqual([true, 2, false, 4]);
    expect(made).toHaveBeenCalledOnce();
  });

  test('getGlSource gives the texture that bind uses, and binding does not upload it again', async () => {
    const pixi = await openCore();
    const source = new bundled.TextureSource({ width: 1, height: 1, ...PLAIN_TEXTURE });
    const texture = glTextureOf(pixi, source);
    const upload = vi.spyOn(pixi.gl, 'texImage2D');
    pixi.texture.bind(source, 3);
    expect(pixi.gl.getParameter(pixi.gl.ACTIVE_TEXTURE)).toBe(pixi.gl.TEXTURE3);
    expect(pixi.gl.getParameter(pixi.gl.TEXTURE_BINDING_2D)).toBe(texture);
    expect(upload).not.toHaveBeenCalled();
  });

  test('handleContextRestored is the listener that rebuilds, once, and runs the contextChange runner', async () => {
    const canvas = document.createElement('canvas');
    const heard: string[] = [];
    canvas.addEventListener('webglcontextrestored', () => heard.push('page'));
    onContextRestored(await openCore(canvas), () => heard.push('pixi'));
    const restore = await loseContext(canvas);
    await restore();
    expect(heard).toEqual(['pixi', 'page']);
  });
});

describe('PixiHost assumes that', () => {
  async function openQuiet() {
    const { pixi, isOutdated } = createQuietRenderer(await loadFullPixi(new entry.Container(), null));
    await openPixi(pixi, document.createElement('canvas'), { ...OPTIONS, stencil: true });
    onTestFinished(() => pixi.destroy());
    const redraw = vi.fn();
    adaptToHosting(pixi, redraw);
    return { pixi, isOutdated, redraw };
  }

  test('a renderer gets its parts through _addSystems and _addPipes, by names that can be left out', async () => {
    const plain = new entry.WebGLRenderer();
    const { pixi } = await openQuiet();
    await plain.init({});
    onTestFinished(() => plain.destroy());
    const partsOf = (renderer) => [
      renderer.events,
      renderer.accessibility,
      renderer.initHook,
      renderer.renderPipes.dom,
    ];
    expect(partsOf(plain)).not.toContain(undefined);
    expect(partsOf(pixi)).toEqual(Array(4).fill(undefined));
  });

  test('the lists that it is given are those that later extensions join', async () => {
    const { isOutdated } = await openQuiet();
    expect(isOutdated()).toBe(false);
    class Late {
      static extension = { type: entry.ExtensionType.WebGLPipes, name: 'late' };
    }
    entry.extensions.add(Late);
    onTestFinished(() => void entry.extensions.remove(Late));
    expect(isOutdated()).toBe(true);
  });

  test('only the scheduler uses the ticker, and it can be destroyed early', async () => {
    const before = entry.Ticker.system.count;
    await openQuiet();
    expect(entry.Ticker.system.count).toBe(before);
  });

  test('structureDidChange has a render group build its batches again', async () => {
    const { pixi } = await openQuiet();
    const container = new entry.Container({ children: [new entry.Sprite(entry.Texture.WHITE)] });
    pixi.render(container);
    const add = vi.spyOn(pixi.renderPipes.sprite, 'addRenderable');
    pixi.render(container);
    expect(add).not.toHaveBeenCalled();
    forgetBatches(container.renderGroup);
    pixi.render(container);
    expect(add).toHaveBeenCalledOnce();
  });

  test("an object's flags, raised in addRenderable, have a second renderer upload it", async () => {
    const tiles = new entry.TilingSprite({ texture: entry.Texture.WHITE, width: 9, height: 9 });
    const container = new entry.Container({ children: [tiles] });
    for (const { pixi } of [await openQuiet(), await openQuiet()]) {
      if (container.renderGroup) forgetBatches(container.renderGroup);
      pixi.render(container);
      const pixel = new Uint8Array(4);
      pixi.gl.readPixels(4, pixi.canvas.height - 4, 1, 1, pixi.gl.RGBA, pixi.gl.UNSIGNED_BYTE, pixel);
      expect([...pixel]).toEqual([255, 255, 255, 255]);
    }
  });

  test('HTML text is rasterized through getTexturePromise', async () => {
    const { pixi, redraw } = await openQuiet();
    pixi.render(new entry.Container({ children: [new entry.HTMLText({ text: 'A' })] }));
    await expect.poll(() => redraw.mock.calls.length, { timeout: 30_000 }).toBe(1);
  });

  test('the five methods that unsafe-eval patches are all that generate code', async () => {
    const { pixi } = await openQuiet();
    const particles = new entry.ParticleContainer({ particles: [new entry.Particle(entry.Texture.WHITE)] });
    const square = new entry.Graphics({ filters: [new entry.AlphaFilter()] }).rect(0, 0, 9, 9).fill('red');
    const evaluate = vi.spyOn(globalThis, 'Function');
    withoutEval(() => pixi.render(new entry.Container({ children: [particles, square] })));
    expect(evaluate).not.toHaveBeenCalled();
  });

  test('getTestContext gives the spare context that getMaxFragmentPrecision opens, and replaces a lost one', () => {
    const spare = entry.getTestContext();
    const precision = entry.getMaxFragmentPrecision();
    spare.getExtension('WEBGL_lose_context')!.loseContext();
    const opened = vi.spyOn(HTMLCanvasElement.prototype, 'getContext');
    expect(entry.getMaxFragmentPrecision()).toBe(precision);
    expect(opened).not.toHaveBeenCalled();
    expect(entry.getTestContext().isContextLost()).toBe(false);
  });
});
