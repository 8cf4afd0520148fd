import type { Check } from '../../scene/properties/checks.js';
import { defineAttachedProperty } from '../../scene/properties/define-property.js';
import type { Property } from '../../scene/properties/property.js';
import { declareAttached } from './element-type.js';

/** A line across a document that things are lined up with. */
export interface RulerGuide {
  /** The coordinate that it fixes: `'x'` for a vertical line, and `'y'` for a horizontal one. */
  readonly axis: 'x' | 'y';
  /** That coordinate, in the document's units. */
  readonly position: number;
}

const MOST_GUIDES = 1000;

const checkGuides: Check = (guides) => {
  const isGuide = (guide: RulerGuide | null): boolean =>
    (guide?.axis === 'x' || guide?.axis === 'y') && Number.isFinite(guide.position);
  const isGood = Array.isArray(guides) && guides.length <= MOST_GUIDES && guides.every(isGuide);
  return isGood ? undefined : `must be a list of at most ${MOST_GUIDES} of { axis: 'x' or 'y', position: number }`;
};

/** The guides of a document, on its root: what a `Ruler` edits and a `Snapper` snaps to. They are saved and undone. */
export const rulerGuides: Property<readonly RulerGuide[]> = /* @__PURE__ */ declareAttached(
  /* @__PURE__ */ defineAttachedProperty<readonly RulerGuide[]>('scenewright.rulerGuides', {
    default: [],
    validate: checkGuides,
    normalize: (guides) => Object.freeze(guides.map(({ axis, position }) => ({ axis, position }))),
  }),
);
