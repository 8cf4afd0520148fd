import type { UIElement } from '../../layout/ui-element.js';
import { checkBoolean, validate, type Check } from '../../scene/properties/checks.js';
import type { WithMembers } from '../../scene/properties/props.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { Playback } from './playback.js';
import { TIMING_OPTIONS, type PlaybackOptions } from './timing.js';
import { Tween, type TweenOptions } from './tween.js';

/** What `animate` takes. */
export interface AnimateOptions<Target> extends TweenOptions<Target>, PlaybackOptions {}

/**
 * Changes an element's properties over time, starting now or when the element is loaded. It takes over from any
 * animation of the same properties, from the values that are showing.
 *
 * @example
 * ```ts
 * import { Canvas, Rectangle, Surface, animate } from 'scenewright';
 *
 * const box = new Rectangle({ x: 20, y: 20, width: 80, height: 80, fill: 'teal' });
 * const root = new Canvas({ children: [box] });
 * new Surface(document.getElementById('app')!, { root });
 * await animate(box, { to: { x: 200, fill: 'tomato' }, duration: 300, easing: 'easeOut' });
 * ```
 */
export function animate<Target extends UIElement>(element: Target, options: AnimateOptions<NoInfer<Target>>): Playback;
/** The same, as it is called with `this` inside a class. */
export function animate<Self extends UIElement, Members extends Pick<UIElement, 'desiredSize'>>(
  element: Self | WithMembers<Members>,
  options: AnimateOptions<NoInfer<Members>>,
): Playback;
export function animate(element: UIElement, options: AnimateOptions<object>): Playback {
  const { keep, ...rest } = options ?? {};
  const only = new Tween(element, rest);
  return new Playback([[only, 0]], only._timing.total, { keep });
}

const checkSteps: Check = (steps) =>
  Array.isArray(steps) && steps.flat().every((step) => step instanceof Tween)
    ? undefined
    : 'must be a list of what tween() returns, and of lists of those';

/** Plays tweens one after another, as one animation. The tweens in a nested list play together. */
export function storyboard(steps: readonly (Tween | readonly Tween[])[], options: PlaybackOptions = {}): Playback {
  validate('storyboard', 'the steps', steps, checkSteps);
  validateOptions('storyboard', options, { keep: checkBoolean, ...TIMING_OPTIONS });
  const placed: [Tween, number][] = [];
  let end = 0;
  for (const step of steps) {
    if (end === Infinity) throw new RangeError('storyboard: a step follows one that never ends. Put that one last.');
    const start = end;
    for (const tween of [step].flat()) {
      placed.push([tween, start]);
      end = Math.max(end, start + tween._timing.total);
    }
  }
  return new Playback(placed, end, options);
}
