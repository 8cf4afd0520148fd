import type { UIElement } from '../../layout/ui-element.js';
import { assignUnchecked, brokenRuleOf, updateLayout } from '../../scene/internals.js';
import type { Property } from '../../scene/properties/property.js';
import { Source, UNSET, readSource, writeSource } from '../../scene/properties/value-store.js';
import { interpolate } from './interpolate.js';
import type { Stop, Tween } from './tween.js';

interface Clip {
  readonly tween: Tween;
  /** When it starts in the storyboard, before its own delay. */
  readonly start: number;
  stops: readonly Stop[];
}

/** All that one animation does to one property of one element. Its value depends on nothing but the time. */
export class Channel {
  readonly #clips: Clip[] = [];
  #isComplete = false;
  /** The size that layout gave, to stand in for a `width` or `height` of `'auto'`. */
  #autoSize: unknown = 'auto';
  #shown: unknown = UNSET;
  /** The value that the property had with no animation, unless this took over from another. */
  #found: unknown = UNSET;

  constructor(
    readonly element: UIElement,
    readonly property: Property,
  ) {}

  add(tween: Tween, start: number): void {
    this.#clips.push({ tween, start, stops: tween._stops.get(this.property)! });
    this.#clips.sort((a, b) => beginningOf(a) - beginningOf(b));
  }

  /** Shows a first value that was given at once, so that what fades in is never seen whole first. */
  prepare(): void {
    const [first] = this.#clips[0].stops;
    if (first.at === 0) this.#show(first.value);
  }

  seek(time: number): void {
    this.#show(this.#valueAt(time));
  }

  /** Makes the value at a time, or the one showing, the local value. */
  keep(time?: number): void {
    const value = time === undefined ? this.#shown : this.#valueAt(time);
    // An animation that ends on the value that it found does not pin a styled or inherited one.
    if (value !== UNSET && value !== this.#found) assignUnchecked(this.element, this.property, value);
  }

  release(): void {
    writeSource(this.element, this.property, Source.animation, UNSET);
  }

  #show(value: unknown): void {
    this.#shown = value;
    writeSource(this.element, this.property, Source.animation, value);
  }

  #valueAt(time: number): unknown {
    if (!this.#isComplete) this.#complete();
    const clip = this.#clips.findLast((other) => beginningOf(other) <= time) ?? this.#clips[0];
    const { tween, start, stops } = clip;
    const position = tween._timing.positionAt(time - start);
    const progress = position === 0 ? 0 : position / tween._duration;
    const next = stops.findIndex((stop) => stop.at > progress);
    if (next < 0) return stops.at(-1)!.value;

    const [from, to] = [stops[next - 1], stops[next]];
    if (progress === from.at) return from.value;
    const fraction = to.ease((progress - from.at) / (to.at - from.at));
    const nearer = (fraction < 0.5 ? from : to).value;
    // A property that starts as an empty string holds text, even when that happens to name a colour.
    if (this.property.default === '') return nearer;
    const value = interpolate(this.#blendable(from.value), this.#blendable(to.value), fraction);
    // An easing that overshoots may leave what the property allows, as an opacity above 1 does.
    return brokenRuleOf(this.property, value) ? nearer : value;
  }

  #blendable(value: unknown): unknown {
    return value === 'auto' ? this.#autoSize : value;
  }

  /** Fills in missing first and last values as late as can be, when the element has its place and its style. */
  #complete(): void {
    this.#isComplete = true;
    const { element, property } = this;
    const hasFirst = this.#clips[0].stops[0].at === 0;
    if (hasFirst) this.release();
    let present = element.getValue(property);
    if (readSource(element, property, Source.animation) === UNSET) this.#found = present;
    if (present === 'auto' && (property.name === 'width' || property.name === 'height')) {
      updateLayout(element);
      this.#autoSize = element.bounds[property.name];
    }
    for (const clip of this.#clips) {
      const { stops, tween } = clip;
      const first = stops[0].at > 0 ? [{ at: 0, value: present, ease: tween._ease }] : [];
      const last = stops.at(-1)!.at < 1 ? [{ at: 1, value: present, ease: tween._ease }] : [];
      clip.stops = [...first, ...stops, ...last];
      present = clip.stops.at(tween._timing.positionAt(Infinity) === 0 ? 0 : -1)!.value;
    }
  }
}

function beginningOf({ tween, start }: Clip): number {
  return start + tween._timing.delay;
}
