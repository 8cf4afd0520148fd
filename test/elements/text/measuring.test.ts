import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Canvas, Grid, ScrollViewer, StackPanel, TextBlock, TextBox, TextLayout, setTextMeasurer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

/** Returns the list of what is measured from now on. */
function recordMeasuring() {
  const measured: string[] = [];
  setTextMeasurer({
    measure(text) {
      measured.push(text);
      return { width: 7 * text.length };
    },
    heightsOf: () => ({ ascent: 11, descent: 3 }),
  });
  onTestFinished(() => setTextMeasurer(null));
  return measured;
}

test('a short label is measured once, whether or not it has a width to fit', () => {
  const measured = recordMeasuring();
  // There are more than a font remembers, so none is spared a second time by that.
  const texts = Array.from({ length: 5000 }, (_, index) => `Node ${index}`);
  const children = texts.map((text, index) => new TextBlock({ text, width: index % 2 ? 100 : 'auto' }));
  createTestSurface({ root: new Canvas({ children }) }).flush();
  expect(measured).toEqual(texts);
});

test.each([
  ['a stack', (box) => new StackPanel({ children: [box] })],
  ['a grid', (box) => new Grid({ columns: ['auto', '*'], rows: ['auto', '*'], children: [box.set({ column: 1 })] })],
  ['a viewer', (box) => new ScrollViewer({ child: box })],
])('typing in a long text in %s measures only the paragraph that changes', (_, hold) => {
  const measured = recordMeasuring();
  // Words this long are not remembered, so laying a paragraph out again would measure its word again.
  const paragraphs = Array.from({ length: 300 }, (_, index) => `${index} `.padEnd(250, index === 150 ? 'x' : 'o'));
  const box = new TextBox({ multiline: true, text: paragraphs.join('\n') });
  const ui = createTestSurface({ width: 2000, height: 300, root: hold(box) });
  box.focus();
  box.select(150 * 251 + 100);
  ui.flush();

  measured.length = 0;
  ui.type('y').press('Enter').press('Backspace').flush();
  expect(box.text).toContain('xyx');
  expect(measured.some((text) => text.includes('xyx'))).toBe(true);
  expect(measured.filter((text) => text.includes('o'))).toEqual([]);
});

test('after any changes, a block has the lines of a new layout', () => {
  const units = fc.constantFrom('a', 'bcd', ' ', '\n', '\n', '\r', '\t', 'אב', '日', '👨‍👩‍👧', '-');
  const words = fc.array(units, { maxLength: 12 }).map((parts) => parts.join(''));
  const setting = fc.constantFrom(
    ...[{}, {}, {}, {}, {}, { width: 50 }, { width: 90 }, { wrap: false }, { wrap: true }, { underline: true }],
    ...[{ textAlign: 'center' }, { flowDirection: 'rtl' }, { fontSize: 10 }, { lineHeight: 2 }, { ellipsis: true }],
    ...[{ maxLines: 3 }, { maxLines: Infinity, ellipsis: false }],
  );
  const edits = fc.array(fc.tuple(fc.nat(60), fc.nat(4), words, setting), { minLength: 4, maxLength: 12 });
  const summary = ({ lines, width, height, isTruncated, _rules }) => ({ lines, width, height, isTruncated, _rules });

  const property = fc.property(edits, (steps) => {
    const block = new TextBlock({ fontSize: 20, width: 70 });
    for (const [at, removed, added, props] of steps) {
      block.set(props as object).set({ text: block.text.slice(0, at) + added + block.text.slice(at + removed) });
      block.measure({ width: Infinity, height: Infinity });
      expect(summary(block.textLayout)).toEqual(summary(new TextLayout(block.text, block, block.width as number)));
    }
  });
  fc.assert(property, { seed: 8, numRuns: 100 });
});

test.each([
  ['Chinese', '漢字仮名'],
  ['letters with no spaces', 'abcd'],
  ['Hebrew', 'שלום '],
  ['both directions', 'שלום עולם hello world '],
])('selecting, clicking and moving in a vast line of %s measures few characters', (_, unit) => {
  const measured = recordMeasuring();
  const box = new TextBox({ text: unit.repeat(30_000 / unit.length), width: 300 });
  const ui = createTestSurface({ root: new Canvas({ children: [box] }) });
  ui.flush();
  measured.length = 0;
  ui.click(100, 12).press('Mod+A').flush();
  expect(box.selectionEnd - box.selectionStart).toBe(box.text.length);
  ui.press('End').press('ArrowLeft').press('Shift+Home').press('ArrowRight').advance(600).click(200, 12).flush();
  expect(measured.length).toBeLessThan(300);
});
