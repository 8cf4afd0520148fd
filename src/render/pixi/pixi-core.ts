import {
  AbstractRenderer,
  GlBufferSystem,
  GlContextSystem,
  GlEncoderSystem,
  GlGeometrySystem,
  GlRenderTargetSystem,
  GlShaderSystem,
  GlStateSystem,
  GlTextureSystem,
  RendererType,
  ViewSystem,
  type Shader,
  type SystemConstructor,
  type WebGLOptions,
  type WebGLRenderer,
} from './bundled-pixi.js';

/**
 * Pixi generates the code that sets uniforms, which a strict content security policy forbids. Its own remedy is large
 * and patches every renderer in the page. Ours are only ever samplers, and `vec4`s in a group named `uniforms`.
 */
class PlainShaderSystem extends GlShaderSystem {
  constructor(private readonly pixi: WebGLRenderer) {
    super(pixi);
  }

  override bind(shader: Shader): void {
    super.bind(shader, true);
    const { gl, texture } = this.pixi;
    const { uniformData } = this._getProgramData(shader.glProgram);
    const vectors: Record<string, Float32Array | undefined> = shader.resources.uniforms.uniforms;
    let unit = 0;
    for (const name in uniformData) {
      const sent = uniformData[name];
      const vector = vectors[name];
      if (vector) {
        if (copyIfChanged(vector, sent.value as Float32Array)) gl.uniform4fv(sent.location, vector);
      } else {
        texture.bind(shader.resources[name], unit);
        if (sent.value !== unit) gl.uniform1i(sent.location, (sent.value = unit));
        unit++;
      }
    }
  }
}

function copyIfChanged(from: Float32Array, to: Float32Array): boolean {
  if (from[0] === to[0] && from[1] === to[1] && from[2] === to[2] && from[3] === to[3]) return false;
  to.set(from);
  return true;
}

/** Pixi warns of a context with no stencil buffer. Nothing here reads one, and it would double the canvas's memory. */
class PlainContextSystem extends GlContextSystem {
  protected override validateContext(): void {}
}

/** The other systems report what they hold to pixi's garbage collector. The renderer frees its own, so nobody listens. */
class NoCollector {
  static readonly extension = { name: 'gc' };
  readonly now = 0;
  addCollection(): void {}
  addResourceHash(): void {}
}

/** They start in this order, and are destroyed in the reverse. */
const SYSTEMS = [
  ViewSystem,
  NoCollector,
  PlainContextSystem,
  GlBufferSystem,
  GlTextureSystem,
  GlRenderTargetSystem,
  GlGeometrySystem,
  PlainShaderSystem,
  GlEncoderSystem,
  GlStateSystem,
];

class CoreRenderer extends AbstractRenderer<object, WebGLOptions> {
  constructor() {
    const systems = SYSTEMS.map((value) => ({
      name: value.extension.name,
      value: value as unknown as SystemConstructor,
    }));
    super({ name: 'webgl', type: RendererType.WEBGL, systems, renderPipes: [], renderPipeAdaptors: [] });
  }

  /** Nothing here evaluates code. */
  override _unsafeEvalCheck(): void {}
}

/**
 * Pixi's WebGL renderer with only the systems that draw a geometry with a shader. It cannot `render` a `Container`:
 * the batchers, masks and pipes for that would add a seventh to a user's bundle. Nor has it pixi's scheduler, which
 * asks for animation frames for ever.
 */
export function createCoreRenderer(): WebGLRenderer {
  return new CoreRenderer() as WebGLRenderer;
}
