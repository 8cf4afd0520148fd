import { bidForDrag, type DragSession } from '../../../input/drag-arbiter.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { clamp, type Point, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import { HEADER_HEIGHT, keepInside, sizesAfterMove } from './dock-geometry.js';
import type { DockGeometry, Sheet, TabsBox } from './dock-geometry.js';
import { adjustByKey, bidToAdjust, flowPoint, type Adjustment } from './dock-handle.js';
import type { WorkspaceLayout } from './dock-layout.js';
import { DockPreview } from './dock-preview.js';
import { findDropTarget, type DropTarget, type GapFinder } from './drop-target.js';
import { movePane, placeFloating, resizePlaces } from './layout-edits.js';
import type { PaneHeader } from './pane-header.js';
import { titleOf } from './pane-menu.js';
import type { Pane } from './pane.js';

const FLOATING_HEIGHT = 320;
/** The least and the most of a compact workspace that its sheet covers. */
const SHEET_SHARES = [0.2, 0.85] as const;

/** What gestures need of a workspace. */
export interface DockHost extends UIElement {
  layout: WorkspaceLayout | null;
  _sheet: Sheet;
  readonly _geometry: DockGeometry;
  _nameOf(pane: Pane): string;
  _headerOf(name: string): PaneHeader;
  _showPreview(preview: DockPreview | null): void;
}

/** The size that a pane has when it begins to float. */
export function floatingSize(pane: Pane): Size {
  return { width: Math.max(pane.dockSize, 200), height: FLOATING_HEIGHT };
}

/** Turns drags and arrow keys on a workspace's headers and handles into changes of its layout. */
export class PaneGestures {
  readonly #host: DockHost;

  constructor(host: DockHost) {
    this.#host = host;
  }

  /** A press on a pane's header: a tab is dragged to a new place, and the room beside it moves what floats. */
  press(pane: Pane, element: UIElement, press: PointerInputEvent, isTab: boolean): void {
    const host = this.#host;
    const box = this.#boxOf(pane);
    if (box?.mode === 'sheet' || box?.mode === 'folded') {
      const from = press.getPosition(host).y;
      // The drag is the workspace's own, since folding the sheet may hide the header that was pressed.
      bidForDrag(host, press, {
        start: ({ x, y }) => (Math.abs(y) > Math.abs(x) ? this.#dragSheet(box, from) : null),
      });
    } else if (box?.mode === 'floating' && !isTab) {
      bidToAdjust(element, press, host, () => this.adjustFloating(box, 'move'));
    } else if (box) {
      const isCrowded = box.names.length > 1;
      bidForDrag(element, press, { yieldToSwipe: isCrowded, start: () => this.#dragPane(pane, box, press) });
    }
  }

  /** Shift and an arrow key moves a floating pane. */
  key(pane: Pane, event: KeyInputEvent): void {
    const box = this.#boxOf(pane);
    if (event.shiftKey && box?.mode === 'floating') adjustByKey(event, () => this.adjustFloating(box, 'move'));
  }

  adjustDivider(index: number): Adjustment {
    const divider = this.#host._geometry.dividers[index];
    const axis = divider.orientation === 'horizontal' ? 'x' : 'y';
    return this.#adjust((layout, distance) => resizePlaces(layout, sizesAfterMove(divider, distance[axis])));
  }

  adjustFloating({ rect, selected }: TabsBox, change: 'move' | 'resize'): Adjustment {
    const { width, height } = this.#size;
    const boundsAfter = ({ x, y }: Point): Rect =>
      change === 'move'
        ? { ...rect, x: rect.x + x, y: rect.y + y }
        : {
            ...rect,
            width: Math.min(rect.width + x, width - rect.x),
            height: Math.min(rect.height + y, height - rect.y),
          };
    return this.#adjust((layout, by) => placeFloating(layout, selected, keepInside(boundsAfter(by), this.#size)));
  }

  get #size(): Size {
    return { width: this.#host.actualWidth, height: this.#host.actualHeight };
  }

  #boxOf(pane: Pane): TabsBox | undefined {
    const name = this.#host._nameOf(pane);
    return this.#host._geometry.tabs.find(({ names }) => names.includes(name));
  }

  #adjust(change: (layout: WorkspaceLayout, distance: Point) => WorkspaceLayout): Adjustment {
    const host = this.#host;
    const before = host.layout!;
    return {
      move: (distance) => void (host.layout = change(before, distance)),
      cancel: () => void (host.layout = before),
    };
  }

  #dragSheet({ rect }: TabsBox, from: number): DragSession {
    const host = this.#host;
    const before = host._sheet;
    return {
      move(event) {
        const share = (rect.height + from - event.getPosition(host).y) / host.actualHeight;
        const isFolded = share < SHEET_SHARES[0] / 2;
        host._sheet = { ...before, isFolded, share: isFolded ? before.share : clamp(share, ...SHEET_SHARES) };
      },
      cancel: () => void (host._sheet = before),
    };
  }

  #dragPane(pane: Pane, from: TabsBox, press: PointerInputEvent): DragSession {
    const host = this.#host;
    const pointOf = (event: PointerInputEvent): Point => flowPoint(host, event.getPosition(host));
    const { width, height } = from.mode === 'floating' ? from.rect : floatingSize(pane);
    const grip = Math.min(pointOf(press).x - from.rect.x, width / 2);
    const floating = { x: -grip, y: -HEADER_HEIGHT / 2, width, height };
    const dragged = { name: host._nameOf(pane), dockSize: pane.dockSize, closable: pane.closable, floating };
    const targetAt = (event: PointerInputEvent): DropTarget =>
      findDropTarget(host._geometry, this.#size, dragged, pointOf(event), this.#findGap);
    const preview = new DockPreview(titleOf(pane), pane.closable);
    host._showPreview(preview);
    return {
      cursor: 'grabbing',
      move: (event) => preview.show(targetAt(event), pointOf(event)),
      end(event) {
        host._showPreview(null);
        if (event.type === 'pointerup') host.layout = movePane(host.layout!, dragged.name, targetAt(event).destination);
      },
      cancel: () => host._showPreview(null),
    };
  }

  readonly #findGap: GapFinder = ({ selected, rect }, x) => {
    const host = this.#host;
    let end = rect.x;
    for (const tab of host._headerOf(selected).tabs) {
      const edges = [0, tab.actualWidth].map(
        (at) => flowPoint(host, host.fromSurface(tab.toSurface({ x: at, y: 0 }))).x,
      );
      end = Math.max(...edges);
      if (x < (edges[0] + edges[1]) / 2) return { before: host._nameOf(tab.pane), x: Math.min(...edges) };
    }
    return { x: Math.min(end, rect.x + rect.width) };
  };
}
