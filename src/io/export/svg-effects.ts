import type { ShapeOp } from '../../../scene/drawing/operations.js';
import type { BlendMode } from '../../../scene/effects/blending.js';
import type { ColorFunction } from '../../../scene/effects/filter.js';
import type { MaskMode } from '../../../scene/effects/mask.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { SvgAttributes } from '../../render/content-type.js';
import { colorMatrixOf } from '../../render/effects/color-matrix.js';
import type { Compositor, PixelBlur } from '../../render/effects/compositor.js';
import { showsShadow } from './export-view.js';
import { colorAttributes, tag, tidy } from './markup.js';

/** What every `<filter>` says, so that it works in the picture's units and mixes colours as CSS does. */
export const FILTER = { filterUnits: 'userSpaceOnUse', 'color-interpolation-filters': 'sRGB' };

/** What effects need of the file that is being written. */
export interface SvgGroups {
  readonly view: Bounds;
  /** Adds an element to `<defs>`, and returns a `url()` of it. */
  reference(name: string, attributes: SvgAttributes, content: string): string;
  /** The markup of what `paint` draws, which is left out of the file. */
  capture(paint: () => void): string;
  pushGroup(attributes: SvgAttributes): void;
  pushClip(shape: ShapeOp, matrix: Matrix): void;
  pop(): void;
}

/** Writes effects as groups with SVG's own filters, masks and blend modes. */
export class SvgEffects implements Compositor {
  readonly store = null;
  readonly #svg: SvgGroups;
  /** The open clips that must not isolate, since the last group that does. */
  #throughClips: { readonly shape: ShapeOp; readonly matrix: Matrix }[] = [];

  constructor(svg: SvgGroups) {
    this.#svg = svg;
  }

  get view(): Bounds {
    return this.#svg.view;
  }

  blend(mode: BlendMode, opacity: number, _area: Bounds, paint: () => void): void {
    const fade = opacity < 1 ? { opacity } : {};
    if (mode === 'normal') return this.#group(opacity < 1 ? fade : { style: 'isolation:isolate' }, paint);
    // In SVG every clip isolates, so those that should not are moved inside the group that blends.
    const svg = this.#svg;
    const clips = this.#throughClips;
    const open = (): void => clips.forEach(({ shape, matrix }) => svg.pushClip(shape, matrix));
    const close = (): void => clips.forEach(() => svg.pop());
    close();
    this.#group({ style: `mix-blend-mode:${mode}`, ...fade }, () => {
      open();
      paint();
      close();
    });
    open();
  }

  blendDirectly(): boolean {
    return false;
  }

  clipThrough(shape: ShapeOp, matrix: Matrix, paint: () => void): void {
    this.#svg.pushClip(shape, matrix);
    this.#throughClips.push({ shape, matrix });
    paint();
    this.#throughClips.pop();
    this.#svg.pop();
  }

  mask(mode: MaskMode, area: Bounds, paint: () => void, paintMask: () => void): void {
    const content = this.#svg.capture(() => this.isolated(paintMask));
    const attributes = { ...area.toRect(), maskUnits: 'userSpaceOnUse', style: `mask-type:${mode}` };
    this.#group({ mask: this.#svg.reference('mask', attributes, content) }, paint);
  }

  recolor(functions: readonly ColorFunction[], area: Bounds, paint: () => void): void {
    this.#filter(area, functions.map(primitiveOf).join(''), paint);
  }

  blur({ deviation: stdDeviation, shadow }: PixelBlur, area: Bounds, source: Bounds, paint: () => void): void {
    if (!showsShadow(source, 2 * stdDeviation)) return shadow ? paint() : undefined;
    const primitive = shadow ? dropShadow(stdDeviation, shadow) : tag('feGaussianBlur', { stdDeviation });
    this.#filter(new Bounds().copy(area).union(source), primitive, paint);
  }

  resample(transform: Matrix, _area: Bounds, _source: Bounds, paint: () => void): void {
    this.#group({ transform }, paint);
  }

  /** Runs `paint` for the inside of a group that isolates, where the clips round that group stay as they are. */
  isolated(paint: () => void): void {
    const clips = this.#throughClips;
    this.#throughClips = [];
    paint();
    this.#throughClips = clips;
  }

  #filter(region: Bounds, primitives: string, paint: () => void): void {
    const view = new Bounds().copy(this.view);
    this.view.copy(region);
    this.#group({ filter: this.#svg.reference('filter', { ...region.toRect(), ...FILTER }, primitives) }, paint);
    this.view.copy(view);
  }

  #group(attributes: SvgAttributes, paint: () => void): void {
    this.#svg.pushGroup(attributes);
    this.isolated(paint);
    this.#svg.pop();
  }
}

/** This is `feDropShadow` spelt out. Inkscape 1.2 draws nothing of an element that has one. */
export function dropShadow(stdDeviation: number, { color, x, y }: NonNullable<PixelBlur['shadow']>): string {
  return [
    tag('feGaussianBlur', { in: 'SourceAlpha', stdDeviation }),
    tag('feOffset', { dx: x, dy: y, result: 'cast' }),
    tag('feFlood', colorAttributes('flood-color', 'flood-opacity', color)),
    tag('feComposite', { in2: 'cast', operator: 'in', result: 'shadow' }),
    tag('feComposite', { in: 'SourceGraphic', in2: 'shadow', operator: 'over' }),
  ].join('');
}

function primitiveOf(step: ColorFunction): string {
  if (step.name === 'hue-rotate') return tag('feColorMatrix', { type: 'hueRotate', values: step.amount });
  if (step.name === 'saturate') return tag('feColorMatrix', { type: 'saturate', values: step.amount });
  const { rows, offset, alpha } = colorMatrixOf(step);
  const values = [...rows.flatMap((row) => [...row, 0, offset]), 0, 0, 0, alpha, 0];
  return tag('feColorMatrix', { values: values.map(tidy).join(' ') });
}
