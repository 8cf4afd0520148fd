import type { UIElement } from '../../../../layout/ui-element.js';
import { IDENTITY, invert, multiply, rotation, transformPoint } from '../../../../scene/geometry/matrix.js';
import { clamp, type Point, type Size } from '../../../../scene/geometry/primitives.js';
import { hexOf } from '../../../../scene/paint/color.js';
import { Sprite } from '../../../elements/sprites/sprite.js';
import { MapEllipse, MapPoint, MapPolygon, MapPolyline, MapRectangle } from '../../../elements/tile-maps/map-shapes.js';
import { MapText, tiledHeightsOf } from '../../../elements/tile-maps/map-text.js';
import type { TileMap } from '../../../elements/tile-maps/tile-map.js';
import { TileFlags } from '../../../elements/tiles/tile-flags.js';
import { readColor } from '../colors.js';
import type { ObjectRecord, TextRecord } from '../format/records.js';
import { projectionOf, tileCentre } from '../object-space.js';
import { TiledMapError, type Where } from '../tiled-map-error.js';
import type { MapResources } from './map-resources.js';

/** What the objects of one layer share. */
export interface ObjectScope {
  readonly map: TileMap;
  readonly resources: MapResources;
  readonly where: Where;
  readonly color: string | undefined;
  readonly tint: string | null;
}

/** To Tiled, sans-serif is the system's font. */
const DEFAULT_FAMILY = 'system-ui, sans-serif';

/** Makes any rectangle a capsule, whatever size it is given later. */
const CAPSULE_RADIUS = 1e6;

/** The element of an object, whose template has been applied. */
export function readObject(object: ObjectRecord, scope: ObjectScope): UIElement {
  const position = transformPoint(projectionOf(scope.map), { x: object.x ?? 0, y: object.y ?? 0 });
  const read = object.gid ? readTile : object.text ? readText : readShape;
  const element = read(object, position, scope);
  if (object.visible === false) element.visibility = 'hidden';
  if ((object.opacity ?? 1) !== 1) element.opacity = clamp(object.opacity!, 0, 1);
  return element;
}

/** An element turns about its middle, and an object about its position, from which its middle lies at `centre`. */
function placed(position: Point, degrees: number, centre: Point, ownCentre: Point): Point & { rotation?: number } {
  const turned = transformPoint(rotation(degrees), centre);
  const [x, y] = [position.x + (turned.x - ownCentre.x), position.y + (turned.y - ownCentre.y)];
  return degrees === 0 ? { x, y } : { x, y, rotation: degrees };
}

function half({ width, height }: Size): Point {
  return { x: width / 2, y: height / 2 };
}

function readTile(object: ObjectRecord, position: Point, { map, resources, where, tint }: ObjectScope): Sprite {
  const { gid = 0, rotation: degrees = 0 } = object;
  const id = gid & TileFlags.idMask;
  const tileset = resources.tilesetOf(id);
  if (!tileset) throw new TiledMapError(where, `the object ${object.id ?? ''} has ${resources.describeBadTile(id)}.`);
  const { sheet, firstId } = tileset;
  const frame = id - firstId;
  const natural = sheet.getFrame(frame)!;
  const size = { width: object.width || natural.width, height: object.height || natural.height };
  const [flipX, flipY, isDiagonal] = [TileFlags.flipX, TileFlags.flipY, TileFlags.flipDiagonal].map(
    (flag) => !!(gid & flag),
  );
  const centre = tileCentre(tileset, map, size, natural, isDiagonal);
  const sprite = new Sprite({
    sheet,
    frame,
    sampling: 'nearest',
    ...size,
    ...placed(position, degrees, centre, half(size)),
  });
  if (isDiagonal) sprite.set({ rotation: degrees + 90, flipX: flipY, flipY: !flipX });
  else if (flipX || flipY) sprite.set({ flipX, flipY });
  if (sheet.getAnimation(frame)) sprite.animation = String(frame);
  if (tint) sprite.tint = tint;
  return sprite;
}

/** The `fontFamily` of a text object. A family that is missing falls back as it does in Tiled. */
export function fontFamilyOf({ fontfamily = 'sans-serif' }: TextRecord): string {
  const generic = fontfamily.toLowerCase().replace(' ', '-');
  if (generic === 'sans-serif') return DEFAULT_FAMILY;
  if (generic === 'serif' || generic === 'monospace') return generic;
  return `"${fontfamily.replace(/["\\\n]/g, '')}", ${DEFAULT_FAMILY}`;
}

function readText(object: ObjectRecord, position: Point): MapText {
  const { text: style = {}, width = 0, height = 0, rotation: degrees = 0 } = object;
  const { text = '', pixelsize: fontSize = 16, halign, valign = 'top' } = style;
  const font = {
    fontFamily: fontFamilyOf(style),
    fontSize,
    fontWeight: style.bold ? 'bold' : 'normal',
    fontStyle: style.italic ? 'italic' : 'normal',
  } as const;
  const color = readColor(style.color);
  return new MapText({
    ...font,
    ...placed(position, degrees, half({ width, height }), half({ width, height })),
    width,
    height,
    text,
    lineHeight: tiledHeightsOf(font).spacing / fontSize,
    foreground: color ? hexOf(color) : 'black',
    wrap: style.wrap ?? false,
    underline: style.underline ?? false,
    strikethrough: style.strikeout ?? false,
    textAlign: halign === 'right' ? 'end' : halign === 'center' || halign === 'justify' ? halign : 'start',
    verticalAlign: valign as MapText['verticalAlign'],
    clipToBounds: true,
  });
}

function readShape(object: ObjectRecord, position: Point, { map, color: layerColor }: ObjectScope): UIElement {
  const projection = projectionOf(map);
  const isProjected = projection !== IDENTITY;
  const color = readColor(layerColor);
  const stroke = color ? { stroke: hexOf(color) } : {};
  const look = color ? { ...stroke, fill: hexOf({ ...color, a: 50 / 255 }) } : {};
  const degrees = object.rotation ?? 0;
  if (object.point) return new MapPoint({ ...look, ...position, ...(degrees !== 0 && { rotation: degrees }) });

  const shadow = { x: 0, y: 2 };
  const raised = map.orientation === 'isometric';
  const outline = object.polygon ?? object.polyline;
  if (outline) {
    const points = outline.map((point) => transformPoint(projection, point));
    const shape = object.polygon ? new MapPolygon({ ...look, points }) : new MapPolyline({ ...stroke, points });
    const box = shape.localBounds;
    const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    shape.set(placed(position, degrees, centre, centre));
    if (isProjected) Object.assign(shape, { outlineShadow: shadow, raised });
    return shape;
  }

  const { width = 0, height = 0 } = object;
  const size = { width: Math.abs(width), height: Math.abs(height) };
  const shape = object.ellipse ? new MapEllipse({ ...look, ...size }) : new MapRectangle({ ...look, ...size });
  const place = placed(position, degrees, transformPoint(projection, half({ width, height })), half(size));
  if (shape instanceof MapRectangle && object.capsule) shape.cornerRadius = CAPSULE_RADIUS;
  if (shape instanceof MapEllipse && map.orientation === 'isometric') shape.outlineBox = true;
  Object.assign(shape, place);
  if (isProjected) {
    // An element's `rotation` comes before its `transform`, and Tiled's after the projection.
    const transform = multiply(rotation(degrees), projection);
    Object.assign(shape, {
      rotation: 0,
      transform,
      raised,
      outlineShadow: transformPoint(invert(projection)!, shadow),
    });
  }
  return shape;
}
