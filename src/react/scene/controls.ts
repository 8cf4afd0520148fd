// Each call is marked pure, as in elements.ts.
import * as controls from '../../controls/index.js';
import * as designer from '../../designer/index.js';
import { component, popupComponent } from './component.js';
import type { DialogComponent } from './dialog-props.js';
import type { ItemsComponent } from './item-props.js';
import type { SceneComponent } from './scene-props.js';

/** A `Button` in JSX. */
export const Button: SceneComponent<controls.Button> = /* @__PURE__ */ component(controls.Button);
/** A `CheckBox` in JSX. */
export const CheckBox: SceneComponent<controls.CheckBox> = /* @__PURE__ */ component(controls.CheckBox);
/** A `ColorPicker` in JSX. */
export const ColorPicker: SceneComponent<controls.ColorPicker> = /* @__PURE__ */ component(controls.ColorPicker);
/** A `ColorSwatch` in JSX. */
export const ColorSwatch: SceneComponent<controls.ColorSwatch> = /* @__PURE__ */ component(controls.ColorSwatch);
/** A `ComboBox` in JSX. */
export const ComboBox = /* @__PURE__ */ component(controls.ComboBox) as ItemsComponent<'ComboBox'>;
/** A `ContentControl` in JSX. */
export const ContentControl: SceneComponent<controls.ContentControl> = /* @__PURE__ */ component(
  controls.ContentControl,
);
/** A `ContentSlot` in JSX. */
export const ContentSlot: SceneComponent<controls.ContentSlot> = /* @__PURE__ */ component(controls.ContentSlot);
/** A `ContextMenu` in JSX. As a child, it is the menu of its parent. */
export const ContextMenu: SceneComponent<controls.ContextMenu> = /* @__PURE__ */ popupComponent(
  controls.ContextMenu,
  controls.contextMenu,
);
/** A `Control` in JSX. */
export const Control: SceneComponent<controls.Control> = /* @__PURE__ */ component(controls.Control);
/** A `DataGrid` in JSX. */
export const DataGrid = /* @__PURE__ */ component(controls.DataGrid) as ItemsComponent<'DataGrid'>;
/** A `DataGridHeader` in JSX. */
export const DataGridHeader: SceneComponent<controls.DataGridHeader> = /* @__PURE__ */ component(
  controls.DataGridHeader,
);
/** A `Dialog` in JSX. As a child, it has its parent as its `owner`. `onResult` gets the chosen action's `result`. */
export const Dialog = /* @__PURE__ */ component<controls.Dialog>(controls.Dialog) as DialogComponent;
/** An `ErrorAdorner` in JSX. */
export const ErrorAdorner: SceneComponent<controls.ErrorAdorner> = /* @__PURE__ */ component(controls.ErrorAdorner);
/** An `ErrorSummary` in JSX. */
export const ErrorSummary: SceneComponent<controls.ErrorSummary> = /* @__PURE__ */ component(controls.ErrorSummary);
/** An `Expander` in JSX. */
export const Expander: SceneComponent<controls.Expander> = /* @__PURE__ */ component(controls.Expander);
/** A `Form` in JSX. */
export const Form: SceneComponent<controls.Form> = /* @__PURE__ */ component(controls.Form);
/** An `ItemsControl` in JSX. */
export const ItemsControl = /* @__PURE__ */ component(controls.ItemsControl) as ItemsComponent<'ItemsControl'>;
/** A `Label` in JSX. */
export const Label: SceneComponent<controls.Label> = /* @__PURE__ */ component(controls.Label);
/** A `ListBox` in JSX. */
export const ListBox = /* @__PURE__ */ component(controls.ListBox) as ItemsComponent<'ListBox'>;
/** A `ListItem` in JSX. */
export const ListItem: SceneComponent<controls.ListItem> = /* @__PURE__ */ component(controls.ListItem);
/** A `Menu` in JSX. */
export const Menu: SceneComponent<controls.Menu> = /* @__PURE__ */ component(controls.Menu);
/** A `MenuItem` in JSX. */
export const MenuItem: SceneComponent<controls.MenuItem> = /* @__PURE__ */ component(controls.MenuItem);
/** A `NoticeBar` in JSX. As a child, it has its parent as its `owner`. */
export const NoticeBar: SceneComponent<controls.NoticeBar> = /* @__PURE__ */ component(controls.NoticeBar);
/** A `NumberBox` in JSX. */
export const NumberBox: SceneComponent<controls.NumberBox> = /* @__PURE__ */ component(controls.NumberBox);
/** A `Pane` in JSX. */
export const Pane: SceneComponent<controls.Pane> = /* @__PURE__ */ component(controls.Pane);
/** A `Popup` in JSX. As a child, it has its parent as its `owner`. */
export const Popup: SceneComponent<controls.Popup> = /* @__PURE__ */ component(controls.Popup);
/** A `ProgressBar` in JSX. */
export const ProgressBar: SceneComponent<controls.ProgressBar> = /* @__PURE__ */ component(controls.ProgressBar);
/** A `RadioButton` in JSX. */
export const RadioButton: SceneComponent<controls.RadioButton> = /* @__PURE__ */ component(controls.RadioButton);
/** A `Ruler` in JSX. */
export const Ruler: SceneComponent<controls.Ruler> = /* @__PURE__ */ component(controls.Ruler);
/** A `Separator` in JSX. */
export const Separator: SceneComponent<controls.Separator> = /* @__PURE__ */ component(controls.Separator);
/** A `Slider` in JSX. */
export const Slider: SceneComponent<controls.Slider> = /* @__PURE__ */ component(controls.Slider);
/** A `TabControl` in JSX. */
export const TabControl: SceneComponent<controls.TabControl> = /* @__PURE__ */ component(controls.TabControl);
/** A `TabItem` in JSX. */
export const TabItem: SceneComponent<controls.TabItem> = /* @__PURE__ */ component(controls.TabItem);
/** A `TextBox` in JSX. */
export const TextBox: SceneComponent<controls.TextBox> = /* @__PURE__ */ component(controls.TextBox);
/** A `TextSlot` in JSX. */
export const TextSlot: SceneComponent<controls.TextSlot> = /* @__PURE__ */ component(controls.TextSlot);
/** A `TilePalette` in JSX. */
export const TilePalette: SceneComponent<controls.TilePalette> = /* @__PURE__ */ component(controls.TilePalette);
/** A `ToggleButton` in JSX. */
export const ToggleButton: SceneComponent<controls.ToggleButton> = /* @__PURE__ */ component(controls.ToggleButton);
/** A `ToolBar` in JSX. */
export const ToolBar: SceneComponent<controls.ToolBar> = /* @__PURE__ */ component(controls.ToolBar);
/** A `ToolButton` in JSX. */
export const ToolButton: SceneComponent<controls.ToolButton> = /* @__PURE__ */ component(controls.ToolButton);
/** A `ToolTip` in JSX. As a child, it is the tip of its parent. */
export const ToolTip: SceneComponent<controls.ToolTip> = /* @__PURE__ */ popupComponent(
  controls.ToolTip,
  controls.toolTip,
);
/** A `TreeView` in JSX. */
export const TreeView = /* @__PURE__ */ component(controls.TreeView) as ItemsComponent<'TreeView'>;
/** A `TreeViewItem` in JSX. */
export const TreeViewItem: SceneComponent<controls.TreeViewItem> = /* @__PURE__ */ component(controls.TreeViewItem);
/** A `Workspace` in JSX. */
export const Workspace: SceneComponent<controls.Workspace> = /* @__PURE__ */ component(controls.Workspace);

/** A `Designer` in JSX. Its children go in its `canvas`. */
export const Designer: SceneComponent<designer.Designer> = /* @__PURE__ */ component(designer.Designer);
/** A `LayerTree` in JSX. */
export const LayerTree: SceneComponent<designer.LayerTree> = /* @__PURE__ */ component(designer.LayerTree);
/** A `PropertyGrid` in JSX. */
export const PropertyGrid: SceneComponent<designer.PropertyGrid> = /* @__PURE__ */ component(designer.PropertyGrid);
/** A `SnapGrid` in JSX. */
export const SnapGrid: SceneComponent<designer.SnapGrid> = /* @__PURE__ */ component(designer.SnapGrid);
/** A `TransformHandles` in JSX. */
export const TransformHandles: SceneComponent<designer.TransformHandles> = /* @__PURE__ */ component(
  designer.TransformHandles,
);
