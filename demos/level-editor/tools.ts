import { Canvas, Picture, Border, type Point, type Signal, type Tool, type ToolContext } from 'scenewright';
import type { PointerInputEvent } from 'scenewright';
import { Thing, mapIn, thingsIn, type Kind } from './level.js';
import { CELL, frameOf, spriteSheet, type Sprite } from './sprites.js';
import { EMPTY, TILES, cellAt, type TileMap } from './tile-map.js';

interface CellTool {
  name: string;
  keys: string;
  /** What undo calls a stroke. */
  label: string;
  /** What shows in the cell under the pointer. */
  ghost(): Sprite | undefined;
  apply(cells: Point[], map: TileMap, context: ToolContext): void;
}

/** The cells on the way from one to another, so that a quick stroke leaves no gaps. */
function cellsBetween(from: Point, to: Point): Point[] {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: Math.round(from.x + ((to.x - from.x) * step) / steps),
    y: Math.round(from.y + ((to.y - from.y) * step) / steps),
  }));
}

/** Makes a tool that works cell by cell. A click or a whole drag is one step of undo, and Escape takes a drag back. */
function cellTool({ name, keys, label, ghost, apply }: CellTool): Tool {
  function start(context: ToolContext) {
    const { canvas, overlay, history, selection, viewer } = context;
    const picture = new Picture({ sampling: 'nearest', stretch: 'fill', opacity: 0.7 });
    const cursor = new Border({ child: picture, borderColor: 'white', borderWidth: 1, visibility: 'hidden' });
    const layer = new Canvas({ children: [cursor], hitTestVisible: false });
    const cellUnder = (event: PointerInputEvent) => cellAt(event.getPosition(mapIn(canvas) ?? canvas));
    const hide = () => (cursor.visibility = 'hidden');

    function hover(event: PointerInputEvent | null): void {
      const map = mapIn(canvas);
      const cell = event && cellUnder(event);
      if (!cell || !map?.tileAt(cell)) return void hide();
      const corner = overlay.fromSurface(map.toSurface({ x: cell.x * CELL, y: cell.y * CELL }));
      const sprite = ghost();
      cursor.set({ ...corner, width: CELL * viewer.zoom, height: CELL * viewer.zoom, visibility: 'visible' });
      cursor.background = sprite ? null : '#f0483e55';
      picture.set(sprite ? { source: spriteSheet(), sourceRect: frameOf(sprite) } : { source: null });
    }

    function use(cells: Point[]): void {
      const map = mapIn(canvas);
      const inside = cells.filter((cell) => map?.tileAt(cell));
      if (map) history.transact(label, () => apply(inside, map, context));
    }

    let last: Point;
    function move(event: PointerInputEvent): void {
      const cell = cellUnder(event);
      use(cellsBetween(last, cell));
      last = cell;
      hover(event);
    }

    selection.clear();
    overlay.children.add(layer);
    const stops = (['zoom', 'panX', 'panY'] as const).map((property) => viewer.watch(property, hide));
    return {
      hover,
      press: (event: PointerInputEvent) => void (last = cellUnder(event)),
      click: () => use([last]),
      drag() {
        const stroke = history.begin(label);
        return { move, end: stroke.commit, cancel: stroke.rollback };
      },
      stop() {
        layer.remove();
        for (const stop of stops) stop();
      },
    };
  }
  return { name, keys, cursor: 'crosshair', start };
}

function removeThings(cells: Point[], map: TileMap, level: Canvas): void {
  for (const thing of thingsIn(level)) {
    const { x, y } = cellAt(thing.middleOn(map));
    if (cells.some((cell) => cell.x === x && cell.y === y)) thing.remove();
  }
}

/** A level has one start. */
function removeStart(level: Canvas): void {
  for (const thing of thingsIn(level)) if (thing.kind === 'start') thing.remove();
}

/** The tools of the level editor, which use the tile and the kind of thing that the palette has chosen. */
export function levelTools(tile: Signal<string>, kind: Signal<Kind>): Tool[] {
  const ghost = () => TILES[tile.value]?.sprite;
  return [
    cellTool({ name: 'paint', keys: 'B', label: 'Paint', ghost, apply: (cells, map) => map.paint(cells, tile.value) }),
    cellTool({
      name: 'fill',
      keys: 'G',
      label: 'Fill',
      ghost,
      apply(cells, map) {
        for (const cell of cells) if (map.tileAt(cell) !== tile.value) map.paint(map.regionAt(cell), tile.value);
      },
    }),
    cellTool({
      name: 'erase',
      keys: 'E',
      label: 'Erase',
      ghost: () => undefined,
      apply(cells, map, { canvas }) {
        map.paint(cells, EMPTY);
        removeThings(cells, map, canvas);
      },
    }),
    cellTool({
      name: 'place',
      keys: 'T',
      label: 'Place',
      ghost: () => kind.value,
      apply(cells, map, { canvas }) {
        for (const cell of cells) {
          removeThings([cell], map, canvas);
          if (kind.value === 'start') removeStart(canvas);
          canvas.children.add(new Thing({ kind: kind.value, x: map.x + cell.x * CELL, y: map.y + cell.y * CELL }));
        }
      },
    }),
  ];
}
