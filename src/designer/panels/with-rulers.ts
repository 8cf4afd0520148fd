import { computed } from '@preact/signals-core';
import { Grid } from '../../../layout/grid/grid.js';
import { Border } from '../../../layout/panels/border.js';
import { UIElement } from '../../../layout/ui-element.js';
import { validate } from '../../../scene/properties/checks.js';
import type { Props } from '../../../scene/properties/props.js';
import { Ruler, type GuideSnapping } from '../../controls/rulers/ruler.js';
import { resource } from '../../styles/resource.js';
import type { Designer } from '../designer.js';
import { checkDesigner } from './check-designer.js';

/**
 * Puts a designer in a new grid, with a `Ruler` above it and another at its left. Guides that are pulled from them snap
 * as the designer's elements do. `props` are for both rulers.
 */
export function withRulers(designer: Designer, props?: Props<Ruler>): Grid {
  validate('withRulers', 'the designer', designer, checkDesigner);
  const { viewer, overlay, snapper } = designer;
  const snapping: GuideSnapping = (axis) => {
    const session = snapper._begin([], { ...snapper.options, guides: false });
    return { snap: (point) => session.point(point, { [axis]: true })[axis], end: session.end };
  };
  // Other tools must be able to start on a guide. It lies beneath the handles of the selection.
  const guideHost = new UIElement({ hitTestVisible: computed(() => designer.signal('tool').value === 'select') });
  overlay.children.insert(0, guideHost);
  const shared = { viewer, guideHost, snapping, ...props };
  const top = new Ruler({ ...shared, column: 1 });
  const left = new Ruler({ ...shared, row: 1, orientation: 'vertical' });
  const corner = new Border({ background: resource('surface'), borderColor: resource('border') });
  corner.set({ borderWidth: [0, 1, 1, 0], visibility: top.signal('visibility') });
  const children = [corner, top, left, designer.set({ row: 1, column: 1 })];
  // A document is not mirrored along with the interface around it, and so neither are its rulers.
  return new Grid({ columns: ['auto', '*'], rows: ['auto', '*'], flowDirection: 'ltr', children });
}
