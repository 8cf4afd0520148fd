import type { Clock } from '../stage/clock.js';

/** The time from one frame to the next. */
const FRAME = 16;

interface Appointment {
  readonly time: number;
  readonly callback: () => void;
}

/** A clock that moves only when told to. */
export class ManualClock implements Clock {
  readonly #appointments = new Set<Appointment>();
  #time = 0;

  /** Whether no frame or timer is waiting. */
  get isIdle(): boolean {
    return this.#appointments.size === 0;
  }

  now(): number {
    return this.#time;
  }

  nextFrame(callback: () => void): () => void {
    return this.delay(FRAME, callback);
  }

  delay(milliseconds: number, callback: () => void): () => void {
    // As in a browser, a timer that sets itself again cannot hold time still.
    const appointment = { time: this.#time + Math.max(1, milliseconds), callback };
    this.#appointments.add(appointment);
    return () => void this.#appointments.delete(appointment);
  }

  /** Moves time on, running the frames and timers that fall due, in order. */
  advance(milliseconds: number): void {
    const end = this.#time + milliseconds;
    for (let next = this.#earliest(); next && next.time <= end; next = this.#earliest()) {
      this.#appointments.delete(next);
      this.#time = next.time;
      next.callback();
    }
    this.#time = end;
  }

  #earliest(): Appointment | undefined {
    return [...this.#appointments].sort((a, b) => a.time - b.time)[0];
  }
}
