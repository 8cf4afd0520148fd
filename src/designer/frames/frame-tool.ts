import { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { checkFunction, validate } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { Connector, type ConnectorEnd } from '../../graph/connector/connector.js';
import { Frame } from '../../graph/frames/frame.js';
import { boundsIn, boxAround, isWithin, updateLayout } from '../model/boxes.js';
import { editable, withoutConnectors } from '../model/element-lists.js';
import { shift } from '../model/placement.js';
import { transfer } from '../model/transfer.js';
import { boxTool } from '../tools/drawing-tools.js';
import { checkToolKeys, type Tool } from '../tools/tool.js';
import { isLoose } from './loose-connectors.js';

/** How `frameTool` is chosen, and what it makes. */
export interface FrameToolOptions {
  /** The gesture or gestures that choose it. The default is `'A'`. */
  readonly keys?: string | readonly string[];
  /** Makes the frame. A `width` and a `height` that it has are the size that a click gives it. */
  readonly create?: () => Frame;
}

/** The tool `'frame'`, which draws a `Frame`. What the frame is drawn around becomes its members. */
export function frameTool(options: FrameToolOptions = {}): Tool {
  validateOptions('frameTool', options, { keys: checkToolKeys, create: checkFunction });
  const { keys = 'A', create = () => new Frame({ title: 'Frame', width: 320, height: 200 }) } = options;
  function createFrame(): Frame {
    const frame = create();
    validate('frameTool', 'what create returns', frame, () => (frame instanceof Frame ? undefined : 'must be a Frame'));
    return frame;
  }
  return boxTool('frame', keys, createFrame, adoptEnclosed);
}

/** Makes members of the siblings that lie wholly in a frame. They stay put, and the title bar moves clear of them. */
function adoptEnclosed(frame: Frame, root: UIElement): void {
  const panel = frame.parent!;
  updateLayout(root);
  const outer = boundsIn(frame, panel).toRect();
  const enclosed = editable([...panel.children]).filter((sibling) => {
    const { minX, minY, maxX, maxY } = boundsIn(sibling, panel);
    const isEnclosed = isWithin({ x: minX, y: minY }, outer) && isWithin({ x: maxX, y: maxY }, outer);
    return isEnclosed && sibling !== frame && sibling.visibility === 'visible';
  });
  const shapes = withoutConnectors(enclosed);
  const isInside = (end: ConnectorEnd): boolean =>
    !(end instanceof UIElement) || shapes.some((shape) => shape.contains(end));
  const members = enclosed.filter(
    (one) => !(one instanceof Connector) || (isLoose(one) && isInside(one.from) && isInside(one.to)),
  );
  if (members.length === 0) return;

  const room = frame.contentBounds;
  const box = boxAround(members, panel);
  const wanted = Bounds.of(outer).add(
    box.x - room.x,
    box.y - room.y,
    box.x + box.width + outer.width - room.x - room.width,
    box.y + box.height + frame.padding,
  );
  const { x, y, width, height } = wanted.toRect();
  frame.set({ width, height });
  updateLayout(root);
  const now = boundsIn(frame, panel);
  shift(frame, { x: x - now.minX, y: y - now.minY }, panel);
  panel.children.move(frame, panel.children.indexOf(members[0]));
  transfer(members, { panel: frame }, root, 'regroup');
}
