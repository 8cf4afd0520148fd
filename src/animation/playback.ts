import type { UIElement } from '../../layout/ui-element.js';
import { whileLoaded } from '../../layout/while-loaded.js';
import { checkBoolean, validate } from '../../scene/properties/checks.js';
import type { Property } from '../../scene/properties/property.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { Channel } from './channel.js';
import { Timing, type PlaybackOptions } from './timing.js';
import type { Tween } from './tween.js';

/** Where an animation stands. One whose element is on no surface yet is `'running'`, and waits. */
export type PlaybackState = 'running' | 'paused' | 'finished' | 'cancelled';

/** Which animation has each property, so that a later one can take it over. */
const owners = new WeakMap<UIElement, Map<Property, Playback>>();

/** An animation under way. Awaiting it gives true if it reached its end, and false if it was cut short. */
export class Playback implements PromiseLike<boolean> {
  /** Settles as awaiting the playback does. It never rejects. */
  readonly finished: Promise<boolean>;

  readonly #timing: Timing;
  readonly #keeps: boolean;
  /** The element whose surface gives the time. */
  readonly #timingElement: UIElement | undefined;
  #channels: Channel[];
  #state: PlaybackState = 'running';
  #time = 0;
  #settle!: (reachedEnd: boolean) => void;
  #detach: (() => void) | undefined;
  #stopFrames: (() => void) | undefined;

  /** @internal */
  constructor(tweens: readonly (readonly [Tween, start: number])[], duration: number, options: PlaybackOptions) {
    this.#timingElement = tweens[0]?.[0].element;
    this.#keeps = options.keep ?? true;
    validate(this.#timingElement ?? 'storyboard', 'keep', this.#keeps, checkBoolean);
    this.#timing = new Timing('storyboard', duration, options);
    this.finished = new Promise((resolve) => (this.#settle = resolve));
    this.#channels = channelsOf(tweens);
    for (const channel of this.#channels) this.#claim(channel);

    if (!this.#timingElement || this.#timing.total === 0) {
      this.finish();
      return;
    }
    const behavior = whileLoaded(() => {
      this.#play();
      return () => this.#unloaded();
    });
    const detach = this.#timingElement.attach(behavior);
    if (this.#isOver) detach();
    else this.#detach = detach;
  }

  /** Whether it is running, paused or over. */
  get state(): PlaybackState {
    return this.#state;
  }

  /** Lets a playback be awaited. */
  then<Done = boolean, Failed = never>(
    onDone?: ((reachedEnd: boolean) => Done | PromiseLike<Done>) | null,
    onFailed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    return this.finished.then(onDone, onFailed);
  }

  /** Holds the present values and asks for no frames. */
  pause(): void {
    if (this.#state !== 'running') return;
    this.#state = 'paused';
    this.#stopFrames?.();
  }

  /** Goes on after `pause`. */
  resume(): void {
    if (this.#state !== 'paused') return;
    this.#state = 'running';
    this.#play();
  }

  /** Jumps to the end. An animation that has no end leaves its properties as it found them. */
  finish(): void {
    const keeps = this.#keeps && this.#timing.total < Infinity;
    this.#end('finished', (channel) => keeps && channel.keep(this.#timing.positionAt(Infinity)));
  }

  /** Ends it and puts the earlier values back. With `keep`, the values that are showing stay. */
  cancel(options: { readonly keep?: boolean } = {}): void {
    validateOptions('cancel', options, { keep: checkBoolean });
    this.#end('cancelled', (channel) => options.keep && channel.keep());
  }

  get #isOver(): boolean {
    return this.#state === 'finished' || this.#state === 'cancelled';
  }

  #claim(channel: Channel): void {
    const { element, property } = channel;
    const byProperty = owners.get(element) ?? new Map<Property, Playback>();
    const previous = byProperty.get(property);
    owners.set(element, byProperty.set(property, this));
    if (previous) previous.#yield(element, property);
    channel.prepare();
  }

  /** The value is left showing, for the next animation to start from. */
  #yield(element: UIElement, property: Property): void {
    this.#channels = this.#channels.filter((channel) => channel.element !== element || channel.property !== property);
    if (this.#channels.length === 0) this.cancel();
  }

  #play(): void {
    const surface = this.#timingElement?.surface;
    if (!surface || this.#state !== 'running') return;
    if (surface.prefersReducedMotion) return this.finish();
    this.#stopFrames?.();
    this.#stopFrames = surface.everyFrame((_, elapsed) => {
      this.#time += elapsed;
      if (this.#time >= this.#timing.total || surface.prefersReducedMotion) this.finish();
      else this.#seek(this.#timing.positionAt(this.#time));
    });
  }

  #seek(position: number): void {
    for (const channel of this.#channels) {
      try {
        // A callback of an earlier property may have ended the animation, or taken this property over.
        if (owners.get(channel.element)?.get(channel.property) === this) channel.seek(position);
      } catch (error) {
        channel.element.reportError(error, channel.property.name);
        this.cancel();
      }
    }
  }

  /** Whoever awaits it must not wait for ever. One that has no end goes on when its element returns. */
  #unloaded(): void {
    this.#stopFrames?.();
    if (this.#timing.total < Infinity) this.finish();
  }

  #end(state: 'finished' | 'cancelled', leaveValue: (channel: Channel) => unknown): void {
    if (this.#isOver) return;
    this.#state = state;
    this.#stopFrames?.();
    this.#detach?.();
    this.#settle(state === 'finished');
    for (const channel of this.#channels) {
      const { element, property } = channel;
      const byProperty = owners.get(element)!;
      if (byProperty.get(property) !== this) continue;
      byProperty.delete(property);
      try {
        leaveValue(channel);
      } catch (error) {
        element.reportError(error, property.name);
      }
      if (!byProperty.has(property)) channel.release();
    }
    this.#channels = [];
  }
}

function channelsOf(tweens: readonly (readonly [Tween, start: number])[]): Channel[] {
  const byElement = new Map<UIElement, Map<Property, Channel>>();
  for (const [tween, start] of tweens) {
    const channels = byElement.get(tween.element) ?? new Map<Property, Channel>();
    byElement.set(tween.element, channels);
    for (const property of tween._stops.keys()) {
      if (!channels.has(property)) channels.set(property, new Channel(tween.element, property));
      channels.get(property)!.add(tween, start);
    }
  }
  return [...byElement.values()].flatMap((channels) => [...channels.values()]);
}
