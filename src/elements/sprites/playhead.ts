/** How far an animation has got, worked out from a clock so that it moves on without being told. */
export class Playhead {
  /** Milliseconds of the animation for each of the clock's. It is 0 while paused. */
  rate = 0;
  #position = 0;
  #since = 0;

  /** The milliseconds that have been played by a time. */
  positionAt(now: number): number {
    return this.rate === 0 ? this.#position : this.#position + (now - this.#since) * this.rate;
  }

  /** Goes on from a position at a rate. */
  set(now: number, position: number, rate: number): void {
    this.#position = position;
    this.#since = now;
    this.rate = rate;
  }
}
