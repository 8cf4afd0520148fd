import type { CommandOptions } from '../../../input/commands/command.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Clip } from '../../../scene/drawing/clip.js';
import { translation } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Group } from '../../elements/group.js';
import { locked } from '../../model/locked.js';
import { boundsIn } from '../model/boxes.js';
import { clipsOf, hides, transformClip } from '../model/clips.js';
import { duplicatesOf } from '../model/copies.js';
import { byParent, editable, withoutConnectors } from '../model/element-lists.js';
import { takeFreeCells } from '../model/grid-cells.js';
import { placesFreely } from '../model/placement.js';
import { followWithWaypoints } from '../model/waypoints.js';
import { editableText } from '../tools/editable-text.js';
import { editText } from '../tools/text-editing.js';
import type { ToolContext } from '../tools/tool.js';
import { alignElements, distributeElements, flipElements, moveElements, placeable, rotateElements } from './arrange.js';
import { designerCommands, type DesignerCommandName } from './designer-commands.js';
import { groupElements } from './group-elements.js';
import { raise } from './paste.js';
import { deleteElements, reorderElements } from './structure.js';
import { ungroupElements } from './ungroup-elements.js';

/** What some of the designer's commands do. */
export type Actions = Partial<Record<DesignerCommandName, CommandOptions<void>>>;

/** How far a copy is put from its original: 20 or a little more, in whole steps of the grid. */
export function copyOffset({ snapper }: ToolContext): number {
  const { grid = 10 } = snapper.options;
  return Math.ceil(20 / grid) * grid;
}

/** The commands that change the selected elements. Each is one step of the history. */
export function editActions(context: ToolContext): Actions {
  const { canvas, selection, history } = context;
  const actions: Actions = {
    undo: { execute: () => void history.undo(), canExecute: () => history.canUndo },
    redo: { execute: () => void history.redo(), canExecute: () => history.canRedo },
    editText: {
      execute: () => void editText(selection.items[0], context),
      canExecute: () =>
        context.tool !== null && selection.items.length === 1 && editableText(selection.items[0], context) !== null,
    },
    unlockAll: {
      execute: () =>
        history.transact(designerCommands.unlockAll.label, () => {
          const held = [...canvas.descendants()].filter((element) => element.getValue(locked));
          for (const element of held) element.clearValue(locked);
          if (held.length > 0) selection.set(held);
        }),
    },
  };

  /**
   * `edit` gets those of the selected elements that `choose` keeps, if there are enough, and may return what to select.
   */
  function add(
    name: DesignerCommandName,
    edit: (elements: UIElement[]) => readonly UIElement[] | void,
    choose = (elements: UIElement[]): UIElement[] => elements,
    least = 1,
  ): void {
    const subjects = (): UIElement[] => choose(editable(selection.items));
    actions[name] = {
      canExecute: () => subjects().length >= least,
      execute: () =>
        history.transact(designerCommands[name].label, () => selection.set(edit(subjects()) ?? selection.items)),
    };
  }

  add('delete', (elements) => deleteElements(elements, canvas));
  add('duplicate', (elements) => {
    const follow = followWithWaypoints(elements, canvas);
    const pairs = duplicatesOf(elements, canvas);
    const copies = [...pairs.values()];
    takeFreeCells(copies);
    moveElements(copies, shownOffset(elements, copyOffset(context), canvas), canvas);
    follow(pairs);
    for (const [panel, siblings] of byParent(copies)) if (placesFreely(panel)) raise([...siblings]);
    return copies;
  });
  add('lock', (elements) => {
    for (const element of elements) element.setValue(locked, true);
    return [];
  });
  add(
    'group',
    (elements) => [groupElements(elements, canvas)],
    (elements) => (withoutConnectors(elements).length > 0 ? elements : []),
  );
  add(
    'ungroup',
    (groups) => ungroupElements(groups as Group[], canvas),
    (elements) => elements.filter((element) => element instanceof Group),
  );

  add('bringToFront', (elements) => reorderElements(elements, 'front', false, canvas));
  add('bringForward', (elements) => reorderElements(elements, 'front', true, canvas));
  add('sendBackward', (elements) => reorderElements(elements, 'back', true, canvas));
  add('sendToBack', (elements) => reorderElements(elements, 'back', false, canvas));

  add('alignLeft', (elements) => alignElements(elements, 'x', 0, canvas), placeable, 2);
  add('alignCenter', (elements) => alignElements(elements, 'x', 0.5, canvas), placeable, 2);
  add('alignRight', (elements) => alignElements(elements, 'x', 1, canvas), placeable, 2);
  add('alignTop', (elements) => alignElements(elements, 'y', 0, canvas), placeable, 2);
  add('alignMiddle', (elements) => alignElements(elements, 'y', 0.5, canvas), placeable, 2);
  add('alignBottom', (elements) => alignElements(elements, 'y', 1, canvas), placeable, 2);
  add('distributeHorizontally', (elements) => distributeElements(elements, 'x', canvas), placeable, 3);
  add('distributeVertically', (elements) => distributeElements(elements, 'y', canvas), placeable, 3);

  add('rotateLeft', (elements) => rotateElements(elements, -15, canvas), withoutConnectors);
  add('rotateRight', (elements) => rotateElements(elements, 15, canvas), withoutConnectors);
  add('flipHorizontally', (elements) => flipElements(elements, 'x', canvas), withoutConnectors);
  add('flipVertically', (elements) => flipElements(elements, 'y', canvas), withoutConnectors);
  return actions;
}

/** Down and to the right, unless a clip around the originals would hide a copy there. */
function shownOffset(originals: readonly UIElement[], distance: number, root: UIElement): Point {
  function isHidden(original: UIElement, by: number): boolean {
    const box = boundsIn(original, root).transform(translation(by, by));
    for (let above = original.parent; above && above !== root; above = above.parent) {
      const isHiding = (clip: Clip): boolean => hides(transformClip(clip, transformToAncestor(above, root)), box);
      if (clipsOf(above).some(isHiding)) return true;
    }
    return false;
  }
  const shown = originals.filter((one) => one.parent !== root && !isHidden(one, 0));
  const by = [distance, -distance].find((choice) => !shown.some((one) => isHidden(one, choice))) ?? 0;
  return { x: by, y: by };
}
