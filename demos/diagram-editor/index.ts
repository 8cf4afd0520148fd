import { Connector, Designer, LastStyle, Minimap, NoticeBar, Resources, Style, UIElement } from 'scenewright';
import { Workspace, computed, resource } from 'scenewright';
import { DocumentStore } from '../editor-frame/document-store.js';
import { showInPage } from '../editor-frame/page.js';
import type { Demo } from '../gallery/demo.js';
import { Block } from './block.js';
import { makeMenuBar, showDiagram } from './menus.js';
import { makePanes } from './panes.js';
import { drawOrderProcess } from './sample.js';
import { kindOf, makeToolbox } from './tools.js';

const styles = [
  new Style({ target: Block, values: { paper: resource('background') } }),
  new Style({ target: Connector, values: { background: resource('background') } }),
  // Clear of the tools.
  new Style({ target: NoticeBar, values: { margin: [16, 16, 100, 16] } }),
];

export default {
  title: 'Diagram editor',
  hint: 'Press C and drag an arrow, double click to type, or paste a picture. Press ? for all the keys.',
  group: 'Editors',
  order: 1,
  wide: true,

  mount(host, context) {
    const designer = new Designer({ snapping: true, fontSize: 13, resources: new Resources({ styles }) });
    const style = new LastStyle(designer, { kindOf });
    const populate = () => drawOrderProcess(designer.canvas);
    const store = new DocumentStore(designer, { name: 'diagram', populate, onLoad: () => showDiagram(designer) });

    const map = new Minimap({ viewer: designer.viewer, width: 104, height: 76, alignX: 'end', alignY: 'end' });
    const stage = new UIElement({ children: [designer, map, makeToolbox(designer, store, style)] });
    stage.children.add(makeMenuBar(designer, store, host));
    const workspace = new Workspace({ children: [stage, ...makePanes(designer, style)], fontSize: 12 });
    const visibility = computed(() => (workspace.signal('isCompact').value ? 'collapsed' : 'visible'));
    map.set({ visibility, margin: 8, background: resource('surfaceSunken'), viewFill: '#5b5bf00a' });
    return showInPage(host, context, workspace, designer);
  },
} satisfies Demo;
