import { UIElement } from '../../layout/ui-element.js';
import { describe } from '../../scene/describe.js';
import { brokenRuleOf } from '../../scene/internals.js';
import { between, checkLength, validate } from '../../scene/properties/checks.js';
import type { Property } from '../../scene/properties/property.js';
import { entriesOf, type WithAttached } from '../../scene/properties/property-values.js';
import type { PropertyValues, WithMembers } from '../../scene/properties/props.js';
import { checkPlain, validateOptions } from '../../scene/properties/validate-options.js';
import { listOf } from '../styles/option-checks.js';
import { checkEasing, toEasingFunction, type Easing, type EasingFunction } from './easing.js';
import { TIMING_OPTIONS, Timing, type TimingOptions } from './timing.js';

/** Values that an animation passes through. */
export interface AnimationKeyframe<Target> {
  /** The fraction of the duration at which they are reached. By default keyframes are spread evenly, the last at 1. */
  readonly at?: number;
  /** The values, by the names of their properties. */
  readonly values: WithAttached<PropertyValues<Target>>;
  /** The easing on the way to them. The default is the animation's. */
  readonly easing?: Easing;
}

/** What changes, and how fast. A property with no first or no last value uses the one that it has. */
export interface TweenOptions<Target> extends TimingOptions {
  /** The first values. They show at once, during any delay too. */
  readonly from?: WithAttached<PropertyValues<Target>>;
  /** The last values, by property name. Those of attached properties go in `attached`, as `[property, value]` pairs. */
  readonly to?: WithAttached<PropertyValues<Target>>;
  /** Values to pass through on the way. */
  readonly keyframes?: readonly AnimationKeyframe<Target>[];
  /** Of one play, in milliseconds. The default is 250. */
  readonly duration?: number;
  /** The default is `'easeInOut'`. */
  readonly easing?: Easing;
}

/** One property's value at a keyframe. */
export interface Stop {
  readonly at: number;
  readonly value: unknown;
  readonly ease: EasingFunction;
}

/** A change of an element's properties over time, not yet playing. Make one with `tween`. */
export class Tween {
  /** The element that it changes. */
  readonly element: UIElement;
  /** @internal */ readonly _duration: number;
  /** @internal */ readonly _timing: Timing;
  /** @internal */ readonly _ease: EasingFunction;
  /** @internal */ readonly _stops = new Map<Property, Stop[]>();

  /** @internal */
  constructor(element: UIElement, options: TweenOptions<object>) {
    validate('An animation', 'its target', element, (value) =>
      value instanceof UIElement ? undefined : 'must be an element',
    );
    validateOptions(element, options, {
      from: checkPlain,
      to: checkPlain,
      keyframes: listOf('values', '{ at, values, easing }'),
      duration: checkLength,
      easing: checkEasing,
      ...TIMING_OPTIONS,
    });
    const { from, to, keyframes = [], duration = 250, easing = 'easeInOut' } = options;
    this.element = element;
    this._duration = duration;
    this._timing = new Timing(element, duration, options);
    this._ease = toEasingFunction(easing);

    const frames = [...(from ? [{ at: 0, values: from }] : []), ...keyframes, ...(to ? [{ at: 1, values: to }] : [])];
    if (frames.length === 0) throw new TypeError(`${describe(element)}: an animation needs to, from or keyframes.`);
    this.#addFrames(frames);
  }

  #addFrames(frames: readonly AnimationKeyframe<object>[]): void {
    const { element } = this;
    let previous = 0;
    frames.forEach((frame, index) => {
      validateOptions(element, frame, { at: between(0, 1), values: checkPlain, easing: checkEasing });
      const { at, values, easing = this._ease } = frame;
      const place = at ?? evenPlace(frames, index, previous);
      validate(element, 'the at of a keyframe', place, between(previous, 1));
      previous = place;
      for (const [property, value] of entriesOf(element, values)) {
        if (property.readOnly) throw new TypeError(`${describe(element)}: ${property.name} is read-only.`);
        validate(element, property.name, value, () => brokenRuleOf(property, value));
        const stop = { at: place, value, ease: toEasingFunction(easing) };
        this._stops.set(property, [...(this._stops.get(property) ?? []), stop]);
      }
    });
  }
}

/** Shares what is left until the next keyframe that has a place. The present values count as the first keyframe. */
function evenPlace(frames: readonly AnimationKeyframe<object>[], index: number, previous: number): number {
  const next = frames.findIndex((frame, i) => i > index && frame.at !== undefined);
  const [last, end] = next < 0 ? [frames.length - 1, 1] : [next, frames[next].at!];
  return Math.min(1, previous + (end - previous) / (last - index + 1));
}

/** Describes a step of a `storyboard`. It takes what `animate` does, and does not play by itself. */
export function tween<Target extends UIElement>(element: Target, options: TweenOptions<NoInfer<Target>>): Tween;
/** The same, as it is called with `this` inside a class. */
export function tween<Self extends UIElement, Members extends Pick<UIElement, 'desiredSize'>>(
  element: Self | WithMembers<Members>,
  options: TweenOptions<NoInfer<Members>>,
): Tween;
export function tween(element: UIElement, options: TweenOptions<object>): Tween {
  return new Tween(element, options);
}
