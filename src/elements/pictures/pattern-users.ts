import type { DrawOp } from '../../../scene/drawing/operations.js';
import { isTextOp } from '../../../scene/drawing/text-content.js';
import { inheritingChildren, recordedDrawing, recordedOps } from '../../../scene/internals.js';
import { Visual } from '../../../scene/visual.js';
import { isLive } from '../../browser/browser-images.js';
import type { Stage } from '../../stage/stage.js';
import type { Bitmap } from './bitmap.js';
import { isPatternBrush } from './pattern-brush.js';
import { dropRastersOf } from './pattern-rasters.js';

/** The elements that paint with one picture, each with an operation that does. */
interface Use {
  readonly users: Map<Visual, DrawOp>;
  readonly stopWatching: () => void;
}

/** How many stages use each picture in a pattern. */
const stageCounts = new WeakMap<Bitmap, number>();

/** Holds the pictures of the patterns that a stage's elements are painted with, and repaints as they change. */
class PatternUsers {
  readonly #stage: Stage;
  readonly #uses = new Map<Bitmap, Use>();

  constructor(stage: Stage) {
    this.#stage = stage;
    stage._onPhase('refreshed', () => this.#sweep((element, op) => this.#stillDraws(element, op)));
  }

  add(bitmap: Bitmap, op: DrawOp, element: Visual): void {
    let use = this.#uses.get(bitmap);
    if (!use) {
      const users = new Map<Visual, DrawOp>();
      const stopWatching = bitmap.watch(() => users.forEach((_, user) => user.invalidateDrawing()));
      this.#uses.set(bitmap, (use = { users, stopWatching }));
      stageCounts.set(bitmap, (stageCounts.get(bitmap) ?? 0) + 1);
    }
    use.users.set(element, op);
  }

  destroy(): void {
    this.#sweep(() => false);
  }

  #stillDraws(element: Visual, op: DrawOp): boolean {
    return element.surface === this.#stage && (recordedDrawing(element) === op || recordedOps(element).includes(op));
  }

  #sweep(keeps: (element: Visual, op: DrawOp) => boolean): void {
    for (const [bitmap, { users, stopWatching }] of this.#uses) {
      users.forEach((op, element) => {
        if (keeps(element, op)) return;
        users.delete(element);
        // An element that leaves keeps its drawing, and only recording it again tells the next stage of the pattern.
        if (recordedOps(element).includes(op)) element.invalidateDrawing();
      });
      if (users.size > 0) continue;
      this.#uses.delete(bitmap);
      stopWatching();
      const others = stageCounts.get(bitmap)! - 1;
      stageCounts.set(bitmap, others);
      if (others === 0) dropRastersOf(bitmap);
    }
  }
}

/** Holds a picture for as long as an element stays on its surface with an operation in its drawing. */
export function notePatternUse(bitmap: Bitmap, op: DrawOp, element: object): void {
  if (!(element instanceof Visual) || !element.surface || element.surface.isDestroyed) return;
  element.surface._service(PatternUsers).add(bitmap, op, element);
}

/** The pictures that a tree's patterns have to fetch or decode. Its drawings must be up to date. */
export function patternBitmapsIn(root: Visual): Bitmap[] {
  const bitmaps = new Set<Bitmap>();
  const visit = (element: Visual): void => {
    for (const op of recordedOps(element)) {
      const brushes =
        op.kind !== 'content'
          ? [op.fill, op.pen?.brush]
          : isTextOp(op)
            ? [op, ...op.content._fragments].map(({ fill }) => fill)
            : [];
      for (const brush of brushes) {
        if (isPatternBrush(brush) && !isLive(brush.bitmap._source)) bitmaps.add(brush.bitmap);
      }
    }
    inheritingChildren(element).forEach(visit);
  };
  visit(root);
  return [...bitmaps];
}
