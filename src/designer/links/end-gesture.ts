import { UIElement } from '../../../layout/ui-element.js';
import type { Connector } from '../../graph/connector/connector.js';
import { Indicators } from '../indicators/indicators.js';
import { roundOffPoint } from '../model/boxes.js';
import { snapshotValues } from '../model/placement.js';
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
  // Every drag starts over its own element, so a link to the same element needs two different ports.
  if (link.from === link.to && (!link.fromPort || !link.toPort || link.fromPort === link.toPort)) return false;
  return context.canConnect?.({ ...link, from: link.from, to: link.to }) ?? true;
}

/** Drags an end of a connector. Releasing it where it cannot attach cancels the drag, unless the end was free. */
export function endGesture(context: ToolContext, connector: Connector, end: End): Gesture {
  const { canvas, overlay } = context;
  const portName = `${end}Port` as const;
  const mayDangle = connector[end] !== null && !(connector[end] instanceof UIElement);
  const other = connector[end === 'from' ? 'to' : 'from'];
  let target: LinkTarget | null = null;
  let attached: UIElement | null = null;
  const indicators = new Indicators(canvas, (painter) => target && paintLinkTarget(painter, target, canvas));
  overlay.children.add(indicators);

  return {
    cursor: 'crosshair',
    move(point) {
      const onSurface = canvas.toSurface(point);
      const found = linkTargetAt(context, onSurface);
      const isAllowed = found !== null && mayLink(context, connector, end, found);
      target = found && { ...found, isRefused: !isAllowed && found.element !== other };
      attached = isAllowed ? found.element : null;
      connector[end] = isAllowed ? found.element : roundOffPoint(connector.fromSurface(onSurface));
      if (isAllowed && found.port !== null) connector[portName] = found.port;
      else connector.clearValue(portName);
      indicators.invalidateDrawing();
    },
    subjects: () => [connector, ...(attached ? [attached] : [])],
    end: () => connector[end] instanceof UIElement || (mayDangle && !target),
    cancel: snapshotValues(connector, [end, portName]),
    close: () => indicators.remove(),
  };
}
