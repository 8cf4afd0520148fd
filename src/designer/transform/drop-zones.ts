import { Grid } from '../../../layout/grid/grid.js';
import { Border } from '../../../layout/panels/border.js';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import { UniformGrid } from '../../../layout/panels/uniform-grid.js';
import { WrapPanel } from '../../../layout/panels/wrap-panel.js';
import type { Dock, UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, transformPoint } from '../../../scene/geometry/matrix.js';
import { clamp, distance, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Frame } from '../../graph/frames/frame.js';
import { locked } from '../../model/locked.js';
import { isPool } from '../frames/frame-parts.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { MIDDLE, boundsIn, isWithin, updateLayout, pointAt } from '../model/boxes.js';
import { ancestorsOf } from '../model/element-lists.js';
import { occupantsOf } from '../model/grid-cells.js';
import { contentOf, isContainer, type ContainerRule } from '../model/picker.js';
import { placesFreely } from '../model/placement.js';

/** Where in a panel an element would go. */
export interface Drop {
  readonly panel: UIElement;
  /** The child that it goes before; with none, it goes last. */
  readonly before?: UIElement;
  readonly props?: { readonly row?: number; readonly column?: number; readonly dock?: Dock };
  /** In the panel: the room that it takes, or with no width or height, the gap that it goes in. */
  readonly indicator?: Rect;
  /** The child that is in its cell, and goes to the cell that it came from. */
  readonly swaps?: UIElement;
}

/** How far into a nested panel a drop still goes beside it, in screen pixels. */
const EDGE_MARGIN = 6;

/** The panels of a tree that can be dropped into, as they were when a drag began. */
export class DropZones {
  readonly #root: UIElement;
  readonly #dragged: ReadonlySet<UIElement>;
  /** The panel that the one dragged element was in. */
  readonly #oldParent: UIElement | null;
  readonly #areFrames: boolean;
  /** In paint order. */
  readonly #zones: { readonly panel: UIElement; readonly bounds: Bounds }[] = [];

  constructor(root: UIElement, rule: ContainerRule, dragged: ReadonlySet<UIElement>) {
    updateLayout(root);
    this.#root = root;
    this.#dragged = dragged;
    this.#oldParent = dragged.size === 1 ? [...dragged][0].parent : null;
    this.#areFrames = dragged.size > 0 && [...dragged].every((element) => element instanceof Frame);
    const entered = ancestorsOf(dragged);
    const visit = (parent: UIElement): void => {
      const panels = contentOf(parent).filter((child) => isContainer(child, rule) || entered.has(child));
      for (const panel of panels.sort((a, b) => a.zIndex - b.zIndex)) {
        if (dragged.has(panel) || panel.visibility !== 'visible' || panel.getValue(locked)) continue;
        const isZone = panel.actualWidth > 0 && panel.actualHeight > 0 && isContainer(panel, rule);
        if (isZone) this.#zones.push({ panel, bounds: boundsIn(panel, root) });
        visit(panel);
      }
    };
    visit(root);
  }

  /** The topmost panel whose box holds a point of the root, painted or not; else the root. */
  panelAt(point: Point): UIElement {
    const spot = new Bounds().set(point.x, point.y, point.x, point.y);
    const zone = this.#zones.findLast(
      ({ panel, bounds }) =>
        bounds.overlaps(spot) && this.#root.contains(panel) && isWithin(this.#into(panel, point), panel.localBounds),
    );
    return zone?.panel ?? this.#root;
  }

  /** Where something let go at a point of the root would go. */
  dropAt(point: Point): Drop {
    let panel = this.panelAt(point);
    // A gap between swimlanes, or a collapsed one, takes no other element.
    if (!this.#areFrames && panel !== this.#root && isPool(panel)) panel = this.#outerZone(panel);
    // A border has one child, so its padding stands for the panel inside it.
    while (panel instanceof Border && this.#isZone(panel.child)) panel = panel.child!;
    for (;;) {
      const drop = this.#dropIn(panel, point);
      const outer = this.#outerZone(panel);
      const isLinedUp = axisOf(outer) !== null;
      const isFilled = panel instanceof Border && this.#isFilled(panel);
      if (!isFilled && !(isLinedUp && this.#goesBeside(drop, outer, point))) return drop;
      panel = outer;
    }
  }

  /** Whether a drop on a panel that is in a stack goes into the stack instead. Only frames go between swimlanes. */
  #goesBeside(drop: Drop, stack: UIElement, point: Point): boolean {
    if (drop.panel instanceof Frame && isPool(stack)) {
      if (this.#oldParent === stack) return true;
      if (!this.#areFrames) return false;
    }
    return this.#isNearEdge(drop.panel, stack, point) || this.#isCellTaken(drop);
  }

  #isZone(element: UIElement | null): boolean {
    return this.#zones.some(({ panel }) => panel === element);
  }

  /** The panel that holds one, looking through the borders around it. */
  #outerZone(panel: UIElement): UIElement {
    return [...panel.ancestors()].find((step) => this.#isZone(step) && !(step instanceof Border)) ?? this.#root;
  }

  #isFilled(border: Border): boolean {
    return contentOf(border).some((child) => child.visibility === 'visible' && !this.#dragged.has(child));
  }

  #isCellTaken({ panel, props, swaps }: Drop): boolean {
    const { row = 0, column = 0 } = props ?? {};
    return panel instanceof Grid && !swaps && occupantsOf(panel, { row, column }).length > 0;
  }

  /** Without this margin, nothing could be put between two panels that touch, or before the first. */
  #isNearEdge(panel: UIElement, outer: UIElement, point: Point): boolean {
    const item = [panel, ...panel.ancestors()].find(({ parent }) => parent === outer)!;
    const axis = axisOf(outer)!;
    const box = boundsIn(item, outer).toRect();
    const length = axis === 'x' ? box.width : box.height;
    const { a, b } = transformToAncestor(outer);
    const margin = Math.min(EDGE_MARGIN / Math.hypot(a, b), length / 5);
    const along = this.#into(outer, point)[axis] - box[axis];
    return along < margin || along > length - margin;
  }

  #dropIn(panel: UIElement, point: Point): Drop {
    if (placesFreely(panel)) return { panel };
    const local = this.#into(panel, point);
    const children = contentOf(panel).filter((child) => child.visibility !== 'collapsed');
    if (panel instanceof Grid) return dropInGrid(panel, local, panel === this.#oldParent);
    if (panel instanceof DockPanel) return dropInDock(panel, children, local);
    const axis = axisOf(panel);
    if (children.length === 0 || !axis) return { panel, indicator: panel.localBounds };
    return dropInSequence(panel, children, local, axis);
  }

  #into(panel: UIElement, point: Point): Point {
    return transformPoint(invert(transformToAncestor(panel, this.#root)) ?? IDENTITY, point);
  }
}

/** Outlines the panel of a drop, and marks the place in it. */
export function paintDrop(painter: IndicatorPainter, { panel, indicator }: Drop, root: UIElement): void {
  if (panel === root) return;
  const matrix = transformToAncestor(panel, root);
  painter.frame({ box: panel.localBounds, matrix }, { strokeWidth: indicator ? 1 : 2 });
  if (!indicator) return;
  if (indicator.width > 0 && indicator.height > 0) {
    return painter.frame({ box: indicator, matrix }, { fill: painter.colors.highlight });
  }
  const [from, to] = [indicator, pointAt(indicator, { x: 1, y: 1 })].map((end) => transformPoint(matrix, end));
  painter.line(from, to, painter.colors.accent, 2);
  for (const end of [from, to]) painter.dot(end, { size: 7 });
}

/** The axis along which a panel stacks its children, if it does. */
function axisOf(panel: UIElement): 'x' | 'y' | null {
  if (panel instanceof StackPanel || panel instanceof WrapPanel) return panel.orientation === 'vertical' ? 'y' : 'x';
  return panel instanceof UniformGrid ? 'x' : null;
}

function dropInSequence(panel: UIElement, children: readonly UIElement[], point: Point, axis: 'x' | 'y'): Drop {
  const slots = children.map((child) => child.layoutSlot);
  const gaps = slots.map(({ x, y, width, height }) =>
    distance(point, { x: clamp(point.x, x, x + width), y: clamp(point.y, y, y + height) }),
  );
  const nearest = gaps.reduce((best, gap, i) => (gap < gaps[best] ? i : best), 0);
  const slot = slots[nearest];
  const isPast = point[axis] > pointAt(slot, MIDDLE)[axis];
  const isAfter = isPast !== (axis === 'x' && panel.flowDirection === 'rtl');

  const [length, cross] = axis === 'x' ? (['width', 'y'] as const) : (['height', 'x'] as const);
  const edgeOf = (rect: Rect, isFar: boolean): number => rect[axis] + (isFar ? rect[length] : 0);
  const neighbour = slots[nearest + (isAfter ? 1 : -1)];
  const facing = neighbour?.[cross] === slot[cross] ? edgeOf(neighbour, !isPast) : edgeOf(slot, isPast);
  const indicator = { ...slot, [axis]: (edgeOf(slot, isPast) + facing) / 2, [length]: 0 };
  return { panel, before: children[nearest + (isAfter ? 1 : 0)], indicator };
}

function dropInGrid(grid: Grid, point: Point, isOldParent: boolean): Drop {
  function trackAt(position: number, lengths: readonly number[], spacing: number): [number, number, number] {
    let [index, start] = [0, 0];
    while (index < lengths.length - 1 && position > start + lengths[index] + spacing / 2) {
      start += lengths[index++] + spacing;
    }
    return [index, start, lengths[index] ?? 0];
  }
  const isMirrored = grid.flowDirection === 'rtl';
  const across = isMirrored ? grid.actualWidth - point.x : point.x;
  const [column, left, width] = trackAt(across, grid.columnWidths, grid.columnSpacing);
  const [row, y, height] = trackAt(point.y, grid.rowHeights, grid.rowSpacing);
  const x = isMirrored ? grid.actualWidth - left - width : left;
  const swaps = isOldParent ? occupantsOf(grid, { row, column }).at(-1) : undefined;
  return { panel: grid, props: { row, column }, indicator: { x, y, width, height }, swaps };
}

/** Over a docked child, a drop goes outside it. In the room that is left, it goes against the nearest side. */
function dropInDock(panel: DockPanel, children: readonly UIElement[], point: Point): Drop {
  const filler = panel.lastChildFill ? children.at(-1) : undefined;
  if (panel.lastChildFill && !filler) return { panel, indicator: panel.localBounds };
  const mirror = { left: 'right', right: 'left', top: 'top', bottom: 'bottom' } as const;
  const asSeen = (dock: Dock): Dock => (panel.flowDirection === 'rtl' ? mirror[dock] : dock);

  const room = Bounds.of(panel.localBounds);
  for (const child of children) {
    if (child === filler) break;
    const slot = child.layoutSlot;
    const side = asSeen(child.dock);
    if (isWithin(point, slot)) {
      return { panel, before: child, props: { dock: child.dock }, indicator: strip(slot, side, 0) };
    }
    if (side === 'left') room.minX = slot.x + slot.width;
    else if (side === 'top') room.minY = slot.y + slot.height;
    else if (side === 'right') room.maxX = slot.x;
    else room.maxY = slot.y;
  }
  const rest = room.toRect();
  const { x, y } = pointAt(rest, MIDDLE);
  const isBeside = Math.abs(point.x - x) * rest.height > Math.abs(point.y - y) * rest.width;
  const sides: [Dock, Dock] = isBeside ? ['left', 'right'] : ['top', 'bottom'];
  const side = sides[Number(isBeside ? point.x > x : point.y > y)];
  return { panel, before: filler, props: { dock: asSeen(side) }, indicator: strip(rest, side, 0.25) };
}

function strip(rect: Rect, side: Dock, fraction: number): Rect {
  const [width, height] = [rect.width * fraction, rect.height * fraction];
  if (side === 'left' || side === 'right') {
    return { ...rect, x: side === 'left' ? rect.x : rect.x + rect.width - width, width };
  }
  return { ...rect, y: side === 'top' ? rect.y : rect.y + rect.height - height, height };
}
