import { Canvas, Grid, PointText, TextBlock, TreeView } from 'scenewright';
import { computed, elementTypeOf, resource, signal, whileLoaded } from 'scenewright';
import type { Designer, Signal, UIElement } from 'scenewright';

const kindOf = (element: UIElement): string => elementTypeOf(element)?.name?.split('.').at(-1) ?? 'Element';
const partsOf = (element: UIElement): UIElement[] => (element instanceof Canvas ? [...element.children] : []);

function wordsOf(element: UIElement): string {
  if (!(element instanceof PointText)) return '';
  return (
    element.runs?.map((run) => (typeof run === 'string' ? run : run.text)).join('') ?? element.signal('text').value
  );
}

function titleOf(element: UIElement): string {
  return element.name || wordsOf(element).trim().slice(0, 80) || kindOf(element);
}

function itemTemplate(element: UIElement): UIElement {
  const look = { fontSize: 12, wrap: false, alignY: 'center' } as const;
  const title = new TextBlock({ text: computed(() => titleOf(element)), ellipsis: true, ...look });
  if (titleOf(element) === kindOf(element)) return title;
  const kind = new TextBlock({ text: kindOf(element), column: 1, margin: [0, 0, 0, 8], ...look });
  return new Grid({
    columns: ['*', 'auto'],
    children: [title, kind.set({ fontSize: 11, foreground: resource('textMuted') })],
  });
}

/** The document's elements in the order of the file, sharing the designer's selection. */
export function partsTree(designer: Designer): UIElement {
  const { canvas, selection, history } = designer;
  const openness = new WeakMap<UIElement, Signal<boolean>>();
  function isOpen(element: UIElement): Signal<boolean> {
    if (!openness.has(element)) openness.set(element, signal(false));
    return openness.get(element)!;
  }

  const tree = new TreeView<UIElement>({
    label: 'Parts',
    selectionMode: 'multiple',
    childrenOf: (element) => (partsOf(element).length > 0 ? partsOf(element) : null),
    expandedOf: isOpen,
    itemText: titleOf,
    itemTemplate,
    borderWidth: 0,
    background: null,
  });

  let isFollowing = false;
  let shownShape = '';
  const shapeOf = (element: UIElement): string => `${element.id}(${partsOf(element).map(shapeOf).join()})`;

  function followSelection(): void {
    isFollowing = true;
    tree.selectedItems = selection.items;
    if (selection.items[0]) tree.scrollIntoView(selection.items[0]);
    isFollowing = false;
  }

  function followDocument(): void {
    const shape = shapeOf(canvas);
    if (shape === shownShape) return;
    shownShape = shape;
    isFollowing = true;
    tree.items = [...canvas.children];
    // Many files wrap everything in a layer or two, so open down to where there is a choice.
    for (let parts = partsOf(canvas); parts.length === 1; parts = partsOf(parts[0])) void tree.expand(parts[0]);
    followSelection();
  }

  tree.on('loaded', followDocument);
  tree.attach(whileLoaded(() => history.on('change', followDocument)));
  tree.attach(whileLoaded(() => selection.on('change', followSelection)));
  tree.on('selectionchanged', () => {
    if (!isFollowing) selection.set(tree.selectedItems.filter((item) => canvas.contains(item)));
  });
  tree.on('itemactivated', (e) => designer.viewer.fit(e.item as UIElement, { padding: 40, maxZoom: 8 }));
  return tree;
}
