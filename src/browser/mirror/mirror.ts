import { pathToRoot } from '../../../input/dispatch.js';
import type { InputElement } from '../../../input/input-element.js';
import { pointerEventAt } from '../../../input/pointer-events.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Stage } from '../../stage/stage.js';
import type { Mount } from '../mount.js';
import type { PageFocus, MirrorNodes } from '../page-focus.js';
import { MirrorNode } from './mirror-node.js';
import { nestByRole } from './nesting.js';

/** Up to this many nodes are looked over after every frame. More wait for the scene to rest, unless they changed. */
const MOST_FOLLOWED = 300;
/** How long after the last frame the scene counts as resting, in milliseconds. */
const REST = 150;

/** An unseen copy in the DOM of the elements that have a role, for screen readers to read and act on. */
export class Mirror implements MirrorNodes {
  readonly #stage: Stage;
  readonly #page: PageFocus;
  readonly #container: HTMLElement;
  readonly #nodes = new Map<InputElement, MirrorNode>();
  readonly #elements = new WeakMap<EventTarget, InputElement>();
  #cancelCatchUp: (() => void) | undefined;

  constructor(stage: Stage, mount: Mount, page: PageFocus) {
    this.#stage = stage;
    this.#page = page;
    this.#container = mount.unseen.ownerDocument.createElement('div');
    this.#container.style.cssText = '-webkit-user-select:none;user-select:none';
    this.#container.addEventListener('click', ({ target }) => this.#activate(this.elementFor(target)));
    mount.unseen.prepend(this.#container);
    page.mirror = this;
  }

  elementFor(node: EventTarget | null): InputElement | undefined {
    return node ? this.#elements.get(node) : undefined;
  }

  /** An element with no role is stood for by its nearest ancestor that has one. */
  focusNodeFor(element: InputElement): HTMLElement | undefined {
    const owner = pathToRoot(element).find((step) => this.#nodes.has(step));
    const dom = owner && this.#nodes.get(owner)!.dom;
    if (dom && !dom.hasAttribute('tabindex')) dom.tabIndex = -1;
    return dom;
  }

  /** Catches up with a frame. */
  update(): void {
    const isSmall = this.#stage._accessible.all.size <= MOST_FOLLOWED;
    this.#update(isSmall);
    this.#cancelCatchUp?.();
    if (!isSmall) this.#cancelCatchUp = this.#stage.delay(REST, () => this.#update(true));
  }

  #update(isThorough: boolean): void {
    const accessible = this.#stage._accessible;
    const { changed, isRestructured } = accessible;
    accessible.isRestructured = false;

    this.#page.keepThrough(() => {
      if (isThorough || isRestructured) this.#nest();
      const urgent = [...changed, ...pathToRoot(this.#stage.focused)].flatMap(
        (element) => this.#nodes.get(element) ?? [],
      );
      changed.clear();
      for (const node of isRestructured ? this.#nodes.values() : urgent) {
        node.describe(this.#page.fields.get(node.element), (other) => this.#nodes.get(other)?.dom.id ?? '');
      }
      this.#follow(isThorough ? this.#nodes.values() : urgent);
    });
  }

  #follow(nodes: Iterable<MirrorNode>): void {
    const boxes = new Map<MirrorNode, Bounds>();
    const boxOf = (node: MirrorNode): Bounds => {
      if (!boxes.has(node)) boxes.set(node, node.measure());
      return boxes.get(node)!;
    };
    for (const node of nodes) node.follow(boxOf);
  }

  /** Makes, removes and moves nodes until they are nested as their elements are. Those in place are left alone. */
  #nest(): void {
    const families = nestByRole(this.#stage._accessible.all);
    const shown = new Set([...families.values()].flat());
    for (const [element, node] of this.#nodes) {
      if (shown.has(element)) continue;
      node.dom.remove();
      this.#nodes.delete(element);
    }

    // From the top down, so that a node is never put inside one that is still inside it.
    const fill = (parent: MirrorNode | null): void => {
      const container = parent?.dom ?? this.#container;
      let next = container.firstElementChild;
      const children = (families.get(parent?.element ?? null) ?? []).map((element) => this.#nodeFor(element));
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
