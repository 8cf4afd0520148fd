import { bidForDrag } from '../../../input/drag-arbiter.js';
import { addClassHandler } from '../../../input/handlers.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { afterArrange } from '../../../layout/after-arrange.js';
import { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, matrix, multiply, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp, type Point, type Size } from '../../../scene/geometry/primitives.js';
import { checkPaint, type Paint } from '../../../scene/paint/paint.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { Rectangle } from '../shapes/rectangle.js';
import { Thumbnail, type Mark } from './thumbnail.js';
import { contentExtent, toContent, watchContent } from './viewer-content.js';
import { isInBox } from './viewer-input.js';
import { ZoomViewer } from './zoom-viewer.js';

const DEFAULT_SIZE: Size = { width: 200, height: 140 };
const PADDING = 6;
const SMALLEST_FRAME = 8;
/** While the content keeps changing, its thumbnail is rebuilt this often, in milliseconds. */
const REFRESH_INTERVAL = 250;

const cssOf = (color: Mark['outline']): string | null =>
  color ? `rgb(${color.r * 255} ${color.g * 255} ${color.b * 255} / ${color.a})` : null;

/** A small overview of a `ZoomViewer`'s content, with a frame round what is in view. Pressing or dragging it pans. */
export class Minimap extends UIElement {
  /** The viewer to show. Put the minimap beside or over it, not inside it. */
  declare viewer: ZoomViewer | null;
  /** The paint inside the frame that marks the view. */
  declare viewFill: Paint;
  /** The paint of that frame's outline. */
  declare viewStroke: Paint;

  static {
    declareType(this, 'Minimap');
    overrideDefaults(this, { clipToBounds: true, cursor: 'pointer', background: '#80829321' });
    defineProperty(this, 'viewer', {
      default: null,
      validate: (value) => (value === null || value instanceof ZoomViewer ? undefined : 'must be a ZoomViewer or null'),
      changed: (map) => map.#connect(),
    });
    defineProperty(this, 'viewFill', { default: '#5b5bf026', validate: checkPaint, affects: 'arrange' });
    defineProperty(this, 'viewStroke', { default: '#5b5bf0', validate: checkPaint, affects: 'arrange' });
    addClassHandler(this, 'pointerdown', (event, map) => map.#onPress(event), { button: 0 });
  }

  /** A part of its own, so that panning moves it and does not record the thumbnail again. */
  readonly #frame = this.addPart(new Rectangle({ cornerRadius: 2, strokeWidth: 1.5, visibility: 'hidden' }));
  #marks: readonly Mark[] = [];
  /** From the content's coordinates to the map's; `null` while there is nothing to show. */
  #toMap: Matrix | null = null;
  #disconnect: (() => void) | undefined;

  constructor(props?: Props<Minimap>) {
    super();
    this.set(props);
  }

  protected override measureOverride(available: Size): Size {
    const { width, height } = DEFAULT_SIZE;
    return { width: Math.min(width, available.width), height: Math.min(height, available.height) };
  }

  protected override arrangeOverride(size: Size): Size {
    if (size.width !== this.actualWidth || size.height !== this.actualHeight) this.#buildThumbnail(size);
    return size;
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    for (const mark of this.#marks) {
      const { shape } = mark;
      const style = { fill: cssOf(mark.color), stroke: cssOf(mark.outline), strokeWidth: 0.75 };
      if (!shape) ctx.box(mark, style);
      else if (shape === 'ellipse') ctx.ellipse(mark, style);
      // A thin outline keeps a fine stroke of ink in sight.
      else ctx.path(shape.geometry, { ...style, stroke: style.stroke ?? style.fill, fillRule: shape.fillRule });
    }
  }

  protected override hitTestOverride(point: Point): boolean {
    return isInBox(this, point);
  }

  /** The frame marks a place in the content, which no flow direction mirrors. */
  override get placesByPosition(): boolean {
    return true;
  }

  #connect(): void {
    this.#disconnect?.();
    const { viewer } = this;
    this.#disconnect = viewer ? this.attach(whileLoaded(() => this.#follow(viewer))) : undefined;
    if (!viewer) this.#buildThumbnail(this.localBounds);
  }

  #follow(viewer: ZoomViewer): () => void {
    const stops = [
      watchContent(this, viewer, REFRESH_INTERVAL, () => this.#buildThumbnail(this.localBounds)),
      afterArrange(this, () => this.#placeFrame()),
    ];
    return () => stops.forEach((stop) => stop());
  }

  #buildThumbnail(size: Size): void {
    const { viewer } = this;
    const content = (viewer ? contentExtent(viewer) : new Bounds()).toRect();
    const scale = Math.min((size.width - 2 * PADDING) / content.width, (size.height - 2 * PADDING) / content.height);
    this.#toMap = null;
    this.#marks = [];
    if (viewer && scale > 0 && scale < Infinity) {
      const x = size.width / 2 - (content.x + content.width / 2) * scale;
      const y = size.height / 2 - (content.y + content.height / 2) * scale;
      this.#toMap = matrix(scale, 0, 0, scale, x, y);
      const thumbnail = new Thumbnail(size);
      for (const child of viewer.children) thumbnail.add(child, multiply(this.#toMap, toContent(viewer, child)));
      this.#marks = thumbnail.marks;
    }
    this.invalidateDrawing();
    this.#placeFrame();
  }

  /** The frame stays on the map when the view leaves the content, to show which way it went. */
  #placeFrame(): void {
    const toMap = this.#toMap;
    this.#frame.set({ visibility: toMap ? 'visible' : 'hidden', fill: this.viewFill, stroke: this.viewStroke });
    if (!toMap || !this.viewer) return;
    const view = Bounds.of(this.viewer.visibleRect).transform(toMap);
    const [x, width] = fitSpan(view.minX, view.maxX, this.actualWidth);
    const [y, height] = fitSpan(view.minY, view.maxY, this.actualHeight);
    this.#frame.arrange({ x, y, width, height });
  }

  #onPress(press: PointerInputEvent): void {
    const { viewer } = this;
    const fromMap = this.#toMap && invert(this.#toMap);
    if (!viewer || !fromMap) return;
    press.handled = true;
    const { panX, panY } = viewer;
    const pointOf = (event: PointerInputEvent): Point => transformPoint(fromMap, event.getPosition(this));
    // A drag keeps the pressed point of the frame under the pointer. A press elsewhere brings its middle there.
    const [at, middle] = [pointOf(press), middleOf(viewer)];
    const grabOffset = press.target === this.#frame ? { x: at.x - middle.x, y: at.y - middle.y } : { x: 0, y: 0 };
    function move(event: PointerInputEvent): void {
      const [to, from] = [pointOf(event), middleOf(viewer!)];
      viewer!.panBy({
        x: (from.x + grabOffset.x - to.x) * viewer!.zoom,
        y: (from.y + grabOffset.y - to.y) * viewer!.zoom,
      });
    }
    if (press.target !== this.#frame) move(press);
    const session = { cursor: 'grabbing', move, cancel: () => void viewer.set({ panX, panY }) };
    bidForDrag(this, press, { threshold: 0, start: () => session });
  }
}

function middleOf({ visibleRect: { x, y, width, height } }: ZoomViewer): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** Cuts a span to lie between 0 and `limit`, and keeps it long enough to see and to take hold of. */
function fitSpan(from: number, to: number, limit: number): [start: number, length: number] {
  const [start, end] = [clamp(from, 0, limit), clamp(to, 0, limit)];
  const length = Math.max(end - start, SMALLEST_FRAME);
  return [clamp((start + end - length) / 2, 0, limit - length), length];
}
