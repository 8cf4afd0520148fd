export { ImageLayer } from './image-layer.js';
export { MapEllipse, MapPoint, MapPolygon, MapPolyline, MapRectangle } from './map-shapes.js';
export { MapText } from './map-text.js';
export { ObliqueTileLayer } from './oblique-tile-layer.js';
export { TileMap } from './tile-map.js';
export { tiledClass, tiledId, tiledProperties, tiledPropertyTypes, type TiledPropertyType } from './tiled-values.js';
