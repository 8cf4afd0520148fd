import { expect, onTestFinished, test } from 'vitest';
import { Canvas, StackPanel, TextBlock, TextLayout, UIElement, setTextMeasurer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function show(root) {
  const ui = createTestSurface({ width: 200, height: 200, root });
  ui.flush();
  return ui;
}

test('a label takes its font from any ancestor, and follows it', () => {
  const label = new TextBlock({ text: 'Hello' });
  const root = new Canvas({ fontSize: 20, children: [label] });
  const ui = show(root);
  expect(label.bounds).toMatchObject({ width: 50, height: 26 });

  root.set({ fontSize: 40, lineHeight: 1 });
  ui.flush();
  expect(label.bounds).toMatchObject({ width: 100, height: 40 });
});

test('text wraps to its panel, and unwraps when that grows', () => {
  const label = new TextBlock({ text: 'one two three', fontSize: 20 });
  const panel = new StackPanel({ width: 75, children: [label] });
  const ui = show(panel);
  expect(label.actualHeight).toBe(52);

  panel.width = 150;
  ui.flush();
  expect(label.actualHeight).toBe(26);
});

test('the text is hit where it is aligned, and the rest of the box is not', () => {
  const label = new TextBlock({ text: 'abc', fontSize: 20 });
  const root = new StackPanel({ children: [label] });
  const ui = show(root);
  const hits = () => [10, 100, 190].map((x) => ui.hitTest({ x, y: 10 }) === label);
  expect(hits()).toEqual([true, false, false]);
  root.flowDirection = 'rtl';
  expect(hits()).toEqual([false, false, true]);
  label.textAlign = 'center';
  expect(hits()).toEqual([false, true, false]);
});

test('a change of colour measures nothing', () => {
  const root = new StackPanel({ children: [new TextBlock({ text: 'a' })] });
  const ui = show(root);
  const { measured } = ui.stats;
  root.foreground = 'red';
  ui.flush();
  expect(ui.stats.measured).toBe(measured);
});

test('a new measurer lays out labels, custom elements and labels that were away', () => {
  class Badge extends UIElement {
    measureOverride() {
      return new TextLayout('ab', this);
    }
    draw(ctx) {
      ctx.text(new TextLayout('ab', this), { x: 0, y: 0 }, { fill: this.foreground });
    }
  }
  const elements = [new TextBlock({ text: 'ab' }), new Badge(), new TextBlock({ text: 'ab' })];
  const root = new Canvas({ children: elements });
  const ui = show(root);
  elements[2].remove();

  onTestFinished(() => setTextMeasurer(null));
  setTextMeasurer({ measure: (text) => ({ width: 30 * text.length }), heightsOf: () => ({ ascent: 9, descent: 3 }) });
  root.children.add(elements[2]);
  ui.flush();
  expect(elements.map((element) => element.actualWidth)).toEqual([60, 60, 60]);
});

test('bad values name the element and change nothing', () => {
  const label = new TextBlock({ name: 'title', text: 'a' });
  expect(() => label.set({ text: 'b', fontSize: -1 })).toThrow(/TextBlock.*title.*fontSize must be/);
  expect(() => (label.runs = [{ text: 'a', foreground: 'blurple' }])).toThrow(/foreground is 'blurple'/);
  expect(label.text).toBe('a');
});
