import { expect, test } from 'vitest';
import { mount } from '../support/page.js';
import { deepestTree, WRAPPERS } from './deep-trees.js';

test.each(Object.entries(WRAPPERS))('%s nests to the depth limit in a browser', async (_, wrap) => {
  const { root, leaf } = deepestTree(wrap);
  const surface = await mount({});
  const errors = [];
  surface.on('error', (error) => errors.push(error));
  surface.root = root.set({ flowDirection: 'rtl' });
  surface.flush();
  leaf.width = 30;
  surface.flush();
  expect(errors).toEqual([]);
  expect(surface.hitTest(leaf.toSurface({ x: 15, y: 10 }))).toBe(leaf);
});
