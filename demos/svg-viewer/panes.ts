import { Button, ContentSlot, ContextMenu, DockPanel, Grid, MenuItem, ScrollViewer, StackPanel } from 'scenewright';
import { LayerTree, computed, designerCommands, whileLoaded, type Designer, type UIElement } from 'scenewright';
import { heading, iconButton, note, pane, row } from './parts.js';
import type { SvgDocument } from './svg-document.js';

const MOST_WARNINGS = 100;

const ICONS = {
  undo: 'M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 010 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3',
  ungroup: 'M2 2h6v6H2zM10.5 8H14v6H8v-3.5',
  delete: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  zoomOut: 'M3.5 8h9',
  zoomIn: 'M3.5 8h9M8 3.5v9',
  zoomToFit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
};

/** The bar of commands. A narrow one leaves zooming in and out to two fingers. */
export function topBar(designer: Designer, svg: SvgDocument, isNarrow: boolean): UIElement {
  function buttonFor(name: keyof typeof ICONS): Button {
    const command = designerCommands[name];
    return iconButton(command.label, ICONS[name], { command, commandTarget: designer });
  }

  const open = new Button({ content: svg.open.label, command: svg.open, variant: 'primary', margin: [0, 6, 0, 0] });
  const files = [svg.saveSvg, svg.savePng].map((command) => new MenuItem({ command }));
  const menu = new ContextMenu({ items: files });
  const save = new Button({ content: 'Save', column: 1 });
  save.on('click', () => menu.toggle(save));

  const edits = (['undo', 'redo', 'ungroup', 'delete'] as const).map(buttonFor);
  const percent = computed(() => `${Math.round(designer.viewer.signal('zoom').value * 100)}%`);
  const zoom = note('', { text: percent, width: 48, wrap: false, textAlign: 'center', alignY: 'center' });
  const zooms = isNarrow ? [] : [buttonFor('zoomOut').set({ margin: [0, 0, 0, 16] }), zoom, buttonFor('zoomIn')];
  const tools = row([open, ...edits, ...zooms, buttonFor('zoomToFit')]);
  return pane('top', new Grid({ columns: ['*', 'auto'], children: [tools, save] }), { padding: 6 });
}

function warningList(warnings: readonly string[]): UIElement {
  const lines = warnings.slice(0, MOST_WARNINGS);
  if (warnings.length > lines.length) lines.push(`And ${warnings.length - lines.length} more.`);
  if (lines.length === 0) lines.push('Every part arrived as an editable element.');
  const children = lines.map((line) => note(line, { role: 'listitem' }));
  return new StackPanel({ role: 'list', spacing: 8, margin: [0, 12, 10, 12], children });
}

/** The document's elements in the order of the file. */
function partsTree(designer: Designer, file: SvgDocument['file']): UIElement {
  const tree = new LayerTree({ designer, label: 'Parts', topmostFirst: false });
  tree.on('itemactivated', (e) => designer.viewer.fit(e.item, { padding: 40, maxZoom: 8 }));
  // Many files wrap everything in a layer or two, so open down to where there is a choice.
  function openWrappers(): void {
    for (let outer: UIElement = designer.canvas; outer.children.length === 1; outer = outer.child!) {
      void tree.expand(outer.child!);
    }
  }
  tree.attach(whileLoaded(() => file.subscribe(openWrappers)));
  return tree;
}

/** The tree of parts, over the importer's warnings. */
export function sidePane(designer: Designer, { file }: SvgDocument, isNarrow: boolean): UIElement {
  const warnings = computed(() => file.value?.warnings ?? []);
  const title = computed(() => {
    const count = warnings.value.length;
    return `${count || 'No'} ${count === 1 ? 'warning' : 'warnings'}`;
  });
  const list = new ScrollViewer({
    label: 'Warnings',
    role: 'group',
    focusable: true,
    maxHeight: isNarrow ? 56 : 170,
    child: new ContentSlot({ content: computed(() => warningList(warnings.value)) }),
  });
  const report = new StackPanel({ children: [heading(title, { margin: [10, 12, 4, 12], role: 'status' }), list] });
  const child = new DockPanel({ children: [pane('bottom', report), partsTree(designer, file)] });
  return isNarrow ? pane('bottom', child, { height: 210 }) : pane('right', child, { width: 280 });
}
