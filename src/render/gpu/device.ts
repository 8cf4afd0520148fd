import {
  Buffer,
  BufferUsage,
  Geometry,
  State,
  type Attribute,
  Texture,
  type TextureSource,
  type WebGLRenderer,
} from '../pixi/bundled-pixi.js';
import type { BlendFactors, Clear, Command, Custom, Draw, Layer, LayerSource, SampledTexture } from './commands.js';
import { ImageTexture } from './image-texture.js';
import { openPixi } from '../pixi/open-pixi.js';
import { createCoreRenderer, onContextRestored, vertexLayout } from '../pixi/pixi-core.js';
import type { Program } from './program.js';
import { Programs } from './programs.js';
import { ALL_FEATURES, DRAW_FEATURES, Feature, VERTEX_FIELDS, VERTEX_WORDS, wordOf } from '../batch/quad.js';
import { Tables } from './tables.js';

/** The size of the vertex buffer. Its indices fit in 16 bits, short of the one that restarts a strip. */
export const VERTEX_CAPACITY = 65_532;

/** Shading a vertex costs about as much as this many pixels. */
const PIXELS_PER_VERTEX = 8;

/** A blank canvas is usually waiting for its scene, whose first frame must not queue behind programs made ahead of need. */
const BLANK_WAIT = 1000;

/** The milliseconds between steps of preparing them, once that wait is over. */
const BLANK_STEP = 20;

/** The GL context and what lives in it. It runs the commands that the batch has gathered. */
export class Device {
  readonly vertices = new Int32Array(VERTEX_CAPACITY * VERTEX_WORDS);
  readonly tables = new Tables();
  /** The longest side of a canvas or a layer. */
  readonly maxSize: number;
  /** The most pixels in a canvas. It starts at Chromium's limit, and falls when a browser gives fewer than asked. */
  maxArea = 5760 ** 2;
  /** Whether pixels are shaded on the processor. */
  readonly isSoftware: boolean;
  /** Rises each time the context is restored, which empties every `ImageTexture`. */
  restorations = 0;
  private readonly maxPointSize: number;
  private readonly buffer = new Buffer({ data: this.vertices, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
  private readonly quads = new Geometry({ attributes: attributesOf(this.buffer), indexBuffer: quadIndices() });
  private readonly points = new Geometry({ attributes: attributesOf(this.buffer), topology: 'point-list' });
  private readonly blending = State.for2d();
  private readonly layout = vertexLayout(VERTEX_FIELDS);
  private readonly programs: Programs;
  /** What each texture unit holds for a draw, in the order of a program's samplers. */
  private readonly textures: TextureSource[];
  private isBlank = true;
  private blankTimer: ReturnType<typeof setTimeout> | undefined;

  private constructor(private readonly pixi: WebGLRenderer) {
    const gl = pixi.gl;
    this.programs = new Programs(gl);
    const { details, ramps, coverage } = this.tables;
    this.textures = [Texture.EMPTY.source, details.source, ramps.source, coverage.source];
    const sides: number[] = [gl.MAX_TEXTURE_SIZE, gl.MAX_RENDERBUFFER_SIZE].map((name) => gl.getParameter(name));
    this.maxSize = Math.min(16_384, ...sides, ...gl.getParameter(gl.MAX_VIEWPORT_DIMS));
    this.isSoftware = /swiftshader|llvmpipe|software|basic render/i.test(driverOf(gl));
    this.maxPointSize = gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE)[1];
    onContextRestored(pixi, () => {
      this.restorations++;
      this.programs.reset();
    });
  }

  static async open(canvas: HTMLCanvasElement): Promise<Device> {
    return new Device(
      await openPixi(createCoreRenderer(), canvas, { user: 'Scenewright', antialias: false, stencil: false }),
    );
  }

  get width(): number {
    return this.pixi.canvas.width;
  }

  get height(): number {
    return this.pixi.canvas.height;
  }

  /** The longest side of a quad that can be sent as a point. */
  get largestPoint(): number {
    return Math.min(this.maxPointSize, this.width, this.height);
  }

  /** Whether there are programs to prepare. */
  get hasIdleWork(): boolean {
    const isAwaitingScene = this.isBlank && this.blankTimer !== undefined;
    return !isAwaitingScene && this.programs.hasIdleWork && !this.pixi.gl.isContextLost();
  }

  createTexture(): ImageTexture {
    return new ImageTexture(this.pixi);
  }

  resize(width: number, height: number): void {
    this.pixi.resize(width, height);
    // A lost context has no pixels at all.
    const area = this.pixi.gl.drawingBufferWidth * this.pixi.gl.drawingBufferHeight;
    if (area > 0 && area < width * height) this.maxArea = area;
  }

  /** An interactive frame waits for no link, unless no program that is ready can draw it. */
  beginFrame(isInteractive: boolean): void {
    this.unlessLost(() => this.programs.beginFrame(isInteractive));
  }

  /** Uploads the first `vertexCount` vertices and runs the commands. Does nothing while the context is lost. */
  run(commands: readonly Command[], vertexCount: number): void {
    this.unlessLost(() => {
      if (vertexCount > 0) this.buffer.update(vertexCount * VERTEX_WORDS * 4);
      this.tables.upload();
      let target: Layer | null | undefined;
      for (const command of commands) {
        if (command.target !== target) this.aim(command.target, target);
        target = command.target;
        if (command.kind === 'draw') this.draw(command);
        else if (command.kind === 'clear') this.clear(command);
        else this.runCustom(command);
      }
    });
  }

  /** Has the GPU start on the commands that have run, without waiting for the end of the frame. */
  flush(): void {
    this.pixi.gl.flush();
  }

  endFrame(): void {
    this.unlessLost(() => this.programs.endFrame());
    if (this.isBlank) this.blankTimer ??= setTimeout(() => this.prepareWhileBlank(), BLANK_WAIT);
  }

  /** Takes one step towards having the wanted programs ready. Call it between frames. */
  doIdleWork(): void {
    this.unlessLost(() => {
      const program = this.programs.doIdleWork();
      if (program) this.warmUp(program);
    });
  }

  destroy(): void {
    clearTimeout(this.blankTimer);
    this.programs.destroy();
    this.points.destroy();
    this.quads.destroy(true);
    this.tables.destroy();
    // This releases the context.
    this.pixi.destroy();
  }

  private unlessLost(work: () => void): void {
    const gl = this.pixi.gl;
    if (gl.isContextLost()) return;
    try {
      work();
    } catch (error) {
      // GL returns nulls when the context goes in the middle of the work.
      if (!gl.isContextLost()) throw error;
    }
  }

  /** The first thing to be drawn may be a gesture's, such as a stroke on an empty page. */
  private prepareWhileBlank(): void {
    if (!this.isBlank || !this.programs.hasIdleWork || this.pixi.gl.isContextLost()) return;
    this.doIdleWork();
    this.blankTimer = setTimeout(() => this.prepareWhileBlank(), BLANK_STEP);
  }

  /** Has the driver make a program's machine code, by drawing a pixel that has no paint and reads an empty texture. */
  private warmUp(program: Program): void {
    const corners = [0, 1, 1 << 16, (1 << 16) | 1];
    this.vertices.fill(0, 0, corners.length * VERTEX_WORDS);
    corners.forEach((corner, index) => (this.vertices[index * VERTEX_WORDS] = corner));
    this.buffer.update(corners.length * VERTEX_WORDS * 4);
    this.aim(null, undefined);
    this.programs.uniforms.uDraw[0] = 0;
    this.programs.use(program.features, 0);
    const isForPoints = (program.features & DRAW_FEATURES) === Feature.POINT;
    this.issue(program, null, isForPoints ? Feature.POINT : 0, 0, corners.length);
    this.flush();
  }

  /** Sends what follows to a layer or the canvas. Layers in one texture need no switch of render target. */
  private aim(layer: Layer | null, former: Layer | null | undefined): void {
    const { uProjection, uOrigin, uPixelSpace } = this.programs.uniforms;
    if (former === undefined || layer?.texture !== former?.texture) {
      this.pixi.renderTarget.bind({ target: layer?.texture.target ?? this.pixi.view.renderTarget, clear: false });
    }
    uOrigin.set([layer?.originX ?? 0, layer?.originY ?? 0]);
    if (layer) {
      uProjection.set([2 / layer.texture.width, 2 / layer.texture.height, -1, -1]);
      uPixelSpace.set([1, 1, layer.originX, layer.originY]);
    } else {
      uProjection.set([2 / this.width, -2 / this.height, -1, 1]);
      uPixelSpace.set([1, -1, 0, this.height]);
    }
  }

  private draw({ target, source, image, first, count, features, area, blend }: Draw): void {
    const { uDraw, uImageTexel } = this.programs.uniforms;
    this.isBlank = false;
    uDraw[0] = features;
    if (image) {
      image.setNearest((features & Feature.NEAREST) !== 0);
      uImageTexel.set([1 / image.width, 1 / image.height]);
      if (source) this.read(image, source, target);
    }
    const program = this.programs.use(features & ALL_FEATURES, area + count * PIXELS_PER_VERTEX);
    this.issue(program, image, features, first, count, blend);
  }

  private runCustom(command: Custom): void {
    const { gl, state, texture } = this.pixi;
    this.programs.release();
    this.blending.blend = true;
    state.set(this.blending);
    command.run(gl, ({ source }, unit) => texture.bind(source, unit));
  }

  private issue(
    { units }: Program,
    image: SampledTexture | null,
    features: number,
    first: number,
    count: number,
    blend?: BlendFactors | null,
  ): void {
    const { gl, texture, geometry, state } = this.pixi;
    this.textures[0] = (image ?? Texture.EMPTY).source;
    for (const unit of units) texture.bind(this.textures[unit], unit);
    const asPoints = (features & Feature.POINT) !== 0;
    this.blending.blend = (features & Feature.REPLACE) === 0;
    state.set(this.blending);
    geometry.bind(asPoints ? this.points : this.quads, this.layout);
    if (blend) gl.blendFuncSeparate(...blend);
    if (asPoints) geometry.draw('point-list', count, first);
    else geometry.draw('triangle-list', (count / 4) * 6, (first / 4) * 6);
    // Pixi takes the factors to be as it left them.
    if (blend) gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  private read({ width, height }: SampledTexture, source: LayerSource, target: Layer | null): void {
    const { uLayerSpace, uLayerEdge, uBlur } = this.programs.uniforms;
    const { scale, offsetX, offsetY, blur } = source;
    uLayerSpace.set([scale / width, scale / height, offsetX / width, offsetY / height]);
    if (!blur) return;
    // A blur reads a layer of the same size as its target.
    uLayerEdge.set([0.5, 0.5, target!.area.maxX - 0.5, target!.area.maxY - 0.5]);
    uBlur.set(blur);
  }

  /** Pixi has no scissor. */
  private clear({ target, area, color }: Clear): void {
    const gl = this.pixi.gl;
    const x = area.minX - (target?.originX ?? 0);
    const y = target ? area.minY - target.originY : this.height - area.maxY;
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(x, y, area.maxX - area.minX, area.maxY - area.minY);
    if (color) gl.clearColor(color.r * color.a, color.g * color.a, color.b * color.a, color.a);
    else gl.clearColor(0, 0, 0, 0);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.disable(gl.SCISSOR_TEST);
  }
}

/** Chromium and Safari name the driver only through an extension, which Firefox warns against. */
function driverOf(gl: WebGL2RenderingContext): string {
  const name: string = gl.getParameter(gl.RENDERER);
  const info = name === 'WebKit WebGL' && gl.getExtension('WEBGL_debug_renderer_info');
  return info ? gl.getParameter(info.UNMASKED_RENDERER_WEBGL) : name;
}

function attributesOf(buffer: Buffer): Record<string, Attribute> {
  const attributes: Record<string, Attribute> = {};
  for (const { name, format } of VERTEX_FIELDS) {
    attributes[name] = { buffer, format, stride: VERTEX_WORDS * 4, offset: wordOf(name) * 4 };
  }
  return attributes;
}

function quadIndices(): Uint16Array {
  const corners = [0, 1, 2, 2, 1, 3];
  const indices = new Uint16Array((VERTEX_CAPACITY / 4) * 6);
  for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + corners[i % 6];
  return indices;
}
