import { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, multiply, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Picture } from '../../elements/pictures/picture.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { Indicators } from '../indicators/indicators.js';
import { MIDDLE, directionOf, isWithin, pointOn, transformVector } from '../model/boxes.js';
import { isLookingBeneath } from '../model/hits-beneath.js';
import { HIT_RADIUS } from '../transform/grips.js';
import { RESIZE_CURSORS, resizeHandleAt, viewOf } from '../transform/transform-handles.js';
import { shownPart, wholeOf } from './crop-box.js';

/** The length of a handle's bars, in screen pixels. */
const BAR = 16;

/** Shows a crop in the making, over a picture: all of the source faintly, the part that is kept, and handles. */
export class CropView extends UIElement {
  readonly #picture: Picture;
  readonly #root: UIElement;
  readonly #whole: Picture;
  readonly #kept: Picture;
  readonly #indicators = new Indicators(null, (painter) => this.#paint(painter));

  /** `onChange` is called when anything in the root changes, or it moves. */
  constructor(picture: Picture, root: UIElement, onChange: () => void) {
    super();
    const { source, sampling } = picture;
    const look = { source, sampling, stretch: 'fill', hitTestVisible: false } as const;
    this.#picture = picture;
    this.#root = root;
    this.#whole = new Picture({ ...look, opacity: 0.3 });
    this.#kept = new Picture({ ...look, sourceRect: shownPart(picture).crop });
    this.children.add(this.#whole, this.#kept, this.#indicators);
    this.#indicators.follow(root, () => {
      this.invalidateArrange();
      onChange();
    });
    this.zIndex = 2;
    this.on('pointermove', (event) => {
      if (event.buttons === 0) this.cursor = this.cursorOf(this.handleAt(event.getPosition(), HIT_RADIUS.mouse));
    });
  }

  /** The pixels of the source that are kept. */
  get crop(): Rect {
    return this.#kept.sourceRect!;
  }

  set crop(crop: Rect) {
    this.#kept.sourceRect = crop;
    this.invalidateArrange();
    this.#indicators.invalidateDrawing();
  }

  /** The pixel of the source at a point of the surface. */
  pixelAt(point: Point): Point {
    return transformPoint(invert(this.#toView()) ?? IDENTITY, this.fromSurface(point));
  }

  /** The handle at a point of the surface, in fractions of the crop. Anywhere else on the source it is the middle. */
  handleAt(point: Point, reach: number): Point | null {
    const view = viewOf({ box: this.crop, matrix: IDENTITY }, this.#toView());
    const intoView = view && invert(view.toView);
    const handle = intoView && resizeHandleAt(transformPoint(intoView, this.fromSurface(point)), view, reach);
    return handle ?? (isWithin(this.pixelAt(point), wholeOf(this.#picture)) ? MIDDLE : null);
  }

  cursorOf(handle: Point | null): string {
    if (!handle || handle === MIDDLE) return 'move';
    const { a, b, c, d } = this.#toView();
    const [across, down] = [Math.hypot(a, b), Math.hypot(c, d)];
    const outward = transformVector(this.#toView(), { x: (handle.x - 0.5) / across, y: (handle.y - 0.5) / down });
    return RESIZE_CURSORS[(Math.round(directionOf(outward) / 45) + 4) % 4];
  }

  /** Whether the picture can still be cropped. */
  get isCurrent(): boolean {
    const picture = this.#picture;
    return this.#root.contains(picture) && picture.source === this.#whole.source && isCroppable(picture);
  }

  protected override hitTestOverride(point: Point): boolean {
    return !isLookingBeneath() && this.isCurrent && this.handleAt(this.toSurface(point), HIT_RADIUS.mouse) !== null;
  }

  /** Its pictures are measured as they are placed, and take no room. */
  protected override measureOverride(available: Size): Size {
    this.#indicators.measure(available);
    return { width: 0, height: 0 };
  }

  protected override arrangeOverride(size: Size): Size {
    this.#indicators.arrange({ x: 0, y: 0, ...size });
    if (!this.isCurrent) return size;
    const toView = this.#toView();
    for (const part of [this.#whole, this.#kept]) {
      const slot = part.sourceRect ?? wholeOf(this.#picture);
      part.measure(slot);
      part.arrange(slot, toView);
    }
    return size;
  }

  #toView(): Matrix {
    return multiply(this.#picture.transformTo(this), shownPart(this.#picture).toPicture);
  }

  #paint(painter: IndicatorPainter): void {
    if (!this.isCurrent) return;
    const matrix = multiply(transformToAncestor(this.#picture, this.#root), shownPart(this.#picture).toPicture);
    const frame = { box: this.crop, matrix };
    const view = viewOf(frame, painter.toView);
    painter.frame({ box: wholeOf(this.#picture), matrix }, { dash: [3, 3] });
    painter.frame(frame);
    if (!view) return;
    const [across, down] = [view.width, view.height].map((length) => Math.min(BAR / length, 1 / 4));
    const bars: Point[][] = [];
    for (const side of [0, 1]) {
      const span = (at: number, length: number): number[] => [at * (1 - length), at * (1 - length) + length];
      for (const at of [0, 0.5, 1]) {
        bars.push(span(at, across).map((x) => pointOn(frame, { x, y: side })));
        bars.push(span(at, down).map((y) => pointOn(frame, { x: side, y })));
      }
    }
    painter.bars(bars);
  }
}

/** Whether a picture shows some pixels, in one piece. */
export function isCroppable(picture: Picture): boolean {
  if (picture.status !== 'ready' || picture.slice !== null || !picture.isVisible) return false;
  const { crop } = shownPart(picture);
  return crop.width > 0 && crop.height > 0;
}
