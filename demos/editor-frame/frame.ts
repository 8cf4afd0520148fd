import {
  Button,
  ContentSlot,
  ContextMenu,
  DockPanel,
  MenuItem,
  Separator,
  Surface,
  TextBlock,
  UIElement,
} from 'scenewright';
import { computed, contextMenu, darkTheme, designerCommands, keyBinding, lightTheme } from 'scenewright';
import type { Command, Designer, Signal } from 'scenewright';
import type { DocumentStore } from './document-store.js';
import { icon, iconButton, pane, row } from './parts.js';

/** What an editor puts in the frame. */
interface Editor {
  designer: Designer;
  store: DocumentStore;
  /** Buttons for the top bar. */
  tools: UIElement[];
  /** The docked panels, for a wide or a narrow screen. */
  panes(isNarrow: boolean): UIElement[];
  /** What covers the editor while the document is being tried out. */
  trial: Signal<UIElement | null>;
  /** Starts or ends a trial. Its label is the button's. */
  toggleTrial: Command;
}

const { undo, redo, cut, copy, paste, duplicate, delete: remove, zoomToFit } = designerCommands;

function topBar({ designer, store, tools, trial, toggleTrial }: Editor): UIElement {
  const files = new ContextMenu({
    items: [
      new MenuItem({ command: store.open, keys: 'Mod+O' }),
      new MenuItem({ command: store.save, keys: 'Mod+S' }),
      new MenuItem({ command: store.reset }),
      new Separator(),
      new MenuItem({ command: zoomToFit, commandTarget: designer }),
    ],
  });
  const menu = iconButton('Menu', 'M2.5 4h11M2.5 8h11M2.5 12h11');
  menu.on('click', () => files.toggle(menu));
  const onDesigner = { commandTarget: designer };
  const back = iconButton('Undo', 'M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 010 7H7', { command: undo, ...onDesigner });
  const forth = iconButton('Redo', 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3', { command: redo, ...onDesigner });

  const label = computed(() => (trial.value ? 'Edit' : toggleTrial.label));
  const content = computed(() => (trial.value ? 'M4 4h8v8H4z' : 'M4.5 3l8 5-8 5z'));
  const face = row([icon(content), new TextBlock({ text: label, alignY: 'center' })], { spacing: 4 });
  const start = new Button({ dock: 'right', variant: 'primary', label, content: face, command: toggleTrial });
  const editing = row([menu, back, forth, ...tools], { enabled: computed(() => !trial.value), spacing: 1 });
  return pane('top', new DockPanel({ children: [start.set({ padding: [0, 12, 0, 8] }), editing] }), { padding: 6 });
}

/** Shows an editor: a top bar, its panes round its designer, and a trial over them. Returns what takes it down. */
export function mountEditor(host: HTMLElement, dark: boolean, editor: Editor): () => void {
  const { designer, trial, store } = editor;
  const edits = [cut, copy, paste, duplicate, remove].map((command) => new MenuItem({ command }));
  designer.overlay.attach(contextMenu(new ContextMenu({ items: edits })));

  const workspace = new DockPanel({ children: [designer] });
  // The designer hears these itself. This is for when the focus is in a pane.
  for (const command of [undo, redo, duplicate, remove]) {
    workspace.attach(keyBinding(command.keys, () => designer.isFocusWithin || command.execute(undefined, designer)));
  }
  workspace.set({ visibility: computed(() => (trial.value ? 'hidden' : 'visible')) });
  const body = new UIElement({ children: [workspace, new ContentSlot({ content: trial })], clipToBounds: true });
  const root = new DockPanel({
    children: [topBar(editor), body],
    resources: dark ? darkTheme : lightTheme,
    fontFamily: 'Inter Variable, sans-serif',
    fontSize: 13,
    behaviors: [keyBinding('Mod+Enter', editor.toggleTrial), keyBinding('Mod+S', store.save)],
  });

  let wasNarrow: boolean | undefined;
  function arrangePanes(width: number): void {
    const isNarrow = width < 720;
    if (isNarrow === wasNarrow) return;
    wasNarrow = isNarrow;
    for (const old of [...workspace.children]) if (old !== designer) old.remove();
    editor.panes(isNarrow).forEach((child, index) => workspace.children.insert(index, child));
  }
  arrangePanes(host.clientWidth);
  root.on('sizechanged', ({ size }) => arrangePanes(size.width));

  const surface = new Surface(host, { root });
  return () => surface.destroy();
}
