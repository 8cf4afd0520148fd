import { Button, Command, ContentSlot, Designer, DockPanel, NoticeBar, ToolButton, UIElement } from 'scenewright';
import { Workspace, computed, contextMenu, designerMenu, designerToolBar, dropCommand, keyBinding } from 'scenewright';
import { keepInMapLayers, resource, shapeTool, signal, type DragInputEvent } from 'scenewright';
import { showInPage } from '../editor-frame/page.js';
import type { Demo } from '../gallery/demo.js';
import { Game } from './game.js';
import { KIND_NAMES, createThing, keepRules, mapIn, startsIn } from './level.js';
import { makePanes } from './panes.js';
import { playView } from './play-view.js';
import { TiledStore } from './tiled-store.js';

const TILE_TOOLS = ['brush', 'eraser', 'fill', 'rectangle', 'line', 'eyedropper', 'select'].map((end) => `tile-${end}`);
const OTHERS = ['hand', 'flipHorizontally', 'rotateRight', 'duplicate', 'delete', 'zoomToFit'];

export default {
  title: 'Level editor',
  hint: 'Paint tiles, place coins and lights, then press Play. Drop a Tiled map with its images, or export this one.',
  group: 'Editors',
  order: 2,
  wide: true,

  mount(host, context) {
    const designer = new Designer({ label: 'Level', background: resource('surfaceSunken') });
    const store = new TiledStore(designer);
    keepRules(designer);
    designer.history.addNormalizer(() => keepRules(designer));
    designer.attach(keepInMapLayers());
    designer.overlay.attach(contextMenu(designerMenu(designer)));
    const map = signal(mapIn(designer.canvas));
    designer.history.on('change', () => (map.value = mapIn(designer.canvas) ?? map.value));

    const placers = KIND_NAMES.map((name) => shapeTool({ name, create: () => createThing(name, map.value.tileWidth) }));
    designer.tools = [...designer.tools.filter(({ name }) => name === 'select' || name === 'hand'), ...placers];
    const workspace = new Workspace({ children: [designer, ...makePanes(designer, map)] });

    const game = signal<UIElement | null>(null);
    function togglePlay(): void {
      const canPlay = map.value.orientation === 'orthogonal' && !map.value.infinite && startsIn(map.value).length > 0;
      if (!canPlay) new NoticeBar({ content: 'Play needs a finite, orthogonal map with a player start.' }).open(root);
      game.value = canPlay && !game.value ? playView(new Game(map.value), togglePlay) : null;
      workspace.visibility = game.value ? 'hidden' : 'visible';
      if (!game.value) designer.focus();
    }
    const content = computed(() => (game.value ? 'Edit' : 'Play'));
    const play = new Button({ content, dock: 'right', variant: 'primary' });
    play.on('click', togglePlay);
    const file = new ToolButton({ label: 'File', menu: designerMenu(designer, [store.open, store.save, store.reset]) });
    const bar = designerToolBar(designer, [file, 'undo', 'redo', '|', 'select', ...TILE_TOOLS, '|', ...OTHERS, play]);
    for (const item of bar.items) if (item !== play) item.set({ enabled: computed(() => !game.value) });

    const execute = ({ data }: DragInputEvent) => store.openMap(data.dataTransfer!);
    const drop = dropCommand(new Command({ execute, canExecute: ({ data }) => data.has('Files') && !game.value }));
    const body = new UIElement({ children: [workspace, new ContentSlot({ content: game })] });
    const root = new DockPanel({ children: [bar, body], behaviors: [drop, keyBinding('Mod+Enter', togglePlay)] });
    return showInPage(host, context, root.set({ fontSize: 13 }), designer.set({ tool: 'tile-brush' }));
  },
} satisfies Demo;
