import type { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { checkBoolean } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { pattern } from '../pictures/pattern.js';
import { Sprite } from '../sprites/sprite.js';
import { TileMap } from './tile-map.js';

/** A pattern cannot be tinted, so up to this many copies are drawn one by one. */
const MOST_COPIES = 65_536;

/** Tiled's image layer: a sprite that can repeat across the `TileMap` that it is in. */
export class ImageLayer extends Sprite {
  /** Whether it repeats to the left and the right. */
  declare repeatX: boolean;
  /** Whether it repeats up and down. */
  declare repeatY: boolean;

  static {
    declareType(this, 'scenewright.ImageLayer');
    defineProperty(this, 'repeatX', { default: false, validate: checkBoolean, affects: 'draw' });
    defineProperty(this, 'repeatY', { default: false, validate: checkBoolean, affects: 'draw' });
  }

  constructor(props?: Props<ImageLayer>) {
    super();
    this.set(props);
  }

  override arrange(slot: Rect): void {
    super.arrange(slot);
    if (this.repeatX || this.repeatY) this.invalidateDrawing();
  }

  protected override draw(ctx: DrawingContext): void {
    const { currentFrame: frame, localBounds: tile, sampling, tint } = this;
    const area = this.status === 'ready' && tile.width * tile.height > 0 ? this.#repeatedArea() : null;
    if (!frame || !area) return super.draw(ctx);
    const { bitmap, rect } = frame;
    const isWhole = rect.width === bitmap.width && rect.height === bitmap.height;
    if ((isWhole && tint === null) || (area.width * area.height) / (tile.width * tile.height) > MOST_COPIES) {
      return ctx.box(area, { fill: pattern({ source: bitmap, tile, sampling }) });
    }
    const [across, down] = [rect.width / tile.width, rect.height / tile.height];
    for (const [y, top, height] of spans(area.y, area.height, tile.height)) {
      for (const [x, left, width] of spans(area.x, area.width, tile.width)) {
        const [sourceX, sourceY] = [rect.x + left * across, rect.y + top * down];
        const sourceRect = { x: sourceX, y: sourceY, width: width * across, height: height * down };
        ctx.image(bitmap, { x, y, width, height }, { sourceRect, sampling, tint });
      }
    }
  }

  #repeatedArea(): Rect | null {
    if (!this.repeatX && !this.repeatY) return null;
    let { x, y } = this as UIElement;
    let map = this.parent;
    for (; map && !(map instanceof TileMap); map = map.parent) [x, y] = [x + map.x, y + map.y];
    if (!map) return null;
    const all = map.localBounds;
    return {
      ...this.localBounds,
      ...(this.repeatX && { x: all.x - x, width: all.width }),
      ...(this.repeatY && { y: all.y - y, height: all.height }),
    };
  }
}

/** Cuts a length at the multiples of a step. Each piece has its start, how far into a step that is, and its length. */
function spans(start: number, length: number, step: number): [number, number, number][] {
  const first = Math.floor(start / step);
  return Array.from({ length: Math.ceil((start + length) / step) - first }, (_, index) => {
    const edge = (first + index) * step;
    const from = Math.max(start, edge);
    return [from, from - edge, Math.min(start + length, edge + step) - from];
  });
}
