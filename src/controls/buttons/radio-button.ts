import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { checkBoolean, checkString } from '../../../scene/properties/checks.js';
import { defineAttachedProperty, defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { Ellipse } from '../../elements/shapes/ellipse.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style, type StyleTrigger } from '../../styles/style.js';
import { followAria } from '../aria-states.js';
import { elementAfterKey, isReachable } from '../key-stepping.js';
import { shownIf } from '../template-parts.js';
import { ButtonBase } from './button-base.js';
import { CHOICE_VALUES, choiceTemplate, choiceTriggers } from './choice-style.js';

/** A group is one tab stop, so Tab skips all of it but one. */
const isSkipped = defineAttachedProperty('isSkipped', { default: false, readOnly: true });

/** The radio buttons that are on each surface. */
const loaded = new WeakMap<object, Set<RadioButton>>();

function radioTemplate(radio: RadioButton): UIElement {
  const dot = new Ellipse({ width: 6, height: 6, alignX: 'center', alignY: 'center', fill: resource('onAccent') });
  return choiceTemplate(radio, dot.set({ visibility: shownIf(() => radio.signal('isChecked').value) }), 8);
}

/** One of several choices. Checking it clears the others of its group, and arrow keys move among them. */
export class RadioButton extends ButtonBase {
  /** Checking it unchecks the rest of its group. */
  declare isChecked: boolean;
  /** Those on a surface with the same name are a group. With none, those with the same parent are. */
  declare group: string;

  static {
    declareType(this, 'RadioButton', { omit: ['command'] });
    const changed = (radio: RadioButton): void => radio.#settleGroup();
    overrideDefaults(this, { role: 'radio' });
    defineProperty(this, 'isChecked', { default: false, validate: checkBoolean, changed });
    defineProperty(this, 'group', { default: '', validate: checkString, changed: (radio) => radio.#regroup() });
  }

  static override readonly defaultStyle: Style = new Style({
    target: RadioButton,
    values: { ...CHOICE_VALUES, template: radioTemplate },
    triggers: [
      ...(choiceTriggers(true) as StyleTrigger<RadioButton>[]),
      { when: { attached: [[isSkipped, true]] }, values: { tabIndex: -1 } },
    ],
  });

  /** The group as it last was, which needs a new tab stop when this one leaves. */
  #peers: readonly RadioButton[] = [];

  constructor(props?: Props<RadioButton>) {
    super();
    followAria<RadioButton>(this, ['isChecked'], () => ({ checked: this.isChecked }));
    this.attach(whileLoaded(() => this.#join()));
    this.watch('isEnabled', () => this.#settleGroup());
    this.watch('visibility', () => this.#settleGroup());
    this.on('keydown', (event) => this.#moveByKey(event));
    this.set(props);
  }

  protected override get clicksOnEnter(): boolean {
    return false;
  }

  protected override activate(): void {
    this.isChecked = true;
    super.activate();
  }

  #join(): () => void {
    const radios = loaded.get(this.surface!) ?? new Set();
    loaded.set(this.surface!, radios.add(this));
    this.#settleGroup();
    return () => {
      radios.delete(this);
      this.#regroup();
    };
  }

  #regroup(): void {
    const former = this.#peers.find((peer) => peer !== this && peer.surface);
    if (former) former.#settleGroup();
    this.#settleGroup();
  }

  #members(): RadioButton[] {
    const { group, parent, surface } = this;
    const candidates = group === '' ? parent?.children : surface && loaded.get(surface);
    const isMember = (other: UIElement): other is RadioButton => other instanceof RadioButton && other.group === group;
    return [...(candidates ?? [])].filter(isMember);
  }

  #settleGroup(): void {
    const members = this.#members();
    for (const other of this.isChecked ? members : []) {
      if (other !== this && other.isChecked) other.isChecked = false;
    }
    const usable = members.filter((radio) => radio.isEnabled && radio.visibility === 'visible');
    const stop = usable.find((radio) => radio.isChecked) ?? usable[0];
    for (const radio of members) {
      radio.#peers = members;
      radio.setValue(isSkipped, radio !== stop);
    }
  }

  #moveByKey(event: KeyInputEvent): void {
    if (event.target !== this || !event.key.startsWith('Arrow') || event.altKey || event.modKey) return;
    const members = inTreeOrder(this.#members().filter(isReachable));
    const next = elementAfterKey(event.key, members, this, 'x') ?? elementAfterKey(event.key, members, this, 'y');
    event.handled = true;
    if (next && next !== this && next.focus()) next.click();
  }
}

function inTreeOrder(radios: RadioButton[]): RadioButton[] {
  const shared = [...(radios.at(0)?.ancestors() ?? [])].find((above) => radios.every((radio) => above.contains(radio)));
  const members = new Set<UIElement>(radios);
  return shared ? ([...shared.descendants()].filter((element) => members.has(element)) as RadioButton[]) : radios;
}
