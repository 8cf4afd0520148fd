import { Rectangle, resource, type Behavior, type DragInputEvent, type UIElement, type UndoHistory } from 'scenewright';

/** Makes an element's row take the rows of its siblings: one that is dropped above it goes in front of it. */
export function restackOnDrop(element: UIElement, history: UndoHistory): Behavior {
  return (row) => {
    const mark = new Rectangle({ height: 2, cornerRadius: 1, fill: resource('accent'), hitTestVisible: false });
    const isAbove = (e: DragInputEvent): boolean => e.getPosition(row).y < row.actualHeight / 2;

    row.allowDrop = true;
    row.on('dragover', (e) => {
      const dragged = e.data.get<UIElement>('layer');
      if (dragged === element || dragged?.parent !== element.parent) return void (e.effect = 'none');
      mark.alignY = isAbove(e) ? 'start' : 'end';
      if (!mark.parent) row.adorners.add(mark);
    });
    row.on('dragleave', () => mark.remove());
    row.on('drop', (e) => {
      const dragged = e.data.get<UIElement>('layer')!;
      const parent = element.parent!;
      const others = [...parent.children].filter((child) => child !== dragged);
      const order = others.toSpliced(others.indexOf(element) + Number(isAbove(e)), 0, dragged);
      mark.remove();
      history.transact('Reorder', () => (parent.children = order));
    });
  };
}
