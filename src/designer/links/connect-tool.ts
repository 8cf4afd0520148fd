import type { UIElement } from '../../../layout/ui-element.js';
import { checkFunction } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { Connector } from '../../graph/connector/connector.js';
import { Indicators } from '../indicators/indicators.js';
import { withoutConnectors } from '../model/element-lists.js';
import type { Tool, ToolContext, ToolSession } from '../tools/tool.js';
import { runGesture } from '../transform/gesture.js';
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
}

/**
 * Drags a connector from one element or port to another. Enter joins what was selected first to what is selected now.
 */
export function connectTool(options: ConnectToolOptions = {}): Tool {
  validateOptions('connectTool', options, { create: checkFunction });
  const { create = () => new Connector({ route: 'orthogonal' }) } = options;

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

    return {
      hover: (event) => show(event && linkTargetAt(context, event.getPosition())),
      press: (event) => show(linkTargetAt(context, event.getPosition())),
      drag(press) {
        const from = shown;
        if (!from || !canvas.contains(from.element)) return null;
        show(null);
        return runGesture({ root: canvas, history }, 'Connect', () => {
          const start = from.port === null ? (targetsByDistance(from.element, press.getPosition())[0] ?? from) : from;
          const gesture = wireGesture(context, start, {
            create: start.pin ? (options.create ?? createPortWire) : create,
          });
          return {
            ...gesture,
            end() {
              if (!gesture.end()) return false;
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
  return { name: 'connect', keys: 'C', cursor: 'crosshair', start };
}
