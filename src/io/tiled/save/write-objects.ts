import { Canvas } from '../../../../layout/canvas.js';
import type { UIElement } from '../../../../layout/ui-element.js';
import { Bounds } from '../../../../scene/geometry/bounds.js';
import { multiply, type Matrix } from '../../../../scene/geometry/matrix.js';
import { tiledClass } from '../../../elements/tile-maps/tiled-values.js';
import { transient } from '../../../model/transient.js';
import { resolvePath } from '../files/paths.js';
import { without, type ObjectRecord } from '../format/records.js';
import { customPropertiesOf, keptOf, withTemplate } from '../kept.js';
import { geometryOf } from './object-geometry.js';
import { isClose, matrixOf, tidy } from './placement.js';
import type { SaveScope } from './save-scope.js';

/** An element that becomes one object, with what the groups round it contribute. */
export interface Leaf {
  readonly element: UIElement;
  /** From its canvas to its layer. */
  readonly outer: Matrix;
  readonly opacity: number;
  readonly isVisible: boolean;
}

const SHAPES = ['ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text', 'gid'] as const;
const DEFAULTS: ObjectRecord = {
  name: '',
  type: '',
  class: '',
  x: 0,
  y: 0,
  width: 0,
  height: 0,
  rotation: 0,
  opacity: 1,
  visible: true,
};

/** The children that belong in a file, from the bottom up. */
export function paintedChildren(parent: UIElement): UIElement[] {
  return [...parent.children].filter((child) => !child.getValue(transient)).sort((a, b) => a.zIndex - b.zIndex);
}

/** Tiled has no groups of objects, so each is replaced by its members. */
export function leavesOf(elements: readonly UIElement[], outer: Matrix, opacity = 1, isVisible = true): Leaf[] {
  return elements.flatMap((element) => {
    const leaf = {
      element,
      outer,
      opacity: opacity * element.opacity,
      isVisible: isVisible && element.visibility === 'visible',
    };
    if (!(element instanceof Canvas)) return leaf;
    return leavesOf(paintedChildren(element), multiply(outer, matrixOf(element)), leaf.opacity, leaf.isVisible);
  });
}

/** The objects of a layer, and its `draworder`. One that was drawn from the top down stays so unless that would show. */
export async function writeObjects(
  leaves: readonly Leaf[],
  draworder: string | undefined,
  scope: SaveScope,
): Promise<{ objects: ObjectRecord[]; draworder: string | undefined }> {
  const written: Written[] = [];
  for (const leaf of leaves) written.push({ ...(await writeObject(leaf, scope)), order: written.length });
  const byIndex = [...written].sort((a, b) => a.index - b.index);
  const isTopDown = draworder !== 'index' && !hidesOthers(byIndex);
  return {
    objects: (isTopDown ? byIndex : written).map(({ record }) => record),
    draworder: isTopDown ? draworder : 'index',
  };
}

interface Written {
  readonly record: ObjectRecord;
  /** Its place in the file that it was loaded from. */
  readonly index: number;
  /** Its place in the order of painting. */
  readonly order: number;
  /** What it covers, if it is a tile or text. */
  readonly area: Bounds | null;
}

/** Whether drawing objects by their `y` would swap two that overlap. */
function hidesOthers(written: readonly Written[]): boolean {
  const solid = [...written]
    .sort((a, b) => (a.record.y ?? 0) - (b.record.y ?? 0))
    .flatMap(({ area, order }, rank) => (area ? [{ area, order, rank }] : []));
  if (solid.every(({ order }, at) => at === 0 || order > solid[at - 1].order)) return false;
  solid.sort((a, b) => a.area.minX - b.area.minX);
  return solid.some((one, at) => {
    for (let next = at + 1; next < solid.length && solid[next].area.minX < one.area.maxX; next++) {
      const { area, order, rank } = solid[next];
      if (area.minY < one.area.maxY && area.maxY > one.area.minY && order < one.order !== rank < one.rank) return true;
    }
    return false;
  });
}

async function writeObject(
  { element, outer, opacity, isVisible }: Leaf,
  scope: SaveScope,
): Promise<Omit<Written, 'order'>> {
  const kept = keptOf(element, 'object');
  const old = kept ? withTemplate(kept) : {};
  const { fields, tileset } = await geometryOf(element, outer, old, scope);
  // Tiled 1.9 alone called an object's class `class`.
  const classField = old.class !== undefined && !old.type ? 'class' : 'type';
  const now: ObjectRecord = {
    ...Object.fromEntries(SHAPES.map((shape) => [shape, old[shape] === false ? false : undefined])),
    ...without(fields),
    name: element.name,
    [classField]: element.getValue(tiledClass),
    opacity: tidy(opacity),
    visible: isVisible,
  };
  const changed = Object.keys(now).filter((name) => !isClose(now[name], old[name] ?? DEFAULTS[name]));
  // Tiled overrides both sides of a template's size, or neither.
  if (changed.includes('width') || changed.includes('height')) changed.push('width', 'height');
  const changes = Object.fromEntries(changed.map((name) => [name, now[name]]));
  const properties = customPropertiesOf(element, old.properties);

  const template = kept?.record.template ? scope.templates.get(resolvePath('', kept.record.template)) : undefined;
  const inherited = new Map(kept?.inherited?.properties?.map((property) => [property.name, property]));
  // An instance can add to its template, but can take nothing away.
  const takesAway =
    changed.some((name) => now[name] === undefined || now[name] === '') ||
    [...inherited.keys()].some((name) => !properties?.some((property) => property.name === name));
  let record: ObjectRecord;
  if (template && !takesAway) {
    const overrides = properties?.filter(
      (property) =>
        kept!.record.properties?.some(({ name }) => name === property.name) ||
        !isClose(property, inherited.get(property.name)),
    );
    record = without({ ...kept!.record, ...changes, properties: overrides?.length ? overrides : undefined });
    scope.usedTemplates.add(template);
  } else record = without({ x: 0, y: 0, ...old, ...changes, properties }, 'template');
  if (tileset && record.gid) tileset.isUsed = true;
  scope.objects.push({ record, element });

  const isSolid = isVisible && (fields.gid || fields.text);
  const area = isSolid ? Bounds.of(element.localBounds).transform(multiply(outer, matrixOf(element))) : null;
  // A picture that has not loaded has no box yet, and may cover anything.
  if (area && !area.hasArea) area.set(-Infinity, -Infinity, Infinity, Infinity);
  return { record, index: kept?.index ?? Number.MAX_SAFE_INTEGER, area };
}
