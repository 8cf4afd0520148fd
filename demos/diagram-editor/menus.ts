import { Command, Connector, MenuItem, NoticeBar, ToolButton, UIElement, computed, contextMenu } from 'scenewright';
import { copyPng, designerMenu, designerToolBar, exportPng, exportSvg, keyBinding, shortcutSheet } from 'scenewright';
import { chooseFiles, downloadFile, insertPictures, pathCommands } from 'scenewright';
import type { Designer, DesignerMenuItem } from 'scenewright';
import { arrangeGraph } from 'scenewright/graph-layout';
import type { DocumentStore } from '../editor-frame/document-store.js';
import { fullScreen } from '../editor-frame/page.js';
import { onSvg } from './tools.js';

const ALIGN = ['alignLeft', 'alignCenter', 'alignRight', 'alignTop', 'alignMiddle', 'alignBottom'] as const;
const ARRANGE: DesignerMenuItem[] = [
  { label: 'Order', items: ['bringToFront', 'bringForward', 'sendBackward', 'sendToBack'] },
  { label: 'Align', items: [...ALIGN, '|', 'distributeHorizontally', 'distributeVertically'] },
  { label: 'Combine', items: Object.values(pathCommands) },
];
const KEYS = { Open: 'Mod+O', Save: 'Mod+S', 'Copy as a picture': 'Mod+Shift+C', 'Keyboard shortcuts': '?' };
const COMBINE = Object.fromEntries(Object.values(pathCommands).map(({ label, keys }) => [label, keys[0]]));
const SHORTCUTS = { File: KEYS, Edit: { ...COMBINE, 'Add the next shape': 'Alt+Right' } };

/** Shows the whole diagram, or where that would be too small to read, its left side. */
export function showDiagram(designer: Designer): void {
  const { viewer, surface } = designer;
  if (!surface) return void designer.on('loaded', () => showDiagram(designer), { once: true });
  surface.afterLayout(() => {
    const isPhone = viewer.actualWidth < 480;
    viewer.zoom = 1;
    viewer.fit(null, { padding: isPhone ? 20 : 54, maxZoom: 1 });
    if (isPhone && viewer.zoom < 0.8) viewer.zoomAt({ x: 20, y: viewer.actualHeight / 2 }, 0.8 / viewer.zoom);
  });
}

/** Commands that make a picture of the selection with the connectors in it, or with no selection, of everything. */
function pictureCommands(designer: Designer): Command[] {
  const { canvas, selection } = designer;
  const isIn = (end: unknown) => end instanceof UIElement && selection.items.some((item) => item.contains(end));
  const links = () => [...canvas.children].filter((one) => one instanceof Connector && isIn(one.from) && isIn(one.to));
  const subject = () => (selection.items.length > 0 ? new Set([...selection.items, ...links()]) : [canvas]);
  const options = (scale: number) => ({ scale, padding: 24, background: String(designer.background) });
  const actions = {
    async 'Copy as a picture'() {
      await copyPng(subject(), options(2));
      new NoticeBar({ content: 'Copied as a picture.', duration: 2000 }).open(designer);
    },
    'Export as PNG': async () => downloadFile(await exportPng(subject(), options(2)), 'diagram.png'),
    'Export as SVG': () => downloadFile(exportSvg(subject(), options(1)), 'diagram.svg'),
  };
  return Object.entries(actions).map(([label, execute]) => new Command({ label, execute }));
}

/** Gives the designer its context menu, and returns the bar with the main menu, undo, Tidy and the zoom. */
export function makeMenuBar(designer: Designer, store: DocumentStore, host: HTMLElement): UIElement {
  const { canvas, history, viewer } = designer;
  const pictures = pictureCommands(designer);
  const showKeys = () => shortcutSheet(designer, SHORTCUTS).open(designer);
  const help = new Command({ label: 'Keyboard shortcuts', execute: showKeys });
  const edits = ['cut', 'copy', 'paste', 'duplicate', 'delete', '|', 'group', 'ungroup', 'lock', 'unlockAll'] as const;
  designer.attach(contextMenu(designerMenu(designer, [...edits, '|', ...ARRANGE, '|', ...pictures])));
  designer.attach(keyBinding('Mod+Shift+C', pictures[0]));
  designer.attach(keyBinding('?', help));

  async function tidy(): Promise<void> {
    await arrangeGraph(canvas, { direction: 'down', nodeSpacing: 24, layerSpacing: 30, animate: true, history });
    showDiagram(designer);
  }
  const keyed = (command: Command, keys: string) => new MenuItem({ command, keys });
  const files = [store.new, keyed(store.open, KEYS.Open), keyed(store.save, KEYS.Save), store.reset];
  const choose = async () => insertPictures(designer, await chooseFiles({ accept: 'image/*' }), { onSvg });
  const insert = new Command({ label: 'Insert a picture…', execute: choose });
  const rest = ['selectAll', 'unlockAll', '|', fullScreen(host), keyed(help, '?')] as const;
  const menu = designerMenu(designer, [...files, '|', insert, ...pictures, '|', ...rest]);
  const zoom = computed(() => `${Math.round(viewer.signal('zoom').value * 100)}%`);
  const zooms = designerMenu(designer, ['zoomIn', 'zoomOut', 'zoomToFit', 'zoomToSelection', 'zoomToActualSize']);
  const visibility = computed(() => (store.isStored.value ? 'collapsed' : 'visible'));
  const items = [
    new ToolButton({ label: 'Menu', icon: 'M2.5 4H13.5M2.5 8H13.5M2.5 12H13.5', menu }),
    ...['undo', 'redo', '|', 'editText', 'duplicate', 'delete', '|'],
    new ToolButton({ command: new Command({ label: 'Tidy', execute: tidy }) }),
    new ToolButton({ label: zoom, menu: zooms }),
    new ToolButton({ label: 'Not autosaved', command: store.save, visibility }),
  ];
  return designerToolBar(designer, items, { label: 'Diagram', variant: 'floating', alignX: 'start', alignY: 'start' });
}
