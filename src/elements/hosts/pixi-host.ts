import type { InputHost } from '../../../input/input-host.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix } from '../../../scene/geometry/matrix.js';
import type { Point, Size } from '../../../scene/geometry/primitives.js';
import { checkBoolean, validate, or, type Check } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { isInPage, watchInView } from '../../browser/in-page.js';
import { declareType } from '../../model/element-type.js';
import { PixiPicture } from './pixi-picture.js';

/** A `Container` of pixi.js 8. Only a little of it is named, so that your build need not read pixi's types. */
export interface PixiContainer {
  /** A destroyed container is drawn as nothing. */
  readonly destroyed: boolean;
  /** Its own position, scale and rotation, which apply inside the host. */
  readonly localTransform: Readonly<Record<'a' | 'b' | 'c' | 'd' | 'tx' | 'ty', number>>;
  /** Brings `localTransform` up to date. */
  updateLocalTransform(): void;
  /** The box round what it draws, before `localTransform`. */
  getLocalBounds(): Readonly<Record<'minX' | 'minY' | 'maxX' | 'maxY', number>>;
}

/** What a host calls in a copy of pixi.js. */
const LIBRARY_PARTS = [
  'autoDetectEnvironment',
  'Container',
  'getMaxFragmentPrecision',
  'getTestContext',
  'Matrix',
  'WebGLRenderer',
];

const checkLibrary: Check = (value) =>
  LIBRARY_PARTS.every((name) => typeof (value as Record<string, unknown> | undefined)?.[name] === 'function')
    ? undefined
    : "must be all of pixi.js 8, as from import * as pixi from 'pixi.js'";

let namedLibrary: object | null = null;

const checkContainer: Check = (value) =>
  typeof (value as PixiContainer | undefined)?.updateLocalTransform === 'function'
    ? undefined
    : 'must be a Container of pixi.js 8';

/** Draws a pixi `Container` as an element: in paint order, cut to its box, and at the resolution it is seen at. */
export class PixiHost extends UIElement {
  /** What is drawn. Its coordinates are the host's. It stays yours: the host never destroys it. */
  declare container: PixiContainer | null;
  /** Whether the container is drawn again in every frame while it is in view. The default is false. */
  declare live: boolean;

  static {
    declareType(this, 'PixiHost', { omit: ['container'] });
    defineProperty(this, 'container', {
      default: null,
      validate: or(checkContainer, null),
      changed: (host) => host.#connect(),
      affects: ['measure', 'draw'],
    });
    defineProperty(this, 'live', { default: false, validate: checkBoolean, affects: 'draw' });
  }

  /**
   * The copy of pixi.js that makes your containers, as `import * as pixi` gives it. Set it, before a host is shown, only
   * if that is neither the one that Scenewright gets by importing `pixi.js` nor the global `PIXI`. The default is `null`.
   */
  static get pixi(): object | null {
    return namedLibrary;
  }

  static set pixi(library: object | null) {
    validate('PixiHost', 'pixi', library, or(checkLibrary, null));
    namedLibrary = library;
  }

  #picture: PixiPicture | null = null;
  #connection: AbortController | null = null;
  #isInView = true;
  #isFrameDue = false;

  constructor(props?: Props<PixiHost>) {
    super();
    this.set(props);
  }

  /** Has the container measured and drawn again. Call it after changing anything in it. */
  refresh(): void {
    this.invalidateMeasure();
    this.invalidateDrawing();
  }

  /** It asks for the room from its corner to the far corner of what the container draws. */
  protected override measureOverride(available: Size): Size {
    const { container } = this;
    if (!container || container.destroyed || (this.width !== 'auto' && this.height !== 'auto')) {
      return { width: 0, height: 0 };
    }
    const { x, y } = farCornerOf(container);
    return { width: Math.min(available.width, Math.max(0, x)), height: Math.min(available.height, Math.max(0, y)) };
  }

  protected override draw(ctx: DrawingContext): void {
    const box = this.localBounds;
    ctx.box(box, { fill: this.background ?? 'transparent' });
    if (!this.#picture) return;
    this.#picture.invalidate(box);
    ctx.image(this.#picture, box);
  }

  /** @internal */
  override _loadedChanged(isLoaded: boolean, host: InputHost): void {
    this.#connect(isLoaded);
    super._loadedChanged(isLoaded, host);
  }

  #connect(isLoaded = this.surface !== null): void {
    const { container, surface } = this;
    this.#connection?.abort();
    this.#connection = this.#picture = null;
    this.#isFrameDue = false;
    this.invalidateDrawing();
    if (!isLoaded || !container || !isInPage(surface)) return;

    const { signal } = (this.#connection = new AbortController());
    watchInView(surface, signal, (isInView) => {
      this.#isInView = isInView;
      if (isInView && this.live) this.invalidateDrawing();
    });
    this.#open(container, signal).catch((error) => signal.aborted || this.reportError(error));
  }

  async #open(container: PixiContainer, signal: AbortSignal): Promise<void> {
    const { ContainerCanvas } = await import('../../render/pixi/container-canvas.js');
    const canvas = await ContainerCanvas.borrow(container, namedLibrary, signal, () => this.invalidateDrawing());
    if (signal.aborted) return;
    const picture = new PixiPicture(container, canvas, {
      shown: () => this.#askForFrame(),
      failed: (error) => this.reportError(error),
    });
    signal.addEventListener('abort', () => picture.release());
    this.#picture = picture;
    this.invalidateDrawing();
  }

  /** Each painting asks for one more frame, so a live host that is hidden or out of view costs nothing. */
  #askForFrame(): void {
    if (!this.live || !this.#isInView || this.#isFrameDue) return;
    const stop = this.surface?.everyFrame(() => {
      stop?.();
      this.#isFrameDue = false;
      this.invalidateDrawing();
    });
    this.#isFrameDue = true;
  }
}

/** The greatest x and y that a container's box reaches, once its own transform has applied. */
function farCornerOf(container: PixiContainer): Point {
  container.updateLocalTransform();
  const { minX, minY, maxX, maxY } = container.getLocalBounds();
  const { a, b, c, d, tx, ty } = container.localTransform;
  const box = new Bounds().set(minX, minY, maxX, maxY).transform(matrix(a, b, c, d, tx, ty));
  return { x: box.maxX, y: box.maxY };
}
