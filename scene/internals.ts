// The engines' internal API: all that `src/` may know of an element's `_` members. Users see none of it, and controls
// and the designer may not use it. `test/structure/internals.test.ts` holds every file to that.
import type { PathCommands } from './geometry/path-commands.js';
import { PathGeometry } from './geometry/path-geometry.js';
import type { Appearance } from './appearance.js';
import type { Drawing } from './drawing/drawing-context.js';
import type { DrawOp } from './drawing/operations.js';
import { Flag, hasFlag } from './flags.js';
import type { Bounds } from './geometry/bounds.js';
import { IDENTITY, multiply, type Matrix } from './geometry/matrix.js';
import type { Point } from './geometry/primitives.js';
import { Property } from './properties/property.js';
import type { PropertyHolder } from './properties/property-holder.js';
import type { ValueDescription } from './properties/value-description.js';
import { operationsOf } from './refresh.js';
import type { SceneElement } from './scene-types.js';
import { enqueue } from './tree/change-queue.js';
import type { ChildIndex } from './tree/child-index.js';
import type { Visual } from './visual.js';

export { hasFlag, setFlag } from './flags.js';

const NONE: readonly SceneElement[] = [];

// The tree

/** The children and then the parts, without making a list for an element that has none. Do not change the array. */
export function childrenAndParts(visual: Visual): readonly SceneElement[] {
  return visual._children?._items ?? NONE;
}

/** A snapshot of the children, the parts, the adorners and the mask: all that inherits from a visual. */
export function inheritingChildren(visual: Visual): readonly SceneElement[] {
  return visual._inheritingChildren() as readonly SceneElement[];
}

/** How many those are. */
export function countInheritingChildren({ _children: children, _adorners: adorners, _mask: mask }: Visual): number {
  return (children?._items.length ?? 0) + (adorners?._items.length ?? 0) + (mask ? 1 : 0);
}

/** The mask that is in the tree, if there is one. */
export function maskOf(visual: Visual): SceneElement | null {
  return (visual._mask ?? null) as SceneElement | null;
}

/** The spatial index of the children and parts, if there have ever been any. */
export function childIndexOf(visual: Visual): ChildIndex | undefined {
  return visual._children?._index;
}

/** A number that rises along the parent's list. */
export function siblingOrder(visual: Visual): number {
  return visual._order;
}

/** Adds an adorner that belongs to the visual's make-up, and is not listed in `adorners`. */
export function addOverlayPart(visual: Visual, part: SceneElement): void {
  visual.adorners._addPart(part);
}

/** Tells the surface that an overlay has begun or ceased to show, without having come or gone from the tree. */
export function notifyOverlayChanged(overlay: Visual, isShown: boolean): void {
  overlay._host?._overlayChanged(overlay, isShown);
}

/** For a `_cloneInto` override: gives the copy the visual's values. Those among `content` are cloned, not shared. */
export function copyValues<Type extends Visual>(visual: Type, copy: Type, content: readonly unknown[]): void {
  visual._copyValues(copy, content);
}

/** Whether a copy of the visual keeps the children that its own constructor made. */
export function makesChildren(visual: Visual): boolean {
  return visual._makesChildren === true;
}

/** Says that of a class, by its prototype. */
export function setMakesChildren(prototype: Visual, value: boolean): void {
  prototype._makesChildren = value;
}

// Places

/** Brings the layout of the visual's surface up to date, unless it is under way. */
export function updateLayout(visual: Visual): void {
  visual._host?._updateLayout();
}

/** Brings its layout and its drawings up to date, and what follows from them, such as connectors' routes. */
export function updateDrawings(visual: Visual): void {
  visual._host?._updateDrawings();
}

/** The top left corner of the visual's box in its parent. */
export function offsetOf(visual: Visual): Point {
  return { x: visual._x, y: visual._y };
}

/** What the parent applies on top of the visual's place, as a viewer does to pan and zoom. */
export function placementOf(visual: Visual): Matrix | null {
  return visual._placement;
}

/** The placement, and on top of it what holds a pinned visual still. */
export function pinnedPlacementOf(visual: Visual): Matrix {
  return multiply(visual._shift ?? IDENTITY, visual._placement ?? IDENTITY);
}

/** Whether a visual may change the scale at which it places its children. */
export function zoomsChildren(visual: Visual): boolean {
  return visual._zooms === true;
}

/** For an overlay, the matrix from the coordinates that it is arranged in to the surface's. */
export function overlayFrameOf(visual: Visual): Matrix | null {
  return visual._frame;
}

/** Sets that matrix. It damages nothing. */
export function setOverlayFrame(visual: Visual, frame: Matrix | null): void {
  visual._frame = frame;
}

// What the last refresh left

/** The visual's own drawing. */
export function recordedOps(visual: Visual): readonly DrawOp[] {
  return operationsOf(visual._drawing);
}

/** The same as it is stored, which takes no array for a single operation. `null` if nothing is recorded. */
export function recordedDrawing(visual: Visual): Drawing {
  return visual._drawing;
}

/** Whether `draw` has to run again before the recorded drawing is right. */
export function needsRecording(visual: Visual): boolean {
  return hasFlag(visual, Flag.needsRecord);
}

/** The opacity, clips, shadow and effects, or `null` if there are none. */
export function recordedAppearance(visual: Visual): Appearance | null {
  return visual._appearance;
}

/** Sets `into` to all that the subtree paints, in the parent's coordinates. */
export function extentOf(visual: Visual, into: Bounds): Bounds {
  return into.set(visual._minX, visual._minY, visual._maxX, visual._maxY);
}

/** How many surface pixels the subtree may paint beyond its extent. */
export function screenOverflowOf(visual: Visual): number {
  return visual._screenOverflow;
}

// Drawings that change in parts

/** Has `draw` run again, and repaints nothing for it. `draw` must then call `damagePart` for whatever differs. */
export function recordAgain(visual: Visual): void {
  visual._flags |= Flag.needsRecord;
  enqueue(visual);
}

/** Has the refresh under way repaint a box in the visual's own coordinates. The box is written over. */
export function damagePart(visual: Visual, box: Bounds): void {
  (visual.children._vacated ??= []).push(box);
}

// Properties

/** A property of the holder's class, if it has one of that name. */
export function findProperty(holder: PropertyHolder, name: string): Property | undefined {
  return holder._properties[name];
}

/** As `findProperty`, but throws an error that suggests a name. A `Property` is passed through. */
export function resolveProperty(holder: PropertyHolder, property: Property | string): Property {
  return holder._resolve(property);
}

/** The properties of the holder's class, each subclass's before its base's. */
export function classProperties(holder: PropertyHolder): Property[] {
  const all: Property[] = [];
  for (const name in holder._properties) all.push(holder._properties[name]!);
  return all;
}

/** The properties, attached ones included, for which a holder stores a value from any source. */
export function storedProperties(holder: PropertyHolder): Property[] {
  return holder._values.filter((entry, slot): entry is Property => slot % 2 === 0 && entry instanceof Property);
}

/** A quick test that is false if a holder stores no value and has no binding. */
export function mayHaveValues(holder: PropertyHolder): boolean {
  return holder._values.length > 0 || holder._watchers !== null;
}

/** A quick test that is false if all of a holder's values are primitives, and so none can refer to an element. */
export function storesObjects(holder: PropertyHolder): boolean {
  return holder._sources !== null || holder._values.some((entry, slot) => slot % 2 === 1 && typeof entry === 'object');
}

/** The rule that a value breaks, if it is not one for a property. */
export function brokenRuleOf(property: Property, value: unknown): string | undefined {
  return property._validate?.(value);
}

/** What a property's check says that it accepts, if it says. */
export function acceptedBy(property: Property): ValueDescription | undefined {
  return property._validate?.accepts;
}

/** A property's default in the holder's class. */
export function defaultIn(holder: PropertyHolder, property: Property): unknown {
  return holder._defaults?.has(property) ? holder._defaults.get(property) : property.default;
}

/** Lets a subclass use a property's name for something else. Every property that is newer than its class needs it. */
export function yieldName<Value>(property: Property<Value>): Property<Value> {
  property._yieldsName = true;
  return property;
}

/** Gives a property a local value that is known to be good. */
export function assignUnchecked(holder: PropertyHolder, property: Property, value: unknown): void {
  holder._assign(property, value);
}

/** Changes an id even though edits are observed, when the setter would throw. */
export function forceId(visual: Visual, id: string): void {
  visual._id = id;
}

/** The verbs and numbers of an outline. */
export function commandsOf(geometry: PathGeometry): PathCommands {
  return geometry._commands;
}

/** An outline of verbs and numbers that are known to be good, without writing them as text and parsing that. */
export function geometryFromCommands(commands: PathCommands): PathGeometry {
  return Reflect.construct(PathGeometry, [commands]) as PathGeometry;
}
