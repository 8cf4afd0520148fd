import type { ReactNode } from 'react';
import type { ElementEvents } from '../../../input/element-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { ItemSource } from '../../../layout/virtual/item-source.js';
import type { VirtualStackPanel, VirtualWrapPanel } from '../../../layout/virtual/index.js';
import type { Bindable } from '../../../scene/properties/binding/bindable.js';
import type { PropertyName, Props } from '../../../scene/properties/props.js';
import type { ComboBox, DataGrid, ItemsControl, ListBox, TreeView } from '../../controls/items/index.js';
import type { ItemEvents } from '../../controls/items/item-event.js';
import type { AttachedProps, ChangeProps, CommonProps, EventProps, PropertyProps } from './scene-props.js';

/** The classes that show a list of items, by name. */
export interface ItemClasses<Item> {
  /** Items in any panel. */
  ItemsControl: ItemsControl<Item>;
  /** A list to select from. */
  ListBox: ListBox<Item>;
  /** A list that drops down. */
  ComboBox: ComboBox<Item>;
  /** A list in columns. */
  DataGrid: DataGrid<Item>;
  /** A list of lists. */
  TreeView: TreeView<Item>;
  /** The rows that are in view. */
  VirtualStackPanel: VirtualStackPanel<Item>;
  /** The tiles that are in view. */
  VirtualWrapPanel: VirtualWrapPanel<Item>;
}

/** The props of an element that shows items. The `Names` of its properties must be known before `Item` is. */
export type ItemProps<Element extends UIElement, Item, Names extends string> = Omit<PropertyProps<Element>, 'items'> &
  ChangeProps<Element, Names> &
  EventProps<Omit<ElementEvents, keyof ItemEvents<Item>> & ItemEvents<Item>> &
  CommonProps<Element, Props<Element>> & {
    /** What to show. The other props take their type of item from it. */
    items?: ItemSource<Item> | Bindable<ItemSource<Item>>;
    /** JSX for an item of a control, in place of an `itemTemplate`. Only the rows that exist are rendered. */
    renderItem?: 'itemsPanel' extends keyof Element ? (item: Item) => ReactNode : never;
  };

/** The component of a class that shows items. */
export type ItemsComponent<Name extends keyof ItemClasses<unknown>> = <Item, Values extends unknown[] | [] = []>(
  props: ItemProps<ItemClasses<NoInfer<Item>>[Name], Item, PropertyName<ItemClasses<unknown>[Name]>> &
    AttachedProps<Values>,
) => ReactNode;
