import { matrix } from '../scene/geometry/matrix.js';
import { checkPaint } from '../scene/paint/paint.js';
import { checkFinite, checkLength, checkMatrix, oneOf, or, wholeFrom } from '../scene/properties/checks.js';
import { defineProperty, type ClassOf } from '../scene/properties/define-property.js';
import { LayoutFlag } from './layout-queue.js';
import { checkMargin, copyThickness } from './thickness.js';
import type { UIElement } from './ui-element.js';

function noteLimited(element: UIElement): void {
  element._layout |= LayoutFlag.limited;
}

/** Defines the properties that `UIElement` declares. */
export function defineLayoutProperties(type: ClassOf<UIElement>): void {
  const limit = { affects: 'measure', changed: noteLimited } as const;
  for (const name of ['width', 'height'] as const) {
    defineProperty(type, name, { default: 'auto', validate: or(checkLength, 'auto'), ...limit });
  }
  for (const name of ['minWidth', 'minHeight'] as const) {
    defineProperty(type, name, { default: 0, validate: checkLength, ...limit });
  }
  for (const name of ['maxWidth', 'maxHeight'] as const) {
    defineProperty(type, name, { default: Infinity, validate: or(checkLength, Infinity), ...limit });
  }
  for (const name of ['alignX', 'alignY'] as const) {
    const validate = oneOf('start', 'center', 'end', 'stretch');
    defineProperty(type, name, { default: 'stretch', validate, affects: 'arrange' });
  }
  defineProperty(type, 'margin', { default: 0, validate: checkMargin, normalize: copyThickness, affects: 'measure' });
  defineProperty(type, 'background', { default: null, validate: checkPaint, affects: 'draw' });
  defineProperty(type, 'layoutTransform', {
    default: null,
    validate: or(checkMatrix, null),
    normalize: (m) => m && matrix(m.a, m.b, m.c, m.d, m.e, m.f),
    affects: ['measure', 'transform'],
  });
  defineProperty(type, 'flowDirection', {
    default: 'ltr',
    validate: oneOf('ltr', 'rtl'),
    inherits: true,
    affects: ['measure', 'draw', 'appearance'],
    changed(element) {
      element._layout &= ~LayoutFlag.rightToLeft;
      if (element.flowDirection === 'rtl') element._layout |= LayoutFlag.rightToLeft;
    },
  });

  for (const name of ['x', 'y'] as const) {
    defineProperty(type, name, { default: 0, validate: checkFinite, affects: 'parentArrange' });
  }
  for (const name of ['right', 'bottom'] as const) {
    defineProperty(type, name, { default: null, validate: or(checkFinite, null), affects: 'parentArrange' });
  }
  const checkDock = oneOf('left', 'top', 'right', 'bottom');
  defineProperty(type, 'dock', { default: 'left', validate: checkDock, affects: 'parentMeasure' });
  for (const name of ['row', 'column'] as const) {
    defineProperty(type, name, { default: 0, validate: wholeFrom(0), affects: 'parentMeasure' });
  }
  for (const name of ['rowSpan', 'columnSpan'] as const) {
    defineProperty(type, name, { default: 1, validate: wholeFrom(1), affects: 'parentMeasure' });
  }
}
