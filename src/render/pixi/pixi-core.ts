import {
  AbstractRenderer,
  GlBufferSystem,
  GlContextSystem,
  GlGeometrySystem,
  GlRenderTargetSystem,
  GlStateSystem,
  GlTextureSystem,
  RendererType,
  ViewSystem,
  type GlProgram,
  type SystemConstructor,
  type TextureSource,
  type WebGLOptions,
  type WebGLRenderer,
} from './bundled-pixi.js';

// Pixi does not document what its systems need of each other. test/render/pixi/ has a test for each assumption here.

/** The renderer links its own programs, so that no frame need wait. Pixi's geometry system asks this for one. */
class NoShaders {
  static readonly extension = { name: 'shader' };
  _getProgramData(): void {}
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
  NoShaders,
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
 * Pixi's WebGL renderer with only the systems for buffers, geometry, textures and render targets. It cannot `render` a
 * `Container`: the batchers, masks and pipes for that would not fit a user's bundle. Nor has it pixi's scheduler, which
 * asks for animation frames for ever.
 */
export function createCoreRenderer(): WebGLRenderer {
  return new CoreRenderer() as WebGLRenderer;
}

/** What `geometry.bind` takes in place of a program, for programs whose attributes are at the locations 0, 1, 2... */
export function vertexLayout(attributes: readonly { name: string; format: string }[]): GlProgram {
  const entries = attributes.map(({ name, format }, location) => [name, { location, format }]);
  return { _key: 0, _attributeData: Object.fromEntries(entries) } as GlProgram;
}

/** The GL texture behind a source. Pixi makes it if it must. */
export function glTextureOf(pixi: WebGLRenderer, source: TextureSource): WebGLTexture {
  return pixi.texture.getGlSource(source).texture;
}

/** Calls back when a lost context has been restored, and pixi's systems have started again. */
export function onContextRestored(pixi: WebGLRenderer, contextChange: () => void): void {
  pixi.runners.contextChange.add({ contextChange });
}
