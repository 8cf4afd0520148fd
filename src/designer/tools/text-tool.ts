import type { Point } from '../../../scene/geometry/primitives.js';
import { checkFunction } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { MIDDLE, pointAt, roundOffPoint } from '../model/boxes.js';
import { editText, openEditor } from './text-editing.js';
import type { Tool, ToolContext, ToolSession } from './tool.js';

const FONT_SIZE = 16;

/** What the text tool makes. */
export interface TextToolOptions {
  /** Makes an empty text block, in your style. */
  readonly create?: () => TextBlock;
}

/** The tool `'text'`. A click edits the text that is there, or starts some. */
export function textTool(options: TextToolOptions = {}): Tool {
  validateOptions('textTool', options, { create: checkFunction });
  const { create = () => new TextBlock({ fontSize: FONT_SIZE }) } = options;

  function start(context: ToolContext): ToolSession {
    const { canvas, viewer, history, snapper } = context;

    function write(at: Point): void {
      context.tool = 'select';
      const block = create();
      const snap = snapper.begin();
      const corner = snap.point({ x: at.x, y: Math.round(at.y - block.fontSize * 0.65) });
      snap.end();
      const step = history.begin('Add text');
      canvas.children.add(block.set(roundOffPoint(corner)));
      openEditor(block, block, context, step);
    }

    return {
      click(event) {
        const hit = context.elementAt(event.getPosition(), { deep: true });
        context.tool = 'select';
        if (!hit || !editText(hit, context)) write(event.getPosition(canvas));
      },
      enter: () => write(pointAt(viewer.visibleRect, MIDDLE)),
    };
  }
  return { name: 'text', keys: 'T', cursor: 'text', start };
}
