import { Border, Grid, StackPanel, Style, Resources, UIElement, WrapPanel, resource } from 'scenewright';
import { whileLoaded, type Designer, type DrawingContext, type Rect } from 'scenewright';
import { formLook } from './catalog.js';

const PANELS: (new () => UIElement)[] = [StackPanel, Grid, WrapPanel];

/** Whether things can be dropped into an element. */
export function isPanel(element: UIElement): boolean {
  return [...PANELS, Border].some((type) => element.constructor === type);
}

/** The elements of a form that are directly in another. A field's parts are its own affair. */
export function itemsIn(element: UIElement): UIElement[] {
  return isPanel(element) ? [...element.children] : [];
}

/** While a form is designed, a panel can be clicked in its gaps. */
export const designLook = new Resources({
  basedOn: formLook,
  styles: PANELS.map((target) => new Style({ target, values: { background: 'transparent' } })),
});

/** The parts of a panel that are waiting for something: all of it, or a grid's free cells. */
function vacanciesIn(panel: UIElement): Rect[] {
  const items = itemsIn(panel);
  if (!(panel instanceof Grid)) return items.length === 0 ? [panel.localBounds] : [];
  const startOf = (lengths: readonly number[], index: number, gap: number) =>
    lengths.slice(0, index).reduce((sum, length) => sum + length + gap, 0);
  const { columnWidths, rowHeights, columnSpacing, rowSpacing } = panel;
  return rowHeights.flatMap((height, row) =>
    columnWidths.flatMap((width, column) => {
      const covers = (item: UIElement) =>
        item.row === row && item.column <= column && column < item.column + item.columnSpan;
      const [x, y] = [startOf(columnWidths, column, columnSpacing), startOf(rowHeights, row, rowSpacing)];
      return items.some(covers) ? [] : { x, y, width, height };
    }),
  );
}

/** Draws dashed boxes where panels are empty. It goes in a designer's overlay, so it is no part of the document. */
export class Vacancies extends UIElement {
  readonly #designer: Designer;
  #boxes: Rect[] = [];

  constructor(designer: Designer) {
    super({ hitTestVisible: false, foreground: resource('borderStrong') });
    this.#designer = designer;
    this.attach(whileLoaded(() => this.surface?.on('frame', () => this.#update())));
  }

  protected override draw(ctx: DrawingContext): void {
    for (const box of this.#boxes) ctx.box(box, { stroke: this.foreground, dash: [4, 3], cornerRadius: 4 });
  }

  #update(): void {
    const { canvas, viewer } = this.#designer;
    const within = (element: UIElement): UIElement[] =>
      isPanel(element) ? [element, ...itemsIn(element).flatMap(within)] : [];
    const boxes = [...canvas.children].flatMap(within).flatMap((panel) =>
      vacanciesIn(panel).map((box) => ({
        ...this.fromSurface(panel.toSurface(box)),
        width: box.width * viewer.zoom,
        height: box.height * viewer.zoom,
      })),
    );
    if (JSON.stringify(boxes) === JSON.stringify(this.#boxes)) return;
    this.#boxes = boxes;
    this.invalidateDrawing();
  }
}
