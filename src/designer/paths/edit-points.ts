import type { Behavior } from '../../../input/input-element.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { checkFunction } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { designerBehavior } from '../designer-behavior.js';
import type { Designer } from '../designer.js';
import { isLocked } from '../model/element-lists.js';
import { editableText } from '../tools/editable-text.js';
import { TOLERANCE } from '../tools/select-tool.js';
import type { Tool } from '../tools/tool.js';
import { holdsMod } from '../transform/gesture.js';
import { PointsSession } from './points-session.js';
import { isPointShape, type PointShape } from './shape-contours.js';

/** Which shapes have their points edited. */
export interface EditPointsOptions {
  /** Whether the points of a path, a polygon or a polyline may be edited. By default all may. */
  readonly filter?: (shape: UIElement) => boolean;
}

/**
 * A behaviour for a `Designer`: a double click or Enter on a path, a polygon or a polyline shows its points and Bézier
 * handles, to be moved, added and deleted. It adds the tool that does so, `'points'`.
 */
export function editPoints(options: EditPointsOptions = {}): Behavior {
  validateOptions('editPoints', options, { filter: checkFunction });
  return designerBehavior('editPoints', (designer: Designer) => {
    const { canvas, overlay, selection } = designer;
    const canEdit = (element: UIElement | null): element is PointShape =>
      isPointShape(element) && canvas.contains(element) && !isLocked(element) && (options.filter?.(element) ?? true);
    const tool: Tool = { name: 'points', start: () => new PointsSession(designer, canEdit) };

    function offerTool(): void {
      if (!designer.tools.includes(tool)) designer.tools = [...designer.tools, tool];
    }

    /** The same gestures edit a shape's label, if it has one. */
    function begin(element: UIElement | null): boolean {
      if (designer.tool !== 'select' || !canEdit(element) || editableText(element, designer)) return false;
      offerTool();
      selection.set([element]);
      designer.tool = tool.name;
      designer.surface?.announce('Editing points. Tab chooses one, and Escape ends.');
      return true;
    }

    function onDoubleClick(event: PointerInputEvent): void {
      if (event.shiftKey || event.target.focusable) return;
      const tolerance = TOLERANCE[event.pointerType];
      event.handled = begin(designer.elementAt(event.getPosition(), { tolerance, deep: holdsMod(event) }));
    }

    function onKey(event: KeyInputEvent): void {
      if (event.target !== designer || selection.items.length !== 1 || !matchesKeys(event, 'Enter')) return;
      event.handled = begin(selection.items[0]);
    }

    offerTool();
    return [
      overlay.on('dblclick', onDoubleClick, { tunnel: true, button: 0 }),
      designer.on('keydown', onKey),
      () => void (designer.tools = designer.tools.filter((other) => other !== tool)),
    ];
  });
}
