import { pointInBox } from '../../scene/coordinates.js';
import { rotation, transformPoint } from '../../scene/geometry/matrix.js';
import { clamp } from '../../scene/geometry/primitives.js';
import { checkBoolean, checkPositive, validate, or } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import type { SceneElement } from '../../scene/scene-types.js';
import { rootOf } from '../../scene/tree/root-of.js';
import type { Behavior } from '../input-element.js';
import { bidForPinch, type PinchSession, type PinchStep } from './pinch.js';

/** How `pinchable` behaves. */
export interface PinchableOptions {
  /** The least that a pinch can scale the element to. The default is 0.1. */
  readonly minScale?: number;
  /** The most that a pinch can scale the element to. The default is 10. */
  readonly maxScale?: number;
  /** Whether twisting turns the element. The default is true. */
  readonly rotate?: boolean;
}

/** Lets two fingers move, scale and turn an element in its `Canvas`. Add `movable()` for one finger and the mouse. */
export function pinchable(options: PinchableOptions = {}): Behavior {
  const checkMost = or(checkPositive, Infinity);
  validateOptions('pinchable', options, { minScale: checkPositive, maxScale: checkMost, rotate: checkBoolean });
  const { minScale = 0.1, maxScale = 10, rotate = true } = options;
  validate('pinchable', 'maxScale', maxScale, () =>
    maxScale >= minScale ? undefined : `must be at least minScale, which is ${minScale}`,
  );

  function follow(element: SceneElement, step: PinchStep): void {
    const { parent, scaleX, scaleY } = element;
    if (!parent || scaleX === 0) return;
    const [from, to] = [parent.fromSurface(step.from), parent.fromSurface(step.to)];
    const { a, b, c, d } = parent.transformTo(rootOf(parent));
    const turn = rotate ? step.rotation * Math.sign(a * d - b * c) : 0;
    const size = Math.abs(scaleX);
    const factor = clamp(size * step.scale, Math.min(minScale, size), Math.max(maxScale, size)) / size;

    // The element turns about its own origin, so that point has to swing about the fingers.
    const origin = transformPoint(element.transformTo(parent), pointInBox(element, element.transformOrigin));
    const arm = transformPoint(rotation(turn), { x: (origin.x - from.x) * factor, y: (origin.y - from.y) * factor });
    element.set({
      x: element._slotX + to.x + arm.x - origin.x,
      y: element._slotY + to.y + arm.y - origin.y,
      scaleX: scaleX * factor,
      scaleY: scaleY * factor,
      rotation: element.rotation + turn,
    });
  }

  return (element) => {
    const start = (): PinchSession => ({ move: (step) => follow(element, step) });
    return element.on('pointerdown', (press) => bidForPinch(element, press, start), { handledToo: true });
  };
}
