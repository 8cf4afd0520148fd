import { Command, Designer, SnapGrid, resource, signal, toolTip, type UIElement } from 'scenewright';
import { DocumentStore } from '../editor-frame/document-store.js';
import { mountEditor } from '../editor-frame/frame.js';
import { choice, icon } from '../editor-frame/parts.js';
import type { Demo } from '../gallery/demo.js';
import { Game } from './game.js';
import { mapIn, sampleLevel, type Kind } from './level.js';
import { palette, type Choices } from './palette.js';
import { playView } from './play-view.js';
import { CELL } from './sprites.js';
import { levelTools } from './tools.js';

const TOOLS = [
  ['select', 'Select (V)', 'M3.5 2.5l9.5 5-4.2 1.3L7 13.2z'],
  ['paint', 'Paint (B)', 'M2.5 13.5l.8-3.3 7.7-7.7 2.5 2.5-7.7 7.7zM9.5 4l2.5 2.5'],
  ['fill', 'Fill (G)', 'M5 1.5l6.5 6.5-5 5L2 8.5l4.7-5.2M2.5 8h9M13.5 10.5c2 2.7 1 3.5 0 3.5s-2-.8 0-3.5'],
  ['erase', 'Erase (E)', 'M13.5 13.5h-8L2 10l7.5-7.5L14 7l-6.5 6.5M5.5 6.5L10 11'],
  [
    'hand',
    'Pan (H)',
    'M8 2v12M2 8h12M6.3 3.5L8 1.8l1.7 1.7M6.3 12.5L8 14.2l1.7-1.7M3.5 6.3L1.8 8l1.7 1.7M12.5 6.3L14.2 8l-1.7 1.7',
  ],
];

function toolButtons(designer: Designer): UIElement[] {
  return TOOLS.map(([tool, label, data]) =>
    choice(
      { label, content: icon(data), behaviors: [toolTip(label)] },
      () => designer.signal('tool').value === tool,
      () => designer.set({ tool }).focus(),
    ),
  );
}

/** Shows the whole level, unless its cells would be too small for a finger. */
function showLevel({ viewer, canvas }: Designer): void {
  viewer.fit(mapIn(canvas), { padding: 16, maxZoom: 1 });
  if (viewer.zoom >= 0.5) return;
  const height = (mapIn(canvas)?.actualHeight ?? 0) * 0.75;
  viewer.set({ zoom: 0.75, panX: 12, panY: Math.round((viewer.actualHeight - height) / 2) });
}

export default {
  title: 'Level editor',
  hint: 'Paint tiles, place coins and slimes, then press Play. Each stroke is one undo, and the level autosaves.',
  group: 'Editors',
  order: 2,
  wide: true,

  mount(host, { dark }) {
    const choices: Choices = { tile: signal('#'), kind: signal<Kind>('coin'), map: signal(null) };
    const designer = new Designer({ label: 'Level', background: resource('surfaceSunken') });
    const { canvas, viewer, history } = designer;
    const builtIn = designer.tools.filter(({ name }) => name === 'select' || name === 'hand');
    designer.set({ tools: [...builtIn, ...levelTools(choices.tile, choices.kind)], tool: 'paint' });
    // The designer's own grid would be hidden behind the map.
    designer.snapper.options = { grid: CELL };
    designer.children.add(new SnapGrid({ viewer, spacing: CELL, color: dark ? '#41557d' : '#35507f' }));

    function readMap(): void {
      const map = mapIn(canvas);
      choices.map.value = map ? { columns: map.columnCount, rows: map.rowCount } : null;
    }
    history.on('change', readMap);
    const showAfterLayout = () => designer.surface?.afterLayout(() => showLevel(designer));
    designer.on('sizechanged', showAfterLayout, { once: true });
    const store = new DocumentStore(designer, {
      name: 'level',
      populate: () => canvas.children.add(...sampleLevel()),
      onLoad: showAfterLayout,
    });

    const trial = signal<UIElement | null>(null);
    function play(): void {
      trial.value = playView(new Game(canvas, mapIn(canvas)!), { again: play, leave });
    }
    function leave(): void {
      trial.value = null;
      designer.focus();
    }
    const toggleTrial = new Command({
      label: 'Play',
      execute: () => (trial.value ? leave() : play()),
      canExecute: () => trial.value !== null || choices.map.value !== null,
    });

    const panes = (isNarrow: boolean) => [palette(designer, choices, isNarrow)];
    return mountEditor(host, dark, { designer, store, tools: toolButtons(designer), panes, trial, toggleTrial });
  },
} satisfies Demo;
