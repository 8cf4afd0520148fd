import { Canvas } from '../../../layout/canvas.js';
import { Grid } from '../../../layout/grid/grid.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, multiply, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp, distance, type Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import type { Group } from '../../elements/group.js';
import { Rectangle } from '../../elements/shapes/rectangle.js';
import { Connector } from '../../graph/connector/connector.js';
import { portsOf } from '../../graph/ports/ports.js';
import { boxOf, isShift, roundOffPoint, updateLayout } from '../model/boxes.js';
import { byParent, connectorsTo, withoutConnectors } from '../model/element-lists.js';
import { keepTracks } from '../model/grid-cells.js';
import { looksOf, type Look } from '../model/look.js';
import { placesFreely, putValue } from '../model/placement.js';
import { restack, stacked } from '../model/stacking.js';
import { rearrange, restoreLooks } from '../model/transfer.js';

/** What decides the room that a panel gives an element, and its layer. */
// prettier-ignore
const SLOT = [
  'width', 'height', 'minWidth', 'minHeight', 'maxWidth', 'maxHeight', 'margin', 'alignX', 'alignY', 'layoutTransform',
  'dock', 'row', 'column', 'rowSpan', 'columnSpan', 'zIndex', 'visibility',
] as const;

/** The members of each of some groups. */
type Members = ReadonlyMap<UIElement, readonly UIElement[]>;

/** Puts the members of groups in their places, with no change on screen, and returns them. */
export function ungroupElements(groups: readonly Group[], root: UIElement): UIElement[] {
  updateLayout(root);
  const backdrops = new Map(groups.flatMap((group) => (group.background === null ? [] : [[group, backdropOf(group)]])));
  reconnect(groups, backdrops, root);
  const members: Members = new Map(groups.map((group) => [group, [...group.children]]));
  const all = [...members.values()].flat();
  const looks = new Map(looksOf(all, root).map((look) => [look.element, look]));
  for (const [group, backdrop] of backdrops) {
    const look = looks.get(backdrop)!;
    looks.set(backdrop, { ...look, own: { ...look.own, shadow: group.shadow } });
    if (group.shadow) backdrop.shadow = group.shadow;
  }

  const panels = [...byParent(groups).keys()];
  const canvases = panels.filter(placesFreely);
  const orders = canvases.map((canvas) =>
    stacked(canvas.children).flatMap((child) => (members.has(child) ? stacked(members.get(child)!) : child)),
  );
  const layouts = panels.filter((panel) => !placesFreely(panel)).map((panel) => new LayoutTrial(panel, members));
  rearrange(new Map(panels.map((panel) => [panel, [...panel.children].flatMap((one) => members.get(one) ?? one)])));
  const moving = new Set(all);
  canvases.forEach((canvas, i) => restack(canvas, orders[i], moving));
  restoreLooks([...looks.values()], root, 'regroup');

  updateLayout(root);
  const failed = layouts.filter((trial) => !trial.hasKeptPlaces(looks, root));
  const held = failed.flatMap((trial) => trial.holdInCanvases());
  restoreLooks(
    held.map((member) => looks.get(member)!),
    root,
    'regroup',
  );
  return all;
}

/** Turns a group's background into its lowest member. */
function backdropOf(group: Group): Rectangle {
  const backdrop = new Rectangle({ width: group.actualWidth, height: group.actualHeight, fill: group.background });
  putValue(backdrop, 'zIndex', stacked(group.children)[0]?.zIndex ?? 0);
  group.children.insert(0, backdrop);
  return backdrop;
}

/** Moves each connector's end that is on one of the groups to the member that it points at. */
function reconnect(groups: readonly Group[], backdrops: ReadonlyMap<UIElement, UIElement>, root: UIElement): void {
  updateLayout(root);
  const going = new Set<UIElement>(groups);
  const changes = connectorsTo(going, 'either', root).flatMap((connector) =>
    (['from', 'to'] as const).flatMap((end) => {
      const group = connector[end] as UIElement;
      if (!going.has(group)) return [];
      const own = connector.points.at(end === 'from' ? 0 : -1) ?? null;
      const tip = own && transformPoint(transformToAncestor(connector, root), own);
      const shapes = withoutConnectors(stacked(group.children)).reverse();
      const member = backdrops.get(group) ?? nearest(shapes, (shape) => gapTo(shape, tip, root));
      const ports = member && tip && connector[`${end}Port`] !== null ? portsOf(member) : [];
      const port = nearest(ports, ({ position }) =>
        distance(transformPoint(transformToAncestor(member!, root), position), tip!),
      );
      return { connector, end, target: member ?? (own && roundOffPoint(own)), port: port?.name ?? null };
    }),
  );
  for (const { connector, end, target, port } of changes) {
    connector[end] = target;
    if (connector[`${end}Port`] !== port) connector[`${end}Port`] = port;
  }
}

function nearest<Item>(items: readonly Item[], gapOf: (item: Item) => number): Item | undefined {
  const gaps = items.map(gapOf);
  return items[gaps.reduce((best, gap, i) => (gap < gaps[best] - 1e-6 ? i : best), 0)];
}

/** How far a point of the root is from an element's box. One that is not shown is never the nearer. */
function gapTo(element: UIElement, point: Point | null, root: UIElement): number {
  if (element.visibility !== 'visible') return Infinity;
  if (!point) return 0;
  const toRoot = transformToAncestor(element, root);
  const own = transformPoint(invert(toRoot) ?? IDENTITY, point);
  const { x, y, width, height } = boxOf(element);
  return distance(point, transformPoint(toRoot, { x: clamp(own.x, x, x + width), y: clamp(own.y, y, y + height) }));
}

/**
 * Groups in a panel that lays its children out. Their members become its children if it then puts everything where it
 * was. If not, a plain canvas takes each group's room, and its members are selected one by one there.
 */
class LayoutTrial {
  readonly #panel: UIElement;
  readonly #members: Members;
  readonly #children: readonly UIElement[];
  readonly #order: readonly UIElement[];
  readonly #slots: ReadonlyMap<UIElement, string>;
  readonly #restoreTracks: (() => void) | null;

  constructor(panel: UIElement, members: Members) {
    this.#panel = panel;
    this.#members = members;
    this.#children = [...panel.children];
    this.#order = stacked(this.#children).flatMap((child) => stacked(members.get(child) ?? [child]));
    const everything = [panel, ...this.#children.flatMap((child) => members.get(child) ?? child)];
    this.#slots = new Map(everything.map((one) => [one, sizeOf(one) + (one.parent === panel ? cornerOf(one) : '')]));
    this.#restoreTracks = panel instanceof Grid ? keepTracks(panel) : null;
    for (const group of this.#children) {
      const inside = members.get(group) ?? [];
      if (!inside.every(({ zIndex }) => zIndex === inside[0].zIndex)) continue;
      for (const member of inside) putValue(member, 'zIndex', group.zIndex);
    }
  }

  hasKeptPlaces(looks: ReadonlyMap<UIElement, Look>, root: UIElement): boolean {
    const isAsItWas = ([element, slot]: [UIElement, string]): boolean => {
      const look = looks.get(element);
      if (!look) return slot === sizeOf(element) + (element === this.#panel ? '' : cornerOf(element));
      const isThere = isSamePlace(look.place.toRoot, transformToAncestor(element, root));
      return isThere && !(element instanceof Connector) && slot === sizeOf(element);
    };
    return [...this.#slots].every(isAsItWas) && stacked(this.#panel.children).every((one, i) => one === this.#order[i]);
  }

  /** Returns the members, whose looks must then be restored. */
  holdInCanvases(): UIElement[] {
    const arrangement = new Map<UIElement, readonly UIElement[]>();
    const children = this.#children.map((child) => {
      const members = this.#members.get(child);
      if (!members) return child;
      const canvas = new Canvas();
      for (const name of SLOT) putValue(canvas, name, child[name]);
      this.#panel.children.add(canvas);
      arrangement.set(canvas, members);
      return canvas;
    });
    const held = [...arrangement.values()].flat();
    rearrange(arrangement.set(this.#panel, children));
    this.#restoreTracks?.();
    return held;
  }
}

function sizeOf({ actualWidth, actualHeight }: UIElement): string {
  return `${actualWidth.toFixed(4)} ${actualHeight.toFixed(4)}`;
}

function cornerOf({ bounds }: UIElement): string {
  return ` ${bounds.x.toFixed(4)} ${bounds.y.toFixed(4)}`;
}

function isSamePlace(before: Matrix, after: Matrix): boolean {
  const change = multiply(invert(before) ?? IDENTITY, after);
  return isShift(change) && Math.hypot(change.e, change.f) < 1e-4;
}
