import { intercept } from '../../../input/dispatch.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import { RoutedEvent } from '../../../input/routed-event.js';
import { floating, type Floating } from '../../../layout/floating.js';
import { traceFromRoot } from '../../../layout/trace-from-root.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { describe } from '../../../scene/describe.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { addOverlayPart, notifyOverlayChanged } from '../../../scene/internals.js';
import { checkBoolean, checkFinite, checkPoint, oneOf, or, type Check } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { markChanged } from '../../../scene/tree/change-queue.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { ContentControl, templateSlot } from '../content-control.js';
import { checkOptionalElement } from '../checks.js';
import { catchBlankPresses, watchForDismissal } from './light-dismiss.js';
import { confineInput, inheritFrom } from './overlay.js';
import { OPPOSITE, place, roomFor, type PopupAlignment, type PopupSide, type PlacementRequest } from './placement.js';
import { popupFrame } from './popup-frame.js';

declare module '../../../input/element-events.js' {
  interface ElementEvents {
    /** Direct: a popup, a menu, a dialog or a notice has opened. It has not been laid out yet. */
    opened: RoutedEvent;
    /** Direct: it has closed, for whatever reason. */
    closed: RoutedEvent;
  }
}

/** A side of the owner or the point; below the moving `'pointer'`; or on the `'surface'`, by `alignX` and `alignY`. */
export type PopupPlacement = PopupSide | 'pointer' | 'surface';

/** The box of a usual mouse cursor, from its tip. */
const CURSOR: Size = { width: 12, height: 18 };

/** Each opening takes two, which leaves one beneath it for a scrim. */
let lastOrder = 0;

const checkOwner: Check = (owner, popup) =>
  checkOptionalElement(owner) ??
  (owner && (popup as Popup).contains(owner as UIElement) ? 'cannot be the popup or inside it' : undefined);

/**
 * Content that floats above everything else, unclipped and unzoomed. It goes in no panel: it has an `owner`, from which
 * it inherits the theme and the data context.
 */
export class Popup extends ContentControl {
  /** The element that it belongs to and is placed beside. It closes when that is hidden or unloaded. */
  declare owner: UIElement | null;
  /** It shows while this is true and its owner is on a surface. */
  declare isOpen: boolean;
  /** Where it goes. The default is `'bottom'`. A side with too little room gives way to the opposite one. */
  declare placement: PopupPlacement;
  /** How it lines up along that side. The default is `'start'`. */
  declare align: PopupAlignment;
  /** Its distance from what it is beside. The default is 4. */
  declare gap: number;
  /** A point of the surface to be beside, in place of the owner. */
  declare point: Point | null;
  /** Whether it is at least as wide as its owner is on screen. */
  declare matchOwnerWidth: boolean;
  /** Whether Escape, or a press, the wheel or the focus outside it and its owner, closes it. The default is true. */
  declare lightDismiss: boolean;
  /** The side that it ended up on at the last layout. */
  declare readonly actualSide: PopupSide;

  static readonly #actualSide = defineProperty(Popup, 'actualSide', { default: 'bottom', readOnly: true });

  static {
    const affects = 'arrange';
    const placements = oneOf('top', 'right', 'bottom', 'left', 'pointer', 'surface');
    const changed = (popup: Popup): void => popup.#update();
    const relisten = (popup: Popup): void => popup.#listen();
    overrideDefaults(this, { focusScope: true });
    defineProperty(this, 'owner', { default: null, validate: checkOwner, changed });
    defineProperty(this, 'isOpen', { default: false, validate: checkBoolean, changed });
    defineProperty(this, 'placement', { default: 'bottom', validate: placements, affects, changed: relisten });
    defineProperty(this, 'align', { default: 'start', validate: oneOf('start', 'center', 'end'), affects });
    defineProperty(this, 'gap', { default: 4, validate: checkFinite, affects });
    defineProperty(this, 'point', { default: null, validate: or(checkPoint, null), affects });
    defineProperty(this, 'matchOwnerWidth', { default: false, validate: checkBoolean, affects });
    defineProperty(this, 'lightDismiss', { default: true, validate: checkBoolean, changed: relisten });
  }

  static override readonly defaultStyle: Style = new Style({
    target: Popup,
    values: {
      template: (popup: Popup) => popupFrame(popup, templateSlot(popup)),
      padding: 4,
      cornerRadius: resource('radiusLarge'),
      borderWidth: 1,
      borderColor: resource('borderControl'),
      background: resource('surfaceRaised'),
      foreground: resource('text'),
      fontSize: resource('fontSize'),
      fontWeight: 400,
      cursor: 'default',
    },
  });

  readonly #floating: Floating = { order: null, layOut: (size) => this.#layOut(size) };
  /** The owner for which the popup was attached to the tree. */
  #attachedOwner: UIElement | null = null;
  #detachers: (() => void)[] = [];
  #unlisten: (() => void)[] = [];
  #whileShown: (() => void) | void = undefined;
  #opener: UIElement | null = null;
  #isOwnerTemporary = false;
  #isUpdating = false;
  /** Set from the start of an exit until the popup is hidden. */
  #exit: { isOver: boolean; cancel(): void } | null = null;

  constructor(props?: Props<Popup>) {
    super();
    floating.set(this, this.#floating);
    this.visibility = 'collapsed';
    confineInput(this, (event) => this.#keyUnhandled(event));
    this.on('loaded', () => this.#update());
    this.on('unloaded', () => {
      if (!this.#isUpdating) this.close();
      this.#update();
    });
    this.set(props);
  }

  /** Opens it. An owner given here is kept only until it closes. */
  open(owner: UIElement | null = this.owner): void {
    if (!owner) throw new Error(`${describe(this)} has no owner. Set its owner, or pass one to open().`);
    if (owner !== this.owner) {
      const isTemporary = this.#isOwnerTemporary || !this.owner;
      this.owner = owner;
      this.#isOwnerTemporary = isTemporary;
    }
    this.isOpen = true;
  }

  /** Closes it. If it has the focus, that goes back to where it was. */
  close(): void {
    if (this.isOpen) this.isOpen = false;
  }

  /** Closes it if it is open, and else opens it. */
  toggle(owner?: UIElement): void {
    if (this.isOpen) this.close();
    else this.open(owner);
  }

  /**
   * Override it for a popup that is no part of its owner, as a dialog or a tool tip is not. Its owner then neither
   * disables it nor hears its keys and commands, and it still inherits the theme and the data context.
   */
  protected get isIndependent(): boolean {
    return false;
  }

  /** Define it to play an exit. It returns for how many milliseconds the popup stays in sight, before `closed`. */
  protected playExit?(): number;

  /** Define it to act on each opening, before `opened`. A function that it returns runs as the popup closes. */
  protected shown?(): (() => void) | void;

  /** Define it to give keys a default: it sees those that no handler in or on the popup took, before any outside. */
  protected keyUnhandled?(event: KeyInputEvent): void;

  #keyUnhandled(event: KeyInputEvent): void {
    try {
      if (event.key !== 'Escape' || !this.lightDismiss) return this.keyUnhandled?.(event);
      event.handled = true;
      this.close();
    } catch (error) {
      this.reportError(error);
    }
  }

  /** Handlers may open, close or move the popup, so this goes one step at a time until the state is consistent. */
  #update(): void {
    if (this.#isUpdating) return;
    this.#isUpdating = true;
    try {
      for (let steps = 0; steps < 16 && this.#step(); steps++);
    } finally {
      this.#isUpdating = false;
    }
    if (this.isOpen && this.surface && !this.owner) {
      this.reportError(new Error(`${describe(this)} goes in no panel. Set its owner, or pass one to open().`));
    }
  }

  /** Returns whether there was something to do. */
  #step(): boolean {
    const isShown = this.#floating.order !== null;
    const isMoved = this.owner !== this.#attachedOwner;
    const isWanted = this.isOpen && this.surface !== null && this.owner !== null && !isMoved;
    const mayPlayExit = isShown && !this.isOpen && this.surface !== null && !isMoved;
    if (mayPlayExit && !this.#exit && this.playExit) this.#startExit(this.playExit());
    if (mayPlayExit && this.#exit?.isOver === false) return false;
    if (isShown && (!isWanted || this.#exit)) this.#hide();
    else if (isMoved) this.#attachToOwner();
    else if (isWanted && !isShown) this.#show();
    else if (this.#isOwnerTemporary && !this.isOpen) this.#clearTemporaryOwner();
    else return false;
    return true;
  }

  #clearTemporaryOwner(): void {
    this.#isOwnerTemporary = false;
    this.clearValue('owner');
  }

  #attachToOwner(): void {
    const owner = (this.#attachedOwner = this.owner);
    for (const undo of this.#detachers.splice(0)) undo();
    this.remove();
    if (!owner) return;
    // Screen readers see nothing inside a button, and it should not look hovered from its popup.
    if (!this.isIndependent && owner.role !== 'button') return addOverlayPart(owner, this);

    const join = (): void => {
      const host = owner.surface && (this.isIndependent ? owner.surface.root : (owner.parent ?? owner));
      if (host && !this.parent) addOverlayPart(host, this);
    };
    this.#detachers = [inheritFrom(this, owner), owner.on('loaded', join), owner.on('unloaded', () => this.remove())];
    join();
  }

  #show(): void {
    const surface = this.surface!;
    this.#opener = surface.focused;
    this.#floating.order = lastOrder += 2;
    this.visibility = 'visible';
    notifyOverlayChanged(this, true);
    markChanged(this);
    this.#listen();
    this.#whileShown = this.shown?.();
    this.raise(new RoutedEvent('opened', { routing: 'direct' }));
  }

  #startExit(duration: number): void {
    if (duration <= 0) return;
    const cancel = this.surface!.delay(duration, () => {
      exit.isOver = true;
      this.#update();
    });
    const exit = (this.#exit = { isOver: false as boolean, cancel });
    this.setDerived('hitTestVisible', false);
    this.#restoreFocus();
  }

  #restoreFocus(): void {
    const opener = this.#opener;
    this.#opener = null;
    if (this.isFocusWithin && opener?.surface && opener.isEnabled && opener.isVisible) {
      opener.focus({ preventScroll: true });
    }
  }

  #hide(): void {
    if (this.#exit) this.setDerived('hitTestVisible', undefined);
    this.#exit?.cancel();
    this.#floating.order = this.#exit = null;
    this.#listen();
    if (typeof this.#whileShown === 'function') this.#whileShown();
    this.#restoreFocus();
    this.visibility = 'collapsed';
    notifyOverlayChanged(this, false);
    this.raise(new RoutedEvent('closed', { routing: 'direct' }));
  }

  #listen(): void {
    for (const undo of this.#unlisten.splice(0)) undo();
    const root = this.surface?.root;
    if (!root || this.#floating.order === null) return;
    if (this.lightDismiss) {
      const isBesideOwner = !this.point && this.placement in OPPOSITE;
      this.#unlisten = watchForDismissal(this, isBesideOwner ? this.owner : null, () => this.close());
    }
    const { owner } = this;
    if (owner && this.parent !== owner && !this.isIndependent) {
      const hasTabStop = (): boolean => [...this.descendants()].some((inner) => inner.focusable && inner.tabIndex >= 0);
      const enterOnTab = (event: KeyInputEvent): void =>
        void (event.handled = matchesKeys(event, 'Tab') && hasTabStop() && this.focus());
      this.#unlisten.push(owner.on('keydown', enterOnTab));
    }
    if (this.placement === 'pointer') {
      const follow = (): void => this.invalidateArrange();
      this.#unlisten.push(catchBlankPresses(root), intercept(root, 'pointermove', follow));
    }
  }

  #layOut(surface: Size): void {
    const owner = this.#attachedOwner!;
    if (!(this.parent?.isVisible && (owner.isVisible || this.placement === 'surface'))) return this.close();
    const { placement } = this;
    if (placement === 'surface') {
      this.measure(surface);
      return this.arrange({ x: 0, y: 0, ...surface });
    }

    const clip = new Bounds();
    const box = Bounds.of(owner.localBounds).transform(traceFromRoot(owner, clip));
    const isScrolledAway = !this.point && placement !== 'pointer' && !clip.overlaps(box);
    if (isScrolledAway && this.lightDismiss) return this.close();

    const request = this.#requestFor(placement, box.toRect());
    const room = roomFor(request, surface);
    this.measure(room);
    const least = this.matchOwnerWidth ? Math.min(box.maxX - box.minX, room.width) : 0;
    const size = { width: Math.max(this.desiredSize.width, least), height: this.desiredSize.height };
    const placed = place(size, request, surface);
    this.arrange(placed.box);
    this.setValue(Popup.#actualSide, placed.side);
  }

  #requestFor(placement: PopupSide | 'pointer', ownersBox: Rect): PlacementRequest {
    const { gap, point } = this;
    let { align } = this;
    let side = placement === 'pointer' ? 'bottom' : placement;
    if (this.flowDirection === 'rtl') {
      if (side === 'left' || side === 'right') side = OPPOSITE[side];
      else align = ({ start: 'end', center: 'center', end: 'start' } as const)[align];
    }
    const pointer = placement === 'pointer' ? this.surface?.pointerPosition : null;
    const beside = pointer ? { ...pointer, ...CURSOR } : point ? { ...point, width: 0, height: 0 } : ownersBox;
    return { beside, side, align, gap };
  }
}
