import type { UIElement } from '../../layout/ui-element.js';
import type { Point } from '../../scene/geometry/primitives.js';
import { keepInFrames } from './frames/keep-in-frames.js';
import { Indicators } from './indicators/indicators.js';
import { MIDDLE, boundsIn, updateLayout, pointAt, vectorBetween } from './model/boxes.js';
import { inheritedBy } from './model/look.js';
import { moveClear } from './model/move-clear.js';
import { placesFreely, shift, snapshotValues } from './model/placement.js';
import type { ToolContext } from './tools/tool.js';
import { dropElements } from './transform/drop-elements.js';
import { DropZones, paintDrop, type Drop } from './transform/drop-zones.js';

/** Brings new elements into a designer, as from a toolbox, and shows beforehand where they would go. */
export class Inserter {
  readonly #context: ToolContext;
  readonly #indicators: Indicators;
  #shown: Drop | null = null;

  constructor(context: ToolContext) {
    const { canvas, overlay } = context;
    this.#context = context;
    this.#indicators = new Indicators(canvas, (painter) => {
      if (this.#shown && canvas.contains(this.#shown.panel)) paintDrop(painter, this.#shown, canvas);
    });
    overlay.children.add(this.#indicators);
  }

  preview(at: Point | null): void {
    this.#shown = at && this.#dropAt(at);
    this.#indicators.invalidateDrawing();
  }

  insert(element: UIElement, { at, avoidOthers }: { at?: Point; avoidOthers?: boolean }): void {
    const { canvas, viewer, selection, history, snapper } = this.#context;
    this.preview(null);
    updateLayout(canvas);
    const centre = at ?? pointAt(viewer.visibleRect, MIDDLE);
    const drop = this.#dropAt(centre);
    history.transact('Insert', () => {
      canvas.children.add(element);
      updateLayout(canvas);
      const box = boundsIn(element, canvas).toRect();
      const snap = snapper.begin([element]);
      const [x, y] = [Math.round(centre.x - box.width / 2), Math.round(centre.y - box.height / 2)];
      shift(element, vectorBetween(box, snap.box({ ...box, x, y })), canvas);
      snap.end();
      // A new element has no look to keep: it takes on the panel's font, and in a layout its direction too.
      const turned = placesFreely(drop.panel) ? [] : (['rotation', 'scaleX', 'scaleY', 'transform'] as const);
      const restore = snapshotValues(element, [...inheritedBy(element), 'opacity', ...turned]);
      dropElements(drop, [element], canvas);
      restore();
      if (avoidOthers && placesFreely(element.parent)) moveClear(element, canvas);
      keepInFrames([element]);
      selection.set([element]);
    });
  }

  #dropAt(point: Point): Drop {
    return new DropZones(this.#context.canvas, this.#context, new Set()).dropAt(point);
  }
}
