import { Canvas, signal, type UIElement } from 'scenewright';
import { Thing, thingsIn } from './level.js';
import { CELL } from './sprites.js';
import { TILES, TileMap, cellAt, type Tile } from './tile-map.js';

export type Move = 'left' | 'right' | 'jump';

/** In seconds. The steps are short, so that nothing falls through a tile. */
const STEP = 1 / 120;
/** Speeds are in pixels a second. */
const RUN = 200;
const CRAWL = 45;
const JUMP = 640;
const SPRING = 1040;
const FASTEST_FALL = 900;
/** The speed that a fall gains each second. */
const GRAVITY = 1900;
/** A jump still works this long after running off an edge, or if it is asked for this long before landing. */
const GRACE = 0.1;
/** The hero is narrower than its cell by this much on each side. */
const INSET = 7;

/** A platformer, played on a copy of a level. */
export class Game {
  readonly world = new Canvas();
  readonly hero = new Thing({ kind: 'start' });
  readonly coins = signal(0);
  readonly coinCount: number;
  readonly hasWon = signal(false);

  readonly #map: TileMap;
  readonly #start: { x: number; y: number };
  readonly #held = new Set<Move>();
  #fall = 0;
  #airTime = 0;
  #sinceJumpAsked = Infinity;
  #unspent = 0;

  constructor(level: UIElement, map: TileMap) {
    const things = thingsIn(level).map((thing) => {
      const { x, y } = thing.middleOn(map);
      return new Thing({ kind: thing.kind, x: Math.round(x - CELL / 2), y: Math.round(y - CELL / 2) });
    });
    const { x = 0, y = 0 } = things.find(({ kind }) => kind === 'start') ?? {};
    this.#start = { x, y };
    this.#map = new TileMap({ tiles: map.tiles });
    this.coinCount = things.filter(({ kind }) => kind === 'coin').length;
    this.world.set({ width: map.columnCount * CELL, height: map.rowCount * CELL, clipToBounds: true });
    this.world.children.add(this.#map, ...things.filter(({ kind }) => kind !== 'start'), this.hero.set(this.#start));
  }

  hold(move: Move, isDown: boolean): void {
    if (isDown && move === 'jump' && !this.#held.has(move)) this.#sinceJumpAsked = 0;
    if (isDown) this.#held.add(move);
    else this.#held.delete(move);
  }

  /** Lets some milliseconds go by. */
  pass(elapsed: number): void {
    const things = thingsIn(this.world).filter((thing) => thing !== this.hero);
    this.#unspent += Math.min(elapsed, 100) / 1000;
    for (; this.#unspent >= STEP && !this.hasWon.value; this.#unspent -= STEP) {
      this.#run();
      this.#fly();
      for (const thing of things) if (thing.parent) this.#meet(thing);
    }
  }

  #actsAt(x: number, y: number): Tile['acts'] | undefined {
    if (x < 0 || x >= this.#map.columnCount * CELL) return 'solid';
    return TILES[this.#map.tileAt(cellAt({ x, y })) ?? '']?.acts;
  }

  #run(): void {
    const { hero } = this;
    const way = Number(this.#held.has('right')) - Number(this.#held.has('left'));
    if (way === 0) return;
    const x = hero.x + way * RUN * STEP;
    const front = x + (way > 0 ? CELL - INSET : INSET);
    const isBlocked = [2, CELL - 1].some((down) => this.#actsAt(front, hero.y + down) === 'solid');
    hero.set({ x: isBlocked ? hero.x : x, scaleX: way });
  }

  #fly(): void {
    const { hero } = this;
    if (this.#sinceJumpAsked < GRACE && this.#airTime < GRACE) this.#leap(JUMP);
    this.#sinceJumpAsked += STEP;
    this.#airTime += STEP;
    this.#fall = Math.min(this.#fall + GRAVITY * STEP, FASTEST_FALL);

    let y = hero.y + this.#fall * STEP;
    const meets = (level: number, acts: Tile['acts']) =>
      [INSET, CELL - INSET].some((across) => this.#actsAt(hero.x + across, level) === acts);
    const floor = Math.floor(y / CELL + 1) * CELL;
    if (this.#fall > 0 && (meets(floor, 'solid') || (meets(floor, 'ledge') && hero.y + CELL <= floor))) {
      y = floor - CELL;
      this.#fall = 0;
      this.#airTime = 0;
    } else if (this.#fall < 0 && meets(y, 'solid')) {
      y = floor;
      this.#fall = 0;
    }
    hero.y = y;
    if (this.#actsAt(hero.x + CELL / 2, y + CELL / 2) === 'deadly' || y > this.#map.rowCount * CELL) this.#respawn();
  }

  #meet(thing: Thing): void {
    const { hero } = this;
    if (thing.kind === 'slime') this.#crawl(thing);
    if (Math.abs(thing.x - hero.x) > CELL * 0.65 || Math.abs(thing.y - hero.y) > CELL * 0.7) return;
    if (thing.kind === 'flag') this.hasWon.value = true;
    else if (thing.kind === 'spring') this.#leap(SPRING);
    else if (thing.kind === 'coin') {
      thing.remove();
      this.coins.value++;
    } else if (this.#fall > 0 && hero.y < thing.y) {
      thing.remove();
      this.#leap(JUMP * 0.7);
    } else this.#respawn();
  }

  /** A slime turns round at a wall or an edge. */
  #crawl(slime: Thing): void {
    const front = slime.x + (slime.scaleX > 0 ? CELL : 0);
    const ground = this.#actsAt(front, slime.y + CELL);
    const canGoOn = this.#actsAt(front, slime.y + CELL / 2) !== 'solid' && (ground === 'solid' || ground === 'ledge');
    if (canGoOn) slime.x += slime.scaleX * CRAWL * STEP;
    else if (this.#actsAt(slime.x + CELL / 2, slime.y + CELL)) slime.scaleX *= -1;
  }

  #leap(speed: number): void {
    this.#fall = -speed;
    this.#airTime = Infinity;
    this.#sinceJumpAsked = Infinity;
  }

  #respawn(): void {
    this.hero.set(this.#start);
    this.#fall = 0;
  }
}
