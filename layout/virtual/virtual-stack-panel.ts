import type { Rect, Size } from '../../scene/geometry/primitives.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import { UNLIMITED } from '../overrides.js';
import { checkOrientation, type Orientation } from '../panels/orientation.js';
import { LENGTH, type Axis } from '../scroll-port.js';
import type { UIElement } from '../ui-element.js';
import type { ItemChange } from './item-source.js';
import { LengthTable } from './length-table.js';
import { VirtualPanel, type VirtualPanelProps } from './virtual-panel.js';

/**
 * Stacks any number of items, each as long as it likes, and keeps elements only for those in view.
 *
 * @example
 * ```ts
 * import { ScrollViewer, Surface, TextBlock, VirtualStackPanel } from 'scenewright';
 *
 * const child = new VirtualStackPanel({
 *   items: Array.from({ length: 100_000 }, (_, i) => `Row ${i + 1}`),
 *   itemTemplate: (text) => new TextBlock({ text, margin: 4 }),
 *   recycle: (block, text) => block.set({ text }),
 * });
 * const root = new ScrollViewer({ child });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class VirtualStackPanel<Item = unknown, Row extends UIElement = UIElement> extends VirtualPanel<Item, Row> {
  /** The direction of the stack, and so of scrolling. The default is `'vertical'`. */
  declare orientation: Orientation;

  static {
    defineProperty<VirtualStackPanel, 'orientation'>(this, 'orientation', {
      default: 'vertical',
      validate: checkOrientation,
      affects: 'measure',
      changed: (panel) => (panel.#lengths = new LengthTable()),
    });
  }

  #lengths = new LengthTable();
  #constraint = UNLIMITED;

  constructor(props?: VirtualPanelProps<VirtualStackPanel, Item, Row>) {
    super();
    this.set(props);
  }

  get scrollAxis(): Axis {
    return this.orientation === 'vertical' ? 'y' : 'x';
  }

  readonly itemsPerLine: number = 1;

  /** @internal */
  _prepare(available: Size): void {
    this.#constraint = { ...available, [LENGTH[this.scrollAxis]]: Infinity };
  }

  /** @internal */
  _measureItem(index: number, element: UIElement): number {
    element.measure(this.#constraint);
    const length = this.scrollAxis === 'y' ? element._desiredHeight : element._desiredWidth;
    this.#lengths.set(index, length);
    return length;
  }

  /** @internal */
  _offsetOf(index: number): number {
    return this.#lengths.offsetOf(index, this.spacing);
  }

  /** @internal */
  _breadth(elements: readonly UIElement[]): number {
    const across = this.scrollAxis === 'y' ? '_desiredWidth' : '_desiredHeight';
    return elements.reduce((most, element) => Math.max(most, element[across]), 0);
  }

  /** @internal */
  _slotOf(index: number, element: UIElement, { width, height }: Size): Rect {
    const offset = this._offsetOf(index);
    if (this.scrollAxis === 'y') return { x: 0, y: offset, width, height: element._desiredHeight };
    return { x: offset, y: 0, width: element._desiredWidth, height };
  }

  /** @internal */
  override _itemsChanged(change: ItemChange): void {
    this.#lengths.apply(change, this.items.length);
  }
}
