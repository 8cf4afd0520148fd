import { expect, test, vi } from 'vitest';
import { Border, ColorPicker, Grid, PropertyGrid, Rectangle, Slider, TextBlock, UIElement } from 'scenewright';
import { Button, Group, defineAttachedProperty, defineProperty, localValueOf, locked } from 'scenewright';
import { registerAttachedProperty, resource } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { box, spot } from '../editor.js';
import { beside } from './beside.js';

function inspect(children, props = {}, selected = children) {
  const view = beside(children, (designer) => new PropertyGrid({ designer, ...props }));
  const { ui, panel, find } = view;
  view.select(...selected);
  const text = (words) => [...panel.descendants()].find((one) => one instanceof TextBlock && one.text === words);
  const type = (name, typed) => (find(name).focus(), ui.press('Mod+A').type(typed));
  const captions = () =>
    [...panel.descendants()].filter((one) => one.label.startsWith('Reset ')).map(({ label }) => label.slice(6));
  return { ...view, text, type, captions };
}

class Lamp extends UIElement {
  declare watts: number;
  declare tint: string;
  declare mode: string;
  declare isLit: boolean;

  static {
    defineProperty(this, 'watts', { default: 40, min: 5, max: 200 });
    defineProperty(this, 'tint', { default: 'gold', kind: 'color' });
    defineProperty(this, 'mode', { default: 'steady', choices: ['steady', 'slowBlink'] });
    defineProperty(this, 'isLit', { default: false });
  }
}

test("a user's class gets a fitting control for each property, under its own heading, with no designer", () => {
  const lamp = new Lamp();
  const grid = new PropertyGrid({ targets: [lamp] });
  const ui = createTestSurface({ root: grid });
  ui.flush();
  const own = [...[...grid.descendants()].find(({ label }) => label === 'Lamp')!.descendants()];
  const [watts, , mode, isLit] = own.filter((one) => one.focusable && one.isVisible);
  expect(own.filter((one) => one.focusable && one.isVisible).map(({ label, role }) => `${label} ${role}`)).toEqual([
    'Watts spinbutton',
    'Tint button',
    'Mode combobox',
    'Is lit checkbox',
  ]);
  mode.focus();
  ui.press('ArrowDown').press('ArrowDown').press('Enter');
  isLit.click();
  lamp.watts = 60;
  ui.flush();
  expect([lamp.mode, lamp.isLit, watts.value, watts.max]).toEqual(['slowBlink', true, 60, 200]);
});

test('showing every field of an element changes nothing', () => {
  const elements = [box(0.123456, 0), new TextBlock({ text: 'a\nb' }), new Grid({ columns: ['*', 40] })];
  const { designer, panel, select, captions } = inspect(elements, { search: 'e' }, []);
  const before = designer.save();
  for (const selection of [...elements.map((one) => [one]), elements]) select(...selection);
  expect(captions()).toEqual(expect.arrayContaining(['Name', 'Scale X', 'Blend mode']));
  panel.search = '';
  expect([designer.save(), designer.history.canUndo]).toEqual([before, false]);
});

test('typing is one step until Enter, and Escape takes it back', () => {
  const shape = box(0, 0);
  const { ui, type, undoAll, find } = inspect([shape], { fields: ['x', 'name'] });
  type('X', '125').press('Enter');
  type('X', '300');
  type('Name', 'Door');
  expect([shape.x, shape.name]).toEqual([300, 'Door']);
  ui.press('Escape');
  expect([shape.hasValue('name'), find('Name').text]).toEqual([false, '']);
  expect([undoAll(), shape.x, find('X').value]).toEqual([['X', 'X'], 0, 0]);
});

test('each drag of a caption or a slider is one step, and a cancelled one is none', () => {
  const shapes = [box(10, 0), box(10, 80, 100, 60, { opacity: 0.5 })];
  const { ui, at, text, undoAll, panel } = inspect(shapes, { fields: ['x', 'opacity'] });
  const [x, y] = at(text('X'), 0.1);
  for (let i = 0; i < 2; i++) {
    ui.advance(600)
      .pointerDown(x, y)
      .pointerMove(x + 10, y)
      .pointerMove(x + 30, y)
      .pointerUp();
  }
  const slider = [...panel.descendants()].find((one) => one instanceof Slider);
  ui.pointerDown(...at(slider, 0.2))
    .pointerMove(...at(slider, 0.3))
    .press('Escape')
    .pointerUp();
  expect(shapes.map((one) => [one.x, one.opacity])).toEqual([
    [70, 1],
    [70, 0.5],
  ]);
  ui.pointerDown(...at(slider, 0.6))
    .pointerMove(...at(slider, 0.3))
    .pointerMove(...at(slider, -1))
    .pointerUp();
  expect([shapes[1].opacity, undoAll()]).toEqual([0, ['X', 'X', 'Opacity']]);
});

test('values that differ show as mixed, and an edit reaches all but the locked', () => {
  const shapes = [box(0, 0, 10), box(0, 0, 20, 60, { clipToBounds: true }), box(0, 0, 30).setValue(locked, true)];
  const { ui, find, type } = inspect(shapes, {
    fields: [{ label: 'Size', parts: ['width', 'height'] }, 'clipToBounds'],
  });
  expect([find('Size Width').placeholder, find('Size Height').value]).toEqual(['Mixed', 60]);
  expect(find('Clip to bounds').isChecked).toBe('mixed');
  type('Size Width', '5').press('Backspace');
  expect(shapes.map(({ width }) => width)).toEqual([10, 20, 30]);
  ui.type('50');
  expect(shapes.map(({ width }) => width)).toEqual([50, 50, 30]);
});

test('a member of a point changes alone in each target', () => {
  const shapes = [0, 1].map((y) => box(0, 0, 10, 10, { transformOrigin: { x: 0, y } }));
  inspect(shapes, { fields: ['transformOrigin'] }).type('Transform origin X', '0.25');
  expect(shapes.map(({ transformOrigin: { x, y } }) => [x, y])).toEqual([
    [0.25, 0],
    [0.25, 1],
  ]);
});

test('Reset shows for a value that is set, clears it, and hands on the focus', () => {
  const shape = box(0, 0, 10, 10, { rotation: 30 });
  const { ui, find, undoAll } = inspect([shape], { fields: ['rotation', 'scaleX'] });
  expect(find('Reset Scale X')).toBeUndefined();
  find('Rotation').focus();
  ui.press('Tab').press('Enter');
  expect([shape.hasValue('rotation'), find('Reset Rotation'), find('Rotation').isFocused]).toEqual([
    false,
    undefined,
    true,
  ]);
  expect(undoAll()).toEqual(['Reset Rotation']);
});

test('search looks inside collapsed categories', () => {
  const { ui, type, captions, text } = inspect([box(0, 0)]);
  expect(captions()).not.toContain('Scale X');
  type('Search properties', 'scale transform');
  expect(captions()).toEqual(['Scale X', 'Scale Y']);
  ui.type('zzz');
  expect(text('No property matches.').isVisible).toBe(true);
  ui.press('Escape');
  expect(captions()).toContain('Fill');
});

test('computed, attached and inner fields show where they apply', () => {
  const weight = defineAttachedProperty('test.weight', { default: 1, min: 0, max: 9 });
  registerAttachedProperty(weight);
  const label = new TextBlock({ text: 'Hello' });
  const [card, cell] = [new Border({ child: label }), box(0, 0)];
  const bold = {
    label: 'Bold',
    of: (target) => target.child,
    get: (block) => block.fontWeight === 700,
    set: (block, isBold) => (block.fontWeight = isBold ? 700 : 400),
  };
  const fields = { Text: [bold], Place: ['x', 'row', { property: weight, label: 'Weight' }] };
  const { ui, find, at, select, captions, type } = inspect([card, new Grid({ child: cell })], { fields }, [card]);
  expect([captions(), find('Weight').max]).toEqual([['Bold', 'X', 'Weight'], 9]);
  ui.click(...at('Bold', 0.05));
  expect(label.fontWeight).toBe(700);
  select(cell);
  type('Weight', '4');
  expect([captions(), cell.getValue(weight), card.getValue(weight)]).toEqual([['Row', 'Weight'], 4, 1]);
});

test('fields can come from the targets, and editors from the user', () => {
  const shape = box(0, 0, 10, 10, { tag: { speed: 2 } });
  const fields = ([first]) =>
    Object.keys(first.tag).map((key) => ({
      label: key,
      get: ({ tag }) => tag[key],
      set: (target, value) => (target.tag = { ...target.tag, [key]: value }),
    }));
  const editors = { number: (edit) => edit.link(new Slider({ max: 10 }), 'value') };
  const { ui, find, captions } = inspect([shape], { fields, editors });
  find('speed').focus();
  ui.press('ArrowRight').press('ArrowRight');
  expect(shape.tag).toEqual({ speed: 4 });
  ui.press('Mod+Z');
  expect([shape.tag, find('speed').value]).toEqual([{ speed: 2 }, 2]);
  shape.tag = { speed: 2, team: 'red' };
  ui.flush();
  expect(captions()).toEqual(['speed', 'team']);
});

test('a refused value is explained and changes nothing, and bad text never reaches the next selection', () => {
  const [first, second] = [box(1, 0), box(2, 0)];
  const { type, panel, select, find } = inspect([first, second], { fields: ['margin', 'x'] }, [first]);
  type('Margin', '4 8');
  expect(first.margin).toEqual([4, 8, 4, 8]);
  type('Margin', 'wide');
  expect(first.margin).toEqual([4, 8, 4, 8]);
  expect([...panel.descendants()].find((one) => one.role === 'status' && one.isVisible).text).toMatch(/^It must be/);
  type('X', '7x');
  select(second);
  expect([second.x, second.hasValue('margin'), find('X').text]).toEqual([2, false, '2']);
});

test('the fields follow a drag on the canvas', () => {
  const shape = box(100, 100);
  const { ui, find } = inspect([shape], { fields: ['x'] });
  const { x, y } = spot(shape, 0.5, 0.5);
  ui.pointerDown(x, y).pointerMove(x + 40, y);
  expect(find('X').value).toBe(140);
});

test('each drag in the colour picker is one step', () => {
  const shape = new Rectangle({ width: 10, height: 10, fill: '#ff0000' });
  const { ui, at, undoAll } = inspect([shape], { fields: ['fill'] });
  ui.click(...at('Fill'));
  const hue = ui.focused.closest(ColorPicker).findPart('hue');
  for (const end of [0.3, 0.5]) {
    ui.pointerDown(...at(hue, 0.1))
      .pointerMove(...at(hue, 0.2))
      .pointerMove(...at(hue, end))
      .pointerUp();
  }
  expect(shape.fill).toBe('#00ffff');
  expect([undoAll(), shape.fill]).toEqual([['Fill', 'Fill'], '#ff0000']);
});

test('a bad field is refused, and one that throws is reported and left out', () => {
  expect(() => new PropertyGrid({ fields: ['x', { label: 'Odd' }] })).toThrow(/field 1, which must have a property/);
  const { ui, panel, captions } = inspect([box(0, 0)]);
  const failed = vi.fn();
  ui.on('error', failed);
  panel.fields = ['x', { label: 'Odd', get: (target) => target.no.such }];
  ui.flush();
  expect([captions(), failed.mock.calls.length > 0]).toEqual([['X'], true]);
});

test("a group's box follows an edit of a member, in the same step", () => {
  const [left, right] = [0, 100].map((x) => new Rectangle({ x, width: 50, height: 50 }));
  const group = new Group({ x: 200, y: 200, width: 150, height: 50, children: [left, right] });
  const { ui, designer, type, undoAll } = inspect([group], { fields: ['x'] }, [left]);
  type('X', '-20');
  ui.press('Enter');
  expect([group.x, group.width, group.x + left.x, group.x + right.x]).toEqual([180, 170, 180, 300]);
  expect([undoAll(), group.x, group.width]).toEqual([['X'], 200, 150]);

  type('X', '-30');
  designer.focus();
  expect([group.x, group.width, undoAll()]).toEqual([170, 180, ['X']]);
});

test('a value from a style has no Reset, and Escape leaves it to the style', () => {
  const button = new Button({ content: 'OK' });
  const { ui, find, type } = inspect([button], { fields: ['minHeight'] });
  expect([button.hasValue('minHeight'), find('Reset Min height')]).toEqual([true, undefined]);
  type('Min height', '80');
  expect([localValueOf(button, 'minHeight'), find('Reset Min height')?.role]).toEqual([80, 'button']);
  ui.press('Escape');
  expect(localValueOf(button, 'minHeight')).toBeUndefined();
});

test('Escape leaves a value following its resource', () => {
  const size = resource('fontSizeSmall');
  const text = new TextBlock({ text: 'Small', fontSize: size });
  const { ui, type } = inspect([text], { fields: ['fontSize'] });
  type('Font size', '30');
  expect(text.fontSize).toBe(30);
  ui.press('Escape');
  expect(localValueOf(text, 'fontSize')).toEqual(size);
});

test.each([
  ['cornerRadius', 'Corner radius', 8, 20, 28],
  ['cornerRadius', 'Corner radius', 8, -20, 0],
  ['cornerRadius', 'Corner radius', [30, 4, 30, 4], -20, [10, 0, 10, 0]],
  ['padding', 'Padding', [1, 2, 3, 4], 20, [21, 22, 23, 24]],
  ['margin', 'Margin', 0, -20, -20],
])('dragging the caption of %s changes every member: %#', (name, caption, before, by, after) => {
  const card = new Border({ width: 200, height: 200, [name]: before });
  const { ui, at, text, undoAll } = inspect([card], { fields: [name] });
  const [x, y] = at(text(caption), 0.5);
  ui.pointerDown(x, y)
    .pointerMove(x + by, y)
    .pointerUp();
  expect(card[name]).toEqual(after);
  expect([undoAll().length, card[name]]).toEqual([1, before]);
});
