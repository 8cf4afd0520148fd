import { floating } from '../../../layout/floating.js';
import { UIElement } from '../../../layout/ui-element.js';
import { addOverlayPart } from '../../../scene/internals.js';
import type { Props } from '../../../scene/properties/props.js';

/** Lays a sheet over the whole surface at an order among its layers, or with a negative one under the root. */
export function addBackdrop(root: UIElement, order: number, props: Props<UIElement>): UIElement {
  const sheet = new UIElement(props);
  floating.set(sheet, {
    order,
    layOut(size) {
      sheet.measure(size);
      sheet.arrange({ x: 0, y: 0, ...size });
    },
  });
  addOverlayPart(root, sheet);
  return sheet;
}
