import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Border, Canvas, DockPanel, Grid, StackPanel, UIElement, UniformGrid, Viewbox, WrapPanel } from 'scenewright';
import { ScrollViewer, ZoomViewer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { block, boxOf, Words } from './blocks.js';

const crossed = { columns: ['auto', '*'], rows: ['auto', '*'] };
const MAKERS = [
  () => new Words(),
  () => new Words({ length: 400, column: 1 }),
  () => new WrapPanel({ row: 1, orientation: 'vertical', children: [new Words(), block(30, 150), block(20, 120)] }),
  () => new Grid({ ...crossed, children: [new Words({ row: 1 }), new Words({ column: 1, length: 900 })] }),
  () => new Grid({ columns: [40, 'auto', { size: '2*', max: 90 }, '*'], rows: ['*', 'auto'], columnSpacing: 3 }),
  () => new StackPanel({ spacing: 4 }),
  () => new DockPanel(),
  () => new UniformGrid({ rowSpacing: 2 }),
  () => new Border({ padding: [1, 2, 3, 4], borderWidth: 1 }),
  () => new Viewbox(),
  () => new Canvas(),
  () => new Canvas({ width: 200, height: 100, children: [block(20, 20).set({ right: 5, bottom: 5 })] }),
  () => new ScrollViewer({ scrolls: 'both' }),
  () => new ZoomViewer({ zoom: 2 }),
];
const VALUES = Object.entries({
  width: ['auto', 30, 250],
  height: ['auto', 20, 180],
  minWidth: [0, 60],
  maxHeight: [Infinity, 45],
  margin: [0, 5, [1, -2, 3, 8]],
  alignX: ['start', 'center', 'end', 'stretch'],
  alignY: ['end', 'stretch'],
  visibility: ['visible', 'hidden', 'collapsed'],
  flowDirection: ['ltr', 'rtl'],
  layoutTransform: [null, { a: 0, b: 1, c: -1, d: 0, e: 0, f: 0 }, { a: 0.8, b: 0.6, c: -0.6, d: 0.8, e: 0, f: 0 }],
  dock: ['left', 'top', 'right', 'bottom'],
  row: [0, 1],
  column: [0, 1, 2],
  columnSpan: [1, 2],
  right: [null, 7],
  x: [0, 15],
  orientation: ['horizontal', 'vertical'],
  length: [10, 60, 200, 700, 1500],
});

const pick = (list, n) => list[n % list.length];
/** Unlike `descendants`, it leaves out parts such as scroll bars. */
const treeOf = (element) => [element, ...[...element.children].flatMap(treeOf)];

function edit(ui, [kind, a, b, c]) {
  const all = treeOf(ui.root);
  const panels = all.filter((element) => !(element instanceof Words));
  const element = pick(all, a);
  const panel = pick(panels, b);
  if (kind < 3) panel.children.insert(a % (panel.children.length + 1), pick(MAKERS, c)());
  else if (kind === 3) element.remove();
  else if (kind === 4) ui.resize(100 + (b % 500), 100 + (c % 400));
  else if (kind === 5 && !element.contains(panel)) {
    element.remove();
    panel.children.add(element);
  } else if (kind === 6 && element.parent) element.parent.children.move(element, b % element.parent.children.length);
  else {
    const [name, values] = pick(
      VALUES.filter(([known]) => known in element),
      b,
    );
    if (kind === 7) element.clearValue(name);
    else element[name] = pick(values, c);
  }
}

function snapshot(element) {
  if (element.visibility === 'collapsed') return null;
  const clip = element._layoutClip;
  return [
    boxOf(element),
    element.desiredSize,
    clip,
    element.transformTo(element.parent ?? element),
    [...element.children].map(snapshot),
  ];
}

test('after any edits, the layout is that of a fresh copy of the tree', () => {
  const number = fc.noBias(fc.nat(9999));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(13)), number, number, number), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.array(edits, { maxLength: 30, size: 'max' }), (frames) => {
    const ui = createTestSurface({ root: MAKERS[3](), width: 400, height: 300 });
    const errors = [];
    ui.on('error', (error) => errors.push(error));
    for (const frame of frames) {
      for (const step of frame) edit(ui, step);
      ui.flush();
      const fresh = createTestSurface({ root: ui.root.clone(), width: ui.width, height: ui.height });
      expect(JSON.stringify(snapshot(ui.root))).toBe(JSON.stringify(snapshot(fresh.root)));
    }
    expect(errors).toEqual([]);
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});

test('a changed leaf measures only itself and its ancestors', () => {
  const tree = (levels) =>
    levels === 0 ? block(10, 10) : new StackPanel({ children: [0, 1, 2, 3].map(() => tree(levels - 1)) });
  const ui = createTestSurface({ root: tree(5) });
  const before = ui.stats.measured;
  [...ui.root.descendants()].at(-1).height = 20;
  ui.flush();
  expect(ui.stats.measured - before).toBe(6);
});

test('a change goes no higher than an ancestor whose size it leaves alone', () => {
  const leaf = block(10, 10);
  const card = new Border({ width: 100, height: 100, child: leaf });
  const ui = createTestSurface({ root: new StackPanel({ children: [card, block(5, 5)] }) });
  const before = ui.stats.measured;
  leaf.width = 20;
  ui.flush();
  expect(ui.stats.measured - before).toBe(2);
});

test('a grid notices a change that shows only under an offer that it tried and did not keep', () => {
  const words = new Words({ length: 50 });
  const tall = new (class extends UIElement {
    measureOverride({ width, height }) {
      words.measure({ width, height });
      return { width: height === Infinity ? words.length : 50, height: 0 };
    }
  })({ row: 1, child: words });
  const offers = [];
  const other = new (class extends UIElement {
    measureOverride({ width }) {
      offers.push(width);
      return { width: 0, height: 0 };
    }
  })({ column: 1 });
  const ui = createTestSurface({ root: new Grid({ ...crossed, children: [tall, other] }) });
  words.length = 70;
  ui.flush();
  expect(offers).toContain(730);
});

test.each([
  ['row', { row: 1 }, { column: 1 }],
  ['column', { column: 1 }, { row: 1 }],
])('grids nested in a star %s, whose tracks wait for one another, do not measure exponentially', (_, inner, other) => {
  const measuresFor = (levels) => {
    let root: UIElement = new Words({ length: 5000, ...inner });
    for (let level = 0; level < levels; level++) {
      const column = new WrapPanel({ orientation: 'vertical', children: [block(2, 400), block(2, 400)], ...other });
      root = new Grid({ ...crossed, ...inner, children: [root, column] });
    }
    return createTestSurface({ root }).stats.measured;
  };
  expect(measuresFor(16)).toBeLessThan(16 * 16 * 10);
  expect(measuresFor(64)).toBeLessThan(64 * 64 * 10);
});

test('x takes over from right, and gives way again, even when it is 0', () => {
  const box = block(20, 20).set({ right: 10 });
  const ui = createTestSurface({ root: new Canvas({ children: [box] }), width: 100 });
  ui.flush();
  box.x = 0;
  ui.flush();
  expect(box.bounds.x).toBe(0);
  box.clearValue('x');
  ui.flush();
  expect(box.bounds.x).toBe(70);
});
