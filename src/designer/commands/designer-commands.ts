import { RoutedCommand } from '../../../input/commands/routed-command.js';

/** The label of each command, and its keys. */
const COMMANDS = {
  undo: ['Undo', 'Mod+Z'],
  redo: ['Redo', 'Mod+Shift+Z', 'Mod+Y'],
  cut: ['Cut', 'Mod+X'],
  copy: ['Copy', 'Mod+C'],
  paste: ['Paste', 'Mod+V'],
  duplicate: ['Duplicate', 'Mod+D'],
  delete: ['Delete', 'Delete', 'Backspace'],
  editText: ['Edit text', 'F2'],

  selectAll: ['Select all', 'Mod+A'],
  selectNext: ['Select next', 'Tab'],
  selectPrevious: ['Select previous', 'Shift+Tab'],
  selectAlsoNext: ['Add next to selection', 'N'],
  selectParent: ['Select parent', 'Shift+Enter'],

  group: ['Group', 'Mod+G'],
  ungroup: ['Ungroup', 'Mod+Shift+G'],
  lock: ['Lock', 'Mod+Shift+L'],
  unlockAll: ['Unlock all', 'Mod+Alt+L'],

  bringToFront: ['Bring to front', ']'],
  bringForward: ['Bring forward', 'Mod+]'],
  sendBackward: ['Send backward', 'Mod+['],
  sendToBack: ['Send to back', '['],

  alignLeft: ['Align left', 'Alt+A'],
  alignCenter: ['Align centres', 'Alt+H'],
  alignRight: ['Align right', 'Alt+D'],
  alignTop: ['Align top', 'Alt+W'],
  alignMiddle: ['Align middles', 'Alt+V'],
  alignBottom: ['Align bottom', 'Alt+S'],
  distributeHorizontally: ['Distribute horizontally', 'Alt+Shift+H'],
  distributeVertically: ['Distribute vertically', 'Alt+Shift+V'],

  rotateLeft: ['Rotate left', ','],
  rotateRight: ['Rotate right', '.'],
  flipHorizontally: ['Flip horizontally', 'Shift+H'],
  flipVertically: ['Flip vertically', 'Shift+V'],

  zoomIn: ['Zoom in', 'Mod+=', 'Mod++'],
  zoomOut: ['Zoom out', 'Mod+-'],
  zoomToActualSize: ['Zoom to 100%', 'Mod+0'],
  zoomToFit: ['Zoom to fit', 'F'],
  zoomToSelection: ['Zoom to selection', 'Shift+F'],
} as const;

/** The name of one of `designerCommands`. */
export type DesignerCommandName = keyof typeof COMMANDS;

/** The routed commands that a `Designer` answers: `designerCommands.group.execute(undefined, designer)`. */
export const designerCommands: Readonly<Record<DesignerCommandName, RoutedCommand>> = /* @__PURE__ */ makeCommands();

function makeCommands(): Readonly<Record<DesignerCommandName, RoutedCommand>> {
  const entries = Object.entries(COMMANDS).map(([name, [label, ...keys]]) => [
    name,
    new RoutedCommand({ label, keys }),
  ]);
  return Object.freeze(Object.fromEntries(entries));
}
