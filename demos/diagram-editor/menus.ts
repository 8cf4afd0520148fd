import { Button, Command, ContextMenu, MenuItem, Separator, TextBlock } from 'scenewright';
import { computed, contextMenu, designerCommands, exportPng, exportSvg, resource } from 'scenewright';
import type { Designer, UIElement } from 'scenewright';
import { arrangeGraph } from 'scenewright/graph-layout';
import { download, type DocumentStore } from '../editor-frame/document-store.js';
import { icon } from './icons.js';
import { ICON_BUTTON, commandButton, row, tip } from './widgets.js';
import { showDiagram } from './workspace.js';

function itemsFor(designer: Designer, ...names: (keyof typeof designerCommands | '-')[]): UIElement[] {
  return names.map((name) =>
    name === '-' ? new Separator() : new MenuItem({ command: designerCommands[name], commandTarget: designer }),
  );
}

function menuButton(button: Button, items: UIElement[]): Button {
  const menu = new ContextMenu({ items });
  button.on('click', (e) => {
    e.handled = true;
    menu.toggle(button);
  });
  return button;
}

/** The file menu, undo, redo, Tidy, and a warning while autosave is failing. */
export function makeFileBar(designer: Designer, store: DocumentStore, background: string): UIElement {
  const { canvas } = designer;
  const picture = { padding: 24, background };
  const svg = (): Blob => new Blob([exportSvg(canvas, picture)], { type: 'image/svg+xml' });
  const png = (): Promise<Blob> => exportPng(canvas, { ...picture, scale: 2 });
  const exportItem = (type: string, make: () => Blob | Promise<Blob>): MenuItem => {
    const execute = async (): Promise<void> => download(`diagram.${type.toLowerCase()}`, await make());
    return new MenuItem({ command: new Command({ label: `Export as ${type}`, execute }) });
  };

  const menu = menuButton(new Button({ ...ICON_BUTTON, content: icon('menu'), label: 'File' }), [
    new MenuItem({ command: store.open, keys: 'Mod+O' }),
    new MenuItem({ command: store.save, keys: 'Mod+S' }),
    new Separator(),
    exportItem('SVG', svg),
    exportItem('PNG', png),
    new Separator(),
    new MenuItem({ command: store.reset }),
  ]);
  const warning = new TextBlock({ text: 'Not autosaved', margin: [0, 8, 0, 4], alignY: 'center' }).set({
    foreground: resource('warningText'),
    visibility: computed(() => (store.isStored.value ? 'collapsed' : 'visible')),
  });
  return row(menu, commandButton(designer, 'undo'), commandButton(designer, 'redo'), tidyButton(designer), warning);
}

function tidyButton(designer: Designer): Button {
  const { canvas, history } = designer;
  async function execute(): Promise<void> {
    await arrangeGraph(canvas, { direction: 'down', nodeSpacing: 24, layerSpacing: 30, animate: true, history });
    showDiagram(designer);
  }
  const behaviors = [tip('Arrange the diagram automatically')];
  return new Button({ variant: 'ghost', height: 32, content: 'Tidy', command: new Command({ execute }), behaviors });
}

/** The zoom, between buttons that change it. */
export function makeZoomBar(designer: Designer): UIElement {
  const content = computed(() => `${Math.round(designer.viewer.signal('zoom').value * 100)}%`);
  const zoom = menuButton(
    new Button({ ...ICON_BUTTON, width: 52, content }),
    itemsFor(designer, 'zoomToFit', 'zoomToSelection', 'zoomToActualSize'),
  );
  return row(commandButton(designer, 'zoomOut'), zoom, commandButton(designer, 'zoomIn'));
}

/** A right click, or a long press, offers the commands that edit. */
export function addContextMenu(designer: Designer): void {
  const order = itemsFor(designer, 'bringToFront', 'bringForward', 'sendBackward', 'sendToBack');
  const spread = itemsFor(designer, 'distributeHorizontally', 'distributeVertically');
  const items = [
    ...itemsFor(designer, 'cut', 'copy', 'paste', 'duplicate', 'delete', '-', 'group', 'ungroup', 'lock', '-'),
    new MenuItem({ content: 'Order', items: order }),
    new MenuItem({ content: 'Distribute', items: spread }),
    ...itemsFor(designer, '-', 'selectAll'),
  ];
  designer.attach(contextMenu(new ContextMenu({ items })));
}
