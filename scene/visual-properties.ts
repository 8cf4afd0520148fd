import { checkClip } from './drawing/clip.js';
import { BLEND_MODES } from './effects/blending.js';
import { effectProperties as effects } from './effects/effect-properties.js';
import { checkFilter } from './effects/filter.js';
import { attachMask, checkMask } from './effects/mask.js';
import { Flag, setFlag } from './flags.js';
import { matrix } from './geometry/matrix.js';
import { copyPoint, copyRect, type Point } from './geometry/primitives.js';
import { checkShadow } from './paint/shadow.js';
import {
  between,
  checkBoolean,
  checkFinite,
  checkMatrix,
  checkPoint,
  checkString,
  oneOf,
  or,
} from './properties/checks.js';
import { defineProperty as define, type ClassOf } from './properties/define-property.js';
import { noteNamed } from './tree/name-scope.js';
import type { Visual } from './visual.js';

// Frozen, so that changing a part of a value in place throws, where it would otherwise have no effect.
const frozenPoint = (point: Point): Point => Object.freeze(copyPoint(point));

/** Defines the properties that `Visual` declares. */
export function defineVisualProperties(type: ClassOf<Visual>): void {
  define(type, 'name', { default: '', validate: checkString, changed: noteNamed });
  define(type, 'tag', { default: null });

  define(type, 'visibility', {
    default: 'visible',
    validate: oneOf('visible', 'hidden', 'collapsed'),
    affects: 'appearance',
    changed(visual, value, old) {
      setFlag(visual, Flag.hidden, value !== 'visible');
      if (value === 'collapsed' || old === 'collapsed') visual._collapsedChanged();
      visual._host?._releaseUnavailable(visual);
    },
  });
  define(type, 'opacity', { default: 1, validate: between(0, 1), affects: 'appearance' });
  define(type, 'clipToBounds', { default: false, validate: checkBoolean, affects: 'appearance' });
  define(type, 'clip', {
    default: null,
    validate: checkClip,
    normalize: (clip) => (clip && typeof clip === 'object' ? Object.freeze({ ...clip, ...copyRect(clip) }) : clip),
    affects: 'appearance',
  });
  define(type, 'shadow', {
    default: null,
    validate: checkShadow,
    normalize: (shadow) => shadow && Object.freeze({ ...shadow }),
    affects: 'appearance',
  });
  effects.blendMode = define(type, 'blendMode', {
    default: 'normal',
    validate: oneOf(...BLEND_MODES),
    affects: 'appearance',
    changed: (visual, mode) => setFlag(visual, Flag.blends, mode !== 'normal'),
  });
  effects.isolate = define(type, 'isolate', { default: false, validate: checkBoolean, affects: 'appearance' });
  effects.filter = define(type, 'filter', { default: null, validate: checkFilter, affects: 'appearance' });
  effects.mask = define(type, 'mask', {
    default: null,
    validate: checkMask,
    affects: 'appearance',
    changed: attachMask,
  });
  effects.maskMode = define(type, 'maskMode', {
    default: 'alpha',
    validate: oneOf('alpha', 'luminance'),
    affects: 'appearance',
  });
  for (const property of Object.values(effects)) property._yieldsName = true;
  define(type, 'zIndex', {
    default: 0,
    validate: checkFinite,
    affects: 'appearance',
    changed: (visual) => visual.parent?._children?._index.reorder(visual),
  });
  define(type, 'hitTestVisible', {
    default: true,
    validate: checkBoolean,
    changed: (visual) => visual._host?._requestFrame(),
  });

  define(type, 'rotation', { default: 0, validate: checkFinite, affects: 'transform' });
  define(type, 'scaleX', { default: 1, validate: checkFinite, affects: 'transform' });
  define(type, 'scaleY', { default: 1, validate: checkFinite, affects: 'transform' });
  define(type, 'transformOrigin', {
    default: Object.freeze({ x: 0.5, y: 0.5 }),
    validate: checkPoint,
    normalize: frozenPoint,
    affects: 'transform',
  });
  define(type, 'transform', {
    default: null,
    validate: or(checkMatrix, null),
    normalize: (m) => m && matrix(m.a, m.b, m.c, m.d, m.e, m.f),
    affects: 'transform',
  });
  define(type, 'keepScreenSize', {
    default: false,
    validate: checkBoolean,
    affects: 'transform',
    changed: (visual, value) => setFlag(visual, Flag.keepsScreenSize, value),
  });
  define(type, 'anchor', {
    default: Object.freeze({ x: 0, y: 0 }),
    validate: checkPoint,
    normalize: frozenPoint,
    affects: 'transform',
  });
}
