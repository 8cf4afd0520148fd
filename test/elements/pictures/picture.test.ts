import { expect, test } from 'vitest';
import { Canvas, Picture } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { BitmapCache } from '../../../src/elements/pictures/bitmap-cache.js';

test('with no browser, a picture reports that and keeps its place', async () => {
  const picture = new Picture({ source: 'cat.png', width: 80, height: 60 });
  const root = new Canvas({ children: [picture] });
  const failure = new Promise((done) => root.on('picturefailed', ({ error }) => done(error.message)));
  const ui = createTestSurface({ root });
  expect(picture.status).toBe('loading');

  expect(await failure).toBe("The picture 'cat.png' cannot be shown: there is no browser to decode it.");
  expect(ui.hitTest({ x: 70, y: 50 })).toBe(picture);
});

test('bad values are refused by name', () => {
  expect(() => new Picture({ source: 42 as never })).toThrow(/Picture: source must be a URL, a Blob/);
  expect(() => new Picture({ stretch: 'cover' as never })).toThrow(/stretch must be one of .*'uniformToFill'/);
  expect(() => new Picture({ slice: -1 })).toThrow(/slice must be/);
});

test('of the bitmaps that were let go, only the latest are kept', () => {
  const evicted: unknown[] = [];
  const cache = new BitmapCache((item) => evicted.push(item));
  const items = Array.from({ length: 20 }, () => ({ width: 1024, height: 1024 }));
  items.slice(0, 16).forEach((item) => cache.markUnused(item));
  cache.markUsed(items[0]);
  items.slice(16).forEach((item) => cache.markUnused(item));
  expect(evicted.map((item) => items.indexOf(item as never))).toEqual([1, 2, 3]);
});
