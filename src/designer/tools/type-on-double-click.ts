import type { Behavior } from '../../../input/input-element.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { checkFunction, validate } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { Ellipse } from '../../elements/shapes/ellipse.js';
import { Rectangle } from '../../elements/shapes/rectangle.js';
import { TextBlock } from '../../elements/text/text-block.js';
import type { Transaction } from '../../history/history-types.js';
import { designerBehavior } from '../designer-behavior.js';
import { isOnBackground } from '../frames/frame-parts.js';
import { roundOffPoint } from '../model/boxes.js';
import { isLocked } from '../model/element-lists.js';
import { isContainer } from '../model/picker.js';
import { interruptEdit } from '../model/running-edit.js';
import { dropElements } from '../transform/drop-elements.js';
import { DropZones } from '../transform/drop-zones.js';
import { Grips } from '../transform/grips.js';
import { TOLERANCE } from './select-tool.js';
import { openEditor } from './text-editing.js';
import type { ToolContext } from './tool.js';

/** What a double click makes. */
export interface TypeOnDoubleClickOptions {
  /** Makes the empty text, in the style that you want. The default has a `fontSize` of 16. */
  readonly create?: () => TextBlock;
}

/** The room between a label and the sides of its shape. */
const LABEL_MARGIN = 6;

/**
 * A behaviour for a `Designer`: a double click on nothing starts text there, and one on an empty rectangle or ellipse
 * gives that a label.
 */
export function typeOnDoubleClick(options: TypeOnDoubleClickOptions = {}): Behavior {
  validateOptions('typeOnDoubleClick', options, { create: checkFunction });

  function create(): TextBlock {
    const block = options.create ? options.create() : new TextBlock({ fontSize: 16 });
    validate('typeOnDoubleClick', 'what create returns', block, (value) =>
      value instanceof TextBlock ? undefined : 'must be a TextBlock',
    );
    return block;
  }

  function onDoubleClick(event: PointerInputEvent, context: ToolContext): void {
    // The first click selects a shape, which may put a handle under the second.
    const isOnHandle = event.target instanceof Grips;
    if (context.tool !== 'select' || !(isOnHandle || event.target === context.overlay) || event.shiftKey) return;
    const point = event.getPosition();
    const hit = context.elementAt(point, { tolerance: TOLERANCE[event.pointerType] });
    if (!hit || (isContainer(hit, context) && isOnBackground(hit, point))) {
      if (isOnHandle) return;
      typeAt(create(), event.getPosition(context.canvas), context);
    } else if (isBareShape(hit)) typeLabel(create(), hit, context);
    else return;
    event.handled = true;
  }

  return designerBehavior('typeOnDoubleClick', (designer) => [
    designer.overlay.on('dblclick', (event) => onDoubleClick(event, designer), { tunnel: true }),
    designer.on('keydown', (event) => {
      const { items } = designer.selection;
      const isPlain = !event.modKey && !event.shiftKey && !event.altKey;
      if (!isPlain || (event.key !== 'Enter' && event.key !== 'F2') || event.target !== designer) return;
      if (designer.tool !== 'select' || items.length !== 1 || !isBareShape(items[0])) return;
      event.handled = true;
      typeLabel(create(), items[0], designer);
    }),
  ]);
}

function isBareShape(element: UIElement): boolean {
  return (element instanceof Rectangle || element instanceof Ellipse) && !element.child && !isLocked(element);
}

function typeAt(block: TextBlock, at: Point, context: ToolContext): void {
  const { canvas, snapper } = context;
  const step = beginText(block, context);
  const drop = new DropZones(canvas, context, new Set()).dropAt(at);
  canvas.children.add(block);
  const snap = snapper.begin([block]);
  const middle = (block.fontSize * block.lineHeight) / 2;
  block.set(roundOffPoint(snap.point({ x: Math.round(at.x), y: Math.round(at.y - middle) })));
  snap.end();
  dropElements(drop, [block], canvas);
  openEditor(block, block, context, step);
}

function typeLabel(block: TextBlock, shape: UIElement, context: ToolContext): void {
  const step = beginText(block, context);
  shape.children.add(block.set({ alignY: 'center', textAlign: 'center', margin: LABEL_MARGIN }));
  openEditor(block, shape, context, step);
}

/** Begins the step that adds some text. If nothing is typed, it leaves nothing behind. */
function beginText(block: TextBlock, { canvas, history }: ToolContext): Transaction {
  interruptEdit(canvas);
  const step = history.begin('Add text');
  return {
    rollback: () => step.rollback(),
    commit() {
      if (block.text.trim() === '') block.remove();
      step.commit();
    },
  };
}
