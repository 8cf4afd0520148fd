import type { UIElement } from '../../layout/ui-element.js';
import { surfaceMatrix } from '../../scene/coordinates.js';
import { Bounds } from '../../scene/geometry/bounds.js';
import type { Point, Size } from '../../scene/geometry/primitives.js';
import { parseColor } from '../../scene/paint/color.js';
import { add, fitRows, setText } from './nodes.js';
import { marginOf, propertyRowsOf, formatNumber, type PropertyRow } from './property-rows.js';

interface Line {
  readonly node: HTMLElement;
  readonly name: HTMLElement;
  readonly swatch: HTMLElement;
  readonly value: HTMLElement;
  readonly origin: HTMLElement;
}

const formatPoint = ({ x, y }: Point): string => `${formatNumber(x)}, ${formatNumber(y)}`;
const formatSize = ({ width, height }: Size): string => `${formatNumber(width)} × ${formatNumber(height)}`;

/** One element's box, margin and properties. */
export class DetailsView {
  readonly #node: HTMLElement;
  readonly #sides: readonly HTMLElement[];
  readonly #size: HTMLElement;
  readonly #facts: readonly HTMLElement[];
  readonly #filter: HTMLInputElement;
  readonly #list: HTMLElement;
  readonly #lines: Line[] = [];
  #element: UIElement | null = null;

  constructor(parent: HTMLElement) {
    this.#node = Object.assign(add(parent, 'section', 'details'), { ariaLabel: 'The selected element' });
    add(this.#node, 'p', 'hint', 'Pick an element on the surface, or choose one in the tree.');

    const geometry = add(this.#node, 'div', 'geometry');
    const box = add(geometry, 'div', 'box');
    add(box, 'span', 'caption', 'margin');
    this.#sides = ['top', 'right', 'bottom', 'left'].map((side) => add(box, 'span', side));
    this.#size = add(box, 'span', 'size');
    const facts = add(geometry, 'dl', 'facts');
    this.#facts = ['In parent', 'Desired', 'On surface', 'Covers'].map((label) => {
      add(facts, 'dt', '', label);
      return add(facts, 'dd');
    });

    const label = 'Filter properties';
    this.#filter = Object.assign(add(this.#node, 'input'), { type: 'search', placeholder: label, ariaLabel: label });
    this.#filter.addEventListener('input', () => this.show(this.#element));
    this.#list = add(this.#node, 'div', 'properties');
  }

  show(element: UIElement | null): void {
    this.#element = element;
    this.#node.classList.toggle('empty', !element);
    if (!element) return;

    marginOf(element).forEach((length, side) => setText(this.#sides[side], formatNumber(length)));
    const { bounds, desiredSize, localBounds } = element;
    const shown = Bounds.of(localBounds).transform(surfaceMatrix(element)).toRect();
    const facts = [formatPoint(bounds), formatSize(desiredSize), formatPoint(shown), formatSize(shown)];
    facts.forEach((text, index) => setText(this.#facts[index], text));
    setText(this.#size, formatSize(bounds));

    const wanted = this.#filter.value.trim().toLowerCase();
    const readings = propertyRowsOf(element).filter(({ name }) => name.toLowerCase().includes(wanted));
    fitRows(this.#lines, readings.length, () => this.#makeLine());
    readings.forEach((reading, index) => fill(this.#lines[index], reading));
  }

  #makeLine(): Line {
    const node = add(this.#list, 'div', 'property');
    return {
      node,
      name: add(node, 'span', 'name'),
      swatch: add(node, 'span', 'swatch'),
      value: add(node, 'span', 'value'),
      origin: add(node, 'span', 'origin'),
    };
  }
}

function fill(line: Line, { name, value, text, origin }: PropertyRow): void {
  const color = typeof value === 'string' && name !== 'text' && name !== 'name' && parseColor(value) ? value : '';
  line.node.classList.toggle('faint', origin === 'default');
  line.swatch.hidden = !color;
  line.swatch.style.backgroundColor = color;
  line.value.title = text;
  setText(line.name, name);
  setText(line.value, text);
  setText(line.origin, origin === 'default' || origin === 'local' ? '' : origin);
}
