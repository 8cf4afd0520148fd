import { signal } from '@preact/signals-core';
import type { CommandOptions } from '../../../input/commands/command.js';
import type { TileStamp } from '../../controls/tiles/tile-stamp.js';
import type { TileLayer } from '../../elements/tiles/tile-layer.js';
import type { Actions } from '../commands/edit-actions.js';
import { interruptEdit } from '../model/running-edit.js';
import { carryStamp } from './carry-stamp.js';
import { minus, type Site } from './lattice.js';
import { middleOf, moved, turned, type Turn } from './patch.js';
import { patchOfStamp, stampOf } from './stamps.js';
import { editTiles, isWithinLimit, mayEdit, type TileContext } from './tile-context.js';
import type { TileSelection } from './tile-selection.js';

/** What the commands need of an editor. */
interface ActionHost {
  /** It is `null` while there is no layer. */
  context(): TileContext | null;
  readonly selection: TileSelection;
  setStamp(stamp: TileStamp | null): void;
  /** The cell under the pointer, or else in the middle of the view. */
  focusSite(context: TileContext): Site;
}

/** What the designer's commands do to tiles, while a tile tool is in use. */
export function tileActions({ context: contextOf, selection, setStamp, focusSite }: ActionHost): Actions {
  const copied = signal<{ stamp: TileStamp; layer: TileLayer } | null>(null);
  const copiedFor = ({ target }: TileContext): TileStamp | null =>
    copied.value && carryStamp(copied.value.stamp, copied.value.layer, target.layer);
  const hasSelection = (): boolean => selection.sites.length > 0;

  function action(
    canRun: (context: TileContext) => boolean,
    run: (context: TileContext) => void,
  ): CommandOptions<void> {
    const canExecute = (): boolean => contextOf() !== null && canRun(contextOf()!);
    return {
      canExecute,
      execute() {
        // Cancelling a drag may change the selection.
        interruptEdit(contextOf()!.designer.canvas);
        if (canExecute()) run(contextOf()!);
      },
    };
  }

  function edit(context: TileContext, label: string, change: () => unknown): void {
    if (mayEdit(context, focusSite(context))) editTiles(context, label, change);
  }

  function copy({ target }: TileContext): void {
    const stamp = stampOf(target.lattice, selection.read(target));
    if (!stamp) return;
    copied.value = { stamp, layer: target.layer };
    setStamp(stamp);
  }

  function cut(context: TileContext): void {
    copy(context);
    edit(context, 'Cut tiles', () => selection.remove(context.target));
  }

  function paste(context: TileContext): void {
    const { target, designer } = context;
    const tiles = patchOfStamp(target.lattice, copiedFor(context)!);
    const step = minus(focusSite(context), middleOf(target.lattice, tiles));
    if (designer.tool !== 'tile-select') designer.tool = 'tile-select';
    edit(context, 'Paste tiles', () => selection.place(target, moved(tiles, step)));
  }

  function duplicate(context: TileContext): void {
    const { target } = context;
    const tiles = moved(selection.read(target), target.lattice.siteOf(1, 1));
    edit(context, 'Duplicate tiles', () => selection.place(target, tiles));
  }

  function selectAll(context: TileContext): void {
    const { target, designer } = context;
    const cells = target.clip(target.layer.tileBounds);
    if (!isWithinLimit(context, cells.width * cells.height, focusSite(context))) return;
    if (designer.tool !== 'tile-select') designer.tool = 'tile-select';
    selection.set(target.read(cells));
  }

  function turning(turn: Turn): CommandOptions<void> {
    return action(
      ({ stamp }) => hasSelection() || stamp !== null,
      (context) => {
        const { target, stamp } = context;
        const { lattice } = target;
        if (!hasSelection()) return setStamp(stampOf(lattice, turned(lattice, patchOfStamp(lattice, stamp!), turn)));
        const label = turn.startsWith('flip') ? 'Flip tiles' : 'Rotate tiles';
        edit(context, label, () => selection.replace(target, (tiles) => turned(lattice, tiles, turn)));
      },
    );
  }

  return {
    copy: action(hasSelection, copy),
    cut: action(hasSelection, cut),
    paste: action((context) => copiedFor(context) !== null, paste),
    duplicate: action(hasSelection, duplicate),
    delete: action(hasSelection, (context) => edit(context, 'Delete tiles', () => selection.remove(context.target))),
    selectAll: action(() => true, selectAll),
    flipHorizontally: turning('flipX'),
    flipVertically: turning('flipY'),
    rotateLeft: turning('left'),
    rotateRight: turning('right'),
  };
}
