import { Button, Command, Designer, DockPanel, LayerTree, Pane, PropertyGrid, ToolBar, ToolButton } from 'scenewright';
import { UIElement, Workspace, contextMenu, designerMenu, designerToolBar, keyBinding, resource } from 'scenewright';
import { DocumentStore } from '../editor-frame/document-store.js';
import { showInPage } from '../editor-frame/page.js';
import type { Demo } from '../gallery/demo.js';
import { sampleForm } from './catalog.js';
import { FIELDS } from './inspector.js';
import { formLook, isPanel, vacancies } from './look.js';
import { preview } from './preview.js';
import { toolbox } from './toolbox.js';

function makeEditor(designer: Designer, previewButton: Button): UIElement {
  const { canvas, viewer } = designer;
  const outline = new LayerTree({ designer, label: 'Outline', topmostFirst: false });
  const panes = [
    new Pane({ title: 'Add', dock: 'left', content: toolbox(designer) }),
    new Pane({ title: 'Outline', dock: 'left', content: outline }),
    new Pane({ title: 'Properties', dock: 'right', content: new PropertyGrid({ designer, fields: FIELDS }) }),
  ];
  const workspace = new Workspace({ children: [designer, ...panes] });

  function showAll(): void {
    designer.surface?.afterLayout(() => viewer.fit(undefined, { padding: 16, maxZoom: 1 }));
    if (canvas.child?.child) void outline.expand(canvas.child.child);
  }
  designer.on('sizechanged', showAll);
  const populate = () => canvas.children.add(sampleForm());
  const store = new DocumentStore(designer, { name: 'form', populate, onLoad: showAll });

  const menu = designerMenu(designer, [store.open, store.save, store.reset, '|', ...workspace.createMenuItems()]);
  const menuButton = new ToolButton({ label: 'Menu', icon: 'M2.5 4h11M2.5 8h11M2.5 12h11', menu });
  const tools = [menuButton, 'undo', 'redo', '|', 'selectParent', 'duplicate', 'delete', 'zoomToFit', previewButton];
  return new DockPanel({ children: [designerToolBar(designer, tools), workspace] });
}

export default {
  title: 'Form designer',
  hint: 'Drag fields and panels into the form, rearrange them, then press Preview and fill it in.',
  group: 'Editors',
  order: 3,
  wide: true,

  mount(host, context) {
    const designer = new Designer({ label: 'Form', isContainer: isPanel, background: resource('surfaceSunken') });
    designer.tools = designer.tools.filter(({ name }) => name === 'select' || name === 'hand');
    designer.canvas.resources = formLook;
    designer.overlay.children.insert(0, vacancies(designer));
    designer.overlay.attach(contextMenu(designerMenu(designer)));

    const toggle = new Command({ execute: () => showPreview(editor.isVisible) });
    const button = (content: string) => new Button({ content, command: toggle, variant: 'primary', dock: 'right' });
    const editor = makeEditor(designer, button('Preview'));
    const trial = new DockPanel({ background: resource('surfaceSunken'), behaviors: [keyBinding('Escape', toggle)] });
    function showPreview(isOn: boolean): void {
      editor.visibility = isOn ? 'hidden' : 'visible';
      trial.children = isOn ? [new ToolBar({ items: [button('Edit')] }), preview(designer.save())] : [];
      if (!isOn) designer.focus();
    }

    const behaviors = [keyBinding('Mod+Enter', toggle)];
    return showInPage(host, context, new UIElement({ children: [trial, editor], fontSize: 13, behaviors }), designer);
  },
} satisfies Demo;
