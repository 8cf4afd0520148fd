import { Ellipse } from '../../elements/shapes/ellipse.js';
import { Rectangle } from '../../elements/shapes/rectangle.js';
import { connectTool } from '../links/connect-tool.js';
import { freehandTool, lineTool, shapeTool } from './drawing-tools.js';
import { handTool } from './hand-tool.js';
import { selectTool } from './select-tool.js';
import { textTool } from './text-tool.js';
import type { Tool } from './tool.js';

/** Translucent, so that it suits a light page and a dark one. */
const SHAPE_STYLE = { fill: '#8b8bf533', stroke: '#7c7cf2', strokeWidth: 1.5 };

/** The tools that a designer starts with. */
export function builtInTools(): Tool[] {
  return [
    selectTool(),
    handTool(),
    shapeTool({ name: 'rectangle', keys: 'R', create: () => new Rectangle({ ...SHAPE_STYLE, cornerRadius: 6 }) }),
    shapeTool({ name: 'ellipse', keys: 'O', create: () => new Ellipse(SHAPE_STYLE) }),
    lineTool(),
    freehandTool(),
    textTool(),
    connectTool(),
  ];
}
