// These lists are part of the file format and never grow: every later name starts with `scenewright.`. They keep a
// user's class from taking a built-in name in a bundle that happens not to hold the built-in class.

/** The names of the built-in types that have no prefix. */
export const RESERVED_TYPES: readonly string[] = /* @__PURE__ */ `UIElement Border Canvas DockPanel Grid GridSplitter
  StackPanel UniformGrid Viewbox WrapPanel VirtualStackPanel VirtualWrapPanel Ellipse Line Path Polygon Polyline
  Rectangle TextBlock Picture ScrollBar ScrollViewer ZoomViewer Minimap Thumb Form ErrorAdorner ErrorSummary Control
  ContentControl ContentSlot Button ToggleButton CheckBox RadioButton Slider ProgressBar Label Expander TabControl
  TabItem Menu MenuItem Separator TextBox NumberBox TextSlot ItemsControl ListBox ComboBox TreeView DataGrid HtmlHost
  PixiHost Connector Group FocusRing SelectionBorder`.split(/\s+/);

/** The names of the built-in attached properties that have no prefix. */
export const RESERVED_ATTACHED: readonly string[] = ['connectorPorts', 'locked'];
