import { Canvas, DockPanel, LayerTree, Pane, PropertyGrid, Sprite, TileEditor, TileLayer } from 'scenewright';
import { TilePalette, TileStamp, ToolBar, ToolButton, computed, designerToolBar, tileMapFields } from 'scenewright';
import type { Designer, ReadonlySignal, TileMap, UIElement } from 'scenewright';
import { KINDS } from './level.js';

/** The layers, the properties of the selection or else of the map, and the palette with its tools. */
export function makePanes(designer: Designer, map: ReadonlySignal<TileMap>): Pane[] {
  const { selection, snapper, viewer } = designer;
  function addButton(label: string, create: () => UIElement): ToolButton {
    const button = new ToolButton({ label, icon: 'M3.5 8h9M8 3.5v9', showLabel: true });
    button.on('click', () => {
      map.value.children.add(create().set({ name: label }));
      selection.set([map.value.children.at(-1)!]);
    });
    return button;
  }
  const addTiles = addButton('Tile layer', () => map.value.createTileLayer());
  const addObjects = addButton('Object layer', () => new Canvas({ x: map.value.originX }));
  const tree = new LayerTree({ designer });
  const layers = [new ToolBar({ label: 'Add', dock: 'bottom', items: [addTiles, addObjects] }), tree];

  const targets = computed(() => (selection.items.length > 0 ? selection.items : [map.value]));
  const grid = new PropertyGrid({ designer, targets, fields: tileMapFields });

  const icon = ({ sheet, frame = 1 }: Partial<Sprite>) => new Sprite({ sheet, frame, width: 24, sampling: 'nearest' });
  const things = Object.entries(KINDS).map(([name, { look }]) => ({ name, icon: icon(look) }));
  const palette = new TilePalette({ borderWidth: 0, cornerRadius: 0 });
  const editor = new TileEditor({ designer, palette });
  const art = [designerToolBar(designer, things, { label: 'Objects' }), palette];
  const title = computed(() => `Tiles for ${editor.layer?.signal('name').value || 'a layer'}`);

  function show(shown: TileMap): void {
    editor.layer = [...shown.descendants()].findLast((one) => one instanceof TileLayer) ?? null;
    editor.stamp = new TileStamp(shown.firstIds?.[0] ?? 1);
    snapper.options = shown.orientation === 'orthogonal' ? { grid: shown.tileWidth } : {};
    void tree.expand(shown);
    // On a phone the whole level would be too small for a finger, and the panes open over its foot.
    const box = shown.localBounds;
    const part = designer.actualWidth < 480 ? { ...box, width: box.width / 2, height: box.height * 1.7 } : box;
    designer.surface?.afterLayout(() => viewer.fit(part, { padding: 16 }));
  }
  designer.on('sizechanged', () => map.subscribe(show), { once: true });
  return [
    new Pane({ title: 'Layers', dock: 'right', dockSize: 250, content: new DockPanel({ children: layers }) }),
    new Pane({ title: 'Properties', dock: 'right', content: grid }),
    new Pane({ name: 'tiles', title, dock: 'bottom', dockSize: 170, content: new DockPanel({ children: art }) }),
  ].map((pane) => pane.set({ closable: false }));
}
