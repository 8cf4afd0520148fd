import { computed } from '@preact/signals-core';
import type { CommandLike } from '../../../input/commands/command.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { Grid } from '../../../layout/grid/grid.js';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { translation, type Matrix } from '../../../scene/geometry/matrix.js';
import { checkPositive, oneOf, or } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { animate } from '../../animation/animate.js';
import type { Playback } from '../../animation/playback.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { Button } from '../buttons/button.js';
import { checkCommand } from '../buttons/button-base.js';
import { templateSlot } from '../content-control.js';
import { CROSS, glyph } from '../glyph.js';
import { Popup } from './popup.js';
import { popupFrame } from './popup-frame.js';

/** The severity of a notice. */
export type NoticeVariant = 'info' | 'success' | 'warning' | 'danger';

const RING = 'M1.75 8A6.25 6.25 0 1 0 14.25 8A6.25 6.25 0 1 0 1.75 8Z';
const ICONS = {
  info: { data: `${RING}M8 7.5V11M8 5V5.1`, color: 'accentText' },
  success: { data: `${RING}M5.5 8.25 7.25 10 10.5 6.25`, color: 'successText' },
  warning: { data: 'M8 2.25 14.25 13.25H1.75ZM8 6.75V9M8 11.1V11.2', color: 'warningText' },
  danger: { data: `${RING}M8 5V8.5M8 10.9V11`, color: 'dangerText' },
} as const;

const SLIDE_TIME = 200;

/** The notice that is open on each surface. */
const current = new WeakMap<object, NoticeBar>();

function noticeTemplate(notice: NoticeBar): UIElement {
  const look = computed(() => ICONS[notice.signal('variant').value]);
  const stroke = computed(() => resource(look.value.color));
  const icon = glyph(
    computed(() => look.value.data),
    { stroke, margin: [0, 8, 0, 0] },
  );
  const message = new Button({ name: 'message', variant: 'ghost', contentAlignX: 'start', padding: [4, 8, 4, 8] });
  message.content = new DockPanel({ children: [icon, templateSlot(notice, { alignY: 'center' })] });
  const close = new Button({ name: 'close', label: 'Dismiss', variant: 'ghost', column: 1, padding: 0 });
  close.set({ alignY: 'center', content: glyph(CROSS, { stroke: resource('textMuted') }) });
  return popupFrame(notice, new Grid({ columns: ['*', 'auto'], children: [message, close] }));
}

/** A message that slides in at the edge of the surface. It takes the place of any other, and never takes the focus. */
export class NoticeBar extends Popup {
  /** Which icon it shows. The default is `'info'`; `'danger'` interrupts a screen reader. */
  declare variant: NoticeVariant;
  /** Runs when the message is clicked, which also raises `click` and closes it. */
  declare command: CommandLike | null;
  /** Milliseconds until it leaves, not while the pointer or the focus is on it. The default is 6000; `null` is never. */
  declare duration: number | null;

  static {
    overrideDefaults(this, { placement: 'surface', alignX: 'center', alignY: 'end', lightDismiss: false });
    defineProperty(this, 'variant', { default: 'info', validate: oneOf(...Object.keys(ICONS)) });
    defineProperty(this, 'command', { default: null, validate: checkCommand });
    defineProperty(this, 'duration', { default: 6000, validate: or(checkPositive, null) });
  }

  static override readonly defaultStyle: Style = new Style({
    target: NoticeBar,
    basedOn: Popup.defaultStyle,
    values: { template: noticeTemplate, margin: 16, maxWidth: 520 },
  });

  #slide: Playback | null = null;
  #cancelTimer: (() => void) | undefined;

  constructor(props?: Props<NoticeBar>) {
    super();
    for (const name of ['isPointerOver', 'isFocusWithin', 'duration', 'content'] as const) {
      this.watch(name, () => this.#restartTimer());
    }
    this.watch('content', () => this.#announce());
    this.set(props);
  }

  protected override get isIndependent(): boolean {
    return true;
  }

  protected override templateApplied(): void {
    this.findPart('close')?.on('click', (event) => {
      event.handled = true;
      this.close();
    });
    this.findPart('message')?.on('click', () => {
      const { command, surface } = this;
      if (!this.isOpen) return;
      this.close();
      return command?.execute(undefined, surface);
    });
  }

  protected override shown(): () => void {
    const surface = this.surface!;
    current.get(surface)?.close();
    current.set(surface, this);
    const from = { transform: this.#hiddenOffset(), opacity: 0 };
    const to = { transform: translation(0, 0) };
    this.#slide = animate<NoticeBar>(this, { from, to, duration: SLIDE_TIME, easing: 'easeOut', keep: false });
    this.#restartTimer();
    this.#announce();
    return () => {
      if (current.get(surface) === this) current.delete(surface);
      this.#cancelTimer?.();
      this.#slide?.cancel();
      this.setDerived('opacity', undefined);
    };
  }

  protected override playExit(): number {
    const from = { transform: this.transform ?? translation(0, 0), opacity: this.opacity };
    const to = { transform: this.#hiddenOffset(), opacity: 0 };
    this.#cancelTimer?.();
    this.#slide?.cancel();
    // The slide may end a frame before the notice is hidden.
    this.setDerived('opacity', 0);
    this.#slide = animate<NoticeBar>(this, { from, to, duration: SLIDE_TIME, easing: 'easeIn', keep: false });
    return this.#slide.state === 'running' ? SLIDE_TIME : 0;
  }

  protected override keyUnhandled(event: KeyInputEvent): void {
    if (event.key !== 'Escape') return;
    event.handled = true;
    this.close();
  }

  #announce(): void {
    const { content, label, variant } = this;
    const text = typeof content === 'string' ? content : label;
    if (this.isOpen && text !== '') this.surface?.announce(text, { assertive: variant === 'danger' });
  }

  #hiddenOffset(): Matrix {
    return translation(0, this.alignY === 'start' ? -56 : 56);
  }

  #restartTimer(): void {
    this.#cancelTimer?.();
    const { duration, surface } = this;
    if (!this.isOpen || duration === null || this.isPointerOver || this.isFocusWithin) return;
    this.#cancelTimer = surface?.delay(duration, () => this.close());
  }
}
