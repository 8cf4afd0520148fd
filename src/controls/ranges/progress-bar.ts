import { computed } from '@preact/signals-core';
import { Border } from '../../../layout/panels/border.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { checkBoolean } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { followAria } from '../aria-states.js';
import { templateBorder } from '../template-parts.js';
import { RangeBase } from './range-base.js';
import { SpanPanel } from './span-panel.js';

/** The milliseconds that one sweep takes, and the share of the bar that it covers. */
const PERIOD = 1400;
const SWEEP = 0.4;

function progressTemplate(bar: ProgressBar): UIElement {
  const head = computed(() => (bar.signal('isIndeterminate').value ? bar.signal('phase').value * (1 + SWEEP) : null));
  const start = computed(() => clamp((head.value ?? 0) - SWEEP, 0, 1));
  const end = computed(() => Math.min(1, head.value ?? bar.signal('fraction').value));
  const child = new Border({ background: bar.signal('foreground'), cornerRadius: bar.signal('cornerRadius') });
  return templateBorder(bar, { child: new SpanPanel({ start, end, child }) });
}

/** Shows how much of some work is done. */
export class ProgressBar extends RangeBase {
  /** Whether it sweeps, for work of unknown length. It asks for frames only while it is visible. */
  declare isIndeterminate: boolean;
  /** While it sweeps, goes from 0 to 1 again and again, for a template to show. With reduced motion it stays at 0.5. */
  declare readonly phase: number;

  static readonly #phase = defineProperty(ProgressBar, 'phase', { default: 0.5, readOnly: true });

  static {
    declareType(this, 'ProgressBar');
    overrideDefaults(this, { role: 'progressbar' });
    defineProperty(this, 'isIndeterminate', { default: false, validate: checkBoolean, changed: (bar) => bar.#sweep() });
  }

  static override readonly defaultStyle: Style = new Style({
    target: ProgressBar,
    values: {
      template: progressTemplate,
      height: 6,
      minWidth: 96,
      cornerRadius: 3,
      background: resource('track'),
      foreground: resource('accent'),
    },
    triggers: [{ when: { isEnabled: false }, values: { foreground: resource('textDisabled') } }],
  });

  #stop: (() => void) | undefined;

  constructor(props?: Props<ProgressBar>) {
    super();
    followAria<ProgressBar>(this, ['value', 'min', 'max', 'isIndeterminate'], () => {
      const { value, min, max } = this;
      return { valueNow: this.isIndeterminate ? undefined : value, valueMin: min, valueMax: Math.max(min, max) };
    });
    this.on('loaded', () => this.#sweep());
    this.on('unloaded', () => this.#sweep());
    this.set(props);
  }

  #sweep(): void {
    this.#stop?.();
    this.#stop = undefined;
    const { surface } = this;
    if (!surface || !this.isIndeterminate) return;
    const shouldMove = (): boolean => this.isVisible && !surface.prefersReducedMotion;
    if (shouldMove()) {
      this.#stop = surface.everyFrame((time) => {
        if (shouldMove()) this.setValue(ProgressBar.#phase, (time % PERIOD) / PERIOD);
        else this.#sweep();
      });
    } else {
      this.clearValue(ProgressBar.#phase);
      // Whatever shows the bar again paints a frame.
      this.#stop = surface.on('frame', () => void (shouldMove() && this.#sweep()));
    }
  }
}
