import { Border, Button, ScrollViewer, StackPanel, TextBlock, UniformGrid, WrapPanel } from 'scenewright';
import { dragSource, resource, type Designer, type UIElement } from 'scenewright';
import { icon, note, row } from '../editor-frame/parts.js';
import { CATALOG, type Entry } from './catalog.js';
import { isPanel } from './panels.js';

/** Lets what is dragged from the toolbox be dropped on a designer, which shows where it will go. */
export function acceptDrops(designer: Designer): void {
  designer.allowDrop = true;
  designer.on('dragover', (event) => {
    if (event.data.has('entry')) designer.previewInsert(event.getPosition(designer.canvas));
    else event.effect = 'none';
  });
  designer.on('dragleave', () => designer.previewInsert(null));
  designer.on('drop', (event) => {
    designer.insert(event.data.get<Entry>('entry')!.create(), event.getPosition(designer.canvas));
    designer.focus();
  });
}

const isLine = (panel: UIElement | null) => panel instanceof StackPanel || panel instanceof WrapPanel;

/** With no drag, an element goes into the selected panel, or after the selected element, or at the end of the page. */
function append(designer: Designer, element: UIElement): void {
  const { canvas, selection, history } = designer;
  let anchor: UIElement | null = selection.items[0] ?? canvas.child;
  if (anchor instanceof Border && anchor.child && isPanel(anchor.child)) anchor = anchor.child;
  const goesInside = !!anchor && (isLine(anchor) || (anchor instanceof Border && !anchor.child));
  // A grid's cells are chosen by dragging, so the element goes after the grid.
  const place = anchor && (goesInside ? anchor : [anchor, ...anchor.ancestors()].find(({ parent }) => isLine(parent)));
  if (!place) return designer.insert(element);
  const { children } = goesInside ? place : place.parent!;
  history.transact('Insert', () => {
    children.insert(goesInside ? children.length : children.indexOf(place) + 1, element);
    selection.set([element]);
  });
  element.bringIntoView();
}

const face = ({ name, icon: data }: Entry) =>
  row(
    [
      icon(data).set({ foreground: resource('textMuted') }),
      new TextBlock({ text: name, fontSize: 12, alignY: 'center' }),
    ],
    { spacing: 7 },
  );

function tool(designer: Designer, entry: Entry): UIElement {
  const button = new Button({ label: `Add ${entry.name}`, content: face(entry), variant: 'ghost', fontWeight: 400 });
  button.set({ contentAlignX: 'start', padding: [0, 4, 0, 6], minHeight: 28, cursor: 'grab' });
  const chip = { background: resource('surfaceRaised'), shadow: resource('shadow'), cornerRadius: 6, padding: 7 };
  const preview = () => new Border({ ...chip, child: face(entry), foreground: resource('text') });
  button.attach(dragSource({ data: () => ({ entry }), preview }));
  button.on('click', () => append(designer, entry.create()));
  return button;
}

/** Everything that can be added, by dragging or by a click. */
export function toolbox(designer: Designer, columns: number): UIElement {
  const children = Object.entries(CATALOG).flatMap(([title, entries]) => [
    note(title, { fontSize: 11, fontWeight: 500, margin: [8, 6, 2, 6] }),
    new UniformGrid({ columns, children: entries.map((entry) => tool(designer, entry)) }),
  ]);
  return new ScrollViewer({ child: new StackPanel({ margin: [0, 8, 8, 8], children }) });
}
