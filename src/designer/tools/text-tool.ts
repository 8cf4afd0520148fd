import type { Point } from '../../../scene/geometry/primitives.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { MIDDLE, pointAt, roundOffPoint } from '../model/boxes.js';
import { editText, openEditor } from './text-editing.js';
import type { Tool, ToolContext, ToolSession } from './tool.js';

const FONT_SIZE = 16;

/** A click edits the text that is there, or starts some. */
export function textTool(): Tool {
  function start(context: ToolContext): ToolSession {
    const { canvas, viewer, history, snapper } = context;

    function write(at: Point): void {
      context.tool = 'select';
      const snap = snapper.begin();
      const corner = snap.point({ x: at.x, y: Math.round(at.y - FONT_SIZE * 0.65) });
      snap.end();
      const step = history.begin('Add text');
      const block = new TextBlock({ ...roundOffPoint(corner), fontSize: FONT_SIZE });
      canvas.children.add(block);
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
