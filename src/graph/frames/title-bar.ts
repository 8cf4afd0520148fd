import { clickOnKeys } from '../../../input/keyboard/click-on-keys.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { matrix } from '../../../scene/geometry/matrix.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import type { Paint } from '../../../scene/paint/paint.js';
import { TextBlock } from '../../elements/text/text-block.js';

/** What a title bar shows. */
export interface TitleBarState {
  readonly title: string;
  readonly isCollapsed: boolean;
  /** Whether it runs down the frame's side. */
  readonly isVertical: boolean;
  readonly fill: Paint;
  readonly cornerRadius: number;
}

const TOGGLE_SIZE = 28;
/** The room at the end of the title, and twice that above and below it. */
const TITLE_MARGIN = 12;
const QUARTER_TURN = /* @__PURE__ */ matrix(0, -1, 1, 0);

/** The button that collapses a frame: a chevron. */
class Toggle extends UIElement {
  #isCollapsed = false;

  constructor() {
    super();
    this.set({ role: 'button', focusable: true, cursor: 'pointer', background: 'transparent' });
    this.attach(clickOnKeys());
  }

  show({ title, isCollapsed }: TitleBarState): void {
    this.#isCollapsed = isCollapsed;
    this.set({ label: title || 'Frame', aria: { expanded: !isCollapsed } });
    this.invalidateDrawing();
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    const [x, y] = [this.actualWidth / 2, this.actualHeight / 2];
    const ahead = this.flowDirection === 'rtl' ? -4 : 4;
    const data = this.#isCollapsed ? `M${x - ahead / 2} ${y - 4}l${ahead} 4 ${-ahead} 4` : `M${x - 4} ${y - 2}l4 4 4-4`;
    ctx.path(data, { stroke: this.foreground, strokeWidth: 1.5, lineCap: 'round', lineJoin: 'round' });
  }
}

/** The band along one side of a frame, with its toggle and its title. */
export class TitleBar extends UIElement {
  readonly toggle = new Toggle();
  readonly #text = new TextBlock({ wrap: false, ellipsis: true, fontWeight: 600 });
  #state: TitleBarState | null = null;

  constructor() {
    super();
    this.children.add(this.toggle, this.#text);
  }

  show(state: TitleBarState): void {
    this.#state = state;
    this.toggle.show(state);
    this.#text.set({
      text: state.title,
      layoutTransform: state.isVertical ? QUARTER_TURN : null,
      alignX: state.isVertical ? 'center' : 'stretch',
      alignY: 'center',
    });
    this.invalidateMeasure();
    this.invalidateDrawing();
  }

  protected override measureOverride({ width, height }: Size): Size {
    const isVertical = this.#state?.isVertical;
    const room = Math.max(0, (isVertical ? height : width) - TOGGLE_SIZE - TITLE_MARGIN);
    this.toggle.measure({ width: TOGGLE_SIZE, height: TOGGLE_SIZE });
    this.#text.measure(isVertical ? { width: Infinity, height: room } : { width: room, height: Infinity });
    const text = this.#text.desiredSize;
    const thickness = Math.max(TOGGLE_SIZE, Math.ceil(this.fontSize * this.lineHeight) + TITLE_MARGIN);
    const length = Math.ceil(isVertical ? text.height : text.width) + TOGGLE_SIZE + TITLE_MARGIN;
    return isVertical ? { width: thickness, height: length } : { width: length, height: thickness };
  }

  protected override arrangeOverride(size: Size): Size {
    const { width, height } = size;
    const rest = (length: number): number => Math.max(0, length - TOGGLE_SIZE - TITLE_MARGIN);
    if (this.#state?.isVertical) {
      this.toggle.arrange({ x: 0, y: 0, width, height: TOGGLE_SIZE });
      this.#text.arrange({ x: 0, y: TOGGLE_SIZE, width, height: rest(height) });
    } else {
      this.toggle.arrange({ x: 0, y: 0, width: TOGGLE_SIZE, height });
      this.#text.arrange({ x: TOGGLE_SIZE, y: 0, width: rest(width), height });
    }
    return size;
  }

  protected override draw(ctx: DrawingContext): void {
    if (!this.#state) return;
    const { fill, cornerRadius: r, isCollapsed, isVertical } = this.#state;
    const cornerRadius = isCollapsed ? r : isVertical ? ([r, 0, 0, r] as const) : ([r, r, 0, 0] as const);
    ctx.box(this.localBounds, { fill: fill ?? 'transparent', cornerRadius });
  }
}
