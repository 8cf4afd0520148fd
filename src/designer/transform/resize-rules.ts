import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { Snapper } from '../snapping/snapper.js';
import type { Gesture } from './gesture.js';
import { resizeGesture, type Subject } from './handle-gestures.js';

/** Takes over the drag of a resize handle, or returns `null` to leave it. Its arguments are those of `resizeGesture`. */
export type ResizeRule = (subject: Subject, handle: Point, press: Point, snapper: Snapper | null) => Gesture | null;

/** By the root of the document. */
const rules = new WeakMap<UIElement, Set<ResizeRule>>();

/** Adds a rule for the elements in a root. Returns a function that takes it away. */
export function addResizeRule(root: UIElement, rule: ResizeRule): () => void {
  rules.set(root, (rules.get(root) ?? new Set<ResizeRule>()).add(rule));
  return () => void rules.get(root)!.delete(rule);
}

/** The gesture of the first rule that takes a drag, or else the usual one. */
export function startResize(subject: Subject, handle: Point, press: Point, snapper: Snapper | null): Gesture {
  for (const rule of rules.get(subject.root) ?? []) {
    const gesture = rule(subject, handle, press, snapper);
    if (gesture) return gesture;
  }
  return resizeGesture(subject, handle, press, snapper);
}
