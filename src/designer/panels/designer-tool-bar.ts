import type { CommandLike } from '../../../input/commands/command.js';
import type { RoutedCommand } from '../../../input/commands/routed-command.js';
import { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { oneOf, validate } from '../../../scene/properties/checks.js';
import type { Props } from '../../../scene/properties/props.js';
import { Button } from '../../controls/buttons/button.js';
import { Separator } from '../../controls/menus/separator.js';
import { ToolBar } from '../../controls/tool-bars/tool-bar.js';
import { ToolButton } from '../../controls/tool-bars/tool-button.js';
import { designerCommands } from '../commands/designer-commands.js';
import type { Designer } from '../designer.js';
import { pathCommands } from '../paths/path-commands.js';
import type { Tool } from '../tools/tool.js';
import { checkDesigner } from './check-designer.js';
import { DESIGNER_ICONS } from './designer-icons.js';

/**
 * The name of one of a designer's tools, of `designerCommands` or of `pathCommands`; such a `name` with properties for
 * its button; a command of your own; `'|'` for a separator; or any element.
 */
export type DesignerToolBarItem = string | (Props<ToolButton> & { readonly name: string }) | CommandLike | UIElement;

/** A `ToolBar` of buttons for a designer's tools and commands. The default is every tool, then undo and redo. */
export function designerToolBar(
  designer: Designer,
  items?: readonly DesignerToolBarItem[],
  props?: Props<ToolBar>,
): ToolBar {
  validate('designerToolBar', 'the designer', designer, checkDesigner);
  const toolNames = [...new Set(designer.tools.map(({ name }) => name))];
  const listed = items ?? [...toolNames, '|', 'undo', 'redo'];
  validate('designerToolBar', 'the items', listed, (list) => (Array.isArray(list) ? undefined : 'must be a list'));
  const commands: Record<string, RoutedCommand> = { ...designerCommands, ...pathCommands };
  const checkName = oneOf(...toolNames, ...Object.keys(commands));

  const elements = listed.map((item) => {
    if (item instanceof UIElement) return item;
    if (item === '|') return new Separator();
    if (isCommand(item)) return new ToolButton({ command: item, commandTarget: designer });
    const own = typeof item === 'string' ? { name: item } : item;
    const name: string = own?.name;
    validate('designerToolBar', 'the name of a tool or a command', name, checkName);
    const tool = designer.tools.findLast((one) => one.name === name);
    const button = tool
      ? toolButton(designer, tool)
      : new ToolButton({ command: commands[name], commandTarget: designer });
    return button.set({ icon: Object.hasOwn(DESIGNER_ICONS, name) ? DESIGNER_ICONS[name] : null }).set(own);
  });

  const bar = new ToolBar({ label: 'Tools', items: elements, ...props });
  // After a button is pressed with a pointer, the designer's keys work.
  bar.on('click', (e) => void (e.pointerId >= 0 && e.target.closest(Button) && designer.focus()), { tunnel: true });
  return bar;
}

function isCommand(item: DesignerToolBarItem): item is CommandLike {
  return typeof (item as Partial<CommandLike> | null)?.execute === 'function';
}

function toolButton(designer: Designer, { name, keys = [] }: Tool): ToolButton {
  const words = name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replaceAll('-', ' ');
  const label = words.charAt(0).toUpperCase() + words.slice(1);
  const button = new ToolButton({ label, keys: [keys].flat()[0] ?? '', checkable: true });
  const follow = (): void => void (button.isChecked = designer.tool === name);
  button.attach(whileLoaded(() => (follow(), designer.watch('tool', follow))));
  button.on('click', () => {
    designer.tool = name;
    follow();
    // Enter in the designer then uses the tool.
    designer.focus();
  });
  return button;
}
