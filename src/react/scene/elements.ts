// Each call is marked pure, so that a bundler drops the components, and the classes, that an app does not use.
import * as layout from '../../../layout/index.js';
import * as virtual from '../../../layout/virtual/index.js';
import * as elements from '../../elements/index.js';
import * as graph from '../../graph/index.js';
import * as stage from '../../stage/index.js';
import { component } from './component.js';
import type { ItemsComponent } from './item-props.js';
import type { SceneComponent } from './scene-props.js';

/** A `Border` in JSX. */
export const Border: SceneComponent<layout.Border> = /* @__PURE__ */ component(layout.Border);
/** A `Canvas` in JSX. */
export const Canvas: SceneComponent<layout.Canvas> = /* @__PURE__ */ component(layout.Canvas);
/** A `DockPanel` in JSX. */
export const DockPanel: SceneComponent<layout.DockPanel> = /* @__PURE__ */ component(layout.DockPanel);
/** A `Grid` in JSX. */
export const Grid: SceneComponent<layout.Grid> = /* @__PURE__ */ component(layout.Grid);
/** A `GridSplitter` in JSX. */
export const GridSplitter: SceneComponent<layout.GridSplitter> = /* @__PURE__ */ component(layout.GridSplitter);
/** A `StackPanel` in JSX. */
export const StackPanel: SceneComponent<layout.StackPanel> = /* @__PURE__ */ component(layout.StackPanel);
/** A `UIElement` in JSX. */
export const UIElement: SceneComponent<layout.UIElement> = /* @__PURE__ */ component(layout.UIElement);
/** A `UniformGrid` in JSX. */
export const UniformGrid: SceneComponent<layout.UniformGrid> = /* @__PURE__ */ component(layout.UniformGrid);
/** A `Viewbox` in JSX. */
export const Viewbox: SceneComponent<layout.Viewbox> = /* @__PURE__ */ component(layout.Viewbox);
/** A `WrapPanel` in JSX. */
export const WrapPanel: SceneComponent<layout.WrapPanel> = /* @__PURE__ */ component(layout.WrapPanel);

/** A `VirtualStackPanel` in JSX. */
export const VirtualStackPanel = /* @__PURE__ */ component<virtual.VirtualStackPanel>(
  virtual.VirtualStackPanel,
) as ItemsComponent<'VirtualStackPanel'>;
/** A `VirtualWrapPanel` in JSX. */
export const VirtualWrapPanel = /* @__PURE__ */ component<virtual.VirtualWrapPanel>(
  virtual.VirtualWrapPanel,
) as ItemsComponent<'VirtualWrapPanel'>;

/** An `Ellipse` in JSX. */
export const Ellipse: SceneComponent<elements.Ellipse> = /* @__PURE__ */ component(elements.Ellipse);
/** A `Group` in JSX. */
export const Group: SceneComponent<elements.Group> = /* @__PURE__ */ component(elements.Group);
/** A `HtmlHost` in JSX. */
export const HtmlHost: SceneComponent<elements.HtmlHost> = /* @__PURE__ */ component(elements.HtmlHost);
/** An `ImageLayer` in JSX. */
export const ImageLayer: SceneComponent<elements.ImageLayer> = /* @__PURE__ */ component(elements.ImageLayer);
/** A `Line` in JSX. */
export const Line: SceneComponent<elements.Line> = /* @__PURE__ */ component(elements.Line);
/** A `MapEllipse` in JSX. */
export const MapEllipse: SceneComponent<elements.MapEllipse> = /* @__PURE__ */ component(elements.MapEllipse);
/** A `MapPoint` in JSX. */
export const MapPoint: SceneComponent<elements.MapPoint> = /* @__PURE__ */ component(elements.MapPoint);
/** A `MapPolygon` in JSX. */
export const MapPolygon: SceneComponent<elements.MapPolygon> = /* @__PURE__ */ component(elements.MapPolygon);
/** A `MapPolyline` in JSX. */
export const MapPolyline: SceneComponent<elements.MapPolyline> = /* @__PURE__ */ component(elements.MapPolyline);
/** A `MapRectangle` in JSX. */
export const MapRectangle: SceneComponent<elements.MapRectangle> = /* @__PURE__ */ component(elements.MapRectangle);
/** A `MapText` in JSX. */
export const MapText: SceneComponent<elements.MapText> = /* @__PURE__ */ component(elements.MapText);
/** A `Minimap` in JSX. */
export const Minimap: SceneComponent<elements.Minimap> = /* @__PURE__ */ component(elements.Minimap);
/** An `ObliqueTileLayer` in JSX. */
export const ObliqueTileLayer: SceneComponent<elements.ObliqueTileLayer> = /* @__PURE__ */ component(
  elements.ObliqueTileLayer,
);
/** A `Path` in JSX. */
export const Path: SceneComponent<elements.Path> = /* @__PURE__ */ component(elements.Path);
/** A `Picture` in JSX. */
export const Picture: SceneComponent<elements.Picture> = /* @__PURE__ */ component(elements.Picture);
/** A `PixiHost` in JSX. */
export const PixiHost: SceneComponent<elements.PixiHost> = /* @__PURE__ */ component(elements.PixiHost);
/** A `PointText` in JSX. */
export const PointText: SceneComponent<elements.PointText> = /* @__PURE__ */ component(elements.PointText);
/** A `Polygon` in JSX. */
export const Polygon: SceneComponent<elements.Polygon> = /* @__PURE__ */ component(elements.Polygon);
/** A `Polyline` in JSX. */
export const Polyline: SceneComponent<elements.Polyline> = /* @__PURE__ */ component(elements.Polyline);
/** A `Rectangle` in JSX. */
export const Rectangle: SceneComponent<elements.Rectangle> = /* @__PURE__ */ component(elements.Rectangle);
/** A `ScrollBar` in JSX. */
export const ScrollBar: SceneComponent<elements.ScrollBar> = /* @__PURE__ */ component(elements.ScrollBar);
/** A `ScrollViewer` in JSX. */
export const ScrollViewer: SceneComponent<elements.ScrollViewer> = /* @__PURE__ */ component(elements.ScrollViewer);
/** A `SelectionBorder` in JSX. */
export const SelectionBorder: SceneComponent<elements.SelectionBorder> = /* @__PURE__ */ component(
  elements.SelectionBorder,
);
/** A `Sprite` in JSX. */
export const Sprite: SceneComponent<elements.Sprite> = /* @__PURE__ */ component(elements.Sprite);
/** A `TextBlock` in JSX. */
export const TextBlock: SceneComponent<elements.TextBlock> = /* @__PURE__ */ component(elements.TextBlock);
/** A `Thumb` in JSX. */
export const Thumb: SceneComponent<elements.Thumb> = /* @__PURE__ */ component(elements.Thumb);
/** A `TileLayer` in JSX. */
export const TileLayer: SceneComponent<elements.TileLayer> = /* @__PURE__ */ component(elements.TileLayer);
/** A `TileMap` in JSX. */
export const TileMap: SceneComponent<elements.TileMap> = /* @__PURE__ */ component(elements.TileMap);
/** A `ZoomViewer` in JSX. */
export const ZoomViewer: SceneComponent<elements.ZoomViewer> = /* @__PURE__ */ component(elements.ZoomViewer);

/** A `Connector` in JSX. Its `from` and `to` also take an element's `name` or ref. */
export const Connector: SceneComponent<graph.Connector> = /* @__PURE__ */ component(graph.Connector);
/** A `Frame` in JSX. */
export const Frame: SceneComponent<graph.Frame> = /* @__PURE__ */ component(graph.Frame);

/** A `FocusRing` in JSX. */
export const FocusRing: SceneComponent<stage.FocusRing> = /* @__PURE__ */ component(stage.FocusRing);
