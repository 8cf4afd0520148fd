import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { Connector } from '../../graph/connector/connector.js';
import { port } from '../../graph/ports/port.js';
import { isLocked } from '../model/element-lists.js';
import type { Tool, ToolContext } from '../tools/tool.js';
import { endGesture, type EndGesture, type EndOptions } from './end-gesture.js';
import { connectToolOf } from './free-ends.js';
import { LinkDroppedEvent } from './link-dropped-event.js';
import { directionOf, isExhausted } from './link-rules.js';
import { targetOfPin, type LinkTarget } from './link-targets.js';
import { wiresAt, type WireEnd } from './pins.js';

/** How a new wire is made. */
export interface WireOptions {
  /** Makes a connector with no ends. */
  readonly create: () => Connector;
  /** As for `endGesture`. By default the wire is taken back, and then `linkdropped` is raised. */
  readonly onNothing?: EndOptions['onNothing'];
  /** As for `endGesture`. */
  readonly mayBeFree?: boolean;
}

/** The `create` option of each connect tool that was given one, by the tool's `start`. */
export const wireFactories = new WeakMap<Tool['start'], () => Connector>();

/** The default wire between ports that are elements. */
export function createPortWire(): Connector {
  return new Connector({ route: 'curved', toArrow: 'none' });
}

/** Adds a connector with one end on a source, and drags the other. From an input it is the `from` end that is dragged. */
export function wireGesture(context: ToolContext, source: LinkTarget, options: WireOptions): EndGesture {
  const { canvas } = context;
  const [fixed, dragged] = directionOf(source) === 'in' ? (['to', 'from'] as const) : (['from', 'to'] as const);
  let droppedAt: Point | null = null;
  const noteDrop = (point: Point): boolean => {
    droppedAt = point;
    return false;
  };
  const connector = options.create().set({ [fixed]: source.element, [dragged]: null });
  if (source.port !== null) connector[`${fixed}Port`] = source.port;
  canvas.children.add(connector);
  const gesture = endGesture(context, connector, dragged, {
    mayReverse: true,
    mayBeFree: options.mayBeFree,
    onNothing: options.onNothing ?? noteDrop,
  });
  return {
    ...gesture,
    subjects: () => [source.element, ...gesture.subjects()],
    cancel: () => connector.remove(),
    close() {
      gesture.close();
      if (droppedAt && !isExhausted(source)) {
        canvas.raise(new LinkDroppedEvent(context, source, droppedAt, options.create));
      }
    },
  };
}

/** The wire that a pull on a pin picks up: the one that is selected, or else an input's newest. */
export function wireToPickUp({ selection }: ToolContext, pin: UIElement): WireEnd | undefined {
  const wires = wiresAt(pin).filter(({ connector }) => !isLocked(connector));
  const selected = selection.items.length === 1 ? wires.find(({ connector }) => selection.has(connector)) : undefined;
  return selected ?? (pin.getValue(port)!.direction === 'in' ? wires.at(-1) : undefined);
}

/** Pulls on a pin. A wire that is picked up and released on nothing is removed. */
export function pullGesture(context: ToolContext, pin: UIElement): EndGesture {
  const wire = wireToPickUp(context, pin);
  if (!wire) {
    const tool = connectToolOf(context);
    return wireGesture(context, targetOfPin(pin), {
      create: (tool && wireFactories.get(tool.start)) ?? createPortWire,
    });
  }
  const { connector, end } = wire;
  function onNothing(): boolean {
    // Undo brings it back with the ends that it had.
    gesture.cancel();
    connector.remove();
    return true;
  }
  const gesture = endGesture(context, connector, end, { onNothing });
  return gesture;
}
