import { expect, test } from 'vitest';
import { Canvas, Connector, Rectangle, SelectionBorder, StackPanel, TextBlock, ZoomViewer } from 'scenewright';
import { exportPng, exportSvg, linearGradient } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const box = (x, y, props = {}) => new Rectangle({ x, y, width: 100, height: 60, fill: 'red', ...props });
const sizeOf = (svg) =>
  svg
    .match(/width="(.*?)" height="(.*?)"/)
    .slice(1)
    .map(Number);

test('an element is framed by what it paints, with padding and scale', () => {
  expect(exportSvg(box(500, 500), { padding: 10, scale: 2, background: 'white' }).split('\n')).toEqual([
    '<svg xmlns="http://www.w3.org/2000/svg" width="240" height="160" viewBox="0 0 120 80">',
    '<rect width="120" height="80" fill="#ffffff"/>',
    '<rect x="0" y="0" width="100" height="60" transform="translate(10 10)" fill="#ff0000"/>',
    '</svg>',
    '',
  ]);
  expect(sizeOf(exportSvg(box(0, 0, { rotation: 90 })))).toEqual([60, 100]);
  expect(sizeOf(exportSvg(box(0, 0), { area: { x: 10, y: 10, width: 20, height: 30 } }))).toEqual([20, 30]);
  expect(sizeOf(exportSvg(new Canvas()))).toEqual([1, 1]);
});

test('a tree on no surface is laid out and connected, and is free afterwards', () => {
  const [from, to] = [box(0, 0), box(0, 0, { margin: [80, 0, 0, 0] })];
  const root = new Canvas({ children: [new StackPanel({ children: [from, to] }), new Connector({ from, to })] });
  const svg = exportSvg(root);
  expect(sizeOf(svg)).toEqual([100, 200]);
  expect(svg).toContain('d="M50 60L50 138');
  expect(root.surface).toBe(null);
  expect(createTestSurface({ root }).hitTest({ x: 50, y: 150 }) === to).toBe(true);
});

test('a live scene is exported whole, whatever the view, without adorners and without a frame', () => {
  const children = [box(-2000, 0, { adorners: [new SelectionBorder()] }), box(3000, 100)];
  const canvas = new Canvas({ children });
  const expected = exportSvg(canvas.clone());
  const ui = createTestSurface({ root: new ZoomViewer({ child: canvas, zoom: 4, panX: 96 }) });
  const before = { ...ui.stats };
  expect(exportSvg(canvas)).toBe(expected);
  expect(sizeOf(expected)).toEqual([5100, 160]);
  expect(ui.stats).toEqual(before);
});

test('the frame shrinks when a child of a large canvas moves in', () => {
  const canvas = new Canvas({ children: Array.from({ length: 100 }, (_, i) => box(i, 0)) });
  canvas.children.at(0).y = 5000;
  createTestSurface({ root: canvas });
  canvas.children.at(0).y = 0;
  expect(sizeOf(exportSvg(canvas))).toEqual([199, 60]);
});

test('text and font names stay text', () => {
  const svg = exportSvg(new TextBlock({ text: '</text><script>&"', fontFamily: '"A" onload="b"' }));
  expect(svg).toContain('>&lt;/text&gt;&lt;script&gt;&amp;&quot;</text>');
  expect(svg).not.toContain('onload="');
});

test('equal gradients are defined once', () => {
  const fill = linearGradient({ stops: ['red', 'blue'] });
  const svg = exportSvg(new Canvas({ children: [box(0, 0, { fill }), box(200, 0, { fill })] }));
  expect(svg.match(/<linearGradient/g)).toHaveLength(1);
});

test('bad arguments are named', async () => {
  expect(() => exportSvg(null)).toThrow('exportSvg: the element must be a UIElement; got null.');
  expect(() => exportSvg(box(0, 0), { scale: 0 })).toThrow(/scale must be a finite number above 0; got 0/);
  expect(() => exportSvg(box(0, 0), { background: 'blurple' })).toThrow(/background must be a CSS colour/);
  expect(() => exportSvg(box(0, 0, { visibility: 'hidden' }))).toThrow(/is not shown/);
  await expect(exportPng(box(0, 0))).rejects.toThrow(/needs a browser/);
});
