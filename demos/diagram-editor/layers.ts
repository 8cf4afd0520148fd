import { Button, Connector, DockPanel, Ellipse, Frame, Group, Line, ObservableList } from 'scenewright';
import { StackPanel, TextBlock, TreeView } from 'scenewright';
import { computed, dragSource, locked, resource, type Designer, type Signal, type UIElement } from 'scenewright';
import { following } from '../editor-frame/parts.js';
import { Block } from './block.js';
import { icon, type IconName } from './icons.js';
import { restackOnDrop } from './restack.js';
import { ICON_BUTTON, heading } from './widgets.js';

/** What holds an element's words, if it has any. */
export function labelOf(element: UIElement): TextBlock | Connector | null {
  const label = element instanceof Block ? element.child : element;
  return label instanceof TextBlock || label instanceof Connector ? label : null;
}

function hasLayers(element: UIElement): boolean {
  return element instanceof Group || element instanceof Frame || element instanceof StackPanel;
}

function kindOf(element: UIElement): IconName {
  if (element instanceof Block) return element.outline;
  if (element instanceof Connector) return 'connect';
  if (element instanceof TextBlock) return 'text';
  if (hasLayers(element)) return 'group';
  if (element instanceof Ellipse) return 'ellipse';
  return element instanceof Line ? 'line' : 'freehand';
}

/** What to call an element. */
export function nameOf(element: UIElement): string {
  const text = (element instanceof Frame ? element.title : labelOf(element)?.text)?.replace(/\s+/g, ' ').trim();
  if (text || element.name) return text || element.name!;
  if (!(element instanceof Connector)) return kindOf(element).replace(/./, (first) => first.toUpperCase());
  return [element.from, element.to].map((end) => (end && 'id' in end ? nameOf(end) : 'Point')).join(' → ');
}

interface Layer {
  readonly element: UIElement;
  readonly children: ObservableList<Layer> | null;
}

/** The document as a tree, topmost first, sharing the designer's selection. `revision` counts the edits. */
export function makeLayers(designer: Designer, revision: Signal<number>): UIElement {
  const { canvas, selection, history } = designer;
  const layers = new WeakMap<UIElement, Layer>();
  const items = new ObservableList<Layer>();
  let isSyncing = false;

  function fill(list: ObservableList<Layer>, parent: UIElement): void {
    const next = [...parent.children].reverse().map((element) => {
      const layer = layers.get(element) ?? {
        element,
        children: hasLayers(element) ? new ObservableList() : null,
      };
      layers.set(element, layer);
      if (layer.children) fill(layer.children, element);
      return layer;
    });
    if (next.length !== list.length || next.some((layer, i) => layer !== list.at(i))) list.replace(next);
  }

  function layerRow({ element }: Layer): UIElement {
    // It covers the row's padding, so that a drag can begin or end anywhere down the list.
    const line = new DockPanel({ background: 'transparent', height: 28, margin: [-4, 0, -4, 0] });

    /** A switch shows while it is on, or its row is pointed at. */
    function toggle(
      label: string,
      icons: [IconName, IconName],
      isOn: () => boolean,
      set: (on: boolean) => void,
    ): Button {
      const on = following(revision, isOn);
      const button = new Button({ ...ICON_BUTTON, label, dock: 'right', focusable: false, alignY: 'center' });
      button.on('click', () => history.transact(label, () => set(!isOn())));
      return button.set({
        width: 24,
        height: 22,
        minWidth: 0,
        minHeight: 0,
        foreground: resource('textMuted'),
        content: computed(() => icon(icons[Number(on.value)])),
        visibility: computed(() => (on.value || line.signal('isPointerOver').value ? 'visible' : 'collapsed')),
      });
    }

    const hide = toggle(
      'Hide',
      ['shown', 'hidden'],
      () => element.visibility !== 'visible',
      (on) => (element.visibility = on ? 'hidden' : 'visible'),
    );
    const lock = toggle(
      'Lock',
      ['unlocked', 'locked'],
      () => element.getValue(locked),
      (on) => element.setValue(locked, on),
    );
    const kind = icon(kindOf(element)).set({
      margin: [0, 8, 0, 0],
      alignY: 'center',
      foreground: resource('textSubtle'),
    });
    const name = new TextBlock({
      text: following(revision, () => nameOf(element)),
      wrap: false,
      ellipsis: true,
      alignY: 'center',
    });
    const source = dragSource({
      data: () => ({ layer: element }),
      effects: ['move'],
      preview: () => new TextBlock({ text: name.text, fontSize: 12 }),
    });
    return line.set({ children: [kind, hide, lock, name], behaviors: [source, restackOnDrop(element, history)] });
  }

  const tree = new TreeView({ label: 'Layers', items, itemTemplate: layerRow, selectionMode: 'multiple' });
  tree.set({ itemText: ({ element }) => nameOf(element), background: null, borderWidth: 0, fontSize: 12 });

  function sync(): void {
    if (isSyncing) return;
    isSyncing = true;
    fill(items, canvas);
    tree.selectedItems = selection.items.flatMap((element) => layers.get(element) ?? []);
    if (tree.selectedItem) tree.scrollIntoView(tree.selectedItem);
    isSyncing = false;
  }

  revision.subscribe(sync);
  selection.on('change', sync);
  tree.on('selectionchanged', () => {
    if (isSyncing) return;
    isSyncing = true;
    selection.set(tree.selectedItems.map(({ element }) => element).filter((element) => canvas.contains(element)));
    isSyncing = false;
  });
  tree.on('itemactivated', (e) => designer.viewer.fit((e.item as Layer).element, { padding: 40, maxZoom: 1.5 }));
  return new DockPanel({ children: [heading('Layers'), tree] });
}
