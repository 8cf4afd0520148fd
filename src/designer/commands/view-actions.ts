import type { UIElement } from '../../../layout/ui-element.js';
import { MIDDLE, pointAt } from '../model/boxes.js';
import { Picker } from '../model/picker.js';
import type { ToolContext } from '../tools/tool.js';
import type { Actions } from './edit-actions.js';

const FIT_PADDING = 48;

/** The commands that change what is selected or in view, and never the document. */
export function viewActions(context: ToolContext): Actions {
  const { canvas, viewer, selection } = context;
  const picker = new Picker(selection, context);
  const hasSelection = (): boolean => selection.items.length > 0;
  const zoomBy = (factor: number): void => viewer.zoomAt(pointAt(viewer.localBounds, MIDDLE), factor);

  function neighbour(step: number): UIElement | undefined {
    const last = selection.items.at(-1);
    const siblings = last ? picker.inside(picker.scopeOf(last)) : [];
    return siblings[siblings.indexOf(last!) + step];
  }

  /** With nothing further to select it cannot run, so Tab goes on out of the designer. */
  function stepping(step: number, adds: boolean): Actions['selectNext'] {
    return {
      canExecute: () => neighbour(step) !== undefined,
      execute() {
        const next = neighbour(step)!;
        selection.set(adds ? [...selection.items, next] : [next]);
        next.bringIntoView();
      },
    };
  }

  return {
    selectAll: { execute: () => selection.set(picker.inside(picker.scopeOf(selection.items[0]))) },
    selectNext: stepping(1, false),
    selectPrevious: stepping(-1, false),
    selectAlsoNext: stepping(1, true),
    selectParent: {
      canExecute: () => picker.scopeOf(selection.items[0]) !== canvas,
      execute: () => selection.set([picker.scopeOf(selection.items[0])]),
    },
    zoomIn: { execute: () => zoomBy(Math.SQRT2) },
    zoomOut: { execute: () => zoomBy(Math.SQRT1_2) },
    zoomToActualSize: { execute: () => zoomBy(1 / viewer.zoom) },
    zoomToFit: { execute: () => viewer.fit(null, { padding: FIT_PADDING, maxZoom: 1 }) },
    zoomToSelection: {
      canExecute: hasSelection,
      execute: () => viewer.fit(selection.items, { padding: FIT_PADDING, maxZoom: 4 }),
    },
  };
}
