import { commandBinding } from '../../../input/commands/command-binding.js';
import type { Behavior } from '../../../input/input-element.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { invert, multiply } from '../../../scene/geometry/matrix.js';
import type { PropertyName } from '../../../scene/properties/props.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Ellipse } from '../../elements/shapes/ellipse.js';
import { Path } from '../../elements/shapes/path.js';
import { Rectangle } from '../../elements/shapes/rectangle.js';
import { Shape } from '../../elements/shapes/shape.js';
import { propertiesOf } from '../../model/properties-of.js';
import { deleteElements } from '../commands/structure.js';
import { designerBehavior } from '../designer-behavior.js';
import { updateLayout } from '../model/boxes.js';
import { connectorsTo, editable } from '../model/element-lists.js';
import { contentOf } from '../model/picker.js';
import { placesFreely, positionOf } from '../model/placement.js';
import { interruptEdit } from '../model/running-edit.js';
import { inPaintOrder } from '../model/stacking.js';
import { transfer } from '../model/transfer.js';
import type { ToolContext } from '../tools/tool.js';
import { clipContours, type BooleanOperation } from './clip-contours.js';
import { formatContours, parseContours, transformContours, type Contour } from './contours.js';
import { pathCommands } from './path-commands.js';
import { isPointShape, moveOriginTo, originOf, readContours, type PointShape } from './shape-contours.js';

type Operand = PointShape | Rectangle | Ellipse;

/** What the result does not take from the bottom shape: its box, and what belongs to that one element. */
const NOT_KEPT = /^((min|max)?(width|height)|right|bottom|fillRule|mask|children|child|behaviors)$/i;

/**
 * A behaviour for a `Designer`: it answers `pathCommands`, which replace the selected shapes with one `Path`, in the
 * style of the bottom one. Curves stay curves.
 */
export function combineShapes(): Behavior {
  return designerBehavior('combineShapes', (designer) => {
    const commands = Object.entries(pathCommands);
    const canExecute = (): boolean => designer.tool !== null && operandsOf(designer).length > 1;
    return [
      ...commands.map(([name, command]) => {
        const execute = (): void => combine(name as BooleanOperation, designer);
        return designer.attach(commandBinding(command, { execute, canExecute }, { bindKeys: false }));
      }),
      // In a text field, these keys type characters.
      designer.on('keydown', (event) => {
        const command = commands.find(([, { keys }]) => keys.some((one) => matchesKeys(event, one)))?.[1];
        if (event.target !== designer || !command?.canExecute(undefined, designer)) return;
        event.handled = true;
        command.execute(undefined, designer);
      }),
    ];
  });
}

/** The selected shapes that have an area. Others that are selected with them, such as connectors, are left alone. */
function operandsOf({ selection }: ToolContext): Operand[] {
  const isOperand = (element: UIElement): element is Operand =>
    (isPointShape(element) || element instanceof Rectangle || element instanceof Ellipse) &&
    placesFreely(element.parent);
  return editable(selection.items).filter(isOperand);
}

function combine(operation: BooleanOperation, context: ToolContext): void {
  const { canvas, history, selection } = context;
  interruptEdit(canvas);
  updateLayout(canvas);
  const shapes = inPaintOrder(operandsOf(context), canvas) as Operand[];
  const [bottom] = shapes;
  // The result has the bottom shape's coordinates, so that its stroke, gradient and clip stay as they are.
  const toBottom = shapes.length > 1 && invert(transformToAncestor(bottom, canvas));
  if (!toBottom) return;
  const areas = shapes.map((shape) => ({
    contours: transformContours(outlineOf(shape), multiply(toBottom, transformToAncestor(shape, canvas))),
    fillRule: shape.fillRule,
  }));
  const contours = clipContours(areas, operation);
  if (contours.length === 0) return canvas.surface?.announce('Nothing would be left of the shapes');

  history.transact(pathCommands[operation].label, () => {
    const [panel, origin] = [bottom.parent!, originOf(bottom, canvas)];
    const path = pathLike(bottom).set({ data: formatContours(contours) });
    panel.children.insert(panel.children.indexOf(bottom), path);
    moveOriginTo(path, origin, canvas);
    // A label was laid out in a box that is gone, so it stays where it is as an element of its own.
    const labels = shapes.flatMap(contentOf);
    if (labels.length > 0) transfer(labels, { panel }, canvas, 'regroup');
    reconnect(new Set(shapes), path, canvas);
    deleteElements(shapes, canvas);
    selection.set([path]);
  });
}

function outlineOf(shape: Operand): readonly Contour[] {
  if (isPointShape(shape)) return readContours(shape);
  const { actualWidth: width, actualHeight: height } = shape;
  if (shape instanceof Ellipse) {
    const arc = `A${width / 2} ${height / 2} 0 0 1`;
    return parseContours(`M0 ${height / 2}${arc} ${width} ${height / 2}${arc} 0 ${height / 2}Z`);
  }
  const { cornerRadius: radius } = shape;
  const radii = typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
  const fits = radii.map((one, i) => (i % 2 === 0 ? width : height) / (one + radii[(i + 1) % 4]) || 1);
  const [a, b, c, d] = radii.map((one) => one * Math.min(1, ...fits));
  const arc = (size: number, x: number, y: number): string => `A${size} ${size} 0 0 1 ${x} ${y}`;
  return parseContours(
    `M${a} 0H${width - b}${arc(b, width, b)}V${height - c}${arc(c, width - c, height)}` +
      `H${d}${arc(d, 0, height - d)}V${a}${arc(a, a, 0)}Z`,
  );
}

function pathLike(shape: Shape): Path {
  const path = new Path();
  for (const { name, property } of propertiesOf(Shape)) {
    const value = shape.getValue(property);
    if (NOT_KEPT.test(name) || property.readOnly) continue;
    // A subclass may have a default look of its own.
    const isOwn =
      shape.hasValue(name as PropertyName<Shape>) || (!property.inherits && value !== path.getValue(property));
    if (isOwn) path.setValue(property, value);
  }
  return path.set({ ...positionOf(shape), mask: shape.mask?.clone() });
}

/** Moves connectors' ends from some shapes to another. Those that joined two of them are left, to be deleted. */
function reconnect(shapes: ReadonlySet<UIElement>, path: Path, root: UIElement): void {
  for (const connector of connectorsTo(shapes, 'either', root)) {
    const [isFrom, isTo] = [connector.from, connector.to].map((end) => shapes.has(end as UIElement));
    if (isFrom !== isTo) connector.set(isFrom ? { from: path } : { to: path });
  }
}
