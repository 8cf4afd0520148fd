import { Canvas } from '../../../layout/canvas.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { geometryOf } from '../../../scene/drawing/path-data.js';
import { IDENTITY, multiply, translation } from '../../../scene/geometry/matrix.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { TileGrid } from '../../elements/tiles/tile-grid.js';
import { TileLayer } from '../../elements/tiles/tile-layer.js';
import { withAlpha, type IndicatorPainter } from '../indicators/indicator-painter.js';
import { Indicators } from '../indicators/indicators.js';
import { outlineOfCells, outlineOfSites } from './cell-outline.js';
import { ORIGIN, type Site } from './lattice.js';
import type { Patch } from './patch.js';
import { TileTarget } from './tile-target.js';

/** What the ghost takes from the layer, to look as it does. */
const LOOK = [
  'sheets',
  'firstIds',
  'tileWidth',
  'tileHeight',
  'orientation',
  'staggerAxis',
  'staggerIndex',
  'hexSideLength',
  'renderOrder',
  'tint',
  'sampling',
] as const;

const GHOST_OPACITY = 0.7;
/** In milliseconds. */
const NOTICE_TIME = 3000;

/** What a tool is about to do. */
export interface Ghost {
  /** Shown translucent, and outlined unless there are `cells`. */
  readonly tiles?: Patch;
  /** A rectangle of cells to outline. */
  readonly cells?: Rect;
  /** Whether it is marked as taking tiles away. */
  readonly erases?: boolean;
  /** A short text beneath the pointer. */
  readonly label?: string;
}

/** What the tile tools show in a designer's overlay: the ghost, the selection, the bounds and notices. */
export class TilePreview {
  /** To be put in the overlay. */
  readonly element: UIElement;
  readonly #ghostLayer = new TileLayer({ opacity: GHOST_OPACITY });
  readonly #ghostHolder = new Canvas({ transformOrigin: { x: 0, y: 0 }, children: [this.#ghostLayer] });
  readonly #indicators = new Indicators(null, (painter) => this.#paint(painter));
  #target: TileTarget | null = null;
  #ghost: Ghost | null = null;
  #outlines: Record<'ghost' | 'selection' | 'bounds', PathGeometry | null> = {
    ghost: null,
    selection: null,
    bounds: null,
  };
  /** How far the ghost is shown from its own sites. */
  #step = ORIGIN;
  #pointer: Site | null = null;
  #notice: { text: string; site: Site; cancel: () => void } | null = null;

  constructor() {
    this.element = new Canvas({ hitTestVisible: false, children: [this.#ghostHolder, this.#indicators] });
  }

  /** Lies over another layer, or over none. */
  follow(target: TileTarget | null): void {
    this.#target = target;
    this.#outlines.bounds = target?.bounds ? pathOf(outlineOfCells(target, target.bounds)) : null;
    this.#indicators.follow(target?.layer ?? null, () => this.#place());
    this.show(null, null);
  }

  /** Shows a ghost for the pointer at a site. Showing the same one again after another `step` costs nothing. */
  show(ghost: Ghost | null, pointer: Site | null, step = ORIGIN): void {
    const target = this.#target;
    if (ghost !== this.#ghost) {
      this.#ghost = ghost;
      const { tiles = [], cells } = ghost ?? {};
      this.#ghostLayer.tiles = new TileGrid();
      this.#outlines.ghost = target && pathOf(cells ? outlineOfCells(target, cells) : outlineOfSites(target, tiles));
      this.#place();
      if (target) new TileTarget(this.#ghostLayer, null).paint(tiles);
    }
    this.#pointer = pointer;
    this.#step = step;
    this.#place();
    this.#indicators.invalidateDrawing();
  }

  /** Outlines the selected cells. */
  select(sites: readonly Site[]): void {
    this.#outlines.selection = this.#target && pathOf(outlineOfSites(this.#target, sites));
    this.#indicators.invalidateDrawing();
  }

  /** Says for a moment, beneath a cell and to screen readers, why nothing was done. */
  notify(text: string, site: Site): void {
    const { surface } = this.element;
    if (!surface) return;
    this.#notice?.cancel();
    const cancel = surface.delay(NOTICE_TIME, () => {
      this.#notice = null;
      this.#indicators.invalidateDrawing();
    });
    this.#notice = { text, site, cancel };
    this.#indicators.invalidateDrawing();
    surface.announce(text);
  }

  #place(): void {
    const target = this.#target;
    if (!target?.layer.surface || target.layer.surface !== this.element.surface || !this.#ghost) return;
    const { layer, lattice } = target;
    const { x, y } = lattice.lengthOf(this.#step);
    for (const name of LOOK) {
      if (!isAlike(this.#ghostLayer[name], layer[name])) this.#ghostLayer.set({ [name]: layer[name] });
    }
    this.#ghostHolder.transform = multiply(layer.transformTo(this.element), translation(x, y));
  }

  #paint(painter: IndicatorPainter): void {
    const { layer, lattice } = this.#target!;
    const { accent, danger } = painter.colors;
    const { bounds, selection, ghost } = this.#outlines;
    if (bounds) painter.path(bounds, IDENTITY, { stroke: withAlpha(accent, 0.6), dash: [4, 4] });
    const outline = (path: PathGeometry, step: Site, color: string, tint: number): void => {
      const { x, y } = lattice.lengthOf(step);
      // The white edge shows on tiles of the outline's own colour.
      painter.path(path, translation(x, y), { fill: withAlpha(color, tint), stroke: '#ffffffb0', strokeWidth: 3.5 });
      painter.path(path, translation(x, y), { stroke: color, strokeWidth: 1.5 });
    };
    if (selection) outline(selection, ORIGIN, accent, 0.2);
    if (ghost) outline(ghost, this.#step, this.#ghost!.erases ? danger : accent, this.#ghost!.erases ? 0.3 : 0.08);
    const text = this.#notice?.text ?? this.#ghost?.label;
    const site = this.#notice?.site ?? this.#pointer;
    if (!text || !site) return;
    const { column, row } = lattice.cellOf(site);
    painter.badge(text, { box: layer.cellBounds(column, row), matrix: IDENTITY });
  }
}

function pathOf(data: string): PathGeometry | null {
  return data === '' ? null : geometryOf(data);
}

/** A layer keeps its own copy of a list. */
function isAlike(a: unknown, b: unknown): boolean {
  return (
    a === b || (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => item === b[i]))
  );
}
