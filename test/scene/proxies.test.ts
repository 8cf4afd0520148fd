import { expect, test } from 'vitest';
import { Rectangle } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

test("elements and surfaces do not pass for plain objects, which Vue's ref would wrap in a proxy", () => {
  const kinds = [new Rectangle(), createTestSurface()].map((value) => Object.prototype.toString.call(value));
  expect(kinds).toEqual(['[object UIElement]', '[object Surface]']);
});
