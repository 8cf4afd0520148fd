import { computed } from '@preact/signals-core';
import { bidForDrag } from '../../../input/drag-arbiter.js';
import { addClassHandler } from '../../../input/handlers.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { Border } from '../../../layout/panels/border.js';
import type { Orientation } from '../../../layout/panels/orientation.js';
import type { Thickness } from '../../../layout/thickness.js';
import { UIElement } from '../../../layout/ui-element.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { checkLength, oneOf } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { Ellipse } from '../../elements/shapes/ellipse.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { followAria } from '../aria-states.js';
import { shownIf } from '../template-parts.js';
import { RangeBase } from './range-base.js';
import { SpanPanel } from './span-panel.js';

const THUMB = 16;
const HALO = 24;

function sliderTemplate(slider: Slider): UIElement {
  const fraction = slider.signal('fraction');
  const isVertical = computed(() => slider.signal('orientation').value === 'vertical');
  const inset = (along: number, across: number): Props<UIElement>['margin'] =>
    computed((): Thickness => (isVertical.value ? [along, across, along, across] : [across, along, across, along]));
  const centred = { alignX: 'center', alignY: 'center' } as const;
  const disc = (size: number, props: Props<Ellipse>): Ellipse =>
    new Ellipse({ width: size, height: size, margin: -size / 2, ...centred, ...props });

  const filled = new Border({ background: slider.signal('foreground'), cornerRadius: 2 });
  const rail = new Border({
    child: new SpanPanel({ end: fraction, isVertical, child: filled }),
    background: slider.signal('background'),
    cornerRadius: 2,
    width: computed(() => (isVertical.value ? 4 : 'auto')),
    height: computed(() => (isVertical.value ? 'auto' : 4)),
  });
  const isLit = (): boolean => slider.signal('isPointerOver').value || slider.signal('isDragging').value;
  const thumb = [
    disc(HALO, { fill: resource('selection'), visibility: shownIf(isLit) }),
    disc(HALO, {
      stroke: resource('focus'),
      strokeWidth: 2,
      visibility: shownIf(() => slider.signal('isFocusVisible').value),
    }),
    disc(THUMB, {
      name: 'thumb',
      fill: resource('onAccent'),
      stroke: slider.signal('borderColor'),
      shadow: resource('shadowSmall'),
    }),
  ];
  const track = new SpanPanel({ name: 'track', start: fraction, end: fraction, isVertical, children: thumb });
  return new UIElement({ background: 'transparent', children: [rail, track.set({ margin: inset(THUMB / 2, 0) })] });
}

/**
 * Picks a number by dragging a thumb, or with arrow keys, Page Up, Page Down, Home and End.
 *
 * @example
 * ```ts
 * import { Slider, Surface } from 'scenewright';
 *
 * const volume = new Slider({
 *   label: 'Volume',
 *   min: 0,
 *   max: 10,
 *   value: 7,
 *   width: 200,
 *   alignY: 'center',
 * });
 * volume.watch('value', (value) => console.log(value));
 * new Surface(document.getElementById('app')!, { root: volume });
 * ```
 */
export class Slider extends RangeBase {
  /** A person's changes are multiples of it from `min`. The default is 1; with 0, any value can be picked. */
  declare step: number;
  /** A vertical one has `min` at the bottom. */
  declare orientation: Orientation;
  /** Whether a pointer is moving the thumb. */
  declare readonly isDragging: boolean;

  static readonly #isDragging = defineProperty(Slider, 'isDragging', { default: false, readOnly: true });

  static {
    declareType(this, 'Slider');
    overrideDefaults(this, { role: 'slider', focusable: true });
    defineProperty(this, 'step', { default: 1, validate: checkLength });
    defineProperty(this, 'orientation', { default: 'horizontal', validate: oneOf('horizontal', 'vertical') });
    addClassHandler(this, 'keydown', (event, slider) => slider.#keyDown(event));
    addClassHandler(this, 'pointerdown', (event, slider) => slider.#press(event));
    addClassHandler(this, 'click', (event, slider) => {
      if (event.pointerType !== 'touch' || slider.isDragging) return;
      slider.#pick(slider.#valueAt(event) + slider.#grabOffsetOf(event));
    });
    addClassHandler(this, 'pointerup', (_, slider) => void (slider.#jump = null), { handledToo: true });
    addClassHandler(this, 'pointercancel', ({ pointerId }, slider) => {
      if (slider.#jump?.pointerId === pointerId) slider.value = slider.#jump.before;
      slider.#jump = null;
    });
  }

  static override readonly defaultStyle: Style = new Style({
    target: Slider,
    values: {
      template: sliderTemplate,
      minWidth: 96,
      minHeight: HALO,
      background: resource('track'),
      foreground: resource('accent'),
      borderColor: resource('borderStrong'),
      showFocusRing: false,
    },
    triggers: [
      { when: { orientation: 'vertical' }, values: { minWidth: HALO, minHeight: 96 } },
      { when: { isPointerOver: true }, values: { borderColor: resource('accent') } },
      {
        when: { isDragging: true },
        values: { borderColor: resource('accent'), foreground: resource('accentPressed') },
      },
      {
        when: { isEnabled: false },
        values: { foreground: resource('textDisabled'), opacity: resource('disabledOpacity') },
      },
    ],
  });

  /** A press brings the thumb to it before there is a drag to cancel. This is how to take that back. */
  #jump: { readonly pointerId: number; readonly before: number } | null = null;

  constructor(props?: Props<Slider>) {
    super();
    followAria<Slider>(this, ['value', 'min', 'max', 'orientation'], () => {
      const { value, min, max, orientation } = this;
      return { valueNow: value, valueMin: min, valueMax: Math.max(min, max), orientation };
    });
    this.set(props);
  }

  #pick(wanted: number): void {
    const { min, max, step } = this;
    const stepped = step > 0 && wanted < max ? min + Math.round((wanted - min) / step) * step : wanted;
    // Three steps of 0.1 should be 0.3.
    const magnitude = max > min ? Math.floor(Math.log10(max - min)) : 0;
    const tidy = Number(stepped.toFixed(clamp(10 - magnitude, 0, 100)));
    this.value = clamp(tidy, min, Math.max(min, max));
  }

  #keyDown(event: KeyInputEvent): void {
    if (event.altKey || event.modKey) return;
    const { min, max } = this;
    const step = this.step || (max - min) / 100;
    const page = Math.max(step, (max - min) / 10);
    const small = event.shiftKey ? page : step;
    const across = this.flowDirection === 'rtl' ? -small : small;
    const targets: Record<string, number | undefined> = {
      ArrowUp: this.#steppedBy(small),
      ArrowDown: this.#steppedBy(-small),
      ArrowRight: this.#steppedBy(across),
      ArrowLeft: this.#steppedBy(-across),
      PageUp: this.#steppedBy(page),
      PageDown: this.#steppedBy(-page),
      Home: min,
      End: max,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.handled = true;
    this.#pick(target);
  }

  /** A value between two steps moves as if from the one behind it, so that the one ahead is not skipped. */
  #steppedBy(distance: number): number {
    const { value, min, step } = this;
    if (step === 0) return value + distance;
    const steps = Number(((value - min) / step).toFixed(6));
    return min + (distance > 0 ? Math.floor(steps) : Math.ceil(steps)) * step + distance;
  }

  /** The value under a pointer, by the part named `track`, along which the thumb's centre travels. */
  #valueAt(event: PointerInputEvent): number {
    const track = this.findPart('track') ?? this;
    const { x, y } = event.getPosition(track);
    const across = x / (track.actualWidth || 1);
    const horizontal = this.flowDirection === 'rtl' ? 1 - across : across;
    const fraction = this.orientation === 'vertical' ? 1 - y / (track.actualHeight || 1) : horizontal;
    return this.min + fraction * (this.max - this.min);
  }

  /** A press on the thumb holds it where it was caught. One elsewhere brings the thumb there. */
  #grabOffsetOf(press: PointerInputEvent): number {
    return this.findPart('thumb')?.contains(press.target) ? this.value - this.#valueAt(press) : 0;
  }

  #press(press: PointerInputEvent): void {
    if (press.button !== 0 || this.isDragging) return;
    const before = this.value;
    const grip = this.#grabOffsetOf(press);
    const move = (event: PointerInputEvent): void => this.#pick(this.#valueAt(event) + grip);
    const end = (): void => this.clearValue(Slider.#isDragging);
    // A finger may be starting to scroll the page that the slider is on.
    const isTouch = press.pointerType === 'touch';
    this.#jump = isTouch ? null : { pointerId: press.pointerId, before };
    if (!isTouch) move(press);
    bidForDrag(this, press, {
      threshold: isTouch ? undefined : 0,
      start: ({ x, y }) => {
        if (this.isDragging) return null;
        if (isTouch && Math.abs(y) > Math.abs(x) !== (this.orientation === 'vertical')) return null;
        this.#jump = null;
        this.setValue(Slider.#isDragging, true);
        const cancel = (): void => {
          this.value = before;
          end();
        };
        return { move, end: (event) => (event.type === 'pointerup' ? end() : cancel()), cancel };
      },
    });
  }
}
