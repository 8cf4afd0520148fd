import type { CommandLike } from '../../../input/commands/command.js';
import { UIElement } from '../../../layout/ui-element.js';
import { oneOf, validate } from '../../../scene/properties/checks.js';
import { ContextMenu } from '../../controls/menus/context-menu.js';
import { MenuItem } from '../../controls/menus/menu-item.js';
import { Separator } from '../../controls/menus/separator.js';
import { designerCommands, type DesignerCommandName } from '../commands/designer-commands.js';
import type { Designer } from '../designer.js';
import { checkDesigner } from './check-designer.js';

/** The name of one of `designerCommands`; `'|'` for a separator; a command; a submenu; or any element. */
export type DesignerMenuItem =
  | DesignerCommandName
  | '|'
  | CommandLike
  | { readonly label: string; readonly items: readonly DesignerMenuItem[] }
  | UIElement;

const EDITS: readonly DesignerMenuItem[] = ['cut', 'copy', 'paste', 'duplicate', 'delete'];

/** A `ContextMenu` of a designer's commands and your own. The default is cut, copy, paste, duplicate and delete. */
export function designerMenu(designer: Designer, items: readonly DesignerMenuItem[] = EDITS): ContextMenu {
  validate('designerMenu', 'the designer', designer, checkDesigner);
  const checkName = oneOf(...Object.keys(designerCommands));

  function entriesFor(list: readonly DesignerMenuItem[]): UIElement[] {
    validate('designerMenu', 'the items', list, () => (Array.isArray(list) ? undefined : 'must be a list'));
    return list.map((item) => {
      if (item instanceof UIElement) return item;
      if (item === '|') return new Separator();
      if (typeof item !== 'object' || item === null) {
        validate('designerMenu', 'the name of a command', item, checkName);
        return new MenuItem({ command: designerCommands[item], commandTarget: designer });
      }
      return 'items' in item
        ? new MenuItem({ content: item.label, items: entriesFor(item.items) })
        : new MenuItem({ command: item, commandTarget: designer });
    });
  }
  return new ContextMenu({ items: entriesFor(items) });
}
