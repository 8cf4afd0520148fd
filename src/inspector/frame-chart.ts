import type { FrameInfo } from '../stage/stage-types.js';
import { add, setText } from './nodes.js';

const BAR_COUNT = 60;
/** The milliseconds of one frame at 60 Hz. */
const BUDGET = 1000 / 60;
/** The chart's top is at least this many milliseconds, so that quick frames look quick. */
const LEAST_SCALE = 8;

/** How long the latest frames took. */
export class FrameChart {
  readonly #frames: FrameInfo[] = [];
  readonly #bars: readonly HTMLElement[];
  readonly #latest: HTMLElement;
  readonly #slowest: HTMLElement;
  readonly #work: HTMLElement;

  constructor(parent: HTMLElement) {
    const node = add(parent, 'footer');
    const figures = add(node, 'div', 'figures');
    this.#latest = add(figures, 'strong', '', 'No frames yet');
    this.#slowest = add(figures, 'span');
    this.#work = add(figures, 'span', 'work');
    const chart = Object.assign(add(node, 'div', 'chart'), { ariaHidden: 'true' });
    this.#bars = Array.from({ length: BAR_COUNT }, () => add(chart, 'span'));
  }

  /** Cheap enough for every frame: the page changes only in `show`. */
  record(frame: FrameInfo): void {
    if (this.#frames.push(frame) > BAR_COUNT) this.#frames.shift();
  }

  show(): void {
    const latest = this.#frames.at(-1);
    if (!latest) return;
    const slowest = Math.max(...this.#frames.map(({ duration }) => duration));
    setText(this.#latest, `${latest.duration.toFixed(1)} ms`);
    setText(this.#slowest, `worst ${slowest.toFixed(1)}`);
    setText(this.#work, `${pluralize(latest.drawCalls, 'call')} · ${pluralize(latest.primitives, 'primitive')}`);
    this.#frames.forEach(({ duration }, index) => {
      const bar = this.#bars[BAR_COUNT - this.#frames.length + index];
      bar.style.height = `${(100 * duration) / Math.max(slowest, LEAST_SCALE)}%`;
      bar.className = duration > BUDGET ? 'slow' : 'quick';
    });
  }
}

function pluralize(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
