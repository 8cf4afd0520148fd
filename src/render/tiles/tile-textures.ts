import { Bounds } from '../../../scene/geometry/bounds.js';
import { TILE_SIDE, type TileQuad, type TileStore } from '../../stage/renderer.js';
import { Feature } from '../batch/quad.js';
import type { GpuTools } from '../content-type.js';
import type { Layer } from '../gpu/commands.js';
import { RenderTexture } from '../gpu/render-texture.js';
import { beginBlit } from '../layers/blit.js';
import type { ScopeStack } from '../layers/scope-stack.js';

/** Every GPU with WebGL2 has textures this large. */
const PAGE_SIDE = 2048;
const PER_ROW = PAGE_SIDE / TILE_SIDE;
const PER_PAGE = PER_ROW ** 2;

/** Keeps tiles side by side in a few textures, all made at the start so that no gesture makes one. */
export class TileTextures implements TileStore {
  readonly capacity: number;
  private readonly pages: RenderTexture[];
  private readonly slots: Layer[];
  private readonly restorations: number;

  /** Make it during a frame. */
  constructor(
    private readonly tools: GpuTools,
    private readonly scopes: ScopeStack,
    count: number,
  ) {
    const { device, batch } = tools;
    this.restorations = device.restorations;
    this.pages = Array.from({ length: Math.ceil(count / PER_PAGE) }, () => new RenderTexture(PAGE_SIDE, PAGE_SIDE));
    this.capacity = this.pages.length * PER_PAGE;
    const area = new Bounds().set(0, 0, TILE_SIDE, TILE_SIDE);
    this.slots = Array.from({ length: this.capacity }, (_, slot) => ({
      texture: this.pages[Math.floor(slot / PER_PAGE)],
      area,
      originX: -(slot % PER_ROW) * TILE_SIDE,
      originY: -Math.floor((slot % PER_PAGE) / PER_ROW) * TILE_SIDE,
      // After every layer, and page by page.
      pass: 1 / (1 + Math.floor(slot / PER_PAGE)),
    }));
    for (let slot = 0; slot < this.capacity; slot += PER_PAGE) batch.clear(this.slots[slot], area, null);
  }

  get isLost(): boolean {
    return this.restorations !== this.tools.device.restorations;
  }

  beginTile(slot: number, region: Bounds): void {
    const layer = this.slots[slot];
    const clipRect = new Bounds().copy(region);
    this.tools.purpose = 'tile';
    this.scopes.reset(layer, clipRect, layer.area);
    this.tools.batch.clear(layer, clipRect, null);
  }

  endTiles(): void {
    // A tile may be shown inside a layer, and within one submission layers are drawn first.
    this.tools.batch.submit();
  }

  drawTiles(quads: readonly TileQuad[]): void {
    const { batch } = this.tools;
    // Over nothing there is no need to blend, which is a sixth of the time on software GL. Laying a tile over a known
    // colour in the shader would cost as much as the blend.
    const empty = batch.emptyArea;
    const shown = new Bounds();
    batch.provisionalQuads++;
    for (const { slot, to, scale, offsetX, offsetY } of quads) {
      const { texture, originX, originY } = this.slots[slot];
      beginBlit(batch, texture, 1, scale, offsetX - originX, offsetY - originY);
      if (empty?.contains(shown.copy(to).intersect(batch.scope.clipRect))) batch.quad.features |= Feature.REPLACE;
      batch.add(to.minX, to.minY, to.maxX, to.maxY);
    }
  }

  destroy(): void {
    for (const page of this.pages) page.destroy();
  }
}
