import { RoutedEvent } from '../../../input/routed-event.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { oneOf, validate } from '../../../scene/properties/checks.js';
import { checkElement } from '../../../scene/visual.js';
import type { Connector } from '../../graph/connector/connector.js';
import { port, type PortOptions } from '../../graph/ports/port.js';
import { MIDDLE, boundsIn, pointAt, updateLayout, vectorBetween } from '../model/boxes.js';
import { moveClear } from '../model/move-clear.js';
import { placesFreely, shift } from '../model/placement.js';
import { interruptEdit } from '../model/running-edit.js';
import type { ToolContext } from '../tools/tool.js';
import { dropElements } from '../transform/drop-elements.js';
import { DropZones } from '../transform/drop-zones.js';
import { firstPlan, makeLink, targetsOn, type LinkPlan } from './link-rules.js';
import type { LinkTarget } from './link-targets.js';
import { boxOfPin, pinNamed } from './pins.js';

declare module '../../../input/element-events.js' {
  interface ElementEvents {
    /**
     * A person has dragged a new connector in a designer and dropped it on empty canvas. The connector has been
     * removed.
     */
    linkdropped: LinkDroppedEvent;
  }
}

/** What handlers of `linkdropped` receive. Its methods can be passed on alone and called later, as from a menu. */
export class LinkDroppedEvent extends RoutedEvent {
  /** The element that the wire was pulled from. */
  readonly node: UIElement;
  /** The port that it was pulled from, or `null` for the element as a whole. */
  readonly port: PortOptions | null;
  /** Where it was dropped, in the canvas's coordinates. */
  readonly point: Point;
  readonly #context: ToolContext;
  readonly #source: LinkTarget;
  readonly #create: () => Connector;

  /** @internal */
  constructor(context: ToolContext, source: LinkTarget, point: Point, create: () => Connector) {
    super('linkdropped');
    this.node = source.element;
    this.port = source.pin?.getValue(port) ?? (source.port === null ? null : { name: source.port });
    this.point = point;
    this.#context = context;
    this.#source = source;
    this.#create = create;
    this.accepts = this.accepts.bind(this);
    this.connect = this.connect.bind(this);
  }

  /** Whether a node has a port that would take the wire. The node need not be in the canvas. */
  accepts(node: UIElement): boolean {
    validate('linkdropped', 'the node', node, checkElement);
    return this.#plan(node) !== null;
  }

  /**
   * Joins the wire to a node, at the named port or else the first that takes it, in one step. A node that is not in the
   * canvas is added with that port at `point`, or above or below that to cover no other, and is selected. If no port
   * takes the wire, it returns `null` and changes nothing.
   */
  connect(node: UIElement, portName?: string): Connector | null {
    validate('linkdropped', 'the node', node, checkElement);
    const { canvas, history } = this.#context;
    interruptEdit(canvas);
    const plan = this.#plan(node, portName);
    if (!plan) return null;
    const { link } = plan;
    history.transact('Connect', () => {
      if (!canvas.contains(node)) this.#add(node, pinNamed(node, link.to === node ? link.toPort : link.fromPort));
      makeLink(plan, canvas);
    });
    return link.connector;
  }

  #plan(node: UIElement, portName?: string): LinkPlan | null {
    const all = targetsOn(node);
    const hasPins = all[0].pin !== undefined;
    if (portName !== undefined && hasPins) validate(node, 'the port', portName, oneOf(...all.map((one) => one.port)));
    if (!this.#context.canvas.contains(this.#source.pin ?? this.node)) return null;
    const named = all.filter((one) => !hasPins || one.port === portName).map((one) => ({ ...one, port: portName! }));
    return firstPlan(this.#context, this.#create(), [this.#source], portName === undefined ? all : named);
  }

  #add(node: UIElement, pin: UIElement | undefined): void {
    const { canvas, selection } = this.#context;
    const drop = new DropZones(canvas, this.#context, new Set()).dropAt(this.point);
    canvas.children.add(node);
    updateLayout(canvas);
    const box = pin ? boxOfPin(pin, canvas) : boundsIn(node, canvas).toRect();
    const { x, y } = vectorBetween(pointAt(box, MIDDLE), this.point);
    shift(node, { x: Math.round(x), y: Math.round(y) }, canvas);
    dropElements(drop, [node], canvas);
    if (placesFreely(node.parent)) moveClear(node, canvas);
    selection.set([node]);
  }
}
