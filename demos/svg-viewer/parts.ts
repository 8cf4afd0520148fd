import { Border, Button, Path, StackPanel, TextBlock, UIElement } from 'scenewright';
import { resource, toolTip, type Props } from 'scenewright';

/** Path data in a box of 16 by 16, stroked in the colour of the text round it. */
function icon(data: Props<Path>['data']): UIElement {
  const path = new Path({ data, width: 16, height: 16, strokeWidth: 1.4, lineCap: 'round', lineJoin: 'round' });
  return path.set({ stroke: path.signal('foreground'), alignX: 'center', alignY: 'center' });
}

const SQUARE = { variant: 'ghost', width: 32, height: 32, padding: 0 } as const;

/** A square button with a tool tip. */
export function iconButton(label: string, data: string, props?: Props<Button>): Button {
  return new Button({ ...SQUARE, label, content: icon(data), behaviors: [toolTip(label)], ...props });
}

/** Elements side by side. */
export function row(children: UIElement[], props?: Props<StackPanel>): StackPanel {
  return new StackPanel({ orientation: 'horizontal', spacing: 2, children, ...props });
}

/** The title of a section. */
export function heading(text: Props<TextBlock>['text'], props?: Props<TextBlock>): TextBlock {
  return new TextBlock({ text, fontSize: 12, fontWeight: 600, ...props });
}

/** Small, muted text. */
export function note(text: string, props?: Props<TextBlock>): TextBlock {
  return new TextBlock({ text, wrap: true, fontSize: 12, foreground: resource('textMuted'), ...props });
}

/** A bar or a side panel, with a line on the side that faces the document. */
export function pane(dock: 'top' | 'right' | 'bottom' | 'left', child: UIElement, props?: Props<Border>): Border {
  const line = (side: string) => Number(side === dock);
  return new Border({
    dock,
    child,
    background: resource('surface'),
    borderColor: resource('border'),
    borderWidth: [line('bottom'), line('left'), line('top'), line('right')],
    ...props,
  });
}
