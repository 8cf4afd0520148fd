import { expect, test } from 'vitest';
import { Rectangle } from 'scenewright';

test('a like element does not pass for the one that a test expects', () => {
  const box = new Rectangle();
  expect([box]).toEqual([box]);
  expect([box]).not.toEqual([new Rectangle()]);
});
