import { expect, test } from 'vitest';
import { Connector, Ellipse, Path, TextBlock, combineShapes, designerToolBar, pathCommands } from 'scenewright';
import { clipContours } from '../../../src/designer/paths/clip-contours.js';
import { blossom, cubicBetween, parseContours, segmentsOf } from '../../../src/designer/paths/contours.js';
import { at, box, edit, expectNear, expectSame } from '../editor.js';

function combining(shapes, others = []) {
  const editor = edit([...shapes, ...others], { behaviors: [combineShapes()] });
  editor.select(...shapes.toReversed());
  const covers = (x, y) => editor.designer.elementAt(at(x, y), { tolerance: 0 }) !== null;
  return { ...editor, covers };
}

test.each([
  ['U', [true, true, true]],
  ['S', [true, false, false]],
  ['I', [false, true, false]],
])('Alt+Shift+%s makes one path like the bottom shape, in one step', (key, covered) => {
  const shapes = [box(100, 100, 100, 60, { rotation: 90, name: 'base' }), box(100, 130, 100, 100, { fill: 'red' })];
  const { ui, canvas, selection, history, covers } = combining(shapes);
  ui.press(`Alt+Shift+${key}`);
  const [path] = canvas.children;
  expectSame(selection.items, [...canvas.children]);
  expect([path instanceof Path, path.fill, path.name]).toEqual([true, 'teal', 'base']);
  expect([covers(122, 82), covers(178, 178), covers(105, 225), covers(118, 82)]).toEqual([...covered, false]);
  history.undo();
  expectSame(canvas.children, shapes);
  expect(history.canUndo).toBe(false);
});

test('curves stay curves, and straight sides have no spare points', () => {
  const discs = combining([0, 50].map((x) => new Ellipse({ x, width: 100, height: 100, fill: 'red' })));
  discs.ui.press('Alt+Shift+U');
  expect(discs.canvas.children.at(0).data.match(/[A-Z]/g).join('')).toBe('MCCCCCCCCZ');
  const boxes = combining([box(0, 0), box(100, 0)]);
  boxes.ui.press('Alt+Shift+U');
  expect(boxes.canvas.children.at(0).data.match(/[A-Z]/g).join('')).toBe('MLLLZ');
});

test('labels stay, and connectors move to the result', () => {
  const label = new TextBlock({ text: 'Hi', alignX: 'center', alignY: 'center' });
  const [one, two, far] = [box(0, 0), box(50, 30, 100, 60, { children: [label] }), box(400, 0)];
  const [inner, outer] = [new Connector({ from: one, to: two }), new Connector({ from: two, to: far })];
  const { ui, canvas } = combining([one, two], [far, inner, outer]);
  const place = label.toSurface(at(0, 0));
  ui.press('Alt+Shift+U');
  expectSame(canvas.children, [outer.from, far, outer, label]);
  expectNear(label.toSurface(at(0, 0)), place);
});

test('it needs two shapes, and an empty result changes nothing', () => {
  const shapes = [box(0, 0), box(300, 0)];
  const { designer, history, select } = combining(shapes);
  const [button] = designerToolBar(designer, ['intersect']).items;
  expect(button.command).toBe(pathCommands.intersect);
  pathCommands.intersect.execute(undefined, designer);
  expect(history.canUndo).toBe(false);
  select(shapes[0]);
  expect(pathCommands.union.canExecute(undefined, designer)).toBe(false);
});

test('results cover what they should, for shapes that touch, coincide and cross themselves', () => {
  let seed = 1;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const onGrid = (steps) => Math.floor(random() * steps) * 10;
  const anywhere = (count) => Array.from({ length: count * 2 }, () => random() * 100).join(' ');
  const kinds = [
    (w, h) => `h${w}v${h}h${-w}z`,
    (w, h) => `m6 0h${w - 6}v${h - 6}a6 6 0 0 1 -6 6h${6 - w}v${6 - h}a6 6 0 0 1 6 -6z`,
    (w) => `a${w / 2} ${w / 2} 0 0 1 ${w} 0a${w / 2} ${w / 2} 0 0 1 ${-w} 0z`,
    () => `C${anywhere(9)}`,
  ];
  const polygonsOf = (contours) =>
    contours.map((one) =>
      segmentsOf(one).flatMap((ends) => Array.from({ length: 41 }, (_, i) => blossom(cubicBetween(...ends), i / 40))),
    );
  function isInside(polygons, { x, y }, fillRule) {
    let winding = 0;
    for (const points of polygons) {
      points.forEach((b, i) => {
        const a = points.at(i - 1);
        if (a.y > y !== b.y > y && a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x) > x) winding += a.y > y ? 1 : -1;
      });
    }
    return (fillRule === 'evenodd' ? winding % 2 : winding) !== 0;
  }
  const rules = {
    union: (flags) => flags.some(Boolean),
    subtract: ([first, ...rest]) => first && !rest.some(Boolean),
    intersect: (flags) => flags.every(Boolean),
  };
  for (let round = 0; round < 150; round++) {
    const areas = Array.from({ length: 2 + (round % 2) }, () => ({
      contours: parseContours(`M${onGrid(5)} ${onGrid(5)}${kinds[onGrid(4) / 10](20 + onGrid(5), 20 + onGrid(5))}`),
      fillRule: random() < 0.5 ? ('evenodd' as const) : ('nonzero' as const),
    }));
    const operation = (['union', 'subtract', 'intersect'] as const)[round % 3];
    const result = polygonsOf(clipContours(areas, operation));
    const inputs = areas.map(({ contours }) => polygonsOf(contours));
    const wrong = Array.from({ length: 150 }, () => at(random() * 100, random() * 100)).filter((point) => {
      const flags = inputs.map((polygons, i) => isInside(polygons, point, areas[i].fillRule));
      return isInside(result, point, 'nonzero') !== rules[operation](flags);
    });
    // One sample may fall between a curve and the polygon that stands for it here.
    expect(wrong.length, `round ${round}`).toBeLessThan(2);
  }
});
