import { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { Connector } from '../../graph/connector/connector.js';
import { Frame } from '../../graph/frames/frame.js';
import { isWithin, updateLayout } from '../model/boxes.js';
import { transfer } from '../model/transfer.js';
import type { ToolContext } from '../tools/tool.js';
import { DropZones } from '../transform/drop-zones.js';
import { isOpenFrame } from './frame-parts.js';

/** Whether an element is a connector with an end on nothing. */
export function isLoose(element: UIElement): boolean {
  return element instanceof Connector && [element.from, element.to].some((end) => end && !(end instanceof UIElement));
}

/** Whether each end of a connector is a member of a frame, or a point inside it. */
function liesIn(connector: Connector, frame: UIElement): boolean {
  return [connector.from, connector.to].every((end) =>
    end instanceof UIElement
      ? end !== frame && frame.contains(end)
      : end !== null && isWithin(frame.fromSurface(connector.toSurface(end)), frame.localBounds),
  );
}

/**
 * After an edit of some elements, makes each loose connector among them a member of the innermost frame that it lies
 * in, so that its free ends move with that. One with no free end goes to the canvas, as a new link does.
 */
export function reframeConnectors(elements: readonly UIElement[], context: ToolContext): void {
  const { canvas } = context;
  const connectors = elements
    .filter((element) => element instanceof Connector)
    .filter((one) => one.parent instanceof Frame || (one.parent === canvas && isLoose(one)));
  if (connectors.length === 0) return;
  updateLayout(canvas);
  const zones = new DropZones(canvas, context, new Set());
  const arrivals = new Map<UIElement, Connector[]>();
  for (const connector of new Set(connectors)) {
    const free = [connector.from, connector.to].find((end): end is Point => !(end instanceof UIElement));
    const inner = free ? zones.panelAt(canvas.fromSurface(connector.toSurface(free))) : canvas;
    const frame = [inner, ...inner.ancestors()].find(
      (one) => canvas.contains(one) && isOpenFrame(one) && liesIn(connector, one),
    );
    const panel = frame ?? canvas;
    if (panel === connector.parent) continue;
    if (!arrivals.has(panel)) arrivals.set(panel, []);
    arrivals.get(panel)!.push(connector);
  }
  for (const [panel, arriving] of arrivals) transfer(arriving, { panel }, canvas, 'drag');
}
