import * as layout from '../../layout/index.js';
import { VirtualStackPanel, VirtualWrapPanel } from '../../layout/virtual/index.js';
import { FocusRing } from '../stage/focus-ring.js';
import { declareType, typesByClass } from './element-type.js';

/** Declares the classes of the tiers below this folder, which cannot import it to declare themselves. */
export function declareEngineTypes(): void {
  if (typesByClass.has(layout.UIElement)) return;
  declareType(layout.UIElement, 'UIElement', { omit: ['behaviors', 'dataContext', 'resources'], owns: ['mask'] });
  declareType(layout.Border, 'Border');
  declareType(layout.Canvas, 'Canvas');
  declareType(layout.DockPanel, 'DockPanel');
  declareType(layout.Grid, 'Grid');
  declareType(layout.GridSplitter, 'GridSplitter');
  declareType(layout.StackPanel, 'StackPanel');
  declareType(layout.UniformGrid, 'UniformGrid');
  declareType(layout.Viewbox, 'Viewbox');
  declareType(layout.WrapPanel, 'WrapPanel');
  declareType(VirtualStackPanel, 'VirtualStackPanel', { children: false });
  declareType(VirtualWrapPanel, 'VirtualWrapPanel', { children: false });
  declareType(FocusRing, 'FocusRing');
}
