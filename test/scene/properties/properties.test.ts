import { describe, expect, test, vi } from 'vitest';
import { Canvas, Rectangle, UIElement, defineAttachedProperty, defineProperty, overrideDefaults } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { Source, UNSET, writeSource } from '../../../scene/properties/value-store.js';

const changes = vi.fn();

class Dial extends UIElement {
  declare value: number;
  declare limit: number;
  declare theme: string;

  static readonly value = defineProperty(Dial, 'value', {
    default: 5,
    validate: (value) => (typeof value === 'number' ? undefined : 'must be a number'),
    coerce: (dial, value) => Math.min(value, dial.limit),
    changed: (_, value, old) => changes(value, old),
    affects: 'measure',
  });
  static readonly theme = defineProperty(Dial, 'theme', { default: 'plain', inherits: true });

  static {
    defineProperty(this, 'limit', { default: 10, changed: (dial) => dial.coerceValue('value') });
  }
}

describe('a property of your own', () => {
  test('has its default, takes values from the constructor, and reports each change once', () => {
    changes.mockClear();
    expect(new Dial().value).toBe(5);
    const dial = new Dial({ value: 7 });
    dial.value = 7;
    dial.clearValue('value');
    expect(changes.mock.calls).toEqual([
      [7, 5],
      [5, 7],
    ]);
  });

  test('is coerced, and springs back when the limit lifts', () => {
    const dial = new Dial({ value: 50 });
    expect(dial.value).toBe(10);
    dial.limit = 100;
    expect(dial.value).toBe(50);
  });

  test('coerces even its default', () => {
    const dial = new Dial({ limit: 2 });
    expect([dial.value, dial.hasValue('value')]).toEqual([2, false]);
  });

  test('invalidates what it declares, and nothing when it does not change', () => {
    const dial = new Dial();
    const ui = createTestSurface({ root: dial });
    const { measured } = ui.stats;
    dial.set({ value: 5, theme: 'dark' });
    expect(ui.isIdle).toBe(true);
    dial.value = 6;
    ui.flush();
    expect(ui.stats.measured).toBe(measured + 1);
  });

  test('cannot take a name that is in use', () => {
    expect(() => defineProperty(Dial, 'width', { default: 1 })).toThrow('Dial already has width');
  });
});

test('an animation beats a local value, then a style, a default style, an inherited value and the default', () => {
  const dial = new Dial();
  const parent = new Dial({ theme: 'inherited', child: dial });
  const sources = ['style', 'animation', 'local', 'defaultStyle'];
  for (const source of sources) writeSource(dial, Dial.theme, Source[source], source);

  for (const source of ['animation', 'local', 'style', 'defaultStyle']) {
    expect(dial.theme).toBe(source);
    writeSource(dial, Dial.theme, Source[source], UNSET);
  }
  expect(dial.theme).toBe('inherited');
  parent.clearValue('theme');
  expect(dial.theme).toBe('plain');
});

test('an inherited value passes through other classes, stops at an own value, and follows a move', () => {
  const [heir, rebel] = [new Dial(), new Dial({ theme: 'own' })];
  const root = new Dial({ child: new Canvas({ children: [heir, rebel] }) });
  const seen = [];
  heir.watch('theme', (value) => seen.push(value));
  rebel.watch('theme', (value) => seen.push(`rebel ${value}`));

  root.theme = 'dark';
  heir.remove();
  rebel.child = heir;
  expect(seen).toEqual(['dark', 'plain', 'own']);
});

test('an attached property goes on any element and tells the panel', () => {
  const angle = defineAttachedProperty('angle', { default: 0, affects: 'parentArrange' });
  class Ring extends UIElement {
    arrangeOverride(size) {
      for (const child of this.children) child.arrange({ x: child.getValue(angle), y: 0, width: 10, height: 10 });
      return size;
    }
  }
  const box = new Rectangle();
  const ui = createTestSurface({ root: new Ring({ child: box }) });
  box.setValue(angle, 30);
  ui.flush();
  expect(box.bounds.x).toBe(30);
});

test('a subclass can have its own default', () => {
  class Ghost extends Rectangle {}
  overrideDefaults(Ghost, { opacity: 0.5 });
  expect([new Ghost().opacity, new Rectangle().opacity]).toEqual([0.5, 1]);
});

test('a watcher that throws is reported, and the others still run', () => {
  const box = new Rectangle();
  const ui = createTestSurface({ root: box });
  const [errors, later] = [vi.fn(), vi.fn()];
  ui.on('error', errors);
  box.watch('x', () => JSON.parse('{'));
  const stop = box.watch('x', later);
  box.x = 1;
  stop();
  box.x = 2;
  expect(errors).toHaveBeenCalledWith(expect.any(SyntaxError), { element: box, property: 'x' });
  expect(later.mock.calls).toEqual([[1, 0]]);
});

describe('a bad value', () => {
  test.each([
    ['width', -1, `Rectangle "box": width must be a finite number, 0 or more, or 'auto'; got -1.`],
    ['x', NaN, 'x must be a finite number; got NaN'],
    ['fill', 'tomatoe', /fill must be a CSS colour.*got 'tomatoe'/],
    ['opacity', 2, 'opacity must be a number from 0 to 1; got 2'],
    ['margin', [1, 2], 'got [1, 2]'],
    ['visibility', 'none', `one of 'visible', 'hidden', 'collapsed'`],
    ['transform', { a: 1 }, 'got { a: 1 }'],
    ['isPointerOver', true, 'isPointerOver is read-only'],
  ])('for %s throws and changes nothing', (name, value, message) => {
    const box = new Rectangle({ name: 'box' });
    const before = box[name];
    expect(() => (box[name] = value)).toThrow(message);
    expect(box[name]).toBe(before);
  });

  test('in set leaves the good ones unset too', () => {
    const [box, child] = [new Rectangle(), new Rectangle()];
    expect(() => box.set({ x: 5, child, width: -1 })).toThrow(RangeError);
    expect(() => box.set({ x: 5, children: [child, box] })).toThrow('cycle');
    expect([box.x, child.parent]).toEqual([0, null]);
  });

  test('for a misspelt name suggests the right one', () => {
    expect(() => new Rectangle({ strokewidth: 2 })).toThrow(`no property 'strokewidth'. Did you mean strokeWidth?`);
  });
});

test('watching a member that is no property does not deny that it exists', () => {
  expect(() => new Rectangle().watch('actualWidth', vi.fn())).toThrow('Rectangle: actualWidth cannot be watched');
});

test('a subclass that is hidden and disabled by default really is', () => {
  class Ghost extends Rectangle {
    static {
      overrideDefaults(this, { visibility: 'hidden', enabled: false, fill: 'red', width: 20, height: 20 });
    }
  }
  const ghost = new Ghost();
  const ui = createTestSurface({ root: new Canvas({ children: [ghost] }) });
  expect([ghost.isVisible, ghost.isEnabled, ghost.actualWidth]).toEqual([false, false, 20]);
  expect(ui.hitTest({ x: 5, y: 5 })).toBe(null);

  ghost.set({ visibility: 'visible', enabled: true });
  expect([ghost.isVisible, ghost.isEnabled]).toEqual([true, true]);
  expect(ui.hitTest({ x: 5, y: 5 })).toBe(ghost);
});

test('when one watcher corrects a value, the next ends on the corrected one', () => {
  const box = new Rectangle();
  const heard = [];
  box.watch('x', (x) => (box.x = Math.min(x, 10)));
  box.watch('x', (x) => heard.push(x));
  box.x = 50;
  expect(heard).toEqual([10]);
});

test('a constructor takes its children from an iterator', () => {
  const boxes = new Set([new Rectangle(), new Rectangle()]);
  expect([...new Canvas({ children: boxes.values() }).children]).toEqual([...boxes]);
});
