import type { Size } from '../../scene/geometry/primitives.js';
import { checkBoolean } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { UIElement, type Dock } from '../ui-element.js';

/**
 * A panel that puts each child, in turn, against the side named by its `dock` of the room that is left.
 *
 * @example
 * ```ts
 * import { DockPanel, Rectangle, Surface } from 'scenewright';
 *
 * const bar = new Rectangle({ dock: 'top', height: 40, fill: 'teal' });
 * const side = new Rectangle({ dock: 'left', width: 120, fill: 'gold' });
 * const rest = new Rectangle({ fill: 'ivory' });
 * const root = new DockPanel({ children: [bar, side, rest] });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class DockPanel extends UIElement {
  /** Whether the last child gets all the room that is left, whatever its `dock`. The default is true. */
  declare lastChildFill: boolean;

  static {
    defineProperty(this, 'lastChildFill', { default: true, validate: checkBoolean, affects: 'arrange' });
  }

  constructor(props?: Props<DockPanel>) {
    super();
    this.set(props);
  }

  protected override measureOverride(available: Size): Size {
    let usedWidth = 0;
    let usedHeight = 0;
    let width = 0;
    let height = 0;
    for (const child of this.children._items) {
      child.measure({
        width: Math.max(0, available.width - usedWidth),
        height: Math.max(0, available.height - usedHeight),
      });
      width = Math.max(width, usedWidth + child._desiredWidth);
      height = Math.max(height, usedHeight + child._desiredHeight);
      if (takesWidth(child.dock)) usedWidth += child._desiredWidth;
      else usedHeight += child._desiredHeight;
    }
    return { width, height };
  }

  protected override arrangeOverride(size: Size): Size {
    const filler = this.lastChildFill ? this.children.at(-1) : undefined;
    const used = { left: 0, top: 0, right: 0, bottom: 0 };
    for (const child of this.children._items) {
      const slot = {
        x: used.left,
        y: used.top,
        width: Math.max(0, size.width - used.left - used.right),
        height: Math.max(0, size.height - used.top - used.bottom),
      };
      if (child !== filler) {
        const { dock } = child;
        if (takesWidth(dock)) slot.width = child._desiredWidth;
        else slot.height = child._desiredHeight;
        used[dock] += takesWidth(dock) ? slot.width : slot.height;
        if (dock === 'right') slot.x = Math.max(0, size.width - used.right);
        if (dock === 'bottom') slot.y = Math.max(0, size.height - used.bottom);
      }
      child.arrange(slot);
    }
    return size;
  }
}

function takesWidth(dock: Dock): boolean {
  return dock === 'left' || dock === 'right';
}
