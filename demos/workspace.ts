import { ComboBox, ContextMenu, DataGrid, Designer, DockPanel, Ellipse, MenuItem, Pane, Rectangle } from 'scenewright';
import { Separator, StackPanel, Surface, TextBox, ToolButton, Workspace, Command, Label } from 'scenewright';
import { Minimap, darkTheme, designerToolBar, lightTheme, rulerGuides, withRulers } from 'scenewright';
import type { DataGridColumn, UIElement } from 'scenewright';
import type { Demo } from './gallery/demo.js';

function makeDesigner(): Designer {
  const designer = new Designer({ snapping: { elements: true } });
  designer.canvas.children.add(
    new Rectangle({ x: 80, y: 80, width: 160, height: 100, cornerRadius: 10, fill: '#7c7cf2' }),
    new Ellipse({ x: 190, y: 230, width: 110, height: 110, fill: '#f5a25d' }),
  );
  designer.canvas.setValue(rulerGuides, [
    { axis: 'x', position: 80 },
    { axis: 'y', position: 180 },
  ]);
  designer.history.clear();
  return designer;
}

function makeNotes(): UIElement {
  const topic = new ComboBox({ editable: true, placeholder: 'Choose or type', items: ['Layout', 'Colour', 'Copy'] });
  const text = new TextBox({
    multiline: true,
    height: 96,
    text: 'On a touch screen, hold a word and drag its handles.',
  });
  const children = [
    new Label({ content: 'Topic', target: topic }),
    topic,
    new Label({ content: 'Note', target: text }),
    text,
  ];
  return new StackPanel({ spacing: 6, children });
}

/** A times table of 10,000 rows and 10,000 columns. */
function makeTable(): UIElement {
  const numbers = Array.from({ length: 10_000 }, (_, index) => index + 1);
  const columns = numbers.map((factor): DataGridColumn<number> => ({
    header: `× ${factor}`,
    value: (n) => n * factor,
    width: 96,
    align: 'end',
  }));
  return new DataGrid({ label: 'Times table', items: numbers, columns, borderWidth: 0, cornerRadius: 0 });
}

export default {
  title: 'Workspace',
  hint: 'Drag a tab to dock, split, float or close its pane. Pull guides out of the rulers.',
  group: 'Editors',
  order: 4,
  wide: true,

  mount(host, { dark }) {
    const designer = makeDesigner();
    const workspace = new Workspace({
      children: [
        withRulers(designer),
        new Pane({ title: 'Notes', dock: 'right', padding: 12, content: makeNotes() }),
        new Pane({ title: 'Map', dock: 'right', content: new Minimap({ viewer: designer.viewer, background: null }) }),
        new Pane({ title: 'Table', dock: 'bottom', dockSize: 170, content: makeTable() }),
      ],
    });

    const reset = new Command({ label: 'Reset the layout', execute: () => void (workspace.layout = null) });
    const menu = new ContextMenu({
      items: [...workspace.createMenuItems(), new Separator(), new MenuItem({ command: reset })],
    });
    const panes = new ToolButton({ label: 'Panes', icon: 'M2.5 3H13.5V13H2.5ZM9.5 3V13', menu, dock: 'right' });
    const tools = ['select', 'hand', 'rectangle', 'ellipse', 'line', 'freehand', 'text', 'connect'];
    const commands = [
      'undo',
      'redo',
      '|',
      'duplicate',
      'delete',
      'group',
      'ungroup',
      '|',
      'zoomOut',
      'zoomIn',
      'zoomToFit',
    ];
    const bar = designerToolBar(designer, [...tools, '|', ...commands, panes]);

    const root = new DockPanel({ children: [bar, workspace], resources: dark ? darkTheme : lightTheme });
    const surface = new Surface(host, { root: root.set({ fontFamily: 'Inter Variable, sans-serif', fontSize: 13 }) });
    return () => surface.destroy();
  },
} satisfies Demo;
