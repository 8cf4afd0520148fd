import { Border, ScrollViewer, StackPanel, ToolButton, WrapPanel, dragSource } from 'scenewright';
import type { Designer, UIElement } from 'scenewright';
import { CATALOG } from './catalog.js';

/** With no drag, an element goes into the selected panel, or after the selected element, or at the end of the page. */
function append(designer: Designer, element: UIElement): void {
  const anchor = designer.selection.items[0] ?? designer.canvas.child;
  const around = anchor ? [anchor instanceof Border ? anchor.child : anchor, ...anchor.ancestors()] : [];
  const children = around.find((one) => one instanceof StackPanel || one instanceof WrapPanel)?.children;
  if (!children) return designer.insert(element);
  const index = [...children].findIndex((child) => child.contains(anchor));
  designer.history.transact('Insert', () => {
    children.insert(index < 0 ? children.length : index + 1, element);
    designer.selection.set([element]);
  });
  element.bringIntoView();
}

/** Everything that can be added to a designer, by a click or by dragging it there. */
export function toolbox(designer: Designer): UIElement {
  designer.allowDrop = true;
  designer.on('dragover', (event) => {
    if (event.data.has('create')) designer.previewInsert(event.getPosition(designer.canvas));
    else event.effect = 'none';
  });
  designer.on('dragleave', () => designer.previewInsert(null));
  designer.on('drop', (event) => {
    designer.insert(event.data.get<() => UIElement>('create')!(), event.getPosition(designer.canvas));
    designer.focus();
  });
  const children = Object.entries(CATALOG).map(([label, [icon, create]]) => {
    const button = new ToolButton({ label, icon, showLabel: true, contentAlignX: 'start', cursor: 'grab' });
    button.set({ width: 106, minHeight: 27, fontSize: 12, fontWeight: 400 });
    button.attach(dragSource({ data: () => ({ create }) }));
    button.on('click', () => append(designer, create()));
    return button;
  });
  return new ScrollViewer({ child: new WrapPanel({ margin: 6, children }) });
}
