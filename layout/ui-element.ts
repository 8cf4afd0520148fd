import { declareEvents } from '../input/event-names.js';
import { InputElement } from '../input/input-element.js';
import type { DrawingContext } from '../scene/drawing/drawing-context.js';
import { Flag } from '../scene/flags.js';
import { matrix, type Matrix } from '../scene/geometry/matrix.js';
import type { Rect, Size } from '../scene/geometry/primitives.js';
import type { Paint } from '../scene/paint/paint.js';
import { checkMatrix, validate } from '../scene/properties/checks.js';
import { applyDefaults } from '../scene/properties/define-property.js';
import { Effects } from '../scene/properties/property.js';
import type { Props } from '../scene/properties/props.js';
import { UNBOXED } from '../scene/unboxed.js';
import { arrangeElement, checkSlot } from './arrange.js';
import { requestBringIntoView, type BringIntoViewOptions } from './bring-into-view.js';
import { applyFlow, setMirrored } from './flow.js';
import type { LayoutHost } from './layout-host.js';
import { defineLayoutProperties } from './layout-properties.js';
import { LayoutFlag, layoutParentOf, queueLayout } from './layout-queue.js';
import { placedLayoutTransform } from './layout-transform.js';
import { checkConstraint, measureElement } from './measure.js';
import { NO_SIZE } from './overrides.js';
import { definePinned } from './pinned.js';
import { reparentElement } from './reparent.js';
import { defineTextProperties, type FontStyle, type FontWeight } from './text-properties.js';
import type { Thickness } from './thickness.js';

declare module '../scene/scene-types.js' {
  interface SceneTypes {
    element: UIElement;
  }
}

/** Where an element sits in a slot larger or smaller than it wants. */
export type Alignment = 'start' | 'center' | 'end' | 'stretch';

/** Whether layout and text run from left to right or from right to left. */
export type FlowDirection = 'ltr' | 'rtl';

/** A side of a `DockPanel`. */
export type Dock = 'left' | 'top' | 'right' | 'bottom';

/**
 * The element: it has a place in a tree, draws, takes input and is laid out. As it comes it stacks its children over
 * one another. Subclass it and override `measureOverride`, `arrangeOverride` and `draw` to make your own.
 *
 * A subclass with fields of its own calls `super()` and then `this.set(props)`, so that the fields exist by
 * the time property callbacks run.
 *
 * @example
 * ```ts
 * import { Surface, UIElement, type DrawingContext } from 'scenewright';
 *
 * class Dot extends UIElement {
 *   protected override draw(ctx: DrawingContext): void {
 *     ctx.ellipse(this.localBounds, { fill: 'teal' });
 *   }
 * }
 * const root = new Dot({ width: 80, height: 80 });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class UIElement extends InputElement {
  /** A fixed width, or `'auto'` for what the content and `alignX` give. The result is `actualWidth`. */
  declare width: number | 'auto';
  /** A fixed height, or `'auto'` for what the content and `alignY` give. The result is `actualHeight`. */
  declare height: number | 'auto';
  /** Overrules `width` and `maxWidth`. */
  declare minWidth: number;
  /** Overrules `height` and `maxHeight`. */
  declare minHeight: number;
  /** Overrules `width`. The default is `Infinity`. */
  declare maxWidth: number;
  /** Overrules `height`. The default is `Infinity`. */
  declare maxHeight: number;
  /** Room kept clear outside the element. It may be negative. */
  declare margin: Thickness;
  /** Its place across a slot of another width. The default is `'stretch'`. */
  declare alignX: Alignment;
  /** Its place down a slot of another height. The default is `'stretch'`. */
  declare alignY: Alignment;
  /** Painted over the element's box, beneath everything else. `null` is not hit by the pointer; `'transparent'` is. */
  declare background: Paint;
  /** A matrix that layout makes room for, unlike `transform`. Its shift, `e` and `f`, has no effect. */
  declare layoutTransform: Matrix | null;
  /** Inherited. With `'rtl'` a panel mirrors its children's places, alignments and margins, but not what they draw. */
  declare flowDirection: FlowDirection;

  /** In a `Canvas`, the distance from its left edge. */
  declare x: number;
  /** In a `Canvas`, the distance from its top edge. */
  declare y: number;
  /** In a `Canvas`, the distance from its right edge. It applies while `x` is not set. */
  declare right: number | null;
  /** In a `Canvas`, the distance from its bottom edge. It applies while `y` is not set. */
  declare bottom: number | null;
  /** In a `DockPanel`, the side that the element is put against. */
  declare dock: Dock;
  /** In a `Grid`, the first row that the element covers, counted from 0. */
  declare row: number;
  /** In a `Grid`, the first column that the element covers, counted from 0. */
  declare column: number;
  /** In a `Grid`, how many rows the element covers. */
  declare rowSpan: number;
  /** In a `Grid`, how many columns the element covers. */
  declare columnSpan: number;
  /** Inside a `ScrollViewer`, the directions in which the element stays still while the rest scrolls. */
  declare pinned: boolean | 'x' | 'y';

  /** Inherited: the size of text in pixels. The default is 14. */
  declare fontSize: number;
  /** Inherited: a CSS list of font families. The default is `'system-ui, sans-serif'`. */
  declare fontFamily: string;
  /** Inherited: how heavy text is. */
  declare fontWeight: FontWeight;
  /** Inherited: whether text is italic. */
  declare fontStyle: FontStyle;
  /** Inherited: the height of a line of text, as a multiple of the font size. The default is 1.3. */
  declare lineHeight: number;
  /** Inherited: the paint of text. The default is black. */
  declare foreground: Paint;

  static {
    defineLayoutProperties(this);
    defineTextProperties(this);
    definePinned(this);
    declareEvents('sizechanged', 'bringintoview');
  }

  /** @internal */ declare _host: LayoutHost | null;
  /** @internal */ _layout: number = LayoutFlag.needsMeasure | LayoutFlag.needsArrange;
  /** @internal The children under which layout is waiting. */
  _waiting: UIElement[] | null = null;

  /** @internal */ _availableWidth = UNBOXED;
  /** @internal */ _availableHeight = UNBOXED;
  /** @internal What the content needs, before the maximum and the available size cut it. */ _unclippedWidth = UNBOXED;
  /** @internal */ _unclippedHeight = UNBOXED;
  /** @internal */ _desiredWidth = UNBOXED;
  /** @internal */ _desiredHeight = UNBOXED;
  /** @internal */ _slotX = UNBOXED;
  /** @internal */ _slotY = UNBOXED;
  /** @internal */ _slotWidth = UNBOXED;
  /** @internal */ _slotHeight = UNBOXED;

  constructor(props?: Props<UIElement>) {
    super();
    this._availableWidth = this._unclippedWidth = this._desiredWidth = this._slotX = this._slotWidth = 0;
    this._availableHeight = this._unclippedHeight = this._desiredHeight = this._slotY = this._slotHeight = 0;
    if (this._defaults) applyDefaults(this, UIElement);
    this.set(props);
  }

  /** What the element asked for at the last measure, margin included. */
  get desiredSize(): Size {
    return { width: this._desiredWidth, height: this._desiredHeight };
  }

  /** The box that the last layout gave the element, in its parent's coordinates and before transforms. */
  get bounds(): Rect {
    return { x: this._x, y: this._y, width: this._width, height: this._height };
  }

  /** The room that the parent last arranged the element in, such as its cell of a grid, in the parent's coordinates. */
  get layoutSlot(): Rect {
    return { x: this._slotX, y: this._slotY, width: this._slotWidth, height: this._slotHeight };
  }

  /** The width that the last layout gave the element. */
  get actualWidth(): number {
    return this._width;
  }

  /** The height that the last layout gave the element. */
  get actualHeight(): number {
    return this._height;
  }

  /** Works out `desiredSize` for the available size, which may be `Infinity`. A panel calls it on each child. */
  measure(available: Size): void {
    checkConstraint(this, available);
    measureElement(this, available.width, available.height);
  }

  /**
   * Puts the element in a slot of its parent. A `transform` then applies to the slot, as a viewer's zoom does; such a
   * slot is never mirrored.
   */
  arrange(slot: Rect, transform?: Matrix): void {
    checkSlot(this, slot);
    if (!transform) return arrangeElement(this, applyFlow(this, slot), null);
    validate(this, 'the transform given to arrange', transform, checkMatrix);
    setMirrored(this, false);
    arrangeElement(this, slot, matrix(transform.a, transform.b, transform.c, transform.d, transform.e, transform.f));
  }

  /** Has the element measured again before the next frame. A property with `affects: 'measure'` does this itself. */
  invalidateMeasure(): void {
    if (this._layout & LayoutFlag.needsMeasure) return;
    this._layout |= LayoutFlag.needsMeasure | LayoutFlag.needsArrange;
    if (this._layout & LayoutFlag.settling) return;
    queueLayout(this, LayoutFlag.measureBelow | LayoutFlag.arrangeBelow);
  }

  /** Has the element arranged again before the next frame. A property with `affects: 'arrange'` does this itself. */
  invalidateArrange(): void {
    if (this._layout & LayoutFlag.needsArrange) return;
    this._layout |= LayoutFlag.needsArrange;
    queueLayout(this, LayoutFlag.arrangeBelow);
  }

  /**
   * Moves the element to another parent without unloading it. Its position and transforms are changed so that, in a
   * `Canvas`, it stays put on screen.
   */
  reparent(panel: UIElement, index?: number): void {
    validate(this, 'the new parent', panel, () => (panel instanceof UIElement ? undefined : 'must be an element'));
    reparentElement(this, panel, index);
  }

  /** Has every viewer round the element scroll or pan, no further than it must, to show it or a rectangle of it. */
  bringIntoView(options?: BringIntoViewOptions): void {
    requestBringIntoView(this, options);
  }

  /** Override to measure the children and return the size that the content needs. */
  protected measureOverride(available: Size): Size {
    if (!this._children) return NO_SIZE;
    let width = 0;
    let height = 0;
    for (const child of this._children._items) {
      child.measure(available);
      width = Math.max(width, child._desiredWidth);
      height = Math.max(height, child._desiredHeight);
    }
    return { width, height };
  }

  /** Override to arrange the children in `size` and return the size used. */
  protected arrangeOverride(size: Size): Size {
    if (!this._children) return size;
    for (const child of this._children._items) child.arrange({ x: 0, y: 0, width: size.width, height: size.height });
    return size;
  }

  /** Paints the background. An override that wants it calls `super.draw(ctx)` first. */
  protected draw(ctx: DrawingContext): void {
    const fill = this.background;
    if (fill !== null) ctx.box({ x: 0, y: 0, width: this._width, height: this._height }, { fill });
  }

  /**
   * Called when a child has come, gone or changed its desired size (`'measure'`), or changed a property that places it
   * (`'arrange'`). A panel that can lay out one child at a time overrides it to note which.
   */
  protected childLayoutChanged(_child: UIElement, phase: 'measure' | 'arrange'): void {
    if (phase === 'measure') this.invalidateMeasure();
    else this.invalidateArrange();
  }

  /** Whether layout cuts the element to its slot when it is too big for it. */
  protected get clipsOverflow(): boolean {
    return true;
  }

  /** Whether this panel puts each child at its `x` and `y`, at the size that the child wants. */
  get placesByPosition(): boolean {
    return false;
  }

  /** @internal */
  override _invalidate(effects: number): void {
    super._invalidate(effects);
    if (effects & Effects.measure) this.invalidateMeasure();
    if (effects & Effects.arrange) this.invalidateArrange();
    if (effects & (Effects.parentMeasure | Effects.parentArrange) && this._flags & Flag.mask) {
      queueLayout(this, LayoutFlag.arrangeBelow);
    }
    if (effects & Effects.parentMeasure) layoutParentOf(this)?.childLayoutChanged(this, 'measure');
    if (effects & Effects.parentArrange) layoutParentOf(this)?.childLayoutChanged(this, 'arrange');
  }

  /** @internal */
  _layoutMatrix(): Matrix | null {
    const transform = this.layoutTransform;
    return transform && placedLayoutTransform(transform, this._width, this._height);
  }

  /** @internal */
  _childrenChanged(child: UIElement): void {
    child._layout &= ~(LayoutFlag.waiting | LayoutFlag.hasTrials);
    // A panel that makes its children while it measures knows about them.
    if ((this._layout & LayoutFlag.measuring) === 0) this.childLayoutChanged(child, 'measure');
  }

  /** @internal */
  _collapsedChanged(): void {
    this._invalidate(Effects.measure | Effects.parentMeasure);
  }
}
