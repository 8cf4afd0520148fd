import { pathToRoot } from '../../../input/dispatch.js';
import type { InputElement } from '../../../input/input-element.js';
import { pointerEventAt } from '../../../input/pointer-events.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Stage } from '../../stage/stage.js';
import type { Mount } from '../mount.js';
import type { PageFocus, MirrorNodes } from '../page-focus.js';
import { MirrorNode } from './mirror-node.js';
import { nestByRole } from './nesting.js';

/** Up to this many nodes are all updated after every frame. With more, unchanged ones wait until the scene is idle. */
const MOST_UPDATED_EACH_FRAME = 300;
/** How long after the last frame the scene counts as idle, in milliseconds. */
const IDLE_TIME = 150;

/** An invisible copy in the DOM of the elements that have a role, for screen readers to read and act on. */
export class Mirror implements MirrorNodes {
  readonly #stage: Stage;
  readonly #page: PageFocus;
  readonly #container: HTMLElement;
  readonly #nodes = new Map<InputElement, MirrorNode>();
  readonly #elements = new WeakMap<EventTarget, InputElement>();
  #cancelFullUpdate: (() => void) | undefined;

  constructor(stage: Stage, mount: Mount, page: PageFocus) {
    this.#stage = stage;
    this.#page = page;
    this.#container = mount.invisible.ownerDocument.createElement('div');
    this.#container.style.cssText = '-webkit-user-select:none;user-select:none';
    this.#container.addEventListener('click', ({ target }) => this.#activate(this.elementFor(target)));
    mount.invisible.prepend(this.#container);
    page.mirror = this;
  }

  elementFor(node: EventTarget | null): InputElement | undefined {
    return node ? this.#elements.get(node) : undefined;
  }

  /** An element with no role uses the node of its nearest ancestor that has one. */
  focusNodeFor(element: InputElement): HTMLElement | undefined {
    const owner = pathToRoot(element).find((step) => this.#nodes.has(step));
    const dom = owner && this.#nodes.get(owner)!.dom;
    if (dom && !dom.hasAttribute('tabindex')) dom.tabIndex = -1;
    return dom;
  }

  /** Brings the nodes up to date after a frame. */
  update(): void {
    const isSmall = this.#stage._accessible.all.size <= MOST_UPDATED_EACH_FRAME;
    this.#update(isSmall);
    this.#cancelFullUpdate?.();
    if (!isSmall) this.#cancelFullUpdate = this.#stage.delay(IDLE_TIME, () => this.#update(true));
  }

  #update(isFull: boolean): void {
    const accessible = this.#stage._accessible;
    const { changed, isRestructured } = accessible;
    accessible.isRestructured = false;

    this.#page.preserveFocus(() => {
      if (isFull || isRestructured) this.#nest();
      const urgent = [...changed, ...pathToRoot(this.#stage.focused)].flatMap(
        (element) => this.#nodes.get(element) ?? [],
      );
      changed.clear();
      for (const node of isRestructured ? this.#nodes.values() : urgent) {
        node.describe(this.#page.fields.get(node.element), (other) => this.#nodes.get(other)?.dom.id ?? '');
      }
      this.#updateBoxes(isFull ? this.#nodes.values() : urgent);
    });
  }

  #updateBoxes(nodes: Iterable<MirrorNode>): void {
    const boxes = new Map<MirrorNode, Bounds>();
    const boxOf = (node: MirrorNode): Bounds => {
      if (!boxes.has(node)) boxes.set(node, node.measure());
      return boxes.get(node)!;
    };
    for (const node of nodes) node.updateBoxAndText(boxOf);
  }

  /** Makes, removes and moves nodes until they are nested as their elements are. Those in place are left alone. */
  #nest(): void {
    const childrenByParent = nestByRole(this.#stage._accessible.all);
    const shown = new Set([...childrenByParent.values()].flat());
    for (const [element, node] of this.#nodes) {
      if (shown.has(element)) continue;
      node.dom.remove();
      this.#nodes.delete(element);
    }

    // From the top down, so that a node is never put inside one that is still inside it.
    const fill = (parent: MirrorNode | null): void => {
      const container = parent?.dom ?? this.#container;
      let next = container.firstElementChild;
      const children = (childrenByParent.get(parent?.element ?? null) ?? []).map((element) => this.#nodeFor(element));
      for (const node of children) {
        node.parent = parent;
        if (node.dom === next) next = next.nextElementSibling;
        else container.insertBefore(node.dom, next);
      }
      children.forEach(fill);
    };
    fill(null);
  }

  #nodeFor(element: InputElement): MirrorNode {
    const known = this.#nodes.get(element);
    if (known) return known;
    const node = new MirrorNode(element, this.#container.ownerDocument);
    this.#nodes.set(element, node);
    this.#elements.set(node.dom, element);
    this.#stage._accessible.changed.add(element);
    return node;
  }

  #activate(element: InputElement | undefined): void {
    const isAvailable = (): boolean => element?.surface === this.#stage && element.isEnabled && element.isVisible;
    if (!element || !isAvailable()) return;
    if (element.focusable) element.focus();
    if (isAvailable()) element.raise(pointerEventAt(element, 'click'));
  }
}
