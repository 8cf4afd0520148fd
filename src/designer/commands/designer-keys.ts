import type { Behavior } from '../../../input/input-element.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import { Grid } from '../../../layout/grid/grid.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { clamp, type Point } from '../../../scene/geometry/primitives.js';
import { editable } from '../model/element-lists.js';
import { placesFreely } from '../model/placement.js';
import { followWithWaypoints } from '../model/waypoints.js';
import type { ToolDriver } from '../tools/tool-driver.js';
import type { Tool, ToolContext } from '../tools/tool.js';
import { growElements, moveElements } from './arrange.js';
import { designerCommands } from './designer-commands.js';
import { stepInLine } from './structure.js';
import { onUnhandledKey } from './unhandled-keys.js';

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const PAN_STEP = 40;
/** Presses of arrow keys this close together, in milliseconds, are one step. */
const RUN_GAP = 1000;

/** The keys that are not bound to a command: arrows, Enter, Escape and those of the tools. */
export function designerKeys(context: ToolContext & { readonly tools: readonly Tool[] }, driver: ToolDriver): Behavior {
  const { canvas, viewer, selection, history } = context;
  let run = { id: 0, time: -Infinity, items: selection.items };

  function onArrow(event: KeyInputEvent, direction: Point): void {
    const { items } = selection;
    const elements = editable(items);
    const times = (length: number): Point => ({ x: direction.x * length, y: direction.y * length });
    if (elements.length === 0) return void viewer.panBy(times(event.shiftKey ? -5 * PAN_STEP : -PAN_STEP));

    const time = canvas.surface?.now ?? 0;
    run = { id: run.id + Number(items !== run.items || time - run.time > RUN_GAP), time, items };
    const label = event.modKey ? 'Resize' : 'Move';
    const step = times(event.shiftKey ? (context.snapper.options.grid ?? 10) : 1);
    const edit = (): void => {
      if (event.modKey) return growElements(elements, step, canvas);
      const laidOut = elements.filter(({ parent }) => !placesFreely(parent));
      const follow = laidOut.length > 0 ? followWithWaypoints(elements, canvas) : null;
      moveElements(elements, step, canvas);
      for (const element of laidOut) stepInGrid(element, direction);
      const inLine = laidOut.filter(({ parent }) => !(parent instanceof Grid));
      stepInLine(inLine, direction.x + direction.y > 0);
      follow?.();
    };
    history.transact(label, edit, { mergeKey: `${label} ${run.id}` });
  }

  function onEscape(element: UIElement): boolean {
    if (context.tool !== 'select') context.tool = 'select';
    else if (designerCommands.selectParent.canExecute(undefined, element)) {
      designerCommands.selectParent.execute(undefined, element);
    } else if (selection.items.length > 0) selection.clear();
    else return false;
    return true;
  }

  function onKey(event: KeyInputEvent, element: UIElement): boolean {
    const direction = ARROWS[event.key];
    const tool = context.tools.findLast(({ keys = [] }) => [keys].flat().some((one) => matchesKeys(event, one)));
    if (direction && !event.altKey) onArrow(event, direction);
    else if (matchesKeys(event, 'Escape')) return onEscape(element);
    else if (matchesKeys(event, 'Enter')) driver.session.enter?.();
    else if (tool) context.tool = tool.name;
    else return false;
    return true;
  }

  return (element) =>
    onUnhandledKey(element, (event) => {
      if (event.target === element && context.tool !== null) event.handled = onKey(event, element);
    });
}

function stepInGrid(element: UIElement, { x, y }: Point): void {
  const grid = element.parent;
  if (!(grid instanceof Grid)) return;
  if (x !== 0) element.column = clamp(element.column + x, 0, grid.columns.length - 1);
  if (y !== 0) element.row = clamp(element.row + y, 0, grid.rows.length - 1);
}
