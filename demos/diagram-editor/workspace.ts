import { Border, Button, DockPanel, Grid, Minimap, StackPanel, ToggleButton, UIElement } from 'scenewright';
import { commandBinding, designerCommands, resource, type Designer } from 'scenewright';
import { icon } from './icons.js';
import { ICON_BUTTON, island, row } from './widgets.js';

const SHEET_HEIGHT = 250;
const PHONE_WIDTH = 640;
const LEAST_READABLE_ZOOM = 0.8;

interface Parts {
  toolbox: StackPanel;
  fileBar: UIElement;
  zoomBar: UIElement;
  layers: UIElement;
  inspector: UIElement;
}

/** Shows the whole diagram, or on a phone, where that would be too small to read, its left side. */
export function showDiagram(designer: Designer): void {
  const { viewer, surface } = designer;
  if (!surface) return void designer.on('loaded', () => showDiagram(designer), { once: true });
  surface.afterLayout(() => {
    viewer.fit(null, { padding: viewer.actualWidth < PHONE_WIDTH ? 20 : 54, maxZoom: 1 });
    if (viewer.actualWidth >= PHONE_WIDTH || viewer.zoom >= LEAST_READABLE_ZOOM) return;
    viewer.zoomAt({ x: 20, y: viewer.actualHeight / 2 }, LEAST_READABLE_ZOOM / viewer.zoom);
  });
}

/** Sets the parts round the designer. On a phone the tools are at the bottom, and the panels are a sheet below them. */
export function makeWorkspace(designer: Designer, { toolbox, fileBar, zoomBar, layers, inspector }: Parts): UIElement {
  const minimap = new Minimap({
    viewer: designer.viewer,
    width: 116,
    height: 84,
    background: null,
    viewFill: '#5b5bf00a',
    margin: 2,
  });
  const showPanels = new ToggleButton({ ...ICON_BUTTON, content: icon('panel'), label: 'Layers and properties' });
  const tools = island(toolbox, {});
  const view = island(new StackPanel({ children: [minimap, row(zoomBar, showPanels)] }), { alignX: 'end' });
  const stage = new UIElement({
    children: [designer, island(fileBar, { alignX: 'start', alignY: 'start' }), tools, view],
  });

  const properties = new Border({ child: inspector, borderColor: resource('border') });
  const panels = new Grid({ children: [layers, properties] });
  const side = new Border({ child: panels, background: resource('surface'), borderColor: resource('border') });
  const root = new DockPanel({ children: [side, stage] });

  // The usual keys also work while the focus is in a panel or on a button.
  for (const name of ['undo', 'redo', 'delete', 'duplicate', 'group', 'ungroup'] as const) {
    const command = designerCommands[name];
    const execute = (): void => void command.execute(undefined, designer);
    root.attach(commandBinding(command, { execute, canExecute: () => command.canExecute(undefined, designer) }));
  }

  // A button that is pressed with a pointer leaves the keys with the designer.
  const keepFocus = ({ target }: { target: UIElement }): void => {
    if (target.closest(Button)?.isPointerOver) designer.focus();
  };
  root.on('click', keepFocus, { tunnel: true });

  function arrange(): void {
    const isPhone = (root.actualWidth || innerWidth) < PHONE_WIDTH;
    toolbox.orientation = isPhone ? 'horizontal' : 'vertical';
    minimap.visibility = isPhone ? 'collapsed' : 'visible';
    showPanels.visibility = isPhone ? 'visible' : 'collapsed';
    side.visibility = isPhone && !showPanels.isChecked ? 'collapsed' : 'visible';
    if (isPhone) {
      tools.set({ alignX: 'center', alignY: 'end', margin: [10, 0, 10, 0] });
      view.set({ alignY: 'start' });
      side.set({ dock: 'bottom', width: 'auto', height: SHEET_HEIGHT, borderWidth: [1, 0, 0, 0] });
      panels.set({ columns: ['*', 228], rows: ['*'] });
      properties.set({ row: 0, column: 1, borderWidth: [0, 0, 0, 1] });
    } else {
      tools.set({ alignX: 'start', alignY: 'center', margin: 10 });
      view.set({ alignY: 'end' });
      side.set({ dock: 'right', width: 256, height: 'auto', borderWidth: [0, 0, 0, 1] });
      panels.set({ columns: ['*'], rows: ['*', { size: '1.2*', max: 340 }] });
      properties.set({ row: 1, column: 0, borderWidth: [1, 0, 0, 0] });
    }
  }
  arrange();
  root.on('sizechanged', arrange);
  showPanels.watch('isChecked', (isChecked) => {
    arrange();
    designer.viewer.panBy({ x: 0, y: (isChecked ? -SHEET_HEIGHT : SHEET_HEIGHT) / 2 });
  });
  return root;
}
