import { computed, effect, untracked, type ReadonlySignal } from '@preact/signals-core';
import { Border } from '../../../../layout/panels/border.js';
import { DockPanel } from '../../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../../layout/ui-element.js';
import { whileLoaded } from '../../../../layout/while-loaded.js';
import { TreeViewItem } from '../../../controls/items/tree/tree-view-item.js';
import { TextBox } from '../../../controls/text/text-box.js';
import { TextBlock } from '../../../elements/text/text-block.js';
import { locked } from '../../../model/locked.js';
import { resource } from '../../../styles/resource.js';
import { icon } from '../icon.js';

/** What a row can turn on and off. */
export interface LayerSwitch {
  /** What doing so is called, while it is off and while it is on. */
  readonly verbs: readonly [string, string];
  readonly icons: readonly [string, string];
  readonly state: string;
  isOn(element: UIElement): boolean;
  set(element: UIElement, isOn: boolean): void;
}

/** A hidden element keeps its room in a layout, so that the others stay where they are. */
export const HIDE: LayerSwitch = {
  verbs: ['Hide', 'Show'],
  icons: [
    'M1.5 8Q8-.5 14.5 8 8 16.5 1.5 8ZM6.5 8a1.5 1.5 0 0 0 3 0 1.5 1.5 0 0 0-3 0',
    'M2 6.5Q8 13.5 14 6.5M8 10V12.5M4.5 9 3 11M11.5 9 13 11',
  ],
  state: 'Hidden',
  isOn: (element) => element.visibility !== 'visible',
  set(element, isOn) {
    if (!isOn) element.clearValue('visibility');
    if (isOn !== HIDE.isOn(element)) element.visibility = isOn ? 'hidden' : 'visible';
  },
};

export const LOCK: LayerSwitch = {
  verbs: ['Lock', 'Unlock'],
  icons: [
    'M4 7.5H12V13.5H4ZM5.5 7.5V4.5a2.5 2.5 0 0 1 5-.5',
    'M4 7.5H12V13.5H4ZM5.5 7.5V5a2.5 2.5 0 0 1 5 0V7.5M8 10V11',
  ],
  state: 'Locked',
  isOn: (element) => element.getValue(locked),
  set: (element, isOn) => (isOn ? void element.setValue(locked, true) : element.clearValue(locked)),
};

/** What a row needs of its tree. `effect` and `computed` follow all that is read. */
export interface RowOwner {
  /** It changes with the document. */
  readonly revision: ReadonlySignal<number>;
  readonly renaming: ReadonlySignal<UIElement | null>;
  titleOf(element: UIElement): string;
  iconOf(element: UIElement): string | UIElement | null;
  toggle(which: LayerSwitch, elements: readonly UIElement[]): void;
  rename(element: UIElement): void;
  /** With `null`, the name stays as it was. */
  endRename(element: UIElement, name: string | null): void;
}

/** The content of an element's row. A scroll makes many, so the switches are made only once they are to be seen. */
export function layerRow(element: UIElement, owner: RowOwner): UIElement {
  const following = <Value>(read: () => Value): ReadonlySignal<Value> => computed(() => (owner.revision.value, read()));
  const title = following(() => owner.titleOf(element));
  const states = [HIDE, LOCK].map((which) => ({ which, isOn: following(() => which.isOn(element)) }));
  const opacity = following(() => (isShown(element) ? 1 : 0.45));

  const mark = new UIElement({ margin: [0, 6, 0, 0], alignY: 'center', opacity, foreground: resource('textSubtle') });
  const name = new UIElement({ background: 'transparent' });
  const text = new TextBlock({ text: title, wrap: false, ellipsis: true, alignY: 'center', opacity });
  const switches = new DockPanel({ dock: 'right', margin: [0, -5, 0, 0] });
  const line = new DockPanel({ height: 26, margin: [-3, 0, -3, 0], children: [mark, switches, name] });
  name.child = text;
  name.on('dblclick', (event) => {
    event.handled = true;
    owner.rename(element);
  });

  const drawn = following(() => owner.iconOf(element));
  const isRenaming = computed(() => owner.renaming.value === element);
  const follow = (): (() => void) => {
    const row = line.closest(TreeViewItem)!;
    const isActive = computed(() => row.signal('isPointerOver').value || row.signal('isSelected').value);
    const stops = [
      drawn.subscribe((value) => {
        mark.child = typeof value === 'string' ? icon(value) : value;
        mark.visibility = value ? 'visible' : 'collapsed';
      }),
      isRenaming.subscribe((isOn) => (name.child = isOn ? nameBox(element, title.peek(), owner) : text)),
      effect(() => {
        const words = states.flatMap(({ which, isOn }) => (isOn.value ? which.state : []));
        const [label, isWanted] = [title.value, isActive.value || words.length > 0];
        untracked(() => {
          row.set({ label, aria: words.length > 0 ? { description: words.join(', ') } : {} });
          switches.visibility = isWanted ? 'visible' : 'collapsed';
          if (!isWanted || switches.child) return;
          switches.children = states.toReversed().map(({ which, isOn }) => {
            const toggle = (): void => owner.toggle(which, [element]);
            return switchButton(which, isOn, isActive, toggle);
          });
        });
      }),
    ];
    return () => stops.forEach((stop) => stop());
  };
  line.attach(whileLoaded(follow));
  return line;
}

function isShown(element: UIElement): boolean {
  return element.visibility === 'visible' && (!element.parent || isShown(element.parent));
}

/** It takes no focus, since the tree keeps that and has keys for it. */
function switchButton(
  { verbs, icons }: LayerSwitch,
  isOn: ReadonlySignal<boolean>,
  isActive: ReadonlySignal<boolean>,
  toggle: () => void,
): UIElement {
  const button = new Border({
    role: 'button',
    label: computed(() => verbs[Number(isOn.value)]),
    width: 24,
    background: 'transparent',
    visibility: computed(() => (isOn.value || isActive.value ? 'visible' : 'hidden')),
    child: icon(computed(() => icons[Number(isOn.value)])),
  });
  const paint = (isOver: boolean): void => void button.set({ foreground: resource(isOver ? 'text' : 'textSubtle') });
  paint(false);
  button.watch('isPointerOver', paint);
  // A finger's press goes on, since it may be the start of a scroll.
  button.on('pointerdown', (event) => (event.handled = event.pointerType === 'mouse' && event.button === 0));
  button.on('dblclick', (event) => (event.handled = true));
  button.on('click', (event) => {
    event.handled = true;
    toggle();
  });
  return button;
}

function nameBox(element: UIElement, text: string, owner: RowOwner): UIElement {
  const box = new TextBox({ text, label: 'Name', selectAllOnFocus: true, autocorrect: false, enterKeyHint: 'done' });
  box.set({ minWidth: 0, minHeight: 22, alignY: 'center', margin: [0, 2, 0, -4], padding: [0, 3, 0, 3] });
  box.set({ cornerRadius: resource('radiusSmall'), fontSize: resource('fontSizeSmall') });
  const keep = (): void => owner.endRename(element, box.text === text ? null : box.text.trim());
  box.on('loaded', () => box.surface?.afterLayout(() => box.focus()));
  box.on('focusout', keep);
  box.on('unloaded', keep);
  box.on('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.handled = true;
    if (event.key === 'Enter') keep();
    else owner.endRename(element, null);
  });
  return box;
}
