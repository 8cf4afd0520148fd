import { UIElement, defineProperty, locked, overrideDefaults, registerElementType } from 'scenewright';
import type { DrawingContext, Point, Props } from 'scenewright';
import { CELL, drawSprite, holdSheet } from './sprites.js';
import { EMPTY, TileMap } from './tile-map.js';

/** The name of each kind of thing. */
export const THINGS = { start: 'Start', coin: 'Coin', slime: 'Slime', spring: 'Spring', flag: 'Flag' };
export type Kind = keyof typeof THINGS;

/** Something that stands on the map, and can be selected, moved and copied as any element can. */
export class Thing extends UIElement {
  declare kind: Kind;

  static {
    overrideDefaults(this, { minWidth: CELL, maxWidth: CELL, minHeight: CELL, maxHeight: CELL });
    defineProperty(this, 'kind', {
      default: 'coin',
      validate: (kind) =>
        Object.keys(THINGS).includes(kind as string) ? undefined : `must be one of ${Object.keys(THINGS).join(', ')}`,
      affects: 'draw',
    });
  }

  constructor(props?: Props<Thing>) {
    super();
    holdSheet(this);
    this.set(props);
  }

  /** Where its middle is on a map, even from inside a group. */
  middleOn(map: TileMap): Point {
    return map.fromSurface(this.toSurface({ x: CELL / 2, y: CELL / 2 }));
  }

  protected override draw(ctx: DrawingContext): void {
    drawSprite(ctx, this.kind, 0, 0);
  }
}

registerElementType('level.TileMap', TileMap);
registerElementType('level.Thing', Thing);

/** The level's map. A file from another editor has none. */
export function mapIn(level: UIElement): TileMap | undefined {
  return [...level.descendants()].find((element) => element instanceof TileMap);
}

/** Every thing in a level, at any depth. */
export function thingsIn(level: UIElement): Thing[] {
  return [...level.descendants()].filter((element) => element instanceof Thing);
}

const MARKS: Record<string, Kind | undefined> = { '@': 'start', o: 'coin', m: 'slime', '!': 'spring', F: 'flag' };
const SAMPLE = [
  '................................',
  '..........c.....................',
  '...cc.................cc........',
  '..............ooo...............',
  '.............................F..',
  '.......c.....=====..o.o.....SSS.',
  '............................SSS.',
  '.........oo........BBBBB....SSS.',
  '........BBBB................SSS.',
  '.........................o..SSS.',
  '.....o..........o.o......o..SSS.',
  '....===.....................SSSb',
  '...........X...=====.....!.f####',
  '.@.f..b...XX.m.......b.#########',
  '#######^^######~~~~~############',
  '###############~~~~~############',
  '################~~~######SS#####',
  '####SS##########################',
];

/** The map and the things of the level that the editor opens on. */
export function sampleLevel(): UIElement[] {
  const tiles = SAMPLE.map((row) => [...row].map((mark) => (MARKS[mark] ? EMPTY : mark)).join(''));
  const things = SAMPLE.flatMap((row, y) =>
    [...row].flatMap((mark, x) => (MARKS[mark] ? new Thing({ kind: MARKS[mark], x: x * CELL, y: y * CELL }) : [])),
  );
  // Locked, the map lets the select tool's clicks and marquee through.
  return [new TileMap({ tiles }).setValue(locked, true), ...things];
}
