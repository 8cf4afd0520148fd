import type { ReadonlySignal } from '@preact/signals-core';
import { UIElement } from '../../../../layout/ui-element.js';
import type { Size } from '../../../../scene/geometry/primitives.js';
import { defineProperty } from '../../../../scene/properties/define-property.js';

/** Puts its children side by side, each as wide as its column: the inside of a row, or of the header. */
export class CellStrip extends UIElement {
  declare widths: readonly number[];

  static {
    defineProperty(this, 'widths', { default: [], affects: 'measure' });
  }

  constructor(widths?: ReadonlySignal<readonly number[]>, cells: UIElement[] = []) {
    super();
    this.set({ widths, children: cells });
  }

  protected override measureOverride(): Size {
    const size = { width: 0, height: 0 };
    for (const [index, cell] of [...this.children].entries()) {
      const width = this.widths[index] ?? 0;
      cell.measure({ width, height: Infinity });
      size.width += width;
      size.height = Math.max(size.height, cell.desiredSize.height);
    }
    return size;
  }

  protected override arrangeOverride(size: Size): Size {
    let x = 0;
    for (const [index, cell] of [...this.children].entries()) {
      const width = this.widths[index] ?? 0;
      cell.arrange({ x, y: 0, width, height: size.height });
      x += width;
    }
    return size;
  }
}
