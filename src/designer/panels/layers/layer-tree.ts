import { batch, effect, signal, untracked } from '@preact/signals-core';
import { dragSource } from '../../../../input/drag-drop/drag-source.js';
import type { KeyInputEvent } from '../../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../../input/keyboard/key-gesture.js';
import { Border } from '../../../../layout/panels/border.js';
import { UIElement } from '../../../../layout/ui-element.js';
import { whileLoaded } from '../../../../layout/while-loaded.js';
import { checkBoolean, checkFunction, or, validate } from '../../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../../scene/properties/define-property.js';
import type { Props } from '../../../../scene/properties/props.js';
import { checkElement } from '../../../../scene/visual.js';
import { TreeViewItem } from '../../../controls/items/tree/tree-view-item.js';
import { TreeView } from '../../../controls/items/tree/tree-view.js';
import { Group } from '../../../elements/group.js';
import { TextBlock } from '../../../elements/text/text-block.js';
import { declareUnsavable } from '../../../model/element-type.js';
import { transient } from '../../../model/transient.js';
import { resource } from '../../../styles/resource.js';
import { Style } from '../../../styles/style.js';
import { designerCommands } from '../../commands/designer-commands.js';
import type { Designer } from '../../designer.js';
import { ancestorsOf, editable, isLocked } from '../../model/element-lists.js';
import { isContainer } from '../../model/picker.js';
import { interruptEdit } from '../../model/running-edit.js';
import { checkOptionalDesigner } from '../check-designer.js';
import { LAYERS, acceptLayers } from './layer-drop.js';
import { LayerLists } from './layer-lists.js';
import { iconDataOf, titleOf } from './layer-looks.js';
import { inRowOrder, moveLayers, sortedAsRows, type LayerPlace } from './layer-order.js';
import { HIDE, LOCK, layerRow, type LayerSwitch, type RowOwner } from './layer-row.js';

/** Up to this many collapsed rows are expanded one by one, which spares the tree a search of all the others. */
const MOST_EXPANDED = 16;

/** A designer's document as a tree that shares its selection. Rows can be renamed, dragged, hidden and locked. */
export class LayerTree extends TreeView<UIElement> {
  /** The designer whose canvas it shows. */
  declare designer: Designer | null;
  /** Whether an element is listed. Leaving one out leaves out its descendants too. With `null`, all are listed. */
  declare itemFilter: ((element: UIElement) => boolean) | null;
  /** A row's icon: path data on a square of 16, a new element, `null` for none, or `undefined` for the usual one. */
  declare iconOf: ((element: UIElement) => string | UIElement | null | undefined) | null;
  /**
   * Stores the name that a person has typed. It runs inside an undo step. With `null`, it goes in the element's `name`.
   */
  declare onRename: ((element: UIElement, name: string) => void) | null;
  /** Whether a person may move an element to a place in a parent, which may be its own. */
  declare canMove: ((element: UIElement, parent: UIElement) => boolean) | null;
  /** Whether what is in front in a canvas or a group comes first. The default is true. Other panels are as laid out. */
  declare topmostFirst: boolean;

  static {
    declareUnsavable(this, 'Make it in code, beside its designer.');
    overrideDefaults(this, { label: 'Layers' });
    const changed = (tree: LayerTree): void => tree.#invalidate();
    defineProperty(this, 'designer', {
      default: null,
      validate: checkOptionalDesigner,
      changed: (tree, designer) => void (tree.items = designer ? tree.#lists.listOf(designer.canvas) : []),
    });
    for (const name of ['itemFilter', 'iconOf', 'onRename', 'canMove'] as const) {
      defineProperty(this, name, { default: null, validate: or(checkFunction, null), changed });
    }
    defineProperty(this, 'topmostFirst', { default: true, validate: checkBoolean, changed });
  }

  static override readonly defaultStyle: Style = new Style<LayerTree>({
    target: LayerTree,
    basedOn: TreeView.defaultStyle,
    values: { background: 'transparent', borderWidth: 0, fontSize: resource('fontSizeSmall') },
  });

  readonly #lists = new LayerLists((parent) => this.#rowsIn(parent));
  readonly #revision = signal(0);
  readonly #renaming = signal<UIElement | null>(null);
  /** The designer's selection when the rows last agreed with it. */
  #shownSelection: readonly UIElement[] | null = null;
  #cancelUpdate: (() => void) | undefined;
  #isUpdating = false;
  /** Whether the document may have changed since the lists were read. A new selection alone spares reading them. */
  #isStale = false;

  constructor(props?: Props<LayerTree>) {
    super();
    const owner: RowOwner = {
      revision: this.#revision,
      renaming: this.#renaming,
      titleOf: (element) => this.#titleOf(element),
      iconOf: (element) => {
        const given = this.iconOf?.(element);
        return given === undefined ? iconDataOf(element) : given;
      },
      toggle: (which, elements) => this.#toggle(which, elements),
      rename: (element) => this.rename(element),
      endRename: (element, name) => this.#endRename(element, name),
    };
    const source = dragSource({
      effects: ['move'],
      data: (row) => this.#dragData(row.dataContext as UIElement),
      preview: (row) => this.#dragImage(row.dataContext as UIElement),
    });
    (this as LayerTree).set({
      selectionMode: 'multiple',
      childrenOf: (element) => this.#lists.listOf(element),
      itemText: titleOf,
      itemTemplate: (element) => layerRow(element, owner),
      itemStyle: new Style({ values: { behaviors: [source] } }),
    });
    acceptLayers({
      tree: this,
      rows: () => this.#shownRows(),
      nextAfter: (element) => this.#beside(element, 1),
      takesChildren: (element) => this.#takesChildren(element),
      allows: (elements, parent) => this.#allows(elements, parent),
      move: (elements, place) => this.#move(elements, place),
      expand: (element) => void this.expand(element),
    });
    this.attach(whileLoaded(() => this.#start()));
    this.on('selectionchanged', ({ target }) => target === this && this.#shareSelection());
    this.on('keydown', (event) => void (event.handled ||= event.target === this && this.#useKey(event)));
    // The rows are read once, with all that bears on them in place.
    const { designer, ...others } = props ?? {};
    (this as LayerTree).set(others).set({ designer });
  }

  /** Shows an element's row with a text box for its name, as F2 and a double click do. */
  rename(element: UIElement): void {
    validate(this, 'the element to rename', element, checkElement);
    this.#update();
    if (!this.#hasRow(element)) return;
    this.#expandAbove([element]);
    this.scrollIntoView(element);
    this.#renaming.value = element;
  }

  /** Expands an element's row and those above it, even if the element has only just been added. */
  override expand(element: UIElement): Promise<void> {
    if (!this.#isUpdating) this.#update();
    return super.expand(element);
  }

  /** A tap selects one element, as it does on the canvas. */
  protected override get togglesOnTap(): boolean {
    return false;
  }

  #titleOf(element: UIElement): string {
    return String((this.itemText ?? titleOf)(element) ?? '');
  }

  #isListed(element: UIElement): boolean {
    return !element.getValue(transient) && (this.itemFilter?.(element) ?? true);
  }

  #hasRow(element: UIElement): boolean {
    const { parent } = element;
    return parent !== null && this.#isListed(element) && (parent === this.designer?.canvas || this.#hasRow(parent));
  }

  #rowsIn(parent: UIElement): UIElement[] {
    if (!parent.child) return [];
    const children = inRowOrder(parent, this.topmostFirst);
    try {
      return children.filter((child) => this.#isListed(child));
    } catch (error) {
      this.reportError(error, 'itemFilter');
      return children;
    }
  }

  #shownRows(): TreeViewItem[] {
    const rows = [...(this.findPart('items')?.child?.children ?? [])].filter((row) => row instanceof TreeViewItem);
    return rows.filter((row) => row.isVisible).sort((a, b) => a.index - b.index);
  }

  #start(this: LayerTree): () => void {
    this.#shownSelection = null;
    const stops = [
      effect(() => {
        // Each of a history's getters follows all its steps, at none of the cost of describing their changes.
        void this.signal('designer').value?.history.isDirty;
        untracked(() => this.#invalidate());
      }),
      effect(() => {
        const items = this.signal('designer').value?.selection.items;
        if (items !== this.#shownSelection) untracked(() => this.#updateSoon());
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      this.#cancelUpdate?.();
      this.#cancelUpdate = undefined;
    };
  }

  #invalidate(): void {
    this.#isStale = true;
    this.#updateSoon();
  }

  /** However many edits come before a frame, the rows catch up once. */
  #updateSoon(): void {
    this.#cancelUpdate ??= this.surface?.afterLayout(() => this.#update(this.#isStale || this.#lacksSelection()));
  }

  /** A gesture may select what it has added, before the history hears of it. */
  #lacksSelection(): boolean {
    if (!this.designer) return false;
    const { canvas, selection } = this.designer;
    const wanted = [...selection.items, ...ancestorsOf(selection.items)].filter((one) => canvas.contains(one.parent));
    return wanted.length > MOST_EXPANDED || wanted.some((one) => !this.#lists.rowsIn(one.parent!).includes(one));
  }

  #update(readsLists = true): void {
    this.#cancelUpdate?.();
    this.#cancelUpdate = undefined;
    this.#isUpdating = true;
    try {
      this.#isStale = false;
      if (readsLists) this.#lists.update();
      this.#revision.value = this.#revision.peek() + 1;
      this.#showSelection();
    } finally {
      this.#isUpdating = false;
    }
  }

  #showSelection(): void {
    const items = this.designer?.selection.items ?? [];
    const old = this.#shownSelection;
    const isNew = old?.length !== items.length || items.some((item, i) => item !== old[i]);
    this.#shownSelection = items;
    const listed = items.filter((item) => this.#hasRow(item));
    const shown = new Set(this.selectedItems);
    if (shown.size !== listed.length || listed.some((item) => !shown.has(item))) {
      this.#expandAbove(listed);
      this.selectedItems = listed;
    }
    if (isNew && listed.length > 0) this.scrollIntoView(listed.at(-1)!);
  }

  #expandAbove(elements: readonly UIElement[]): void {
    const canvas = this.designer!.canvas;
    const above = [...ancestorsOf(elements)].filter((one) => one !== canvas && canvas.contains(one));
    if (above.length > MOST_EXPANDED) return;
    const depthOf = (element: UIElement): number => [...element.ancestors()].length;
    for (const element of above.sort((a, b) => depthOf(a) - depthOf(b))) void super.expand(element);
  }

  #shareSelection(): void {
    const { designer } = this;
    if (!designer || this.#isUpdating) return;
    const items = this.selectedItems.filter((item) => designer.canvas.contains(item));
    // Its listeners run at once, and the rows need no catching up for a change that they made.
    batch(() => {
      designer.selection.set(items);
      this.#shownSelection = designer.selection.items;
    });
  }

  #edit(label: string, change: (designer: Designer) => void): void {
    const { designer } = this;
    if (!designer) return;
    interruptEdit(designer.canvas);
    designer.history.transact(label, () => change(designer));
    this.#update();
  }

  #toggle(which: LayerSwitch, elements: readonly UIElement[]): void {
    if (elements.length === 0) return;
    const isOn = !elements.every(which.isOn);
    this.#edit(which.verbs[Number(!isOn)], () => elements.forEach((element) => which.set(element, isOn)));
    this.surface?.announce(isOn ? which.state : `Not ${which.state.toLowerCase()}`);
  }

  #endRename(element: UIElement, name: string | null): void {
    if (this.#renaming.peek() !== element) return;
    const hadFocus = this.isFocusWithin;
    this.#renaming.value = null;
    if (hadFocus) this.focus({ preventScroll: true });
    if (name === null || !this.designer?.canvas.contains(element)) return;
    const { history } = this.designer;
    history.transact('Rename', () => {
      if (this.onRename) this.onRename(element, name);
      else if (name) element.name = name;
      else element.clearValue('name');
    });
  }

  /** A drag of a selected row takes the whole selection. */
  #draggedWith(element: UIElement): UIElement[] {
    return this.#movable(this.selectedItems.includes(element) ? this.selectedItems : [element]);
  }

  #movable(elements: readonly UIElement[]): UIElement[] {
    return sortedAsRows(editable(elements), this.designer!.canvas, this.topmostFirst);
  }

  #dragData(element: UIElement): Record<string, unknown> | null {
    const elements = this.#renaming.peek() ? [] : this.#draggedWith(element);
    return elements.length > 0 ? { [LAYERS]: elements } : null;
  }

  #dragImage(element: UIElement): UIElement {
    const elements = this.#draggedWith(element);
    const text = elements.length === 1 ? this.#titleOf(elements[0]) : `${elements.length} layers`;
    const { fontFamily, fontSize } = this;
    const child = new TextBlock({ text, fontFamily, fontSize, wrap: false, ellipsis: true, foreground: 'white' });
    const chip = new Border({ child, maxWidth: 160, padding: [3, 8, 3, 8], cornerRadius: 6, background: '#3a3c4c' });
    // It is centred on the pointer, and would hide the place of the drop.
    return new Border({ child: chip, padding: [0, 0, 56, 0] });
  }

  #takesChildren(element: UIElement): boolean {
    return element === this.designer?.canvas || element instanceof Group || isContainer(element, this.designer!);
  }

  #allows(elements: readonly UIElement[], parent: UIElement): boolean {
    const canvas = this.designer?.canvas;
    if (!canvas || elements.length === 0 || isLocked(parent)) return false;
    const isOpen = this.#takesChildren(parent);
    return elements.every(
      (element) =>
        canvas.contains(element) &&
        !element.contains(parent) &&
        (isOpen || element.parent === parent) &&
        (this.canMove?.(element, parent) ?? true),
    );
  }

  #move(elements: readonly UIElement[], place: LayerPlace): void {
    const label = elements.every(({ parent }) => parent === place.parent) ? 'Reorder' : 'Move into';
    this.#edit(label, ({ canvas, selection }) => {
      moveLayers(elements, place, canvas, this.topmostFirst);
      selection.set(elements);
    });
    const rows = this.#lists.rowsIn(place.parent);
    const where = place.parent === this.designer!.canvas ? '' : ` in ${this.#titleOf(place.parent)}`;
    this.scrollIntoView(elements[0]);
    this.surface?.announce(`Moved to ${rows.indexOf(elements[0]) + 1} of ${rows.length}${where}`);
  }

  /** The element whose row is some way above or below another's, in the same parent. */
  #beside(element: UIElement, distance: number): UIElement | null {
    const rows = this.#lists.rowsIn(element.parent!);
    return rows[rows.indexOf(element) + distance] ?? null;
  }

  /** Where Alt and an arrow key take some rows. */
  #placeAfterKey(key: string, elements: readonly UIElement[]): LayerPlace | null {
    const [first, parent] = [elements[0], elements[0].parent!];
    const last = elements.findLast((element) => element.parent === parent)!;
    if (key === 'ArrowDown') return this.#beside(last, 1) && { parent, before: this.#beside(last, 2) };
    const above = this.#beside(first, -1);
    if (key === 'ArrowUp') return above && { parent, before: above };
    if ((key === 'ArrowRight') !== (this.flowDirection === 'rtl')) return above && { parent: above, before: null };
    return parent === this.designer!.canvas ? null : { parent: parent.parent!, before: this.#beside(parent, 1) };
  }

  #useKey(event: KeyInputEvent): boolean {
    const { designer, selectedItems } = this;
    if (!designer) return false;
    if (this.#isStale) this.#update();
    if (event.altKey && !event.modKey && event.key.startsWith('Arrow')) {
      const elements = this.#movable(selectedItems);
      const place = elements.length > 0 ? this.#placeAfterKey(event.key, elements) : null;
      if (place && this.#allows(elements, place.parent)) this.#move(elements, place);
    } else if (matchesKeys(event, 'F2')) {
      const current = this.#shownRows().find((row) => row.isCurrent)?.dataContext ?? this.selectedItem;
      if (current instanceof UIElement) this.rename(current);
    } else if (matchesKeys(event, 'Mod+Shift+H')) this.#toggle(HIDE, selectedItems);
    else if (matchesKeys(event, 'Mod+Shift+L')) this.#toggle(LOCK, selectedItems);
    else return runCommand(event, designer);
    return true;
  }
}

/** Passes on the keys of the designer's commands, but for those that type or move the focus. */
function runCommand(event: KeyInputEvent, designer: Designer): boolean {
  if (!event.modKey && event.key !== 'Delete' && event.key !== 'Backspace') return false;
  const command = Object.values(designerCommands).find(({ keys }) => keys.some((one) => matchesKeys(event, one)));
  if (!command?.canExecute(undefined, designer)) return false;
  void command.execute(undefined, designer);
  return true;
}
