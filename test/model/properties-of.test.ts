import { expect, test } from 'vitest';
import * as scenewright from 'scenewright';

const { Button, Rectangle, TextBlock, UIElement, defineProperty, overrideDefaults, propertiesOf } = scenewright;

const infoOf = (target, name) => propertiesOf(target).find((info) => info.name === name);

class Lamp extends UIElement {
  static {
    defineProperty(this, 'brightness', { default: 50, min: 0, max: 100 });
    defineProperty(this, 'mode', { default: 'steady', choices: ['steady', 'blink'] });
    defineProperty(this, 'tint', { default: 'gold', kind: 'color' });
    defineProperty(this, 'isLit', { default: false });
    defineProperty(this, 'rays', { default: 4, min: 2, validate: (value) => (value % 2 ? 'must be even' : undefined) });
    overrideDefaults(this, { width: 24 });
  }
}

test.each(
  [
    [Rectangle, 'opacity', { kind: 'number', default: 1, min: 0, max: 1 }],
    [Rectangle, 'width', { kind: 'number', default: 'auto', min: 0, specialValues: ['auto'] }],
    [Rectangle, 'rowSpan', { kind: 'number', min: 1, isInteger: true }],
    [Rectangle, 'visibility', { kind: 'choice', choices: ['visible', 'hidden', 'collapsed'] }],
    [Rectangle, 'margin', { kind: 'thickness' }],
    [Rectangle, 'fill', { kind: 'paint', default: null }],
    [Rectangle, 'cornerRadius', { kind: 'cornerRadius', min: 0 }],
    [Rectangle, 'isPointerOver', { kind: 'boolean', readOnly: true }],
    [TextBlock, 'fontSize', { kind: 'number', min: 0, excludesMin: true, max: 10_000, inherits: true }],
    [TextBlock, 'textAlign', { kind: 'choice' }],
    [Button, 'variant', { kind: 'choice', choices: ['default', 'primary', 'danger', 'ghost'] }],
    [Lamp, 'brightness', { kind: 'number', default: 50, min: 0, max: 100 }],
    [Lamp, 'mode', { kind: 'choice', choices: ['steady', 'blink'] }],
    [Lamp, 'tint', { kind: 'color', default: 'gold' }],
    [Lamp, 'isLit', { kind: 'boolean' }],
    [Lamp, 'width', { default: 24 }],
  ].map(([type, name, expected]) => [type.name, name, expected, type]),
)("%s's %s is %j", (_, name, expected, type) => {
  expect(infoOf(type, name)).toMatchObject(expected);
  expect(infoOf(new type(), name)).toEqual(infoOf(type, name));
});

test("a class's own properties come first, and its base does not have them", () => {
  expect(propertiesOf(Lamp).map(({ name }) => name)).toEqual([
    ...['brightness', 'mode', 'tint', 'isLit', 'rays'],
    ...propertiesOf(UIElement).map(({ name }) => name),
  ]);
});

test('a range and choices are enforced, beside validate', () => {
  const lamp = new Lamp();
  expect(() => (lamp.brightness = 101)).toThrow('Lamp: brightness must be a number from 0 to 100; got 101.');
  expect(() => (lamp.mode = 'off')).toThrow("must be one of 'steady', 'blink'");
  expect(() => (lamp.rays = 0)).toThrow('from 2');
  expect(() => (lamp.rays = 5)).toThrow('must be even');
  infoOf(Lamp, 'mode').choices.push('off');
  expect(() => (lamp.mode = 'off')).toThrow('must be one of');
});

test('anything else is an error', () => {
  for (const target of [null, {}, Date, 'Rectangle']) {
    expect(() => propertiesOf(target)).toThrow('propertiesOf: what is given must be an element or its class');
  }
});

test('what every built-in property says of itself agrees with its check', () => {
  const classes = Object.values(scenewright).filter((value) => value?.prototype instanceof UIElement);
  const wrong = new Set();
  for (const type of classes) {
    for (const { name, property, kind, min, max, excludesMin, choices = [], specialValues = [] } of propertiesOf(
      type,
    )) {
      const passes = (value) => property._validate?.(value) === undefined;
      const good = [...choices, ...specialValues, ...[excludesMin ? undefined : min, max].filter(Number.isFinite)];
      const bad = [min - 1, max + 1, excludesMin ? min : NaN].filter(Number.isFinite);
      if (!good.every(passes) || bad.some(passes)) wrong.add(`${name} has another range`);
      // An editor would offer a free field for what is really a choice or a paint.
      const rule = property._validate?.(Symbol.iterator) ?? '';
      if (/^must be one of/.test(rule) && kind !== 'choice') wrong.add(`${name} is a choice`);
      if (/CSS colour/.test(rule) && kind !== 'paint' && kind !== 'color') wrong.add(`${name} is a paint`);
    }
  }
  expect(classes.length).toBeGreaterThan(50);
  expect([...wrong]).toEqual([]);
});
