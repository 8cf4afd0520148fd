import type { UIElement } from '../../../../layout/ui-element.js';
import type { MapGrid } from '../../../elements/tile-maps/map-grid.js';
import { tiledId } from '../../../elements/tile-maps/tiled-values.js';
import { isOriginal, type KeptTemplate } from '../kept.js';
import type { Where } from '../tiled-map-error.js';
import type { OutputFiles } from './output-files.js';
import type { TilesetTable } from './tileset-table.js';

/** A record that needs an id, and the element that it was made from. */
export interface Numbered {
  readonly record: { id?: number };
  readonly element: UIElement | null;
}

/** What the parts of one save share. */
export interface SaveScope {
  readonly where: Where;
  readonly grid: MapGrid;
  readonly tilesets: TilesetTable;
  readonly files: OutputFiles;
  /** The templates that objects may go on naming, by path. */
  readonly templates: ReadonlyMap<string, KeptTemplate>;
  readonly usedTemplates: Set<KeptTemplate>;
  readonly layers: Numbered[];
  readonly objects: Numbered[];
  readonly warnings: string[];
}

/** Notes something that Tiled's formats cannot hold. */
export function warn({ warnings, where }: SaveScope, problem: string): void {
  warnings.push(where.layer === undefined ? problem : `Layer '${where.layer}': ${problem}`);
}

/** Gives each record an id of its own, and returns the next free one. Of an element and its copies, it keeps its id. */
export function assignIds(all: readonly Numbered[], next = 1): number {
  const taken = new Set<number>();
  const originalsFirst = [true, false].flatMap((is) =>
    all.filter(({ element }) => !!element && isOriginal(element) === is),
  );
  for (const { record } of all) delete record.id;
  for (const { record, element } of originalsFirst) {
    const id = element!.getValue(tiledId);
    if (id === 0 || taken.has(id)) continue;
    taken.add((record.id = id));
    next = Math.max(next, id + 1);
  }
  for (const { record } of all) record.id ??= next++;
  return next;
}
