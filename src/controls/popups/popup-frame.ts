import { Border } from '../../../layout/panels/border.js';
import { UIElement } from '../../../layout/ui-element.js';
import { resource } from '../../styles/resource.js';
import type { Control } from '../control.js';
import { templateBorder } from '../template-parts.js';

/** A raised card round a popup's content. A plain box behind it casts the shadow, which spares a blur pass. */
export function popupFrame(popup: Control, child: UIElement, shadow: 'shadow' | 'shadowLarge' = 'shadow'): UIElement {
  const shadowBox = new Border({
    background: popup.signal('background'),
    cornerRadius: popup.signal('cornerRadius'),
    shadow: resource(shadow),
  });
  return new UIElement({ children: [shadowBox, templateBorder(popup, { child, background: null })] });
}
