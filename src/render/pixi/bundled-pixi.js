// The classes of pixi.js that the renderer draws with. Each is a public export, but pixi's entry has side effects that
// no bundler can drop: asset loading, video, masks, events and filters. So they are taken from their own files, which
// the build copies into the package. That also fixes their version, whichever pixi an app installs.
export { Buffer } from '../../../node_modules/pixi.js/lib/rendering/renderers/shared/buffer/Buffer.mjs';
export { BufferImageSource } from '../../../node_modules/pixi.js/lib/rendering/renderers/shared/texture/sources/BufferImageSource.mjs';
export { BufferUsage } from '../../../node_modules/pixi.js/lib/rendering/renderers/shared/buffer/const.mjs';
export { CanvasSource } from '../../../node_modules/pixi.js/lib/rendering/renderers/shared/texture/sources/CanvasSource.mjs';
export { Geometry } from '../../../node_modules/pixi.js/lib/rendering/renderers/shared/geometry/Geometry.mjs';
export { GlBufferSystem } from '../../../node_modules/pixi.js/lib/rendering/renderers/gl/buffer/GlBufferSystem.mjs';
export { GlContextSystem } from '../../../node_modules/pixi.js/lib/rendering/renderers/gl/context/GlContextSystem.mjs';
export { GlGeometrySystem } from '../../../node_modules/pixi.js/lib/rendering/renderers/gl/geometry/GlGeometrySystem.mjs';
export { GlRenderTargetSystem } from '../../../node_modules/pixi.js/lib/rendering/renderers/gl/renderTarget/GlRenderTargetSystem.mjs';
export { GlStateSystem } from '../../../node_modules/pixi.js/lib/rendering/renderers/gl/state/GlStateSystem.mjs';
export { GlTextureSystem } from '../../../node_modules/pixi.js/lib/rendering/renderers/gl/texture/GlTextureSystem.mjs';
export { RendererType } from '../../../node_modules/pixi.js/lib/rendering/renderers/types.mjs';
export { RenderTarget } from '../../../node_modules/pixi.js/lib/rendering/renderers/shared/renderTarget/RenderTarget.mjs';
export { State } from '../../../node_modules/pixi.js/lib/rendering/renderers/shared/state/State.mjs';
export { SystemRunner } from '../../../node_modules/pixi.js/lib/rendering/renderers/shared/system/SystemRunner.mjs';
export { Texture } from '../../../node_modules/pixi.js/lib/rendering/renderers/shared/texture/Texture.mjs';
export { TextureSource } from '../../../node_modules/pixi.js/lib/rendering/renderers/shared/texture/sources/TextureSource.mjs';
export { uid } from '../../../node_modules/pixi.js/lib/utils/data/uid.mjs';
