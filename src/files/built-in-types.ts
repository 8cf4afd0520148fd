import * as layout from '../../layout/index.js';
import { VirtualStackPanel, VirtualWrapPanel } from '../../layout/virtual/index.js';
import type { Property } from '../../scene/properties/property.js';
import { FocusRing } from '../adorners/focus-ring.js';
import { SelectionBorder } from '../adorners/selection-border.js';
import * as controls from '../controls/index.js';
import { ErrorAdorner, ErrorSummary, Form } from '../data/index.js';
import { Connector } from '../connectors/connector.js';
import { connectorPorts } from '../connectors/ports.js';
import { Group } from '../document/group.js';
import { locked } from '../document/locked.js';
import { Thumb } from '../gestures/thumb.js';
import { HtmlHost } from '../hosts/html-host.js';
import { PixiHost } from '../hosts/pixi-host.js';
import { Picture } from '../pictures/picture.js';
import * as shapes from '../shapes/index.js';
import { TextBlock } from '../text/text-block.js';
import * as viewers from '../viewers/index.js';
import { elementType as type, type ElementType } from './element-type.js';

/** These follow from `selectedIndex`. Saved, they would be copies of the items and not the items themselves. */
const SELECTED_ITEMS = ['selectedItem', 'selectedItems'] as const;

/**
 * The types that need no registering. Their names are in people's files, so none may ever change. Any other name may be
 * a user's, so a type that is added from now on has one that starts with `scenewright.`.
 */
export function builtInTypes(): ElementType[] {
  return [
    type('UIElement', layout.UIElement, { omit: ['behaviors', 'dataContext', 'resources'] }),
    type('Border', layout.Border),
    type('Canvas', layout.Canvas),
    type('DockPanel', layout.DockPanel),
    type('Grid', layout.Grid),
    type('GridSplitter', layout.GridSplitter),
    type('StackPanel', layout.StackPanel),
    type('UniformGrid', layout.UniformGrid),
    type('Viewbox', layout.Viewbox),
    type('WrapPanel', layout.WrapPanel),
    type('VirtualStackPanel', VirtualStackPanel, { children: false }),
    type('VirtualWrapPanel', VirtualWrapPanel, { children: false }),
    type('Ellipse', shapes.Ellipse),
    type('Line', shapes.Line),
    type('Path', shapes.Path),
    type('Polygon', shapes.Polygon),
    type('Polyline', shapes.Polyline),
    type('Rectangle', shapes.Rectangle),
    type('TextBlock', TextBlock),
    type('Picture', Picture, { urls: ['source'] }),
    type('ScrollBar', viewers.ScrollBar),
    type('ScrollViewer', viewers.ScrollViewer, { view: ['scrollX', 'scrollY'] }),
    type('ZoomViewer', viewers.ZoomViewer, { view: ['zoom', 'panX', 'panY'] }),
    type('Minimap', viewers.Minimap),
    type('Thumb', Thumb),
    type('Form', Form),
    type('ErrorAdorner', ErrorAdorner),
    type('ErrorSummary', ErrorSummary),
    type('Control', controls.Control),
    type('ContentControl', controls.ContentControl),
    type('ContentSlot', controls.ContentSlot, { owns: ['content'], children: false }),
    type('Button', controls.Button, { omit: ['command'] }),
    type('ToggleButton', controls.ToggleButton),
    type('CheckBox', controls.CheckBox, { omit: ['command'] }),
    type('RadioButton', controls.RadioButton, { omit: ['command'] }),
    type('Slider', controls.Slider),
    type('ProgressBar', controls.ProgressBar),
    type('Label', controls.Label),
    type('Expander', controls.Expander),
    type('TabControl', controls.TabControl),
    type('TabItem', controls.TabItem),
    type('Menu', controls.Menu),
    type('MenuItem', controls.MenuItem, { omit: ['command'] }),
    type('Separator', controls.Separator),
    type('TextBox', controls.TextBox),
    type('NumberBox', controls.NumberBox, { omit: ['text'] }),
    type('TextSlot', controls.TextSlot),
    type('ItemsControl', controls.ItemsControl),
    type('ListBox', controls.ListBox, { omit: SELECTED_ITEMS, view: ['selectedIndex'] }),
    type('ComboBox', controls.ComboBox, { omit: [...SELECTED_ITEMS, 'isOpen'], view: ['selectedIndex'] }),
    // A tree's index counts the rows that happen to be expanded.
    type('TreeView', controls.TreeView, { omit: ['selectedIndex'] }),
    type('DataGrid', controls.DataGrid, { omit: ['selectedIndex'], view: ['sort'] }),
    type('HtmlHost', HtmlHost, { omit: ['element'] }),
    type('PixiHost', PixiHost, { omit: ['container'] }),
    type('Connector', Connector),
    type('Group', Group),
    type('FocusRing', FocusRing),
    type('SelectionBorder', SelectionBorder),
  ];
}

/** The attached properties that need no registering. */
export function builtInAttached(): Property[] {
  return [connectorPorts, locked];
}
