import type { Appearance } from './appearance.js';
import { fromSurfaceMatrix, surfaceMatrix, transformBetween } from './coordinates.js';
import type { Clip } from './drawing/clip.js';
import type { Drawing, DrawingContext } from './drawing/drawing-context.js';
import type { BlendMode } from './effects/blending.js';
import { effectProperties } from './effects/effect-properties.js';
import type { MaskMode } from './effects/mask.js';
import { checkId, freshId } from './element-id.js';
import { Flag } from './flags.js';
import { transformPoint, type Matrix } from './geometry/matrix.js';
import type { Point, Rect } from './geometry/primitives.js';
import type { Shadow } from './paint/shadow.js';
import { bindLocally, bindingOf, localBindings } from './properties/binding/binding.js';
import type { BindingError } from './properties/binding/binding-errors.js';
import { checkPoint, checkString, validate, type Check } from './properties/checks.js';
import { defineDataProperties } from './properties/data-properties.js';
import type { ClassOf } from './properties/define-property.js';
import { Effects } from './properties/property.js';
import { PropertyHolder } from './properties/property-holder.js';
import { localValues } from './properties/value-store.js';
import { reportUncaught, type SceneHost } from './scene-host.js';
import type { SceneElement, SceneResources, SceneStyle, SceneSurface } from './scene-types.js';
import { markChanged } from './tree/change-queue.js';
import { ElementCollection } from './tree/element-collection.js';
import { fillCopy } from './tree/fill-copy.js';
import { findNamed, isNameVisible } from './tree/name-scope.js';
import { UNBOXED } from './unboxed.js';
import { defineVisualProperties } from './visual-properties.js';

const rejectNewId = (): string => 'cannot change once a history has seen the element';
const NO_CHILDREN: readonly Visual[] = [];

/** Accepts any element. */
export const checkElement: Check = (value) => (value instanceof Visual ? undefined : 'must be an element');

/** `'hidden'` keeps the element's room in the layout, and `'collapsed'` gives it up. */
export type Visibility = 'visible' | 'hidden' | 'collapsed';

/** The part of an element that has a place in a tree, a transform and a drawing. Subclass `UIElement`, not this. */
export abstract class Visual extends PropertyHolder {
  /** The element that holds this one. An adorner's parent is the element that it adorns, and a mask's is its owner. */
  readonly parent: SceneElement | null = null;

  /** What `findName` and error messages know the element by. */
  declare name: string;
  /** Anything of yours. */
  declare tag: unknown;
  /** `'hidden'` keeps the element's room in the layout, and `'collapsed'` gives it up. */
  declare visibility: Visibility;
  /** From 0 to 1, applied to the element and its descendants as one picture. */
  declare opacity: number;
  /** Whether the element and its descendants are cut to its box. */
  declare clipToBounds: boolean;
  /** A rectangle or SVG path data, in the element's coordinates, that it and its descendants are cut to. */
  declare clip: Clip | null;
  /** A shadow cast by the element and its descendants. */
  declare shadow: Shadow | null;
  /** How the element and its descendants, as one picture, mix with what is behind them, as in CSS's `mix-blend-mode`. */
  declare blendMode: BlendMode;
  /** When true, the `blendMode` of a descendant mixes it only with what is inside this element. */
  declare isolate: boolean;
  /** CSS filter functions for the element and its descendants, such as `'blur(4px) saturate(2)'`, in its own units. */
  declare filter: string | null;
  /** An element that this one owns, at its `x` and `y` in this one's coordinates. This one shows only where it paints. */
  declare mask: SceneElement | null;
  /** Whether the `mask` lets the element show where it is opaque, which is the default, or where it is bright. */
  declare maskMode: MaskMode;
  /** Siblings are painted from the lowest to the highest; equal ones in the order of `children`. */
  declare zIndex: number;
  /** When false, the pointer and hit tests pass through the element and its descendants. */
  declare hitTestVisible: boolean;
  /** Degrees clockwise about `transformOrigin`. */
  declare rotation: number;
  /** A factor about `transformOrigin`, applied before `rotation`. A negative one mirrors. */
  declare scaleX: number;
  /** As `scaleX`, up and down. */
  declare scaleY: number;
  /** The point that stays still under the transforms, in fractions of `localBounds`. */
  declare transformOrigin: Point;
  /** A matrix applied about `transformOrigin`, after the scale and the rotation. It does not affect layout. */
  declare transform: Matrix | null;
  /** When true, the element stays unrotated and the same size on screen however its ancestors zoom, as on a map. */
  declare keepScreenSize: boolean;
  /** With `keepScreenSize`, the point of the element that sits on its position, in fractions of `localBounds`. */
  declare anchor: Point;

  /** What `fromContext` binds to, here and in all that is inside. */
  declare dataContext: unknown;
  /** With `null`, the implicit style for the element's class applies, if the resources have one. */
  declare style: SceneStyle | null;
  /** A theme, or other values, styles and data templates, for the element and all that is inside it. */
  declare resources: SceneResources | null;
  /** What is wrong with the values of the element's bound properties. */
  declare readonly errors: readonly BindingError[];

  static {
    defineVisualProperties(this);
    defineDataProperties(this);
  }

  /** @internal */ _flags: number = Flag.needsRecord | Flag.changed;
  /** @internal */ _host: SceneHost | null = null;
  /** @internal */ _id: string | null = null;
  /** @internal */ _children: ElementCollection | null = null;
  /** @internal */ _adorners: ElementCollection | null = null;
  /** @internal Rises along the parent's list, with gaps, so that a removal renumbers nothing. */
  _order = 0;
  /** @internal Its place in the parent's spatial index, or -1. */
  _slot = -1;
  /** @internal No path down from here is longer than this. */
  _levels = 1;
  /** @internal To the parent's coordinates; `null` when that is just a shift by `_x` and `_y`. */
  _matrix: Matrix | null = null;
  /** @internal What the parent applies on top of the element's place and its own transforms. */
  _placement: Matrix | null = null;
  /** @internal What holds a pinned element still, on top of that. Only such an element has the field. */
  declare _shift?: Matrix | null;
  /** @internal The `mask`, once it is in the tree. Only an element that has had one has the field. */
  declare _mask?: Visual | null;
  /** @internal Whether it may change the scale at which it places its children. Only such an element has the field. */
  declare readonly _zooms?: boolean;
  /** @internal For an overlay: from the coordinates that it is arranged in to the surface's. */
  _frame: Matrix | null = null;
  /** @internal What layout cuts the element to. */
  _layoutClip: Clip | null = null;
  /** @internal */ _appearance: Appearance | null = null;
  /** @internal */ _drawing: Drawing = null;

  /** @internal The box in the parent. */ _x = UNBOXED;
  /** @internal */ _y = UNBOXED;
  /** @internal */ _width = UNBOXED;
  /** @internal */ _height = UNBOXED;
  /**
   * @internal The extent: all that the subtree paints, in the parent's coordinates, at the last refresh. These four are
   * boxed, so that a refresh writes over them and allocates nothing.
   */
  _minX = Infinity;
  /** @internal */ _minY = Infinity;
  /** @internal */ _maxX = -Infinity;
  /** @internal */ _maxY = -Infinity;
  /** @internal How many surface pixels the subtree may paint beyond its extent. */
  _screenOverflow = UNBOXED;

  constructor() {
    super();
    this._x = this._y = this._width = this._height = this._screenOverflow = 0;
  }

  /** What files and histories know the element by. Unless you give one, it is made when first read. */
  get id(): string {
    return (this._id ??= freshId());
  }

  set id(id: string) {
    this._checkMember('id', id);
    this._id = id;
  }

  /** The elements inside this one. Assigning a list replaces them. */
  get children(): ElementCollection {
    return (this._children ??= new ElementCollection(this, false));
  }

  set children(elements: Iterable<SceneElement>) {
    this.children.replace(elements);
  }

  /** The first child. Assigning one replaces all the children. */
  get child(): SceneElement | null {
    return this._children?.at(0) ?? null;
  }

  set child(element: SceneElement | null) {
    this.children.replace(element === null ? [] : [element]);
  }

  /** Elements drawn above the whole scene, laid out over this one's box on screen, and never scaled with it. */
  get adorners(): ElementCollection {
    return (this._adorners ??= new ElementCollection(this, true));
  }

  set adorners(elements: Iterable<SceneElement>) {
    this.adorners.replace(elements);
  }

  /** The surface that the element is on. */
  get surface(): SceneSurface | null {
    return this._host as SceneSurface | null;
  }

  /** Whether the element and all its ancestors have `visibility: 'visible'`. */
  get isVisible(): boolean {
    return (this._flags & Flag.hidden) === 0 && (this.parent?.isVisible ?? true);
  }

  /** The element's box in its own coordinates. For a line or a path, the box round its geometry. */
  get localBounds(): Rect {
    return { x: 0, y: 0, width: this._width, height: this._height };
  }

  /** Takes the element out of its parent, if it has one. */
  remove(): void {
    if (this._flags & Flag.mask) return this.parent!.clearValue(effectProperties.mask);
    const siblings = this._flags & Flag.overlay ? this.parent?._adorners : this.parent?._children;
    siblings?._remove(this);
  }

  /**
   * A copy with the same local values and bindings, and copies of the children and the mask. A property that holds one of the copied
   * elements, as a connector's end does, gets its copy. Handlers and adorners are not copied.
   */
  clone(): this {
    const copy = new (this.constructor as new () => this)();
    fillCopy(this, copy, () => this._cloneInto(copy));
    return copy;
  }

  /** The parent, its parent, and so on to the root. */
  *ancestors(): Generator<SceneElement, void> {
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent) yield ancestor;
  }

  /**
   * Everything inside the element, depth first, each parent before its children. That includes parts, such as scroll
   * bars and what a template made, which `children` leaves out. It does not include adorners.
   */
  *descendants(): Generator<SceneElement, void> {
    const waiting = this._children?._items.toReversed() ?? [];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      yield next;
      const children = next._children?._items ?? [];
      for (let i = children.length - 1; i >= 0; i--) waiting.push(children[i]);
    }
  }

  /** Whether `other` is this element or lies inside it. */
  contains(other: Visual | null): boolean {
    while (other && other !== this) other = other.parent;
    return other === this;
  }

  /** This element or its nearest ancestor of a given class. */
  closest<Type extends Visual>(type: ClassOf<Type>): Type | null {
    return this instanceof type ? this : (this.parent?.closest(type) ?? null);
  }

  /** This element or its first descendant with a given `name`. Names given in a template are seen only inside it. */
  findName(name: string): SceneElement | null {
    validate(this, 'the name to find', name, checkString);
    return findNamed(this, name, (element) => isNameVisible(this, element)) as SceneElement | null;
  }

  /** Takes a point from the element's coordinates to the surface's. */
  toSurface(point: Point): Point {
    validate(this, 'the point given to toSurface', point, checkPoint);
    this._host?._updateLayout();
    return transformPoint(surfaceMatrix(this), point);
  }

  /** Takes a point from the surface's coordinates to the element's. */
  fromSurface(point: Point): Point {
    validate(this, 'the point given to fromSurface', point, checkPoint);
    this._host?._updateLayout();
    return transformPoint(fromSurfaceMatrix(this), point);
  }

  /** The matrix from this element's coordinates to those of another in the same tree. */
  transformTo(other: Visual): Matrix {
    validate(this, 'what is given to transformTo', other, checkElement);
    this._host?._updateLayout();
    return transformBetween(this, other);
  }

  /** Has `draw` run again before the next frame. A property with `affects: 'draw'` does this itself. */
  invalidateDrawing(): void {
    markChanged(this, Flag.needsRecord);
  }

  /** Override to paint, in the element's coordinates and beneath its children. What it paints is what is hit. */
  protected abstract draw(ctx: DrawingContext): void;

  /** Define it to replace the hit test of the element's own drawing. It is asked about points near `localBounds`. */
  protected hitTestOverride?(point: Point, tolerance: number): boolean;

  /** Adds an element of this one's own make-up, such as a scroll bar. It is painted last and is not in `children`. */
  protected addPart<Part extends SceneElement>(part: Part): Part {
    this.children._addPart(part);
    return part;
  }

  /** @internal Vue wraps in a proxy only what calls itself an `Object`, and a proxy cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return 'UIElement';
  }

  /** @internal */
  _invalidate(effects: number): void {
    if (effects & Effects.draw) markChanged(this, Flag.needsRecord);
    if (effects & Effects.transform) markChanged(this, Flag.needsMatrix);
    if (effects & Effects.appearance) markChanged(this, Flag.needsAppearance);
  }

  /** @internal */
  override _checkMember(name: string, value: unknown): unknown {
    if (name === 'children' || name === 'adorners') {
      const list = this[name]._checkReplacement(value as Iterable<SceneElement>);
      // An iterator can be read only once.
      return Array.isArray(value) ? value : list;
    }
    if (name === 'child' && value !== null) this.children._checkReplacement([value as SceneElement]);
    else if (name === 'id') validate(this, name, value, this._observer && value !== this._id ? rejectNewId : checkId);
    else return super._checkMember(name, value);
    return value;
  }

  /** @internal */
  _cloneInto(copy: this): void {
    if (this._children && !this._makesChildren) copy.children = Array.from(this._children, (child) => child.clone());
    this._copyValues(copy, []);
  }

  /** @internal The copy gets a clone of any value that is among `content`. */
  _copyValues(copy: this, content: readonly unknown[]): void {
    const isContent = (value: unknown): value is Visual =>
      value instanceof Visual && (value === this._mask || content.includes(value));
    const cloneAll = (items: readonly Visual[]): Visual[] => items.map((item) => item.clone());
    for (const [property, value] of localValues(this)) {
      if (isContent(value)) copy.setValue(property, value.clone());
      else if (Array.isArray(value) && isContent(value[0])) copy.setValue(property, cloneAll(value));
      else if (!property.readOnly && !bindingOf(this, property)) copy.setValue(property, value);
    }
    for (const { target, source, options } of localBindings(this)) {
      if (!isContent(this.getValue(target))) bindLocally(copy, target, source, options);
    }
  }

  /** @internal On the prototype of a class whose elements make their own children, which a copy then keeps. */
  declare _makesChildren?: boolean;

  /** @internal Elements that a control holds as content and has not put in the tree. */
  _unshownContent?(): readonly Visual[];

  /** @internal */
  _inheritingChildren(): readonly Visual[] {
    const masks = this._mask ? [this._mask] : NO_CHILDREN;
    if (!this._children && !this._adorners) return masks;
    return [...(this._children?._items ?? []), ...(this._adorners?._items ?? []), ...masks];
  }

  /** @internal */
  _report(error: unknown, property?: string): void {
    if (this._host) this._host._reportError(error, this, property);
    else reportUncaught(error);
  }

  /** @internal What `clipToBounds` cuts to. */
  _boundsClip(): Clip {
    return { x: 0, y: 0, width: this._width, height: this._height };
  }

  /** @internal Between the element's coordinates and its box in the parent, beneath its other transforms. */
  abstract _layoutMatrix(): Matrix | null;

  /** @internal A child has come, gone or moved in the list. */
  abstract _childrenChanged(child: SceneElement): void;

  /** @internal */
  abstract _collapsedChanged(): void;

  /** @internal The element has come onto a surface, or left `host`. */
  abstract _loadedChanged(isLoaded: boolean, host: SceneHost): void;
}
