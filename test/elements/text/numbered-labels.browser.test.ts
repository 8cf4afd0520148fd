import { expect, onTestFinished, test, vi } from 'vitest';
import { typefaceOf } from '../../../src/elements/text/typeface.js';
import { seeded } from '../../render/harness.js';

test.each([
  ['sans-serif', 'normal'],
  ['serif', 'italic'],
  ['monospace', 'normal'],
] as const)('numbered labels in %s are as wide as the browser says, and hold its ink', (family, style) => {
  const typeface = typefaceOf(family, 17, 'normal', style);
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  Object.assign(context, { font: typeface.css, textRendering: 'geometricPrecision' });
  const random = seeded(1);
  const pick = (...texts: string[]) => texts[Math.floor(random() * texts.length)];
  for (let index = 0; index < 300; index++) {
    const number = String(Math.floor(10 ** (6 * random()))).replaceAll('7', '1');
    const text = pick('', ' ', 'AVATAR ', 'office, 3 ', 'j ') + number + pick('', ' ', ' Type', ' of 1,000 staff');
    const { width, ink } = typeface.measure(text);
    const whole = context.measureText(text);
    expect(width, text).toBeCloseTo(whole.width, 2);
    const spare = [
      -whole.actualBoundingBoxLeft - ink.left,
      -whole.actualBoundingBoxAscent - ink.top,
      ink.right - whole.actualBoundingBoxRight,
      ink.bottom - whole.actualBoundingBoxDescent,
    ];
    expect(Math.min(...spare), text).toBeGreaterThan(-0.01);
  }
});

test('the browser is not asked about each of many numbered labels', () => {
  const measureText = vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'measureText');
  onTestFinished(() => measureText.mockRestore());
  const typeface = typefaceOf('sans-serif', 19, 'normal', 'normal');
  for (let index = 0; index < 5000; index++) typeface.measure(`Node ${index}`);
  expect(measureText.mock.calls.length).toBeLessThan(150);
});
