import { expect, test } from 'vitest';
import { Rectangle, Style } from 'scenewright';

test("pinning and unpinning keep a style's zIndex", () => {
  const header = new Rectangle({ style: new Style({ target: Rectangle, values: { zIndex: 5 } }) });
  header.pinned = true;
  expect(header.zIndex).toBe(5);
  header.pinned = false;
  expect(header.zIndex).toBe(5);
});

test('a pinned element is still raised once its style has gone', () => {
  const header = new Rectangle({ pinned: 'y', style: new Style({ target: Rectangle, values: { zIndex: 5 } }) });
  header.style = null;
  expect(header.zIndex).toBe(1);
});
