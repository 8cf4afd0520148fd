import { computed } from '@preact/signals-core';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../layout/ui-element.js';
import { defineAttachedProperty } from '../../../scene/properties/define-property.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { resource } from '../../styles/resource.js';
import type { ButtonBase } from '../buttons/button-base.js';
import { templateSlot } from '../content-control.js';
import { ContentSlot, type Content } from '../content-slot.js';
import { CHEVRON, TICK, glyph } from '../glyph.js';
import { templateBorder, shownIf } from '../template-parts.js';

/** Whether an item keeps room for a tick or an icon, as all in a menu do if one has either. */
export const hasGutter = defineAttachedProperty('hasGutter', { default: false, readOnly: true });

/** What the template reads of a menu item. */
interface Entry extends ButtonBase {
  readonly icon: Content;
  readonly items: readonly UIElement[];
  readonly isChecked: boolean;
  readonly isTopLevel: boolean;
  readonly isHighlighted: boolean;
  readonly keyText: string;
}

/** A row of a tick or an icon, the content, the keys and an arrow; or in a menu bar, just the content. */
export function menuItemTemplate(item: Entry): UIElement {
  const isChecked = item.signal('isChecked');
  const isInPopup = computed(() => !item.signal('isTopLevel').value);
  const muted = computed(() => {
    if (!item.signal('isEnabled').value) return resource('textDisabled');
    return resource(item.signal('isHighlighted').value ? 'onAccent' : 'textMuted');
  });

  const tick = glyph(TICK, { visibility: shownIf(() => isChecked.value) });
  const icon = new ContentSlot({ content: item.signal('icon'), visibility: shownIf(() => !isChecked.value) });
  const gutter = new UIElement({ children: [tick, icon], width: 16, alignY: 'center', margin: [0, 6, 0, -2] });
  gutter.set({ visibility: shownIf(() => item.signal(hasGutter).value) });

  const arrow = glyph(CHEVRON, { dock: 'right', margin: [0, -4, 0, 16], stroke: muted });
  arrow.set({
    scaleX: computed(() => (item.signal('flowDirection').value === 'rtl' ? -1 : 1)),
    visibility: shownIf(() => isInPopup.value && item.signal('items').value.length > 0),
  });
  const keys = new TextBlock({ text: item.signal('keyText'), dock: 'right', alignY: 'center', margin: [0, 0, 0, 28] });
  keys.set({ foreground: muted, fontSize: resource('fontSizeSmall'), wrap: false, aria: { hidden: true } });
  keys.set({ visibility: shownIf(() => isInPopup.value && item.signal('keyText').value) });

  const child = new DockPanel({ children: [gutter, arrow, keys, templateSlot(item)] });
  return templateBorder(item, { child });
}
