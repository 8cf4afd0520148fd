import { Border, Grid, Path, ProgressBar, Resources, Slider, StackPanel, Style, WrapPanel } from 'scenewright';
import { resource, whileLoaded, type Control, type Designer, type Rect, type UIElement } from 'scenewright';
import { captioned } from './field.js';

const PANELS: (new () => UIElement)[] = [StackPanel, Grid, WrapPanel];

/** Whether things can be dropped into an element. */
export const isPanel = (element: UIElement) => [...PANELS, Border].some((type) => element.constructor === type);

/** Draws a control's label above its usual template. */
function labelledStyle(target: new () => Control, height: number): Style {
  const usual = new target();
  usual.applyTemplate();
  const template = (bar: Control) => captioned(bar.signal('label'), usual.template!(bar).set({ height }));
  return new Style({ target, values: { template, height: 'auto' } });
}

const CARD = { background: resource('surface'), borderColor: resource('border'), borderWidth: 1, cornerRadius: 12 };

/** No file holds a style, so a form follows the theme. A panel is transparent so that its gaps can be clicked. */
export const formLook = new Resources({
  styles: [
    new Style({ target: Border, values: CARD }),
    labelledStyle(Slider, 30),
    labelledStyle(ProgressBar, 6),
    ...PANELS.map((target) => new Style({ target, values: { background: 'transparent' } })),
  ],
});

/** The parts of a panel that are waiting for something: all of it, or a grid's free cells. */
function vacanciesIn(panel: UIElement): Rect[] {
  if (!(panel instanceof Grid)) return panel.child ? [] : [panel.localBounds];
  const startOf = (lengths: readonly number[], index: number, gap: number) =>
    lengths.slice(0, index).reduce((sum, length) => sum + length + gap, 0);
  const { columnWidths, rowHeights, columnSpacing, rowSpacing, children } = panel;
  return rowHeights.flatMap((height, row) =>
    columnWidths.flatMap((width, column) => {
      const covers = (one: UIElement) =>
        one.row === row && one.column <= column && column < one.column + one.columnSpan;
      const [x, y] = [startOf(columnWidths, column, columnSpacing), startOf(rowHeights, row, rowSpacing)];
      return [...children].some(covers) ? [] : { x, y, width, height };
    }),
  );
}

/** Dashed boxes where panels are empty, for a designer's overlay. */
export function vacancies({ canvas, viewer }: Designer): UIElement {
  const path = new Path({ stroke: resource('borderStrong'), dash: [4, 3], hitTestVisible: false });
  const panelsIn = ({ children }: UIElement): UIElement[] =>
    [...children].filter(isPanel).flatMap((panel) => [panel, ...panelsIn(panel)]);
  const outlinesIn = (panel: UIElement) =>
    vacanciesIn(panel).map((box) => {
      const { x, y } = path.fromSurface(panel.toSurface(box));
      return `M${x} ${y}h${box.width * viewer.zoom}v${box.height * viewer.zoom}H${x}z`;
    });
  const update = () => path.set({ data: panelsIn(canvas).flatMap(outlinesIn).join('') });
  return path.set({ behaviors: [whileLoaded(() => path.surface?.on('frame', update))] });
}
