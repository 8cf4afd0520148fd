import type { InputElement } from '../../../input/input-element.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { attributesOf, textOf } from './description.js';

let nodeCount = 0;

/** The DOM node that represents one element. It writes to the DOM only what has changed. */
export class MirrorNode {
  readonly element: InputElement;
  readonly dom: HTMLElement;
  /** The node of the nearest ancestor that has a role. */
  parent: MirrorNode | null = null;

  readonly #text: Text;
  /** The node that has the attributes: `dom`, or the element's native field. */
  #target: HTMLElement;
  #attributes = new Map<string, string>();
  #place = '';

  constructor(element: InputElement, document: Document) {
    this.element = element;
    this.dom = this.#target = document.createElement('div');
    this.dom.id = `scenewright-${++nodeCount}`;
    this.dom.style.cssText = 'position:absolute;margin:0;padding:0;border:0;outline:none;white-space:pre-wrap';
    this.#text = this.dom.appendChild(document.createTextNode(''));
  }

  /** Writes the role, name and states. A native field takes them over, and the node only gives it its place. */
  describe(field: HTMLElement | undefined, idOf: (other: InputElement) => string): void {
    const { element, dom } = this;
    const target = field ?? dom;
    const attributes = attributesOf(element, idOf);
    if (field && element.role === 'textbox') attributes.delete('role');
    if (target !== this.#target) {
      this.#write(new Map());
      this.#target = target;
      if (field) dom.setAttribute('aria-owns', (field.id ||= `${dom.id}-field`));
      else dom.removeAttribute('aria-owns');
    }
    this.#write(attributes);
    if (element.focusable && !dom.hasAttribute('tabindex')) dom.tabIndex = -1;
  }

  /** Writes what can change without the element reporting it: the text inside it, and its box on screen. */
  updateBoxAndText(boxOf: (node: MirrorNode) => Bounds): void {
    const text = this.#target === this.dom ? textOf(this.element) : '';
    if (this.#text.data !== text) this.#text.data = text;

    const box = boxOf(this);
    const origin = this.parent ? boxOf(this.parent) : { minX: 0, minY: 0 };
    const lengths = [box.minX - origin.minX, box.minY - origin.minY, box.maxX - box.minX, box.maxY - box.minY];
    const place = lengths.join();
    if (place === this.#place) return;
    this.#place = place;
    const [left, top, width, height] = lengths.map((length) => `${length}px`);
    Object.assign(this.dom.style, { left, top, width, height });
  }

  /** The element's box on the surface, to the pixel. */
  measure(): Bounds {
    const { minX, minY, maxX, maxY } = Bounds.of(this.element.localBounds).transform(surfaceMatrix(this.element));
    return new Bounds().set(Math.round(minX), Math.round(minY), Math.round(maxX), Math.round(maxY));
  }

  #write(attributes: Map<string, string>): void {
    for (const name of this.#attributes.keys()) {
      if (!attributes.has(name)) this.#target.removeAttribute(name);
    }
    for (const [name, value] of attributes) {
      if (this.#attributes.get(name) !== value) this.#target.setAttribute(name, value);
    }
    this.#attributes = attributes;
  }
}
