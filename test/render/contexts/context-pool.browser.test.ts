import { expect, onTestFinished, test, vi } from 'vitest';
import { Rectangle, exportPng } from 'scenewright';
import { mount } from '../../support/page.js';

const fetched = vi.hoisted(() => {
  const names: string[] = [];
  new PerformanceObserver((list) => names.push(...list.getEntries().map(({ name }) => name))).observe({
    type: 'resource',
  });
  return names;
});

test('where there is WebGL2 every surface uses it, and the Canvas 2D renderer is not fetched', async () => {
  const getContext = vi.spyOn(HTMLCanvasElement.prototype, 'getContext');
  onTestFinished(() => getContext.mockRestore());
  const surfaces = await Promise.all(Array.from({ length: 7 }, () => mount({})));
  expect(surfaces.map(({ renderer }) => renderer)).toEqual(Array(7).fill('webgl'));
  // Five of their own, the shared one, and one to find out for them all.
  const contexts = getContext.mock.results
    .map(({ value }) => value)
    .filter((gl) => gl instanceof WebGL2RenderingContext);
  expect(new Set(contexts).size).toBe(7);

  await exportPng(new Rectangle({ width: 9, height: 9, fill: 'red' }));
  await expect.poll(() => fetched.join()).toMatch('gpu-renderer');
  expect(fetched.filter((name) => name.includes('canvas-2d'))).toEqual([]);
});
