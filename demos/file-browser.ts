import { Border, DockPanel, Grid, ListBox, Path, ScrollViewer, StackPanel, Surface, TextBlock } from 'scenewright';
import { TreeView, darkTheme, lightTheme, resource, type UIElement } from 'scenewright';
import type { Demo } from './gallery/demo.js';

const FOLDER = 'M2 4.5Q2 3 3.5 3H6L7.5 4.75H12.5Q14 4.75 14 6.25V11.5Q14 13 12.5 13H3.5Q2 13 2 11.5Z';
const FILE = 'M3.5 3.5Q3.5 2.5 4.5 2.5H9L12.5 6V12.5Q12.5 13.5 11.5 13.5H4.5Q3.5 13.5 3.5 12.5ZM9 2.5V6H12.5';

/** A folder has `children`: a list, or a function that fetches one. A tree needs to be told no more than that. */
interface Entry {
  readonly name: string;
  readonly children?: Entry[] | (() => Promise<Entry[]>);
}

const files = (...names: string[]): Entry[] => names.map((name) => ({ name }));

/** Stands in for a server that is slow, and may fail at first. */
function remote(entries: Entry[], failures = 0): () => Promise<Entry[]> {
  return async () => {
    await new Promise((resolve) => setTimeout(resolve, 700));
    if (failures-- > 0) throw new Error('The server did not answer.');
    return entries;
  };
}

function makeDisk(): Entry[] {
  const photos = Array.from({ length: 5000 }, (_, index) => ({ name: `IMG_${1000 + index}.jpg` }));
  const brand = { name: 'Brand', children: files('Colours.pdf', 'Logo dark.svg', 'Logo light.svg', 'Type scale.pdf') };
  const site = { name: 'Website', children: files('Home.scene', 'Pricing.scene', 'Sitemap.png') };
  return [
    { name: 'Projects', children: [brand, site, ...files('Roadmap.md')] },
    { name: 'Photos', children: remote(photos) },
    { name: 'Shared drive', children: remote(files('Budget.xlsx', 'Offsite.key', 'Team.csv'), 1) },
    { name: 'Invoices', children: files('January.pdf', 'February.pdf', 'March.pdf') },
    ...files('Notes.md', 'To do.txt'),
  ];
}

function entryRow({ name, children }: Entry): UIElement {
  const icon = new Path({ data: children ? FOLDER : FILE, width: 16, height: 16, margin: [0, 7, 0, 0] });
  icon.set(children ? { fill: resource('accentText') } : { stroke: resource('textSubtle'), lineJoin: 'round' });
  return new DockPanel({ children: [icon, new TextBlock({ text: name, wrap: false, ellipsis: true })] });
}

/** Adds a list to a row of them. Selecting a folder in it opens the next. */
function addColumn(row: StackPanel, label: string, items: Entry[]): ListBox<Entry> {
  const list = new ListBox({ label, items, itemTemplate: entryRow, width: 160 });
  list.set({ background: null, borderWidth: [0, 1, 0, 0], cornerRadius: 0 });
  row.children.add(list);
  const place = row.children.length - 1;

  list.on('selectionchanged', async () => {
    row.children = [...row.children].slice(0, place + 1);
    const folder = list.selectedItem;
    if (!folder?.children) return;
    const note = new TextBlock({ text: 'Loading…', role: 'status', margin: 10, foreground: resource('textMuted') });
    row.children.add(note);
    try {
      const entries = typeof folder.children === 'function' ? await folder.children() : folder.children;
      if (row.children.remove(note)) addColumn(row, folder.name, entries).bringIntoView();
    } catch (error) {
      note.set({ text: (error as Error).message, foreground: resource('dangerText') });
    }
  });
  list.on('keydown', (e) => {
    if (e.key !== 'ArrowLeft' && e.key !== 'ArrowRight') return;
    const to = e.key === 'ArrowLeft' ? place - 1 : place + 1;
    const next = to >= 0 ? row.children.at(to) : null;
    if (!(next instanceof ListBox)) return;
    if (next.selectedIndex < 0) next.selectedIndex = 0;
    e.handled = next.focus();
  });
  return list;
}

function card(title: string, content: UIElement): UIElement {
  const heading = new Border({ dock: 'top', padding: [10, 14, 10, 14], borderWidth: [0, 0, 1, 0] });
  heading.set({ borderColor: resource('border'), child: new TextBlock({ text: title, fontWeight: 600 }) });
  return new Border({
    background: resource('surface'),
    borderColor: resource('border'),
    borderWidth: 1,
    cornerRadius: 10,
    clipToBounds: true,
    child: new DockPanel({ children: [heading, content] }),
  });
}

export default {
  title: 'File browser',
  hint: 'Photos fetches 5,000 files when it is opened. The shared drive fails once: try it again.',
  group: 'Controls and data',
  order: 57,
  mount(host, { dark, palette, toolbar }) {
    const tree = new TreeView({ label: 'Files', items: makeDisk(), itemTemplate: entryRow, selectionMode: 'multiple' });
    tree.set({ background: null, borderWidth: 0 });
    void tree.expand(tree.items.at(0)!);

    const columns = new StackPanel({ orientation: 'horizontal' });
    addColumn(columns, 'Disk', makeDisk()).selectedIndex = 0;

    const cards = [card('As a tree', tree), card('As columns', new ScrollViewer({ scrolls: 'x', child: columns }))];
    const root = new Grid({ margin: 16, rowSpacing: 16, columnSpacing: 16, fontSize: 13, children: cards });
    root.resources = dark ? darkTheme : lightTheme;
    root.on('sizechanged', () => {
      const isNarrow = root.actualWidth < 520;
      root.columns = isNarrow ? ['*'] : [{ size: '*', min: 240 }, '2*'];
      root.rows = isNarrow ? ['*', '*'] : ['*'];
      cards[1].set(isNarrow ? { row: 1, column: 0 } : { row: 0, column: 1 });
    });

    root.fontFamily = 'Inter Variable, sans-serif';
    const surface = new Surface(host, { root, background: palette.background });
    const show = toolbar.readout('Last event', 'none');
    tree.on('itemexpanded', (e) => show(`expanded ${e.item.name}`));
    // This one bubbles from the tree and from every column.
    root.on('itemactivated', (e) => show(`opened ${(e.item as Entry).name}`));
    surface.on('error', (error) => show((error as Error).message));
    return () => surface.destroy();
  },
} satisfies Demo;
