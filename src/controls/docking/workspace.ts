import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import { checkLength, checkRect, oneOf, or, validate, type Check } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { ContextMenu } from '../menus/context-menu.js';
import type { MenuItem } from '../menus/menu-item.js';
import { layOutDocks, layOutSheet, type DockGeometry, type Sheet, type TabsBox } from './dock-geometry.js';
import { DIVIDER_REACH, Divider, ResizeCorner } from './dock-handle.js';
import { checkLayout, holdsDocument, isFloating, tabsIn, tabsOf } from './dock-layout.js';
import type { DockSide, WorkspaceLayout } from './dock-layout.js';
import type { DockPreview } from './dock-preview.js';
import { completeLayout, movePane, showPane, type Destination } from './layout-edits.js';
import { PaneGestures, floatingSize } from './pane-gestures.js';
import { PaneHeader, type HeaderActions } from './pane-header.js';
import { paneMenuItems, paneToggle, titleOf } from './pane-menu.js';
import { Pane } from './pane.js';

/** What a workspace asks for along an axis on which it may have any length. */
const UNBOUNDED_SIZE: Size = { width: 800, height: 480 };
const CORNER = 18;
const OVERRULE = { overrules: true };
/** The order of painting. Each floating pane takes two, for itself and its corner. */
const Z_INDEX = { dividers: 1000, floating: 1001, preview: 1_000_000 };

/**
 * Docks its `Pane` children round the others, which are the document. A person drags panes to dock, split, tab, float
 * and close them. Panes stay its children wherever they go, so their content is never unloaded.
 *
 * @example
 * ```ts
 * import { Designer, Pane, Surface, Workspace } from 'scenewright';
 *
 * const files = new Pane({ title: 'Files', dock: 'left', content: 'No files yet', padding: 12 });
 * const root = new Workspace({ children: [new Designer(), files] });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class Workspace extends UIElement {
  /** Where the panes are, as plain data. Panes that it leaves out are added at their `dock`, so `null` resets it. */
  declare layout: WorkspaceLayout | null;
  /** Narrower than this, the panes are tabs of one sheet under the document. The default is 640, and 0 is never. */
  declare compactWidth: number;
  /** Whether it was narrower than `compactWidth` at the last layout. */
  declare readonly isCompact: boolean;

  static readonly #isCompact = defineProperty(Workspace, 'isCompact', { default: false, readOnly: true });

  static {
    declareType(this, 'scenewright.Workspace', { view: ['layout'] });
    defineProperty(this, 'layout', {
      default: null,
      validate: checkLayout,
      normalize: (layout) => layout && (JSON.parse(JSON.stringify(layout)) as WorkspaceLayout),
      coerce: (workspace, layout) => workspace.#complete(layout),
      changed: (workspace) => workspace.#layoutChanged(),
    });
    defineProperty(this, 'compactWidth', { default: 640, validate: checkLength, affects: 'measure' });
  }

  /** @internal What the last layout showed. */
  _geometry: DockGeometry = { tabs: [], dividers: [], document: null };

  readonly #gestures: PaneGestures = new PaneGestures(this);
  readonly #headers = new Map<Pane, PaneHeader>();
  readonly #dividers: Divider[] = [];
  readonly #corners: ResizeCorner[] = [];
  readonly #slots = new Map<UIElement, Rect>();
  readonly #actions: HeaderActions = {
    choose: (pane, byKey) => this.#choose(pane, byKey),
    press: (pane, element, press, isTab) => this.#gestures.press(pane, element, press, isTab),
    key: (pane, event) => this.#tabKey(pane, event),
    openMenu: (pane, owner) => this.#openMenu(pane, owner),
  };
  #named = new Map<string, Pane>();
  #completed: WorkspaceLayout | null = null;
  #sheet: Sheet = { selected: '', isFolded: true, share: 0.4 };
  #preview: DockPreview | null = null;
  #size: Size = UNBOUNDED_SIZE;
  #isMeasuring = false;

  constructor(props?: Props<Workspace>) {
    super();
    this.on('keydown', (event) => this.#cycleFocus(event));
    const first = { tunnel: true, handledToo: true };
    this.on('pointerdown', ({ target }) => this.#raise(target), first);
    this.on('focusin', ({ target }) => this.#raise(target), first);
    this.set(props);
    this.#readPanes();
  }

  /** Its children that are panes, open or not. */
  get panes(): readonly Pane[] {
    return [...this.children].filter((child) => child instanceof Pane);
  }

  /** Opens a pane where it last was, and brings it to the front. */
  openPane(pane: Pane): void {
    const name = this.#checkedName(pane);
    this._sheet = { ...this.#sheet, selected: name, isFolded: false };
    this.layout = showPane(this.layout!, name);
  }

  /** Closes a pane. It stays a child, and keeps its place for when it is opened. */
  closePane(pane: Pane): void {
    this.#move(this.#checkedName(pane), { kind: 'close' });
  }

  /** Docks a pane on a side of the workspace or of `target`, or with `'tab'` makes it a tab beside `target`'s. */
  dockPane(pane: Pane, side: DockSide | 'tab', target?: Pane): void {
    const name = this.#checkedName(pane);
    validate(this, 'the side', side, oneOf('left', 'top', 'right', 'bottom', 'tab'));
    const other = side === 'tab' || target !== undefined ? this.#checkedName(target!, 'the target') : null;
    const tabs = other === null ? null : tabsOf(this.layout!, other)!;
    if (side === 'tab') return this.#move(name, { kind: 'tab', target: tabs! });
    validate(this, 'the target', target, () =>
      tabs && isFloating(tabs) ? "is floating, so it cannot be split. Dock it first, or use 'tab'" : undefined,
    );
    this.#move(name, { kind: 'side', target: tabs, side, size: pane.dockSize });
  }

  /** Floats a pane in a box of the workspace, by default in the middle. */
  floatPane(pane: Pane, bounds?: Rect): void {
    const name = this.#checkedName(pane);
    validate(this, 'the bounds', bounds, or(checkRect, undefined));
    const { width, height } = floatingSize(pane);
    const shift = 24 * (this.layout!.floating?.length ?? 0);
    const [x, y] = [this.#size.width - width, this.#size.height - height].map((room) => Math.round(room / 2) + shift);
    this.#move(name, { kind: 'float', bounds: bounds ?? { x, y, width, height } });
  }

  /** New entries for a View menu: one for each pane, which is ticked while it is open, and opens or closes it. */
  createMenuItems(): MenuItem[] {
    return this.panes.map((pane) => paneToggle(this, pane));
  }

  /** @internal The state of the sheet, which is no part of `layout`. */
  get _sheet(): Sheet {
    return this.#sheet;
  }

  /** @internal */
  set _sheet(sheet: Sheet) {
    this.#sheet = sheet;
    this.invalidateMeasure();
  }

  /** @internal What the layout calls a pane. */
  _nameOf(pane: Pane): string {
    return [...this.#named].find(([, other]) => other === pane)?.[0] ?? '';
  }

  /** @internal */
  _headerOf(name: string): PaneHeader {
    const pane = this.#named.get(name)!;
    if (!this.#headers.has(pane)) this.#headers.set(pane, new PaneHeader(pane, this.#actions));
    return this.#headers.get(pane)!;
  }

  /** @internal */
  _showPreview(preview: DockPreview | null): void {
    this.#preview?.remove();
    this.#preview = preview && this.addPart(preview);
    if (preview) preview.zIndex = Z_INDEX.preview;
  }

  protected override measureOverride(available: Size): Size {
    const width = available.width < Infinity ? available.width : UNBOUNDED_SIZE.width;
    const height = available.height < Infinity ? available.height : UNBOUNDED_SIZE.height;
    // Where there is no limit, the size that it was last given is the best guess.
    const expected = {
      width: available.width < Infinity ? width : this.#size.width,
      height: available.height < Infinity ? height : this.#size.height,
    };
    this.#layOut(expected);
    return { width, height };
  }

  protected override arrangeOverride(size: Size): Size {
    if (size.width !== this.#size.width || size.height !== this.#size.height) this.#layOut(size);
    for (const [element, slot] of this.#slots) element.arrange(slot);
    return size;
  }

  /** Works out what shows where, and measures it. */
  #layOut({ width, height }: Size): void {
    const size = (this.#size = { width, height });
    this.#isMeasuring = true;
    try {
      this.#readPanes();
    } finally {
      this.#isMeasuring = false;
    }
    const documents = [...this.children].filter((child) => !(child instanceof Pane));
    const hasDocument = documents.length > 0;
    const isOpen = (name: string): boolean => this.#named.get(name)?.isOpen ?? false;
    this.setValue(Workspace.#isCompact, width < this.compactWidth);
    this._geometry = this.isCompact
      ? layOutSheet([...this.#named.keys()].filter(isOpen), this.#sheet, size, hasDocument)
      : layOutDocks(this.layout!, size, { hasDocument, isOpen });

    this.#slots.clear();
    for (const document of documents) this.#slots.set(document, this._geometry.document!.rect);
    this.#showPanes();
    this.#showHandles();
    if (this.#preview) this.#slots.set(this.#preview, { x: 0, y: 0, ...size });
    for (const [element, slot] of this.#slots) element.measure({ width: slot.width, height: slot.height });
  }

  #showPanes(): void {
    const { tabs } = this._geometry;
    for (const [name, pane] of this.#named) {
      const index = tabs.findIndex(({ names }) => names.includes(name));
      const box = tabs[index] as TabsBox | undefined;
      const floats = box?.mode === 'floating';
      pane.setValue(Pane._isFloating, floats);
      pane.setDerived('zIndex', floats ? Z_INDEX.floating + 2 * index : undefined, OVERRULE);
      pane.setDerived('visibility', box?.selected === name ? undefined : 'collapsed', OVERRULE);
      if (box?.selected !== name) continue;

      const header = this._headerOf(name);
      const slot = pane.findPart('header');
      if (header.parent !== slot) {
        header.remove();
        slot?.children.add(header);
      }
      header.show(
        box.names.map((other) => this.#named.get(other)!),
        box.mode,
      );
      pane.findPart('body')?.setDerived('visibility', box.mode === 'folded' ? 'collapsed' : undefined);
      this.#slots.set(pane, box.rect);
    }
  }

  #showHandles(): void {
    const { dividers, tabs } = this._geometry;
    const floating = tabs.filter(({ mode }) => mode === 'floating');
    for (const spare of [...this.#dividers.splice(dividers.length), ...this.#corners.splice(floating.length)]) {
      spare.remove();
    }

    dividers.forEach((box, index) => {
      const divider = (this.#dividers[index] ??= this.addPart(
        new Divider(this, () => this.#gestures.adjustDivider(index)),
      ));
      const beside = box.nodes.slice(box.index, box.index + 2).find((node) => !holdsDocument(node)) ?? null;
      const panes = tabsIn(beside).flatMap((node) => node.panes.flatMap((name) => this.#named.get(name) ?? []));
      divider.show(
        box,
        `Resize ${panes
          .filter(({ isOpen }) => isOpen)
          .map(titleOf)
          .join(', ')}`,
      );
      divider.zIndex = Z_INDEX.dividers;
      const [axis, extent] = box.orientation === 'horizontal' ? (['x', 'width'] as const) : (['y', 'height'] as const);
      const { rect } = box;
      this.#slots.set(divider, {
        ...rect,
        [axis]: rect[axis] - DIVIDER_REACH,
        [extent]: rect[extent] + 2 * DIVIDER_REACH,
      });
    });

    floating.forEach(({ rect, selected }, index) => {
      const corner = (this.#corners[index] ??= this.#makeCorner(index));
      const pane = this.#named.get(selected)!;
      corner.show(`Resize ${titleOf(pane)}`);
      corner.zIndex = pane.zIndex + 1;
      const [x, y] = [rect.x + rect.width - CORNER, rect.y + rect.height - CORNER];
      this.#slots.set(corner, { x, y, width: CORNER, height: CORNER });
    });
  }

  #makeCorner(index: number): ResizeCorner {
    const floating = (): TabsBox[] => this._geometry.tabs.filter(({ mode }) => mode === 'floating');
    return this.addPart(new ResizeCorner(this, () => this.#gestures.adjustFloating(floating()[index], 'resize')));
  }

  /** Catches up with the children, and lets go of panes that have left. */
  #readPanes(): void {
    const former = this.#named;
    this.#named = namePanes(this.panes);
    for (const pane of former.values()) {
      if (pane.parent === this) continue;
      this.#headers.get(pane)?.remove();
      this.#headers.delete(pane);
      if (pane.parent instanceof Workspace) continue;
      pane.setDerived('visibility', undefined, OVERRULE);
      pane.setDerived('zIndex', undefined, OVERRULE);
      pane.setValue(Pane._isOpen, true).setValue(Pane._isFloating, false);
      pane.findPart('body')?.setDerived('visibility', undefined);
    }
    this.coerceValue('layout');
    this.#markOpenPanes();
  }

  /** The same layout gives the same object, so that watchers hear only of real changes. */
  #complete(given: WorkspaceLayout | null): WorkspaceLayout {
    const named = [...namePanes(this.panes)];
    const defaults = named.map(([name, { dock, dockSize, group }]) => ({ name, side: dock, size: dockSize, group }));
    const layout = completeLayout(given, defaults, this.children.length > named.length);
    const isSame = layout !== given && JSON.stringify(layout) === JSON.stringify(this.#completed);
    return isSame ? this.#completed! : (this.#completed = layout);
  }

  #layoutChanged(): void {
    if (this.#isMeasuring) return;
    this.#markOpenPanes();
    this.invalidateMeasure();
  }

  #markOpenPanes(): void {
    const closed = this.layout?.closed ?? [];
    for (const [name, pane] of this.#named) pane.setValue(Pane._isOpen, !closed.includes(name));
  }

  #checkedName(pane: Pane, what = 'the pane'): string {
    const checkPane: Check = () =>
      pane instanceof Pane && pane.parent === this ? undefined : 'must be a Pane among its children';
    validate(this, what, pane, checkPane);
    this.#readPanes();
    return this._nameOf(pane);
  }

  #move(name: string, to: Destination): void {
    this.layout = movePane(this.layout!, name, to);
  }

  #choose(pane: Pane, byKey: boolean): void {
    const name = this._nameOf(pane);
    const hadFocus = [...this.#headers.values()].some(({ tabs }) => tabs.some(({ isFocused }) => isFocused));
    if (this.isCompact) {
      const isInFront = this._geometry.tabs[0]?.selected === name;
      this._sheet = { ...this.#sheet, selected: name, isFolded: isInFront && !byKey && !this.#sheet.isFolded };
    } else {
      this.layout = showPane(this.layout!, name);
    }
    if (hadFocus) this.#focusTab(pane);
    // With the focus nowhere, as when it was in the pane that has just been hidden, F6 and shortcuts would go unheard.
    else this.surface?.afterLayout(() => this.surface?.focused || this.#headers.get(pane)?.ownTab?.focus());
  }

  /** Each pane has a header of its own, so the tab to focus is there only after layout. */
  #focusTab(pane: Pane): void {
    this.surface?.afterLayout(() => this.#headers.get(pane)?.ownTab?.focus());
  }

  #tabKey(pane: Pane, event: KeyInputEvent): void {
    if (event.key !== 'Delete' || !pane.closable || this.isCompact) return this.#gestures.key(pane, event);
    event.handled = true;
    this.closePane(pane);
    this.#announce(pane, 'closed');
  }

  #openMenu(pane: Pane, owner: UIElement): void {
    const isByKey = owner.isFocused;
    const items = paneMenuItems(this, pane, (subject, outcome) => {
      this.#announce(subject, outcome);
      if (isByKey && subject.isOpen) this.#focusTab(subject);
    });
    new ContextMenu({ items, label: titleOf(pane) }).open(owner);
  }

  #announce(pane: Pane, outcome: string): void {
    this.surface?.announce(`${titleOf(pane)} ${outcome}`);
  }

  /** Brings a floating pane to the front when the pointer or the focus goes into it. */
  #raise(target: UIElement): void {
    const { tabs } = this._geometry;
    const box = tabs.find(({ mode, selected }) => mode === 'floating' && this.#named.get(selected)?.contains(target));
    if (box && box !== tabs.at(-1)) this.layout = showPane(this.layout!, box.selected);
  }

  /** F6 goes from one pane that shows, or the document, to the next. */
  #cycleFocus(event: KeyInputEvent): void {
    if (event.key !== 'F6' || event.modKey || event.altKey) return;
    const stops = [...this.children].filter(({ isVisible }) => isVisible);
    if (event.shiftKey) stops.reverse();
    const next = stops.findIndex((stop) => stop.contains(event.target)) + 1;
    event.handled = [...stops.slice(next), ...stops.slice(0, next)].some((stop) => stop.focus());
  }
}

/** What a layout calls each pane. The second of two that have one name gets a number after it. */
function namePanes(panes: readonly Pane[]): Map<string, Pane> {
  const named = new Map<string, Pane>();
  for (const pane of panes) {
    const base = pane.name || pane.title || 'Pane';
    let name = base;
    for (let count = 2; named.has(name); count++) name = `${base} ${count}`;
    named.set(name, pane);
  }
  return named;
}
