import { Command, ContextMenu, Menu, MenuItem, RoutedCommand, Separator, commandBinding } from 'scenewright';
import type { UIElement } from 'scenewright';

type Say = (message: string) => void;

const duplicate = new RoutedCommand({ label: 'Duplicate', keys: 'Mod+D' });
const paste = new RoutedCommand({ label: 'Paste', keys: 'Mod+V' });

/** Nothing binds Paste, so its items are disabled. */
export function bindCommands(element: UIElement, say: Say): void {
  element.attach(commandBinding(duplicate, { execute: () => say('Duplicated the frame') }));
}

function action(label: string, message: string, say: Say): MenuItem {
  return new MenuItem({ command: new Command({ label, execute: () => say(message) }) });
}

function exportItem(say: Say): MenuItem {
  const items = ['PNG', 'SVG', 'PDF'].map((format) => action(format, `Exported as ${format}`, say));
  return new MenuItem({ content: 'Export as', items });
}

function editItems(commandTarget: UIElement): UIElement[] {
  return [duplicate, paste].map((command) => new MenuItem({ command, commandTarget }));
}

export function makeMenuBar(page: UIElement, say: Say): Menu {
  const file = [
    action('New file', 'Made a new file', say),
    action('Save', 'Saved', say),
    new Separator(),
    exportItem(say),
  ];
  const view = ['Rulers', 'Pixel grid', 'Outlines'].map(
    (content, index) => new MenuItem({ content, checkable: true, isChecked: index === 0 }),
  );
  const menus = Object.entries({ File: file, Edit: editItems(page), View: view });
  return new Menu({ label: 'Main', items: menus.map(([content, items]) => new MenuItem({ content, items })) });
}

export function makeContextMenu(page: UIElement, say: Say): ContextMenu {
  const lock = new MenuItem({ content: 'Locked', checkable: true, isChecked: true });
  return new ContextMenu({ label: 'Frame', items: [...editItems(page), new Separator(), lock, exportItem(say)] });
}
