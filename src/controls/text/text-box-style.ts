import { computed } from '@preact/signals-core';
import { Border } from '../../../layout/panels/border.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { ClassOf } from '../../../scene/properties/define-property.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { DISABLED_FACE, FACE_VALUES } from '../face-style.js';
import { templateBorder } from '../template-parts.js';
import type { TextBox } from './text-box.js';
import { TextSlot } from './text-slot.js';

/** The width of the glow round a focused box. */
const HALO = 3;

/** How a text box looks unless it is told otherwise. */
export function textBoxStyle(target: ClassOf<TextBox>): Style {
  return new Style({
    target,
    values: {
      ...FACE_VALUES,
      template,
      background: resource('field'),
      padding: [0, 8, 0, 8],
      contentAlignY: 'center',
    },
    triggers: [
      { when: { multiline: true }, values: { padding: [6, 8, 6, 8], contentAlignY: 'stretch' } },
      { when: { template: null }, values: { minHeight: 0 } },
      { when: { isPointerOver: true, readOnly: false }, values: { borderColor: resource('borderStrong') } },
      { when: { readOnly: true }, values: { background: resource('surfaceSunken'), borderColor: resource('border') } },
      { when: { isFocused: true }, values: { borderColor: resource('focus') } },
      { when: { isInvalid: true }, values: { borderColor: resource('danger') } },
      DISABLED_FACE,
    ],
  });
}

function template(box: TextBox): UIElement {
  const radius = box.signal('cornerRadius');
  const hasHalo = computed(() => box.signal('isFocused').value && box.signal('borderWidth').value !== 0);
  const halo = new Border({
    margin: -HALO,
    borderWidth: HALO,
    borderColor: box.signal('borderColor'),
    cornerRadius: computed(() => {
      const corners = radius.value;
      return typeof corners === 'number' ? corners + HALO : corners;
    }),
    opacity: 0.22,
    hitTestVisible: false,
    visibility: computed(() => (hasHalo.value ? 'visible' : 'hidden')),
  });
  const slot = new TextSlot({ name: 'text', preferredWidth: 160, alignY: box.signal('contentAlignY') });
  return new UIElement({ children: [halo, templateBorder(box, { child: slot })] });
}
