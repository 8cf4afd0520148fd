import { expect, test } from 'vitest';
import {
  Canvas,
  Connector,
  Ellipse,
  Path,
  Rectangle,
  SelectionBorder,
  StackPanel,
  TextBlock,
  ZoomViewer,
} from 'scenewright';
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

test.each([
  ["O'Reilly Sans", `"O'Reilly Sans"`],
  [`"O'Reilly Sans", 'A, B', serif`, `"O'Reilly Sans", "A, B", serif`],
  ["O'Reilly, D'Arcy", `"O'Reilly", "D'Arcy"`],
  [`'O\\'Reilly'`, `"O\\'Reilly"`],
  ['12" Stencil', '"12\\" Stencil"'],
  ['Slash\\', '"Slash\\\\"'],
])('the font %s keeps its name', (fontFamily, expected) => {
  const svg = exportSvg(new TextBlock({ text: 'a', fontFamily }));
  expect(
    svg
      .match(/font-family="(.*?)"/)[1]
      .replaceAll('&quot;', '"')
      .replaceAll('&#39;', "'"),
  ).toBe(expected);
});

test.each([
  { dash: [0, 0.1] },
  { dash: [0, 3] },
  { dash: [0.3, 0.3], lineCap: 'square' },
  { dash: [0, 3], scaleStroke: false },
  { dash: [0, 3], width: 6e9, height: 5e9 },
] as const)('a thick ellipse with %o takes a few kilobytes', (props) => {
  const style = { width: 600, height: 500, stroke: 'red', strokeWidth: 200, lineCap: 'round', ...props } as const;
  expect(exportSvg(new Ellipse(style)).length).toBeLessThan(4000);
});

test('the outline of a vast solid stroke is no longer than that of a large one', () => {
  const ring = (size) => new Ellipse({ width: 2 * size, height: size, stroke: 'red', strokeWidth: size / 8 });
  expect(exportSvg(ring(1e9)).length).toBeLessThan(2 * exportSvg(ring(1e4)).length);
});

test('dashes are written only if they can be seen at the scale', () => {
  const line = new Path({ data: 'M0 0H10', stroke: 'red', dash: [0.02, 0.02] });
  expect([1, 100].map((scale) => exportSvg(line, { scale }).includes('dasharray'))).toEqual([false, true]);
});

test('a shadow that is blurred to nothing takes no room', () => {
  const shadow = { blur: 1e308 };
  expect(exportSvg(box(0, 0, { shadow }))).toBe(exportSvg(box(0, 0)));
  expect(sizeOf(exportSvg(new Canvas({ shadow, children: [box(0, 0)] })))).toEqual([100, 60]);
});

test.each([
  [{ shadow: { offsetX: 1e308, offsetY: -1e308 } }, {}],
  [{ shadow: { blur: 1e308 }, scaleX: 1e300, scaleY: 1e300 }, {}],
  [{ scaleX: 1e308, stroke: 'red', scaleStroke: false }, {}],
  [{ scaleX: 1e308, stroke: 'red', scaleStroke: false, dash: [1e308, 1e308] }, {}],
  [{ width: 1e300, height: 1e300, stroke: 'red', strokeWidth: 1e308, cornerRadius: [1, 2, 3, 1e308] }, {}],
  [{}, { padding: 1e308 }],
  [{}, { scale: 1e308 }],
  [{}, { area: { x: -1e308, y: 0, width: 1.7e308, height: 1e308 } }],
] as const)('%o with the options %o gives finite numbers', (props, options) => {
  const path = new Path({
    data: 'M0 0L90 50 0 50',
    stroke: 'red',
    ...('width' in props ? { strokeWidth: 1e308 } : props),
  });
  for (const child of [box(0, 0, props), path]) {
    expect(exportSvg(new Canvas({ children: [child] }), options)).not.toMatch(/Infinity|NaN/);
  }
});

test('shadows and right-to-left text avoid what Inkscape 1.2 cannot draw', () => {
  const svg = exportSvg(new TextBlock({ text: 'שלום', shadow: {} }));
  expect(svg).toMatch(/feGaussianBlur.*direction="rtl"/s);
  expect(svg).not.toMatch(/feDropShadow|textLength/);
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
