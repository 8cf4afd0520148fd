import { expect, test } from 'vitest';
import { Canvas, Rectangle, ScrollViewer, SelectionBorder, ZoomViewer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { flattenPath } from '../../scene/geometry/flatten.js';

function scene(adorner) {
  const box = new Rectangle({ x: 50, y: 50, width: 103, height: 41, fill: 'red', adorners: [adorner] });
  const cover = new Rectangle({ width: 900, height: 900, fill: 'blue' });
  const viewer = new ZoomViewer({ width: 400, alignX: 'start', child: new Canvas({ children: [box, cover] }) });
  return { box, cover, viewer, ui: createTestSurface({ root: viewer }) };
}

const handle = () => new Rectangle({ width: 10, height: 10, margin: -5, alignX: 'end', alignY: 'end', fill: 'white' });

test('an adorner lies above everything, follows its element and keeps its screen size', () => {
  const corner = handle();
  const { box, cover, viewer, ui } = scene(corner);
  viewer.zoom = 2;
  box.x = 60;
  expect([ui.hitTest({ x: 330, y: 186 }), ui.hitTest({ x: 332, y: 186 })]).toEqual([corner, cover]);
  box.rotation = 30;
  ui.flush();
  expect(corner.toSurface({ x: 5, y: 5 }).x).toBeCloseTo(box.toSurface({ x: 103, y: 41 }).x);
});

test('it is cut by the viewer, hides and leaves with its element, and its events pass through that element', () => {
  const corner = handle();
  const { box, viewer, ui } = scene(corner);
  const at = { x: 153, y: 91 };
  ui.wheel(at.x, at.y, { deltaY: -100 });
  expect([viewer.zoom > 1, ui.hitTest(at)]).toEqual([true, corner]);
  box.visibility = 'hidden';
  expect(ui.hitTest(at)).not.toBe(corner);
  box.visibility = 'visible';
  expect(ui.hitTest(at)).toBe(corner);
  viewer.panX += 300;
  expect(ui.hitTest({ x: at.x + 300, y: at.y })).toBe(null);
  box.remove();
  expect(corner.surface).toBe(null);
});

test.each([
  ['a box', null],
  [
    'a triangle',
    [
      { x: 0, y: 0 },
      { x: 103, y: 7 },
      { x: 31, y: 41 },
    ],
  ],
])('a whole number of dashes goes round %s at any zoom', (_, points) => {
  const ants = new SelectionBorder({ points });
  const { viewer, ui } = scene(ants);
  for (const zoom of [0.37, 1, 2.9]) {
    viewer.zoom = zoom;
    ui.flush();
    const { geometry, pen } = ants._drawing[1];
    const xy = [...flattenPath(geometry._commands, 0.1)[0].points];
    let perimeter = 0;
    for (let i = 0; i < xy.length; i += 2) perimeter += Math.hypot(xy[i] - xy.at(i - 2), xy[i + 1] - xy.at(i - 1));
    const periods = perimeter / (pen.dash[0] + pen.dash[1]);
    expect(periods).toBeCloseTo(Math.round(periods), 9);
    expect(Math.abs(pen.dash[0] - 4)).toBeLessThan(0.25);
    expect(geometry.bounds.toRect().width).toBeCloseTo(103 * zoom + (points ? 0 : 5));
  }
});

test.each([
  ['it is hidden', ({ ants }, isOff) => (ants.visibility = isOff ? 'hidden' : 'visible')],
  ['an ancestor is collapsed', ({ viewer }, isOff) => (viewer.child.visibility = isOff ? 'collapsed' : 'visible')],
  ['it is panned away', ({ viewer }, isOff) => (viewer.panY = isOff ? -500 : 0)],
  ['its viewer cuts it off', ({ viewer }, isOff) => (viewer.panX = isOff ? 400 : 0)],
  ['the surface has no size', ({ ui }, isOff) => ui.resize(isOff ? 0 : 800, 600)],
  [
    'the view is wholly inside it',
    ({ viewer }, isOff) => viewer.set(isOff ? { zoom: 40, panX: -3000, panY: -2500 } : { zoom: 1, panX: 0, panY: 0 }),
  ],
  ['it is removed', ({ ants, box }, isOff) => (box.adorners = isOff ? [] : [ants])],
])('marching ants stop while %s, and then resume', (_, toggle) => {
  const ants = new SelectionBorder();
  const parts = { ants, ...scene(ants) };
  const framesInASecond = () => -parts.ui.stats.frames + parts.ui.advance(1000).stats.frames;
  expect(framesInASecond()).toBeGreaterThan(10);
  toggle(parts, true);
  expect(parts.ui.advance(200).isIdle).toBe(true);
  toggle(parts, false);
  expect(framesInASecond()).toBeGreaterThan(10);
});

test('a selection border that is a child, not an adorner, stops animating while it is scrolled away', () => {
  const ants = new SelectionBorder({ y: 900, width: 50, height: 50 });
  const viewer = new ScrollViewer({ child: new Canvas({ height: 2000, children: [ants] }) });
  const ui = createTestSurface({ root: viewer, height: 300 });
  expect(ui.advance(200).isIdle).toBe(true);
  viewer.scrollY = 800;
  expect(ui.advance(200).isIdle).toBe(false);
  viewer.scrollY = 1500;
  expect(ui.advance(200).isIdle).toBe(true);
});
