import type { InputElement } from '../../input/input-element.js';
import type { Stage } from '../stage/stage.js';
import type { Mount } from './mount.js';

/** The accessibility mirror's nodes, each of which represents an element. */
export interface MirrorNodes {
  /** The node that should have the DOM's focus while an element has the surface's. */
  focusNodeFor(element: InputElement): HTMLElement | undefined;
  elementFor(node: EventTarget | null): InputElement | undefined;
}

/** HTML that elements host. Its key events are not routed, but while it has the DOM's focus its host has the surface's. */
export interface HostedContent {
  elementFor(node: EventTarget | null): InputElement | undefined;
  /** Puts the DOM's focus in what an element hosts. Returns whether it could. */
  enter(element: InputElement): boolean;
}

/**
 * Keeps the DOM's focus and a surface's in step. The DOM's is on the focused element's native field, else on its node
 * in the mirror, else on the canvas. None of those is a tab stop. Two empty sentinels at the ends of the frame are,
 * and the one that gets the focus tells the direction of Tab. They are hidden while the focus is inside, so that Tab
 * can leave.
 */
export class PageFocus {
  readonly fields = new Map<InputElement, HTMLElement>();
  mirror: MirrorNodes | null = null;
  hosted: HostedContent | null = null;

  readonly #stage: Stage;
  readonly #mount: Mount;
  /** Whether the DOM's focus events are caused by this class, and so are to be ignored. */
  #isMoving = false;

  constructor(stage: Stage, mount: Mount, signal: AbortSignal) {
    this.#stage = stage;
    this.#mount = mount;
    mount.canvas.tabIndex = -1;
    mount.frame.addEventListener('focusin', (event) => this.#onFocusIn(event), { signal });
    mount.frame.addEventListener('focusout', (event) => this.#onFocusOut(event), { signal });
    // A press has placed the focus by now, and the browser would move it to the canvas. This also keeps the middle
    // button from starting the browser's auto-scrolling.
    mount.canvas.addEventListener('mousedown', (event) => event.preventDefault(), { signal });
  }

  /** Whether a node is the canvas or represents an element. Key events on other HTML in the frame are not routed. */
  owns(node: EventTarget | null): boolean {
    return node === this.#mount.canvas || this.elementFor(node) !== undefined;
  }

  elementFor(node: EventTarget | null): InputElement | undefined {
    return [...this.fields].find(([, field]) => field === node)?.[0] ?? this.mirror?.elementFor(node);
  }

  /** Puts the DOM's focus on the right node, if the surface has it or is to `take` it. */
  show(take: boolean): void {
    if (take || this.#hasFocus()) this.#ignoringEvents(() => this.#placeFocus());
    this.#setSentinels(!this.#hasFocus());
  }

  /** Updates the surface's focus after the DOM's has moved into hosted HTML, or out of it. */
  syncFromDom(): void {
    const focus = this.#stage._focus;
    const host = this.hosted?.elementFor(this.#activeNode());
    if (host?.focusable) focus.moveTo(host, 'code', { preventScroll: true });
    else if (focus.focused && !this.#hasFocus()) focus.suspend();
    this.show(false);
  }

  /** Runs work that may move or remove the focused node, without the surface losing the focus. */
  preserveFocus(work: () => void): void {
    const hadFocus = this.#hasFocus();
    this.#ignoringEvents(work);
    this.show(hadFocus);
  }

  #activeNode(): Element | null {
    return (this.#mount.frame.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
  }

  #placeFocus(): void {
    const { focused, root } = this.#stage;
    if (focused && (this.hosted?.elementFor(this.#activeNode()) === focused || this.hosted?.enter(focused))) return;
    const element = focused ?? root;
    const node = element && (this.fields.get(element) ?? this.mirror?.focusNodeFor(element));
    (node ?? this.#mount.canvas).focus({ preventScroll: true });
  }

  /** Whether the surface has the focus while a node has the DOM's. */
  #holds(node: EventTarget | null): boolean {
    return this.hosted?.elementFor(node)?.focusable ?? this.owns(node);
  }

  #hasFocus(): boolean {
    return this.#holds(this.#activeNode());
  }

  #ignoringEvents(work: () => void): void {
    const wasMoving = this.#isMoving;
    this.#isMoving = true;
    try {
      work();
    } finally {
      this.#isMoving = wasMoving;
    }
  }

  #setSentinels(isOutside: boolean): void {
    const isOpen = isOutside && this.#stage._focus.wantsTab;
    for (const sentinel of this.#mount.sentinels) {
      if (sentinel.hidden === isOpen) sentinel.hidden = !isOpen;
    }
  }

  #onFocusIn({ target }: FocusEvent): void {
    if (this.#isMoving) return;
    const focus = this.#stage._focus;
    const sentinel = this.#mount.sentinels.indexOf(target as HTMLElement);
    if (this.hosted?.elementFor(target)) return this.syncFromDom();
    if (sentinel < 0 && !this.owns(target)) return;
    const element = this.elementFor(target);
    if (sentinel >= 0) focus.enter(sentinel === 1);
    else if (!element?.focusable) focus.resume();
    else if (!element.isFocusWithin) element.focus({ focusVisible: true });
    this.show(this.#activeNode() === target);
  }

  #onFocusOut({ target, relatedTarget }: FocusEvent): void {
    if (this.#isMoving || !this.#holds(target) || this.#holds(relatedTarget)) return;
    this.#stage._keys.releaseAll();
    // When the whole window loses the focus its active element stays, and so does the surface's.
    if (this.#activeNode() !== target) this.#stage._focus.suspend();
    this.#setSentinels(!this.#hasFocus());
  }
}
