import { loadTiledMap, saveTiledMap } from 'scenewright/tiled';

/** The start of a PNG file, which is all that Node reads of one. */
export function png(name, width = 32, height = 16) {
  const bytes = new Uint8Array([0x89, 80, 78, 71, ...new Array(20).fill(0)]);
  new DataView(bytes.buffer).setUint32(16, width);
  new DataView(bytes.buffer).setUint32(20, height);
  return new File([bytes], name);
}

export const file = (name, content) => new File([content], name);

/** Eight tiles of 8 by 8. */
export const TILESET =
  '<tileset firstgid="1" name="land" tilewidth="8" tileheight="8"><image source="land.png"/></tileset>';

export const tmx = (body, attributes = 'orientation="orthogonal"') =>
  `<map ${attributes} width="2" height="2" tilewidth="8" tileheight="8">${body}</map>`;

export const layer = (data, attributes = 'encoding="csv"') =>
  `<layer id="1" name="Ground" width="2" height="2"><data ${attributes}>${data}</data></layer>`;

export const objects = (body, attributes = '') =>
  `<objectgroup id="2" name="Things" ${attributes}>${body}</objectgroup>`;

/** Loads a map's text beside `land.png` and any other files. */
export const load = (text, ...others) => loadTiledMap([file('town.tmx', text), png('land.png'), ...others]);

export const reload = async (map, options = {}) => loadTiledMap((await saveTiledMap(map, options)).files);

/** A map as saved in JSON. */
export const jsonOf = async (map, options = {}) =>
  JSON.parse((await saveTiledMap(map, { format: 'json', ...options })).text);

export const cells = (tiles) => [...tiles.getTiles({ x: 0, y: 0, width: 2, height: 2 })];
