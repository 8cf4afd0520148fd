import { expect, test } from 'vitest';
import { Grid, UIElement, WrapPanel } from 'scenewright';
import { block, boxOf, layOut, Words } from '../blocks.js';

test.each([
  [
    [60, '*', '3*'],
    [60, 85, 255],
  ],
  [
    ['.5*', '1.5*', '0*'],
    [100, 300, 0],
  ],
  [
    [{ size: 500, max: 70 }, { size: 10, min: 90, max: 20 }, {}],
    [70, 90, 240],
  ],
  [
    [{ max: 50 }, { min: 110 }, '*', '*'],
    [50, 350 / 3, 350 / 3, 350 / 3],
  ],
  [
    [{ min: 300 }, { max: 120 }, '*'],
    [300, 50, 50],
  ],
  [
    [{ min: 300 }, { min: 300 }, '*'],
    [300, 300, 0],
  ],
  [
    [{ max: 10 }, { max: 20 }],
    [10, 20],
  ],
])('the columns %j divide 400 as %j', (columns, widths) => {
  const grid = layOut(new Grid({ columns }), 400, 100);
  expect(grid.columnWidths).toEqual(widths.map((width) => expect.closeTo(width)));
});

test.each([
  [
    ['auto', 'auto'],
    [120, 80],
  ],
  [
    ['auto', { size: 'auto', max: 30 }],
    [170, 30],
  ],
  [
    ['auto', { size: 50, max: 70 }],
    [130, 70],
  ],
  [
    ['auto', 50],
    [40, 160],
  ],
])('a span of 200 over %j, with 40 in the first, makes them %j', (columns, widths) => {
  const grid = new Grid({ columns, children: [block(200, 5, { columnSpan: 2 }), block(40, 5)] });
  expect(layOut(grid).columnWidths).toEqual(widths);
});

test('with no limit, stars want their content, and keep it when they share', () => {
  const grid = layOut(new Grid({ columns: ['*', '*'], children: [block(90, 5), block(10, 5, { column: 1 })] }));
  expect(grid.columnWidths).toEqual([90, 10]);
  grid.arrange({ x: 0, y: 0, width: 150, height: 5 });
  expect(grid.columnWidths).toEqual([90, 60]);
});

test('an index past the last track means the last', () => {
  const child = new UIElement({ column: 9, row: 9, rowSpan: 9 });
  layOut(new Grid({ columns: [10, 20], rows: [30, 40], child }));
  expect(boxOf(child)).toEqual([10, 30, 20, 40]);
});

test('text in a star column wraps to it, and its auto row grows', () => {
  const children = [block(100, 5), new Words({ length: 500, column: 1 })];
  const grid = layOut(new Grid({ columns: ['auto', '*'], rows: ['auto', '*'], children }), 300, 100);
  expect(grid.rowHeights).toEqual([30, 70]);
});

test('cells that wait for one another settle', () => {
  const sidebar = new WrapPanel({ row: 1, orientation: 'vertical', children: [block(50, 60), block(50, 60)] });
  const children = [sidebar, new Words({ length: 500, column: 1 })];
  const grid = layOut(new Grid({ columns: ['auto', '*'], rows: ['auto', '*'], children }), 300, 130);
  expect([grid.columnWidths, grid.rowHeights]).toEqual([
    [100, 200],
    [30, 100],
  ]);
});

test.each([
  ['2**', "'2**'"],
  [-5, '-5'],
  [NaN, 'NaN'],
  ['-1*', "'-1*'"],
  ['1e999*', "'1e999*'"],
  ['100px', "'100px'"],
  [null, 'null'],
  [{ min: -1 }, '{ min: -1 }'],
  [{ width: 5 }, '{ width: 5 }'],
])('the track %j is refused, and changes nothing', (track, spelling) => {
  const grid = new Grid({ name: 'form', columns: [10] });
  expect(() => (grid.columns = ['auto', track])).toThrow(`Grid "form": columns has ${spelling} at index 1, but `);
  expect(grid.columns).toEqual([10]);
});

test('changing the list that a grid was given does not change the grid', () => {
  const columns = [{ size: 10 }];
  const grid = new Grid({ columns });
  columns[0].size = 99;
  expect(layOut(grid).columnWidths).toEqual([10]);
});

test('more tracks than the limit are refused, and the grid keeps its own', () => {
  const grid = new Grid({ rows: [40] });
  expect(() => (grid.rows = Array(100_001).fill('*'))).toThrow('rows must have at most 100000 tracks');
  expect(grid.rows).toEqual([40]);
});
