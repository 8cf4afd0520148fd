import { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { parseColor } from '../../../scene/paint/color.js';
import { checkPositive } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { ZoomViewer } from '../../elements/viewers/zoom-viewer.js';
import { resource } from '../../styles/resource.js';
import { withAlpha } from '../indicators/indicator-painter.js';

/** Each line whose index is a multiple of this also belongs to the next coarser grid. */
const STEP = 5;
/** Lines this close on screen have faded out, and lines this far apart are at full strength. */
const FAINTEST_GAP = 7;
const STRONGEST_GAP = 60;
const STRONGEST_ALPHA = 0.13;

/**
 * The lines of a grid in a viewer's content. Fine ones fade as it zooms out. Put it behind the viewer, at the same
 * size.
 */
export class SnapGrid extends UIElement {
  /** The viewer whose zoom and pan it follows. */
  declare viewer: ZoomViewer | null;
  /** The distance between lines, in the content's coordinates. The default is 10. */
  declare spacing: number;
  /** A CSS colour, which is drawn faint. The default is the theme's `borderStrong`. */
  declare color: string;

  static {
    overrideDefaults(this, { hitTestVisible: false });
    defineProperty(this, 'viewer', {
      default: null,
      validate: (value) => (value === null || value instanceof ZoomViewer ? undefined : 'must be a ZoomViewer or null'),
      changed: (grid) => grid.#connect(),
      affects: 'draw',
    });
    defineProperty(this, 'spacing', { default: 10, validate: checkPositive, affects: 'draw' });
    defineProperty(this, 'color', {
      default: 'gray',
      kind: 'color',
      validate: (value) => (typeof value === 'string' && parseColor(value) ? undefined : 'must be a CSS colour'),
      affects: 'draw',
    });
  }

  #disconnect: (() => void) | undefined;

  constructor(props?: Props<SnapGrid>) {
    super();
    this.set({ color: resource('borderStrong'), ...props });
  }

  protected override draw(ctx: DrawingContext): void {
    const { zoom = 1, panX = 0, panY = 0 } = this.viewer ?? {};
    const { actualWidth: width, actualHeight: height } = this;
    const thickness = 1 / Math.max(1, Math.floor(this.surface?.pixelRatio ?? 1));
    let gap = this.spacing * zoom;
    while (gap > 0 && gap < FAINTEST_GAP) gap *= STEP;
    const fills = [gap, gap * STEP, gap * STEP * STEP].map((apart) => this.#fillFor(apart, thickness));

    function lines(pan: number, length: number, draw: (position: number, fill: string) => void): void {
      const first = Math.ceil(-pan / gap);
      for (let count = 0; count <= length / gap && gap > 0; count++) {
        const index = first + count;
        const position = pan + index * gap;
        if (position < length) draw(position, fills[Number(index % STEP === 0) + Number(index % STEP ** 2 === 0)]);
      }
    }
    lines(panX, width, (x, fill) => ctx.box({ x, y: 0, width: thickness, height }, { fill }));
    lines(panY, height, (y, fill) => ctx.box({ x: 0, y, width, height: thickness }, { fill }));
  }

  #fillFor(gap: number, thickness: number): string {
    const strength = clamp(Math.log(gap / FAINTEST_GAP) / Math.log(STRONGEST_GAP / FAINTEST_GAP), 0, 1);
    return withAlpha(this.color, (strength * STRONGEST_ALPHA) / Math.sqrt(thickness));
  }

  #connect(): void {
    this.#disconnect?.();
    this.#disconnect = this.attach(whileLoaded(() => this.#watchViewer()));
  }

  #watchViewer(): () => void {
    const redraw = (): void => this.invalidateDrawing();
    const stops = (['zoom', 'panX', 'panY'] as const).map((name) => this.viewer?.watch(name, redraw));
    redraw();
    return () => stops.forEach((stop) => stop?.());
  }
}
