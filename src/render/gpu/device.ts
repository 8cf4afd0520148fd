import { Buffer, BufferUsage, Geometry, State, type Attribute, Texture, type WebGLRenderer } from 'pixi.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Color } from '../../../scene/paint/color.js';
import { ImageTexture } from './image-texture.js';
import type { Layer } from '../layers/layer-pool.js';
import { openPixi } from '../pixi/open-pixi.js';
import { createCoreRenderer } from '../pixi/pixi-core.js';
import { Programs } from './programs.js';
import { Feature, VERTEX_FIELDS, VERTEX_WORDS, wordOf } from '../batch/quad.js';
import { Tables } from './tables.js';

/** The size of the vertex buffer. Its indices fit in 16 bits, short of the one that restarts a strip. */
export const VERTEX_CAPACITY = 32_768;

/** How a draw reads a layer: the pixel at `p` shows the layer's pixel at `(p - shift) * scale`. */
export interface LayerSource {
  readonly layer: Layer;
  readonly scale: number;
  readonly shiftX: number;
  readonly shiftY: number;
  /** The direction of a blur, and its reach in texels. */
  readonly blur?: readonly [x: number, y: number, reach: number];
}

/** One draw call: a run of vertices. A `null` target is the canvas. */
export interface Draw {
  readonly kind: 'draw';
  readonly target: Layer | null;
  readonly source: LayerSource | null;
  image: ImageTexture | null;
  readonly first: number;
  count: number;
  features: number;
  area: number;
}

/** Sets some pixels to a colour, or makes them transparent. */
export interface Clear {
  readonly kind: 'clear';
  readonly target: Layer | null;
  readonly area: Bounds;
  readonly color: Color | null;
}

/** The GL context and what lives in it. It runs the commands that the batch has gathered. */
export class Device {
  readonly vertices = new Int32Array(VERTEX_CAPACITY * VERTEX_WORDS);
  readonly tables = new Tables();
  /** The longest side of a canvas or a layer. */
  readonly maxSize: number;
  /** The most pixels in a canvas. It starts at Chromium's limit, and falls when a browser gives fewer than asked. */
  maxArea = 5760 ** 2;
  /** How many vectors a program may pass between its two shaders. */
  readonly maxVaryings: number;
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
    this.maxVaryings = gl.getParameter(gl.MAX_VARYING_VECTORS);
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
  run(commands: readonly (Draw | Clear)[], vertexCount: number): void {
    const gl = this.pixi.gl;
    if (gl.isContextLost()) return;
    try {
      if (vertexCount > 0) this.buffer.update(vertexCount * VERTEX_WORDS * 4);
      this.tables.upload();
      let target: Layer | null | undefined;
      for (const command of commands) {
        if (command.target !== target) this.bindTarget(command.target);
        target = command.target;
        if (command.kind === 'draw') this.draw(command);
        else this.clear(command);
      }
    } catch (error) {
      // Pixi trips over the nulls that GL returns when the context goes in the middle of a frame.
      if (!gl.isContextLost()) throw error;
    }
  }

  /** A canvas cannot be copied onto itself, so the pixels go by way of a texture. GL is left as pixi remembers it. */
  movePixels({ x: left, y: top, width, height }: Rect, x: number, y: number): void {
    const gl = this.pixi.gl;
    if (gl.isContextLost()) return;
    const { TEXTURE_2D, READ_FRAMEBUFFER } = gl;
    const bottom = this.height - top - height;
    const bound: WebGLTexture | null = gl.getParameter(gl.TEXTURE_BINDING_2D);
    const texture = gl.createTexture();
    const buffer = gl.createFramebuffer();
    this.bindTarget(null);
    gl.bindTexture(TEXTURE_2D, texture);
    gl.copyTexImage2D(TEXTURE_2D, 0, gl.RGBA, left - x, bottom + y, width, height, 0);
    gl.bindFramebuffer(READ_FRAMEBUFFER, buffer);
    gl.framebufferTexture2D(READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, TEXTURE_2D, texture, 0);
    const destination = [left, bottom, left + width, bottom + height] as const;
    gl.blitFramebuffer(0, 0, width, height, ...destination, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindTexture(TEXTURE_2D, bound);
    gl.deleteFramebuffer(buffer);
    gl.deleteTexture(texture);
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

  private bindTarget(layer: Layer | null): void {
    const { uProjection, uOrigin, uPixelSpace } = this.programs.uniforms.uniforms;
    this.pixi.renderTarget.bind({ target: layer?.target ?? this.pixi.view.renderTarget, clear: false });
    uOrigin.set([layer?.area.minX ?? 0, layer?.area.minY ?? 0]);
    if (layer) {
      uProjection.set([2 / layer.target.width, 2 / layer.target.height, -1, -1]);
      uPixelSpace.set([1, 1, layer.area.minX, layer.area.minY]);
    } else {
      uProjection.set([2 / this.width, -2 / this.height, -1, 1]);
      uPixelSpace.set([1, -1, 0, this.height]);
    }
  }

  private draw({ source, image, first, count, features, area }: Draw): void {
    const shader = this.programs.find(features, area);
    if (source) {
      shader.resources.uLayer = source.layer.target.colorTexture;
      this.aimAt(source);
    }
    if (image) {
      shader.resources.uImage = image.source;
      this.programs.uniforms.uniforms.uImageTexel.set([1 / image.width, 1 / image.height]);
    }
    const state = this.blending;
    if (features & Feature.POINT) {
      this.pixi.encoder.draw({ geometry: this.points, shader, state, start: first, size: count });
    } else {
      this.pixi.encoder.draw({ geometry: this.quads, shader, state, start: (first / 4) * 6, size: (count / 4) * 6 });
    }
    // Pixi destroys a shader's bindings along with any texture in them, and the pool may free this one.
    if (source) shader.resources.uLayer = Texture.EMPTY.source;
    if (image) shader.resources.uImage = Texture.EMPTY.source;
  }

  private aimAt({ layer, scale, shiftX, shiftY, blur }: LayerSource): void {
    const { uLayerSpace, uLayerEdge, uBlur } = this.programs.uniforms.uniforms;
    const { width, height } = layer.target;
    const { minX, minY, maxX, maxY } = layer.area;
    uLayerSpace.set([
      scale / width,
      scale / height,
      -(shiftX * scale + minX) / width,
      -(shiftY * scale + minY) / height,
    ]);
    uLayerEdge.set([minX + 0.5, minY + 0.5, maxX - 0.5, maxY - 0.5]);
    if (blur) uBlur.set(blur);
  }

  /** Pixi has no scissor. */
  private clear({ target, area, color }: Clear): void {
    const gl = this.pixi.gl;
    const x = area.minX - (target?.area.minX ?? 0);
    const y = target ? area.minY - target.area.minY : this.height - area.maxY;
    const { r, g, b, a } = color ?? { r: 0, g: 0, b: 0, a: 0 };
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(x, y, area.maxX - area.minX, area.maxY - area.minY);
    gl.clearColor(r * a, g * a, b * a, a);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.disable(gl.SCISSOR_TEST);
  }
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
