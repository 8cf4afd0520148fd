import { signal } from '@preact/signals-core';
import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, meanScale } from '../../../scene/geometry/matrix.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import {
  checkBoolean,
  checkLength,
  checkPositive,
  validate,
  or,
  type Check,
} from '../../../scene/properties/checks.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { checkElement } from '../../../scene/visual.js';
import { Group } from '../../elements/group.js';
import { Connector } from '../../graph/connector/connector.js';
import { rulerGuides, type RulerGuide } from '../../model/ruler-guides.js';
import { boundsIn, isGroupLike, updateLayout } from '../model/boxes.js';
import { ancestorsOf } from '../model/element-lists.js';
import { contentOf, isPlainPanel } from '../model/picker.js';
import { SnapLines, type SnapGuide } from './guides.js';

/** What to snap to. The grid and the elements are not snapped to if they are left out. */
export interface SnapOptions {
  /** The spacing of the grid. */
  readonly grid?: number;
  /** Whether to snap to the edges and centres of the elements in view. Within `distance`, they beat the grid. */
  readonly elements?: boolean;
  /** Whether to snap to the root's `rulerGuides`, which beat the elements and the grid. The default is true. */
  readonly guides?: boolean;
  /** How near to an element or a guide something must be to snap to it, in screen pixels. The default is 6. */
  readonly distance?: number;
}

/** The directions to snap in. Where none are given it is both, and `{}` is neither. */
export interface SnapAxes {
  /** Whether to snap sideways. Left out, it is false. */
  readonly x?: boolean;
  /** Whether to snap up and down. Left out, it is false. */
  readonly y?: boolean;
}

/** The snapping for one drag, in the root's coordinates. */
export interface SnapSession {
  /** Where a box that is being moved should have its top left corner. */
  box(rect: Rect, axes?: SnapAxes): Point;
  /** Where a point that is being moved should be. */
  point(point: Point, axes?: SnapAxes): Point;
  /** Hides the guides. */
  end(): void;
}

const BOTH: SnapAxes = { x: true, y: true };
const NO_GUIDES: readonly SnapGuide[] = Object.freeze([]);
const OPTION_CHECKS: Readonly<Record<string, Check>> = {
  grid: checkPositive,
  elements: checkBoolean,
  guides: checkBoolean,
  distance: checkLength,
};

/** Accepts `SnapOptions`. */
export const checkSnapOptions: Check = (value) => {
  if (typeof value !== 'object' || value === null) return 'must be options such as { grid: 10, elements: true }';
  for (const [name, option] of Object.entries(value)) {
    if (!Object.hasOwn(OPTION_CHECKS, name)) return `can have grid, elements, guides and distance, but not ${name}`;
    const rule = or(OPTION_CHECKS[name], undefined)(option);
    if (rule) return `has a ${name} that ${rule}`;
  }
  return undefined;
};

/** Snaps boxes and points to a grid, and to the elements inside a root. */
export class Snapper {
  readonly #root: UIElement;
  readonly #guides = signal(NO_GUIDES);
  #options: SnapOptions = {};

  /** Makes a snapper that works in the coordinates of `root`. */
  constructor(root: UIElement, options: SnapOptions = {}) {
    validate('Snapper', 'the root', root, checkElement);
    this.#root = root;
    this.options = options;
  }

  /** What it snaps to, from the next drag on. */
  get options(): SnapOptions {
    return this.#options;
  }

  set options(options: SnapOptions) {
    validate('Snapper', 'options', options, checkSnapOptions);
    this.#options = Object.freeze({ ...options });
  }

  /** The lines that show what the last snap lined up with. `effect` and `computed` follow it. */
  get guides(): readonly SnapGuide[] {
    return this.#guides.value;
  }

  /** Starts the snapping for a drag. The elements that move are not snapped to. */
  begin(moving: readonly UIElement[] = []): SnapSession {
    return this._begin(moving, this.#options);
  }

  /** @internal The same, with other options. */
  _begin(moving: readonly UIElement[], { grid, elements, guides = true, distance = 6 }: SnapOptions): SnapSession {
    const root = this.#root;
    const ruled = guides ? root.getValue(rulerGuides) : [];
    const guideLines = { x: linesAt(ruled, 'x'), y: linesAt(ruled, 'y') };
    updateLayout(root);
    const all = elements ? targetsIn(root, moving) : [];
    let view = new Bounds();
    let lines = linesIn(all, view);

    const box = (rect: Rect, axes = BOTH): Point => {
      const fromSurface = invert(transformToAncestor(root)) ?? IDENTITY;
      const { width = 0, height = 0 } = root.surface ?? {};
      const now = new Bounds().set(0, 0, width, height).transform(fromSurface);
      if (!view.contains(now) || !now.contains(view)) lines = linesIn(all, now);
      view = now;

      const [x, y] = (['x', 'y'] as const).map((axis) => {
        if (!axes[axis]) return rect[axis];
        const reach = distance * meanScale(fromSurface);
        const offset = guideLines[axis].nearestOffset(rect, reach) ?? lines[axis].nearestOffset(rect, reach);
        if (offset !== null) return rect[axis] + offset;
        return grid ? Math.round(rect[axis] / grid) * grid : rect[axis];
      });
      const snapped = { ...rect, x, y };
      const shown = (['x', 'y'] as const).flatMap((axis) => (axes[axis] ? lines[axis].guides(snapped) : []));
      this.#guides.value = shown.length > 0 ? shown : NO_GUIDES;
      return { x, y };
    };
    return {
      box,
      point: ({ x, y }, axes) => box({ x, y, width: 0, height: 0 }, axes),
      end: () => void (this.#guides.value = NO_GUIDES),
    };
  }
}

function linesAt(guides: readonly RulerGuide[], axis: 'x' | 'y'): SnapLines {
  const own = guides.filter((guide) => guide.axis === axis);
  return new SnapLines(
    own.map(({ position }) => new Bounds().set(position, position, position, position)),
    axis,
  );
}

function linesIn(targets: readonly Bounds[], view: Bounds): Record<'x' | 'y', SnapLines> {
  const inView = targets.filter((target) => target.overlaps(view));
  return { x: new SnapLines(inView, 'x'), y: new SnapLines(inView, 'y') };
}

/** The boxes of what stays still. Plain panels are looked into, and so is whatever holds something that moves. */
function targetsIn(root: UIElement, moving: readonly UIElement[]): Bounds[] {
  const skipped = new Set(moving);
  const entered = ancestorsOf(moving);
  const targets: Bounds[] = [];
  function visit(parent: UIElement): void {
    for (const child of contentOf(parent)) {
      if (child instanceof Connector || skipped.has(child) || child.visibility !== 'visible') continue;
      const hasOwnBox = child instanceof Group ? !entered.has(child) : !isGroupLike(child);
      if (hasOwnBox) targets.push(boundsIn(child, root));
      if (isPlainPanel(child) || entered.has(child)) visit(child);
    }
  }
  visit(root);
  return targets;
}
