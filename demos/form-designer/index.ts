import { Command, Designer, DockPanel, TabControl, TabItem, designerCommands, resource, signal } from 'scenewright';
import type { Signal, UIElement } from 'scenewright';
import { DocumentStore } from '../editor-frame/document-store.js';
import { mountEditor } from '../editor-frame/frame.js';
import { iconButton, pane } from '../editor-frame/parts.js';
import type { Demo } from '../gallery/demo.js';
import { sampleForm } from './catalog.js';
import { inspector } from './inspector.js';
import { outline } from './outline.js';
import { Vacancies, designLook, isPanel } from './panels.js';
import { preview } from './preview.js';
import { acceptDrops, toolbox } from './toolbox.js';

function makePanes(designer: Designer, revision: Signal<number>, isNarrow: boolean): UIElement[] {
  const [tools, tree, sheet] = [
    toolbox(designer, isNarrow ? 3 : 2),
    outline(designer, revision),
    inspector(designer, revision),
  ];
  if (isNarrow) {
    const items = Object.entries({ Add: tools, Outline: tree, Properties: sheet }).map(
      ([header, content]) => new TabItem({ header, content }),
    );
    return [pane('bottom', new TabControl({ label: 'Panels', items, padding: 0 }), { height: 224 })];
  }
  const left = new DockPanel({ children: [pane('top', tools), tree] });
  return [pane('left', left, { width: 220 }), pane('right', sheet, { width: 236 })];
}

function makeTools(designer: Designer): UIElement[] {
  const { selectParent, duplicate, delete: remove } = designerCommands;
  const buttons = [
    ['Select the parent', 'M8 13V5.5M5 8.5l3-3 3 3M3 2.5h10', selectParent],
    ['Duplicate', 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8', duplicate],
    ['Delete', 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9', remove],
  ] as const;
  return buttons.map(([label, data, command]) => iconButton(label, data, { command, commandTarget: designer }));
}

export default {
  title: 'Form designer',
  hint: 'Drag fields and panels into the form, rearrange them, then press Preview and fill it in.',
  group: 'Editors',
  order: 3,
  wide: true,

  mount(host, { dark }) {
    const designer = new Designer({ label: 'Form', isContainer: isPanel, background: resource('surfaceSunken') });
    const { canvas, viewer, history } = designer;
    designer.tools = designer.tools.filter(({ name }) => name === 'select' || name === 'hand');
    canvas.resources = designLook;
    designer.overlay.children.insert(0, new Vacancies(designer));
    acceptDrops(designer);

    const revision = signal(0);
    const showAll = () => designer.surface?.afterLayout(() => viewer.fit(undefined, { padding: 16, maxZoom: 1 }));
    history.on('change', () => (revision.value = revision.peek() + 1));
    designer.on('sizechanged', showAll, { once: true });
    const store = new DocumentStore(designer, {
      name: 'form',
      populate: () => canvas.children.add(sampleForm()),
      onLoad: showAll,
    });

    const trial = signal<UIElement | null>(null);
    function toggle(): void {
      trial.value = trial.value ? null : preview(designer.save(), toggle);
      if (!trial.value) designer.focus();
    }
    const toggleTrial = new Command({ label: 'Preview', execute: toggle });

    const panes = (isNarrow: boolean) => makePanes(designer, revision, isNarrow);
    return mountEditor(host, dark, { designer, store, tools: makeTools(designer), panes, trial, toggleTrial });
  },
} satisfies Demo;
