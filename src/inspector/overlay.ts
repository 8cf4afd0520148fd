import type { UIElement } from '../../layout/ui-element.js';
import { surfaceMatrix } from '../../scene/coordinates.js';
import type { Bounds } from '../../scene/geometry/bounds.js';
import {
  IDENTITY,
  matrix as createMatrix,
  multiply,
  transformPoint,
  type Matrix,
} from '../../scene/geometry/matrix.js';
import { cornersOf, type Rect } from '../../scene/geometry/primitives.js';
import { overlayFrameOf, placementOf } from '../../scene/internals.js';
import { add, addSvg, isolate } from './nodes.js';
import { marginOf } from './property-rows.js';
import { OVERLAY_STYLE } from './style-sheets.js';

const FLASH_MILLISECONDS = 500;
/** Each frame's flash lies over those before it, and more than a few would hide the scene. */
const MOST_FLASHES = 4;

/** Marks on top of a surface. They are the page's, not the scene's, so showing them repaints nothing. */
export class Overlay {
  /** Covers the surface. It takes the pointer only while `catchesPointer` is set. */
  readonly node: HTMLElement;
  readonly #flashes: SVGElement;
  readonly #margin: SVGElement;
  readonly #box: SVGElement;

  constructor(canvas: HTMLCanvasElement) {
    this.node = add(canvas.parentElement!, 'div');
    this.node.dataset.scenewright = 'inspector-overlay';
    const svg = addSvg(isolate(this.node, OVERLAY_STYLE), 'svg', { 'aria-hidden': 'true' });
    this.#flashes = addSvg(svg, 'g', { class: 'damage' });
    this.#margin = addSvg(svg, 'path', { class: 'margin' });
    this.#box = addSvg(svg, 'path', { class: 'box' });
  }

  set catchesPointer(isOn: boolean) {
    this.node.toggleAttribute('data-picking', isOn);
  }

  /** Outlines an element and its margin. A tint is only for hovering, since it obscures the element. */
  highlight(element: UIElement | null, isTinted: boolean): void {
    this.#box.classList.toggle('tinted', isTinted);
    this.#box.setAttribute('d', element ? pathOf(element.localBounds, surfaceMatrix(element)) : '');
    this.#margin.setAttribute('d', element ? marginPath(element) : '');
  }

  /** Shows boxes of device pixels for a moment. */
  flash(regions: readonly Bounds[], pixelRatio: number): void {
    const toSurface = createMatrix(1 / pixelRatio, 0, 0, 1 / pixelRatio);
    const d = regions.map((region) => pathOf(region.toRect(), toSurface)).join('');
    const flash = addSvg(this.#flashes, 'path', { d });
    flash.animate({ opacity: [1, 0] }, { duration: FLASH_MILLISECONDS, fill: 'both' }).onfinish = () => flash.remove();
    if (this.#flashes.childElementCount > MOST_FLASHES) this.#flashes.firstElementChild!.remove();
  }
}

/** The margin belongs to layout, so it surrounds the element's box as it was before its own transforms. */
function marginPath(element: UIElement): string {
  const { parent, bounds } = element;
  const [top, right, bottom, left] = marginOf(element);
  const outer = {
    x: bounds.x - left,
    y: bounds.y - top,
    width: bounds.width + left + right,
    height: bounds.height + top + bottom,
  };
  const above = overlayFrameOf(element) ?? (parent ? surfaceMatrix(parent) : IDENTITY);
  const matrix = multiply(above, placementOf(element) ?? IDENTITY);
  return pathOf(outer, matrix) + pathOf(bounds, matrix);
}

function pathOf(box: Rect, matrix: Matrix): string {
  const corners = cornersOf(box).map((corner) => transformPoint(matrix, corner));
  return `M${corners.map((corner) => `${corner.x} ${corner.y}`).join('L')}Z`;
}
