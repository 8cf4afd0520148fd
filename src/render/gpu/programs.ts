import { GlProgram, Shader, Texture, UniformGroup, type WebGLRenderer } from '../pixi/bundled-pixi.js';
import { DRAW_FEATURES, Feature, IMAGE_FEATURES } from '../batch/quad.js';
import { DETAIL_FEATURES, shaderSource } from '../shaders/shader-source.js';
import type { Tables } from './tables.js';

/** A draw of fewer pixels than this borrows a larger program that is ready, rather than wait for its own to compile. */
const WORTH_COMPILING = 40_000;

/** This many programs are kept however long ago they were used, because compiling one again stalls a frame. */
const ALWAYS_KEPT = 16;

/** Any other is freed when it has not been used for this many frames. */
const FRAMES_KEPT = 120;

/** The shader programs, one for each set of features that has been needed, and the uniforms they share. */
export class Programs {
  readonly uniforms = new UniformGroup({
    uDraw: vector(),
    uProjection: vector(),
    uOrigin: vector(),
    uPixelSpace: vector(),
    uLayerSpace: vector(),
    uLayerEdge: vector(),
    uBlur: vector(),
    uImageTexel: vector(),
  });
  private readonly shaders = new Map<number, Shader>();
  private readonly lastUse = new WeakMap<Shader, number>();
  private frame = 0;

  constructor(
    private readonly pixi: WebGLRenderer,
    private readonly tables: Tables,
  ) {}

  /** A shader that has all of `features`, for a draw of `area` pixels. */
  find(features: number, area: number): Shader {
    const shader = this.choose(features, area);
    this.lastUse.set(shader, this.frame);
    return shader;
  }

  /** Ends a frame: frees the programs that have fallen out of use. */
  trim(): void {
    const oldestKept = ++this.frame - FRAMES_KEPT;
    if (this.shaders.size <= ALWAYS_KEPT) return;
    const lastUse = (shader: Shader): number => this.lastUse.get(shader)!;
    const latestFirst = [...this.shaders].sort((a, b) => lastUse(b[1]) - lastUse(a[1]));
    // Pixi has no way to free a program short of destroying the renderer.
    const linked = this.pixi.shader['_programDataHash'];
    for (const [features, shader] of latestFirst.slice(ALWAYS_KEPT)) {
      if (lastUse(shader) >= oldestKept) continue;
      this.pixi.gl.deleteProgram(linked[shader.glProgram._key]?.program ?? null);
      delete linked[shader.glProgram._key];
      this.shaders.delete(features);
      shader.destroy();
    }
  }

  destroy(): void {
    for (const shader of this.shaders.values()) shader.destroy();
    this.shaders.clear();
  }

  private choose(features: number, area: number): Shader {
    const exact = this.shaders.get(features);
    if (exact) return exact;
    if (area < WORTH_COMPILING) {
      for (const [has, shader] of this.shaders) {
        if ((features & ~has) === 0 && ((features ^ has) & DRAW_FEATURES) === 0) return shader;
      }
    }
    return this.compile(features);
  }

  private compile(features: number): Shader {
    const resources: Record<string, unknown> = { uniforms: this.uniforms };
    if (features & DETAIL_FEATURES) resources.uDetails = this.tables.details.source;
    if (features & (Feature.FILL_GRADIENT | Feature.STROKE_GRADIENT)) resources.uRamps = this.tables.ramps.source;
    if (features & Feature.MASK) resources.uCoverage = this.tables.coverage.source;
    if (features & IMAGE_FEATURES) resources.uImage = Texture.EMPTY.source;

    // Pixi's constructor would keep the source for ever, and with it a spare GL context for asking about precision.
    const blank = Object.create(GlProgram.prototype) as GlProgram;
    const glProgram = Object.assign(blank, shaderSource(features), { _key: features });
    const shader = new Shader({ glProgram, resources });
    this.checkLink(glProgram);
    this.shaders.set(features, shader);
    return shader;
  }

  /** Pixi only logs a failed link, and then draws nothing. */
  private checkLink(glProgram: GlProgram): void {
    const gl = this.pixi.gl;
    const { program } = this.pixi.shader._getProgramData(glProgram);
    if (gl.getProgramParameter(program, gl.LINK_STATUS) || gl.isContextLost()) return;
    throw new Error(
      `The graphics driver refused one of Scenewright's shaders: ${gl.getProgramInfoLog(program)} ` +
        'Update the browser and the driver; if it still fails, report this with the messages in the console.',
    );
  }
}

function vector(): { value: Float32Array; type: 'vec4<f32>' } {
  return { value: new Float32Array(4), type: 'vec4<f32>' };
}
