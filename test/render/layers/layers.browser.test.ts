import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas, Path, Rectangle, TextBlock, ZoomViewer } from 'scenewright';
import { watchGl } from '../../support/gl-counts.js';
import { addDiv, freshPixelsOf, largestDifference, mount, pixelsOf } from '../../support/page.js';
import { setPixelRatio } from '../../support/real-input.js';

const placeOf = (n) => ({ x: 10 + (n % 16) * 78, y: 10 + Math.floor(n / 16) * 52 });

function card(n) {
  const face = new Rectangle({ width: 90, height: 56, cornerRadius: 6, fill: 'gold', stroke: 'navy' });
  return new Canvas({
    ...placeOf(n),
    opacity: 0.5,
    children: [face, new TextBlock({ x: 8, y: 8, text: `Card ${n}` })],
  });
}

function star(n) {
  const shadow = { blur: 12, offsetX: 2, offsetY: 4, color: '#0008' };
  return new Path({ ...placeOf(n), data: 'M25 0 40 45 1 17 49 17 10 45Z', fill: 'tomato', shadow });
}

async function show(make, count = 200, size = 'width:1280px;height:720px') {
  const content = new Canvas({ children: Array.from({ length: count }, (_, n) => make(n)) });
  const viewer = new ZoomViewer({ child: content });
  const surface = await mount({}, addDiv(`position:fixed;left:0;top:0;${size}`));
  const countGl = watchGl(surface.canvas);
  const frame = async (change) => {
    const { primitives } = surface.stats;
    const counts = await countGl(() => (change(), surface.flush()));
    return { ...counts, primitives: surface.stats.primitives - primitives };
  };
  await frame(() => (surface.root = viewer));
  return { surface, viewer, content, frame };
}

test.each([
  ['translucent cards', card, 1],
  ['translucent cards', card, 2],
  ['shadowed paths', star, 1],
  ['shadowed paths', star, 2],
])('200 %s switch render target at most 10 times a frame, and a steady pan creates nothing', async (_, make, ratio) => {
  await setPixelRatio(ratio);
  const { viewer, frame } = await show(make);
  for (const zoom of [1.01, 0.98, 0.97]) await frame(() => viewer.set({ zoom }));
  expect((await frame(() => viewer.set({ zoom: 0.96 }))).switches).toBeLessThanOrEqual(10);
  for (let step = 0; step < 4; step++) {
    const { switches, created } = await frame(() => viewer.panBy({ x: 3.3, y: 0 }));
    expect(switches).toBeLessThanOrEqual(10);
    expect(created).toBe(0);
  }
});

test.each([card, star])('a %o that has not changed is not drawn again', async (make) => {
  const { viewer, content, frame } = await show(make);
  expect(await frame(() => viewer.panBy({ x: 3, y: -2 }))).toMatchObject({ switches: 0, primitives: 0 });
  expect(await frame(() => (content.children.at(40).x += 7))).toMatchObject({ switches: 0, primitives: 0 });
});

test('a group that only fades is not drawn again, and one that changes inside is drawn alone', async () => {
  const { content, frame } = await show(card);
  expect((await frame(() => (content.children.at(40).opacity = 0.8))).primitives).toBe(0);
  expect((await frame(() => (content.children.at(40).child.fill = 'teal'))).primitives).toBe(2);
});

const EDITS = [
  (group, n) => group.set({ x: n % 300, y: n % 211 }),
  (group, n) => group.set({ x: (n % 3000) / 10 }),
  (group, n) => group.set({ opacity: (1 + (n % 4)) / 4 }),
  (group, n) => group.set({ shadow: n % 3 ? { blur: n % 30, offsetX: 5, offsetY: 3 } : null }),
  (group, n) => group.set({ clip: n % 2 ? { x: 0, y: 0, width: 20 + (n % 50), height: 30 } : null }),
  (group, n) => group.child?.set({ x: n % 20, visibility: n % 4 ? 'visible' : 'hidden' }),
  (group, n) => group.children.add((n % 2 ? star : card)(0)),
  (group) => group.children.length > 1 && group.children.add(group.children.at(0).set({ zIndex: 1 }).clone()),
  (group) => group.child?.remove(),
  (group, n) => group.parent.parent.panBy({ x: (n % 9) - 4, y: (n % 5) - 2 }),
];

test('after any edits, retained groups look as they do when first drawn', async () => {
  const edit = fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat());
  for (const edits of fc.sample(fc.array(edit, { minLength: 40, maxLength: 40 }), { seed: 7, numRuns: 5 })) {
    const { surface, content } = await show(card, 4, 'width:400px;height:300px');
    for (const [apply, pick, n] of edits) {
      apply(content.children.at(pick % 4), n);
      surface.flush();
    }
    expect(largestDifference(pixelsOf(surface), await freshPixelsOf(surface))).toBeLessThanOrEqual(1);
    surface.destroy();
  }
});
