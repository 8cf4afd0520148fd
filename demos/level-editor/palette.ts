import { Button, NumberBox, Picture, ScrollViewer, StackPanel, UniformGrid } from 'scenewright';
import { bound, computed, locked, signal, toolTip, whileLoaded } from 'scenewright';
import type { Designer, Signal, UIElement } from 'scenewright';
import { choice, heading, note, pane, row } from '../editor-frame/parts.js';
import { THINGS, mapIn, type Kind } from './level.js';
import { frameOf, spriteSheet, type Sprite } from './sprites.js';
import { EMPTY, MAX_SIDE, TILES, TileMap } from './tile-map.js';

/** What the palette chooses and shows. `map` follows the document through edits and loads. */
export interface Choices {
  tile: Signal<string>;
  kind: Signal<Kind>;
  map: Signal<{ columns: number; rows: number } | null>;
}

function swatch(label: string, sprite: Sprite, isChosen: () => boolean, choose: () => void): UIElement {
  const picture = new Picture({ source: spriteSheet(), sourceRect: frameOf(sprite), sampling: 'nearest', width: 32 });
  const content = picture.set({
    background: '#a9d8fb',
    cornerRadius: 4,
    clip: { x: 0, y: 0, width: 32, height: 32, cornerRadius: 4 },
  });
  const button = choice({ label, content, width: 42, height: 42, behaviors: [toolTip(label)] }, isChosen, choose);
  const borderColor = computed(() => (isChosen() ? '#6c6cf5' : 'transparent'));
  return button.set({ borderColor, borderWidth: 2, cornerRadius: 9 });
}

function sizeField(designer: Designer, { map }: Choices, side: 'columns' | 'rows', label: string): UIElement {
  const length = signal<number | null>(null);
  const box = new NumberBox({ label, min: 1, max: MAX_SIDE, decimals: 0, minWidth: 0 });
  box.set({ value: bound(length, { twoWay: true, updateOn: 'blur' }) });
  box.attach(whileLoaded(() => map.subscribe((size) => (length.value = size?.[side] ?? null))));
  box.attach(
    whileLoaded(() =>
      length.subscribe((value) => {
        const size = map.value;
        if (!size || !value || value === size[side]) return;
        const wanted = { ...size, [side]: value };
        designer.history.transact('Resize the map', () => mapIn(designer.canvas)?.resize(wanted.columns, wanted.rows));
      }),
    ),
  );
  return new StackPanel({ spacing: 4, children: [note(label), box] });
}

/** The tiles, the things and the size of the map: a side panel, or on a phone a strip that scrolls. */
export function palette(designer: Designer, choices: Choices, isNarrow: boolean): UIElement {
  const { tile, kind, map } = choices;
  const tool = designer.signal('tool');
  const usesTiles = () => tool.value === 'paint' || tool.value === 'fill';
  const tiles = Object.keys(TILES).map((key) => {
    const { name, sprite } = TILES[key]!;
    const choose = () => {
      tile.value = key;
      designer.set({ tool: usesTiles() ? tool.value : 'paint' }).focus();
    };
    return swatch(name, sprite, () => usesTiles() && tile.value === key, choose);
  });
  const things = (Object.keys(THINGS) as Kind[]).map((key) => {
    const choose = () => {
      kind.value = key;
      designer.set({ tool: 'place' }).focus();
    };
    return swatch(THINGS[key], key, () => tool.value === 'place' && kind.value === key, choose);
  });

  // A file from another editor opens too, and has no map.
  const addMap = new Button({
    content: 'Add a map',
    visibility: computed(() => (map.value ? 'collapsed' : 'visible')),
  });
  addMap.on('click', () => {
    const blank = new TileMap({ tiles: Array(18).fill(EMPTY.repeat(32)) });
    designer.canvas.children.insert(0, blank.setValue(locked, true));
  });

  if (isNarrow) {
    const strips = [row([addMap, ...tiles]), row(things)].map(
      (child) => new ScrollViewer({ child: child.set({ margin: [0, 6, 0, 6] }), scrolls: 'x', scrollBars: 'hidden' }),
    );
    return pane('bottom', new StackPanel({ spacing: 2, margin: [6, 0, 6, 0], children: strips }));
  }
  const fields = [sizeField(designer, choices, 'columns', 'Columns'), sizeField(designer, choices, 'rows', 'Rows')];
  const section = (title: string) => heading(title, { margin: [14, 4, 0, 4] });
  const children = [
    section('Tiles'),
    new UniformGrid({ columns: 4, children: tiles }),
    section('Things'),
    new UniformGrid({ columns: 4, children: things }),
    section('Map'),
    new UniformGrid({ columns: 2, columnSpacing: 8, margin: [0, 4, 0, 4], children: fields }),
    addMap,
    note('Planks can be jumped through. Water and spikes send you back to the start.', { margin: [14, 4, 14, 4] }),
  ];
  const list = new StackPanel({ spacing: 8, margin: [0, 10, 0, 10], children });
  return pane('left', new ScrollViewer({ child: list }), { width: 197 });
}
