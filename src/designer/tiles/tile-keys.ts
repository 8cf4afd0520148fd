import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { designerCommands, type DesignerCommandName } from '../commands/designer-commands.js';
import type { Lattice, Site } from './lattice.js';

/** Tiled's keys for the stamp, beside the commands' own. */
const TILED_KEYS: Partial<Record<DesignerCommandName, string>> = {
  flipHorizontally: 'X',
  flipVertically: 'Y',
  rotateRight: 'Z',
  rotateLeft: 'Shift+Z',
};

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Runs the command that flips or turns tiles, if the key is Tiled's for one. Returns whether it is. */
export function runTurnKey(event: KeyInputEvent, designer: UIElement): boolean {
  const name = Object.entries(TILED_KEYS).find(([, keys]) => matchesKeys(event, keys))?.[0];
  if (name) designerCommands[name as DesignerCommandName].execute(undefined, designer);
  return name !== undefined;
}

/** Takes the keys that the designer would leave to the browser for the system's clipboard, where tiles do not go. */
export function takeClipboardKey(event: KeyInputEvent, designer: UIElement): void {
  const { cut, copy, paste } = designerCommands;
  const command = [cut, copy, paste].find((one) => one.keys.some((keys) => matchesKeys(event, keys)));
  if (!command || event.target !== designer) return;
  event.handled = true;
  command.execute(undefined, designer);
}

/** The site in the next column or row, if the key is an arrow. */
export function siteAfterArrow({ key }: KeyInputEvent, lattice: Lattice, from: () => Site): Site | null {
  const direction = ARROWS[key];
  if (!direction) return null;
  const { column, row } = lattice.cellOf(from());
  return lattice.siteOf(column + direction.x, row + direction.y);
}
