import type { UIElement } from '../../layout/ui-element.js';
import type { Point } from '../../scene/geometry/primitives.js';
import { Marks } from './marks/marks.js';
import { MIDDLE, boundsIn, layOut, pointAt, wayBetween } from './model/boxes.js';
import { shift } from './model/placement.js';
import type { ToolContext } from './tools/tool.js';
import { DropZones, makeDrop, paintDrop, type Drop } from './transform/drop-zones.js';

/** Brings new elements into a designer, as from a toolbox, and shows beforehand where they would go. */
export class Inserter {
  readonly #context: ToolContext;
  readonly #marks: Marks;
  #shown: Drop | null = null;

  constructor(context: ToolContext) {
    const { canvas, overlay } = context;
    this.#context = context;
    this.#marks = new Marks(canvas, (pen) => {
      if (this.#shown && canvas.contains(this.#shown.panel)) paintDrop(pen, this.#shown, canvas);
    });
    overlay.children.add(this.#marks);
  }

  preview(at: Point | null): void {
    this.#shown = at && this.#dropAt(at);
    this.#marks.invalidateDrawing();
  }

  insert(element: UIElement, at?: Point): void {
    const { canvas, viewer, selection, history, snapper } = this.#context;
    this.preview(null);
    layOut(canvas);
    const centre = at ?? pointAt(viewer.visibleRect, MIDDLE);
    const drop = this.#dropAt(centre);
    history.transact('Insert', () => {
      canvas.children.add(element);
      layOut(canvas);
      const box = boundsIn(element, canvas).toRect();
      const snap = snapper.begin([element]);
      const [x, y] = [Math.round(centre.x - box.width / 2), Math.round(centre.y - box.height / 2)];
      shift(element, wayBetween(box, snap.box({ ...box, x, y })), canvas);
      snap.end();
      makeDrop(drop, [element]);
      selection.set([element]);
    });
  }

  #dropAt(point: Point): Drop {
    return new DropZones(this.#context.canvas, this.#context, new Set()).dropAt(point);
  }
}
