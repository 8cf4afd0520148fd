import { Canvas } from '../../../../layout/canvas.js';
import type { UIElement } from '../../../../layout/ui-element.js';
import { IDENTITY, linearPart, multiply, translation, type Matrix } from '../../../../scene/geometry/matrix.js';
import { hexOf, parseColor } from '../../../../scene/paint/color.js';
import { Group } from '../../../elements/group.js';
import { Sprite } from '../../../elements/sprites/sprite.js';
import { ImageLayer } from '../../../elements/tile-maps/image-layer.js';
import { cellOptionsOf, shearOf } from '../../../elements/tile-maps/map-grid.js';
import { tiledClass } from '../../../elements/tile-maps/tiled-values.js';
import { CellLayout } from '../../../elements/tiles/cell-layout.js';
import { TileLayer } from '../../../elements/tiles/tile-layer.js';
import { locked } from '../../../model/locked.js';
import { WHITE, colorField, combine, tiledColor } from '../colors.js';
import { without, type LayerRecord } from '../format/records.js';
import { customPropertiesOf, keptOf } from '../kept.js';
import { blendModeOf, lookOf, tintOf, type Look } from '../layer-look.js';
import { TiledMapError } from '../tiled-map-error.js';
import { isClose, matrixOf, tidy } from './placement.js';
import { warn, type SaveScope } from './save-scope.js';
import { leavesOf, paintedChildren, writeObjects, type Leaf } from './write-objects.js';
import { writeTiles, type CellFormat } from './write-tiles.js';

/** What the layers of one save share. */
export interface LayersScope extends SaveScope {
  readonly cells: CellFormat;
  /** The `x` of a tile or object layer that has no offset, and that of an image layer. */
  readonly origin: { readonly tiles: number; readonly images: number };
}

/** Where the children of the map or of a group are. */
export interface Parent {
  /** To the coordinates that their offsets are counted in. It only shifts, unless a group is turned or scaled. */
  readonly matrix: Matrix;
  readonly look: Look;
}

/** The blend modes of CSS that Tiled lacks. */
const UNKNOWN_MODES = ['hue', 'saturation', 'color', 'luminosity'];

function isLayer(element: UIElement): boolean {
  return (
    element instanceof TileLayer || element instanceof ImageLayer || !!keptOf(element, 'layer') || holdsLayers(element)
  );
}

function holdsLayers(element: UIElement): boolean {
  return element instanceof Canvas && [...element.children].some(isLayer);
}

/** The layers of the map or of a group. Each run of objects that are in no layer gets one. */
export async function writeLayers(owner: UIElement, parent: Parent, scope: LayersScope): Promise<LayerRecord[]> {
  const records: LayerRecord[] = [];
  let loose: UIElement[] = [];
  async function gatherLoose(): Promise<void> {
    if (loose.length === 0) return;
    const record: LayerRecord = { type: 'objectgroup', name: 'Objects' };
    const leaves = leavesOf(loose, multiply(translation(-scope.origin.tiles, 0), parent.matrix));
    await addObjects(record, leaves, parent.look, { ...scope, where: { ...scope.where, layer: record.name } });
    scope.layers.push({ record, element: null });
    records.push(record);
    loose = [];
  }
  for (const child of paintedChildren(owner)) {
    if (isLayer(child) || (child instanceof Canvas && !(child instanceof Group))) {
      await gatherLoose();
      records.push(await writeLayer(child, parent, { ...scope, where: { ...scope.where, layer: child.name } }));
    } else loose.push(child);
  }
  await gatherLoose();
  return records;
}

async function writeLayer(element: UIElement, parent: Parent, scope: LayersScope): Promise<LayerRecord> {
  const old = keptOf(element, 'layer')?.record;
  const m = multiply(parent.matrix, matrixOf(element));
  const isShift = isClose(linearPart(m), IDENTITY);
  const type = typeOf(element, old, isShift);
  const record = commonFields(element, type, old, scope);
  scope.layers.push({ record, element });

  // A turned or scaled canvas has no offset of its own, and passes its whole matrix to what is inside it.
  const origin = type === 'group' ? 0 : type === 'imagelayer' ? scope.origin.images : scope.origin.tiles;
  const isOffset = isShift || type === 'tilelayer' || type === 'imagelayer';
  const offset = isOffset ? { x: m.e - origin, y: m.f } : { x: 0, y: 0 };
  if (element instanceof TileLayer && !isShift) {
    Object.assign(offset, { x: element.x + parent.matrix.e - origin, y: element.y + parent.matrix.f });
  }
  if (!isClose(offset.x, record.offsetx ?? 0) || !isClose(offset.y, record.offsety ?? 0)) {
    Object.assign(record, { offsetx: tidy(offset.x), offsety: tidy(offset.y) });
  }
  const inner = multiply(translation(-origin - offset.x, -offset.y), m);

  if (type === 'group') {
    const look = lookOf(record, parent.look);
    if (element.opacity < 1) record.opacity = tidy((record.opacity ?? 1) * element.opacity);
    record.layers = await writeLayers(element, { matrix: inner, look }, scope);
    return record;
  }
  if (!isClose(element.opacity, lookOf(record, parent.look).opacity)) {
    record.opacity = tidy(Math.min(1, element.opacity / (parent.look.opacity || 1)));
  }
  if (element instanceof TileLayer) {
    validateGrid(element, m, scope);
    setTint(record, element.tint, parent.look);
    Object.assign(record, await writeTiles(element, old, scope.cells, scope));
  } else if (element instanceof ImageLayer && type === 'imagelayer') {
    setTint(record, element.tint, parent.look);
    await addImage(record, element, scope);
  } else if (element instanceof ImageLayer) {
    warn(scope, 'Tiled cannot turn, mirror or stretch an image layer, so it is saved as a tile object.');
    const outer = multiply(translation(-origin - offset.x, -offset.y), parent.matrix);
    await addObjects(record, [{ element, outer, opacity: 1, isVisible: true }], parent.look, scope);
  } else await addObjects(record, leavesOf(paintedChildren(element), inner), parent.look, scope);
  return record;
}

function typeOf(element: UIElement, old: LayerRecord | undefined, isShift: boolean): string {
  if (element instanceof TileLayer) return 'tilelayer';
  if (!(element instanceof ImageLayer)) return old?.type === 'group' || holdsLayers(element) ? 'group' : 'objectgroup';
  const { sheet, width, height, naturalSize, flipX, flipY } = element;
  const isNatural =
    (width === 'auto' || width === naturalSize.width) && (height === 'auto' || height === naturalSize.height);
  const isWhole =
    sheet?.options.frames?.length === 1 && !sheet.options.frames[0].rect?.x && !sheet.options.frames[0].rect?.y;
  return !sheet || (isShift && isNatural && isWhole && !flipX && !flipY) ? 'imagelayer' : 'objectgroup';
}

function commonFields(element: UIElement, type: string, old: LayerRecord | undefined, scope: SaveScope): LayerRecord {
  const { blendMode } = element;
  const isKnownMode = !UNKNOWN_MODES.includes(blendMode);
  if (!isKnownMode) warn(scope, `Tiled has no blend mode '${blendMode}'.`);
  const mode = blendMode === 'plus-lighter' ? 'add' : blendMode === 'normal' || !isKnownMode ? undefined : blendMode;
  const base =
    old?.type === type || !old
      ? old
      : without(
          old,
          'image',
          'imagewidth',
          'imageheight',
          'transparentcolor',
          'repeatx',
          'repeaty',
          'draworder',
          'color',
        );
  return without({
    ...base,
    type,
    name: element.name,
    class: element.getValue(tiledClass) || undefined,
    visible: element.visibility === 'visible',
    locked: element.getValue(locked) || undefined,
    mode: blendModeOf(old?.mode) === blendMode ? old?.mode : mode,
    properties: customPropertiesOf(element, old?.properties),
  });
}

/** Gives a layer the colour that makes `tint` inside groups with the look `outer`, unless it has it. */
function setTint(record: LayerRecord, tint: string | null, outer: Look): void {
  const color = (tint && parseColor(tint)) || WHITE;
  if (hexOf(color) === (tintOf(lookOf(record, outer)) ?? '#ffffff')) return;
  const own = tiledColor(combine(color, outer.tint, (wanted, group) => Math.min(1, wanted / (group || 1))));
  record.tintcolor = own === '#ffffff' ? undefined : own;
}

function validateGrid(layer: TileLayer, m: Matrix, scope: SaveScope): void {
  const { grid } = scope;
  const [own, shared] = [new CellLayout(layer), new CellLayout(cellOptionsOf(grid))];
  if (
    own.kind !== shared.kind ||
    !isClose([own.outline, own.cornerOf(1, 1)], [shared.outline, shared.cornerOf(1, 1)])
  ) {
    const [its, maps] = [layer, grid].map((cells) => `${cells.orientation}, ${cells.tileWidth} by ${cells.tileHeight}`);
    throw new TiledMapError(
      scope.where,
      `its cells (${its}) are not the map's (${maps}). In Tiled, all layers share one grid.`,
    );
  }
  if (!isClose(linearPart(m), linearPart(shearOf(grid)))) {
    warn(scope, 'Tiled cannot turn or scale a tile layer, so it is saved upright.');
  }
}

async function addImage(record: LayerRecord, layer: ImageLayer, { files, where }: SaveScope): Promise<void> {
  const { sheet, repeatX, repeatY } = layer;
  if (repeatX !== (record.repeatx ?? false)) record.repeatx = repeatX;
  if (repeatY !== (record.repeaty ?? false)) record.repeaty = repeatY;
  const source = sheet?.options.frames?.[0].source ?? sheet?.options.source;
  const isKept = source === keptOf(layer, 'layer')?.sheet?.options.source;
  const saved = source ? await files.addImage(source, '', isKept ? record.image : undefined, where) : undefined;
  record.image = saved?.reference;
  if (isKept) return;
  const transparentcolor = colorField(sheet?.options.transparentColor, undefined);
  Object.assign(record, { imagewidth: saved?.width, imageheight: saved?.height, transparentcolor });
}

async function addObjects(record: LayerRecord, leaves: readonly Leaf[], outer: Look, scope: SaveScope): Promise<void> {
  const tints = new Set(leaves.flatMap(({ element }) => (element instanceof Sprite ? [element.tint] : [])));
  if (tints.size === 1) setTint(record, [...tints][0], outer);
  else if (tints.size > 1) {
    warn(scope, 'Tiled tints all the objects of a layer alike, so their own tints are left out.');
  }
  if (leaves.some(({ element }) => element.blendMode !== 'normal' && !(element instanceof ImageLayer))) {
    warn(scope, 'Tiled blends whole layers, so the blend modes of objects are left out.');
  }
  Object.assign(record, await writeObjects(leaves, record.draworder, scope));
}
