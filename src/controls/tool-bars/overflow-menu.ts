import { Command } from '../../../input/commands/command.js';
import { UIElement } from '../../../layout/ui-element.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { Button } from '../buttons/button.js';
import { ToggleButton } from '../buttons/toggle-button.js';
import { ContextMenu } from '../menus/context-menu.js';
import { MenuItem } from '../menus/menu-item.js';
import { Separator } from '../menus/separator.js';
import type { ToolCell } from './overflow-panel.js';
import { ToolButton, iconContent } from './tool-button.js';

/** A menu of the items that a tool bar has no room for. An entry stands in for a button, and anything else is lent. */
export function overflowMenu(cells: readonly ToolCell[], owner: UIElement): ContextMenu {
  const first = cells.findIndex(({ item }) => !(item instanceof Separator));
  const items = cells.slice(Math.max(0, first)).map(({ item }) => {
    if (item instanceof Separator) return new Separator();
    return item instanceof Button ? entryFor(item, owner) : holderFor(item);
  });
  const menu = new ContextMenu({ items, label: owner.label });
  menu.on('closed', () => {
    for (const cell of cells.filter(({ child, item }) => !child && menu.contains(item))) {
      cell.item.remove();
      cell.child = cell.item;
    }
  });
  return menu;
}

function entryFor(button: Button, owner: UIElement): MenuItem {
  const tool = button instanceof ToolButton ? button : null;
  const words = [...button.descendants()].flatMap((part) => (part instanceof TextBlock ? part.text : []));
  // A menu cannot open beside a button that is hidden.
  const execute = (): void => (tool?.menu ? tool.menu.open(owner) : button.click());
  const label = button.label || words.join(' ');
  const entry = new MenuItem({ command: new Command({ label, execute, canExecute: button.signal('isEnabled') }) });
  if (button instanceof ToggleButton) entry.set({ checkable: true, isChecked: button.isChecked });
  if (!tool) return entry;
  const { checkable, isChecked, icon } = tool;
  return entry.set({
    checkable,
    isChecked,
    keys: tool._gesture,
    icon: icon instanceof UIElement ? icon.clone() : iconContent(icon),
  });
}

/** The menu's arrow keys stop at the holder, and Enter goes into it, where the item has the keys to itself. */
function holderFor(item: UIElement): UIElement {
  item.remove();
  const focusable = [item, ...item.descendants()].some((element) => element.focusable);
  const holder = new UIElement({ role: 'group', label: item.label, focusable, margin: 4, child: item });
  holder.on('keydown', (event) => {
    if (event.target === holder && (event.key === 'Enter' || event.key === ' ')) event.handled = item.focus();
  });
  return holder;
}
