import { UIElement, defineProperty, linearGradient } from 'scenewright';
import type { DrawingContext, Point, Props, Size } from 'scenewright';
import { CELL, drawSprite, holdSheet, type Sprite } from './sprites.js';

export interface Tile {
  name: string;
  sprite: Sprite;
  /** How it looks under water or something solid. */
  covered?: Sprite;
  /** A ledge can be jumped through from below. */
  acts: 'solid' | 'ledge' | 'deadly' | 'scenery';
}

export const EMPTY = '.';
export const MAX_SIDE = 120;

/** By the character that stands for each in a file. */
export const TILES: Record<string, Tile | undefined> = {
  '#': { name: 'Ground', sprite: 'grass', covered: 'soil', acts: 'solid' },
  S: { name: 'Stone', sprite: 'stone', acts: 'solid' },
  B: { name: 'Brick', sprite: 'brick', acts: 'solid' },
  X: { name: 'Crate', sprite: 'crate', acts: 'solid' },
  '=': { name: 'Plank', sprite: 'plank', acts: 'ledge' },
  '~': { name: 'Water', sprite: 'water', covered: 'deep', acts: 'deadly' },
  '^': { name: 'Spikes', sprite: 'spikes', acts: 'deadly' },
  b: { name: 'Bush', sprite: 'bush', acts: 'scenery' },
  f: { name: 'Flowers', sprite: 'flower', acts: 'scenery' },
  c: { name: 'Cloud', sprite: 'cloud', acts: 'scenery' },
};

const SKY = linearGradient({ stops: ['#6fbcf7', '#dff3ff'] });

function checkRows(rows: unknown): string | undefined {
  const fits = ({ length }: { length: number }) => length >= 1 && length <= MAX_SIDE;
  if (!Array.isArray(rows) || !fits(rows)) return `must be a list of 1 to ${MAX_SIDE} rows`;
  for (const [index, row] of rows.entries()) {
    if (typeof row !== 'string' || !fits(row) || row.length !== rows[0].length) {
      return `must have rows of one length, up to ${MAX_SIDE}, unlike row ${index + 1}`;
    }
    const stranger = [...row].find((tile) => tile !== EMPTY && !TILES[tile]);
    if (stranger) return `must hold known tiles, unlike the '${stranger}' in row ${index + 1}`;
  }
  return undefined;
}

/** The cell that holds a point of a map. */
export function cellAt({ x, y }: Point): Point {
  return { x: Math.floor(x / CELL), y: Math.floor(y / CELL) };
}

/** A grid of tiles. They are all in one property, so saving and undo need no code here. */
export class TileMap extends UIElement {
  /** A string for each row, and a character for each tile. */
  declare tiles: readonly string[];

  static {
    defineProperty(this, 'tiles', {
      default: [EMPTY],
      validate: checkRows,
      normalize: (rows) => Object.freeze([...rows]),
      affects: ['measure', 'draw'],
    });
  }

  constructor(props?: Props<TileMap>) {
    super();
    holdSheet(this);
    this.set(props);
  }

  get columnCount(): number {
    return this.tiles[0].length;
  }

  get rowCount(): number {
    return this.tiles.length;
  }

  /** The tile in a cell, or `undefined` outside the map. */
  tileAt({ x, y }: Point): string | undefined {
    return this.tiles[y]?.[x];
  }

  paint(cells: readonly Point[], tile: string): void {
    const changing = cells.filter((cell) => (this.tileAt(cell) ?? tile) !== tile);
    if (changing.length === 0) return;
    const rows = this.tiles.map((row) => [...row]);
    for (const { x, y } of changing) rows[y][x] = tile;
    this.tiles = rows.map((row) => row.join(''));
  }

  /** The cells that can be reached from one without crossing a different tile. */
  regionAt(start: Point): Point[] {
    const tile = this.tileAt(start);
    const region = new Map(tile ? [[`${start.x},${start.y}`, start]] : []);
    for (const { x, y } of region.values()) {
      const neighbours = [-1, 1].flatMap((step) => [
        { x: x + step, y },
        { x, y: y + step },
      ]);
      for (const cell of neighbours) if (this.tileAt(cell) === tile) region.set(`${cell.x},${cell.y}`, cell);
    }
    return [...region.values()];
  }

  /** Adds or cuts columns at the right and rows at the bottom. */
  resize(columns: number, rows: number): void {
    this.tiles = Array.from({ length: rows }, (_, y) => (this.tiles[y] ?? '').slice(0, columns).padEnd(columns, EMPTY));
  }

  protected override measureOverride(): Size {
    return { width: this.columnCount * CELL, height: this.rowCount * CELL };
  }

  protected override draw(ctx: DrawingContext): void {
    ctx.box(this.localBounds, { fill: SKY });
    this.tiles.forEach((row, y) => {
      [...row].forEach((key, x) => {
        const tile = TILES[key];
        const above = this.tileAt({ x, y: y - 1 }) ?? EMPTY;
        const isCovered = above === '~' || TILES[above]?.acts === 'solid';
        if (tile) drawSprite(ctx, (isCovered && tile.covered) || tile.sprite, x * CELL, y * CELL);
      });
    });
  }
}
