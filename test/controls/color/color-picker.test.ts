import { expect, test } from 'vitest';
import { ColorPicker, StackPanel, linearGradient, loadScene, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { fromHsv, toHsv } from '../../../src/controls/color/hsv.js';

function show(props) {
  const picker = new ColorPicker({ alignX: 'start', ...props });
  const ui = createTestSurface({ root: new StackPanel({ children: [picker] }) });
  ui.flush();
  const named = (name) => [...picker.descendants()].find((part) => part.label === name || part.content === name);
  const at = (name, x, y = 0.5): [number, number] => {
    const part = named(name);
    const point = part.toSurface({ x: part.actualWidth * x, y: part.actualHeight * y });
    return [point.x, point.y];
  };
  const enter = (name, text) => (named(name).focus(), ui.press('Mod+A').type(text).press('Enter'));
  return { picker, ui, named, at, enter };
}

const AREA = 'Saturation and brightness';

test('colours survive the trip through hue, saturation and brightness', () => {
  for (let i = 0; i < 2000; i++) {
    const hex = `#${((i * 2654435761) % 0xffffff).toString(16).padStart(6, '0')}`;
    expect(fromHsv(toHsv(hex))).toBe(hex);
  }
});

test.each(['mouse', 'touch'] as const)('a %s drags in the square, and black does not lose the hue', (pointerType) => {
  const { picker, ui, at } = show({ value: '#008080' });
  ui.pointerDown(...at(AREA, 0.5), { pointerType }).pointerMove(...at(AREA, -1, 2), { pointerType });
  expect([picker.value, picker.isDragging]).toEqual(['#000000', true]);
  ui.pointerMove(...at(AREA, 2, -1), { pointerType }).pointerUp(...at(AREA, 2, -1), { pointerType });
  expect([picker.value, picker.isDragging]).toEqual(['#00ffff', false]);
});

test('Escape puts back the value from before a drag', () => {
  const { picker, ui, at } = show({ value: 'tomato' });
  ui.pointerDown(...at('Hue', 0.3)).pointerMove(...at('Hue', 0.6));
  expect(picker.value).not.toBe('tomato');
  ui.press('Escape');
  expect([picker.value, picker.isDragging]).toEqual(['tomato', false]);
});

test('keys work each slider, and a screen reader is told where it is', () => {
  const { picker, ui, named } = show({ value: '#ff0000' });
  ui.press('Tab').press('Shift+ArrowLeft').press('PageDown');
  expect(named(AREA).aria.valueText).toBe('Saturation 90%, brightness 90%');
  ui.press('End').press('PageUp').press('Tab').press('PageUp').press('Tab').press('PageDown');
  expect([named('Hue').aria.valueNow, named('Opacity').aria.valueNow, picker.value]).toEqual([36, 90, '#ff9900e6']);
});

test('text takes any CSS colour and keeps the opacity, and bad text changes nothing', () => {
  const { picker, named, enter } = show({ value: '#ff000080' });
  enter('Colour', 'teal');
  expect([picker.value, named('Colour').text]).toEqual(['#00808080', '#008080']);
  enter('Colour', '123456ff');
  enter('Colour', 'no such');
  expect([picker.value, named('Colour').isInvalid]).toEqual(['#123456', true]);
  enter('Opacity in percent', '20');
  expect(picker.value).toBe('#12345633');
});

test('a swatch gives its colour as listed, and is marked', () => {
  const { picker, ui, at, named } = show({ swatches: ['gold', 'navy'] });
  ui.click(...at('gold', 0.5))
    .press('ArrowRight')
    .press('Space');
  expect([picker.value, named('gold').aria.checked, named('navy').aria.checked]).toEqual(['navy', false, true]);
  expect(() => (picker.swatches = ['no such'])).toThrow(/swatches must be a list of colours/);
});

test('stops are added, dragged past each other, coloured and removed, and the direction is kept', () => {
  const to = { x: 1, y: 1 };
  const { picker, ui, at, enter, named } = show({ value: linearGradient({ stops: ['red', [0.6, 'blue']], to }) });
  const colors = () => picker.value.options.stops.map(([, color]) => color);
  ui.pointerDown(...at('Gradient stops', 0.3)).pointerMove(...at('Gradient stops', 2));
  ui.pointerUp();
  enter('Colour', 'lime');
  expect([picker.value.options.stops.at(-1), colors(), picker.value.to]).toEqual([
    [1, '#00ff00'],
    ['red', 'blue', '#00ff00'],
    to,
  ]);
  named('Gradient stops').focus();
  ui.press('ArrowUp').press('Delete').press('Delete');
  expect(colors()).toEqual(['red', '#00ff00']);
  enter('Angle in degrees', '90');
  expect([picker.value.from.y, picker.value.to.y]).toEqual([0.5, 0.5]);
});

test('the type of paint changes only as allowed, and the picker is saved with it', () => {
  const { picker, ui, at, named } = show({ value: '#ff0000', allowGradient: true });
  expect(named('None').isVisible).toBe(false);
  ui.click(...at('Radial', 0.5));
  const stops = [
    [0, '#ff0000'],
    [1, '#ff000000'],
  ];
  expect(loadScene(saveScene(picker)).value.options.stops).toEqual(stops);
  picker.allowNone = true;
  ui.press('Home');
  expect(picker.value).toBe(null);
  ui.press('ArrowRight');
  expect(picker.value).toBe('#ff0000');
});

test('the focus enters at the type of paint that is chosen', () => {
  const { picker, ui, named } = show({ value: 'teal', allowNone: true, allowGradient: true });
  picker.focus();
  expect(ui.focused?.content).toBe('Solid');
  ui.press('Tab');
  expect(named(AREA).isFocused).toBe(true);
});
