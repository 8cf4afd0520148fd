// Pixi's own files have no declarations as ES modules, so the types are those of its entry.
export {
  AbstractRenderer,
  Buffer,
  BufferImageSource,
  BufferUsage,
  Geometry,
  GlBufferSystem,
  GlContextSystem,
  GlGeometrySystem,
  GlRenderTargetSystem,
  GlStateSystem,
  GlTextureSystem,
  RendererType,
  RenderTarget,
  State,
  Texture,
  TextureSource,
  ViewSystem,
} from 'pixi.js';
export type { Attribute, GlProgram, SystemConstructor, WebGLOptions, WebGLRenderer } from 'pixi.js';
