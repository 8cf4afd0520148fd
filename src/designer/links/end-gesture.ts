import type { Modifiers } from '../../../input/pointer-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { Connector, ConnectorEnd } from '../../graph/connector/connector.js';
import { deferLinkEvents } from '../../graph/links/link-events.js';
import { port } from '../../graph/ports/port.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { Indicators } from '../indicators/indicators.js';
import { roundOffPoint } from '../model/boxes.js';
import { isContainer } from '../model/picker.js';
import { snapshotValues } from '../model/placement.js';
import type { ToolContext } from '../tools/tool.js';
import { alongAngle, holdsMod, type Gesture } from '../transform/gesture.js';
import { foregroundTargetAt } from './free-ends.js';
import { fitsAlone, planEitherWay, planLink, type LinkPlan } from './link-rules.js';
import { linkTargetAt, paintLinkTarget, targetOfPin, targetsByDistance, type LinkTarget } from './link-targets.js';
import { boxOfPin, isUsablePin, pinNamed, pinsOf, type End } from './pins.js';

/** In degrees. */
const ANGLE_STEP = 15;

/** How an end is dragged. */
export interface EndOptions {
  /** Whether the connector may be turned round to suit the direction of a port, as a new one may. */
  readonly mayReverse?: boolean;
  /** Whether the end may be left on nothing. It then snaps, and the inside of a panel counts as nothing. */
  readonly mayBeFree?: boolean;
  /**
   * The end was released on nothing, at a point of the canvas. It returns whether to keep what the gesture has done. By
   * default that is kept only if the end may be free, or was free before.
   */
  readonly onNothing?: (point: Point) => boolean;
}

/** A gesture that moves an end of a connector. The keyboard calls `aim` where the pointer calls `move`. */
export interface EndGesture extends Required<Gesture> {
  readonly connector: Connector;
  /** Puts the end on a target if that accepts it, and otherwise at a point of the canvas. */
  aim(target: LinkTarget | null, point: Point): void;
  /** The ports that are elements and would accept the end. */
  acceptingTargets(): LinkTarget[];
  end(): boolean;
}

/** Drags an end of a connector. Releasing it on what refuses it cancels the drag. */
export function endGesture(context: ToolContext, connector: Connector, end: End, options: EndOptions = {}): EndGesture {
  const { canvas, overlay, viewer } = context;
  const wasFree = connector[end] !== null && !(connector[end] instanceof UIElement);
  const { mayReverse = false, mayBeFree = false, onNothing = () => mayBeFree || wasFree } = options;
  const otherEnd = end === 'from' ? 'to' : 'from';
  const [other, otherPort] = [connector[otherEnd], connector[`${otherEnd}Port`]];
  const anchor: LinkTarget | null =
    other instanceof UIElement ? { element: other, port: otherPort, pin: pinNamed(other, otherPort) } : null;
  const pins = [...canvas.descendants()].filter((one) => one.parent !== canvas && isUsablePin(one));
  const boxes = pins.map((pin) => Bounds.of(boxOfPin(pin, canvas)));
  /** Whether each pin accepts. It is asked as the pin comes into view, since `canConnect` may be slow. */
  const answers = new Map<UIElement, boolean>();
  let target: LinkTarget | null = null;
  let plan: Partial<LinkPlan> | null = null;
  let at: Point = { x: 0, y: 0 };

  const indicators = new Indicators(canvas, paint);
  overlay.children.add(indicators);
  const restore = snapshotValues(connector, ['from', 'to', 'fromPort', 'toPort']);
  const snap = mayBeFree ? context.snapper.begin([connector]) : null;
  const raiseLinkEvents = deferLinkEvents(connector);

  /** With a free point at the other end there is no link to judge, but a port's direction and limit still hold. */
  function planFor(candidate: LinkTarget): Partial<LinkPlan> | null {
    if (!anchor) return fitsAlone(candidate, end, connector) ? {} : null;
    if (mayReverse) return planEitherWay(context, connector, anchor, candidate);
    return end === 'to'
      ? planLink(context, connector, anchor, candidate)
      : planLink(context, connector, candidate, anchor);
  }

  function accepts(pin: UIElement): boolean {
    if (!answers.has(pin)) {
      answers.set(pin, canvas.contains(pin) && isUsablePin(pin) && planFor(targetOfPin(pin)) !== null);
    }
    return answers.get(pin)!;
  }

  function paint(painter: IndicatorPainter): void {
    const view = Bounds.of(viewer.visibleRect);
    pins.forEach((pin, i) => {
      if (pin !== target?.pin && view.overlaps(boxes[i]) && accepts(pin)) painter.ring(boxOfPin(pin, canvas));
    });
    if (target) paintLinkTarget(painter, target, canvas);
  }

  /** Over the body of a node, the end goes to the nearest port that accepts it. */
  function targetAt(onSurface: Point): LinkTarget | null {
    const found = (mayBeFree ? foregroundTargetAt : linkTargetAt)(context, onSurface);
    if (!found || found.pin) return found;
    if (pinsOf(found.element).length > 0) {
      const isOpen = found.port === null && found.element !== other;
      return (isOpen && targetsByDistance(found.element, onSurface).find(({ pin }) => accepts(pin!))) || found;
    }
    // To a wire from a port, a panel is background, and so is all but a port if the wire has a type.
    const own = anchor?.pin?.getValue(port);
    return own && (own.type !== undefined || isContainer(found.element, context)) ? null : found;
  }

  function put(which: End, value: ConnectorEnd, portName: string | null): void {
    connector[which] = value;
    if (portName === null) connector.clearValue(`${which}Port`);
    else connector[`${which}Port`] = portName;
  }

  function fade(wire: Connector | undefined, isFaded: boolean): void {
    wire?.setDerived('opacity', isFaded ? 0.25 : undefined, { overrules: true });
  }

  function aim(found: LinkTarget | null, point: Point): void {
    fade(plan?.displaced, false);
    plan = found && planFor(found);
    fade(plan?.displaced, true);
    target = found && {
      ...found,
      isRefused: !plan && (found.pin ? found.pin !== anchor?.pin : found.element !== other),
    };
    at = point;
    const link = plan?.link;
    if (link) {
      put('from', link.from, link.fromPort);
      put('to', link.to, link.toPort);
    } else {
      if (anchor) put(otherEnd, other, otherPort);
      if (plan) put(end, found!.element, found!.port);
      else put(end, roundOffPoint(connector.fromSurface(canvas.toSurface(point))), null);
    }
    indicators.invalidateDrawing();
  }

  /** With Shift, a connector that has two free ends turns in steps. */
  function move(point: Point, keys: Modifiers): void {
    const found = targetAt(canvas.toSurface(point));
    const snapped = snap?.point(point, found || holdsMod(keys) || keys.shiftKey ? {} : undefined) ?? point;
    const pivot = mayBeFree && keys.shiftKey && !found && !(other instanceof UIElement) ? other : null;
    aim(found, pivot ? alongAngle(canvas.fromSurface(connector.toSurface(pivot)), point, ANGLE_STEP) : snapped);
  }

  return {
    connector,
    cursor: 'crosshair',
    aim,
    acceptingTargets: () => pins.filter(accepts).map(targetOfPin),
    move,
    subjects: () => [connector, ...(plan ? [target!.element] : [])],
    end() {
      plan?.displaced?.remove();
      return plan !== null || (!target && onNothing(at));
    },
    cancel: restore,
    close() {
      fade(plan?.displaced, false);
      snap?.end();
      indicators.remove();
      raiseLinkEvents();
    },
  };
}
