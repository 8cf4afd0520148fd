import { expect, onTestFinished, test, vi } from 'vitest';
import { record } from '../../../scene/drawing/drawing-context.js';
import type { DrawOp } from '../../../scene/drawing/operations.js';
import { Device } from '../../../src/render/gpu/device.js';
import { TextLayout } from '../../../src/elements/text/text-layout.js';
import { at, box, ellipse, HEIGHT, path, seeded, shadow, sharedHarness, WIDTH, type Scene } from '../harness.js';

const harness = sharedHarness();

/** Cards, labels and curves that overlap, some of them translucent, clipped or in a layer. */
function pileOfCards(seed: number): Scene {
  const label = () =>
    record({ draw: (ctx) => ctx.text(new TextLayout('Label'), { x: 9, y: 9 }, { fill: 'black' }) }) as DrawOp;
  const curve = path('M0 0C90 0 0 90 90 90', { stroke: 'navy', strokeWidth: 2 });
  return (renderer) => {
    const random = seeded(seed);
    const pick = <Item>(...items: Item[]) => items[Math.floor(random() * items.length)];
    for (let index = 0; index < 24; index++) {
      const m = at(600 * random() - 40, 440 * random() - 40, pick(1, 0.83, 1.3), pick(0, 0, 0, 90, 20));
      const style = { fill: pick('gold', 'teal', '#f008'), stroke: pick(null, '#00f8'), strokeWidth: pick(0.3, 1, 7) };
      const [width, height] = [60 + 90 * random(), 50 + 70 * random()];
      const card = pick(box, box, ellipse)(0, 0, width, height, { ...style, cornerRadius: pick(0, 6, 25) });
      const scope = pick('none', 'none', 'clip', 'layer');
      if (scope === 'clip') renderer.pushClip(box(9, 9, 110, 90, { fill: 'black', cornerRadius: pick(0, 30) }), m);
      if (scope === 'layer') renderer.pushOpacity(0.7, { x: m.e - 220, y: m.f - 20, width: 440, height: 260 });
      if (random() < 0.6) renderer.drawShadow(card, shadow(6, 0, 2, '#0006'), m);
      renderer.draw(card, m, pick(1, 1, 1, 0.5));
      renderer.draw(pick(label(), label(), curve), m, 1);
      if (scope !== 'none') renderer.pop();
    }
  };
}

// No part of a card in so thin a strip is large enough to be left out or cleared.
const STRIPS = Array.from({ length: HEIGHT / 6 }, (_, index) => ({ x: 0, y: 6 * index, width: WIDTH, height: 6 }));

test.each([1, 2, 3, 4, 5, 6])('leaving out hidden pixels and clearing insides changes nothing, seed %i', (seed) => {
  const scene = pileOfCards(seed);
  const { worst, where } = harness.paint(scene).differenceFrom(harness.paint(scene, { regions: STRIPS }));
  expect(worst, where).toBe(0);
});

test('of a row of opaque cards with shadows, little more than the rims is shaded, in one draw call', () => {
  const card = box(0, 0, 100, 60, { fill: 'gold', cornerRadius: 6 });
  const draws = vi.spyOn(Device.prototype, 'run');
  onTestFinished(() => draws.mockRestore());
  const shaded: number[] = [];
  draws.mockImplementation((commands) => commands.forEach((one) => one.kind === 'draw' && shaded.push(one.area)));
  harness.paint((renderer) => {
    for (let x = 20; x < 600; x += 120) {
      renderer.drawShadow(card, shadow(6, 0, 2, '#0005'), at(x, 20));
      renderer.draw(card, at(x, 20), 1);
    }
  });
  expect(shaded).toHaveLength(1);
  // A whole shadow is 114 by 74. Only software GL clears the inside of the card as well.
  const { isSoftware } = draws.mock.contexts[0] as Device;
  expect(shaded[0] / 5).toBeLessThan(isSoftware ? 4500 : 9500);
});
