import { Border } from '../../../../layout/panels/border.js';
import { DockPanel } from '../../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../../layout/ui-element.js';
import type { ClassOf } from '../../../../scene/properties/define-property.js';
import { ScrollViewer } from '../../../elements/viewers/scroll-viewer.js';
import { resource } from '../../../styles/resource.js';
import { Style } from '../../../styles/style.js';
import type { Control } from '../../control.js';
import { templateBorder } from '../../template-parts.js';
import { ListBox } from '../list-box.js';

function gridTemplate(grid: Control): UIElement {
  const header = new Border({ name: 'header', dock: 'top', pinned: 'y', borderWidth: [0, 0, 1, 0] });
  header.set({ background: resource('surfaceSunken'), borderColor: resource('border') });
  const content = new DockPanel({ children: [header, new UIElement({ name: 'items' })] });
  const viewer = new ScrollViewer({ name: 'viewer', scrolls: 'both', child: content });
  header.on('sizechanged', () => (viewer.verticalBar.margin = [header.actualHeight, 0, 0, 0]));
  return templateBorder(grid, { clipToBounds: true, child: viewer });
}

/** The default look of a data grid. */
export function dataGridStyle(target: ClassOf<Control>): Style {
  return new Style({ target, basedOn: ListBox.defaultStyle, values: { padding: 0, template: gridTemplate } });
}
