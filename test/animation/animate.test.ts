import { expect, test } from 'vitest';
import { TextBlock, Canvas, Rectangle, StackPanel, Style, animate, bound, cubicBezier } from 'scenewright';
import { signal, storyboard, tween } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

// The test surface has a frame every 16 ms.
const steady = { duration: 160, easing: 'linear' };

function show(props) {
  const box = new Rectangle({ width: 10, height: 10, fill: 'red', ...props });
  return { box, ui: createTestSurface({ root: new Canvas({ children: [box] }) }).advance(16) };
}

test('numbers, colours and points blend, the end stays, and frames stop', async () => {
  const { box, ui } = show();
  const playback = animate(box, { to: { x: 100, fill: 'blue', transformOrigin: { x: 1, y: 0 } }, ...steady });
  ui.advance(80);
  expect([box.x, box.fill, box.transformOrigin]).toEqual([50, '#800080ff', { x: 0.75, y: 0.25 }]);
  ui.advance(96);
  expect([await playback, box.x, box.fill, ui.isIdle]).toEqual([true, 100, 'blue', true]);
  box.x = 3;
  expect(box.x).toBe(3);
});

test('it waits for its element to load, showing the first value', () => {
  const box = new Rectangle();
  animate(box, { from: { opacity: 0 }, ...steady });
  expect(box.opacity).toBe(0);
  const ui = createTestSurface().advance(1000);
  ui.root = box;
  ui.advance(80);
  expect(box.opacity).toBe(0.5);
  ui.advance(80);
  expect([box.opacity, box.hasValue('opacity')]).toEqual([1, false]);
});

test('delay, repeat and reverse', () => {
  const { box, ui } = show({ style: new Style({ values: { x: 20 } }) });
  const playback = animate(box, { to: { x: 120 }, ...steady, delay: 80, repeat: 2, reverse: true });
  const seen = Array.from({ length: 9 }, () => ui.advance(80) && box.x);
  expect([seen, playback.state]).toEqual([[20, 70, 120, 70, 20, 70, 120, 70, 20], 'finished']);
  box.style = null;
  expect(box.x).toBe(0);
});

test('keyframes are spread evenly unless placed', () => {
  const { box, ui } = show();
  const keyframes = [{ values: { x: 10 } }, { at: 0.4, values: { x: 50 } }, { values: { x: 20 } }];
  animate(box, { keyframes, ...steady });
  const seen = Array.from({ length: 5 }, () => ui.advance(32) && Math.round(box.x));
  expect(seen).toEqual([10, 50, 40, 30, 20]);
});

test('cancel puts the value back or keeps it, and pause holds it with no frames', async () => {
  const { box, ui } = show();
  const first = animate(box, { to: { x: 100 }, ...steady });
  ui.advance(80);
  first.pause();
  expect([ui.advance(160).isIdle, box.x]).toEqual([true, 50]);
  first.resume();
  ui.advance(16);
  expect(box.x).toBe(60);
  first.cancel();
  expect([await first, box.x]).toEqual([false, 0]);

  const second = animate(box, { to: { x: 100 }, ...steady });
  ui.advance(80);
  second.cancel({ keep: true });
  expect([box.x, ui.advance(32).isIdle]).toEqual([50, true]);
});

test('a later animation takes over with no jump', async () => {
  const { box, ui } = show();
  const there = animate(box, { to: { x: 100 }, ...steady });
  ui.advance(80);
  animate(box, { to: { x: 0 }, ...steady });
  expect([await there, box.x]).toEqual([false, 50]);
  ui.advance(80);
  expect(box.x).toBe(25);
});

test('a storyboard plays steps in turn, lists together, and all of it backwards', () => {
  const { box, ui } = show();
  const step = (to) => tween(box, { to, ...steady });
  storyboard([step({ x: 100 }), [step({ x: 0 }), step({ y: 40 })]], { reverse: true });
  const seen = Array.from({ length: 8 }, () => ui.advance(80) && `${box.x} ${box.y}`);
  expect(seen).toEqual(['50 0', '100 0', '50 20', '0 40', '50 20', '100 0', '50 0', '0 0']);
});

test('a height grows to auto', () => {
  const panel = new StackPanel({ alignY: 'start', children: [new Rectangle({ height: 60 })] });
  const ui = createTestSurface({ root: panel });
  animate(panel, { from: { height: 0 }, ...steady });
  ui.advance(80);
  expect(panel.height).toBe(30);
  ui.advance(80);
  expect(panel.height).toBe('auto');
});

test('under reduced motion it ends at once, and only the end reaches a two-way source', async () => {
  const x = signal(0);
  const { box, ui } = show({ x: bound(x, { twoWay: true }) });
  ui.prefersReducedMotion = true;
  const playback = animate(box, { to: { x: 100 } });
  animate(box, { to: { rotation: 360 }, repeat: Infinity });
  expect([box.x, x.value, await playback, box.rotation, ui.advance(32).isIdle]).toEqual([100, 100, true, 0, true]);
});

test('removing the element ends it, unless it has no end', async () => {
  const { box, ui } = show();
  const slide = animate(box, { to: { x: 100 }, ...steady });
  animate(box, { to: { rotation: 100 }, ...steady, repeat: Infinity });
  ui.advance(32);
  box.remove();
  expect([await slide, box.x, ui.advance(32).isIdle]).toEqual([true, 100, true]);
  ui.root.children.add(box);
  ui.advance(48);
  expect(box.rotation).toBe(50);
});

test.each(['easeIn', 'easeOut', 'easeInOut', 'back', 'spring', 'bounce', cubicBezier(0.3, -1, 0.6, 2)])(
  'easing %# starts and ends in place, and keeps opacity in its range',
  (easing) => {
    const { box, ui } = show({ opacity: 0 });
    animate(box, { to: { opacity: 1, x: 1 }, duration: 1600, easing });
    const seen = Array.from({ length: 100 }, () => ui.advance(16) && { x: box.x, opacity: box.opacity });
    expect(seen.every(({ opacity }) => opacity >= 0 && opacity <= 1)).toBe(true);
    expect(Math.abs(seen[0].x) + Math.abs(1 - seen[98].x)).toBeLessThan(0.1);
  },
);

test('bad input is refused before anything moves', () => {
  const { box, ui } = show();
  expect(() => animate(box, { from: { x: 5 }, to: { opacity: 2 } })).toThrow(/opacity.*2/);
  expect(() => animate(box, { to: { x: 1 }, duration: -1 })).toThrow(/duration/);
  expect(() => animate(box, { to: { x: 1 }, easing: 'fast' })).toThrow(/easeInOut/);
  expect(() => animate(box, { x: 1 })).toThrow(/'to'/);
  expect([box.x, ui.isIdle]).toEqual([0, true]);
});

test('text that names a colour switches half-way, and is not blended', () => {
  const medal = new TextBlock({ text: 'silver' });
  const ui = createTestSurface({ root: medal });
  animate(medal, { to: { text: 'gold' }, duration: 1000, easing: 'linear' });
  ui.advance(300);
  expect(medal.text).toBe('silver');
  ui.advance(400);
  expect(medal.text).toBe('gold');
});
