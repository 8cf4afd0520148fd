import { expect, test } from 'vitest';
import { Canvas, Rectangle, UIElement } from 'scenewright';
import { Outline } from '../../src/inspector/outline.js';

const panelOf = (length) => new Canvas({ children: Array.from({ length }, () => new UIElement()) });

test.each([1, 100, 101, 10_000, 10_001, 10_050, 100_000])('any of %i children is shown in a few rows', (length) => {
  const root = panelOf(length);
  const outline = new Outline();
  for (const index of [0, length >> 1, length - 1]) {
    const child = root.children.at(index)!;
    outline.reveal(child);
    const rows = outline.rows(root);
    expect(rows.filter((row) => row.element === child)).toHaveLength(1);
    expect(rows.length).toBeLessThanOrEqual(211);
    const closed = rows.filter((row) => !row.isOpen);
    expect(closed.reduce((sum, row) => sum + (row.range ? row.count : 1), 0)).toBe(length);
  }
});

test('ranges open and close one level at a time', () => {
  const root = panelOf(25_000);
  const outline = new Outline();
  const toggle = (range, isOpen) => outline.setOpen({ element: root, range }, isOpen);
  toggle(null, true);
  expect(outline.rows(root).map((row) => String(row.range))).toEqual(['null', '0,9999', '10000,19999', '20000,24999']);

  toggle([20_000, 24_999], true);
  expect(outline.rows(root)).toHaveLength(54);
  toggle([20_000, 20_099], true);
  expect(outline.rows(root)[5].element).toBe(root.children.at(20_000));
  toggle([20_000, 20_099], false);
  expect(outline.rows(root)).toHaveLength(54);
});

test('adorners follow the children, and a leaf is left as it was', () => {
  const [leaf, adorner] = [new Rectangle(), new Rectangle()];
  const root = new Canvas({ children: [leaf], adorners: [adorner] });
  const outline = new Outline();
  outline.reveal(adorner);
  expect(outline.rows(root).map((row) => [root, leaf, adorner].indexOf(row.element))).toEqual([0, 1, 2]);
  expect(leaf._children).toBeNull();
});
