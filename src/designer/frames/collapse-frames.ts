import type { Behavior } from '../../../input/input-element.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { Frame } from '../../graph/frames/frame.js';
import { onUnhandledKey } from '../commands/unhandled-keys.js';
import { isWithin } from '../model/boxes.js';
import { editable } from '../model/element-lists.js';
import { fitGroups } from '../model/placement.js';
import { interruptEdit } from '../model/running-edit.js';
import type { ToolContext } from '../tools/tool.js';
import { toggleOf } from './frame-parts.js';

/** Whether each key collapses, as in a tree view. On many keyboards `=` is `+` without Shift. */
const KEYS: Readonly<Record<string, boolean | undefined>> = { '-': true, '+': false, '=': false };

/** Whether the pointer is on the toggle of an element that is a frame. */
export function isOnToggle(element: UIElement | null, event: PointerInputEvent): element is Frame {
  if (!(element instanceof Frame)) return false;
  const toggle = toggleOf(element);
  return isWithin(event.getPosition(toggle), toggle.localBounds);
}

/** Collapses or expands frames in one step, and selects them, since a member that was selected may now be hidden. */
export function setCollapsed(frames: readonly Frame[], isCollapsed: boolean, context: ToolContext): void {
  const { canvas, history, selection } = context;
  interruptEdit(canvas);
  history.transact(isCollapsed ? 'Collapse' : 'Expand', () => {
    for (const frame of frames) frame.isCollapsed = isCollapsed;
    fitGroups(frames, canvas);
    selection.set(frames.filter((frame) => canvas.contains(frame)));
  });
}

/** Makes `-` collapse the selected frames, and `+` expand them. */
export function collapseKeys(context: ToolContext): Behavior {
  return (element) =>
    onUnhandledKey(element, (event) => {
      const isCollapsed = KEYS[event.key];
      if (isCollapsed === undefined || event.modKey || event.target !== element || context.tool === null) return;
      const frames = editable(context.selection.items).filter((item) => item instanceof Frame);
      event.handled = frames.length > 0;
      if (event.handled) setCollapsed(frames, isCollapsed, context);
    });
}
