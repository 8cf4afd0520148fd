import type { Point } from '../../../scene/geometry/primitives.js';
import { isOnBackground } from '../frames/frame-parts.js';
import { isContainer } from '../model/picker.js';
import type { Tool, ToolContext } from '../tools/tool.js';
import { linkTargetAt, type LinkTarget } from './link-targets.js';
import { pinsOf } from './pins.js';

/** The `start` of each connect tool that was made with `freeEnds`. */
export const freeEndTools = new WeakSet<Tool['start']>();

/** The connect tool that a designer offers. */
export function connectToolOf(context: ToolContext & { readonly tools?: readonly Tool[] }): Tool | undefined {
  return context.tools?.findLast(({ name }) => name === 'connect');
}

/** Whether a person may leave an end of a connector on nothing. */
export function allowsFreeEnds(context: ToolContext): boolean {
  const tool = connectToolOf(context);
  return tool !== undefined && freeEndTools.has(tool.start);
}

/** As `linkTargetAt`, but the inside of a panel or a frame counts as nothing, so that an end can be left there. */
export function foregroundTargetAt(context: ToolContext, point: Point): LinkTarget | null {
  const found = linkTargetAt(context, point);
  if (!found || found.port !== null) return found;
  const { element } = found;
  return isContainer(element, context) && isOnBackground(element, point) && pinsOf(element).length === 0 ? null : found;
}
