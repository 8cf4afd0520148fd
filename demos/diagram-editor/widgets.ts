import { Border, Button, StackPanel, TextBlock, designerCommands, formatKeys, resource, toolTip } from 'scenewright';
import type { Designer, Props, UIElement } from 'scenewright';
import { icon, type IconName } from './icons.js';

/** The look of a button that is only an icon. */
export const ICON_BUTTON = { variant: 'ghost', padding: 0, width: 32, height: 32 } as const;

/** A tool tip that names a shortcut. */
export function tip(label: string, keys: string | readonly string[] = []): ReturnType<typeof toolTip> {
  const [first] = [keys].flat();
  return toolTip(first ? `${label}  ·  ${formatKeys(first)}` : label);
}

/** A button for one of the designer's commands. */
export function commandButton(designer: Designer, name: keyof typeof designerCommands & IconName): Button {
  const command = designerCommands[name];
  const { label, keys } = command;
  const button = new Button({ ...ICON_BUTTON, content: icon(name), label, behaviors: [tip(label, keys)] });
  return button.set({ command, commandTarget: designer });
}

/** Elements side by side. */
export function row(...children: UIElement[]): StackPanel {
  return new StackPanel({ orientation: 'horizontal', children });
}

/** A card that floats over the canvas. */
export function island(child: UIElement, props: Props<Border>): Border {
  const paints = { background: resource('surface'), borderColor: resource('border'), shadow: resource('shadowSmall') };
  return new Border({ child, margin: 10, padding: 3, cornerRadius: 11, borderWidth: 1, ...paints, ...props });
}

/** The title of a panel. */
export function heading(text: Props<TextBlock>['text']): TextBlock {
  return new TextBlock({ text, dock: 'top', margin: [12, 12, 8, 12], fontWeight: 600, wrap: false, ellipsis: true });
}
