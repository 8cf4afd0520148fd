import { describe, expect, test } from 'vitest';
import { Border, Canvas, ContentControl, Ellipse, Rectangle, Resources, Style, TextBlock } from 'scenewright';
import { bound, darkTheme, findResource, fromContext, lightTheme, resource, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { parseColor } from '../../scene/paint/color.js';

const card = new Style({
  target: Rectangle,
  values: { width: 40, height: 40, fill: 'white' },
  triggers: [{ when: { isPointerOver: true }, values: { fill: 'gold' } }],
});

function show(children, props) {
  const root = new Canvas({ children, ...props });
  const ui = createTestSurface({ root });
  const errors = [];
  ui.on('error', (error) => errors.push(error.message));
  return { root, ui, errors };
}

describe('a style', () => {
  test('gives way to its triggers, and both to a local value', () => {
    const box = new Rectangle({ style: new Style({ basedOn: card, values: { fill: 'pink' } }) });
    const { ui } = show([box]);
    expect([box.width, box.fill]).toEqual([40, 'pink']);
    ui.pointerMove(5, 5);
    expect(box.fill).toBe('gold');
    box.fill = 'red';
    ui.pointerMove(99, 99);
    expect(box.fill).toBe('red');
    box.clearValue('fill');
    expect(box.fill).toBe('pink');
  });

  test('triggers on data', () => {
    const task = { isLate: signal(false) };
    const style = new Style({ triggers: [{ when: fromContext((t) => t.isLate), values: { opacity: 0.5 } }] });
    const box = new Rectangle({ style });
    show([box], { dataContext: task });
    task.isLate.value = true;
    expect(box.opacity).toBe(0.5);
    box.dataContext = { isLate: false };
    expect(box.opacity).toBe(1);
  });

  test('takes its values and its handlers with it', () => {
    const clicked = [];
    const style = new Style({ basedOn: card, on: { click: (_, element) => clicked.push(element) } });
    const box = new Rectangle({ width: 40, height: 40, background: 'red', style });
    const { ui } = show([box]);
    ui.click(5, 5);
    box.style = null;
    ui.click(30, 30);
    expect([clicked, box.fill]).toEqual([[box], null]);
  });

  test('can bind two-way', () => {
    const node = { x: signal(1) };
    const box = new Rectangle({
      style: new Style({
        values: {
          x: bound(
            fromContext((n) => n.x),
            { twoWay: true },
          ),
        },
      }),
    });
    show([box], { dataContext: node });
    box.x = 5;
    expect(node.x.value).toBe(5);
    node.x.value = 9;
    expect(box.x).toBe(9);
  });

  test('whose trigger undoes itself is reported', () => {
    const box = new Rectangle();
    const { errors } = show([box]);
    box.style = new Style({ triggers: [{ when: { opacity: 1 }, values: { opacity: 0.5 } }] });
    expect(errors).toEqual([expect.stringContaining('undoes its own condition')]);
  });

  test('refuses bad input', () => {
    expect(() => new Style({ target: ContentControl, values: { content: new Border() } })).toThrow(/Use a function/);
    expect(() => new Style({ values: { child: new Border() } })).toThrow(/Use a function/);
    expect(() => new Style({ values: { widht: 1 } })).toThrow(/Did you mean width/);
    expect(() => new Style({ values: { opacity: 2 } })).toThrow(/opacity.*2/);
    expect(() => new Ellipse({ style: card })).toThrow(/is for a Rectangle/);
    expect(() => new Ellipse({ resources: {} })).toThrow(/new Resources/);
  });
});

describe('resources', () => {
  test('give implicit styles by class, and keyed ones by reference', () => {
    const resources = new Resources({ styles: [card], values: { wide: new Style({ values: { width: 90 } }) } });
    const [plain, wide, round] = [new Rectangle(), new Rectangle({ style: resource('wide') }), new Ellipse()];
    show([plain, wide, round], { resources });
    expect([plain.width, wide.width, wide.fill, round.width]).toEqual([40, 90, null, 'auto']);
    plain.remove();
    expect(plain.width).toBe('auto');
  });

  test("keep implicit styles out of a control's template, and not out of its content", () => {
    const content = new Border();
    const control = new ContentControl({ content });
    const styles = [new Style({ target: Border, values: { opacity: 0.5 } })];
    show([control], { resources: new Resources({ styles }) });
    expect([content.opacity, content.parent.parent.opacity]).toEqual([0.5, 1]);
  });

  test('follow a switch of theme, through nested resources and styles', () => {
    const box = new Rectangle({ fill: resource('surface'), stroke: resource('accent') });
    const styled = new Rectangle({ style: new Style({ values: { background: resource('surface') } }) });
    const label = new TextBlock();
    const inner = new Canvas({
      resources: new Resources({ values: { accent: 'red' } }),
      children: [box, styled, label],
    });
    const { root } = show([inner]);
    expect(box.fill).toBe(lightTheme.get('surface'));
    root.resources = darkTheme;
    expect([box.fill, styled.background]).toEqual([darkTheme.get('surface'), darkTheme.get('surface')]);
    expect([box.stroke, label.foreground]).toEqual(['red', darkTheme.get('text')]);
    expect(findResource(box, 'border')).toBe(darkTheme.get('border'));
    root.resources = null;
    expect([box.fill, label.foreground]).toEqual([lightTheme.get('surface'), new TextBlock().foreground]);
  });

  test('follow a move, and give way to an assignment for good', () => {
    const box = new Rectangle({ fill: resource('text'), stroke: resource('text') });
    const dark = new Canvas({ resources: darkTheme });
    show([box, dark]);
    box.stroke = 'red';
    box.reparent(dark);
    expect([box.fill, box.stroke]).toEqual([darkTheme.get('text'), 'red']);
  });

  test('may be signals, and a missing one is reported', () => {
    const brand = signal('red');
    const box = new Rectangle({ fill: resource('brand') });
    const { root, errors } = show([box], { resources: new Resources({ values: { brand } }) });
    brand.value = 'blue';
    root.children.add(new Rectangle({ fill: resource('bland'), stroke: resource('bland', 'red') }));
    expect(box.fill).toBe('blue');
    expect(errors).toEqual([expect.stringContaining("no resource 'bland'")]);
  });
});

test.each([
  ['text', 'background'],
  ['textMuted', 'surfaceRaised'],
  ['textSubtle', 'field'],
  ['accentText', 'surface'],
  ['onAccent', 'accent'],
  ['onAccent', 'danger'],
  ['textInverse', 'surfaceInverse'],
  ['dangerText', 'dangerSurface'],
  ['warningText', 'warningSurface'],
  ['successText', 'successSurface'],
])('%s on %s has a contrast of 4.5 in both themes', (ink, ground) => {
  const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
  const light = ({ r, g, b }) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
  for (const theme of [lightTheme, darkTheme]) {
    const [a, b] = [ink, ground].map((key) => light(parseColor(theme.get(key))));
    expect(Math.max(a / b, b / a)).toBeGreaterThanOrEqual(4.5);
  }
});
