import { UNLIMITED } from '../../../layout/overrides.js';
import { UIElement } from '../../../layout/ui-element.js';
import { localMatrix } from '../../../scene/coordinates.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { childrenAndParts } from '../../../scene/internals.js';
import { checkPaint, type Paint } from '../../../scene/paint/paint.js';
import { checkBoolean, checkLength, oneOf } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { checkText } from '../../elements/text/text-options.js';
import { declareType } from '../../model/element-type.js';
import { Connector } from '../connector/connector.js';
import { followContent } from '../follow-content.js';
import { frames } from '../routing/routing-root.js';
import { collapsedFrames } from './collapsed-frames.js';
import { TitleBar } from './title-bar.js';

/** A press this far inside the outline is on it. */
const EDGE_WIDTH = 4;

/**
 * A titled container that can collapse. Its children are its members: it puts each at its `x` and `y`, counted from the
 * frame's corner, and grows to hold them. Frames in a `StackPanel` are swimlanes.
 *
 * @example
 * ```ts
 * import { Canvas, Frame, Rectangle, Surface } from 'scenewright';
 *
 * const member = new Rectangle({ x: 20, y: 50, width: 100, height: 50, fill: 'gold' });
 * const frame = new Frame({ title: 'Back end', x: 20, y: 20, children: [member] });
 * const root = new Canvas({ children: [frame] });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class Frame extends UIElement {
  /** Shown in the title bar, in the font and the `foreground` that the frame inherits. */
  declare title: string;
  /** Where the title bar is. The default is `'top'`. With `'left'` it runs down the side, as in a horizontal lane. */
  declare titleSide: 'top' | 'left';
  /** Whether only the title bar shows. Connectors to the members then end on it, and none of them is changed. */
  declare isCollapsed: boolean;
  /** The room that it keeps around its members. The default is 20. */
  declare padding: number;
  /** The paint of the title bar. */
  declare titleFill: Paint;
  /** The paint of the outline. */
  declare borderColor: Paint;
  /** How much the corners are rounded. The default is 8. */
  declare cornerRadius: number;

  static {
    declareType(this, 'scenewright.Frame');
    // Translucent, so that they suit a light page and a dark one.
    overrideDefaults(this, { background: '#868ca00f' });
    const changed = (frame: Frame): void => frame.#showTitle();
    defineProperty(this, 'title', { default: '', validate: checkText, changed });
    defineProperty(this, 'titleSide', { default: 'top', validate: oneOf('top', 'left'), affects: 'measure', changed });
    defineProperty(this, 'isCollapsed', {
      default: false,
      validate: checkBoolean,
      affects: ['measure', 'draw'],
      changed: (frame) => frame.#showCollapsed(),
    });
    defineProperty(this, 'padding', { default: 20, validate: checkLength, affects: 'measure' });
    defineProperty(this, 'titleFill', { default: '#868ca026', validate: checkPaint, changed });
    defineProperty(this, 'borderColor', { default: '#868ca066', validate: checkPaint, affects: 'draw' });
    defineProperty(this, 'cornerRadius', { default: 8, validate: checkLength, affects: 'draw', changed });
  }

  readonly #bar = new TitleBar();

  constructor(props?: Props<Frame>) {
    super();
    frames.set(this, this.#bar);
    this.addPart(this.#bar).toggle.on('click', (event) => {
      event.handled = true;
      this.isCollapsed = !this.isCollapsed;
    });
    // Turning or scaling a member runs no layout.
    followContent(this, this, () => this.#holdMembers());
    this.#showTitle();
    this.set(props);
  }

  override get placesByPosition(): boolean {
    return true;
  }

  /** The room for members as of the last layout, in the frame's coordinates: its box less the title bar and `padding`. */
  get contentBounds(): Rect {
    const { padding, actualWidth, actualHeight } = this;
    const start = this.#contentStart();
    const [width, height] = [actualWidth - start.x, actualHeight - start.y].map((rest) => Math.max(0, rest - padding));
    return { ...start, width, height };
  }

  protected override childLayoutChanged(child: UIElement): void {
    // A child that is coming or going does not have its new `parent` yet.
    if (this.isCollapsed && child !== this.#bar) this.#showMember(child, childrenAndParts(this).includes(child));
    this.invalidateMeasure();
  }

  protected override measureOverride(available: Size): Size {
    this.#bar.measure(available);
    for (const member of this.children) member.measure(UNLIMITED);
    const bar = this.#bar.desiredSize;
    if (this.isCollapsed) return bar;
    const { width, height } = this.#sizeForMembers(({ desiredSize }) => desiredSize);
    return { width: Math.max(width, bar.width), height: Math.max(height, bar.height) };
  }

  protected override arrangeOverride(size: Size): Size {
    const bar = this.#bar.desiredSize;
    const thickness = this.isCollapsed ? {} : this.#isBarVertical ? { width: bar.width } : { height: bar.height };
    this.#bar.arrange({ x: 0, y: 0, ...size, ...thickness });
    for (const member of this.children) {
      const { desiredSize: wanted, right, bottom } = member;
      const x = right === null || member.hasValue('x') ? member.x : size.width - right - wanted.width;
      const y = bottom === null || member.hasValue('y') ? member.y : size.height - bottom - wanted.height;
      member.arrange({ x, y, ...wanted });
    }
    this.#holdMembers();
    return size;
  }

  protected override draw(ctx: DrawingContext): void {
    const { background, borderColor: stroke, cornerRadius } = this;
    ctx.box(this.localBounds, { fill: background ?? 'transparent', stroke, strokeWidth: 1, cornerRadius });
  }

  /** The pointer passes between the members, to a connector below or to start a marquee. The title bar is hit itself. */
  protected override hitTestOverride({ x, y }: Point, tolerance: number): boolean {
    const depth = Math.min(x, y, this.actualWidth - x, this.actualHeight - y);
    return depth >= -tolerance && depth <= EDGE_WIDTH;
  }

  get #isBarVertical(): boolean {
    return this.titleSide === 'left' && !this.isCollapsed;
  }

  /** The least `x` and `y` that keep a member clear of the title bar. */
  #contentStart(): Point {
    const { padding } = this;
    const { width, height } = this.#bar.desiredSize;
    return this.#isBarVertical ? { x: width + padding, y: padding } : { x: padding, y: height + padding };
  }

  /** A derived value is neither saved nor undone, so the frame goes back to its own size when a member leaves. */
  #holdMembers(): void {
    if (this.isCollapsed) return;
    const least = this.#sizeForMembers(reachOf);
    this.setDerived('minWidth', least.width);
    this.setDerived('minHeight', least.height);
  }

  #sizeForMembers(sizeOf: (member: UIElement) => Size): Size {
    let { x: right, y: bottom } = this.#contentStart();
    for (const member of this.children) {
      if (member.visibility === 'collapsed' || member instanceof Connector) continue;
      const { width, height } = sizeOf(member);
      right = Math.max(right, member.x + width);
      bottom = Math.max(bottom, member.y + height);
    }
    return { width: right + this.padding, height: bottom + this.padding };
  }

  #showTitle(): void {
    const { title, isCollapsed, titleFill: fill, cornerRadius } = this;
    this.#bar.show({ title, isCollapsed, fill, cornerRadius, isVertical: this.#isBarVertical });
  }

  #showCollapsed(): void {
    const { isCollapsed } = this;
    if (isCollapsed) collapsedFrames.add(this);
    else collapsedFrames.delete(this);
    const overrules = true;
    for (const name of ['width', 'height'] as const) {
      this.setDerived(name, isCollapsed ? 'auto' : undefined, { overrules });
    }
    for (const name of ['minWidth', 'minHeight'] as const) {
      this.setDerived(name, isCollapsed ? 0 : undefined, { overrules });
    }
    for (const member of this.children) this.#showMember(member, isCollapsed);
    this.#showTitle();
  }

  /** Hides a member of a collapsed frame, and shows one that is that no longer. Connectors hide themselves. */
  #showMember(member: UIElement, isInCollapsed: boolean): void {
    const isJoined = member instanceof Connector && [member.from, member.to].some((end) => end instanceof UIElement);
    const isHidden = isInCollapsed && !isJoined;
    if (isHidden === hiddenMembers.has(member)) return;
    if (isHidden) hiddenMembers.add(member);
    else hiddenMembers.delete(member);
    member.setDerived('visibility', isHidden ? 'collapsed' : undefined, { overrules: true });
  }
}

/** How far right of and below its position a member that has been laid out reaches, with its transforms. */
function reachOf(member: UIElement): Size {
  const { desiredSize } = member;
  const toFrame = member.keepScreenSize ? null : localMatrix(member);
  if (!toFrame || (toFrame.a === 1 && toFrame.b === 0 && toFrame.c === 0 && toFrame.d === 1)) return desiredSize;
  const { maxX, maxY } = Bounds.of(member.localBounds).transform(toFrame);
  const { x, y } = member.layoutSlot;
  // Rounded, or an error in the last digit would ask for layout again and again.
  const [width, height] = [maxX - x, maxY - y].map((length) => Math.round(length * 1e6) / 1e6);
  return { width: Math.max(desiredSize.width, width), height: Math.max(desiredSize.height, height) };
}

/** The elements that a frame has hidden, so that no frame withdraws a value that other code has derived. */
const hiddenMembers = new WeakSet<UIElement>();
