import type { UIElement } from '../../../layout/ui-element.js';
import type { Clip } from '../../../scene/drawing/clip.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, isSameMatrix, meanScale, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import { roundOff } from '../../../scene/geometry/primitives.js';
import type { Shadow } from '../../../scene/paint/shadow.js';
import type { Property } from '../../../scene/properties/property.js';
import type { PropertyName } from '../../../scene/properties/props.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { propertiesOf } from '../../model/properties-of.js';
import { isShift, roundOffPoint, transformVector, updateLayout } from './boxes.js';
import { carryValue } from './carried-values.js';
import { carryEffects, transformMask } from './carry-effects.js';
import { clipsOf, hides, intersectClips, paintedBox, spares, transformClip } from './clips.js';
import { contentOf } from './picker.js';
import { placeOf, putInPlace, type Place } from './place.js';
import { putValue } from './placement.js';

/**
 * Why an element changes parent. One that is dragged out of a panel leaves that panel's clip and effects behind. A copy
 * keeps them, unless nothing of it would show.
 */
export type Reason = 'regroup' | 'copy' | 'drag';

/** One of an element's ancestors, as it was. */
interface Ancestor {
  readonly element: UIElement;
  readonly toRoot: Matrix;
  readonly clips: readonly Clip[];
}

/** All that decides how an element is seen and depends on where it is in the tree. */
export interface Look {
  readonly element: UIElement;
  readonly place: Place;
  /** Those inside the root, nearest first. */
  readonly ancestors: readonly Ancestor[];
  readonly inherited: readonly unknown[];
  readonly own: Pick<UIElement, 'opacity' | 'clip' | 'shadow' | 'resources'>;
  /** Only measured under a clip. */
  readonly painted: Bounds | null;
  /** The values of it and its content. They are only read where resources are nested, since those cannot be merged. */
  readonly styled: readonly (readonly (readonly [Property, unknown])[])[];
}

const inheritedNames = new WeakMap<object, PropertyName<UIElement>[]>();

/** The inherited properties of an element's class. */
export function inheritedBy(element: UIElement): PropertyName<UIElement>[] {
  if (!inheritedNames.has(element.constructor)) {
    const names = propertiesOf(element).flatMap(({ name, inherits, readOnly }) => (inherits && !readOnly ? name : []));
    inheritedNames.set(element.constructor, names as PropertyName<UIElement>[]);
  }
  return inheritedNames.get(element.constructor)!;
}

/** How some elements inside a root look now. */
export function looksOf(elements: readonly UIElement[], root: UIElement): Look[] {
  updateLayout(root);
  const lines = new Map<UIElement | null, readonly Ancestor[]>([
    [root, []],
    [null, []],
  ]);
  function lineFrom(element: UIElement | null): readonly Ancestor[] {
    if (element && !lines.has(element)) {
      const ancestor = { element, toRoot: transformToAncestor(element, root), clips: clipsOf(element) };
      lines.set(element, [ancestor, ...lineFrom(element.parent)]);
    }
    return lines.get(element)!;
  }
  return elements.map((element) => {
    const ancestors = lineFrom(element.parent);
    const { opacity, clip, shadow, resources } = element;
    const scopes = ancestors.filter((above) => above.element.resources).length + Number(resources !== null);
    return {
      element,
      place: placeOf(element, root),
      ancestors,
      inherited: inheritedBy(element).map((name) => element[name]),
      own: { opacity, clip, shadow, resources },
      painted: ancestors.some(({ clips }) => clips.length > 0) ? paintedBox(element) : null,
      styled: scopes > 1 ? withContent(element).map(ownValues) : [],
    };
  });
}

/**
 * Gives an element that is now a child of a panel, or a copy that is to be one, the values that keep a look. It runs no
 * layout, and that of the panel must be up to date.
 */
export function restoreLook(element: UIElement, look: Look, panel: UIElement, root: UIElement, reason: Reason): void {
  const left = look.ancestors.filter((above) => !above.element.contains(panel));
  const change = putInPlace(element, look.place, panel, invert(transformToAncestor(panel, root)) ?? IDENTITY);
  restoreValues(element, look, panel, left);

  let opacity = left.reduce((product, above) => product * above.element.opacity, look.own.opacity);
  for (
    let step = panel;
    step !== root && !look.ancestors.some((above) => above.element === step);
    step = step.parent!
  ) {
    opacity /= step.opacity || 1;
  }
  if (opacity !== element.opacity) putValue(element, 'opacity', Math.min(1, roundOff(opacity)));
  for (const { element: above } of left) {
    if (above.visibility !== 'visible' && element.visibility === 'visible') element.visibility = above.visibility;
    if (!above.enabled) element.enabled = false;
    if (!above.hitTestVisible) element.hitTestVisible = false;
  }

  const effects = reason === 'drag' ? [] : left;
  const fromRoot = invert(look.place.toRoot) ?? IDENTITY;
  const clip = clipFor(look, effects, fromRoot, reason);
  putValue(element, 'clip', clip === null || isSameMatrix(change, IDENTITY) ? clip : transformClip(clip, change));
  transformMask(element, change);
  const toElement = (toRoot: Matrix): Matrix => multiply(change, multiply(fromRoot, toRoot));
  carryEffects(
    element,
    effects.map((above) => ({ element: above.element, toElement: toElement(above.toRoot) })),
  );
  // With a background, it is that which casts the shadow.
  const caster = effects.find(({ element: above }) => above.shadow || above.background !== null);
  if (look.own.shadow || !caster?.element.shadow || caster.element.background !== null) return;
  element.shadow = transformShadow(caster.element.shadow, toElement(caster.toRoot));
}

/** An element and what is inside it in the document. */
export function withContent(element: UIElement): UIElement[] {
  return [element, ...contentOf(element).flatMap(withContent)];
}

function restoreValues(element: UIElement, look: Look, panel: UIElement, left: readonly Ancestor[]): void {
  const scopes = [look.own, ...left.map((above) => above.element)].flatMap(({ resources }) => resources ?? []);
  if (scopes.length > 0) carryValue(element, 'resources', scopes[0]);
  inheritedBy(element).forEach((name, i) => {
    const value = look.inherited[i] as never;
    // A copy is in no tree yet, and will inherit from the panel.
    if (element.parent || element.hasValue(name)) carryValue(element, name, value);
    else if (panel[name] !== value) element.set({ [name]: value });
  });
  if (scopes.length < 2) return;
  withContent(element).forEach((one, i) => {
    for (const [property, value] of look.styled[i] ?? []) {
      if (!one.hasValue(property)) one.setValue(property, value);
    }
  });
}

function ownValues(element: UIElement): [Property, unknown][] {
  const placed = ['x', 'y', 'rotation', 'scaleX', 'scaleY', 'transform', 'zIndex'];
  return propertiesOf(element)
    .filter(({ name, property, readOnly }) => !readOnly && element.hasValue(property) && !placed.includes(name))
    .map(({ property }) => [property, element.getValue(property)]);
}

function clipFor({ own, painted }: Look, left: readonly Ancestor[], fromRoot: Matrix, reason: Reason): Clip | null {
  if (!painted) return own.clip;
  const cutting = left
    .flatMap(({ clips, toRoot }) => clips.map((clip) => transformClip(clip, multiply(fromRoot, toRoot))))
    .filter((clip) => !spares(clip, painted));
  if (cutting.length === 0) return own.clip;
  const clip = (own.clip === null ? cutting : [own.clip, ...cutting]).reduce((all, one) => intersectClips(all, one));
  return reason === 'copy' && hides(clip, painted) ? own.clip : clip;
}

function transformShadow(shadow: Shadow, m: Matrix): Shadow {
  if (isShift(m)) return shadow;
  const { x, y } = roundOffPoint(transformVector(m, { x: shadow.offsetX ?? 0, y: shadow.offsetY ?? 0 }));
  return { ...shadow, blur: roundOff((shadow.blur ?? 8) * meanScale(m)), offsetX: x, offsetY: y };
}
