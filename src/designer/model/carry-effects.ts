import { Canvas } from '../../../layout/canvas.js';
import { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, isSameMatrix, meanScale, type Matrix } from '../../../scene/geometry/matrix.js';
import { roundOff } from '../../../scene/geometry/primitives.js';
import type { Property } from '../../../scene/properties/property.js';
import { propertiesOf } from '../../model/properties-of.js';
import { isShift, roundOffPoint, transformVector } from './boxes.js';

/** A parent that an element has left, and the matrix from its coordinates to the element's. */
export interface FormerParent {
  readonly element: UIElement;
  readonly toElement: Matrix;
}

const NUMBER = '[-+]?[\\d.]+(?:e[-+]?\\d+)?';
/** A filter function with lengths, which may hold a colour function. */
const WITH_LENGTHS = /(blur|drop-shadow)\(((?:[^()]|\([^()]*\))*)\)/gi;

type Effects = Pick<UIElement, 'blendMode' | 'filter' | 'mask' | 'maskMode'>;

let properties: Map<string, Property> | undefined;

/** A subclass may have given these names other meanings, so effects are reached through `UIElement`'s properties. */
function propertyOf<Name extends keyof Effects>(name: Name): Property<Effects[Name]> {
  properties ??= new Map(propertiesOf(UIElement).map((info) => [info.name, info.property]));
  return properties.get(name) as Property<Effects[Name]>;
}

/** One of an element's effects. */
export function effectOf<Name extends keyof Effects>(element: UIElement, name: Name): Effects[Name] {
  return element.getValue(propertyOf(name));
}

/** Gives an element the blend mode, filters and masks of the parents that it has left, nearest first. */
export function carryEffects(element: UIElement, parents: readonly FormerParent[]): void {
  for (const { element: parent, toElement } of parents) {
    const [blendMode, filter, mask] = [effectOf(parent, 'blendMode'), filterOf(parent), effectOf(parent, 'mask')];
    if (blendMode !== 'normal' && effectOf(element, 'blendMode') === 'normal') {
      element.setValue(propertyOf('blendMode'), blendMode);
    }
    if (filter) {
      element.setValue(propertyOf('filter'), `${filterOf(element)} ${transformFilter(filter, toElement)}`.trim());
    }
    if (mask) addMask(element, mask, effectOf(parent, 'maskMode'), toElement);
  }
}

/** Keeps an element's mask where it was, after the element's own coordinates have changed by a matrix. */
export function transformMask(element: UIElement, change: Matrix): void {
  const mask = effectOf(element, 'mask');
  if (!mask || isSameMatrix(change, IDENTITY)) return;
  element.setValue(propertyOf('mask'), null);
  addMask(element, mask, effectOf(element, 'maskMode'), change);
}

/** Empty if there is none. */
function filterOf(element: UIElement): string {
  const filter = effectOf(element, 'filter')?.trim() ?? '';
  return filter.toLowerCase() === 'none' ? '' : filter;
}

function transformFilter(filter: string, m: Matrix): string {
  if (isShift(m)) return filter;
  const scale = (length: number): string => `${roundOff(length * meanScale(m))}px`;
  const isLength = new RegExp(`^${NUMBER}(px)?$`, 'i');
  return filter.replace(WITH_LENGTHS, (_, name: string, inside: string) => {
    const words: string[] = inside.match(/[^\s(]+(\([^()]*\))?/g) ?? [];
    const lengths = words.filter((word) => isLength.test(word)).map(parseFloat);
    if (name.toLowerCase() === 'blur') return `blur(${scale(lengths[0] ?? 0)})`;
    const { x, y } = roundOffPoint(transformVector(m, { x: lengths[0], y: lengths[1] }));
    const color = words.filter((word) => !isLength.test(word));
    return `drop-shadow(${[`${x}px`, `${y}px`, scale(lengths[2] ?? 0), ...color].join(' ')})`;
  });
}

/** An element has one mask. So the one that it has already becomes the mask of the new one, and the two multiply. */
function addMask(element: UIElement, mask: UIElement, mode: UIElement['maskMode'], transform: Matrix): void {
  const copy = mask.clone();
  // A mask that wants no room is as large as its owner, which is about to be another.
  const { width, height } = mask.desiredSize;
  if (width + height === 0 && !mask.placesByPosition) copy.set({ width: mask.actualWidth, height: mask.actualHeight });
  const placed = new Canvas({ transform, transformOrigin: { x: 0, y: 0 }, children: [copy] });

  const [own, ownMode] = [effectOf(element, 'mask'), effectOf(element, 'maskMode')];
  element.setValue(propertyOf('mask'), null).setValue(propertyOf('maskMode'), mode);
  element.setValue(propertyOf('mask'), own ? new Canvas({ mask: own, maskMode: ownMode, children: [placed] }) : placed);
}
