import {
  CanvasSource,
  GlBufferSystem,
  GlContextSystem,
  GlGeometrySystem,
  GlRenderTargetSystem,
  GlStateSystem,
  GlTextureSystem,
  RendererType,
  RenderTarget,
  SystemRunner,
  uid,
  type GlProgram,
  type TextureSource,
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

/** The canvas as a render target. Pixi's own view also brings its pools of textures and canvases. */
class PlainView {
  static readonly extension = { name: 'view' };
  canvas!: HTMLCanvasElement;
  renderTarget!: RenderTarget;

  init(options: { canvas: HTMLCanvasElement }): void {
    this.canvas = options.canvas;
    const source = new CanvasSource({ ...options, resource: this.canvas, transparent: true });
    this.renderTarget = new RenderTarget({ colorTextures: [source], isRoot: true });
  }

  destroy(): void {
    this.renderTarget.colorTexture.destroy();
  }
}

/** They start in this order, and are destroyed in the reverse. */
const SYSTEMS = [
  PlainView,
  NoCollector,
  PlainContextSystem,
  GlBufferSystem,
  GlTextureSystem,
  GlRenderTargetSystem,
  GlGeometrySystem,
  NoShaders,
  GlStateSystem,
];

/** What the systems need of their renderer. Pixi's own base class would bring `Container`, and its colour parser. */
class CoreRenderer {
  readonly type = RendererType.WEBGL;
  readonly uid = uid('renderer');
  readonly runners = {
    init: new SystemRunner('init'),
    contextChange: new SystemRunner('contextChange'),
    destroy: new SystemRunner('destroy'),
  };
  declare readonly view: PlainView;

  get canvas(): HTMLCanvasElement {
    return this.view.canvas;
  }

  init(options: object): void {
    for (const System of SYSTEMS) {
      const system = new System(this as unknown as WebGLRenderer);
      Object.assign(this, { [System.extension.name]: system });
      for (const runner of Object.values(this.runners)) runner.add(system);
    }
    this.runners.init.emit(options);
  }

  resize(width: number, height: number): void {
    this.view.renderTarget.colorTexture.resize(width, height);
  }

  destroy(): void {
    this.runners.destroy.items.reverse();
    this.runners.destroy.emit();
    for (const runner of Object.values(this.runners)) runner.destroy();
  }
}

/**
 * Pixi's WebGL renderer with only the systems for buffers, geometry, textures and render targets. It cannot `render` a
 * `Container`: the batchers, masks and pipes for that would not fit a user's bundle. Nor has it pixi's scheduler, which
 * asks for animation frames for ever.
 */
export function createCoreRenderer(): WebGLRenderer {
  return new CoreRenderer() as unknown as WebGLRenderer;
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
