import type { InputHost } from '../../../input/input-host.js';
import { RoutedEvent } from '../../../input/routed-event.js';
import { UIElement } from '../../../layout/ui-element.js';
import { describe, quote } from '../../../scene/describe.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { Sampling } from '../../../scene/drawing/operations.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import { resolveProperty } from '../../../scene/internals.js';
import { parseColor } from '../../../scene/paint/color.js';
import { checkBoolean, checkLength, checkString, oneOf, or } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { Source, writeDerived } from '../../../scene/properties/value-store.js';
import { declareType } from '../../model/element-type.js';
import type { Stage } from '../../stage/stage.js';
import type { Bitmap, PictureStatus } from '../pictures/bitmap.js';
import { PictureFailedEvent } from '../pictures/picture-events.js';
import { wantedSize } from '../pictures/picture-parts.js';
import { drawPlaceholder, PLACEHOLDER_SIDE } from '../pictures/placeholder.js';
import { checkHitAlpha, checkTint } from '../pictures/tint.js';
import { checkFrameKey } from './check-sheet.js';
import { Playhead } from './playhead.js';
import type { FrameKey } from './sheet-options.js';
import type { SpriteAnimation } from './sprite-animation.js';
import { spriteOp } from './sprite-content-type.js';
import type { SpriteFrame } from './sprite-frame.js';
import { SpritePlayer } from './sprite-player.js';
import { checkSheet, type SpriteSheet } from './sprite-sheet.js';

declare module '../../../input/element-events.js' {
  interface ElementEvents {
    /** A `Sprite` that does not loop has played its animation to the end, in view or not. */
    animationend: RoutedEvent;
  }
}

/** How many names an error lists. */
const MOST_NAMES = 8;

/**
 * Shows a frame of a `SpriteSheet`, or plays one of its animations.
 *
 * @example
 * ```ts
 * import { Sprite, SpriteSheet, Surface } from 'scenewright';
 *
 * const spin = [1, 5].map((frame) => ({ frame, duration: 200 }));
 * const sheet = SpriteSheet.grid('things.png', {
 *   frameWidth: 16,
 *   frameHeight: 16,
 *   animations: { spin },
 * });
 * const coin = new Sprite({ sheet, animation: 'spin', width: 64, height: 64, sampling: 'nearest' });
 * new Surface(document.getElementById('app')!, { root: coin });
 * ```
 */
export class Sprite extends UIElement {
  /** Where its frames come from. */
  declare sheet: SpriteSheet | null;
  /** The name or the number of the frame to show while there is no `animation`. The default is 0. */
  declare frame: FrameKey;
  /** The name of the animation to play. Assigning another starts that from its beginning. */
  declare animation: string | null;
  /** `false` pauses the animation where it is. The default is `true`. */
  declare isPlaying: boolean;
  /** `false` stops at the last frame, after the sheet's `repeats`, and raises `animationend`. The default is `true`. */
  declare loop: boolean;
  /** How fast the animation plays. The default is 1. */
  declare speed: number;
  /** Mirrors the frame from left to right, within the element's box. */
  declare flipX: boolean;
  /** Mirrors the frame from top to bottom, within the element's box. */
  declare flipY: boolean;
  /** A colour that multiplies every pixel, alpha included. */
  declare tint: string | null;
  /** Only pixels with at least this alpha, from 0 to 1, are hit. With 0, the default, the whole frame is. */
  declare hitAlpha: number;
  /** `'nearest'` enlarges pixels as hard squares. The default is `'smooth'`. */
  declare sampling: Sampling;
  /** How far the images that it needs have got; `null` if there is no sheet. */
  declare readonly status: PictureStatus | null;

  /** @internal */
  static readonly _status = defineProperty(Sprite, 'status', { default: null, readOnly: true });

  static {
    declareType(this, 'scenewright.Sprite');
    const restart = (sprite: Sprite): void => sprite.#changeFrames(0);
    const carryOn = (sprite: Sprite): void => sprite.#play();
    const mirror = (sprite: Sprite): void => sprite.#followPivot();
    defineProperty(this, 'sheet', { default: null, validate: or(checkSheet, null), changed: restart });
    defineProperty(this, 'frame', { default: 0, validate: checkFrameKey, changed: (sprite) => sprite.#changeFrames() });
    defineProperty(this, 'animation', { default: null, validate: or(checkString, null), changed: restart });
    defineProperty(this, 'isPlaying', { default: true, validate: checkBoolean, changed: carryOn });
    defineProperty(this, 'loop', { default: true, validate: checkBoolean, changed: (sprite) => sprite.#changeLoop() });
    defineProperty(this, 'speed', { default: 1, validate: checkLength, changed: carryOn });
    defineProperty(this, 'flipX', { default: false, validate: checkBoolean, changed: mirror, affects: 'draw' });
    defineProperty(this, 'flipY', { default: false, validate: checkBoolean, changed: mirror, affects: 'draw' });
    defineProperty(this, 'tint', { default: null, validate: checkTint, affects: 'draw' });
    defineProperty(this, 'hitAlpha', { default: 0, validate: checkHitAlpha, affects: 'draw' });
    defineProperty(this, 'sampling', { default: 'smooth', validate: oneOf('smooth', 'nearest'), affects: 'draw' });
  }

  readonly #playhead = new Playhead();
  #stage: Stage | null = null;
  #animation: SpriteAnimation | null = null;
  #bitmaps: readonly Bitmap[] = [];
  #stopWatching: (() => void)[] = [];
  #cancelEnd: (() => void) | null = null;
  #naturalSize: Size = { width: 0, height: 0 };
  /** The number of the animation's frame that was last recorded. */
  #drawnFrame = -1;
  /** The status that events have last told of. */
  #announced: PictureStatus | null = null;

  constructor(props?: Props<Sprite>) {
    super();
    this.set(props);
  }

  /** The frame that shows now. It is `null` if the sheet has none such, or cannot yet tell. */
  get currentFrame(): SpriteFrame | null {
    return this.sheet?.getFrame(this.#animation ? this.#frameAt(this.#now) : this.frame) ?? null;
  }

  /** The size of the frame, or of the animation's first one, before trimming. */
  get naturalSize(): Size {
    return this.#naturalSize;
  }

  /** Takes the animation back to its beginning. */
  restart(): void {
    this.#play(0);
  }

  protected override measureOverride(available: Size): Size {
    const isUnknown = this.status === 'failed' && this.#naturalSize.width === 0;
    const size = isUnknown ? { width: PLACEHOLDER_SIDE, height: PLACEHOLDER_SIDE } : this.#naturalSize;
    return wantedSize(size, available, 'uniform', this.width !== 'auto', this.height !== 'auto');
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    if (this.#animation) this.#drawnFrame = this.#frameAt(this.#now);
    if (this.status === 'failed') return drawPlaceholder(ctx, this.localBounds, 0);
    if (this.status !== 'ready') return;
    const first = this.#firstFrame;
    if (!first || (this.animation !== null && !this.#animation)) throw this.#missingError();
    const frame = this.#animation ? this.sheet!.getFrame(this.#drawnFrame) : first;
    const rect = frame && this.#rectOf(frame, first);
    if (!rect || !(rect.width > 0 && rect.height > 0)) return;
    const { sampling, hitAlpha, flipX, flipY } = this;
    const tint = this.tint === null ? null : parseColor(this.tint);
    ctx._content(spriteOp(frame, rect, { sampling, tint, hitAlpha, flipX, flipY }));
  }

  /** @internal */
  override _loadedChanged(isLoaded: boolean, host: InputHost): void {
    const position = this.#playhead.positionAt(this.#now);
    if (this.#playhead.rate > 0) this.#stage?._service(SpritePlayer).delete(this);
    this.#stage = isLoaded ? this.surface : null;
    this.#play(position);
    this.#watch();
    super._loadedChanged(isLoaded, host);
  }

  /** @internal The images that an export waits for. */
  _bitmapsToLoad(): readonly Bitmap[] {
    return this.#bitmaps;
  }

  /** @internal */
  _timeToChange(now: number): number {
    const [animation, playhead] = [this.#animation!, this.#playhead];
    if (this.#frameAt(now) !== this.#drawnFrame) return 0;
    const position = playhead.positionAt(now);
    return !this.loop && position >= animation.totalDuration
      ? Infinity
      : animation.timeToNextStep(position) / playhead.rate;
  }

  get #now(): number {
    return this.#stage?.now ?? 0;
  }

  /** The frame that gives the element its size and its pivot. */
  get #firstFrame(): SpriteFrame | null {
    return this.sheet?.getFrame(this.#animation?.steps[0].frame ?? this.frame) ?? null;
  }

  #frameAt(now: number): number {
    const animation = this.#animation!;
    const position = this.#playhead.positionAt(now);
    return !this.loop && position >= animation.totalDuration ? animation.lastFrame : animation.frameAt(position);
  }

  /** The first frame fills the box. Any other is at its scale, with its pivot in the same place. */
  #rectOf(frame: SpriteFrame, first: SpriteFrame): Rect {
    const box = this.localBounds;
    let [across, down] = [box.width / first.width, box.height / first.height];
    // Only a width and a height that are both given distort it, and not a panel that stretches it.
    const keepsAspect = this.width === 'auto' || this.height === 'auto' || this.sheet!.options.keepAspect;
    if (keepsAspect) across = down = Math.min(across, down);
    const [width, height] = [frame.width * across, frame.height * down];
    const x =
      (box.width - first.width * across) / 2 +
      (first.pivot?.x ?? 0) * first.width * across -
      ((frame.pivot ?? first.pivot)?.x ?? 0) * width;
    const y =
      (box.height - first.height * down) / 2 +
      (first.pivot?.y ?? 0) * first.height * down -
      ((frame.pivot ?? first.pivot)?.y ?? 0) * height;
    return { x: this.flipX ? box.width - x - width : x, y: this.flipY ? box.height - y - height : y, width, height };
  }

  #missingError(): RangeError {
    const sheet = this.sheet!;
    const isAnimation = this.animation !== null && !this.#animation;
    const names = isAnimation ? sheet.animationNames : sheet.frameNames;
    const listed = names.slice(0, MOST_NAMES).map(quote).join(', ') + (names.length > MOST_NAMES ? '…' : '');
    const wanted = isAnimation
      ? `animation ${quote(this.animation)}`
      : `frame ${quote(this.#animation?.steps[0].frame ?? this.frame)}`;
    const known = listed || (isAnimation ? 'none' : `${sheet.frameCount}, numbered from 0`);
    return new RangeError(`${describe(this)}: its sheet has no ${wanted}. It has ${known}.`);
  }

  #changeFrames(position?: number): void {
    const { sheet, animation } = this;
    this.#animation = sheet && animation !== null ? sheet.getAnimation(animation) : null;
    const bitmaps = sheet?._bitmapsOf(this.#animation?.steps.map(({ frame }) => frame) ?? [this.frame]) ?? [];
    const isSame = bitmaps.length === this.#bitmaps.length && bitmaps.every((one, i) => one === this.#bitmaps[i]);
    this.#play(position);
    if (isSame) return this.#update();
    this.#bitmaps = bitmaps;
    this.#announced = null;
    this.#watch();
  }

  /** An animation that stops looping plays out the round that it is in, which counts as the first of its repeats. */
  #changeLoop(): void {
    const position = this.#playhead.positionAt(this.#now);
    const { duration = 0, totalDuration = 0 } = this.#animation ?? {};
    if (this.loop || duration === 0) return this.#play(Math.min(position, totalDuration));
    // With a repeat under 1 it may be past the end, and has yet to say so.
    const within = position % duration;
    this.#play(within < totalDuration ? within : Math.max(0, totalDuration - 1));
  }

  #play(position = this.#playhead.positionAt(this.#now)): void {
    const [stage, animation, wasPlaying] = [this.#stage, this.#animation, this.#playhead.rate > 0];
    const rate = stage && animation && this.isPlaying ? this.speed : 0;
    this.#playhead.set(this.#now, position, rate);
    if (rate > 0) stage!._service(SpritePlayer).add(this);
    else if (wasPlaying) stage?._service(SpritePlayer).delete(this);
    if (animation && this.#frameAt(this.#now) !== this.#drawnFrame) this.invalidateDrawing();

    this.#cancelEnd?.();
    this.#cancelEnd = null;
    if (rate === 0 || this.loop || position >= animation!.totalDuration) return;
    const wait = Math.ceil((animation!.totalDuration - position) / rate);
    this.#cancelEnd = stage!.delay(wait, () => {
      this.#play(animation!.totalDuration);
      this.raise(new RoutedEvent('animationend'));
    });
  }

  #watch(): void {
    const old = this.#stopWatching;
    this.#stopWatching = this.#stage ? this.#bitmaps.map((bitmap) => bitmap.watch(() => this.#update())) : [];
    for (const stop of old) stop();
    this.#update();
  }

  #update(): void {
    const bitmaps = this.#bitmaps;
    const error = bitmaps.find((bitmap) => bitmap.error)?.error;
    const isLoading = bitmaps.some((bitmap) => bitmap.status === 'loading');
    const status = !this.sheet ? null : error ? 'failed' : isLoading ? 'loading' : 'ready';
    const { width = 0, height = 0 } = this.#firstFrame ?? {};
    if (width !== this.#naturalSize.width || height !== this.#naturalSize.height || status !== this.status) {
      this.#naturalSize = { width, height };
      this.invalidateMeasure();
    }
    this.invalidateDrawing();
    this.#followPivot();
    this.setValue(Sprite._status, status);
    // Whoever watches the status may have changed the sheet.
    if (bitmaps !== this.#bitmaps || !this.#stage || status === this.#announced) return;
    this.#announced = status;
    if (error) this.raise(new PictureFailedEvent(error));
    else if (status === 'ready') this.raise(new RoutedEvent('pictureready'));
  }

  /** The pivot is the `transformOrigin` unless one is given, and is not saved. */
  #followPivot(): void {
    const pivot = this.#firstFrame?.pivot;
    const origin = pivot ? { x: this.flipX ? 1 - pivot.x : pivot.x, y: this.flipY ? 1 - pivot.y : pivot.y } : undefined;
    writeDerived(this, resolveProperty(this, 'transformOrigin'), Source.derived, origin);
  }
}
