import { Canvas, ContextMenu, Designer, DockPanel, MenuItem, Rectangle, Surface, UIElement } from 'scenewright';
import { computed, contextMenu, darkTheme, designerCommands, keyBinding, lightTheme } from 'scenewright';
import type { Demo } from '../gallery/demo.js';
import { sidePane, topBar } from './panes.js';
import { SvgDocument } from './svg-document.js';

/** A white sheet under the picture, as most files assume. It is not in the document, so it is never saved. */
function paper({ viewer }: Designer, { file }: SvgDocument): UIElement {
  const sheet = new Rectangle({
    x: viewer.signal('panX'),
    y: viewer.signal('panY'),
    width: computed(() => (file.value?.width ?? 0) * viewer.signal('zoom').value),
    height: computed(() => (file.value?.height ?? 0) * viewer.signal('zoom').value),
    fill: 'white',
    shadow: { color: '#0003', blur: 12 },
  });
  return new Canvas({ children: [sheet], clipToBounds: true });
}

/** The designer on its paper, with an outline that shows while a file is held over it. */
function dropZone(designer: Designer, svg: SvgDocument, accent: string): UIElement {
  const outline = new Rectangle({ margin: 8, cornerRadius: 12, strokeWidth: 2, dash: [8, 6], visibility: 'hidden' });
  outline.set({ stroke: accent, fill: `${accent}22`, hitTestVisible: false });
  const zone = new UIElement({ children: [paper(designer, svg), designer, outline], allowDrop: true });
  zone.on('dragover', (e) => (outline.visibility = e.data.has('Files') ? 'visible' : 'hidden'));
  zone.on('dragleave', () => (outline.visibility = 'hidden'));
  zone.on('drop', ({ data: { files } }) => {
    outline.visibility = 'hidden';
    if (files[0]) void svg.read(files[0].name, files[0]);
    designer.focus();
  });
  return zone;
}

export default {
  title: 'SVG viewer',
  hint: 'Drop an SVG file here, wheel to zoom, and take it apart: drag, double-click into a group, ungroup, delete.',
  group: 'Editors',
  order: 4,
  wide: true,

  mount(host, { dark, palette }) {
    const designer = new Designer({ label: 'Picture', background: 'transparent' });
    designer.tools = designer.tools.filter(({ name }) => name === 'select');
    designer.viewer.wheel = 'zoom';
    const svg = new SvgDocument(designer);

    const { undo, redo, duplicate, group, ungroup, delete: remove, zoomToSelection } = designerCommands;
    const items = [ungroup, group, duplicate, remove, zoomToSelection].map((command) => new MenuItem({ command }));
    designer.attach(contextMenu(new ContextMenu({ items })));

    const isNarrow = host.clientWidth < 720;
    const zone = dropZone(designer, svg, palette.accent);
    const root = new DockPanel({
      children: [topBar(designer, svg, isNarrow), sidePane(designer, svg, isNarrow), zone],
      resources: dark ? darkTheme : lightTheme,
      fontFamily: 'Inter Variable, sans-serif',
      fontSize: 13,
      behaviors: [keyBinding('Mod+O', svg.open), keyBinding('Mod+S', svg.saveSvg)],
    });
    // The designer hears these itself. This is for when the focus is in a pane.
    for (const command of [undo, redo, ungroup, remove]) {
      root.attach(keyBinding(command.keys, () => designer.isFocusWithin || command.execute(undefined, designer)));
    }

    const surface = new Surface(host, { root, background: palette.background });
    svg.start();
    return () => {
      svg.stop();
      surface.destroy();
    };
  },
} satisfies Demo;
