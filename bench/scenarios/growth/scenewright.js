import { Canvas, CollectionView, Connector, DataGrid, Designer, Grid, ListBox, ObservableList } from 'scenewright';
import { Rectangle, StackPanel, Surface, TreeView, UndoHistory, designerCommands, saveElements } from 'scenewright';

const listOf = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const box = (i) =>
  new Rectangle({ x: (i % 100) * 60, y: Math.floor(i / 100) * 40, width: 40, height: 20, fill: '#99f' });
const record = (i) => ({ name: `Item ${i}`, rank: (i * 7919) % 10_007 });

function repeat(count, step) {
  for (let i = 0; i < count; i++) step(i);
}

/** Returns the cases by name. Each prepares a scene of some size, and returns the work to time. */
export async function open(host) {
  const surface = new Surface(host);
  await surface.ready;
  surface.on('error', ({ error }) => reportError(error));

  function show(root) {
    surface.root = root;
    surface.flush();
    return root;
  }

  /** The work, its frame and its check. */
  const timed = (work, isDone) => () => {
    work();
    surface.flush();
    return isDone();
  };

  function design(children, selected) {
    const designer = new Designer();
    designer.canvas.children = children;
    show(designer).history.clear();
    designer.selection.set(selected);
    designer.focus();
    surface.flush();
    return designer;
  }

  /** A command on every other one of twice as many boxes. */
  const command = (name) => (count) => {
    const boxes = listOf(2 * count, box);
    const designer = design(
      boxes,
      boxes.filter((_, i) => i % 2),
    );
    if (name === 'ungroup') designerCommands.group.execute(undefined, designer);
    designer.history.clear();
    surface.flush();
    return timed(
      () => designerCommands[name].execute(undefined, designer),
      () => (name === 'selectAll' ? designer.selection.items.length === 2 * count : designer.history.canUndo),
    );
  };

  /** An edit that is made N times to a canvas of `before` × N children, and leaves `after` × N. */
  const childEdit = (before, after, edit) => (count) => {
    const { children } = show(new Canvas({ children: listOf(before * count, box) }));
    const spare = listOf(after > before ? count : 0, box);
    return timed(
      () => repeat(count, (i) => edit(children, spare[i])),
      () => children.length === after * count,
    );
  };

  function watchEdits(count, children = []) {
    const canvas = show(new Canvas({ children }));
    const history = new UndoHistory(canvas, { limit: Infinity });
    const steps = (edit) => repeat(count, (i) => history.transact('Edit', () => edit(canvas.children, i)));
    const undoAll = () => repeat(count, () => history.undo());
    return { history, steps, undoAll, addAll: () => steps((list, i) => list.add(box(i))) };
  }

  const commands = ['selectAll', 'group', 'ungroup', 'alignLeft', 'distributeHorizontally', 'rotateRight'];
  commands.push('bringToFront', 'sendBackward', 'duplicate', 'cut', 'delete');

  return {
    ...Object.fromEntries(commands.map((name) => [name, command(name)])),

    duplicateCells(count) {
      const cell = (i) => new Rectangle({ row: Math.floor(i / 4), column: i % 4, width: 40, height: 20, fill: '#99f' });
      const cells = listOf(count, cell);
      const tracks = (length) => listOf(length, () => 'auto');
      const grid = new Grid({ columns: tracks(4), rows: tracks(Math.ceil(count / 4)), children: cells });
      const designer = design([grid], cells);
      return timed(
        () => designerCommands.duplicate.execute(undefined, designer),
        () => grid.children.length === 2 * count,
      );
    },

    selectConnector(count) {
      const waypoints = listOf(count, (i) => ({ x: 40 + (1000 * i) / count, y: 200 + 100 * (i % 2) }));
      const connector = new Connector({ from: { x: 20, y: 20 }, to: { x: 1100, y: 20 }, route: 'curved', waypoints });
      const { selection } = design([connector], []);
      return timed(
        () => selection.set([connector]),
        () => selection.items[0] === connector,
      );
    },

    pasteIntoStack(count) {
      const stack = new StackPanel({ children: [box(0)] });
      design([stack], [stack.child]);
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', saveElements(listOf(count, box)));
      const paste = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
      return timed(
        () => document.activeElement.dispatchEvent(paste),
        () => stack.children.length === count + 1,
      );
    },

    makeSteps(count) {
      const { history, addAll } = watchEdits(count);
      return timed(addAll, () => history.canUndo);
    },

    undoAdds(count) {
      const { history, addAll, undoAll } = watchEdits(count);
      addAll();
      surface.flush();
      return timed(undoAll, () => history.canRedo && !history.canUndo);
    },

    redoAdds(count) {
      const { history, addAll, undoAll } = watchEdits(count);
      addAll();
      undoAll();
      return timed(
        () => repeat(count, () => history.redo()),
        () => history.canUndo && !history.canRedo,
      );
    },

    undoMoves(count) {
      const { history, steps, undoAll } = watchEdits(count, listOf(count, box));
      steps((children) => children.move(0, count - 1));
      surface.flush();
      return timed(undoAll, () => history.canRedo && !history.canUndo);
    },

    removeChildren: childEdit(1, 0, (children) => children.at(0).remove()),
    insertFront: childEdit(0, 1, (children, child) => children.insert(0, child)),
    insertMiddle: childEdit(0, 1, (children, child) => children.insert(children.length >> 1, child)),
    moveChildren: childEdit(1, 1, (children) => children.move(0, children.length - 1)),

    sortedGrid(count) {
      const items = new ObservableList();
      const columns = ['name', 'rank'].map((value) => ({ header: value, value }));
      show(new DataGrid({ items, columns, sort: { column: 1, direction: 'ascending' } }));
      return timed(
        () => repeat(count, (i) => items.insert(0, record(i))),
        () => surface.root.aria.rowCount === count + 1,
      );
    },

    filteredList(count) {
      const source = new ObservableList(listOf(count, record));
      const items = new CollectionView(source, { filter: ({ rank }) => rank % 2 === 0 });
      show(new ListBox({ items, height: 100, selectedIndex: items.length - 1 }));
      return timed(
        () => repeat(count, () => source.removeAt(0)),
        () => items.length === 0,
      );
    },

    treeInsert(count) {
      const items = new ObservableList([record(0)]);
      const tree = show(new TreeView({ items, selectedIndex: 0 }));
      return timed(
        () => repeat(count, (i) => items.insert(0, record(i))),
        () => tree.selectedIndex === count,
      );
    },
  };
}
