// All that hosting a container needs of pixi. The single-file build swaps this module for the page's own `pixi.js`.
export {
  Container,
  extensions,
  FilterPipe,
  FilterSystem,
  getMaxFragmentPrecision,
  getTestContext,
  GlobalResourceRegistry,
  GlShaderSystem,
  GlUboSystem,
  GlUniformGroupSystem,
  GpuUboSystem,
  Matrix,
  ParticleBuffer,
  unsafeEvalSupported,
  WebGLRenderer,
} from 'pixi.js';
