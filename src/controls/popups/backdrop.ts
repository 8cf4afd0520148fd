import { UIElement } from '../../../layout/ui-element.js';
import type { Props } from '../../../scene/properties/props.js';
import { floating } from '../../../layout/floating.js';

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
  root.adorners._addPart(sheet);
  return sheet;
}
