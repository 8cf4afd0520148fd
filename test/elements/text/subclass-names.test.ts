import { expect, test } from 'vitest';
import { Canvas, TextBlock, defineProperty, exportSvg } from 'scenewright';

test('a subclass may use the names of spacing and stroke for its own ends, as first-release programs can', () => {
  class Outlined extends TextBlock {
    letterSpacing = 'wide';
    static {
      defineProperty(this, 'stroke', { default: 'red' });
    }
  }
  const svgOf = (block) => exportSvg(new Canvas({ children: [block.set({ text: 'Hello' })] }));
  expect(svgOf(new Outlined())).toBe(svgOf(new TextBlock()));
  expect(svgOf(new TextBlock({ stroke: 'red' }))).not.toBe(svgOf(new TextBlock()));
});
