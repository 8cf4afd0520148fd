import { expect, test } from 'vitest';
import { Rectangle, Resources, Style, localValueOf, resource } from 'scenewright';
import { snapshotValues } from '../../src/designer/model/placement.js';
import { box, edit } from './editor.js';

const inkOf = (ink) => new Resources({ values: { ink } });

test("a cancelled edit leaves a style's value and a resource following their sources", () => {
  const style = new Style({ target: Rectangle, values: { opacity: 0.5 } });
  const shape = box(0, 0).set({ style, resources: inkOf('red'), fill: resource('ink') });
  edit([shape]);

  const restore = snapshotValues(shape, ['opacity', 'fill']);
  shape.set({ opacity: 0.2, fill: 'blue' });
  restore();
  shape.resources = inkOf('green');

  expect([shape.opacity, localValueOf(shape, 'opacity'), shape.fill]).toEqual([0.5, undefined, 'green']);
});
