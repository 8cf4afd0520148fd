// All that only WebGL needs is fetched through here, as one chunk, which compresses better than two.
export { createGpuRenderer } from '../gpu-renderer.js';
export { joinSharedContext } from './shared-context.js';
