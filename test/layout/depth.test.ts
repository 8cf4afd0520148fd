import { expect, test } from 'vitest';
import { createTestSurface } from 'scenewright/testing';
import { deepestTree, WRAPPERS } from './deep-trees.js';

test.each(Object.entries(WRAPPERS))('%s nests to the depth limit, and no further', (_, wrap) => {
  const { root, leaf } = deepestTree(wrap);
  expect(() => wrap(root)).toThrow(/depth limit is 512/);

  const ui = createTestSurface();
  const errors = [];
  ui.on('error', (error) => errors.push(error));
  ui.root = root.set({ flowDirection: 'rtl' });
  ui.flush();
  leaf.width = 30;
  ui.flush();
  expect(errors).toEqual([]);
  expect(leaf.actualWidth).toBe(30);
});
