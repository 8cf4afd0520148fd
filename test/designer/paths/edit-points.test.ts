import { describe, expect, test } from 'vitest';
import { Group, MapPolygon, MapPolyline, Path, Polygon, Polyline, TextBlock } from 'scenewright';
import { bezierTool, designerCommands, editPoints } from 'scenewright';
import { importSvg } from 'scenewright/svg';
import { anchorsOf } from '../../../src/designer/paths/contour-edits.js';
import {
  blossom,
  cubicBetween,
  formatContours,
  parseContours,
  segmentsOf,
} from '../../../src/designer/paths/contours.js';
import { readContours } from '../../../src/designer/paths/shape-contours.js';
import { at, edit, expectNear, expectSame } from '../editor.js';

const SQUARE = [at(0, 0), at(100, 0), at(100, 100), at(0, 100)];
const WAVE = 'M0 0C20 -40 60 -40 100 0C140 40 180 40 200 0';
const PLACE = { x: 200, y: 200, fill: 'teal', stroke: 'black' };
const TURNED = { ...PLACE, rotation: 35, scaleX: -1.5, scaleY: 0.75 };

const shown = (shape) => anchorsOf(readContours(shape)).map(({ point }) => shape.toSurface(point));
const plus = ({ x, y }, dx, dy) => at(x + dx, y + dy);

function editing(shape, top = shape) {
  const editor = edit([top], { behaviors: [editPoints()] });
  editor.select(shape);
  editor.ui.press('Enter');
  expect(editor.designer.tool).toBe('points');
  return editor;
}

describe.each([
  ['a polygon', () => new Polygon({ ...TURNED, points: SQUARE })],
  ['a polyline', () => new Polyline({ ...TURNED, points: SQUARE })],
  ["a map's polygon", () => new MapPolygon({ ...TURNED, points: SQUARE })],
  ["a map's polyline", () => new MapPolyline({ ...TURNED, points: SQUARE })],
  ['a path', () => new Path({ ...TURNED, data: 'M0 0H100A50 50 0 0 1 100 100H0Z' })],
  ['a stretched path', () => new Path({ ...TURNED, data: 'M1 1H2V2H1Z', stretch: 'uniform', width: 150, height: 99 })],
])('on %s that is turned and flipped', (_, make) => {
  test.each(['mouse', 'touch'] as const)('a %s drags one point, and the others stay still', (pointerType) => {
    const shape = make();
    const { ui, history } = editing(shape, new Group({ x: 30, rotation: 10, children: [shape] }));
    const before = shown(shape);
    ui.drag(before[1], plus(before[1], -70, 45), { pointerType });
    expectNear(shown(shape), before.with(1, plus(before[1], -70, 45)));
    ui.press('Mod+Z').flush();
    expectNear(shown(shape), before);
    expect(history.canUndo).toBe(false);
  });

  test('keys move, add and delete points', () => {
    const shape = make();
    const { ui, history } = editing(shape);
    const before = shown(shape);
    ui.press('Tab').press('ArrowLeft').press('Shift+ArrowUp');
    const moved = before.with(0, plus(before[0], -1, -10));
    expectNear(shown(shape), moved);
    ui.press('Insert');
    const middle = at((moved[0].x + moved[1].x) / 2, (moved[0].y + moved[1].y) / 2);
    expectNear(shown(shape), moved.toSpliced(1, 0, middle));
    ui.press('Shift+Tab').press('Delete');
    expectNear(shown(shape), moved.with(0, middle));
    for (let step = 0; step < 3; step++) history.undo();
    expectNear(shown(shape), before);
    expect(history.canUndo).toBe(false);
  });
});

test('a double click begins, a click on the outline adds a point, and a double click on one deletes it', () => {
  const shape = new Polygon({ ...PLACE, points: SQUARE });
  const { ui, designer, selection } = edit([shape], { behaviors: [editPoints()] });
  ui.dblclick(250, 250).advance(1000).dblclick(230, 201).advance(1000);
  expectNear(shape.points, SQUARE.toSpliced(1, 0, at(30, 0)));
  ui.dblclick(300, 300).advance(1000).dblclick(230, 200).advance(1000).dblclick(200, 200);
  expectNear(shape.points, SQUARE.toSpliced(2, 1));
  ui.press('Escape');
  expect(designer.tool).toBe('select');
  expectSame(selection.items, [shape]);
});

test('a label, a filter and a click away are respected', () => {
  const labelled = new Polygon({ ...PLACE, points: SQUARE, children: [new TextBlock({ text: 'Yes?' })] });
  const [barred, plain] = [400, 600].map((x) => new Polygon({ ...PLACE, x, points: SQUARE }));
  const behaviors = [editPoints({ filter: (shape) => shape !== barred })];
  const { ui, designer } = edit([labelled, barred, plain], { behaviors });
  const toolAfter = (x) => (ui.advance(1000).dblclick(x, 250), designer.tool);
  expect([450, 250].map(toolAfter)).toEqual(['select', 'select']);
  expect(toolAfter(650)).toBe('points');
  ui.advance(1000).click(20, 20);
  expect([designer.tool, designer.selection.items.length]).toEqual(['select', 0]);
});

test('handles in line turn together, unless Alt is held', () => {
  const shape = new Path({ ...PLACE, data: 'M0 0C0 -50 60 0 100 0C130 0 200 50 200 0' });
  const { ui, history } = editing(shape);
  const handles = () => (({ before, after }) => [before, after])(readContours(shape)[0].anchors[1]);
  ui.click(300, 200).drag(at(330, 200), at(300, 260));
  expectNear(handles(), [at(100, -40), at(100, 60)]);
  history.undo();
  ui.drag(at(330, 200), at(300, 260), { altKey: true });
  expectNear(handles(), [at(60, 0), at(100, 60)]);
  ui.press('ArrowRight');
  expectNear(handles(), [at(60, 0), at(101, 60)]);
  ui.press('b').press('b').press('Delete');
  expect(handles()).toEqual([null, at(101, 60)]);
});

test('a finger pulls a handle out of a corner, and S makes it a corner again', () => {
  const shape = new Path({ ...PLACE, data: 'M0 0L200 0L200 200' });
  const { ui } = editing(shape);
  const finger = { pointerType: 'touch' } as const;
  ui.click(400, 200, finger).drag(at(370, 200), at(350, 150), finger);
  expect(shape.data).toBe('M0 0C0 0 150 -50 200 0L200 200');
  ui.press('s');
  expect(shape.data).toBe('M0 0L200 0L200 200');
});

test('adding a point to a curve keeps its shape', () => {
  const shape = new Path({ ...PLACE, data: WAVE });
  editing(shape).ui.press('Tab').press('+');
  const [whole, half] = [WAVE, shape.data].map((data) => cubicBetween(...segmentsOf(parseContours(data)[0])[0]));
  expectNear(blossom(half, 0.6), blossom(whole, 0.3));
});

test('a box chooses points, which move together, and Escape puts them back', () => {
  const shape = new Polygon({ ...PLACE, points: SQUARE });
  const { ui, history, designer } = editing(shape);
  ui.drag(at(350, 150), at(280, 350)).pointerDown(300, 200).pointerMove(340, 200);
  expectNear(shape.points, [at(0, 0), at(140, 0), at(140, 100), at(0, 100)]);
  ui.press('Escape').pointerUp();
  expect([shape.points, history.canUndo]).toEqual([SQUARE, false]);
  designer.tool = 'select';
  designerCommands.delete.execute(undefined, designer);
  expect(shape.parent).toBe(null);
});

test("an imported path's points are edited where they show", async () => {
  const { root } =
    await importSvg(`<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400" viewBox="0 0 40 40">
    <g transform="skewX(10)"><path transform="rotate(20)" d="m10 2h10q5 5 0 10l-10-10.001zm2 20h5v5z"/></g></svg>`);
  const shape = [...root.descendants()].find((one) => one instanceof Path)!;
  const { ui } = editing(shape, root);
  const before = shown(shape);
  expect(before.length).toBe(6);
  ui.drag(before[0], plus(before[0], -30, 20));
  expectNear(shown(shape), before.with(0, plus(before[0], -30, 20)));
});

test('arcs are read closely, and contours are read back as they were written', () => {
  const [circle] = parseContours('M-100 0A100 100 0 1 0 0 -100Z');
  for (const ends of segmentsOf(circle).slice(0, 3)) {
    const { x, y } = blossom(cubicBetween(...ends), 0.2);
    expect(Math.abs(Math.hypot(x, y) - 100)).toBeLessThan(0.03);
  }
  for (const data of [WAVE, 'M0 0L9 0L0 0L0 0Z', 'M0 0L9 0C9 9 0 9 0 0ZM1 1L2 2', 'M5 5', '']) {
    expect(formatContours(parseContours(data))).toBe(data);
  }
});

describe('the Bézier pen', () => {
  function drawing() {
    const editor = edit([], { behaviors: [editPoints()] });
    editor.designer.tools = [...editor.designer.tools, bezierTool()];
    editor.ui.press('Shift+P');
    return editor;
  }

  test('clicks make corners, drags make curves, and the first point closes', () => {
    const { ui, designer, canvas, selection } = drawing();
    ui.click(100, 100).drag(at(200, 100), at(240, 120)).click(200, 200).click(102, 101);
    expect([canvas.children.at(0).data, designer.tool]).toEqual([
      'M0 0C0 0 60 -20 100 0C140 20 100 100 100 100Z',
      'select',
    ]);
    expectSame(selection.items, [...canvas.children]);
  });

  test('undo takes back a point, and a double click ends without editing points', () => {
    const { ui, designer, canvas } = drawing();
    ui.click(100, 100).click(200, 100).click(200, 200).press('Mod+Z').dblclick(300, 300);
    expect([canvas.children.at(0).data, designer.tool]).toEqual(['M0 0L100 0L200 200', 'select']);
  });

  test('one point leaves nothing, and Enter alone puts down a curve', () => {
    const { ui, canvas, history } = drawing();
    ui.click(100, 100).press('Escape');
    expect(history.canUndo).toBe(false);
    ui.press('Shift+P').press('Enter');
    expect(canvas.children.at(0).data).toMatch(/^M0 0C/);
  });
});
