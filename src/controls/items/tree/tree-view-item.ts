import { computed } from '@preact/signals-core';
import { DockPanel } from '../../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../../layout/ui-element.js';
import { defineProperty } from '../../../../scene/properties/define-property.js';
import type { Props } from '../../../../scene/properties/props.js';
import { animate } from '../../../animation/animate.js';
import { TextBlock } from '../../../elements/text/text-block.js';
import { resource } from '../../../styles/resource.js';
import { Style } from '../../../styles/style.js';
import { templateSlot } from '../../content-control.js';
import { CHEVRON, glyph } from '../../glyph.js';
import { templateBorder, shownIf } from '../../template-parts.js';
import { ListItem } from '../list-item.js';
import type { LoadState } from './tree-node.js';

const INDENT = 16;
const ARC = 'M12.5 8A4.5 4.5 0 1 1 8 3.5';

function treeItemTemplate(row: TreeViewItem): UIElement {
  const state = row.signal('loadState');
  const icon = glyph(
    computed(() => (state.value === 'loading' ? ARC : CHEVRON)),
    {
      name: 'icon',
      foreground: resource('textSubtle'),
      visibility: computed(() => (row.signal('hasChildren').value ? 'visible' : 'hidden')),
      rotation: computed(() => {
        if (row.signal('isExpanded').value) return 90;
        return row.signal('flowDirection').value === 'rtl' ? 180 : 0;
      }),
    },
  );
  const margin = computed(() => [0, 0, 0, (row.signal('level').value - 1) * INDENT] as const);
  const expander = new UIElement({ name: 'expander', width: 24, margin, background: 'transparent', child: icon });
  const retry = new TextBlock({
    name: 'retry',
    text: 'Failed. Retry',
    dock: 'right',
    alignY: 'center',
    margin: [0, 0, 0, 8],
    cursor: 'pointer',
    fontSize: resource('fontSizeSmall'),
    foreground: resource('dangerText'),
    visibility: shownIf(() => state.value === 'failed'),
  });
  const slot = templateSlot(row, { margin: [3, 0, 3, 0] });
  return templateBorder(row, { child: new DockPanel({ children: [expander, retry, slot] }) });
}

/** A row of a `TreeView`. A press on its template's `expander` or `retry` toggles it; its `icon` spins while it loads. */
export class TreeViewItem extends ListItem {
  /** How deep its item is. The top items are at 1. */
  declare readonly level: number;
  /** Whether its item has children, or has some still to be fetched. */
  declare readonly hasChildren: boolean;
  /** Whether the children of its item show. */
  declare readonly isExpanded: boolean;
  /** How fetching those children is going. */
  declare readonly loadState: LoadState;

  static readonly #level = defineProperty(TreeViewItem, 'level', { default: 1, readOnly: true });
  static readonly #hasChildren = defineProperty(TreeViewItem, 'hasChildren', { default: false, readOnly: true });
  static readonly #isExpanded = defineProperty(TreeViewItem, 'isExpanded', { default: false, readOnly: true });
  static readonly #loadState = defineProperty(TreeViewItem, 'loadState', {
    default: 'idle',
    readOnly: true,
    changed: (row) => row.#spin(),
  });

  static override readonly defaultStyle: Style = new Style({
    target: TreeViewItem,
    basedOn: ListItem.defaultStyle,
    values: { padding: [0, 7, 0, 0], template: treeItemTemplate },
  });

  /** @internal */ _toggle: (() => void) | null = null;

  #icon: UIElement | null = null;
  #spinning: { cancel(): void } | null = null;

  constructor(props?: Props<TreeViewItem>) {
    super();
    this.on('loaded', () => this.#spin());
    this.set(props);
  }

  protected override templateApplied(): void {
    this.#icon = this.findPart('icon');
    this.#spin();
    for (const part of [this.findPart('expander'), this.findPart('retry')]) {
      // A finger's press goes on, since it may be the start of a scroll.
      part?.on('pointerdown', (event) => (event.handled = this.hasChildren && event.pointerType === 'mouse'));
      part?.on('dblclick', (event) => (event.handled = this.hasChildren));
      part?.on('click', (event) => {
        event.handled = this.hasChildren;
        if (this.hasChildren) this._toggle?.();
      });
    }
  }

  /** @internal */
  _setBranch(level: number, hasChildren: boolean, isExpanded: boolean, loadState: LoadState): void {
    this.setValue(TreeViewItem.#level, level);
    this.setValue(TreeViewItem.#hasChildren, hasChildren);
    this.setValue(TreeViewItem.#isExpanded, isExpanded);
    this.setValue(TreeViewItem.#loadState, loadState);
  }

  #spin(): void {
    this.#spinning?.cancel();
    this.#spinning = null;
    if (this.loadState !== 'loading' || !this.#icon) return;
    const turn = { from: { rotation: 0 }, to: { rotation: 360 }, duration: 800, repeat: Infinity, keep: false };
    this.#spinning = animate(this.#icon, { ...turn, easing: 'linear' });
  }
}
