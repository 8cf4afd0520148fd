import { computed, type ReadonlySignal } from '@preact/signals-core';
import { bidForDrag } from '../../../input/drag-arbiter.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { Border } from '../../../layout/panels/border.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { clamp, type Point } from '../../../scene/geometry/primitives.js';
import { linearGradient } from '../../../scene/paint/gradient.js';
import type { Paint } from '../../../scene/paint/paint.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import { resource } from '../../styles/resource.js';
import { ColorSwatch } from './color-swatch.js';
import { fromHsv } from './hsv.js';
import type { PickerState } from './picker-state.js';

const RADIUS = 7;
const ACROSS = { from: { x: 0, y: 0 }, to: { x: 1, y: 0 } };

/** A ring with a colour in it, at some fractions of its track. */
interface Knob extends Point {
  readonly color: string;
  readonly isMinor?: boolean;
}

/** Draws the knobs of a track. Its box is where their centres can be. */
class Knobs extends UIElement {
  declare knobs: readonly Knob[];

  static {
    defineProperty(this, 'knobs', { default: [], affects: 'draw' });
  }

  protected override draw(ctx: DrawingContext): void {
    for (const { x, y, color, isMinor } of this.knobs) {
      const disc = (radius: number, fill: string): void => {
        const corner = { x: x * this.actualWidth - radius, y: y * this.actualHeight - radius };
        ctx.ellipse({ ...corner, width: 2 * radius, height: 2 * radius }, { fill });
      };
      const radius = isMinor ? RADIUS - 2 : RADIUS;
      disc(radius + 1, '#00000059');
      disc(radius, 'white');
      disc(radius - (isMinor ? 1.5 : 2.5), color);
    }
  }

  /** Where a pointer is, as fractions of the box. */
  fractionsOf(event: PointerInputEvent): Point {
    const { x, y } = event.getPosition(this);
    return { x: clamp(x / (this.actualWidth || 1), 0, 1), y: clamp(y / (this.actualHeight || 1), 0, 1) };
  }
}

/** What a press does. It returns what each move of the drag does. */
type Press = (at: Point) => (to: Point) => void;

/** A focusable track whose knobs follow a pointer. A cancelled drag puts the value back. */
function track(state: PickerState, faces: UIElement[], knobs: Knobs, press: Press): UIElement {
  const element = new UIElement({
    role: 'slider',
    focusable: true,
    background: 'transparent',
    // A gradient's own coordinates do not mirror, so nor does what lies over one.
    flowDirection: 'ltr',
    children: [...faces, knobs],
  });
  let endDrag: ((isCancelled: boolean) => void) | null = null;
  function finish(isCancelled: boolean): void {
    endDrag?.(isCancelled);
    endDrag = null;
  }
  element.on('pointerdown', (event) => {
    if (event.button !== 0 || endDrag) return;
    endDrag = state.beginDrag();
    const move = press(knobs.fractionsOf(event));
    const session = {
      move: (to: PointerInputEvent) => move(knobs.fractionsOf(to)),
      end: () => finish(false),
      cancel: () => finish(true),
    };
    bidForDrag(element, event, { threshold: 0, start: () => session });
  });
  element.on('pointerup', () => finish(false), { handledToo: true });
  element.on('pointercancel', () => finish(true), { handledToo: true });
  element.on('unloaded', () => finish(false));
  return element;
}

/** How far a key moves a knob, as fractions of its track with `y` upward, or `null` if it does not. */
function stepOf({ key, shiftKey, altKey, modKey }: KeyInputEvent, step = 0.01): Point | null {
  const small = shiftKey ? 0.1 : step;
  const steps: Record<string, [number, number] | undefined> = {
    ArrowLeft: [-small, 0],
    ArrowRight: [small, 0],
    ArrowUp: [0, small],
    ArrowDown: [0, -small],
    PageUp: [0, 0.1],
    PageDown: [0, -0.1],
    Home: [-1, 0],
    End: [1, 0],
  };
  const found = altKey || modKey ? undefined : steps[key];
  return found ? { x: found[0], y: found[1] } : null;
}

function onStep(element: UIElement, move: (by: Point) => void, step?: number): void {
  element.on('keydown', (event) => {
    const by = stepOf(event, step);
    if (!by) return;
    event.handled = true;
    move(by);
  });
}

const percent = (fraction: number): number => Math.round(fraction * 100);

function strip(state: PickerState, paint: Paint | ReadonlySignal<Paint>, knobs: () => Knob[], press: Press): UIElement {
  const face = new ColorSwatch({ value: paint, height: 12, cornerRadius: 6, alignY: 'center' });
  const marks = new Knobs().set({ knobs: computed(knobs), margin: [0, RADIUS, 0, RADIUS] });
  return track(state, [face], marks, press).set({ height: 24 });
}

/** A press that acts at once, as each move after it does. */
const following =
  (move: (to: Point) => void): Press =>
  (at) => (move(at), move);

/** The square of saturation, across, and brightness, up. */
export function colorArea(state: PickerState): UIElement {
  const { hsv } = state;
  const pure = computed(() => fromHsv({ hue: hsv.value.hue, saturation: 1, brightness: 1, alpha: 1 }));
  const cornerRadius = resource('radius');
  const tint = computed(() => linearGradient({ stops: ['white', pure.value], ...ACROSS }));
  const shade = linearGradient({ stops: ['transparent', 'black'] });
  const faces = [
    new Border({ cornerRadius, background: tint }),
    new Border({ cornerRadius, background: shade }),
    new Border({ cornerRadius, borderWidth: 1, borderColor: resource('pressed') }),
  ];
  const knobs = computed(() => {
    const { saturation, brightness } = hsv.value;
    return [{ x: saturation, y: 1 - brightness, color: fromHsv({ ...hsv.value, alpha: 1 }) }];
  });
  const pick = ({ x, y }: Point): void => state.adjust({ saturation: x, brightness: 1 - y });
  const area = track(state, faces, new Knobs().set({ knobs }), following(pick));
  onStep(area, ({ x, y }) => {
    const { saturation, brightness } = hsv.value;
    state.adjust({ saturation: clamp(saturation + x, 0, 1), brightness: clamp(brightness + y, 0, 1) });
  });
  const aria = computed(() => {
    const [valueNow, brightness] = [percent(hsv.value.saturation), percent(hsv.value.brightness)];
    const valueText = `Saturation ${valueNow}%, brightness ${brightness}%`;
    return { roleDescription: '2D slider', valueNow, valueMin: 0, valueMax: 100, valueText };
  });
  return area.set({ name: 'area', label: 'Saturation and brightness', height: 132, cursor: 'crosshair', aria });
}

/** The strip of hues. */
export function hueStrip(state: PickerState): UIElement {
  const { hsv } = state;
  const pure = (hue: number): string => fromHsv({ hue, saturation: 1, brightness: 1, alpha: 1 });
  const paint = linearGradient({ stops: [0, 60, 120, 180, 240, 300, 360].map(pure), ...ACROSS });
  const pick = (x: number): void => state.adjust({ hue: Math.round(clamp(x, 0, 1) * 360) });
  const knobs = (): Knob[] => [{ x: hsv.value.hue / 360, y: 0.5, color: pure(hsv.value.hue) }];
  const press = following(({ x }) => pick(x));
  const element = strip(state, paint, knobs, press);
  onStep(element, ({ x, y }) => pick(hsv.value.hue / 360 + x + y), 1 / 360);
  const aria = computed(() => ({ valueNow: Math.round(hsv.value.hue), valueMin: 0, valueMax: 360 }));
  return element.set({ name: 'hue', label: 'Hue', aria });
}

/** The strip from transparent to opaque. */
export function alphaStrip(state: PickerState): UIElement {
  const { hsv } = state;
  const opaque = computed(() => fromHsv({ ...hsv.value, alpha: 1 }));
  const paint = computed(() => linearGradient({ stops: ['transparent', opaque.value], ...ACROSS }));
  const pick = (x: number): void => state.adjust({ alpha: percent(clamp(x, 0, 1)) / 100 });
  const knobs = (): Knob[] => [{ x: hsv.value.alpha, y: 0.5, color: fromHsv(hsv.value) }];
  const press = following(({ x }) => pick(x));
  const element = strip(state, paint, knobs, press);
  onStep(element, ({ x, y }) => pick(hsv.value.alpha + x + y));
  const aria = computed(() => ({ valueNow: percent(hsv.value.alpha), valueMin: 0, valueMax: 100 }));
  return element.set({ name: 'alpha', label: 'Opacity', aria });
}

/** The strip of a gradient's stops. A press takes the stop that is there, or adds one. */
export function stopStrip(state: PickerState): UIElement {
  const { stops, current } = state;
  const paint = computed(() => (stops.value.length > 0 ? linearGradient({ stops: stops.value, ...ACROSS }) : null));
  const knobs = (): Knob[] =>
    stops.value
      .map(([x, color], index) => ({ x, y: 0.5, color, isMinor: index !== current.value }))
      .sort((a, b) => Number(b.isMinor) - Number(a.isMinor));
  const offset = (): number => stops.value[current.value]?.[0] ?? 0;

  const element = strip(state, paint, knobs, ({ x }) => {
    const gaps = stops.value.map(([other]) => Math.abs(other - x) * (element.actualWidth - 2 * RADIUS));
    const nearest = Math.min(...gaps);
    if (nearest > RADIUS + 4) state.addStop(x);
    else if (gaps[current.value] > nearest) state.selectStop(gaps.indexOf(nearest));
    const grip = offset() - x;
    return (to) => state.moveStop(to.x === 0 || to.x === 1 ? to.x : to.x + grip);
  });
  element.on('keydown', (event) => {
    const { key } = event;
    const count = stops.value.length;
    if (key === 'Delete' || key === 'Backspace') state.removeStop();
    else if (key === 'Insert' || key === '+') state.addStop();
    else if (key === 'ArrowUp') state.selectStop((current.value + count - 1) % count);
    else if (key === 'ArrowDown') state.selectStop((current.value + 1) % count);
    else return;
    event.handled = true;
  });
  onStep(element, ({ x, y }) => state.moveStop(offset() + x + y));
  const aria = computed(() => {
    const valueNow = percent(offset());
    const valueText = `Stop ${current.value + 1} of ${stops.value.length}, at ${valueNow}%`;
    return { valueNow, valueMin: 0, valueMax: 100, valueText, description: 'Up and Down choose another stop.' };
  });
  return element.set({ name: 'stops', label: 'Gradient stops', aria });
}
