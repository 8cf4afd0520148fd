import { Canvas, Sprite, TileMap, tiledClass, tiledProperties } from 'scenewright';
import type { Designer, UIElement } from 'scenewright';
import { CELL, lights, things, tiles } from './sprites.js';

const LIGHT = { sheet: lights, blendMode: 'plus-lighter', hitAlpha: 0.3 } as const;
/** What can be placed, by its class in Tiled. `mark` stands for it in the sample. */
export const KINDS = {
  'Player start': { mark: '@', size: 1, look: { sheet: things, frame: 0 }, properties: { jump: 20, speed: 6 } },
  Coin: { mark: 'o', size: 1, look: { sheet: things, animation: '1' }, properties: {} },
  Slime: { mark: 'm', size: 1, look: { sheet: things, frame: 2 }, properties: { speed: 1.5 } },
  Spring: { mark: '!', size: 1, look: { sheet: things, frame: 3 }, properties: { jump: 33 } },
  Flag: { mark: 'F', size: 1, look: { sheet: things, frame: 4 }, properties: {} },
  'Warm light': { mark: '*', size: 9, look: { ...LIGHT, frame: 0 }, properties: {} },
  'Cool light': { mark: '+', size: 9, look: { ...LIGHT, frame: 1 }, properties: {} },
};
export const KIND_NAMES = Object.keys(KINDS) as (keyof typeof KINDS)[];

/** The marks of the tiles, in the order of their ids. */
const TILE_MARKS = '#%SBX=~-^bfc';
const SAMPLE = `
..........c...........cc........
...cc.........ooo...........*F..
.......c.....=====..o.o.....SSS.
............................SSS.
.........oo........BBBBB....SSS.
........BBBB.............o..SSS.
.....o..........o.o......o..SSS.
....===.....................SSSb
...*.......X...=====.....!.f####
.@.f..b...XX.m...+.....b.###%%%%
#######^^######~~~~~#####%%%%%%%
%%%%%%%%%%%%%%%-----%%%%%%SS%%%%
%%%%SS%%%%%%%%%%---%%%%%%%%%%%%%`;

export const kindOf = (element: UIElement): string => element.getValue(tiledClass);
export const mapIn = (canvas: UIElement) => [...canvas.children].find((child) => child instanceof TileMap)!;
export const startsIn = (map: UIElement) => [...map.descendants()].filter((one) => kindOf(one) === 'Player start');

export function createThing(kind: keyof typeof KINDS, cell = CELL): Sprite {
  const { size, look, properties } = KINDS[kind];
  const thing = new Sprite({ ...look, name: kind, width: size * cell, height: size * cell, sampling: 'nearest' });
  return thing.setValue(tiledClass, kind).setValue(tiledProperties, properties);
}

/** A level from a picture in marks. Its properties say what each tile's id does. */
export function createLevel(picture = SAMPLE): TileMap {
  const map = new TileMap({ name: 'Level', columns: 32, rows: 16, tileWidth: CELL, tileHeight: CELL, sheets: [tiles] });
  const [scenery, ground] = ['Scenery', 'Ground'].map((name) => map.createTileLayer({ name, tint: '#b4b9e0' }));
  const [glows, objects] = [new Canvas({ name: 'Lights', blendMode: 'plus-lighter' }), new Canvas({ name: 'Objects' })];
  map.set({ background: '#232a56', isolate: true, children: [scenery, ground, glows, objects] });
  for (const [row, marks] of picture.split('\n').entries()) {
    for (const [column, mark] of [...marks].entries()) {
      ('bfc'.includes(mark) ? scenery : ground).setTile(column, row + 2, TILE_MARKS.indexOf(mark) + 1);
      const kind = KIND_NAMES.find((name) => KINDS[name].mark === mark);
      if (!kind) continue;
      const reach = (KINDS[kind].size - 1) / 2;
      const thing = createThing(kind).set({ x: (column - reach) * CELL, y: (row + 2 - reach) * CELL });
      (reach > 0 ? glows : objects).children.add(thing.set({ blendMode: 'normal' }));
    }
  }
  return map.setValue(tiledProperties, { deadly: '7 8 9', ledges: '6', solid: '1 2 3 4 5' });
}

/** However it is edited, a level is one map with at most one start: a new start replaces the old one. */
export function keepRules({ canvas, selection }: Designer): void {
  const [map, ...copies] = [...canvas.children].filter((child) => child instanceof TileMap);
  if (!map) canvas.children.add(createLevel(''));
  for (const copy of copies) copy.remove();
  const starts = startsIn(canvas);
  const newest = starts.findLast((start) => selection.has(start)) ?? starts.at(-1);
  for (const start of starts) if (start !== newest) start.remove();
}
