import type { UIElement } from '../../../layout/ui-element.js';
import { checkFunction } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { Connector } from '../../graph/connector/connector.js';
import { Indicators } from '../indicators/indicators.js';
import { withoutConnectors } from '../model/element-lists.js';
import type { Tool, ToolContext, ToolSession } from '../tools/tool.js';
import { runGesture } from '../transform/gesture.js';
import { endGesture, mayLink } from './end-gesture.js';
import { linkTargetAt, paintLinkTarget, type LinkTarget } from './link-targets.js';

/** What the connect tool makes. */
export interface ConnectToolOptions {
  /** Makes a connector with no ends. The default makes an orthogonal one. */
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
      drag() {
        const from = shown;
        if (!from || !canvas.contains(from.element)) return null;
        show(null);
        return runGesture({ root: canvas, history }, 'Connect', () => {
          const connector = create().set({ from: from.element, to: null });
          if (from.port !== null) connector.fromPort = from.port;
          canvas.children.add(connector);
          const gesture = endGesture(context, connector, 'to');
          return {
            ...gesture,
            subjects: () => [from.element, ...gesture.subjects!()],
            cancel: () => connector.remove(),
            end() {
              if (!gesture.end?.()) return false;
              selection.set([connector]);
            },
            close() {
              gesture.close?.();
              if (connector.parent) context.tool = 'select';
            },
          };
        });
      },
      enter() {
        const element = selected().at(-1);
        if (!source || !canvas.contains(source)) source = selected()[0];
        if (!source || !element || element === source) return;
        const connector = create().set({ from: source });
        if (!mayLink(context, connector, 'to', { element, port: null })) {
          return canvas.surface?.announce('These cannot be connected');
        }
        history.transact('Connect', () => {
          canvas.children.add(connector.set({ to: element }));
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
  return { name: 'connect', keys: 'C', cursor: 'crosshair', start };
}
