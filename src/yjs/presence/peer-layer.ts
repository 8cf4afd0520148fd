import { Canvas } from '../../../layout/canvas.js';
import { Border } from '../../../layout/panels/border.js';
import { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY } from '../../../scene/geometry/matrix.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { parseColor } from '../../../scene/paint/color.js';
import type { Designer } from '../../designer/designer.js';
import type { IndicatorPainter } from '../../designer/indicators/indicator-painter.js';
import { Indicators } from '../../designer/indicators/indicators.js';
import { Path } from '../../elements/shapes/path.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { followElements } from '../../graph/follow-elements.js';
import type { Mirror } from '../mirror.js';
import type { PeerState } from './peer-state.js';

const ARROW = 'M0 0 13.5 7.2 7.2 8.8 3.8 14.8Z';
const STROKE_WIDTH = 2;

/** A name on its owner's colour. */
class NameTag extends Border {
  readonly #text = new TextBlock({ fontSize: 11, fontWeight: 600, wrap: false, ellipsis: true, maxWidth: 180 });

  constructor() {
    super();
    this.set({ child: this.#text, cornerRadius: 5, padding: [2, 6, 2, 6] });
  }

  show(text: string, color: string): void {
    const { r, g, b } = parseColor(color)!;
    this.background = color;
    this.#text.set({ text, foreground: 0.3 * r + 0.59 * g + 0.11 * b > 0.6 ? 'black' : 'white' });
  }
}

/** One peer's cursor and outlines. They are separate elements, so that a moving cursor repaints little. */
class PeerMarks {
  readonly outlines: Indicators;
  readonly cursor: Canvas;
  readonly #arrow = new Path({ data: ARROW, stroke: 'white', strokeWidth: 1.25, lineJoin: 'round' });
  readonly #tag = new NameTag().set({ x: 10, y: 15 });
  readonly #mirror: Mirror;
  #state: PeerState;

  constructor(mirror: Mirror, state: PeerState) {
    this.#mirror = mirror;
    this.#state = state;
    this.outlines = new Indicators(mirror.root.element, (painter) => this.#paint(painter));
    this.cursor = new Canvas({ children: [this.#arrow, this.#tag], visibility: 'collapsed' });
  }

  show(state: PeerState): void {
    const { color, outline, selected } = this.#state;
    const isSame = color === state.color && outline === state.outline && selected.join() === state.selected.join();
    if (!isSame) this.outlines.invalidateDrawing();
    this.#state = state;
    this.#arrow.fill = state.color;
    this.#tag.show(state.name, state.color);
  }

  place({ zoom, panX, panY }: Designer['viewer']): void {
    const { cursor } = this.#state;
    this.cursor.visibility = cursor ? 'visible' : 'collapsed';
    if (cursor) this.cursor.set({ x: Math.round(cursor.x * zoom + panX), y: Math.round(cursor.y * zoom + panY) });
  }

  #paint(painter: IndicatorPainter): void {
    const { color, outline, selected } = this.#state;
    const root = this.#mirror.root.element;
    for (const id of selected) {
      const element = this.#mirror.get(id)?.element;
      if (element?.isVisible && element !== root && root.contains(element)) {
        painter.outline(element, STROKE_WIDTH, color);
      }
    }
    if (outline) painter.path(outline, IDENTITY, { stroke: color, strokeWidth: STROKE_WIDTH });
  }
}

/** Draws the other people over a designer's canvas, and a border while one of them is followed. */
export class PeerLayer extends UIElement {
  readonly #viewer: Designer['viewer'];
  readonly #mirror: Mirror;
  readonly #onResize: () => void;
  readonly #marks = new Map<number, PeerMarks>();
  readonly #cursors = new Canvas({ zIndex: 1 });
  readonly #banner = new NameTag().set({ alignX: 'center', alignY: 'start', margin: 6 });
  readonly #border = new Border({ child: this.#banner, borderWidth: 2, zIndex: 2, visibility: 'collapsed' });
  #size: Size | undefined;

  constructor({ viewer, canvas }: Designer, mirror: Mirror, onResize: () => void) {
    super();
    this.#onResize = onResize;
    this.#viewer = viewer;
    this.#mirror = mirror;
    this.set({ hitTestVisible: false, children: [this.#cursors, this.#border] });
    followElements(this, [canvas], () => this.#placeCursors());
  }

  show(states: ReadonlyMap<number, PeerState>, followed: PeerState | undefined): void {
    for (const [client, marks] of this.#marks) {
      if (states.has(client)) continue;
      marks.outlines.remove();
      marks.cursor.remove();
      this.#marks.delete(client);
    }
    for (const [client, state] of states) (this.#marks.get(client) ?? this.#add(client, state)).show(state);
    this.#placeCursors();
    this.#border.visibility = followed ? 'visible' : 'collapsed';
    if (!followed) return;
    this.#border.borderColor = followed.color;
    this.#banner.show(`Following ${followed.name}`, followed.color);
  }

  protected override arrangeOverride(size: Size): Size {
    if (size.width !== this.#size?.width || size.height !== this.#size.height) this.#onResize();
    this.#size = { ...size };
    return super.arrangeOverride(size);
  }

  #add(client: number, state: PeerState): PeerMarks {
    const marks = new PeerMarks(this.#mirror, state);
    this.#marks.set(client, marks);
    this.children.add(marks.outlines);
    this.#cursors.children.add(marks.cursor);
    return marks;
  }

  #placeCursors(): void {
    for (const marks of this.#marks.values()) marks.place(this.#viewer);
  }
}
