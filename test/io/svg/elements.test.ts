import {
  Designer,
  Ellipse,
  Group,
  Line,
  Path,
  Picture,
  PointText,
  Polygon,
  Rectangle,
  embeddedFonts,
} from 'scenewright';
import { loadScene, saveScene, setTextMeasurer, type Shape, type UIElement } from 'scenewright';
import { importSvg } from 'scenewright/svg';
import { createTestSurface } from 'scenewright/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { FIGMA_SHADOW, drawioLabel, open, svg } from './drawings.js';

const near = (x: number, y: number) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });

test('groups stay groups, ids become names, and each shape keeps its kind', async () => {
  const { named, warnings } = await open(`<g id="layer"><rect id="r" x="10" y="20" width="30" height="40" rx="4"
    stroke="red" stroke-width="2"/><circle id="c" r="5"/><line id="l" x2="9"/><polygon id="p" points="0,0 9,0 9,9"/></g>`);
  expect([named('layer'), ...named('layer').children].map((each) => each.constructor)).toEqual([
    Group,
    Rectangle,
    Ellipse,
    Line,
    Polygon,
  ]);
  // The toolkit's stroke lies inside a box, and SVG's on its edge.
  expect(named('r')).toMatchObject({
    x: 9,
    y: 19,
    width: 32,
    height: 42,
    cornerRadius: 5,
    fill: 'black',
    stroke: 'red',
  });
  expect(warnings).toEqual([]);
});

test.each([
  ['width="2in" height="72pt"', 192, 96],
  ['viewBox="0 0 40 10"', 40, 10],
  ['viewBox="0 0 40 10" width="100%"', 40, 10],
  ['viewBox="0 0 40 10" height="20"', 80, 20],
  ['', 300, 150],
])('the root of <svg %s> is %d by %d', async (attributes, width, height) => {
  expect((await importSvg(svg('', attributes))).root).toMatchObject({ width, height });
});

test.each([
  ['transform="translate(5)scale(2,-3)"', 25, -60],
  ['transform="rotate(90 10 10)"', 0, 10],
  ['transform="skewX(45)"', 30, 20],
  ['transform="scale(2" ', 10, 20],
  ['transform="scale(9)" style="transform: translate(10%, 1em)"', 30, 36],
  ['style="transform: rotate(.5turn); transform-origin: center; transform-box: fill-box"', 40, 60],
])('%s takes a corner to %d, %d', async (attributes, x, y) => {
  const { root, named } = await open(`<rect id="r" x="10" y="20" width="30" height="40" ${attributes}/>`);
  createTestSurface({ width: 200, height: 200, root });
  expect(named('r').toSurface({ x: 0, y: 0 })).toEqual(near(x, y));
});

test.each([
  'rect { fill: green }',
  '#r { fill: green } g .a.b { fill: red }',
  '.a { fill: green !important } #r { fill: red }',
  '.a { fill: green; fill: nonsense }',
  ':root { --ink: var(--none, green) } rect { fill: var(--ink) }',
  'g { color: green } g > circle + [class~=b]:last-child:not(.c) { fill: currentColor } svg > rect, rect:hover { fill: red }',
  '@media screen { rect:nth-child(2n) { fill: light-dark(green, red) } } @media print { #r { fill: red } }',
])('the style sheet %s paints green', async (css) => {
  const { named } = await open(
    `<g><circle/><rect id="r" class="a b" fill="red" width="9" height="9"/></g><style>${css}</style>`,
  );
  expect(named<Shape>('r').fill).toBe('green');
});

test('a use of a symbol fits its view box and passes on its style', async () => {
  const { root, named } = await open(`<symbol id="s" viewBox="0 0 10 10"><rect id="r" width="10" height="10"/></symbol>
    <use xlink:href="#s" x="20" width="100" height="50" fill="teal"/>`);
  createTestSurface({ width: 200, height: 200, root });
  expect([named<Shape>('r').fill, named('r').toSurface({ x: 10, y: 10 })]).toEqual(['teal', near(95, 50)]);
});

test('a path is kept up to its fault, and a hidden layer is kept hidden', async () => {
  const { named, messages } = await open('<g id="g" display="none"><path id="p" d="M0 0L5 5 7 x"/></g>');
  expect([named<Path>('p').data.trim(), named('g').visibility, messages.length]).toEqual(['M0 0L5 5', 'hidden', 1]);
});

test.each([
  ["Figma's shadow", FIGMA_SHADOW, 'drop-shadow(0px 14px 5px rgb(255 0 0 / 0.75))'],
  ['a blur', '<filter id="f"><feGaussianBlur stdDeviation="3"/></filter>', 'blur(3px)'],
  [
    'feDropShadow',
    '<filter id="f"><feDropShadow dx="1" flood-color="navy"/></filter>',
    'drop-shadow(1px 2px 2px navy)',
  ],
  [
    "Inkscape's shadow",
    `<filter id="f"><feFlood flood-color="navy" result="flood"/><feComposite in2="SourceGraphic" operator="in"/>
      <feGaussianBlur stdDeviation="3"/><feOffset dx="6" result="o"/><feComposite in="SourceGraphic" in2="o"/></filter>`,
    'drop-shadow(6px 0px 3px navy)',
  ],
])('%s stays editable', async (_, filter, css) => {
  const { named, all } = await open(`${filter}<rect id="r" width="50" height="50" filter="url(#f)"/>`);
  expect([named('r').filter, all(Picture)]).toEqual([css, []]);
});

describe('text', () => {
  function useOtherFont(): void {
    setTextMeasurer({
      measure: (text, { size }) => ({ width: text.length * size * 0.7 }),
      heightsOf: ({ size }) => ({ ascent: 1.1 * size, descent: 0.4 * size }),
    });
    onTestFinished(() => setTextMeasurer(null));
  }

  function middleOfBaseline(text: PointText) {
    const { x, y, width } = text.localBounds;
    return text.toSurface({ x: x + width / 2, y: y + text.textLayout.lines[0].baseline });
  }

  test('keeps its anchor and baseline when it is shown in other metrics than it was imported with', async () => {
    const { root } = await open(
      '<text id="t" x="50" y="30" text-anchor="middle" transform="rotate(90 100 100)"> a\n b </text>',
    );
    const file = saveScene(root);
    useOtherFont();
    const loaded = loadScene(file);
    createTestSurface({ width: 200, height: 200, root: loaded });
    const text = loaded.findName('t') as PointText;
    expect([text.text, middleOfBaseline(text)]).toEqual(['a b', near(170, 50)]);
  });

  test('has runs for spans that flow on, and an element for each line', async () => {
    const { all } = await open(
      '<text x="5" y="20">a <tspan font-weight="bold">b</tspan><tspan x="5" dy="1.5em">c</tspan></text>',
    );
    expect(all(PointText)).toMatchObject([
      { x: 5, y: 20, runs: [{ text: 'a ' }, { text: 'b', fontWeight: 'bold' }] },
      { x: 5, y: 44, text: 'c' },
    ]);
  });

  test("draw.io's label arrives as text, centred in its shape", async () => {
    const { all, warnings } = await open(drawioLabel('One<br/>two'));
    expect(all(PointText)).toMatchObject([
      { text: 'One\ntwo', x: 100, y: 60, baseline: 'central', textAlign: 'center', foreground: 'navy' },
    ]);
    expect(warnings).toEqual([]);
  });

  test('an embedded font gets a name of its own, and is saved', async () => {
    const { root } = await open(`<style>@font-face { font-family: Inter; src: url(data:font/woff2;base64,AAAA) }</style>
      <text id="t" font-family="Inter">a</text>`);
    const loaded = loadScene(saveScene(root));
    const [font] = loaded.getValue(embeddedFonts);
    expect(font).toEqual({ family: expect.stringMatching(/^Inter \w+$/), source: 'data:font/woff2;base64,AAAA' });
    expect(loaded.findName('t')!.fontFamily).toBe(`"${font.family}", Inter`);
  });
});

describe('in a designer', () => {
  async function design(markup: string) {
    const { root } = await importSvg(svg(markup, 'width="400" height="400" viewBox="0 0 200 200"'));
    const designer = new Designer();
    designer.canvas.children.add(root);
    const ui = createTestSurface({ width: 600, height: 600, root: designer });
    const at = (x: number, y: number) => Object.values(root.toSurface({ x: 2 * x, y: 2 * y })) as [number, number];
    const drag = (from: [number, number], to: [number, number]) =>
      ui
        .pointerDown(...from)
        .pointerMove(...to)
        .pointerUp(...to);
    return { root, designer, ui, at, drag, named: (name: string) => root.findName(name) as UIElement };
  }

  test('a person moves a shape and undoes that', async () => {
    const { root, designer, at, drag, named } = await design('<rect id="r" x="20" y="20" width="40" height="40"/>');
    const before = saveScene(root);
    drag(at(40, 40), at(93, 40));
    expect([designer.selection.items, named('r').x]).toEqual([[named('r')], 73]);
    designer.history.undo();
    expect(saveScene(root)).toBe(before);
  });

  test('a person retypes a centred label, which stays centred', async () => {
    const { ui, at, named } = await design('<text id="t" x="100" y="50" text-anchor="middle">Old</text>');
    ui.pointerDown(...at(100, 45))
      .pointerUp(...at(100, 45))
      .press('Enter')
      .type('Longer')
      .press('Escape');
    expect(named('t')).toMatchObject({ text: 'Longer', x: 100, y: 50 });
  });

  test("a group's clip stays still while a shape inside it moves", async () => {
    const { designer, at, drag, named } =
      await design(`<clipPath id="c"><rect x="10" y="10" width="150" height="90"/></clipPath>
      <g id="g" clip-path="url(#c)"><rect id="r" x="20" y="20" width="40" height="40"/></g>`);
    designer.selection.set([named('r')]);
    drag(at(40, 40), at(93, 40));
    expect(named('r').toSurface({ x: 0, y: 0 })).toEqual(near(...at(73, 20)));
    expect(named('g').toSurface(named('g').clip as { x: number; y: number })).toEqual(near(...at(10, 10)));
  });
});
