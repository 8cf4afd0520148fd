import type { Rect, Size } from '../../scene/geometry/primitives.js';
import { checkPositive } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import { checkOrientation, type Orientation } from '../panels/orientation.js';
import type { Axis } from '../scroll-port.js';
import type { UIElement } from '../ui-element.js';
import { VirtualPanel, type VirtualPanelProps } from './virtual-panel.js';

/** Wraps any number of items of one size into lines, and keeps elements only for those in view. */
export class VirtualWrapPanel<Item = unknown, Tile extends UIElement = UIElement> extends VirtualPanel<Item, Tile> {
  /** The direction in which a line runs. The panel scrolls in the other. */
  declare orientation: Orientation;
  /** The width of every item's slot. The default is 100. */
  declare itemWidth: number;
  /** The height of every item's slot. The default is 100. */
  declare itemHeight: number;

  static {
    const type = this as new () => VirtualWrapPanel;
    defineProperty(type, 'orientation', { default: 'horizontal', validate: checkOrientation, affects: 'measure' });
    defineProperty(type, 'itemWidth', { default: 100, validate: checkPositive, affects: 'measure' });
    defineProperty(type, 'itemHeight', { default: 100, validate: checkPositive, affects: 'measure' });
  }

  #perLine = 1;

  constructor(props?: VirtualPanelProps<VirtualWrapPanel, Item, Tile>) {
    super();
    this.set(props);
  }

  get itemsPerLine(): number {
    return this.#perLine;
  }

  get scrollAxis(): Axis {
    return this.orientation === 'horizontal' ? 'y' : 'x';
  }

  /** @internal With no edge to wrap at, one item a line is the only layout that need not make them all. */
  _prepare(available: Size): void {
    const room = this.scrollAxis === 'y' ? available.width : available.height;
    const fitting = Math.floor((room + this.spacing) / (this.#itemBreadth + this.spacing) + 1e-9);
    this.#perLine = room < Infinity ? Math.max(1, fitting) : 1;
  }

  /** @internal */
  _measureItem(_index: number, element: UIElement): number {
    element.measure({ width: this.itemWidth, height: this.itemHeight });
    return this.#itemLength;
  }

  /** @internal */
  _offsetOf(line: number): number {
    return line * (this.#itemLength + this.spacing);
  }

  /** @internal */
  _breadth(): number {
    const count = Math.min(this.itemsPerLine, this.items.length);
    return Math.max(0, count * (this.#itemBreadth + this.spacing) - this.spacing);
  }

  /** @internal */
  _slotOf(index: number): Rect {
    const along = this._offsetOf(Math.floor(index / this.itemsPerLine));
    const across = (index % this.itemsPerLine) * (this.#itemBreadth + this.spacing);
    const [x, y] = this.scrollAxis === 'y' ? [across, along] : [along, across];
    return { x, y, width: this.itemWidth, height: this.itemHeight };
  }

  get #itemLength(): number {
    return this.scrollAxis === 'y' ? this.itemHeight : this.itemWidth;
  }

  get #itemBreadth(): number {
    return this.scrollAxis === 'y' ? this.itemWidth : this.itemHeight;
  }
}
