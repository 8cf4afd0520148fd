import type { Check } from '../../../scene/properties/checks.js';
import { defineAttachedProperty } from '../../../scene/properties/define-property.js';
import type { Property } from '../../../scene/properties/property.js';
import { loadFontFaces } from '../../browser/font-faces.js';
import { declareAttached } from '../../model/element-type.js';
import type { EmbeddedFont } from '../../platform/fonts.js';

const checkFonts: Check = (value) => {
  const isFont = (font: Partial<EmbeddedFont> | null): boolean =>
    typeof font?.family === 'string' &&
    Object.values(font).every((field) => typeof field === 'string') &&
    /^data:/i.test(font.source ?? '');
  return Array.isArray(value) && value.every(isFont)
    ? undefined
    : 'must be a list of { family, source }, where source is a data: URL';
};

/**
 * `element.setValue(embeddedFonts, [{ family, source }])` keeps fonts with a scene, so that they are saved and loaded
 * with it. They are added to the page, and stay there.
 */
export const embeddedFonts: Property<readonly EmbeddedFont[]> = declareAttached(
  defineAttachedProperty<readonly EmbeddedFont[]>('scenewright.embeddedFonts', {
    default: Object.freeze([]),
    validate: checkFonts,
    normalize: (fonts) => Object.freeze(fonts.map((font) => Object.freeze({ ...font }))),
    changed: (_, fonts) => void loadFontFaces(fonts),
  }),
);
