import { afterEach, expect, test, vi } from 'vitest';
import { Canvas, CollectionView, PathGeometry, Rectangle, Resources, Style, UIElement } from 'scenewright';
import { animate, bound, defineProperty, linearGradient, overrideDefaults, showErrors, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

afterEach(() => vi.restoreAllMocks());

class Plain extends UIElement {}

const IDENTITY = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

test.each([
  [(box) => box.watch('x'), 'Rectangle: the callback that watches x must be a function; got undefined'],
  [(box) => box.watch('remove', () => {}), 'remove cannot be watched'],
  [(box) => box.getValue('x'), "must be what defineProperty or defineAttachedProperty returns; got 'x'"],
  [(box) => box.setValue('x', 1), "must be what defineProperty or defineAttachedProperty returns; got 'x'"],
  [(box) => box.hasValue({}), 'must be what defineProperty'],
  [(box) => box.bind('x', signal(1), true), 'the options must be a plain object; got true'],
  [(box) => box.set({ x: 1, actualWidth: 5 }), 'Rectangle: actualWidth is read-only'],
  [(box) => box.toSurface({ x: NaN, y: 0 }), 'the point given to toSurface must be { x, y } with finite numbers'],
  [(box) => box.fromSurface(1, 2), 'the point given to fromSurface must be { x, y }'],
  [(box) => box.transformTo(null), 'must be an element; got null'],
  [(box) => (box.set({ shadow: { blur: 4 } }).shadow.blur = 8), 'read only'],
  [(box) => box.findName(), 'the name to find must be a string'],
  [(box) => box.attach(showErrors), 'Call it, as in showErrors()'],
  [(box) => animate(box, { keyframes: [{ offset: 0.5, values: { x: 1 } }] }), "got 'offset'"],
  [() => bound(signal(1), { twoway: true }), "bound: an option must be one of 'twoWay'"],
  [() => defineProperty(Plain, 'level', { default: 0, affect: 'draw' }), 'Property level: an option must be one of'],
  [() => defineProperty(Plain, 'level', 0), 'the options must be a plain object; got 0'],
  [() => defineProperty(new Plain(), 'level', { default: 0 }), 'the class must extend UIElement'],
  [() => overrideDefaults(Plain, { style: new Style() }), 'Set it in the constructor'],
  [() => linearGradient({ stops: ['red', 'blue'], angle: 90 }), "got 'angle'"],
  [() => PathGeometry.fromPoints({ x: 1, y: 1 }), 'points must be an array'],
  [() => PathGeometry.parse('M0 0').transformed({ ...IDENTITY, e: NaN }), 'with finite numbers'],
  [() => new CollectionView([], { orderBy: 'name' }), "got 'orderBy'"],
  [() => new Resources({ values: ['red'] }), 'values must be a plain object'],
  [() => new Style({ triggers: [{ when: { visibility: 'hiden' }, values: {} }] }), "got 'hiden'"],
  [(box) => createTestSurface(box), 'the options must be a plain object; got Rectangle'],
  [(box) => createTestSurface({ child: box }), "got 'child'"],
  [() => createTestSurface().click(1, 1, { shift: true }), "got 'shift'"],
  [() => createTestSurface().wheel(1, 1, 100), 'the options must be a plain object; got 100'],
  [() => createTestSurface().drag(1, 1, 50, 50), 'the point to drag from must be { x, y }'],
])('a mistake in plain JavaScript is refused and changes nothing: %s', (mistake, message) => {
  const box = new Rectangle();
  expect(() => mistake(box)).toThrow(message);
  expect(box.hasValue('x')).toBe(false);
});

test('a behaviour that was not called is reported', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  new Rectangle({ behaviors: [showErrors] });
  expect(logged.mock.calls[0][0].message).toContain('Call it, as in showErrors()');
});

test.each(['level', 'width', 'id'])('a class field that hides %s is refused when the element is placed', (name) => {
  class Meter extends UIElement {
    static {
      defineProperty(this, 'level', { default: 0 });
    }

    constructor() {
      super();
      // What a class field does in JavaScript. This project's compiler settings would make it an assignment.
      Object.defineProperty(this, name, { value: undefined, writable: true, enumerable: true });
    }
  }
  const canvas = new Canvas();
  const message = `Meter: the class field ${name} hides the property of that name`;
  expect(() => canvas.children.add(new Meter())).toThrow(message);
  expect(() => createTestSurface({ root: new Meter() })).toThrow(message);
  expect(canvas.children.length).toBe(0);
});

test('a signal given to a plain field is refused, since nothing would follow it', () => {
  class Counter extends UIElement {
    count = 0;
  }
  expect(new Counter().set({ count: 2 }).count).toBe(2);
  expect(() => new Counter().set({ count: signal(2) })).toThrow('count cannot be watched, bound or styled');
});
