import { UIElement } from '../../../layout/ui-element.js';
import type { Connector } from '../../graph/connector/connector.js';
import { Marks } from '../marks/marks.js';
import { tidyPoint } from '../model/boxes.js';
import { remember } from '../model/placement.js';
import type { ToolContext } from '../tools/tool.js';
import type { Gesture } from '../transform/gesture.js';
import { linkTargetAt, paintLinkTarget, type LinkTarget } from './link-targets.js';

/** An end of a connector. */
type End = 'from' | 'to';

/** Whether an end of a connector may be put on a target. */
export function mayLink(context: ToolContext, connector: Connector, end: End, { element, port }: LinkTarget): boolean {
  const { from, to, fromPort, toPort } = connector;
  const link = { from, to, fromPort, toPort, connector, [end]: element, [`${end}Port`]: port };
  if (!(link.from instanceof UIElement && link.to instanceof UIElement)) return true;
  // Every drag starts over its own element, so a loop takes two ports.
  if (link.from === link.to && (!link.fromPort || !link.toPort || link.fromPort === link.toPort)) return false;
  return context.canConnect?.({ ...link, from: link.from, to: link.to }) ?? true;
}

/** Drags an end of a connector. Let go where it cannot attach, the drag is taken back, unless the end was free. */
export function endGesture(context: ToolContext, connector: Connector, end: End): Gesture {
  const { canvas, overlay } = context;
  const portName = `${end}Port` as const;
  const mayDangle = connector[end] !== null && !(connector[end] instanceof UIElement);
  const other = connector[end === 'from' ? 'to' : 'from'];
  let target: LinkTarget | null = null;
  const marks = new Marks(canvas, (pen) => target && paintLinkTarget(pen, target, canvas));
  overlay.children.add(marks);

  return {
    cursor: 'crosshair',
    move(point) {
      const onSurface = canvas.toSurface(point);
      const found = linkTargetAt(context, onSurface);
      const isAllowed = found !== null && mayLink(context, connector, end, found);
      target = found && { ...found, isRefused: !isAllowed && found.element !== other };
      connector[end] = isAllowed ? found.element : tidyPoint(connector.fromSurface(onSurface));
      if (isAllowed && found.port !== null) connector[portName] = found.port;
      else connector.clearValue(portName);
      marks.invalidateDrawing();
    },
    end: () => connector[end] instanceof UIElement || (mayDangle && !target),
    cancel: remember(connector, [end, portName]),
    close: () => marks.remove(),
  };
}
