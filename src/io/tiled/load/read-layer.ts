import { Canvas } from '../../../../layout/canvas.js';
import type { UIElement } from '../../../../layout/ui-element.js';
import { ImageLayer } from '../../../elements/tile-maps/image-layer.js';
import type { TileMap } from '../../../elements/tile-maps/tile-map.js';
import { TileFlags } from '../../../elements/tiles/tile-flags.js';
import type { TileLayer } from '../../../elements/tiles/tile-layer.js';
import { locked } from '../../../model/locked.js';
import { resolvePath } from '../files/paths.js';
import { without, type LayerRecord } from '../format/records.js';
import { keep, withTemplate } from '../kept.js';
import { blendModeOf, lookOf, tintOf, type Look } from '../layer-look.js';
import { TiledMapError, naming, type Where } from '../tiled-map-error.js';
import type { DecodedChunk } from './layer-records.js';
import type { MapResources } from './map-resources.js';
import { readObject, type ObjectScope } from './read-object.js';

/** What the layers of one map share. */
export interface LayerScope {
  readonly map: TileMap;
  readonly resources: MapResources;
  readonly where: Where;
}

/** The element of a layer that is inside groups with the look `outer`. */
export function readLayer(layer: LayerRecord, outer: Look, mapScope: LayerScope): UIElement {
  const scope = { ...mapScope, where: { ...mapScope.where, layer: layer.name ?? '' } };
  const look = lookOf(layer, outer);
  const tint = tintOf(look);
  const sheet = scope.resources.images.get(layer);
  function create(): UIElement {
    if (layer.type === 'tilelayer') return readTiles(layer, tint, scope);
    if (layer.type === 'objectgroup') return readObjects(layer, { ...scope, tint, color: layer.color });
    if (layer.type === 'group') {
      return new Canvas({ children: (layer.layers ?? []).map((inner) => readLayer(inner, look, scope)) });
    }
    const { repeatx: repeatX = false, repeaty: repeatY = false } = layer;
    // Before there were offsets, an image layer had a position.
    const [x, y] = [layer.offsetx === undefined ? layer.x : 0, layer.offsety === undefined ? layer.y : 0];
    return new ImageLayer({ sheet: sheet ?? null, tint, repeatX, repeatY, sampling: 'nearest', x: x ?? 0, y: y ?? 0 });
  }
  return naming(scope.where, () => {
    const element = create();
    if (layer.offsetx) element.x += layer.offsetx;
    if (layer.offsety) element.y += layer.offsety;
    if (layer.type !== 'group' && look.opacity < 1) element.opacity = look.opacity;
    if (layer.visible === false) element.visibility = 'hidden';
    if (layer.locked) element.setValue(locked, true);
    if (layer.mode) element.blendMode = blendModeOf(layer.mode);
    const record = without(layer, 'data', 'chunks', 'objects', 'layers', 'x', 'y', 'startx', 'starty');
    keep(element, { kind: 'layer', record, sheet });
    return element;
  });
}

function readTiles(record: LayerRecord, tint: string | null, { map, resources, where }: LayerScope): TileLayer {
  const layer = map.createTileLayer({ tint });
  const known = new Set([0]);
  for (const { data, x, y, width, height } of record.chunks as DecodedChunk[]) {
    for (let at = 0, last = 0; at < data.length; at++) {
      const id = data[at] & TileFlags.idMask;
      if (id === 0) data[at] = 0;
      if (id === last || known.has((last = id))) continue;
      if (!resources.tilesetOf(id)) {
        const cell = `column ${x + (at % width)}, row ${y + Math.floor(at / width)}`;
        throw new TiledMapError(where, `${cell} has ${resources.describeBadTile(id)}.`);
      }
      known.add(id);
    }
    layer.setTiles({ x, y, width, height }, data);
  }
  return layer;
}

function readObjects({ objects = [], draworder }: LayerRecord, scope: ObjectScope): Canvas {
  if (draworder && draworder !== 'index' && draworder !== 'topdown') {
    throw new TiledMapError(scope.where, `draworder must be topdown or index; got '${draworder}'.`);
  }
  const read = objects.map((record, index) => {
    const inherited = record.template ? scope.resources.inherited.get(resolvePath('', record.template)) : undefined;
    const object = withTemplate({ record, inherited });
    const element = readObject(object, scope);
    keep(element, { kind: 'object', record, inherited, index }, object);
    return { element, y: object.y ?? 0 };
  });
  if (draworder !== 'index') read.sort((a, b) => a.y - b.y);
  return new Canvas({ x: scope.map.originX, children: read.map(({ element }) => element) });
}
