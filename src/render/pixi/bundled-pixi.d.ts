// Pixi's own files have no declarations as ES modules, so the types are those of its entry.
export {
  Buffer,
  BufferImageSource,
  BufferUsage,
  CanvasSource,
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
  SystemRunner,
  Texture,
  TextureSource,
  uid,
} from 'pixi.js';
export type { Attribute, GlProgram, WebGLRenderer } from 'pixi.js';
