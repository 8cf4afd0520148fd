import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas, Ellipse, Path, Rectangle, SelectionBorder, ZoomViewer } from 'scenewright';
import { largestDifference, mount, pixelAt, pixelsOf } from '../support/page.js';

const COLORS = ['tomato', 'teal', 'gold', '#0008', 'rebeccapurple'];

function shape(n) {
  const props = {
    x: (n * 53) % 330,
    y: (n * 29) % 240,
    fill: COLORS[n % 5],
    stroke: 'black',
    strokeWidth: 1 + (n % 4),
  };
  if (n % 3 === 0) return new Path({ ...props, data: 'M0 0C40 -10 10 50 45 30L5 25Z' });
  return new (n % 3 === 1 ? Rectangle : Ellipse)({ ...props, width: 20 + (n % 30), height: 15 + (n % 20) });
}

const EDITS = [
  (el, n) => el.set({ x: (n % 3300) / 10, y: (n % 241) + 0.3 }),
  (el, n) => el.set({ rotation: n % 360, scaleX: 0.5 + (n % 3) }),
  (el, n) => el.set({ width: n % 90 }),
  (el, n) => el.set({ opacity: (n % 5) / 4, zIndex: n % 3 }),
  (el, n) => el.set({ shadow: n % 3 ? { blur: n % 14, offsetX: 9, offsetY: -4 } : null }),
  (el, n) => el.set({ clip: n % 3 ? { x: 3, y: 3, width: 90, height: 20, cornerRadius: n % 2 ? 6 : 0 } : null }),
  (el, n) => el.set({ visibility: ['visible', 'hidden', 'collapsed', 'visible'][n % 4] }),
  (el, n) => el.set({ keepScreenSize: n % 2 === 0 }),
  (el, n) => el.set(el instanceof Canvas ? { background: COLORS[n % 5] } : { scaleStroke: false, strokeWidth: n % 12 }),
  (el, n) => el.set({ adorners: n % 3 ? [new SelectionBorder({ speed: 0 })] : [] }),
  (el, n, groups) => (el instanceof Canvas ? el.children.add(shape(n)) : el.reparent(groups[n % groups.length])),
  (el) => (el instanceof Canvas ? el.child : el)?.remove(),
];

test('after any edits, repainting the damage gives the picture that a full redraw does', async () => {
  const surface = await mount({});
  const edit = fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat(), fc.boolean());
  const frames = fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(fc.constantFrom(0.6, 1, 1.3), frames, (zoom, script) => {
      const group = (count, props) =>
        new Canvas({ ...props, children: Array.from({ length: count }, (_, n) => shape(n + count)) });
      const groups = [group(70), group(4, { width: 200, height: 150, clipToBounds: true }), group(3, { x: 40 })];
      surface.root = new ZoomViewer({ zoom, child: new Canvas({ children: groups }) });
      surface.flush();
      for (const edits of script) {
        for (const [apply, pick, n, isGroup] of edits) {
          const pool = isGroup && pick % 2 ? groups : groups.flatMap((each) => [...each.children]);
          apply(pool[pick % pool.length], n, groups);
        }
        surface.flush();
      }
      const patched = pixelsOf(surface);
      const { root } = surface;
      surface.root = null;
      surface.root = root;
      surface.flush();
      expect(largestDifference(patched, pixelsOf(surface))).toBeLessThanOrEqual(1);
    }),
    { seed: 4, numRuns: 25, endOnFailure: true },
  );
});

test('a group fades as one picture', async () => {
  const square = (x) => new Rectangle({ x, width: 40, height: 40, fill: 'black' });
  const surface = await mount({ root: new Canvas({ opacity: 0.5, children: [square(0), square(20)] }) });
  expect(pixelAt(surface, 30, 20)).toEqual(pixelAt(surface, 10, 20));
  expect(Math.abs(pixelAt(surface, 30, 20)[0] - 128)).toBeLessThanOrEqual(1);
});

test('thousands of shapes take a few draw calls', async () => {
  const children = Array.from({ length: 3000 }, (_, n) => shape(n));
  const surface = await mount({ root: new Canvas({ children }) });
  expect(surface.stats.primitives).toBe(3000);
  expect(surface.stats.drawCalls).toBeLessThan(20);
});
