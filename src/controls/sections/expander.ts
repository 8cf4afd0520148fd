import { computed, effect, untracked } from '@preact/signals-core';
import { Border } from '../../../layout/panels/border.js';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { checkBoolean, checkFunction, oneOf, or } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { mergeAria } from '../aria-states.js';
import { Button } from '../buttons/button.js';
import { ContentControl, templateSlot } from '../content-control.js';
import { defineContentProperty } from '../content-properties.js';
import { ContentSlot, type Content } from '../content-slot.js';
import { CHEVRON, glyph } from '../glyph.js';
import { isOnInnerControl } from '../inner-control.js';
import { templateBorder, shownIf } from '../template-parts.js';
import { looksEmpty } from './looks-empty.js';

function expanderTemplate(expander: Expander): UIElement {
  const isExpanded = expander.signal('isExpanded');
  const rotation = computed(() => (isExpanded.value ? 90 : expander.signal('flowDirection').value === 'rtl' ? 180 : 0));
  const chevron = glyph(CHEVRON, { rotation, margin: [0, 4, 0, 0], stroke: resource('textMuted') });
  const heading = new DockPanel({
    children: [chevron, new ContentSlot({ content: expander.signal('header'), alignY: 'center' })],
  });
  const toggle = new Button({ name: 'toggle', content: heading, variant: 'ghost', dock: 'top', fontWeight: 600 });
  toggle.set({ contentAlignX: 'stretch', padding: [0, 8, 0, 3] });
  const body = new Border({
    child: templateSlot(expander, { name: 'content' }),
    padding: expander.signal('padding'),
    visibility: shownIf(() => isExpanded.value || expander.signal('hides').value === 'emptyChildren'),
  });
  return templateBorder(expander, { padding: 0, child: new DockPanel({ children: [toggle, body] }) });
}

/** A header that shows and hides the content beneath it. */
export class Expander extends ContentControl {
  /** What its toggle shows. */
  declare header: Content;
  /** Whether the content shows. A click on the header flips it. */
  declare isExpanded: boolean;
  /** What collapsing hides: all the `'content'`, the default, or only the empty children of the content's panel. */
  declare hides: 'content' | 'emptyChildren';
  /** Says whether a child is empty, and is followed if it reads signals. With `null`, blank fields and texts are. */
  declare emptyTest: ((child: UIElement) => boolean) | null;

  static {
    declareType(this, 'Expander');
    const changed = (expander: Expander): void => expander.#followChildren();
    defineContentProperty(this, 'header');
    defineProperty(this, 'isExpanded', { default: false, validate: checkBoolean, changed });
    defineProperty(this, 'hides', { default: 'content', validate: oneOf('content', 'emptyChildren'), changed });
    defineProperty(this, 'emptyTest', { default: null, validate: or(checkFunction, null), changed });
  }

  static override readonly defaultStyle: Style = new Style({
    target: Expander,
    values: { template: expanderTemplate, padding: [4, 4, 8, 24], fontSize: resource('fontSize') },
  });

  #hidden: readonly UIElement[] = [];
  #unfollow: (() => void) | null = null;

  constructor(props?: Props<Expander>) {
    super();
    for (const name of ['loaded', 'unloaded'] as const) this.on(name, () => this.#followChildren());
    this.set(props);
  }

  protected override templateApplied(): (() => void) | void {
    const toggle = this.findPart('toggle');
    if (!toggle) return;
    toggle.on('click', ({ target }) => {
      if (!isOnInnerControl(toggle, target)) this.isExpanded = !this.isExpanded;
    });
    mergeAria(toggle, { expanded: this.isExpanded });
    return this.watch('isExpanded', (expanded) => mergeAria(toggle, { expanded }));
  }

  /** A child that comes or goes changes the content's size, so this is where one is noticed. */
  protected override measureOverride(available: Size): Size {
    if (this.#unfollow) this.#followChildren();
    return super.measureOverride(available);
  }

  #followChildren(): void {
    this.#unfollow?.();
    this.#unfollow = null;
    if (this.isExpanded || this.hides === 'content' || !this.surface) return this.#hide([]);
    this.#unfollow = effect(() => {
      const { value: content } = this.signal('content');
      const panel = content instanceof UIElement ? content : this.findPart('content')?.child;
      const empty = [...(panel?.children ?? [])].filter((child) => this.#isEmpty(child));
      untracked(() => this.#hide(empty));
    });
  }

  /** A field is not taken away from a person who has just cleared it. */
  #isEmpty(child: UIElement): boolean {
    try {
      return !child.signal('isFocusWithin').value && (this.emptyTest ?? looksEmpty)(child);
    } catch (error) {
      this.reportError(error, 'emptyTest');
      return false;
    }
  }

  #hide(children: readonly UIElement[]): void {
    const write = (child: UIElement, value: 'collapsed' | undefined): void =>
      child.setDerived('visibility', value, { overrules: true });
    for (const child of this.#hidden) if (!children.includes(child)) write(child, undefined);
    for (const child of (this.#hidden = children)) write(child, 'collapsed');
  }
}
