import { DockPanel, TextBlock, TreeView, resource, signal, whileLoaded } from 'scenewright';
import type { Designer, Signal, UIElement } from 'scenewright';
import { following, icon } from '../editor-frame/parts.js';
import { kindOf, titleOf } from './catalog.js';
import { itemsIn } from './panels.js';

/** The form as a tree, which shares the designer's selection. `revision` changes with the document. */
export function outline(designer: Designer, revision: Signal<number>): UIElement {
  const { canvas, selection } = designer;
  const openness = new WeakMap<UIElement, Signal<boolean>>();
  function isOpen(element: UIElement): Signal<boolean> {
    if (!openness.has(element)) openness.set(element, signal([...element.ancestors()].indexOf(canvas) < 2));
    return openness.get(element)!;
  }

  function itemTemplate(element: UIElement): UIElement {
    const mark = icon(following(revision, () => kindOf(element).icon)).set({
      foreground: resource('textSubtle'),
      margin: [0, 6, 0, 0],
    });
    const text = new TextBlock({ text: following(revision, () => titleOf(element)), fontSize: 12, alignY: 'center' });
    return new DockPanel({ children: [mark, text.set({ wrap: false, ellipsis: true })] });
  }

  const tree = new TreeView<UIElement>({
    label: 'Outline',
    selectionMode: 'multiple',
    childrenOf: (element) => (itemsIn(element).length > 0 ? itemsIn(element) : null),
    expandedOf: isOpen,
    itemText: titleOf,
    itemTemplate,
    borderWidth: 0,
    background: null,
  });

  let isFollowing = false;
  let shape = '';
  const shapeOf = (element: UIElement): string => `${element.id}(${itemsIn(element).map(shapeOf).join()})`;
  function follow(): void {
    const selected = selection.items;
    isFollowing = true;
    const now = [...canvas.children].map(shapeOf).join();
    // A load brings new elements with the same ids.
    if (now !== shape || [...(tree.items as UIElement[])][0] !== canvas.child) tree.items = [...canvas.children];
    shape = now;
    tree.selectedItems = selected;
    if (selected[0]) tree.scrollIntoView(selected[0]);
    isFollowing = false;
  }
  tree.attach(whileLoaded(() => revision.subscribe(follow)));
  tree.attach(whileLoaded(() => selection.on('change', follow)));
  tree.on('selectionchanged', () => {
    if (isFollowing) return;
    selection.set(tree.selectedItems.filter((item) => canvas.contains(item)));
    selection.items[0]?.bringIntoView();
  });
  return tree;
}
