import type { DrawableImage, ImageContent, PlacedPicture } from '../../../scene/drawing/operations.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import { keepsAxisAligned, matrix, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { createOffscreenCanvas } from '../../browser/browser-images.js';
import type { ContainerCanvas } from '../../render/pixi/container-canvas.js';
import { snap } from '../../render/snapping.js';
import { imageContentType } from '../pictures/image-content-type.js';

/** An SVG gets this many pixels for each of the host's, as long as neither side passes the limit. */
const EXPORT_SCALE = 2;
const LONGEST_EXPORT = 4096;

/** The callbacks of a picture's host. */
interface PictureOwner {
  /** It is being painted. */
  shown(): void;
  failed(error: unknown): void;
}

/** Pixels that a container was drawn on. */
class Snapshot implements ImageContent {
  width = 0;
  height = 0;
  readonly _pixels = createOffscreenCanvas();
  _version = 0;
  readonly _isMoving = true;
  _isReleased = false;
}

/** A container as a picture. Painting it draws only the part in view, straight onto the device's pixels. */
export class PixiPicture implements DrawableImage {
  readonly _type = imageContentType;
  width = 0;
  height = 0;
  readonly _version = 0;
  readonly _isMoving = true;
  readonly _isReleased = false;

  readonly #container: object;
  readonly #canvas: ContainerCanvas;
  readonly #owner: PictureOwner;
  readonly #snapshot = new Snapshot();
  /** The size and transform that the snapshot was drawn for; empty when it is out of date. */
  #drawnFor = '';
  #exportScale = EXPORT_SCALE;

  constructor(container: object, canvas: ContainerCanvas, owner: PictureOwner) {
    this.#container = container;
    this.#canvas = canvas;
    this.#owner = owner;
  }

  /** All of it, for an SVG. */
  get _pixels(): object {
    this.#render(matrix(this.#exportScale, 0, 0, this.#exportScale), this);
    return this.#snapshot._pixels;
  }

  /** The container, or the size of its host, has changed. */
  invalidate({ width, height }: Size): void {
    this.#exportScale = Math.min(EXPORT_SCALE, LONGEST_EXPORT / Math.max(width, height));
    this.width = Math.ceil(width * this.#exportScale);
    this.height = Math.ceil(height * this.#exportScale);
    this.#drawnFor = '';
  }

  _drawOn(area: Bounds, toDevice: Matrix): PlacedPicture {
    const { a, b, c, d, e, f } = toDevice;
    const { x, y, width, height } = area.toRect();
    // The corner of an axis-aligned box is snapped to the grid, and sprites stay sharp if they go with it.
    const [left, top] = keepsAxisAligned(toDevice) ? [snap(e), snap(f)] : [e, f];
    this.#render(matrix(a, b, c, d, left - x, top - y), { width, height });
    this.#owner.shown();
    return { content: this.#snapshot, x, y };
  }

  release(): void {
    this.#snapshot._isReleased = true;
    this.#snapshot._pixels.width = 0;
  }

  #render(transform: Matrix, { width, height }: Size): void {
    const key = [width, height, ...Object.values(transform)].join();
    if (key === this.#drawnFor) return;
    const snapshot = this.#snapshot;
    this.#drawnFor = key;
    snapshot._version++;
    if (width !== snapshot.width || height !== snapshot.height) {
      snapshot.width = snapshot._pixels.width = width;
      snapshot.height = snapshot._pixels.height = height;
    }
    try {
      this.#canvas.draw(this.#container, transform, snapshot._pixels);
    } catch (error) {
      // A listener might change the scene, which is being painted.
      queueMicrotask(() => this.#owner.failed(error));
    }
  }
}
