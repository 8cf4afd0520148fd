import { Border } from '../../../layout/panels/border.js';
import { UIElement } from '../../../layout/ui-element.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { followAria } from '../aria-states.js';
import { defineContentProperty } from '../content-properties.js';
import { ContentSlot, type Content } from '../content-slot.js';
import { Control } from '../control.js';
import { templateBorder, shownIf } from '../template-parts.js';

function tabTemplate(tab: TabItem): UIElement {
  const header = new ContentSlot({ content: tab.signal('header'), alignX: 'center', alignY: 'center' });
  const line = new Border({ height: 2, alignY: 'end', cornerRadius: 1, background: resource('accent') });
  line.set({ margin: [0, 10, 0, 10], visibility: shownIf(() => tab.signal('isSelected').value) });
  const face = templateBorder(tab, { child: header, margin: [4, 0, 4, 0] });
  return new UIElement({ background: 'transparent', children: [face, line] });
}

/** One tab of a `TabControl`. Its template shows the `header`, and the tab control shows the `content`. */
export class TabItem extends Control {
  /** What the tab itself shows. */
  declare header: Content;
  /** An element keeps its state while another tab shows. A function makes it anew each time. */
  declare content: Content;
  /** Whether it is the tab whose content shows. */
  declare readonly isSelected: boolean;

  /** @internal */
  static readonly _isSelected = defineProperty(TabItem, 'isSelected', { default: false, readOnly: true });

  static {
    declareType(this, 'TabItem');
    overrideDefaults(this, { role: 'tab', focusable: true });
    defineContentProperty(this, 'header');
    defineContentProperty(this, 'content');
  }

  static override readonly defaultStyle: Style = new Style({
    target: TabItem,
    values: {
      template: tabTemplate,
      minHeight: 36,
      padding: [0, 8, 0, 8],
      cornerRadius: resource('radius'),
      borderWidth: 2,
      foreground: resource('textMuted'),
      fontSize: resource('fontSize'),
      fontWeight: 500,
      showFocusRing: false,
      tabIndex: -1,
    },
    triggers: [
      { when: { isPointerOver: true }, values: { background: resource('hover'), foreground: resource('text') } },
      { when: { isSelected: true }, values: { foreground: resource('text'), tabIndex: 0 } },
      { when: { isFocusVisible: true }, values: { borderColor: resource('focus') } },
      { when: { isEnabled: false }, values: { foreground: resource('textDisabled') } },
    ],
  });

  constructor(props?: Props<TabItem>) {
    super();
    followAria<TabItem>(this, ['isSelected'], () => ({ selected: this.isSelected }));
    this.set(props);
  }
}
