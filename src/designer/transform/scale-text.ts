import type { Behavior } from '../../../input/input-element.js';
import { IDENTITY, invert, transformPoint } from '../../../scene/geometry/matrix.js';
import { clamp, type Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { designerBehavior } from '../designer-behavior.js';
import { MIDDLE, pointAt, pointOn, updateLayout, vectorBetween } from '../model/boxes.js';
import { placesFreely, shift, snapshotValues } from '../model/placement.js';
import type { Gesture } from './gesture.js';
import { fitParents, type Subject } from './handle-gestures.js';
import { addResizeRule } from './resize-rules.js';

const FONT_SIZES = { min: 4, max: 1000 };
/** The lengths that go with the size of the font, on a block or on a run. */
const RUN_LENGTHS = ['fontSize', 'letterSpacing', 'wordSpacing', 'strokeWidth'] as const;
const BLOCK_LENGTHS = [...RUN_LENGTHS, 'width', 'height', 'minWidth', 'minHeight', 'maxWidth', 'maxHeight'] as const;

/**
 * A behaviour for a `Designer`: dragging a corner of a `TextBlock` changes the size of its font. Its sides still set
 * where it wraps.
 */
export function scaleText(): Behavior {
  return designerBehavior('scaleText', ({ canvas }) => [
    addResizeRule(canvas, (subject, handle, press) => {
      const [block, other] = subject.elements;
      const isCorner = handle.x !== 0.5 && handle.y !== 0.5;
      return isCorner && !other && block instanceof TextBlock ? scaleGesture(block, subject, handle, press) : null;
    }),
  ]);
}

function scaleGesture(block: TextBlock, subject: Subject, handle: Point, press: Point): Gesture {
  const { root, frame } = subject;
  const { fontSize } = block;
  const intoFrame = invert(frame.matrix) ?? IDENTITY;
  const offset = vectorBetween(press, pointOn(frame, handle));
  const restore = snapshotValues(block, [...BLOCK_LENGTHS, 'runs', 'x', 'y']);
  const scale = scalerFor(block);
  return {
    move(point, { altKey }) {
      const anchor = altKey ? MIDDLE : { x: 1 - handle.x, y: 1 - handle.y };
      const fixed = pointAt(frame.box, anchor);
      const was = vectorBetween(fixed, pointAt(frame.box, handle));
      const is = vectorBetween(fixed, transformPoint(intoFrame, { x: point.x + offset.x, y: point.y + offset.y }));
      // The corner keeps to its diagonal, as near to the pointer as it can be.
      const factor = (is.x * was.x + is.y * was.y) / (was.x ** 2 + was.y ** 2 || 1);
      const [least, most] = [Math.min(FONT_SIZES.min, fontSize), Math.max(FONT_SIZES.max, fontSize)];
      const size = clamp(Math.round(fontSize * factor * 10) / 10, least, most);
      restore();
      if (size === fontSize || fontSize === 0) return;
      scale(size / fontSize);
      if (!placesFreely(block.parent)) return;
      updateLayout(root);
      const now = transformPoint(transformToAncestor(block, root), pointAt(block.localBounds, anchor));
      shift(block, vectorBetween(now, pointOn(frame, anchor)), root);
    },
    end: () => fitParents(subject),
    cancel: restore,
  };
}

/** Records a block's lengths, and returns the function that multiplies them. */
function scalerFor(block: TextBlock): (factor: number) => void {
  const { runs } = block;
  const names = BLOCK_LENGTHS.filter((name) => name === 'fontSize' || block.hasValue(name));
  const lengths = Object.fromEntries(names.map((name) => [name, block[name]]));
  return (factor) => {
    block.set(scaled(lengths, names, factor));
    if (runs) block.runs = runs.map((run) => (typeof run === 'string' ? run : scaled(run, RUN_LENGTHS, factor)));
  };
}

function scaled<Values extends object>(values: Values, names: readonly string[], factor: number): Values {
  const entries = Object.entries(values).map(([name, value]: [string, unknown]) => [
    name,
    typeof value === 'number' && names.includes(name) ? Math.round(value * factor * 1000) / 1000 : value,
  ]);
  return Object.fromEntries(entries) as Values;
}
