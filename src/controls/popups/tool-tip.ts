import { intercept } from '../../../input/dispatch.js';
import type { Behavior } from '../../../input/input-element.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { checkLength, validate, type Check } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import type { Stage } from '../../stage/stage.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { ContentControl } from '../content-control.js';
import { Popup } from './popup.js';

/** For this long after one tip closes, the next needs no wait, so that a toolbar can be read in one sweep. */
const SKIP_DELAY_TIME = 400;

/** How long a tip stays once the finger that asked for it, and was in the way, has lifted. */
const READING_TIME = 1500;

/** A surface has one tip at a time, waiting or open. */
interface ActiveTip {
  owner: UIElement | null;
  end: (() => void) | null;
  closedAt: number;
}

const activeTips = new WeakMap<Stage, ActiveTip>();

/** A short hint beside an element. Attach one with `toolTip`. */
export class ToolTip extends Popup {
  /** How long the pointer must be over the element first, in milliseconds. The default is 500. */
  declare delay: number;

  static {
    overrideDefaults(this, { role: 'tooltip', placement: 'top', align: 'center', gap: 6 });
    overrideDefaults(this, { lightDismiss: false, hitTestVisible: false });
    defineProperty(this, 'delay', { default: 500, validate: checkLength });
  }

  static override readonly defaultStyle: Style = new Style({
    target: ToolTip,
    basedOn: ContentControl.defaultStyle,
    values: {
      maxWidth: 260,
      padding: [5, 8, 5, 8],
      cornerRadius: resource('radius'),
      background: resource('surfaceInverse'),
      foreground: resource('textInverse'),
      fontSize: resource('fontSizeSmall'),
      fontWeight: 500,
    },
  });

  constructor(props?: Props<ToolTip>) {
    super();
    this.set(props);
  }

  protected override get isIndependent(): boolean {
    return true;
  }

  protected override shown(): () => void {
    const owner = this.owner!;
    const describes = typeof this.content !== 'string';
    if (describes) owner.setDerived('aria', { describedBy: this });
    const stop = intercept(this.surface!.root!, 'keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.handled = true;
      this.close();
    });
    return () => {
      stop();
      if (describes) owner.setDerived('aria', { describedBy: undefined });
    };
  }
}

const checkTip: Check = (tip) =>
  typeof tip === 'string' || tip instanceof ToolTip
    ? undefined
    : 'must be a string or a ToolTip, such as new ToolTip({ content: signal })';

/** Shows a tip while the pointer rests on an element, or the keyboard's focus is on it. Text also describes it. */
export function toolTip(tip: string | ToolTip): Behavior {
  validate('toolTip', 'the tip', tip, checkTip);
  let popup = tip instanceof ToolTip ? tip : null;

  return (element) => {
    let active: ActiveTip | undefined;
    let isHeld = false;
    let stopLingering: (() => void) | undefined;
    const hide = (): void => {
      isHeld = false;
      stopLingering?.();
      if (active?.owner === element) active.end?.();
    };
    const leave = ({ pointerType }: PointerInputEvent): void => {
      if (pointerType !== 'touch' || !popup?.isOpen) return hide();
      isHeld = false;
      stopLingering = element.surface?.delay(READING_TIME, hide);
    };
    const show = (isAtOnce = false): void => {
      if (!element.surface || element.aria.expanded) return;
      stopLingering?.();
      active = scheduleTip(element, (popup ??= new ToolTip({ content: tip })), isAtOnce);
    };
    const text = tip instanceof ToolTip ? tip.content : tip;
    const describes = typeof text === 'string' && text !== element.label && !element.aria.description;
    if (describes) element.setDerived('aria', { description: text });

    const always = { handledToo: true };
    const undos = [
      element.on('pointerenter', (event) => void (event.pointerType !== 'touch' && !event.buttons && show())),
      element.on('focusin', ({ target }) => void (target === element && element.isFocusVisible && show())),
      element.on('disabledenter', (event) => void ((event.pointerType === 'touch' || !event.buttons) && show())),
      element.on('longpress', () => show((isHeld = true))),
      // A long press that shows a tip must not also click the button.
      element.on('click', (event) => (isHeld ? void (event.handled = true) : hide()), { tunnel: true, ...always }),
      element.on('pointerleave', leave),
      element.on('disabledleave', leave),
      ...(['pointerdown', 'focusout', 'wheel', 'unloaded'] as const).map((name) => element.on(name, hide, always)),
      hide,
    ];
    return () => {
      for (const undo of undos) undo();
      if (describes) element.setDerived('aria', { description: undefined });
    };
  };
}

function scheduleTip(owner: UIElement, tip: ToolTip, isAtOnce: boolean): ActiveTip {
  const surface = owner.surface!;
  const active = activeTips.get(surface) ?? { owner: null, end: null, closedAt: -Infinity };
  activeTips.set(surface, active);
  active.end?.();
  const skipsDelay = isAtOnce || surface.now - active.closedAt < SKIP_DELAY_TIME;
  const cancel = surface.delay(skipsDelay ? 0 : tip.delay, () => tip.open(owner));
  active.owner = owner;
  active.end = () => {
    active.owner = active.end = null;
    cancel();
    if (tip.isOpen) active.closedAt = surface.now;
    tip.close();
  };
  return active;
}
