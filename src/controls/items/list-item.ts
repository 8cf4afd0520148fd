import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { ContentControl } from '../content-control.js';

/** Whether a row's list has the focus, and whether it got it in a way that should show. */
export type ListFocus = 'none' | 'focused' | 'visible';

/** A row of a list. The list makes it, and uses it for one item after another: style it through `itemStyle`. */
export class ListItem extends ContentControl {
  /** The place of its item among those shown. */
  declare readonly index: number;
  /** Whether its item is selected. */
  declare readonly isSelected: boolean;
  /** Whether it is the row that keys act on. */
  declare readonly isCurrent: boolean;
  /** Whether its list has the focus, and whether that should show. */
  declare readonly listFocus: ListFocus;

  static readonly #index = defineProperty(ListItem, 'index', { default: -1, readOnly: true });
  static readonly #isSelected = defineProperty(ListItem, 'isSelected', { default: false, readOnly: true });
  static readonly #isCurrent = defineProperty(ListItem, 'isCurrent', { default: false, readOnly: true });
  static readonly #listFocus = defineProperty(ListItem, 'listFocus', { default: 'none', readOnly: true });

  static override readonly defaultStyle: Style = new Style({
    target: ListItem,
    basedOn: ContentControl.defaultStyle,
    values: {
      background: 'transparent',
      borderWidth: 1,
      cornerRadius: resource('radiusSmall'),
      minHeight: resource('rowHeight'),
      padding: [3, 7, 3, 7],
      contentAlignY: 'center',
    },
    triggers: [
      { when: { isPointerOver: true }, values: { background: resource('hover') } },
      { when: { isSelected: true }, values: { background: resource('selection') } },
      { when: { isSelected: true, listFocus: 'none' }, values: { background: resource('selectionInactive') } },
      { when: { isCurrent: true, listFocus: 'visible' }, values: { borderColor: resource('focus') } },
    ],
  });

  /** @internal The item that its content was made for, in a list of one, or none. */
  _filledWith: readonly unknown[] = [];

  constructor(props?: Props<ListItem>) {
    super();
    this.set(props);
  }

  /** @internal */
  _setState(index: number, isSelected: boolean, isCurrent: boolean, listFocus: ListFocus): void {
    this.setValue(ListItem.#index, index);
    this.setValue(ListItem.#isSelected, isSelected);
    this.setValue(ListItem.#isCurrent, isCurrent);
    this.setValue(ListItem.#listFocus, listFocus);
  }
}
