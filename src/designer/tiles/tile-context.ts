import { effect, untracked } from '@preact/signals-core';
import type { DragSession } from '../../../input/drag-arbiter.js';
import type { Modifiers, PointerInputEvent } from '../../../input/pointer-events.js';
import { isSamePoint, type Point } from '../../../scene/geometry/primitives.js';
import type { TileStamp } from '../../controls/tiles/tile-stamp.js';
import type { UndoHistory } from '../../history/undo-history.js';
import { isLocked } from '../model/element-lists.js';
import { interruptEdit } from '../model/running-edit.js';
import type { ToolContext } from '../tools/tool.js';
import { runGesture } from '../transform/gesture.js';
import { isSameSite, type Site } from './lattice.js';
import type { Ghost, TilePreview } from './tile-preview.js';
import type { TileTarget } from './tile-target.js';

/** The names of the tools that a `TileEditor` adds to its designer. */
export type TileToolName =
  'tile-brush' | 'tile-line' | 'tile-rectangle' | 'tile-fill' | 'tile-eraser' | 'tile-eyedropper' | 'tile-select';

/** The modifier keys that the tile tools heed. */
export type TileKeys = Pick<Modifiers, 'shiftKey' | 'altKey'>;

/** What the tile tools share, while there is a layer to edit. */
export interface TileContext {
  readonly designer: ToolContext;
  readonly target: TileTarget;
  readonly preview: TilePreview;
  /** The most cells that one edit may take in. */
  readonly cellLimit: number;
  readonly stamp: TileStamp | null;
  /** Makes some tiles the stamp, and goes to a tool that paints. With none, it goes to the eraser. */
  pick(stamp: TileStamp | null): void;
}

/** What a tile tool does, in sites. */
export interface TileTool {
  /** Shows what a click would do. */
  hover(site: Site, keys: TileKeys): void;
  click(site: Site, keys: TileKeys): void;
  /** Returns `null` to refuse. */
  drag(site: Site, keys: TileKeys): TileDrag | null;
}

/** A drag of a tile tool. It is one step of the history. */
export interface TileDrag {
  readonly label: string;
  /** The pointer is in another cell, or a modifier key has changed. */
  move(site: Site, keys: TileKeys): void;
  end?(): void;
  /** Puts back what it has changed. */
  cancel?(): void;
}

/** Whether the layer may be edited. If not, it says why at a site. */
export function mayEdit({ target: { layer }, preview }: TileContext, site: Site): boolean {
  const reason = isLocked(layer) ? 'The layer is locked' : !layer.isVisible ? 'The layer is hidden' : null;
  if (reason) preview.notify(reason, site);
  return reason === null;
}

/** Whether an edit of so many cells is within the limit. If not, it says so at a site. */
export function isWithinLimit({ cellLimit, preview }: TileContext, count: number, site: Site): boolean {
  if (count > cellLimit) preview.notify(`More than ${cellLimit.toLocaleString('en')} cells, which is the limit`, site);
  return count <= cellLimit;
}

/** Makes an edit one step of the history. */
export function editTiles({ designer }: TileContext, label: string, edit: () => unknown): void {
  interruptEdit(designer.canvas);
  designer.history.transact(label, edit);
}

/** Calls back now and after each edit, undo or load. A `change` listener would have every step written out as JSON. */
export function afterEachStep(history: UndoHistory, callback: () => void): () => void {
  return effect(() => {
    void history.canUndo;
    untracked(callback);
  });
}

/** The ghost of a rectangle that is being dragged out. */
export function rectangleGhost(
  { target }: TileContext,
  from: Site,
  to: Site,
): Required<Pick<Ghost, 'cells' | 'label'>> {
  const cells = target.cellsBetween(from, to);
  return { cells, label: cells.width * cells.height > 1 ? `${cells.width} × ${cells.height}` : '' };
}

/** Runs a tile tool's drag, and tells it of every cell that the pointer was seen in between frames too. */
export function runTileDrag(context: TileContext, drag: TileDrag, onClose: () => void): DragSession {
  const { designer, target } = context;
  const { layer, lattice } = target;
  let points: Point[] = [];
  let last: (Site & TileKeys) | null = null;
  const session = runGesture({ root: designer.canvas, history: designer.history }, drag.label, () => ({
    subjects: () => [layer],
    move(_, { shiftKey, altKey }) {
      for (const point of points) {
        const site = lattice.siteAt(point);
        if (isSameSite(site, last) && shiftKey === last!.shiftKey && altKey === last!.altKey) continue;
        last = { ...site, shiftKey, altKey };
        drag.move(site, last);
      }
      points = points.slice(-1);
    },
    end: () => drag.end?.(),
    cancel: () => drag.cancel?.(),
    close: onClose,
  }));
  let previous: PointerInputEvent | null = null;
  function move(event: PointerInputEvent): void {
    if (!designer.canvas.contains(layer)) return session.move(event);
    // As the view scrolls under a still pointer, the same event comes again, and only its last point is news.
    const isRepeat = previous !== null && isSamePoint(previous.getPosition(), event.getPosition());
    points = [...(isRepeat ? [] : event.getCoalescedPoints(layer)), event.getPosition(layer)];
    previous = event;
    session.move(event);
  }
  return {
    move,
    cancel: session.cancel,
    end(event) {
      if (event.type === 'pointerup') move(event);
      session.end?.(event);
    },
  };
}
