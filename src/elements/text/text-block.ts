import type { InputHost } from '../../../input/input-host.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { yieldName } from '../../../scene/internals.js';
import { checkPaint, type Paint } from '../../../scene/paint/paint.js';
import { checkBoolean } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import { Effects, type Property } from '../../../scene/properties/property.js';
import type { Props } from '../../../scene/properties/props.js';
import { readValue } from '../../../scene/properties/value-store.js';
import { declareType } from '../../model/element-type.js';
import { SLACK } from './line-breaker.js';
import { TextLayout } from './text-layout.js';
import {
  alignmentShare,
  checkMaxLines,
  checkRuns,
  checkSpacing,
  checkText,
  checkTextAlign,
  checkTextStrokeWidth,
} from './text-options.js';
import type { TextAlign, TextRun, TextStyle } from './text-options.js';
import { noteTextOn } from './text-service.js';

type SpacingAndStroke = Pick<TextBlock, 'letterSpacing' | 'wordSpacing' | 'stroke' | 'strokeWidth'>;

/** A subclass may have given these names other meanings, so their values are read through the properties. */
const shadowable = {} as { [Name in keyof SpacingAndStroke]: Property<SpacingAndStroke[Name]> };

/**
 * Shows text in the font and the `foreground` that it inherits, wrapped to the width on offer.
 *
 * @example
 * ```ts
 * import { Surface, TextBlock } from 'scenewright';
 *
 * const root = new TextBlock({
 *   runs: ['Sales rose by ', { text: '12%', fontWeight: 'bold', foreground: 'green' }, '.'],
 *   fontSize: 20,
 *   margin: 20,
 * });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class TextBlock extends UIElement {
  /** What to show. A newline starts a new line. */
  declare text: string;
  /** Text in mixed styles, shown in place of `text`. Assign a new list to change it. */
  declare runs: readonly (string | TextRun)[] | null;
  /** Whether a line that is too long goes on in the next. The default is true. */
  declare wrap: boolean;
  /** Whether text that is cut short, by `maxLines` or by `wrap: false`, ends in "…". */
  declare ellipsis: boolean;
  /** Lines after this many are left out. The default is `Infinity`. */
  declare maxLines: number;
  /** Where lines sit in the element's box. The default is `'start'`. */
  declare textAlign: TextAlign;
  /** Whether a line runs under the text. */
  declare underline: boolean;
  /** Whether a line runs through the text. */
  declare strikethrough: boolean;
  /** Pixels added after each character. It may be negative. */
  declare letterSpacing: number;
  /** Pixels added to each space. It may be negative. */
  declare wordSpacing: number;
  /** The paint of the letters' outlines, which lies over their `foreground`. */
  declare stroke: Paint;
  /** The width of that stroke, which is centred on the outlines and takes no room. The default is 1. */
  declare strokeWidth: number;

  static {
    declareType(this, 'TextBlock');
    const affects = 'measure';
    defineProperty(this, 'text', { default: '', validate: checkText, affects });
    defineProperty(this, 'runs', {
      default: null,
      validate: (runs) => (runs === null ? undefined : checkRuns(runs)),
      normalize: (runs) => runs && Object.freeze(runs.map((run) => (typeof run === 'string' ? run : { ...run }))),
      affects,
    });
    defineProperty(this, 'wrap', { default: true, validate: checkBoolean, affects });
    defineProperty(this, 'maxLines', { default: Infinity, validate: checkMaxLines, affects });
    defineProperty(this, 'textAlign', { default: 'start', validate: checkTextAlign, affects });
    shadowable.letterSpacing = yieldName(
      defineProperty(this, 'letterSpacing', { default: 0, validate: checkSpacing, affects }),
    );
    shadowable.wordSpacing = yieldName(
      defineProperty(this, 'wordSpacing', { default: 0, validate: checkSpacing, affects }),
    );
    shadowable.stroke = yieldName(defineProperty(this, 'stroke', { default: null, validate: checkPaint, affects }));
    shadowable.strokeWidth = yieldName(
      defineProperty(this, 'strokeWidth', { default: 1, validate: checkTextStrokeWidth, affects }),
    );
    for (const name of ['ellipsis', 'underline', 'strikethrough'] as const) {
      defineProperty(this, name, { default: false, validate: checkBoolean, affects });
    }
  }

  #layout: TextLayout | null = null;
  /** An outdated layout is kept for the next one, which takes over its unchanged paragraphs. */
  #isOutdated = false;
  /** The width that the layout was made for. */
  #room = Infinity;

  constructor(props?: Props<TextBlock>) {
    super();
    this.set(props);
  }

  /** The lines as they were last laid out. `textAlign` may move them all to the right in the element's box. */
  get textLayout(): TextLayout {
    return this.#layOut(this.#room);
  }

  protected override measureOverride(available: Size): Size {
    const { width, height } = this.#layOut(available.width);
    return { width, height };
  }

  protected override arrangeOverride(size: Size): Size {
    // A panel may give more room than it offered, and then less needs to be cut, and justified lines grow.
    const hasMoreRoom = (this.ellipsis || this.textAlign === 'justify') && size.width > this.#room + SLACK;
    this.#layOut(hasMoreRoom ? size.width : this.#room);
    return size;
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    const layout = this.textLayout;
    const { x, y, width } = this.localBounds;
    ctx.text(layout, { x: x + (width - layout.width) * alignmentShare(this), y }, { fill: this.foreground });
  }

  /** @internal Its spacing and stroke are those of its text, which another element's are not. */
  get _spacingAndStroke(): TextStyle {
    return {
      letterSpacing: readValue(this, shadowable.letterSpacing),
      wordSpacing: readValue(this, shadowable.wordSpacing),
      stroke: readValue(this, shadowable.stroke),
      strokeWidth: readValue(this, shadowable.strokeWidth),
    };
  }

  /** @internal */
  override _invalidate(effects: number): void {
    if (effects & Effects.measure) this.#isOutdated = true;
    super._invalidate(effects);
  }

  /** @internal */
  override _loadedChanged(isLoaded: boolean, host: InputHost): void {
    if (isLoaded) noteTextOn(this.surface, this.#layout?._fragments);
    if (isLoaded && this.#layout?.isStale) this.invalidateMeasure();
    super._loadedChanged(isLoaded, host);
  }

  #layOut(room: number): TextLayout {
    const known = this.#layout;
    const isCurrent = known && !this.#isOutdated && !known.isStale;
    if (isCurrent && (room === this.#room || this.#suits(known, room))) return known;
    this.#isOutdated = false;
    this.#room = room;
    this.invalidateDrawing();
    return (this.#layout = new TextLayout(this.runs ?? this.text, this, room, known));
  }

  /** Whether another width would give the same lines. */
  #suits({ width, lines, isTruncated }: TextLayout, room: number): boolean {
    const isUnbroken = lines.length === 1 && !isTruncated;
    if (width > room + SLACK || !(isUnbroken || room < this.#room)) return false;
    this.#room = room;
    return true;
  }
}
