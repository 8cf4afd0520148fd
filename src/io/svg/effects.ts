import type { UIElement } from '../../../layout/ui-element.js';
import { applyClipPath } from './clips.js';
import { applyFilter } from './filters.js';
import { applyMask } from './masks.js';
import type { Part } from './part.js';
import type { Scope } from './scope.js';

const BLEND_MODES =
  /^(multiply|screen|overlay|darken|lighten|color-dodge|color-burn|hard-light|soft-light|difference|exclusion|hue|saturation|color|luminosity|plus-lighter)$/;

/** Applies a node's filter, clip, mask, opacity and blending, in that order, to what it has become. */
export function applyEffects(scope: Scope, content: Part | null): Part | null {
  const { style, isClip } = scope;
  if (isClip) return content && applyClipPath(scope, content);
  const filtered = style.get('filter') === 'none' ? content : applyFilter(scope, content);
  if (!filtered) return null;
  const part = applyMask(scope, applyClipPath(scope, filtered));
  const { element } = part;
  if (style.has('opacity') && style.opacity('opacity') < 1) element.opacity *= style.opacity('opacity');
  const blendMode = style.get('mix-blend-mode');
  if (blendMode !== 'normal' && BLEND_MODES.test(blendMode)) {
    element.blendMode = blendMode as UIElement['blendMode'];
    scope.document.hasBlending = true;
  }
  if (style.get('isolation') === 'isolate') element.isolate = true;
  return part;
}
