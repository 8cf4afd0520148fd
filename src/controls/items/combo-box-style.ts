import { computed } from '@preact/signals-core';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { ClassOf } from '../../../scene/properties/define-property.js';
import type { Property } from '../../../scene/properties/property.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { templateSlot } from '../content-control.js';
import type { Control } from '../control.js';
import { DISABLED_FACE, FACE_VALUES } from '../face-style.js';
import { CHEVRON, TICK, glyph } from '../glyph.js';
import { templateBorder, shownIf } from '../template-parts.js';
import { ListItem } from './list-item.js';

/** What the look of a combo box reads of it. */
interface Face extends Control {
  readonly placeholder: string;
  readonly isOpen: boolean;
  readonly selectedItems: readonly unknown[];
}

function optionTemplate(row: ListItem): UIElement {
  const tick = glyph(TICK, {
    dock: 'right',
    margin: [0, -2, 0, 12],
    foreground: resource('accentText'),
    visibility: computed(() => (row.signal('isSelected').value ? 'visible' : 'hidden')),
  });
  return templateBorder(row, { child: new DockPanel({ children: [tick, templateSlot(row)] }) });
}

/** A row of a combo box's list. The highlight marks the current row, and a tick the selected one. */
export class ComboBoxItem extends ListItem {
  static override readonly defaultStyle: Style = new Style<ListItem>({
    target: ListItem,
    values: {
      template: optionTemplate,
      background: 'transparent',
      cornerRadius: resource('radius'),
      minHeight: resource('rowHeight'),
      padding: [4, 6, 4, 6],
      contentAlignY: 'center',
    },
    triggers: [{ when: { isCurrent: true }, values: { background: resource('selectionInactive') } }],
  });
}

function faceTemplate(box: Face, isEditable: Property<boolean>): UIElement {
  const arrow = glyph(CHEVRON, { dock: 'right', rotation: 90, margin: [0, 0, 0, 6], opacity: 0.6 });
  const placeholder = new TextBlock({
    text: box.signal('placeholder'),
    wrap: false,
    ellipsis: true,
    alignY: 'center',
    foreground: resource('textSubtle'),
    visibility: shownIf(() => box.signal('selectedItems').value.length === 0 && !box.signal(isEditable).value),
  });
  const face = new UIElement({ children: [placeholder, new UIElement({ name: 'value', alignY: 'center' })] });
  return templateBorder(box, { child: new DockPanel({ children: [arrow, face] }) });
}

/** The default look of a combo box. */
export function comboBoxStyle(target: ClassOf<Face>, isEditable: Property<boolean>): Style {
  return new Style({
    target,
    values: {
      ...FACE_VALUES,
      template: (box: Face) => faceTemplate(box, isEditable),
      minWidth: 96,
      padding: [0, 6, 0, 8],
    },
    triggers: [
      { when: { isPointerOver: true }, values: { background: resource('controlHover') } },
      { when: { isOpen: true }, values: { background: resource('controlHover') } },
      // An editable one passes the focus on to its text box, and looks like one.
      { when: { focusable: false }, values: { background: resource('field') } },
      { when: { focusable: false, isFocusWithin: true }, values: { borderColor: resource('focus') } },
      DISABLED_FACE,
    ],
  });
}
