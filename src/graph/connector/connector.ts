import type { InputHost } from '../../../input/input-host.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { checkPoints } from '../../../scene/drawing/path-data.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { squaredGap } from '../../../scene/geometry/contour.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { setFlag, yieldName } from '../../../scene/internals.js';
import { wideningOverrides } from '../../../scene/picking/pick-area.js';
import { between, checkLength, checkPoint, checkString } from '../../../scene/properties/checks.js';
import { checkBoolean, oneOf, or, type Check } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import { Effects, type Property } from '../../../scene/properties/property.js';
import type { Props } from '../../../scene/properties/props.js';
import { readValue } from '../../../scene/properties/value-store.js';
import { DependencyTracker } from '../../../scene/tracking/dependency-tracker.js';
import { rootOf } from '../../../scene/tree/root-of.js';
import { Shape } from '../../elements/shapes/shape.js';
import { TextLayout } from '../../elements/text/text-layout.js';
import { checkText } from '../../elements/text/text-options.js';
import { declareType } from '../../model/element-type.js';
import { shownEnd } from '../frames/collapsed-frames.js';
import { noteLink } from '../links/link-events.js';
import { checkRoute, isUnknownRoute, routerFor, type Route } from '../routing/named-routers.js';
import type { Placement } from '../spacing/plan.js';
import { ARROWHEADS, type Arrowhead } from './arrowheads.js';
import { buildGeometry, type ConnectorGeometry } from './connector-geometry.js';
import { isScaledToZero, resolveEnd } from './route-end.js';
import { isSamePlacement, RoutePlanner, type PlannerClient, type SpacingStyle } from './route-planner.js';
import { sampleRoute } from './segments.js';

/** An element, a free point in the connector's coordinates, or nothing yet. */
export type ConnectorEnd = UIElement | Point | null;

const NO_POINTS: readonly Point[] = Object.freeze([]);
const NOWHERE: Placement = { route: NO_POINTS, hops: NO_POINTS, textCenter: null };
/** A press this near the line is on it. */
const HIT_MARGIN = 5;
/** Longer text wraps. */
const MAX_TEXT_WIDTH = 200;

const checkEnd: Check = (value) => {
  if (value === null) return undefined;
  if (value instanceof Connector) return 'cannot be another connector: use an element or { x, y }';
  const isEnd = value instanceof UIElement || !checkPoint(value);
  return isEnd ? undefined : 'must be an element, { x, y } with finite numbers, or null';
};

/** The connectors that are on a surface, by the elements at their ends. */
const attachments = new WeakMap<UIElement, Set<Connector>>();

/** A subclass may have given these names other meanings, so their values are read through the properties. */
const shadowable = {} as Record<'spacing' | 'hopRadius', Property<number>>;

const copyPoint = ({ x, y }: Point): Point => Object.freeze({ x, y });

/**
 * A line between two elements that stays on their outlines, wherever they go. Put it in a `Canvas`.
 *
 * @example
 * ```ts
 * import { Canvas, Connector, Rectangle, Surface, movable } from 'scenewright';
 *
 * const from = new Rectangle({ x: 20, y: 20, width: 100, height: 50, fill: 'gold' });
 * const to = new Rectangle({
 *   x: 200,
 *   y: 140,
 *   width: 100,
 *   height: 50,
 *   fill: 'teal',
 *   behaviors: [movable()],
 * });
 * const link = new Connector({ from, to, route: 'orthogonal', text: 'next' });
 * const root = new Canvas({ children: [from, to, link] });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class Connector extends Shape {
  /** Where it starts. */
  declare from: ConnectorEnd;
  /** Where it ends. */
  declare to: ConnectorEnd;
  /** The name of the port of `from` to start at. With `null`, the route chooses a place on the outline. */
  declare fromPort: string | null;
  /** The name of the port of `to` to end at. */
  declare toPort: string | null;
  /** How it is routed. The default is `'straight'`. */
  declare route: Route;
  /** Points to pass through on the way. Assign a new array to change them. */
  declare waypoints: readonly Point[];
  /** Whether a designer keeps the waypoints when one end is moved without the other. The default is true. */
  declare keepWaypoints: boolean;
  /** How far an orthogonal route, or a loop, keeps from elements. The default is 20. */
  declare clearance: number;
  /** How far it keeps from connectors that it would otherwise run along. The default is 12. With 0 it ignores them. */
  declare spacing: number;
  /** The size of the arches in which an orthogonal route hops over others. With the default, 0, it crosses them flat. */
  declare hopRadius: number;
  /** How much bends are rounded. The default is 10. */
  declare cornerRadius: number;
  /** The default is `'none'`. */
  declare fromArrow: Arrowhead;
  /** The default is `'arrow'`. */
  declare toArrow: Arrowhead;
  /** Shown in a gap in the line, in the font and the `foreground` that the connector inherits. */
  declare text: string;
  /** How far along the line the text is, from 0 to 1. The default is 0.5. */
  declare textPosition: number;

  static {
    declareType(this, 'Connector', { isUnregistered: (name, value) => name === 'route' && isUnknownRoute(value) });
    wideningOverrides.add(this.prototype.hitTestOverride);
    const changed = (connector: Connector): void => connector.#tracker.invalidate();
    for (const name of ['from', 'to'] as const) {
      defineProperty(this, name, {
        default: null,
        validate: checkEnd,
        normalize: (end) => (end === null || end instanceof UIElement ? end : copyPoint(end)),
        changed: (connector) => connector.#attach(),
      });
      defineProperty(this, `${name}Port`, { default: null, validate: or(checkString, null), changed });
    }
    defineProperty(this, 'route', { default: 'straight', validate: checkRoute, changed });
    defineProperty(this, 'waypoints', {
      default: NO_POINTS,
      validate: checkPoints,
      normalize: (points) => Object.freeze(points.map(copyPoint)),
      changed,
    });
    yieldName(defineProperty(this, 'keepWaypoints', { default: true, validate: checkBoolean }));
    defineProperty(this, 'clearance', { default: 20, validate: checkLength, changed });
    const affects = 'draw';
    const checkArrowhead = oneOf(...Object.keys(ARROWHEADS));
    defineProperty(this, 'cornerRadius', { default: 10, validate: checkLength, affects });
    shadowable.spacing = yieldName(defineProperty(this, 'spacing', { default: 12, validate: checkLength, affects }));
    shadowable.hopRadius = yieldName(defineProperty(this, 'hopRadius', { default: 0, validate: checkLength, affects }));
    defineProperty(this, 'fromArrow', { default: 'none', validate: checkArrowhead, affects });
    defineProperty(this, 'toArrow', { default: 'arrow', validate: checkArrowhead, affects });
    defineProperty(this, 'text', { default: '', validate: checkText, affects });
    defineProperty(this, 'textPosition', { default: 0.5, validate: between(0, 1), affects });
    overrideDefaults(this, { stroke: '#737b8c', strokeWidth: 2, lineCap: 'round', lineJoin: 'round' });
  }

  readonly #tracker = new DependencyTracker(this, (follow) => this.#reroute(follow));
  #attachedTo: readonly UIElement[] = [];
  #planner: RoutePlanner | null = null;
  #placement = NOWHERE;
  #geometry: ConnectorGeometry | null = null;
  #textLayout: TextLayout | null = null;
  #textKey = '';

  constructor(props?: Props<Connector>) {
    super();
    setFlag(this, Flag.derived, true);
    this.set(props);
  }

  /** The route at the last frame, in the connector's coordinates: its corners, or points along its curves. */
  get points(): readonly Point[] {
    return sampleRoute(this.#placement.route);
  }

  /** The line as it is drawn, as SVG path data: rounded, short of the arrowheads, and with a gap for the text. */
  get pathData(): string {
    return this.#currentGeometry().line.toString();
  }

  /** Where the text is, in the connector's coordinates, or `null` if none is shown. */
  get textBounds(): Rect | null {
    const { textBox } = this.#currentGeometry();
    return textBox && { ...textBox };
  }

  /** The box around the line, its arrowheads and its text, with the margin in which it can be clicked. */
  override get localBounds(): Rect {
    const { bounds } = this.#currentGeometry();
    return new Bounds()
      .copy(bounds)
      .inflate(this.strokeWidth / 2 + HIT_MARGIN)
      .toRect();
  }

  protected override get clipsOverflow(): boolean {
    return false;
  }

  protected override draw(ctx: DrawingContext): void {
    const { line, heads, textBox } = this.#currentGeometry();
    const { stroke, strokeWidth, scaleStroke, lineCap, lineJoin, dash, dashOffset } = this;
    ctx.path(line, { stroke, strokeWidth, scaleStroke, lineCap, lineJoin, dash, dashOffset });
    for (const { geometry, isFilled } of heads) {
      const fill = isFilled ? stroke : this.fill;
      ctx.path(geometry, { fill, stroke, strokeWidth, scaleStroke, lineCap: 'round', lineJoin: 'round' });
    }
    if (!textBox || !this.#textLayout) return;
    if (this.background) ctx.box(Bounds.of(textBox).inflate(5, 2).toRect(), { fill: this.background, cornerRadius: 5 });
    ctx.text(this.#textLayout, textBox, { fill: this.foreground });
  }

  protected override hitTestOverride({ x, y }: Point, tolerance: number): boolean {
    const { textBox } = this.#currentGeometry();
    const nearText = textBox && Bounds.of(textBox).inflate(tolerance);
    if (nearText?.overlaps(new Bounds().set(x, y, x, y))) return true;
    const reach = this.strokeWidth / 2 + Math.max(HIT_MARGIN, tolerance);
    return this.points.some((end, i, points) => {
      const start = points[Math.max(0, i - 1)];
      return squaredGap(x - start.x, y - start.y, end.x - start.x, end.y - start.y) <= reach * reach;
    });
  }

  /** @internal */
  override _invalidate(effects: number): void {
    if (effects & Effects.draw) this.#geometry = null;
    super._invalidate(effects);
  }

  /** @internal */
  override _loadedChanged(isLoaded: boolean, host: InputHost): void {
    this.#attach();
    if (!isLoaded) {
      this.#tracker.release();
      this.#releasePlanner();
    }
    super._loadedChanged(isLoaded, host);
  }

  #attach(): void {
    for (const element of this.#attachedTo) removeAttachment(element, this);
    this.#attachedTo = this.surface ? [this.from, this.to].filter((end) => end instanceof UIElement) : [];
    for (const element of this.#attachedTo) addAttachment(element, this);
    noteLink(this);
    this.#tracker.invalidate();
  }

  #releasePlanner(): void {
    this.#planner?.release();
    this.#planner = null;
  }

  #reroute(follow: (target: UIElement) => boolean): void {
    noteLink(this);
    // Released last, so that what the planners share is not torn down and built again.
    const old = this.#planner;
    let isPlanned = false;
    try {
      this.#planner = null;
      this.#planner = this.#createPlanner(follow);
      this.#planner?.plan();
      isPlanned = this.#planner !== null;
    } finally {
      old?.release();
      if (!isPlanned) this.#place(NOWHERE);
    }
  }

  #place(placement: Placement): void {
    if (isSamePlacement(placement, this.#placement)) return;
    this.#placement = placement;
    this._invalidate(Effects.draw);
  }

  #spacingStyle(): SpacingStyle {
    const [spacing, hopRadius] = [readValue(this, shadowable.spacing), readValue(this, shadowable.hopRadius)];
    return { spacing, hopRadius, textSize: this.#currentText(), textPosition: this.textPosition };
  }

  #createPlanner(follow: (target: UIElement) => boolean): RoutePlanner | null {
    const shown = this.#attachedTo.map(shownEnd).filter((end) => follow(end) && !isScaledToZero(this, end));
    const [start, end] = [shownEnd(this.from), shownEnd(this.to)];
    // Ports and waypoints were chosen for a member, and not for the collapsed frame that stands in for it.
    const isTakenOver = start !== this.from || end !== this.to;
    if (!start || !end || shown.length < this.#attachedTo.length || (isTakenOver && start === end)) return null;

    const { clearance } = this;
    const waypoints = isTakenOver ? NO_POINTS : this.waypoints;
    const from = resolveEnd(this, start, start === this.from ? this.fromPort : null);
    const to = resolveEnd(this, end, end === this.to ? this.toPort : null);
    const client: PlannerClient = {
      connector: this,
      style: () => this.#spacingStyle(),
      place: (placement) => this.#place(placement),
      invalidate: () => this.#tracker.invalidate(),
    };
    return new RoutePlanner(client, routerFor(this.route), { from, to, waypoints, clearance });
  }

  #currentGeometry(): ConnectorGeometry {
    if (this.#geometry && !this.#textLayout?.isStale) return this.#geometry;
    // The text may have another size now, and so want other room.
    this.#planner?.restyle();
    const text = this.#currentText();
    const hopRadius = readValue(this, shadowable.hopRadius);
    return (this.#geometry = buildGeometry(
      this.#placement,
      this,
      hopRadius,
      this.#placement === NOWHERE ? null : text,
    ));
  }

  #currentText(): TextLayout | null {
    if (this.text === '') return (this.#textLayout = null);
    const { text, fontFamily, fontSize, fontWeight, fontStyle, lineHeight, flowDirection } = this;
    const key = [fontFamily, fontSize, fontWeight, fontStyle, lineHeight, flowDirection, text].join('\n');
    if (key === this.#textKey && this.#textLayout?.isStale === false) return this.#textLayout;
    this.#textKey = key;
    this.#geometry = null;
    const options = {
      fontFamily,
      fontSize,
      fontWeight,
      fontStyle,
      lineHeight,
      flowDirection,
      textAlign: 'center',
    } as const;
    return (this.#textLayout = new TextLayout(text, options, MAX_TEXT_WIDTH));
  }
}

/** The connectors that start or end on an element. For an element that is on no surface, it searches its whole tree. */
export function connectorsOf(element: UIElement): Connector[] {
  const found = new Set(attachments.get(element));
  if (element.surface) return [...found];
  for (const other of rootOf(element).descendants()) {
    if (other instanceof Connector && (other.from === element || other.to === element)) found.add(other);
  }
  return [...found];
}

function addAttachment(element: UIElement, connector: Connector): void {
  attachments.set(element, (attachments.get(element) ?? new Set<Connector>()).add(connector));
}

function removeAttachment(element: UIElement, connector: Connector): void {
  const attached = attachments.get(element);
  if (attached?.delete(connector) && attached.size === 0) attachments.delete(element);
}
