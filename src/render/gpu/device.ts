import {
  Buffer,
  BufferUsage,
  Geometry,
  State,
  type Attribute,
  Texture,
  type WebGLRenderer,
} from '../pixi/bundled-pixi.js';
import type { Clear, Command, Draw, Layer, LayerSource, SampledTexture } from './commands.js';
import { ImageTexture } from './image-texture.js';
import { RenderTexture } from './render-texture.js';
import { openPixi } from '../pixi/open-pixi.js';
import { createCoreRenderer } from '../pixi/pixi-core.js';
import { Programs } from './programs.js';
import { Feature, VERTEX_FIELDS, VERTEX_WORDS, wordOf } from '../batch/quad.js';
import { Tables } from './tables.js';

/** The size of the vertex buffer. Its indices fit in 16 bits, short of the one that restarts a strip. */
export const VERTEX_CAPACITY = 65_532;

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
  private readonly programs: Programs;

  private constructor(private readonly pixi: WebGLRenderer) {
    const gl = pixi.gl;
    this.programs = new Programs(pixi, this.tables);
    const sides: number[] = [gl.MAX_TEXTURE_SIZE, gl.MAX_RENDERBUFFER_SIZE].map((name) => gl.getParameter(name));
    this.maxSize = Math.min(16_384, ...sides, ...gl.getParameter(gl.MAX_VIEWPORT_DIMS));
    this.isSoftware = /swiftshader|llvmpipe|software|basic render/i.test(driverOf(gl));
    this.maxPointSize = gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE)[1];
    pixi.runners.contextChange.add({ contextChange: () => this.restorations++ });
  }

  static async open(canvas: HTMLCanvasElement): Promise<Device> {
    return new Device(await openPixi(createCoreRenderer(), canvas, { antialias: false, stencil: false }));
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

  createTexture(): ImageTexture {
    return new ImageTexture(this.pixi);
  }

  resize(width: number, height: number): void {
    this.pixi.resize(width, height);
    // A lost context has no pixels at all.
    const area = this.pixi.gl.drawingBufferWidth * this.pixi.gl.drawingBufferHeight;
    if (area > 0 && area < width * height) this.maxArea = area;
  }

  /** Uploads the first `vertexCount` vertices and runs the commands. Does nothing while the context is lost. */
  run(commands: readonly Command[], vertexCount: number): void {
    const gl = this.pixi.gl;
    if (gl.isContextLost()) return;
    try {
      if (vertexCount > 0) this.buffer.update(vertexCount * VERTEX_WORDS * 4);
      this.tables.upload();
      let target: Layer | null | undefined;
      for (const command of commands) {
        if (command.target !== target) this.aim(command.target, target);
        target = command.target;
        if (command.kind === 'draw') this.draw(command);
        else this.clear(command);
      }
    } catch (error) {
      // Pixi trips over the nulls that GL returns when the context goes in the middle of a frame.
      if (!gl.isContextLost()) throw error;
    }
  }

  endFrame(): void {
    this.programs.trim();
  }

  destroy(): void {
    this.programs.destroy();
    this.points.destroy();
    this.quads.destroy(true);
    this.tables.destroy();
    // With no options, pixi leaves alone the pools that it shares with other renderers. It releases the context.
    this.pixi.destroy();
  }

  /** Sends what follows to a layer or the canvas. Layers in one texture need no switch of render target. */
  private aim(layer: Layer | null, former: Layer | null | undefined): void {
    const { uProjection, uOrigin, uPixelSpace } = this.programs.uniforms.uniforms;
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

  private draw({ target, source, image, first, count, features, area }: Draw): void {
    const shader = this.programs.find(features & ~Feature.NEAREST, area);
    const { uDraw, uImageTexel } = this.programs.uniforms.uniforms;
    uDraw[0] = features;
    if (image) {
      if (image instanceof RenderTexture) image.setNearest((features & Feature.NEAREST) !== 0);
      shader.resources.uImage = image.source;
      uImageTexel.set([1 / image.width, 1 / image.height]);
      if (source) this.read(image, source, target);
    }
    const state = this.blending;
    if (features & Feature.POINT) {
      this.pixi.encoder.draw({ geometry: this.points, shader, state, start: first, size: count });
    } else {
      this.pixi.encoder.draw({ geometry: this.quads, shader, state, start: (first / 4) * 6, size: (count / 4) * 6 });
    }
    // Pixi destroys a shader's bindings along with any texture in them, and this one may be freed.
    if (image) shader.resources.uImage = Texture.EMPTY.source;
  }

  private read({ width, height }: SampledTexture, source: LayerSource, target: Layer | null): void {
    const { uLayerSpace, uLayerEdge, uBlur } = this.programs.uniforms.uniforms;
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
    const { r, g, b, a } = color ?? { r: 0, g: 0, b: 0, a: 0 };
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(x, y, area.maxX - area.minX, area.maxY - area.minY);
    gl.clearColor(r * a, g * a, b * a, a);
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
