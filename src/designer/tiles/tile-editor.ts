import { batch, computed, effect, signal, untracked } from '@preact/signals-core';
import type { UIElement } from '../../../layout/ui-element.js';
import { copyRect, type Rect } from '../../../scene/geometry/primitives.js';
import { checkRect, or, validate, wholeFrom, type Check } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { TilePalette } from '../../controls/tiles/tile-palette.js';
import { TileStamp } from '../../controls/tiles/tile-stamp.js';
import { TileMap } from '../../elements/tile-maps/tile-map.js';
import type { TileCell } from '../../elements/tiles/cell-layout.js';
import { TileLayer } from '../../elements/tiles/tile-layer.js';
import { Designer } from '../designer.js';
import { interruptEdit } from '../model/running-edit.js';
import type { Tool } from '../tools/tool.js';
import { carryStamp } from './carry-stamp.js';
import type { Site } from './lattice.js';
import { brushTool, eraserTool, eyedropperTool, fillTool, lineTool, rectangleTool } from './paint-tools.js';
import { cellsRound } from './patch.js';
import { selectTilesTool } from './select-tiles-tool.js';
import { tileActions } from './tile-actions.js';
import { afterEachStep, type TileContext, type TileTool, type TileToolName } from './tile-context.js';
import { TilePreview } from './tile-preview.js';
import { TileSelection } from './tile-selection.js';
import { TileSession, type SessionHost } from './tile-session.js';
import { TileTarget } from './tile-target.js';

/** How a `TileEditor` starts. */
export interface TileEditorOptions {
  /** The designer that gets the tools. */
  readonly designer: Designer;
  /**
   * A palette to keep in step with the layer's sheets and the stamp. Choosing a tile in it switches to a tool that
   * paints.
   */
  readonly palette?: TilePalette;
  /** The layer to edit at first. */
  readonly layer?: TileLayer | null;
  /** The cells that may be edited. The default, `null`, is those of a finite `TileMap`, or else all. */
  readonly bounds?: Rect | null;
  /** What to paint with at first. */
  readonly stamp?: TileStamp | null;
  /** The most cells that one fill, rectangle or selection takes in. The default is 1,048,576. */
  readonly cellLimit?: number;
}

const WHO = 'TileEditor';
const PAINTING: readonly (string | null)[] = ['tile-brush', 'tile-line', 'tile-rectangle', 'tile-fill'];
/** What decides where a layer's cells lie. */
const GEOMETRY = ['orientation', 'staggerAxis', 'staggerIndex', 'tileWidth', 'tileHeight', 'hexSideLength'] as const;

function instanceOf(type: abstract new (...args: never) => unknown, name: string): Check {
  return (value) => (value instanceof type ? undefined : `must be a ${name}`);
}

const checkLayer: Check = (value) => or(instanceOf(TileLayer, 'TileLayer'), null)(value);
const checkStamp: Check = (value) => or(instanceOf(TileStamp, 'TileStamp'), null)(value);
const checkCells: Check = (value) =>
  value === null ||
  (!checkRect(value) &&
    Object.values(copyRect(value as Rect)).every((n) => Number.isInteger(n) && Math.abs(n) <= 2 ** 28))
    ? undefined
    : `must be { x, y, width, height } in whole cells, none past ${2 ** 28}, or null`;

/**
 * Adds the tile tools to a designer, and holds what they share. `effect` and `computed` follow its properties.
 *
 * @example
 * ```ts
 * import {
 *   Designer,
 *   DockPanel,
 *   SpriteSheet,
 *   Surface,
 *   TileEditor,
 *   TileLayer,
 *   TilePalette,
 * } from 'scenewright';
 *
 * const sheet = SpriteSheet.grid('tiles.png', { frameWidth: 16, frameHeight: 16 });
 * const designer = new Designer();
 * designer.canvas.children.add(new TileLayer({ sheets: [sheet], tileWidth: 16, tileHeight: 16 }));
 * designer.history.clear();
 * const palette = new TilePalette({ dock: 'left', width: 160 });
 * new TileEditor({ designer, palette });
 * const root = new DockPanel({ children: [palette, designer] });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class TileEditor {
  readonly #designer: Designer;
  readonly #layer = signal<TileLayer | null>(null);
  readonly #bounds = signal<Rect | null>(null);
  readonly #stamp = signal<TileStamp | null>(null);
  readonly #cell = signal<TileCell | null>(null);
  readonly #context = computed(() => this.#makeContext());
  readonly #selection = new TileSelection();
  readonly #preview = new TilePreview();
  readonly #cellLimit: number;
  readonly #host: SessionHost;
  readonly #stops: (() => void)[];
  /** The layer whose ids the stamp has. It outlasts a time with no layer, as between two documents. */
  #lastLayer: TileLayer | null = null;
  /** The tool that picking a tile goes back to. */
  #paintingTool = 'tile-brush';

  constructor(options: TileEditorOptions) {
    const checkDesigner = instanceOf(Designer, 'Designer');
    validateOptions(WHO, options, {
      designer: checkDesigner,
      palette: instanceOf(TilePalette, 'TilePalette'),
      layer: checkLayer,
      bounds: checkCells,
      stamp: checkStamp,
      cellLimit: wholeFrom(1),
    });
    const {
      designer,
      palette,
      layer = null,
      bounds = null,
      stamp = palette?.stamp ?? null,
      cellLimit = 2 ** 20,
    } = options;
    validate(WHO, 'designer', designer, checkDesigner);
    this.#designer = designer;
    this.#cellLimit = cellLimit;
    this.#host = this.#makeHost();
    this.layer = layer;
    this.bounds = bounds;
    this.stamp = stamp;
    const tools = this.#makeTools();
    designer.tools = [...designer.tools, ...tools];
    this.#stops = [
      () => (designer.tools = designer.tools.filter((tool) => !tools.includes(tool))),
      designer.selection.on('change', () => this.#followSelection()),
      afterEachStep(designer.history, () => {
        this.#findLayer();
        this.#selection.dropIfChanged(this.#layer.peek());
      }),
      effect(() => {
        void this.#context.value;
        untracked(() => this.#selection.set([]));
      }),
      ...(palette ? this.#link(palette) : []),
    ];
  }

  /**
   * The layer that the tools edit. Selecting one in the designer makes it this. When it is not in the canvas, as after
   * a load, the first that is there takes its place.
   */
  get layer(): TileLayer | null {
    return this.#layer.value;
  }

  set layer(layer: TileLayer | null) {
    validate(WHO, 'layer', layer, checkLayer);
    validate(WHO, 'layer', layer, () =>
      !layer || this.#designer.canvas.contains(layer) ? undefined : "must be in the designer's canvas",
    );
    if (layer !== this.#layer.peek()) interruptEdit(this.#designer.canvas);
    this.#changeLayer(layer ?? firstLayerIn(this.#designer.canvas));
  }

  /** The cells that may be edited, or `null` for those of a finite `TileMap` round the layer, or else all. */
  get bounds(): Rect | null {
    return this.#bounds.value;
  }

  set bounds(cells: Rect | null) {
    validate(WHO, 'bounds', cells, checkCells);
    this.#bounds.value = cells && Object.freeze(copyRect(cells));
  }

  /** What the brush, the line, the rectangle and the fill paint with. */
  get stamp(): TileStamp | null {
    return this.#stamp.value;
  }

  set stamp(stamp: TileStamp | null) {
    validate(WHO, 'stamp', stamp, checkStamp);
    this.#stamp.value = stamp;
  }

  /**
   * The rectangle round the selected cells. Assigning one switches to `'tile-select'`, and leaving that tool clears it.
   */
  get selection(): Rect | null {
    const [{ sites }, context] = [this.#selection, this.#context.value];
    return context && sites.length > 0 ? cellsRound(context.target.lattice, sites) : null;
  }

  set selection(cells: Rect | null) {
    validate(WHO, 'selection', cells, checkCells);
    const context = this.#context.peek();
    if (!cells || !context) {
      this.#selection.set([]);
      return;
    }
    const inside = context.target.clip(cells);
    validate(WHO, 'selection', cells, () =>
      inside.width * inside.height > this.#cellLimit ? `must hold at most ${this.#cellLimit} cells` : undefined,
    );
    this.#designer.tool = 'tile-select';
    this.#selection.set(context.target.read(inside));
  }

  /** The cell under the pointer while a tile tool is in use, as for a status bar. */
  get hoveredCell(): TileCell | null {
    return this.#cell.value;
  }

  /** Takes the tools out of the designer, and lets go of it and of the palette. */
  destroy(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  #makeTools(): Tool[] {
    const tool = (name: TileToolName, keys: string, create: (context: TileContext) => TileTool): Tool => ({
      name,
      keys,
      cursor: 'crosshair',
      start: () => {
        if (PAINTING.includes(name)) this.#paintingTool = name;
        this.#findLayer();
        return new TileSession(this.#host, create, name !== 'tile-select');
      },
    });
    return [
      tool('tile-brush', 'B', brushTool),
      tool('tile-line', 'Shift+B', lineTool),
      tool('tile-rectangle', 'U', rectangleTool),
      tool('tile-fill', 'G', fillTool),
      tool('tile-eraser', 'E', eraserTool),
      tool('tile-eyedropper', 'I', eyedropperTool),
      tool('tile-select', 'M', (context) => selectTilesTool(context, this.#selection)),
    ];
  }

  #makeHost(): SessionHost {
    const shared = {
      selection: this.#selection,
      context: () => this.#context.value,
      focusSite: (context: TileContext) => this.#focusSite(context),
    };
    return {
      ...shared,
      designer: this.#designer,
      preview: this.#preview,
      actions: tileActions({ ...shared, setStamp: (stamp) => (this.stamp = stamp) }),
      pointer: null,
      hovered: (site) => {
        const cell = (site && this.#context.peek()?.target.lattice.cellOf(site)) ?? null;
        const old = this.#cell.peek();
        if (cell?.column !== old?.column || cell?.row !== old?.row) this.#cell.value = cell;
      },
    };
  }

  #makeContext(): TileContext | null {
    const layer = this.#layer.value;
    if (!layer) return null;
    for (const name of GEOMETRY) void layer.signal(name).value;
    const stamp = this.#stamp;
    return {
      designer: this.#designer,
      target: new TileTarget(layer, this.#bounds.value ?? cellsOfMap(layer)),
      preview: this.#preview,
      cellLimit: this.#cellLimit,
      get stamp() {
        return stamp.value;
      },
      pick: (picked) => this.#pick(picked),
    };
  }

  #pick(stamp: TileStamp | null): void {
    if (stamp) this.stamp = stamp;
    this.#designer.tool = stamp ? this.#paintingTool : 'tile-eraser';
  }

  #focusSite({ target: { layer, lattice } }: TileContext): Site {
    const { viewer } = this.#designer;
    const middle = { x: viewer.actualWidth / 2, y: viewer.actualHeight / 2 };
    return lattice.siteAt(layer.fromSurface(this.#host.pointer ?? viewer.toSurface(middle)));
  }

  #followSelection(): void {
    const layer = this.#designer.selection.items.findLast((item) => item instanceof TileLayer);
    if (layer) this.#changeLayer(layer);
  }

  #findLayer(): void {
    const { canvas } = this.#designer;
    if (!canvas.contains(this.#layer.peek())) this.#changeLayer(firstLayerIn(canvas));
  }

  #changeLayer(layer: TileLayer | null): void {
    const [stamp, from] = [this.#stamp.peek(), this.#lastLayer];
    this.#lastLayer = layer ?? from;
    batch(() => {
      this.#layer.value = layer;
      if (stamp && from && layer) this.#stamp.value = carryStamp(stamp, from, layer);
    });
  }

  #link(palette: TilePalette): (() => void)[] {
    const designer = this.#designer;
    const showSheets = (): void => {
      const layer = this.#layer.value;
      const sheets = layer?.signal('sheets').value ?? [];
      const firstIds = layer?.signal('firstIds').value ?? null;
      untracked(() => palette.set({ sheets, firstIds }));
    };
    const showStamp = (): void => {
      const { stamp } = this;
      untracked(() => (palette.stamp = stamp));
    };
    const choose = (stamp: TileStamp | null): void => {
      if (stamp === this.#stamp.peek()) return;
      this.stamp = stamp;
      if (stamp && designer.tool !== null) designer.tool = this.#paintingTool;
    };
    return [
      effect(showSheets),
      effect(showStamp),
      palette.watch('stamp', choose),
      // The keys that flip the stamp and change the tool are the designer's.
      palette.on('pointerup', () => void designer.focus(), { handledToo: true }),
    ];
  }
}

/** The cells of the finite map that a layer is in. `computed` follows its size. */
function cellsOfMap(layer: TileLayer): Rect | null {
  const map = layer.closest(TileMap);
  if (!map || map.signal('infinite').value) return null;
  const [width, height] = [map.signal('columns').value, map.signal('rows').value];
  return width * height > 0 ? { x: 0, y: 0, width, height } : null;
}

function firstLayerIn(root: UIElement): TileLayer | null {
  for (const element of root.descendants()) if (element instanceof TileLayer) return element;
  return null;
}
