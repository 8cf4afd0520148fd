import { batch, computed, signal, type Point } from 'scenewright';

export const COLUMNS = 60;
export const ROWS = 40;
/** Milliseconds from one cell to the next. */
const PACE = 70;

/** A way to go, in clockwise order. */
const Heading = { up: 0, right: 1, down: 2, left: 3 } as const;

function ahead({ x, y }: Point, heading: number): Point {
  return { x: x + [0, 1, 0, -1][heading], y: y + [-1, 0, 1, 0][heading] };
}

/** One player. */
export class Rider {
  readonly name = signal('');
  readonly score = signal(0);
  readonly isComputer = signal(false);
  readonly hasCrashed = signal(false);
  /** The cells where the trail starts, turns and ends. */
  readonly trail = signal<readonly Point[]>([]);
  readonly head = computed(() => this.trail.value[this.trail.value.length - 1]);

  heading = 0;
  /** Turns wait in line, so that two quick keys make a U-turn over two cells. */
  #turns: number[] = [];

  constructor(name: string) {
    this.name.value = name;
  }

  place(cell: Point, heading: number): void {
    this.trail.value = [ahead(cell, (heading + 2) % 4), cell];
    this.hasCrashed.value = false;
    this.heading = heading;
    this.#turns = [];
  }

  /** A cycle can only turn a corner. */
  steer(heading: number): void {
    const last = this.#turns.at(-1) ?? this.heading;
    if (heading % 2 !== last % 2 && this.#turns.length < 2) this.#turns.push(heading);
  }

  /** Turns left for -1 and right for 1. */
  turn(side: number): void {
    this.steer(((this.#turns.at(-1) ?? this.heading) + side + 4) % 4);
  }

  advance(): void {
    const turn = this.#turns.shift();
    const corners = turn === undefined ? this.trail.value.slice(0, -1) : this.trail.value;
    this.heading = turn ?? this.heading;
    this.trail.value = [...corners, ahead(this.head.value, this.heading)];
  }
}

/** The rules and the state of play. It knows nothing of elements, keys or frames. */
export class Game {
  readonly riders = [new Rider('West'), new Rider('East')];
  readonly isRunning = signal(false);
  readonly headline = signal('Ready?');

  readonly #walls = new Set<string>();
  #round = 0;
  #spareTime = 0;

  constructor() {
    this.#lineUp();
  }

  /** Lets some milliseconds pass. A long gap, as in a hidden tab, counts as a short one. */
  pass(elapsed: number): void {
    this.#spareTime += Math.min(elapsed, 2 * PACE);
    for (; this.#spareTime >= PACE && this.isRunning.value; this.#spareTime -= PACE) batch(() => this.#step());
  }

  /** Begins a round, after a moment to get ready. */
  start(): void {
    this.#lineUp();
    this.headline.value = `Round ${++this.#round}`;
    this.#spareTime = -6 * PACE;
    this.isRunning.value = true;
  }

  #lineUp(): void {
    this.riders[0].place({ x: 8, y: ROWS / 2 - 1 }, Heading.right);
    this.riders[1].place({ x: COLUMNS - 9, y: ROWS / 2 }, Heading.left);
    this.#walls.clear();
    for (const rider of this.riders) rider.trail.value.forEach((cell) => this.#build(cell));
  }

  #step(): void {
    for (const rider of this.riders) if (rider.isComputer.value) this.#drive(rider);
    for (const rider of this.riders) rider.advance();
    const [a, b] = this.riders.map((rider) => rider.head.value);
    const isHeadOn = a.x === b.x && a.y === b.y;
    for (const rider of this.riders) rider.hasCrashed.value = isHeadOn || !this.#isFree(rider.head.value);
    [a, b].forEach((cell) => this.#build(cell));

    const [winner, other] = this.riders.filter((rider) => !rider.hasCrashed.value);
    if (other) return;
    if (winner) winner.score.value++;
    this.headline.value = winner ? `${winner.name.value.trim() || 'Nameless'} wins` : 'A draw';
    this.isRunning.value = false;
  }

  /** The computer turns to the more open side when a wall is near, and now and then for no reason. */
  #drive(rider: Rider): void {
    const [left, straight, right] = [3, 0, 1].map((side) =>
      this.#roomFrom(rider.head.value, (rider.heading + side) % 4),
    );
    const wantsTurn =
      straight < 2 ? Math.max(left, right) > straight : Math.max(left, right) > 8 && Math.random() < 0.06;
    if (wantsTurn) rider.turn(left > right ? -1 : 1);
  }

  #roomFrom(cell: Point, heading: number): number {
    const next = ahead(cell, heading);
    return this.#isFree(next) ? 1 + this.#roomFrom(next, heading) : 0;
  }

  #isFree({ x, y }: Point): boolean {
    return x >= 0 && x < COLUMNS && y >= 0 && y < ROWS && !this.#walls.has(`${x},${y}`);
  }

  #build({ x, y }: Point): void {
    this.#walls.add(`${x},${y}`);
  }
}
