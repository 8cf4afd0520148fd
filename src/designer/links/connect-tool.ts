import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { checkBoolean, checkFunction } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { Connector } from '../../graph/connector/connector.js';
import { reframeConnectors } from '../frames/loose-connectors.js';
import { Indicators } from '../indicators/indicators.js';
import { MIDDLE, pointAt, roundOffPoint } from '../model/boxes.js';
import { withoutConnectors } from '../model/element-lists.js';
import type { Tool, ToolContext, ToolSession } from '../tools/tool.js';
import { holdsMod, runGesture } from '../transform/gesture.js';
import { endGesture, type EndGesture } from './end-gesture.js';
import { foregroundTargetAt, freeEndTools } from './free-ends.js';
import { firstPlan, makeLink, targetsOn } from './link-rules.js';
import { linkTargetAt, paintLinkTarget, targetsByDistance, type LinkTarget } from './link-targets.js';
import { pinsOf } from './pins.js';
import { createPortWire, wireFactories, wireGesture } from './wire-gesture.js';

/** What the connect tool makes. */
export interface ConnectToolOptions {
  /**
   * Makes a connector with no ends, also for the wires that the select tool pulls from ports. The default makes an
   * orthogonal one, or from a port that is an element, a curve with no arrowhead.
   */
  readonly create?: () => Connector;
  /**
   * Whether a connector may start or end on nothing, and the select tool may pull an end off its element. By default
   * one that starts on nothing is straight.
   */
  readonly freeEnds?: boolean;
  /** Makes a connector that starts on nothing, in place of `create`. */
  readonly createLoose?: () => Connector;
}

/** The least length of a connector with a free end, in screen pixels. */
const SHORTEST = 8;
/** The length of the connector that Enter puts down. */
const LOOSE_LENGTH = 120;

/**
 * Drags a connector from one element or port to another. Enter joins what was selected first to what is selected now.
 */
export function connectTool(options: ConnectToolOptions = {}): Tool {
  validateOptions('connectTool', options, {
    create: checkFunction,
    freeEnds: checkBoolean,
    createLoose: checkFunction,
  });
  const { create = () => new Connector({ route: 'orthogonal' }), freeEnds = false } = options;
  const createLoose = options.createLoose ?? options.create ?? (() => new Connector());
  const targetAt = freeEnds ? foregroundTargetAt : linkTargetAt;

  function start(context: ToolContext): ToolSession {
    const { canvas, overlay, selection, history } = context;
    const selected = (): UIElement[] => withoutConnectors(selection.items);
    let source: UIElement | undefined = selected()[0];
    let shown: LinkTarget | null = null;
    const indicators = new Indicators(canvas, (painter) => {
      for (const element of new Set([source, selected().at(-1)])) {
        if (element && canvas.contains(element)) painter.outline(element);
      }
      if (shown) paintLinkTarget(painter, shown, canvas);
    });
    overlay.children.add(indicators);
    const stopWatching = selection.on('change', () => indicators.invalidateDrawing());

    function show(target: LinkTarget | null): void {
      if (target?.element === shown?.element && target?.port === shown?.port) return;
      shown = target;
      indicators.invalidateDrawing();
    }

    /** A drag that comes back to where it began leaves no connector too short to see. */
    function isAwayFrom(press: PointerInputEvent): (point: Point) => boolean {
      const start = press.getPosition(canvas);
      return (point) => distance(canvas.toSurface(start), canvas.toSurface(point)) >= SHORTEST;
    }

    function startOn(from: LinkTarget, press: PointerInputEvent): EndGesture {
      const start = from.port === null ? (targetsByDistance(from.element, press.getPosition())[0] ?? from) : from;
      return wireGesture(context, start, {
        create: start.pin ? (options.create ?? createPortWire) : create,
        mayBeFree: freeEnds,
        onNothing: freeEnds ? isAwayFrom(press) : undefined,
      });
    }

    function startOnNothing(press: PointerInputEvent): EndGesture {
      const snap = context.snapper.begin();
      const from = roundOffPoint(snap.point(press.getPosition(canvas), holdsMod(press) ? {} : undefined));
      snap.end();
      const connector = createLoose().set({ from, to: null });
      canvas.children.add(connector);
      const gesture = endGesture(context, connector, 'to', { mayBeFree: true, onNothing: isAwayFrom(press) });
      return { ...gesture, cancel: () => connector.remove() };
    }

    function addLoose(): void {
      const { x, y } = pointAt(context.viewer.visibleRect, MIDDLE);
      const [from, to] = [-1, 1].map((side) => ({ x: Math.round(x + (side * LOOSE_LENGTH) / 2), y: Math.round(y) }));
      const connector = createLoose().set({ from, to });
      history.transact('Connect', () => {
        canvas.children.add(connector);
        reframeConnectors([connector], context);
        selection.set([connector]);
      });
      context.tool = 'select';
    }

    return {
      hover: (event) => show(event && targetAt(context, event.getPosition())),
      press: (event) => show(targetAt(context, event.getPosition())),
      drag(press) {
        const from = shown;
        if (from ? !canvas.contains(from.element) : !freeEnds) return null;
        show(null);
        return runGesture({ root: canvas, history }, 'Connect', () => {
          const gesture = from ? startOn(from, press) : startOnNothing(press);
          return {
            ...gesture,
            end() {
              if (!gesture.end()) return false;
              reframeConnectors([gesture.connector], context);
              selection.set([gesture.connector]);
            },
            close() {
              gesture.close();
              if (gesture.connector.parent) context.tool = 'select';
            },
          };
        });
      },
      enter() {
        const element = selected().at(-1);
        if (!source || !canvas.contains(source)) source = selected()[0];
        if (!source && freeEnds) return addLoose();
        if (!source || !element || element === source) return;
        const connector = pinsOf(source).length > 0 ? (options.create ?? createPortWire)() : create();
        const plan = firstPlan(context, connector, targetsOn(source), targetsOn(element));
        if (!plan) return canvas.surface?.announce('These cannot be connected');
        history.transact('Connect', () => {
          makeLink(plan, canvas);
          selection.set([connector]);
        });
        context.tool = 'select';
      },
      stop() {
        stopWatching();
        indicators.remove();
      },
    };
  }
  if (options.create) wireFactories.set(start, options.create);
  if (freeEnds) freeEndTools.add(start);
  return { name: 'connect', keys: 'C', cursor: 'crosshair', start };
}
