import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { SpriteSheet } from '../../elements/sprites/sprite-sheet.js';
import { Sprite } from '../../elements/sprites/sprite.js';
import { TileFlags } from '../../elements/tiles/tile-flags.js';
import { resource } from '../../styles/resource.js';
import type { TilePalette } from './tile-palette.js';
import { TileStamp } from './tile-stamp.js';

const TILE_GAP = 2;
const SHEET_GAP = 10;
/** Room for the outline round the outermost tiles. */
const INSET = 2;
/** How many tiles go in a row when neither the sheet nor the room says. */
const DEFAULT_COLUMNS = 8;

/** The tiles of one sheet. */
interface Section {
  readonly sheet: SpriteSheet;
  readonly ids: readonly number[];
  readonly sprites: readonly Sprite[];
  columns: number;
  top: number;
  cell: Size;
}

/** A place in a palette. The last row of a sheet may have no tile there. */
export interface PalettePlace {
  readonly section: number;
  readonly column: number;
  readonly row: number;
}

/** Paints over the tiles. */
class Marks extends UIElement {
  declare accent: string;
  declare selection: string;

  static {
    for (const name of ['accent', 'selection'] as const) {
      defineProperty(this, name, { default: 'black', affects: 'draw' });
    }
  }

  readonly #paint: (ctx: DrawingContext, marks: Marks) => void;

  constructor(paint: (ctx: DrawingContext, marks: Marks) => void) {
    super();
    this.#paint = paint;
    this.set({ accent: resource('accent'), selection: resource('selection'), hitTestVisible: false, zIndex: 1 });
  }

  protected override draw(ctx: DrawingContext): void {
    this.#paint(ctx, this);
  }
}

/** Lays out a palette's tiles, and marks those of its stamp. A grid sheet keeps its columns, and any other wraps. */
export class PaletteGrid extends UIElement {
  readonly #palette: TilePalette;
  readonly #marks = this.addPart(new Marks((ctx, marks) => this.#drawMarks(ctx, marks)));
  #sections: Section[] = [];
  /** What the sections were made from. */
  #made: readonly unknown[] = [];
  #room = 0;

  constructor(palette: TilePalette) {
    super({ background: 'transparent' });
    this.#palette = palette;
  }

  /** Follows the palette's properties, and the frames that its sheets now have. */
  update(): void {
    const { sheets, firstIds, sampling } = this.#palette;
    this.#marks.invalidateDrawing();
    const made = [firstIds, sampling, ...sheets, ...sheets.map((sheet) => sheet.frameCount)];
    if (made.length === this.#made.length && made.every((item, i) => item === this.#made[i])) return;
    this.#made = made;
    let next = 1;
    const sections = sheets.map((sheet, i): Section => {
      const first = firstIds?.[i] ?? next;
      next = first + sheet.frameCount;
      const frames = sheet.frameIndexes;
      const sprites = frames.map((frame) => new Sprite({ sheet, frame, sampling, background: resource('hover') }));
      return {
        sheet,
        ids: frames.map((frame) => first + frame),
        sprites,
        columns: 1,
        top: 0,
        cell: { width: 0, height: 0 },
      };
    });
    this.#sections = sections.filter(({ ids }) => ids.length > 0);
    this.children = sections.flatMap(({ sprites }) => sprites);
    this.invalidateMeasure();
  }

  /** The place under a point. Given a section, it is the nearest place in that. */
  placeAt({ x, y }: Point, within?: number): PalettePlace | null {
    const section = within ?? this.#sections.findLastIndex(({ top }) => top - TILE_GAP <= y);
    if (!this.#sections[section]) return null;
    const { top, cell } = this.#sections[section];
    const column = Math.floor((x - INSET + TILE_GAP / 2) / (cell.width + TILE_GAP));
    const row = Math.floor((y - top + TILE_GAP / 2) / (cell.height + TILE_GAP));
    const place = { section, column, row };
    return within !== undefined ? this.#clamped(place) : this.idAt(place) > 0 ? place : null;
  }

  /** Where a tile is. */
  placeOf(id: number): PalettePlace | null {
    for (const [section, { ids, columns }] of this.#sections.entries()) {
      const index = ids.indexOf(id & TileFlags.idMask);
      if (index >= 0) return { section, column: index % columns, row: Math.floor(index / columns) };
    }
    return null;
  }

  /** The id at a place; 0 if there is none. */
  idAt({ section, column, row }: PalettePlace): number {
    const { ids = [], columns = 0 } = this.#sections[section] ?? {};
    return column >= 0 && column < columns ? (ids[row * columns + column] ?? 0) : 0;
  }

  /** The first or the last tile. */
  end(which: 'first' | 'last'): PalettePlace | null {
    const id = which === 'first' ? this.#sections[0]?.ids[0] : this.#sections.at(-1)?.ids.at(-1);
    return id === undefined ? null : this.placeOf(id);
  }

  /** The tile one step away. It may be in the sheet above or below, unless `staysInSheet`. */
  step(from: PalettePlace, { x, y }: Point, staysInSheet: boolean): PalettePlace {
    let to = { ...from, column: from.column + x, row: from.row + y };
    const isOut = to.row < 0 || to.row >= rowsOf(this.#sections[from.section]);
    if (isOut && !staysInSheet && this.#sections[from.section + y]) {
      to = { ...to, section: from.section + y, row: y > 0 ? 0 : Infinity };
    }
    to = this.#clamped(to);
    return this.idAt(to) > 0 ? to : this.placeOf(this.#sections[to.section].ids.at(-1)!)!;
  }

  /** The tiles of the rectangle between two places of one sheet. */
  stampBetween(from: PalettePlace, to: PalettePlace): TileStamp {
    const [left, top] = [Math.min(from.column, to.column), Math.min(from.row, to.row)];
    const [width, height] = [Math.abs(from.column - to.column) + 1, Math.abs(from.row - to.row) + 1];
    const ids = Array.from({ length: width * height }, (_, i) =>
      this.idAt({ section: from.section, column: left + (i % width), row: top + Math.floor(i / width) }),
    );
    return new TileStamp(ids, width);
  }

  /** The box of a place. */
  rectOf({ section, column, row }: PalettePlace): Rect {
    const { top, cell } = this.#sections[section];
    return { x: INSET + column * (cell.width + TILE_GAP), y: top + row * (cell.height + TILE_GAP), ...cell };
  }

  /** Sheets wrap to `room`, since the scroller round them offers any width. */
  measureIn(room: number): void {
    if (room === this.#room) return;
    this.#room = room;
    this.invalidateMeasure();
  }

  protected override measureOverride(): Size {
    const { sheets, tileSize } = this.#palette;
    let [width, top] = [0, INSET];
    for (const section of this.#sections) {
      const cell = cellOf(section.sheet, tileSize);
      const fitting = Math.floor((this.#room - 2 * INSET + TILE_GAP) / (tileSize + TILE_GAP));
      const columns = section.sheet.columns || (this.#room > 0 ? Math.max(1, fitting) : DEFAULT_COLUMNS);
      Object.assign(section, { top, cell, columns });
      for (const sprite of section.sprites) sprite.measure(cell);
      width = Math.max(width, Math.min(columns, section.ids.length) * (cell.width + TILE_GAP) - TILE_GAP);
      top += rowsOf(section) * (cell.height + TILE_GAP) - TILE_GAP + SHEET_GAP;
    }
    // A sheet that is still loading will have at least one row.
    for (const sheet of sheets) if (sheet.frameCount === 0) top += cellOf(sheet, tileSize).height + SHEET_GAP;
    this.#marks.invalidateDrawing();
    return { width: width + 2 * INSET, height: Math.max(0, top - SHEET_GAP + INSET) };
  }

  protected override arrangeOverride(size: Size): Size {
    for (const [section, { sprites, columns }] of this.#sections.entries()) {
      sprites.forEach((sprite, i) =>
        sprite.arrange(this.rectOf({ section, column: i % columns, row: Math.floor(i / columns) })),
      );
    }
    this.#marks.measure(size);
    this.#marks.arrange({ x: 0, y: 0, ...size });
    return size;
  }

  #clamped({ section, column, row }: PalettePlace): PalettePlace {
    const { ids, columns } = this.#sections[section];
    const lastRow = rowsOf(this.#sections[section]) - 1;
    return { section, column: clamp(column, 0, Math.min(columns, ids.length) - 1), row: clamp(row, 0, lastRow) };
  }

  /** Chosen tiles that touch share one outline, which lies in the gaps and so hides none of their pixels. */
  #drawMarks(ctx: DrawingContext, { accent: fill, selection }: Marks): void {
    const chosen = new Set(this.#palette.stamp?.ids.map((id) => id & TileFlags.idMask));
    chosen.delete(0);
    for (const [section, { ids, columns }] of this.#sections.entries()) {
      for (const [i, id] of ids.entries()) {
        if (!chosen.has(id)) continue;
        const [column, row] = [i % columns, Math.floor(i / columns)];
        const { x, y, width, height } = this.rectOf({ section, column, row });
        const isEdge = (across: number, down: number): boolean =>
          !chosen.has(this.idAt({ section, column: column + across, row: row + down }));
        const outer = { x: x - TILE_GAP, y: y - TILE_GAP, width: width + 2 * TILE_GAP, height: height + 2 * TILE_GAP };
        ctx.box({ x, y, width, height }, { fill: selection });
        if (isEdge(0, -1)) ctx.box({ ...outer, height: TILE_GAP }, { fill });
        if (isEdge(0, 1)) ctx.box({ ...outer, y: y + height, height: TILE_GAP }, { fill });
        if (isEdge(-1, 0)) ctx.box({ ...outer, width: TILE_GAP }, { fill });
        if (isEdge(1, 0)) ctx.box({ ...outer, x: x + width, width: TILE_GAP }, { fill });
      }
    }
  }
}

function cellOf(sheet: SpriteSheet, width: number): Size {
  const { frameWidth = 1, frameHeight = 1 } = sheet.options.grid ?? {};
  return { width, height: Math.max(1, Math.round((width * frameHeight) / frameWidth)) };
}

function rowsOf({ ids, columns }: Section): number {
  return Math.ceil(ids.length / columns);
}
