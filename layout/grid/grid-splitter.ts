import { bidForDrag, type DragSession } from '../../input/drag-arbiter.js';
import { addClassHandler } from '../../input/handlers.js';
import type { KeyInputEvent } from '../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../input/pointer-events.js';
import type { DrawingContext } from '../../scene/drawing/drawing-context.js';
import type { Matrix } from '../../scene/geometry/matrix.js';
import type { Point, Rect, Size } from '../../scene/geometry/primitives.js';
import { checkPaint, type Paint } from '../../scene/paint/paint.js';
import { oneOf } from '../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { isRightToLeft } from '../flow.js';
import { UIElement } from '../ui-element.js';
import { Grid } from './grid.js';
import { resizeTracks } from './resize-tracks.js';

/** How thick a splitter is unless it is given a size. */
const THICKNESS = 7;
const LINE_WIDTH = 1;
const ACTIVE_LINE_WIDTH = 3;
/** How far an arrow key moves it. With Shift, it moves by one pixel. */
const KEY_STEP = 10;

const AXES = {
  columns: {
    along: 'x',
    index: 'column',
    span: 'columnSpan',
    align: 'alignX',
    lengths: 'columnWidths',
    cursor: 'col-resize',
    keys: ['ArrowLeft', 'ArrowRight'],
  },
  rows: {
    along: 'y',
    index: 'row',
    span: 'rowSpan',
    align: 'alignY',
    lengths: 'rowHeights',
    cursor: 'row-resize',
    keys: ['ArrowUp', 'ArrowDown'],
  },
} as const;

type Axis = keyof typeof AXES;

/**
 * A bar in a `Grid` that a person drags to trade room between two columns or two rows. In a track of its own it resizes
 * the tracks on either side. Aligned to the `'start'` or `'end'` of a track, it resizes the two that meet at that edge.
 */
export class GridSplitter extends UIElement {
  /** With `'auto'`, the default, it is columns if the splitter is taller than it is wide, and otherwise rows. */
  declare resizes: 'auto' | 'columns' | 'rows';
  /** The paint of the hairline down its middle. */
  declare lineFill: Paint;
  /** The paint of the line while the splitter is under the pointer, dragged or focused. */
  declare activeLineFill: Paint;

  static {
    overrideDefaults(this, { background: 'transparent', focusable: true, showFocusRing: false, role: 'separator' });
    const validate = oneOf('auto', 'columns', 'rows');
    defineProperty(this, 'resizes', { default: 'auto', validate, affects: ['arrange', 'draw'] });
    defineProperty(this, 'lineFill', { default: '#80808059', validate: checkPaint, affects: 'draw' });
    defineProperty(this, 'activeLineFill', { default: '#3b82f6', validate: checkPaint, affects: 'draw' });

    addClassHandler(this, 'pointerdown', (event, splitter) => splitter.#onPress(event));
    addClassHandler(this, 'keydown', (event, splitter) => splitter.#onKey(event));
  }

  #axis: Axis = 'columns';
  #isDragged = false;

  constructor(props?: Props<GridSplitter>) {
    super();
    for (const state of ['isPointerOver', 'isFocusVisible', 'isEnabled'] as const) {
      this.watch(state, () => this.invalidateDrawing());
    }
    this.set(props);
  }

  /** A splitter that has only moved is not arranged inside, and still has a new value. */
  override arrange(slot: Rect, transform?: Matrix): void {
    super.arrange(slot, transform);
    this.#describe();
  }

  protected override measureOverride(available: Size): Size {
    const { width, height } = super.measureOverride(available);
    return {
      width: Math.max(width, Math.min(THICKNESS, available.width)),
      height: Math.max(height, Math.min(THICKNESS, available.height)),
    };
  }

  protected override arrangeOverride(size: Size): Size {
    if (this.resizes !== 'auto') this.#axis = this.resizes;
    else this.#axis = size.width <= size.height ? 'columns' : 'rows';
    // These are no local values, or being laid out would change the document.
    this.setDerived('cursor', AXES[this.#axis].cursor);
    this.#describe();
    return super.arrangeOverride(size);
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    const { width, height } = this.localBounds;
    const isActive = this.isEnabled && (this.#isDragged || this.isPointerOver || this.isFocusVisible);
    const style = isActive
      ? { stroke: this.activeLineFill, strokeWidth: ACTIVE_LINE_WIDTH }
      : { stroke: this.lineFill, strokeWidth: LINE_WIDTH };
    if (this.#axis === 'columns') ctx.line({ x: width / 2, y: 0 }, { x: width / 2, y: height }, style);
    else ctx.line({ x: 0, y: height / 2 }, { x: width, y: height / 2 }, style);
  }

  /** Its value to a screen reader is the first track's share of the two, from 0 to 100. */
  #describe(): void {
    const grid = this.parent instanceof Grid ? this.parent : null;
    const pair = grid && this.#neighbours(grid)?.map((track) => grid[AXES[this.#axis].lengths][track]);
    const valueNow = pair ? Math.round((100 * pair[0]) / (pair[0] + pair[1] || 1)) : undefined;
    const orientation = this.#axis === 'columns' ? 'vertical' : 'horizontal';
    this.setDerived('aria', { orientation, valueNow }, { overrules: true });
  }

  #onPress(press: PointerInputEvent): void {
    const grid = this.parent;
    if (press.button !== 0 || !(grid instanceof Grid)) return;
    const grip = press.getPosition(grid);
    bidForDrag(this, press, { threshold: 0, start: () => (this.parent === grid ? this.#startDrag(grid, grip) : null) });
  }

  #onKey(event: KeyInputEvent): void {
    const grid = this.parent;
    const [back, forward] = AXES[this.#axis].keys;
    const isArrow = (event.key === back || event.key === forward) && !(event.altKey || event.ctrlKey || event.metaKey);
    const moveBy = isArrow && event.target === this && grid instanceof Grid && !this.#isDragged && this.#mover(grid);
    if (!moveBy) return;
    moveBy((event.key === back ? -1 : 1) * (event.shiftKey ? 1 : KEY_STEP));
    event.handled = true;
  }

  #startDrag(grid: Grid, grip: Point): DragSession | null {
    const moveBy = this.#mover(grid);
    if (!moveBy) return null;
    const { along, cursor } = AXES[this.#axis];
    const cancel = (): void => {
      moveBy(0);
      this.#setDragged(false);
    };
    this.#setDragged(true);
    return {
      cursor: this.cursor ?? cursor,
      move: (event) => moveBy(event.getPosition(grid)[along] - grip[along]),
      end: (event) => (event.type === 'pointerup' ? this.#setDragged(false) : cancel()),
      cancel,
    };
  }

  #setDragged(isDragged: boolean): void {
    this.#isDragged = isDragged;
    this.invalidateDrawing();
  }

  /** The two tracks that it resizes; `null` with a track on one side only. */
  #neighbours(grid: Grid): [number, number] | null {
    const axis = this.#axis;
    const names = AXES[axis];
    const tracks = grid[axis];
    const lengths = grid[names.lengths];
    const start = Math.min(this[names.index], tracks.length - 1);
    const end = Math.min(start + this[names.span], tracks.length);
    const before = this[names.align] === 'end' ? end - 1 : start - 1;
    const after = this[names.align] === 'start' ? start : end;
    return before < 0 || after >= tracks.length || lengths.length !== tracks.length ? null : [before, after];
  }

  /** Returns what puts the splitter a distance right of, or below, where it is now. */
  #mover(grid: Grid): ((distance: number) => void) | null {
    this._host?._updateLayout();
    const axis = this.#axis;
    const pair = this.#neighbours(grid);
    if (!pair) return null;
    const tracks = grid[axis];
    const lengths = grid[AXES[axis].lengths];
    const forward = axis === 'columns' && isRightToLeft(grid) ? -1 : 1;
    return (distance) => {
      grid[axis] = resizeTracks(tracks, lengths, pair, distance * forward);
    };
  }
}
