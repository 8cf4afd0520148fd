import { expect, test } from 'vitest';
import { Canvas, Minimap, Rectangle, ScrollBar, UIElement, ZoomViewer, zoomScrollBars } from 'scenewright';
import { Connector, Ellipse, Line, Path, TextBlock, exportSvg } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const box = (x, y, size = 100) => new Rectangle({ x, y, width: size, height: size, fill: 'red' });

function open(children, props) {
  const canvas = new Canvas({ children });
  const viewer = new ZoomViewer({ child: canvas, ...props });
  // With its padding, this map shows 1,000 units in 100 pixels.
  const map = new Minimap({ viewer, width: 112, height: 112, alignX: 'start', alignY: 'start' });
  const ui = createTestSurface({ width: 400, height: 300, root: new UIElement({ children: [viewer, map] }) });
  return { canvas, viewer, map, ui };
}

test("a zoom viewer's bars reach the far edge of the content, and go when all of it shows", () => {
  const { viewer, ui } = open([box(0, 0), box(900, 900)], { behaviors: [zoomScrollBars()] });
  ui.drag({ x: 394, y: 20 }, { x: 394, y: 900 });
  expect([viewer.panX, viewer.panY]).toEqual([0, -700]);
  expect(ui.hitTest({ x: 394, y: 150 })).toBeInstanceOf(ScrollBar);
  viewer.fit();
  expect(ui.hitTest({ x: 394, y: 150 })).toBe(viewer);
  expect(ui.advance(1000).isIdle).toBe(true);
});

test('panBy returns what the limits left no room for', () => {
  const { viewer } = open([], { panLimits: { x: 0, y: 0, width: 1000, height: 1000 } });
  expect(viewer.panBy({ x: 500, y: -10 })).toEqual({ x: 300, y: 0 });
});

test('a press on the minimap centres the view there, and its frame can be dragged', () => {
  const { viewer, ui } = open([box(0, 0), box(900, 900)]);
  ui.click(76, 76);
  expect([viewer.panX, viewer.panY]).toEqual([expect.closeTo(-500), expect.closeTo(-550)]);
  ui.drag({ x: 80, y: 80 }, { x: 70, y: 80 });
  expect([viewer.panX, viewer.panY]).toEqual([expect.closeTo(-400), expect.closeTo(-550)]);
});

test('the minimap follows new content, and then rests', () => {
  const { canvas, viewer, ui } = open([box(0, 0), box(900, 900)]);
  canvas.children.add(box(1900, 1900));
  ui.advance(300).click(56, 56);
  expect(viewer.panX).toBeCloseTo(-800);
  expect(ui.advance(300).isIdle).toBe(true);
});

test('the minimap draws far fewer marks than there are elements', () => {
  const { viewer, ui } = open(
    Array.from({ length: 6400 }, (_, i) => box((i % 80) * 100, Math.floor(i / 80) * 100, 90)),
  );
  const before = ui.stats.primitives;
  viewer.panX = -500;
  ui.flush();
  expect(ui.stats.primitives - before).toBeLessThan(200);
});

const [from, to] = [
  { x: 200, y: 200 },
  { x: 600, y: 500 },
];

test.each([
  ['a line', () => new Line({ ...from, x2: 400, y2: 300, stroke: 'blue' }), 'path'],
  ['a bare path', () => new Path({ data: 'M200 200Q600 200 600 600', stroke: 'blue' }), 'path'],
  ['a connector', () => new Connector({ from, to, stroke: 'blue' }), 'path'],
  ['an ellipse with no fill', () => new Ellipse({ ...from, width: 300, height: 200, stroke: 'blue' }), 'ellipse'],
  ['text', () => new TextBlock({ ...from, text: 'Hello', fontSize: 60, foreground: 'blue' }), 'rect'],
])('the minimap shows %s in its colour', (_, make, tag) => {
  const { map, ui } = open([box(0, 0), box(900, 900), make()]);
  ui.advance(300);
  expect(exportSvg(map)).toMatch(new RegExp(`<${tag} [^>]*#0000ff`));
});

test('the minimap keeps a bounded amount of path data', () => {
  const zigzag = `M0 0${'l1 300 1-300'.repeat(400)}`;
  const { map, ui } = open(Array.from({ length: 40 }, (_, i) => new Path({ y: i * 20, data: zigzag, stroke: 'blue' })));
  ui.advance(300);
  const marks = exportSvg(map).match(/<\w+(?= [^>]*#0000ff)/g)!;
  expect([marks.length, marks.filter((tag) => tag === '<path').length]).toEqual([40, 4]);
});
