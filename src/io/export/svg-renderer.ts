import { addShadow } from '../../../scene/appearance.js';
import type { BoxOp, DrawOp, EllipseOp, Brush, ResolvedShadow, ShapeOp } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Color } from '../../../scene/paint/color.js';
import { GroupPainter } from '../../render/effects/group-painter.js';
import { transformShadow } from '../../render/group-shadow.js';
import type { EffectPainter, Renderer } from '../../stage/renderer.js';
import type { SvgAttributes, SvgNode, SvgWriter } from '../../render/content-type.js';
import { Definitions } from './definitions.js';
import { showsShadow } from './export-view.js';
import { colorAttributes, innerMarkup, openTag, tag, transformOf } from './markup.js';
import { dropShadow, FILTER, SvgEffects, type SvgGroups } from './svg-effects.js';
import { paintAttributes } from './svg-paint.js';
import { paintShape, shapeTag } from './svg-shape.js';

/** Writes a frame as SVG. Groups carry clips, opacity, shadows and effects; only the painted elements have transforms. */
export class SvgRenderer implements Renderer, SvgWriter, SvgGroups {
  readonly view = new Bounds();
  readonly #compositor = new SvgEffects(this);
  readonly #groups = new GroupPainter(this, this.#compositor);
  readonly effects: EffectPainter = {
    paint: (group, view) => {
      const paint = (): void => this.#groups.paint(group, view);
      // A shadow's group is opened here, where the compositor does not see it.
      const isPlainShadow = group.appearance.shadow && (group.appearance.effects?.blendMode ?? 'normal') === 'normal';
      if (isPlainShadow) this.#compositor.isolated(paint);
      else paint();
    },
  };
  readonly #defs = new Definitions();
  readonly #lines: string[] = [];

  readonly #scale: number;

  /** `scale` is how many pixels the file asks for each of its units. */
  constructor(scale: number) {
    this.#scale = scale;
  }

  /** What goes inside the `<svg>` element. */
  get markup(): string {
    return `${this.#defs}${this.#lines.join('\n')}`;
  }

  beginFrame(): void {}

  beginRegion({ width, height }: Rect, background: Color | null): void {
    this.view.set(0, 0, width, height);
    if (!background) return;
    this.#lines.push(tag('rect', { width, height, ...colorAttributes('fill', 'fill-opacity', background) }));
  }

  draw(op: DrawOp, m: Matrix, opacity: number): void {
    if (m.a * m.d === m.b * m.c) return;
    if (opacity < 1) this.pushOpacity(opacity);
    if (op.kind === 'content') op.type.writeSvg(op, m, this);
    else this.#lines.push(paintShape(this.#defs, op, m, this.#scale));
    if (opacity < 1) this.pop();
  }

  drawShadow(op: BoxOp | EllipseOp, { color, blur, offsetX, offsetY }: ResolvedShadow, m: Matrix): void {
    if (!showsShadow(Bounds.of(op), blur)) return;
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
    this.pushGroup({ 'clip-path': `url(#${id})` });
  }

  pushOpacity(opacity: number): void {
    this.pushGroup({ opacity });
  }

  pushShadow(shadow: ResolvedShadow, m: Matrix, bounds: Rect): void {
    const cast = transformShadow(shadow, m);
    const { color, blur, offsetX: x, offsetY: y } = cast;
    const region = Bounds.of(bounds);
    if (!showsShadow(region, blur)) return this.pushGroup({});
    addShadow(region, cast);
    const effect = dropShadow(blur / 2, { color, x, y });
    this.pushGroup({ filter: this.reference('filter', { ...region.roundOut().toRect(), ...FILTER }, effect) });
  }

  pop(): void {
    this.#lines.push('</g>');
  }

  endFrame(): number {
    return 0;
  }

  add(node: SvgNode): void {
    this.#lines.push(tag(node.name, node.attributes, innerMarkup(node)));
  }

  define(key: object, create: () => SvgNode): string {
    return this.#defs.define(key, create);
  }

  fillAttributes(fill: Brush | null, box: Rect, overflow?: number): SvgAttributes {
    return paintAttributes(this.#defs, 'fill', fill, box, undefined, overflow);
  }

  reference(name: string, attributes: SvgAttributes, content: string): string {
    return `url(#${this.#defs.add(name, attributes, content)})`;
  }

  capture(paint: () => void): string {
    const start = this.#lines.length;
    paint();
    return this.#lines.splice(start).join('');
  }

  pushGroup(attributes: SvgAttributes): void {
    this.#lines.push(openTag('g', attributes));
  }
}
