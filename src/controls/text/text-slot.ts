import { computed } from '@preact/signals-core';
import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { clamp, type Point, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import { checkPaint, type Paint } from '../../../scene/paint/paint.js';
import { checkLength, or } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { TextBlock } from '../../elements/text/text-block.js';
import type { TextLayout, TextPosition } from '../../elements/text/text-layout.js';
import { alignmentShare, type TextAlign } from '../../elements/text/text-options.js';
import { ScrollBar } from '../../elements/viewers/scroll-bar.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Caret } from './caret.js';
import type { TextEditor } from './text-editor.js';

/** What a slot needs to know of its text box. */
interface TextOwner {
  readonly placeholder: string;
  readonly password: boolean;
  readonly multiline: boolean;
  readonly wrap: boolean;
  readonly readOnly: boolean;
  readonly textAlign: TextAlign;
  readonly isFocused: boolean;
}

/** How far the scroll bar reaches out of the slot, into the box's padding. */
const BAR_OVERHANG = 8;
/** The mark for a selected line break, as a share of the line's height. */
const NEWLINE_WIDTH = 0.25;

/** An element that is drawn and arranged by the slot that owns it. */
class TextViewport extends UIElement {
  /** The paint of the selection. */
  declare highlightFill: Paint;

  static {
    defineProperty(this, 'highlightFill', { default: null, affects: 'draw' });
  }

  paint?: (ctx: DrawingContext) => void;
  place?: () => void;

  protected override measureOverride(): Size {
    return { width: 0, height: 0 };
  }

  protected override arrangeOverride(size: Size): Size {
    this.place?.();
    return size;
  }

  protected override draw(ctx: DrawingContext): void {
    this.paint?.(ctx);
  }
}

/** The place in a `TextBox`'s template where the text, the selection and the caret go. Name it `'text'`. */
export class TextSlot extends UIElement {
  /** The width to ask for, whatever the text. With `null`, the default, the slot is as wide as its text. */
  declare preferredWidth: number | null;
  /** Painted behind the selected text. With `null`, the default, the theme decides. */
  declare selectionFill: Paint;
  /** The paint of the placeholder's text. With `null`, the default, the theme decides. */
  declare placeholderFill: Paint;

  static {
    declareType(this, 'TextSlot');
    const paint = { default: null, validate: checkPaint };
    defineProperty(this, 'preferredWidth', { default: null, validate: or(checkLength, null), affects: 'measure' });
    defineProperty(this, 'selectionFill', paint);
    defineProperty(this, 'placeholderFill', paint);
  }

  /** @internal Off during a drag, which scrolls at its own pace. */
  _followsCaret = true;
  /** @internal The adorner that follows the selection, while there is one. */
  _handles: UIElement | null = null;

  // The text is a real `TextBlock`, so that it lands exactly where one would.
  readonly #block = new TextBlock({ aria: { hidden: true }, hitTestVisible: false });
  readonly #hint = new TextBlock({ ellipsis: true, hitTestVisible: false });
  readonly #caret = new Caret();
  /** Clips the text, and draws what lies under it. */
  readonly #viewport = this.addPart(new TextViewport({ children: [this.#hint, this.#block, this.#caret] }));
  #bar: ScrollBar | null = null;
  #owner: TextOwner | null = null;
  #editor: TextEditor | null = null;
  #room = Infinity;
  #size: Size = { width: 0, height: 0 };
  #scroll: Point = { x: 0, y: 0 };
  #mustReveal = false;

  constructor(props?: Props<TextSlot>) {
    super();
    this.#viewport.paint = (ctx) => this.#drawHighlights(ctx);
    this.#viewport.place = () => this.#placeText();
    this.#viewport.set({
      highlightFill: computed(() => this.signal('selectionFill').value ?? resource('textSelection')),
    });
    this.#hint.set({ foreground: computed(() => this.signal('placeholderFill').value ?? resource('textSubtle')) });
    this.set(props);
  }

  /** @internal The lines of the text as it is now, even before the next frame. */
  get _textLayout(): TextLayout {
    return this.#block.textLayout;
  }

  /** @internal Catches up with the box and its editor. */
  _show(owner: TextOwner, editor: TextEditor): void {
    const { text, start, end } = editor;
    const { textAlign, multiline, isFocused } = owner;
    this.#owner = owner;
    this.#editor = editor;
    this.#block.set({ text: owner.password ? '•'.repeat(text.length) : text, wrap: this.#wraps, textAlign });
    this.#hint.set({ text: text === '' ? owner.placeholder : '', wrap: this.#wraps, textAlign });
    this.#caret.restart(isFocused && start === end && !owner.readOnly);
    this.#mustReveal = isFocused ? this._followsCaret : !multiline;
    this.invalidateMeasure();
    this.#refresh();
  }

  /** @internal Takes back the scroll to the caret that `_show` asked for. */
  _keepScroll(): void {
    this.#mustReveal = false;
  }

  /** @internal */
  _followScale(): void {
    this.#caret.followScale();
  }

  /** @internal The place for a caret that is nearest to a point of the slot. */
  _positionAt({ x, y }: Point): TextPosition {
    const origin = this.#origin;
    return this._textLayout.positionAt({ x: x - origin.x, y: y - origin.y });
  }

  /** @internal The caret, or one at some index, in the slot's coordinates. */
  _caretRect(index = this.#editor?.caret ?? 0, affinity = this.#editor?.affinity): Rect {
    const rect = this._textLayout.caretAt(index, affinity);
    const origin = this.#origin;
    // Spaces may hang past the end of a wrapped line.
    const x = this.#wraps ? clamp(rect.x + origin.x, 0, this.#size.width) : rect.x + origin.x;
    return { ...rect, x, y: rect.y + origin.y };
  }

  /** @internal */
  _canScroll(axis: 'x' | 'y'): boolean {
    return this.#mostScroll[axis] > 0;
  }

  /** @internal Returns whether it moved. */
  _scrollBy(x: number, y: number): boolean {
    const before = this.#scroll;
    this.#scrollTo(before.x + x, before.y + y);
    if (before.x === this.#scroll.x && before.y === this.#scroll.y) return false;
    this.#mustReveal = false;
    this.#refresh();
    return true;
  }

  protected override measureOverride(available: Size): Size {
    const { preferredWidth } = this;
    this.#room = available.width === Infinity && this.#wraps ? (preferredWidth ?? Infinity) : available.width;
    this.#viewport.measure(available);
    this.#block.measure({ width: this.#wraps ? this.#room : Infinity, height: Infinity });
    this.#hint.measure({ width: this.#room, height: Infinity });
    this.#refresh();

    const [text, hint] = [this.#block.desiredSize, this.#hint.desiredSize];
    const ownWidth = this.#wraps ? this.#room : preferredWidth;
    const width = preferredWidth === null ? Math.max(text.width, hint.width) : ownWidth!;
    return {
      width: Math.min(width, available.width),
      height: Math.min(Math.max(text.height, hint.height), available.height),
    };
  }

  protected override arrangeOverride(size: Size): Size {
    this.#size = size;
    if (this.#mustReveal) this.#reveal();
    this.#mustReveal = false;
    this.#scrollTo(this.#scroll.x, this.#scroll.y);

    // A single line is cut only at its ends, so that tall accents stay whole. The caret may stand on either end.
    const most = this.#mostScroll;
    const spare = most.y > 0 ? 0 : this.fontSize;
    const clip = { x: -1, y: -spare, width: size.width + 2, height: size.height + 2 * spare };
    this.#viewport.clip = most.x > 0 || most.y > 0 ? clip : null;
    this.#viewport.invalidateArrange();
    this.#viewport.arrange({ x: 0, y: 0, ...size });
    this.#placeBar(most.y);
    this._handles?.invalidateArrange();
    return size;
  }

  get #wraps(): boolean {
    return this.#owner !== null && this.#owner.multiline && this.#owner.wrap && !this.#owner.password;
  }

  /** The width of the text with any spaces at its end, where a caret can go but which a layout leaves out. */
  get #span(): { left: number; right: number } {
    const layout = this._textLayout;
    if (this.#wraps || !this.#editor) return { left: 0, right: layout.width };
    const xs = [this.#editor.caret, layout.text.length].map((index) => layout.caretAt(index).x);
    return { left: Math.min(0, ...xs), right: Math.max(layout.width, ...xs) };
  }

  get #mostScroll(): Point {
    const { left, right } = this.#span;
    const beyond = (excess: number): number => (excess > 0.5 ? Math.ceil(excess) : 0);
    const y = this.#owner?.multiline ? beyond(this._textLayout.height - this.#size.height) : 0;
    return { x: beyond(right - left - this.#size.width), y };
  }

  /** Where the layout's corner is. */
  get #origin(): Point {
    const { left, right } = this.#span;
    const aligned = Math.max(0, this.#size.width - (right - left)) * alignmentShare(this.#block);
    return { x: aligned - left - Math.round(this.#scroll.x), y: -Math.round(this.#scroll.y) };
  }

  #refresh(): void {
    this.invalidateArrange();
    this.#viewport.invalidateDrawing();
  }

  #scrollTo(x: number, y: number): void {
    const most = this.#mostScroll;
    this.#scroll = { x: clamp(x, 0, most.x), y: clamp(y, 0, most.y) };
  }

  /** Scrolls to the caret or, with no focus, to the start of the text. */
  #reveal(): void {
    if (!this.#owner?.isFocused) return this.#scrollTo(this.flowDirection === 'rtl' ? Infinity : 0, 0);
    const { x, y, height } = this._caretRect();
    const outside = (start: number, length: number, room: number): number =>
      start < 0 ? Math.floor(start) : Math.ceil(Math.max(0, start + length - room));
    const across = outside(x, 0, this.#size.width);
    this.#scrollTo(
      Math.round(this.#scroll.x) + across,
      Math.round(this.#scroll.y) + outside(y, height, this.#size.height),
    );
  }

  #placeText(): void {
    const { width, height } = this._textLayout;
    const caret = this._caretRect();
    // The viewport mirrors its children's places when text runs from right to left, and these are final already.
    const place = (child: UIElement, rect: Rect): void =>
      child.arrange(this.flowDirection === 'rtl' ? { ...rect, x: this.#size.width - rect.x - rect.width } : rect);
    place(this.#block, { ...this.#origin, width, height });
    place(this.#hint, { x: 0, y: 0, ...this.#size });
    place(this.#caret, { ...caret, width: 1 });
  }

  #placeBar(max: number): void {
    if (max === 0 && !this.#bar) return;
    const bar = (this.#bar ??= this.#makeBar());
    const { width, height } = this.#size;
    bar.set({ max, viewportLength: height, value: this.#scroll.y, visibility: max > 0 ? 'visible' : 'hidden' });
    bar.measure(this.#size);
    bar.arrange({ x: width + BAR_OVERHANG - bar.desiredSize.width, y: 0, width: bar.desiredSize.width, height });
  }

  #makeBar(): ScrollBar {
    const bar = this.addPart(new ScrollBar());
    bar.on('scrollrequest', (event) => {
      this._scrollBy(0, event.value - this.#scroll.y);
      event.handled = true;
    });
    return bar;
  }

  #drawHighlights(ctx: DrawingContext): void {
    if (!this.#editor || !this.#owner?.isFocused) return;
    const { start, end, composition } = this.#editor;
    const { highlightFill } = this.#viewport;
    const layout = this._textLayout;
    const origin = this.#origin;
    const fill = (rect: Rect, paint: Paint): void => {
      const [x, y] = [rect.x + origin.x, rect.y + origin.y];
      if (y + rect.height <= 0 || (y >= this.#size.height && y > 0)) return;
      ctx.box({ ...rect, x, y }, { fill: paint });
    };

    // Only the lines in view are measured character by character.
    const lines = layout.lines.filter(({ y, height }) => y + height > -origin.y && y <= this.#size.height - origin.y);
    const [from, to] = [Math.max(start, lines[0]?.start ?? 0), Math.min(end, lines.at(-1)?.end ?? 0)];
    for (const rect of from < to ? layout.selectionRects(from, to) : []) fill(rect, highlightFill);
    for (const line of lines) {
      if (line.end < start || line.end >= end || layout.text[line.end] !== '\n') continue;
      const width = line.height * NEWLINE_WIDTH;
      const edge = layout.caretAt(line.end, 'previous');
      fill({ ...edge, x: this.flowDirection === 'rtl' ? edge.x - width : edge.x, width }, highlightFill);
    }
    for (const rect of composition ? layout.selectionRects(composition.start, composition.end) : []) {
      fill({ ...rect, y: rect.y + rect.height - 1, height: 1 }, this.foreground);
    }
  }
}
