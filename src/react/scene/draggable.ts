import { movable, type MovableOptions } from '../../../input/movable.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { ElementNode } from './nodes.js';

/** The props that a drag calls. */
export const DRAG_HANDLERS: readonly string[] = ['onDragStart', 'onDrag', 'onDragEnd'];

const AXES = ['x', 'y'] as const;

/** Does what the `draggable` prop asks for. Returns a function that stops it. */
export function makeDraggable(node: ElementNode): () => void {
  const { element, scene } = node;
  const given = node.props.draggable;
  let start: Point;
  let proposed: Point;

  /** An axis that has no prop stays where the drag has put it. */
  function returnToProps(): void {
    for (const axis of AXES) {
      const value = node.props[axis];
      if (typeof value === 'number') element[axis] = value;
    }
  }

  function onStart(): void {
    start = proposed = { x: element.x, y: element.y };
    scene.call(node, 'onDragStart', start);
  }

  function onMove(): void {
    const { draggable, onDrag } = node.props;
    if (!draggable) return returnToProps();
    proposed = { x: element.x, y: element.y };
    if (onDrag) returnToProps();
    scene.call(node, 'onDrag', proposed);
  }

  function onEnd(_: unknown, wasCancelled: boolean): void {
    const { onDrag, onDragEnd } = node.props;
    if (onDrag) returnToProps();
    if (wasCancelled && element.surface) scene.call(node, 'onDrag', start);
    if (onDragEnd) for (const axis of AXES) scene.control(node, axis);
    scene.call(node, 'onDragEnd', wasCancelled ? start : proposed, wasCancelled);
  }

  return element.attach(movable({ ...(given as MovableOptions), onStart, onMove, onEnd }));
}
