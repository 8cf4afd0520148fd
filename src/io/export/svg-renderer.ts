import { addShadow } from '../../../scene/appearance.js';
import type { BoxOp, DrawOp, EllipseOp, ImageContent, ImageOp } from '../../../scene/drawing/operations.js';
import type { ShadowInk, ShapeOp, TextOp } from '../../../scene/drawing/operations.js';
import { shapeOf } from '../../../scene/drawing/shape-of.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Color } from '../../../scene/paint/color.js';
import { encodePicture } from '../../browser/picture-encoding.js';
import type { Renderer } from '../../stage/renderer.js';
import { Definitions } from './definitions.js';
import { colorAttributes, escapeXml, openTag, tag, transformOf, type Attributes } from './markup.js';
import { paintAttributes } from './svg-paint.js';
import { paintShape, shapeTag } from './svg-shape.js';
import { transformShadow } from './transform-shadow.js';

const FILTER = { filterUnits: 'userSpaceOnUse', 'color-interpolation-filters': 'sRGB' };

/** Writes a frame as SVG. Groups carry clips, opacity and shadows; only the painted elements have transforms. */
export class SvgRenderer implements Renderer {
  readonly #defs = new Definitions();
  readonly #lines: string[] = [];
  readonly #pictureIds = new Map<ImageContent, string>();

  /** What goes inside the `<svg>` element. */
  get markup(): string {
    return `${this.#defs}${this.#lines.join('\n')}`;
  }

  beginFrame(): void {}

  beginRegion({ width, height }: Rect, background: Color | null): void {
    if (!background) return;
    this.#lines.push(tag('rect', { width, height, ...colorAttributes('fill', 'fill-opacity', background) }));
  }

  draw(op: DrawOp, m: Matrix, opacity: number): void {
    if (m.a * m.d === m.b * m.c) return;
    if (opacity < 1) this.pushOpacity(opacity);
    if (op.kind === 'text') this.#drawText(op, m);
    else if (op.kind === 'image') this.#drawImage(op, m);
    else this.#lines.push(paintShape(this.#defs, op, m));
    if (opacity < 1) this.pop();
  }

  drawShadow(op: BoxOp | EllipseOp, { color, blur, offsetX, offsetY }: ShadowInk, m: Matrix): void {
    const region = Bounds.of(op).inflate(2 * blur);
    const blurring = tag('feGaussianBlur', { stdDeviation: blur / 2 });
    const filter =
      blur > 0 ? `url(#${this.#defs.add('filter', { ...region.toRect(), ...FILTER }, blurring)})` : undefined;
    const transform = transformOf(multiply(m, translation(offsetX, offsetY)));
    this.#lines.push(shapeTag(op, { transform, ...colorAttributes('fill', 'fill-opacity', color), filter }));
  }

  pushClip(shape: ShapeOp, m: Matrix): void {
    const rule = shape.kind === 'path' && shape.fillRule === 'evenodd' ? 'evenodd' : undefined;
    const id = this.#defs.add('clipPath', {}, shapeTag(shape, { transform: transformOf(m), 'clip-rule': rule }));
    this.#push({ 'clip-path': `url(#${id})` });
  }

  pushOpacity(opacity: number): void {
    this.#push({ opacity });
  }

  pushShadow(shadow: ShadowInk, m: Matrix, bounds: Rect): void {
    const cast = transformShadow(shadow, m);
    const { color, blur, offsetX: dx, offsetY: dy } = cast;
    const region = Bounds.of(bounds);
    addShadow(region, cast);
    const flood = colorAttributes('flood-color', 'flood-opacity', color);
    const effect = tag('feDropShadow', { dx, dy, stdDeviation: blur / 2, ...flood });
    this.#push({ filter: `url(#${this.#defs.add('filter', { ...region.roundOut().toRect(), ...FILTER }, effect)})` });
  }

  pop(): void {
    this.#lines.push('</g>');
  }

  endFrame(): number {
    return 0;
  }

  #push(attributes: Attributes): void {
    this.#lines.push(openTag('g', attributes));
  }

  #drawText(op: TextOp, m: Matrix): void {
    for (const { text, font, x, baseline, width, isRightToLeft, fill } of op.content._fragments) {
      const attributes = {
        x: op.x + x,
        y: op.y + baseline,
        transform: transformOf(m),
        'font-family': font.family,
        'font-size': font.size,
        'font-weight': font.weight === 400 ? undefined : font.weight,
        'font-style': font.style === 'normal' ? undefined : font.style,
        ...paintAttributes(this.#defs, 'fill', fill ?? op.fill, op),
        ...(isRightToLeft && { direction: 'rtl', 'unicode-bidi': 'embed', 'text-anchor': 'end' }),
        // Where the font is missing, its stand-in is fitted to the same room.
        textLength: width,
        lengthAdjust: 'spacingAndGlyphs',
        'xml:space': 'preserve',
      };
      this.#lines.push(tag('text', attributes, escapeXml(text)));
    }
  }

  #drawImage(op: ImageOp, m: Matrix): void {
    const { content, source } = op;
    if (!content._pixels) return;
    let id = this.#pictureIds.get(content);
    id ??= this.#defs.add('image', { width: content.width, height: content.height, href: encodePicture(content) });
    this.#pictureIds.set(content, id);

    const [across, down] = [op.width / source.width, op.height / source.height];
    const placed = multiply(m, matrix(across, 0, 0, down, op.x - source.x * across, op.y - source.y * down));
    const style = op.sampling === 'nearest' ? 'image-rendering:pixelated' : undefined;
    const isCut = op.radius !== 0 || source.width < content.width || source.height < content.height;
    if (isCut) this.pushClip(shapeOf(op), m);
    this.#lines.push(tag('use', { href: `#${id}`, transform: transformOf(placed), style }));
    if (isCut) this.pop();
  }
}
