import { commandBinding } from '../../../input/commands/command-binding.js';
import type { Behavior } from '../../../input/input-element.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import { COMPASS } from '../../graph/vectors.js';
import { designerCommands } from '../commands/designer-commands.js';
import type { ToolContext } from '../tools/tool.js';
import { neighbourOf } from './contour-edits.js';
import type { PointEditor } from './point-editor.js';

/** In the order of `COMPASS`. */
const ARROWS = ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp'];
/** Presses of arrow keys this close together, in milliseconds, are one step. */
const RUN_GAP = 1000;

/** Has screen readers say which point or handle is chosen. */
export function announceChosen({ shape, chosen, side, count }: PointEditor, prefix = ''): void {
  const what = side ? `Handle ${side} point` : 'Point';
  shape.surface?.announce(
    prefix + (chosen.length === 1 ? `${what} ${chosen[0] + 1} of ${count}` : `${chosen.length} points`),
  );
}

/** Deletes what is chosen, and says what came of it. */
export function removeChosen(editor: PointEditor): void {
  if (editor.remove()) announceChosen(editor, 'Deleted. ');
  else editor.shape.surface?.announce('The shape needs these points');
}

/** Has a designer's keys, and its commands to select and delete, act on the points of a shape. */
export function pointKeys(editor: PointEditor, { canvas, snapper }: ToolContext): Behavior {
  /** The run of arrow keys under way. Its start tells it from every other. */
  let run = { start: 0, time: -Infinity, subject: '' };

  function step(by: number): void {
    const { count, chosen } = editor;
    if (count > 0) editor.choose([((chosen.at(-1) ?? (by > 0 ? -1 : 0)) + by + count) % count]);
    announceChosen(editor);
  }

  function nudge({ x, y }: (typeof COMPASS)[number], { shiftKey, altKey }: KeyInputEvent): void {
    const [time, subject] = [canvas.surface?.now ?? 0, `${editor.shape.id} ${editor.chosen} ${editor.side}`];
    run = { start: subject === run.subject && time - run.time <= RUN_GAP ? run.start : time, time, subject };
    const length = shiftKey ? (snapper.options.grid ?? 10) : 1;
    editor.nudge({ x: x * length, y: y * length }, altKey, `Points ${run.start} ${subject}`);
  }

  function onKey(event: KeyInputEvent): boolean {
    const { contours, side, hasHandles } = editor;
    const id = editor.chosen.at(-1);
    if (id === undefined || event.modKey) return false;
    if (ARROWS.includes(event.key)) {
      nudge(COMPASS[ARROWS.indexOf(event.key)], event);
      return true;
    }
    const sides = (['before', 'after'] as const).filter((one) => neighbourOf(contours, id, one));
    if (['+', '=', 'Insert'].includes(event.key) && sides.length > 0) {
      editor.add(sides.includes('after') ? id : id - 1, 0.5);
    } else if (hasHandles && matchesKeys(event, 'B')) editor.choose([id], sides[side ? sides.indexOf(side) + 1 : 0]);
    else if (hasHandles && matchesKeys(event, 'S')) editor.toggleSmooth();
    else return false;
    announceChosen(editor);
    return true;
  }

  const actions = {
    selectNext: () => step(1),
    selectPrevious: () => step(-1),
    selectAlsoNext() {
      const next = ((editor.chosen.at(-1) ?? -1) + 1) % editor.count;
      editor.choose([...editor.chosen.filter((id) => id !== next), next]);
      announceChosen(editor);
    },
    selectAll() {
      editor.choose(Array.from({ length: editor.count }, (_, id) => id));
      announceChosen(editor);
    },
    delete: () => void (editor.chosen.length > 0 && removeChosen(editor)),
  };

  return (designer) => {
    const stops = Object.entries(actions).map(([name, execute]) =>
      designer.attach(commandBinding(designerCommands[name as keyof typeof actions], { execute }, { bindKeys: false })),
    );
    stops.push(designer.on('keydown', (event) => void (event.handled = event.target === designer && onKey(event))));
    return () => stops.forEach((stop) => stop());
  };
}
