import { TileFlags, TileLayer, cloneElements, signal, tiledProperties } from 'scenewright';
import type { Point, Sprite, TileMap, UIElement } from 'scenewright';
import { kindOf, startsIn } from './level.js';

/** In seconds. The steps are short, so that nothing falls through a tile. */
const STEP = 1 / 120;
/** A jump still works this long after running off an edge. */
const GRACE = 0.1;
/** Lengths are in cells, and speeds in cells a second. */
const [GRAVITY, FASTEST_FALL, INSET] = [60, 28, 0.22];
const ACTORS = ['Coin', 'Slime', 'Spring', 'Flag'];

const numberOf = (element: UIElement, name: string) => Number(element.getValue(tiledProperties)[name]) || 0;
type Body = Point & { sprite: Sprite };

/** A platformer, played on a copy of a level. */
export class Game {
  readonly world: TileMap;
  readonly hero: Body;
  readonly held = { left: false, right: false, jump: false };
  readonly coins = signal(0);
  readonly hasWon = signal(false);
  readonly #bodies: Body[];
  readonly #layers: TileLayer[];
  readonly #start: Point;
  #fall = 0;
  #airTime = 0;
  #unspent = 0;

  constructor(map: TileMap) {
    const copies = cloneElements([map]);
    const things = [...map.descendants()].filter((one) => ACTORS.includes(kindOf(one)) && one.isVisible);
    this.world = copies.get(map) as TileMap;
    this.#layers = [...this.world.descendants()].filter((one) => one instanceof TileLayer);
    [this.hero, ...this.#bodies] = [startsIn(map)[0], ...things].map((thing) => {
      const { x, y } = map.fromSurface(thing.toSurface({ x: thing.actualWidth / 2, y: thing.actualHeight / 2 }));
      return { x: x / map.tileWidth - 0.5, y: y / map.tileHeight - 0.5, sprite: copies.get(thing) as Sprite };
    });
    this.#start = { x: this.hero.x, y: this.hero.y };
  }

  /** Lets some milliseconds go by. */
  pass(elapsed: number): void {
    this.#unspent += Math.min(elapsed, 100) / 1000;
    for (; this.#unspent >= STEP && !this.hasWon.value; this.#unspent -= STEP) {
      this.#run(this.hero);
      this.#fly(this.hero);
      for (const body of this.#bodies) if (body.sprite.parent) this.#meet(body, this.hero);
    }
  }

  #move(body: Body, x: number, y: number): void {
    body.sprite.x += (x - body.x) * this.world.tileWidth;
    body.sprite.y += (y - body.y) * this.world.tileHeight;
    Object.assign(body, { x, y });
  }

  /** Whether a tile at a point is among those that a property of the map lists. By default all are solid. */
  #is(list: string, x: number, y: number): boolean {
    if (x < 0 || x >= this.world.columns) return list === 'solid';
    const ids = this.#layers.map((layer) => layer.getTile(Math.floor(x), Math.floor(y)) & TileFlags.idMask);
    const listed = this.world.getValue(tiledProperties)[list]?.toString().split(/\D+/);
    return ids.some((id) => id > 0 && (listed?.includes(`${id}`) ?? list === 'solid'));
  }

  #run(hero: Body): void {
    const way = Number(this.held.right) - Number(this.held.left);
    const x = hero.x + way * numberOf(hero.sprite, 'speed') * STEP;
    const isBlocked = [0.1, 0.9].some((down) => this.#is('solid', x + (way > 0 ? 1 - INSET : INSET), hero.y + down));
    if (way !== 0) hero.sprite.flipX = way < 0;
    if (!isBlocked) this.#move(hero, x, hero.y);
  }

  #fly(hero: Body): void {
    if (this.held.jump && this.#airTime < GRACE) this.#leap(hero);
    this.#airTime += STEP;
    this.#fall = Math.min(this.#fall + GRAVITY * STEP, FASTEST_FALL);
    const y = hero.y + this.#fall * STEP;
    const floor = Math.floor(y + 1);
    const meets = (list: string, at: number) => [INSET, 1 - INSET].some((x) => this.#is(list, hero.x + x, at));
    const lands = this.#fall > 0 && (meets('solid', floor) || (meets('ledges', floor) && hero.y + 1 <= floor));
    const bumps = this.#fall < 0 && meets('solid', y);
    if (lands) this.#airTime = 0;
    if (lands || bumps) this.#fall = 0;
    this.#move(hero, hero.x, lands ? floor - 1 : bumps ? floor : y);
    if (this.#is('deadly', hero.x + 0.5, y + 0.5) || y > this.world.rows) this.#respawn();
  }

  #meet(body: Body, hero: Body): void {
    const kind = kindOf(body.sprite);
    if (kind === 'Slime') this.#crawl(body);
    if (Math.abs(body.x - hero.x) > 0.65 || Math.abs(body.y - hero.y) > 0.7) return;
    if (kind === 'Slime' && (this.#fall <= 0 || hero.y >= body.y)) return this.#respawn();
    if (kind === 'Flag') this.hasWon.value = true;
    if (kind === 'Coin') this.coins.value++;
    if (kind === 'Spring' || kind === 'Slime') this.#leap(kind === 'Spring' ? body : hero);
    if (kind === 'Coin' || kind === 'Slime') body.sprite.remove();
  }

  /** A slime turns round at a wall or an edge. */
  #crawl(slime: Body): void {
    const { x, y, sprite } = slime;
    const front = sprite.flipX ? x : x + 1;
    const hasGround = (at: number) => this.#is('solid', at, y + 1.1) || this.#is('ledges', at, y + 1.1);
    if (!hasGround(x + 0.5)) return;
    if (this.#is('solid', front, y + 0.5) || !hasGround(front)) sprite.flipX = !sprite.flipX;
    else this.#move(slime, x + (sprite.flipX ? -STEP : STEP) * numberOf(sprite, 'speed'), y);
  }

  #leap({ sprite }: Body): void {
    this.#fall = -numberOf(sprite, 'jump');
    this.#airTime = Infinity;
  }

  #respawn(): void {
    this.#move(this.hero, this.#start.x, this.#start.y);
    this.#fall = 0;
  }
}
