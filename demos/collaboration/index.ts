import { Border, Connector, Designer, DockPanel, Surface, TextBlock, ToggleButton } from 'scenewright';
import { computed, darkTheme, designerToolBar, effect, lightTheme, resource, toolTip } from 'scenewright';
import { StackPanel, UniformGrid, whileLoaded, type UIElement } from 'scenewright';
import { presenceOf, shareScene, type Peer, type Presence } from 'scenewright/yjs';
import { IndexeddbPersistence } from 'y-indexeddb';
import { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';
import type { Demo } from '../gallery/demo.js';
import { connect } from './link.js';

const ROOM = 'scenewright-collaboration';
const USERS = [
  { name: 'Left', color: '#6e56cf' },
  { name: 'Right', color: '#c2570c' },
];
const TOOLS = ['select', 'rectangle', 'ellipse', 'connect', 'freehand', 'text', '|', 'undo', 'redo'];

function sample(): UIElement[] {
  const note = (text: string, x: number, y: number, background: string): Border => {
    const child = new TextBlock({ text, wrap: true, textAlign: 'center', alignY: 'center', foreground: '#23262f' });
    return new Border({ x, y, width: 130, height: 76, padding: 10, cornerRadius: 10, background, child });
  };
  const plan = note('Drag me, and watch the other side', 110, 0, '#ffe08a');
  const type = note('Double-click to type together', 0, 150, '#b5e3ff');
  const cut = note('Cut the link, and edit both sides', 220, 150, '#ffc9d6');
  const merge = note('Join again: nothing is lost', 110, 300, '#bdf0c9');
  const link = (from: Border, to: Border) => new Connector({ from, to, route: 'curved', stroke: '#868ca0' });
  return [plan, type, cut, merge, link(plan, type), link(plan, cut), link(type, merge), link(cut, merge)];
}

/** Someone's initial. A click follows their view. */
function avatar(presence: Presence, { id, name, color }: Peer): ToggleButton {
  const initial = new TextBlock({
    text: [...name][0],
    fontWeight: 600,
    foreground: 'white',
    alignX: 'center',
    alignY: 'center',
  });
  const content = new Border({ width: 24, height: 24, cornerRadius: 12, background: color, child: initial });
  const label = `Follow ${name}`;
  const button = new ToggleButton({ content, label, variant: 'ghost', padding: 4, behaviors: [toolTip(label)] });
  button.set({ isChecked: computed(() => presence.following === id), alignY: 'center' });
  button.on('click', () => presence.follow(presence.following === id ? null : id));
  return button;
}

/** One person's editor, with a document of its own that the browser keeps. */
function createEditor(user: (typeof USERS)[number]) {
  const doc = new Y.Doc();
  const awareness = new Awareness(doc);
  const store = new IndexeddbPersistence(`${ROOM}-${user.name}`, doc);
  const designer = new Designer({ label: `${user.name} editor`, snapping: { elements: true } });
  const others = new StackPanel({ orientation: 'horizontal', dock: 'right' });
  const title = new TextBlock({
    text: user.name,
    dock: 'left',
    fontWeight: 600,
    alignY: 'center',
    margin: [0, 10, 0, 8],
  });
  const tools = designerToolBar(designer, TOOLS, { label: `${user.name} tools`, borderWidth: 0 });
  const bar = new Border({
    dock: 'top',
    padding: [0, 4, 0, 4],
    child: new DockPanel({ children: [title, others, tools] }),
  });
  bar.set({ background: resource('surface'), borderColor: resource('border'), borderWidth: [0, 0, 1, 0] });
  const view = new Border({ borderColor: resource('border') });
  view.child = new DockPanel({ children: [bar, designer] });

  const fit = () => designer.viewer.fit(null, { padding: 24, maxZoom: 1 });

  function share(): void {
    shareScene(designer, doc, { awareness, user });
    designer.history.clear();
    fit();
    const presence = presenceOf(designer);
    const showOthers = () => others.children.replace(presence.peers.map((peer) => avatar(presence, peer)));
    others.attach(whileLoaded(() => effect(showOthers)));
  }
  return { doc, awareness, store, designer, view, fit, share };
}

export default {
  title: 'Collaboration',
  hint: 'Edit on either side, or in a second tab. Cut the link, edit both, and join them again. Click an initial to follow.',
  group: 'Editors',
  order: 1.8,
  wide: true,

  mount(host, { dark, toolbar, onTheme }) {
    const editors = USERS.map(createEditor);
    const [left, right] = editors;
    const root = new UniformGrid({ children: editors.map(({ view }) => view) });
    root.set({ fontFamily: 'Inter Variable, sans-serif', fontSize: 13, foreground: resource('text') });
    const useTheme = (isDark: boolean) => void (root.resources = isDark ? darkTheme : lightTheme);
    useTheme(dark);
    onTheme(useTheme);
    const surface = new Surface(host, { root });

    /** On an upright phone, one editor goes above the other. */
    function arrange(): void {
      const columns = host.clientWidth < Math.min(640, host.clientHeight) ? 1 : 2;
      if (columns === root.columns) return;
      root.columns = columns;
      right.view.borderWidth = columns === 1 ? [1, 0, 0, 0] : [0, 0, 0, 1];
      // The editors have their new sizes once this layout pass is over.
      for (const { fit } of editors) queueMicrotask(fit);
    }
    root.on('sizechanged', arrange);
    arrange();

    let cuts: (() => void)[] = [];
    function setLinked(isLinked: boolean): void {
      for (const cut of cuts) cut();
      cuts = isLinked ? editors.map(({ awareness }) => connect(ROOM, awareness)) : [];
    }
    const linked = toolbar.checkbox('Linked', true, setLinked);
    toolbar.button('Start again', () =>
      left.designer.history.transact('Start again', () => left.designer.canvas.children.replace(sample())),
    );

    // Sharing waits for what is stored, or the sample would be added to it on each visit.
    void Promise.all(editors.map(({ store }) => store.whenSynced)).then(() => {
      if (left.doc.isDestroyed) return;
      left.designer.canvas.children.replace(sample());
      left.share();
      if (linked.checked) Y.applyUpdate(right.doc, Y.encodeStateAsUpdate(left.doc));
      right.share();
      setLinked(linked.checked);
    });

    return () => {
      setLinked(false);
      for (const { doc } of editors) doc.destroy();
      surface.destroy();
    };
  },
} satisfies Demo;
