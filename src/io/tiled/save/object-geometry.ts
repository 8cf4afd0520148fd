import type { UIElement } from '../../../../layout/ui-element.js';
import { describe, quote } from '../../../../scene/describe.js';
import {
  IDENTITY,
  invert,
  multiply,
  rotation,
  transformPoint,
  type Matrix,
} from '../../../../scene/geometry/matrix.js';
import type { Point, Rect, Size } from '../../../../scene/geometry/primitives.js';
import { Picture } from '../../../elements/pictures/picture.js';
import { Ellipse } from '../../../elements/shapes/ellipse.js';
import { Line } from '../../../elements/shapes/line.js';
import { Polygon } from '../../../elements/shapes/polygon.js';
import { Polyline } from '../../../elements/shapes/polyline.js';
import { Rectangle } from '../../../elements/shapes/rectangle.js';
import { SpriteSheet } from '../../../elements/sprites/sprite-sheet.js';
import { Sprite } from '../../../elements/sprites/sprite.js';
import { TextBlock } from '../../../elements/text/text-block.js';
import { MapPoint } from '../../../elements/tile-maps/map-shapes.js';
import { MapText } from '../../../elements/tile-maps/map-text.js';
import { TileFlags } from '../../../elements/tiles/tile-flags.js';
import { colorField } from '../colors.js';
import { without, type ObjectRecord, type TextRecord } from '../format/records.js';
import { fontFamilyOf } from '../load/read-object.js';
import { projectionOf, tileCentre } from '../object-space.js';
import { TiledMapError } from '../tiled-map-error.js';
import { angleOf, isClose, matrixOf, placeBox, tidy, tidyPoint, type PlacedBox } from './placement.js';
import { warn, type SaveScope } from './save-scope.js';
import type { Tileset } from './tileset-table.js';

/** How many sides stand for an ellipse that has been sheared. */
const ELLIPSE_SIDES = 32;

/** The fields that say where an object is and what its shape is, and the tileset of its tile. */
export interface Geometry {
  readonly fields: ObjectRecord;
  readonly tileset?: Tileset;
}

/** An element's geometry. `outer` leads from its canvas to its layer, and `old` is what it was loaded from. */
export async function geometryOf(
  element: UIElement,
  outer: Matrix,
  old: ObjectRecord,
  scope: SaveScope,
): Promise<Geometry> {
  if (element instanceof Sprite && element.sheet) return tileGeometry(element, element.sheet, outer, old, scope);
  if (element instanceof Picture && element.source) {
    const sheet = new SpriteSheet({ source: element.source, frames: [{ rect: element.sourceRect ?? undefined }] });
    return tileGeometry(element, sheet, outer, old, scope);
  }
  const projection = projectionOf(scope.grid);
  const points = pointsOf(element);
  const box = points || element instanceof MapPoint ? element.localBounds : boxOf(element, element.localBounds);
  const m = multiply(outer, matrixOf(element, box));
  const near = element.transform ? (old.rotation ?? 0) : element.rotation;
  if (element instanceof MapPoint) {
    const position = tidyPoint(transformPoint(invert(projection)!, { x: m.e, y: m.f }));
    return { fields: { ...position, rotation: tidy(angleOf(m, IDENTITY, near)), point: true } };
  }
  if (points) {
    return { fields: outlineFields(element instanceof Polygon ? 'polygon' : 'polyline', points, m, projection, near) };
  }

  const isText = element instanceof TextBlock;
  const placed = placeBox(m, box, isText ? IDENTITY : projection, near);
  const half = { x: placed.width / 2, y: placed.height / 2 };
  const fields = boxFields(placed, isText ? half : transformPoint(projection, half), projection);
  if (isText) return { fields: { ...fields, text: textFields(element, old.text ?? {}) } };
  const isEllipse = element instanceof Ellipse;
  if (!isEllipse && !(element instanceof Rectangle)) {
    warn(scope, `Tiled has nothing like ${describe(element)}, so it is saved as a rectangle.`);
  }
  if (placed.isSheared) return { fields: outlineFields('polygon', outlineOf(box, isEllipse), m, projection, near) };
  const radius = element instanceof Rectangle ? Math.min(...[element.cornerRadius].flat()) : 0;
  const isCapsule = radius > 0 && 2 * radius >= Math.min(box.width, box.height);
  return { fields: { ...fields, ellipse: isEllipse || undefined, capsule: isCapsule || undefined } };
}

/** Layout may round a size, so one that was given is preferred. */
function boxOf({ width, height }: UIElement, auto: Rect): Rect {
  return { ...auto, ...(width !== 'auto' && { width }), ...(height !== 'auto' && { height }) };
}

function pointsOf(element: UIElement): readonly Point[] | null {
  if (element instanceof Polygon || element instanceof Polyline) return element.points;
  if (!(element instanceof Line)) return null;
  return [
    { x: element.x1, y: element.y1 },
    { x: element.x2, y: element.y2 },
  ];
}

function outlineOf({ x, y, width, height }: Rect, isEllipse: boolean): Point[] {
  return Array.from({ length: isEllipse ? ELLIPSE_SIDES : 4 }, (_, index) => {
    const angle = (2 * Math.PI * index) / ELLIPSE_SIDES;
    const across = isEllipse ? (1 + Math.cos(angle)) / 2 : [0, 1, 1, 0][index];
    const down = isEllipse ? (1 + Math.sin(angle)) / 2 : [0, 0, 1, 1][index];
    return { x: x + across * width, y: y + down * height };
  });
}

function outlineFields(
  field: string,
  points: readonly Point[],
  m: Matrix,
  projection: Matrix,
  near: number,
): ObjectRecord {
  const degrees = tidy(placeBox(m, { x: 0, y: 0, width: 1, height: 1 }, IDENTITY, near).degrees);
  const toObject = multiply(invert(multiply(rotation(degrees), projection))!, { ...m, e: 0, f: 0 });
  const position = tidyPoint(transformPoint(invert(projection)!, { x: m.e, y: m.f }));
  return { ...position, rotation: degrees, [field]: points.map((point) => tidyPoint(transformPoint(toObject, point))) };
}

/** `centre` leads from the object's position to its middle, before it is turned. */
function boxFields(box: PlacedBox, centre: Point, projection: Matrix): ObjectRecord {
  const turned = transformPoint(rotation(box.degrees), centre);
  const position = transformPoint(invert(projection)!, { x: box.centre.x - turned.x, y: box.centre.y - turned.y });
  return { ...tidyPoint(position), width: tidy(box.width), height: tidy(box.height), rotation: tidy(box.degrees) };
}

function textFields(block: TextBlock, old: TextRecord): TextRecord {
  const { fontFamily, fontWeight, textAlign, runs } = block;
  const family = fontFamily.split(',')[0].replace(/["']/g, '').trim().replace('system-ui', 'sans-serif');
  const defaults = { pixelsize: 16, halign: 'left', valign: 'top', color: '#000000' };
  const fields = {
    text: runs?.map((run) => (typeof run === 'string' ? run : run.text)).join('') ?? block.text,
    fontfamily: fontFamily === fontFamilyOf(old) ? old.fontfamily : family,
    pixelsize: Math.max(1, Math.round(block.fontSize)),
    color: colorField(block.foreground, old.color),
    wrap: block.wrap && block.width !== 'auto',
    bold: fontWeight === 'bold' || Number(fontWeight) >= 600,
    italic: block.fontStyle !== 'normal',
    underline: block.underline,
    strikeout: block.strikethrough,
    halign: textAlign === 'start' ? 'left' : textAlign === 'end' ? 'right' : textAlign,
    valign: block instanceof MapText ? block.verticalAlign : 'top',
  };
  const isDefault = ([name, value]: [string, unknown]): boolean =>
    !(name in old) && value === (defaults[name as keyof typeof defaults] ?? false);
  return without({ ...old, ...Object.fromEntries(Object.entries(fields).filter((field) => !isDefault(field))) });
}

function frameOf(sprite: Sprite, sheet: SpriteSheet): number | undefined {
  const { animation, frame } = sprite;
  if (animation !== null) return /^\d+$/.test(animation) ? +animation : sheet.getAnimation(animation)?.steps[0].frame;
  return typeof frame === 'number' ? frame : sheet.getFrame(frame)?.index;
}

/** The box of an element whose picture may not have loaded. */
function pictureBox({ width, height }: UIElement, natural: Size): Rect {
  const scale = width !== 'auto' ? width / natural.width : height !== 'auto' ? height / natural.height : 1;
  const [across, down] = [
    width === 'auto' ? natural.width * scale : width,
    height === 'auto' ? natural.height * scale : height,
  ];
  return { x: 0, y: 0, width: across, height: down };
}

async function tileGeometry(
  element: Sprite | Picture,
  sheet: SpriteSheet,
  outer: Matrix,
  old: ObjectRecord,
  scope: SaveScope,
): Promise<Geometry> {
  const sprite = element instanceof Sprite ? element : null;
  const tileset = await scope.tilesets.of(sheet, scope.where, (old.gid ?? 0) & TileFlags.idMask);
  const tile = tileset.tileOf(sprite ? (frameOf(sprite, sheet) ?? -1) : 0);
  if (!tile) {
    const wanted = quote(sprite?.animation ?? sprite?.frame);
    throw new TiledMapError(scope.where, `${describe(element)} shows ${wanted}, which its sheet does not have.`);
  }
  let box = pictureBox(element, tile);
  const m = multiply(outer, matrixOf(element, box));
  if (element instanceof Picture && element.stretch === 'uniform') {
    const scale = Math.min(box.width / tile.width, box.height / tile.height);
    const [width, height] = [tile.width * scale, tile.height * scale];
    box = { x: (box.width - width) / 2, y: (box.height - height) / 2, width, height };
  }
  const placed = placeBox(m, box, IDENTITY, element.rotation);
  if (placed.isSheared) warn(scope, `Tiled cannot shear ${describe(element)}.`);
  const oldFlags = old.gid ?? 0;
  // A tile that was loaded with its diagonal flipped stays so, and its element is turned a quarter more than it is.
  const isDiagonal = !!(oldFlags & TileFlags.flipDiagonal) && isClose(placed.degrees, (old.rotation ?? 0) + 90);
  const [flipX, flipY] = [placed.flipX !== !!sprite?.flipX, placed.flipY !== !!sprite?.flipY];
  const flags =
    ((isDiagonal ? !flipY : flipX) ? TileFlags.flipX : 0) |
    ((isDiagonal ? flipX : flipY) ? TileFlags.flipY : 0) |
    (isDiagonal ? TileFlags.flipDiagonal : 0) |
    (oldFlags & TileFlags.rotate120);
  const centre = tileCentre(tileset, scope.grid, placed, tile, isDiagonal);
  const fields = boxFields(
    { ...placed, degrees: placed.degrees - (isDiagonal ? 90 : 0) },
    centre,
    projectionOf(scope.grid),
  );
  return { fields: { ...fields, gid: (flags | (tileset.firstId + tile.id)) >>> 0 }, tileset };
}
