import { Connector, Designer, NoticeBar, Resources, Style, Surface, darkTheme, lightTheme, signal } from 'scenewright';
import { DocumentStore } from '../editor-frame/document-store.js';
import type { Demo } from '../gallery/demo.js';
import { Block } from './block.js';
import { makeInspector } from './inspector.js';
import { makeLayers } from './layers.js';
import { addContextMenu, makeFileBar, makeZoomBar } from './menus.js';
import { drawOrderProcess } from './sample.js';
import { makeToolbox } from './toolbox.js';
import { makeWorkspace, showDiagram } from './workspace.js';

export default {
  title: 'Diagram editor',
  hint: 'Drag a step to another lane, collapse a lane, or press C and connect two steps. Then press Tidy.',
  group: 'Editors',
  order: 1,
  wide: true,

  mount(host, { dark, palette }) {
    const designer = new Designer({ snapping: true, allowDrop: true, background: palette.background, fontSize: 13 });
    addContextMenu(designer);

    // The panels read the document again whenever this changes.
    const revision = signal(0);
    designer.history.on('change', () => revision.value++);

    const store = new DocumentStore(designer, {
      name: 'diagram',
      populate: () => drawOrderProcess(designer.canvas),
      onLoad: () => showDiagram(designer),
    });
    designer.on('drop', (e) => e.data.files[0] && store.openFile(e.data.files[0]));

    const root = makeWorkspace(designer, {
      toolbox: makeToolbox(designer),
      fileBar: makeFileBar(designer, store, palette.background),
      zoomBar: makeZoomBar(designer),
      layers: makeLayers(designer, revision),
      inspector: makeInspector(designer, revision),
    });
    const styles = [
      new Style({ target: Block, values: { paper: palette.background } }),
      new Style({ target: Connector, values: { background: palette.background } }),
    ];
    root.resources = new Resources({ basedOn: dark ? darkTheme : lightTheme, styles });
    root.set({ fontFamily: 'Inter Variable, sans-serif', fontSize: 12 });

    const surface = new Surface(host, { root, background: palette.background });
    surface.on('error', (error) => {
      console.error(error);
      new NoticeBar({ content: (error as Error).message, variant: 'danger' }).open(designer);
    });
    return () => surface.destroy();
  },
} satisfies Demo;
