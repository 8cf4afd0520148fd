import { expect, onTestFinished, test } from 'vitest';
import { Canvas, Rectangle, ScrollViewer, UIElement } from 'scenewright';
import { addDiv, mount, pixelAt } from '../../support/page.js';
import { mouse, nextFrame } from '../../support/real-input.js';

test('the wheel goes to the inner scroller, then the outer one, and only then to the page', async () => {
  addDiv('height:5000px');
  onTestFinished(() => scrollTo(0, 0));
  const inner = new ScrollViewer({ height: 400, child: new UIElement({ height: 500 }) });
  const outer = new ScrollViewer({ child: inner });
  await mount({ root: outer }, addDiv('position:absolute;left:0;top:0;width:400px;height:300px'));
  const offsets = () => [inner.scrollY, outer.scrollY, scrollY > 0];

  await mouse.move(100, 100);
  for (const expected of [
    [100, 0, false],
    [100, 100, false],
    [100, 100, true],
  ]) {
    await mouse.wheel(0, 100);
    await expect.poll(offsets).toEqual(expected);
  }
});

test.each([
  [1, 3, 100],
  [2, 1, 300],
])('a wheel in delta mode %i scrolls in proportion', async (deltaMode, deltaY, pixels) => {
  const viewer = new ScrollViewer({ child: new UIElement({ height: 5000 }) });
  const surface = await mount({ root: viewer });
  surface.canvas.dispatchEvent(new WheelEvent('wheel', { deltaMode, deltaY, clientX: 50, clientY: 50 }));
  expect(viewer.scrollY).toBeCloseTo(pixels);
});

test('a pinned header covers the same pixels in every frame of a long scroll', async () => {
  const header = new Rectangle({ pinned: true, x: 10, y: 10, width: 50, height: 20, fill: 'blue' });
  const sheet = new Rectangle({ width: 150_000, height: 150_000, fill: 'lime' });
  const child = new Canvas({ width: 150_000, height: 150_000, children: [header, sheet] });
  const viewer = new ScrollViewer({ scrolls: 'both', child });
  const surface = await mount({ root: viewer });
  for (const offset of [0.4, 77_777.7, 149_000.5]) {
    viewer.set({ scrollX: offset, scrollY: offset });
    await nextFrame();
    const blues = [
      [9, 10],
      [10, 9],
      [10, 10],
      [59, 29],
      [60, 29],
      [59, 30],
    ].map(([x, y]) => pixelAt(surface, x, y)[2]);
    expect(blues).toEqual([0, 0, 255, 255, 0, 0]);
  }
});
