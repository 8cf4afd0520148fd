import { Designer, DockPanel } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

/** A designer with some elements and no history, and a panel beside it. */
export function beside(children, makePanel) {
  const designer = new Designer();
  designer.canvas.children = children;
  const panel = makePanel(designer).set({ width: 300 });
  const ui = createTestSurface({ width: 900, height: 900, root: new DockPanel({ children: [panel, designer] }) });
  designer.history.clear();
  ui.flush();

  const find = (name) => [...panel.descendants()].find((part) => part.label === name && part.isVisible);
  function at(part, x = 0.5, y = 0.5): [number, number] {
    const element = typeof part === 'string' ? find(part) : part;
    const point = element.toSurface({ x: element.actualWidth * x, y: element.actualHeight * y });
    return [point.x, point.y];
  }
  function select(...elements) {
    designer.selection.set(elements);
    ui.flush();
  }
  /** Undoes everything, and returns the label of each step. */
  function undoAll() {
    const labels: string[] = [];
    for (const { history } = designer; history.canUndo; history.undo()) labels.unshift(history.undoLabel!);
    ui.flush();
    return labels;
  }
  return { designer, panel, ui, find, at, select, undoAll, canvas: designer.canvas };
}
