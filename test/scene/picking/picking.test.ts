import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas, Ellipse, Line, Rectangle, UIElement, ZoomViewer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const box = (props) => new Rectangle({ width: 100, height: 100, fill: 'red', ...props });
const show = (...children) => createTestSurface({ root: new Canvas({ children }) });

test('hits come topmost first, by zIndex and then by order', () => {
  const [high, low, middle] = [box({ zIndex: 1 }), box(), box()];
  const ui = show(high, low, middle);
  expect(ui.hitTestAll({ x: 5, y: 5 })).toEqual([high, middle, low]);
  high.zIndex = -1;
  expect(ui.hitTest({ x: 5, y: 5 })).toBe(middle);
});

test.each([
  [{ fill: 'transparent' }, true],
  [{ opacity: 0 }, true],
  [{ enabled: false }, true],
  [{ fill: null, stroke: 'red' }, false],
  [{ hitTestVisible: false }, false],
  [{ visibility: 'hidden' }, false],
  [{ scaleX: 0 }, false],
  [{ clip: 'M0 0H100L0 60Z' }, false],
])('the middle of a box with %o is hit: %s', (props, isHit) => {
  expect(show(box(props)).hitTest({ x: 50, y: 50 }) !== null).toBe(isHit);
});

test('a turned clip cuts hits by point and by rectangle', () => {
  const child = box({ x: -100, y: -100, width: 300, height: 300 });
  const ui = show(new Canvas({ x: 100, y: 100, width: 100, height: 100, rotation: 45, clipToBounds: true, child }));
  expect([ui.hitTest({ x: 150, y: 85 }), ui.hitTest({ x: 105, y: 105 })]).toEqual([child, null]);
  expect(ui.hitTestRect({ x: 80, y: 80, width: 25, height: 25 })).toEqual([]);
  expect(ui.hitTestRect({ x: 80, y: 80, width: 45, height: 45 })).toEqual([child]);
});

test('tolerance is in surface pixels at any zoom', () => {
  const line = new Line({ x1: 0, y1: 1000, x2: 4000, y2: 1000, stroke: 'black' });
  const ui = createTestSurface({ root: new ZoomViewer({ zoom: 0.1, child: new Canvas({ children: [line] }) }) });
  expect(ui.hitTest({ x: 50, y: 103 }, { tolerance: 4 })).toBe(line);
  expect(ui.hitTest({ x: 50, y: 105 }, { tolerance: 4 })).toBe(ui.root);
});

test('a rectangle takes what it touches or contains, by true geometry', () => {
  const diagonal = new Line({ x2: 200, y2: 200, stroke: 'black' });
  const disc = new Ellipse({ x: 300, width: 100, height: 100, rotation: 45, fill: 'red' });
  const ui = show(diagonal, disc);
  expect(ui.hitTestRect({ x: 150, y: 0, width: 160, height: 10 })).toEqual([]);
  const around = { x: 90, y: -2, width: 312, height: 104 };
  expect(ui.hitTestRect(around)).toEqual([disc, diagonal]);
  expect(ui.hitTestRect(around, { mode: 'contained' })).toEqual([disc]);
});

test('an element can decide its own hits', () => {
  class LeftHalf extends UIElement {
    hitTestOverride = (point) => point.x < this.actualWidth / 2;
  }
  const half = new LeftHalf({ x: 100, width: 100, height: 100 });
  const ui = show(half);
  expect([ui.hitTest({ x: 110, y: 5 }), ui.hitTest({ x: 190, y: 5 })]).toEqual([half, null]);
});

test('a marker that keeps its screen size is hit over that size, round its pin', () => {
  const pin = box({ x: 1000, y: 1000, width: 20, height: 20, keepScreenSize: true, anchor: { x: 0.5, y: 1 } });
  const ui = createTestSurface({ root: new ZoomViewer({ zoom: 0.1, child: new Canvas({ children: [pin] }) }) });
  expect(pin.toSurface({ x: 0, y: 0 })).toEqual({ x: 90, y: 80 });
  expect([ui.hitTest({ x: 91, y: 81 }), ui.hitTest({ x: 100, y: 102 })]).toEqual([pin, ui.root]);
});

test('the spatial index finds what a plain search does, through any run of edits', () => {
  const place = fc.integer({ min: 0, max: 700 });
  const edit = fc.tuple(
    fc.constantFrom('move', 'moveAll', 'add', 'remove', 'raise', 'order', 'hide'),
    fc.nat(),
    place,
    place,
  );
  fc.assert(
    fc.property(fc.array(edit, { minLength: 40, maxLength: 80 }), (edits) => {
      const small = (x, y) => box({ x, y, width: 50, height: 50 });
      const ui = show(...Array.from({ length: 400 }, (_, i) => small((i * 37) % 700, (i * 91) % 700)));
      const { children } = ui.root;
      for (const [kind, pick, x, y] of edits) {
        const child = children.at(pick % children.length);
        if (kind === 'move') child.set({ x, y });
        if (kind === 'moveAll' && pick % 4 === 0) for (const each of children) each.x = (each.x + x) % 700;
        if (kind === 'add') children.insert(pick % children.length, small(x, y));
        if (kind === 'remove') child.remove();
        if (kind === 'raise') child.zIndex = (x % 3) - 1;
        if (kind === 'order') children.move(child, x % children.length);
        if (kind === 'hide') child.visibility = child.isVisible ? 'hidden' : 'visible';

        const topDown = [...children].sort((a, b) => a.zIndex - b.zIndex).reverse();
        for (const point of [
          { x: x + 0.5, y: y + 0.5 },
          { x: child.x + 0.5, y: child.y + 0.5 },
        ]) {
          const covers = (each) => Math.abs(each.x + 25 - point.x) < 25 && Math.abs(each.y + 25 - point.y) < 25;
          const expected = topDown
            .filter((each) => each.isVisible && covers(each))
            .map((each) => children.indexOf(each));
          expect(ui.hitTestAll(point).map((each) => children.indexOf(each))).toEqual(expected);
        }
      }
    }),
    { seed: 3, numRuns: 15 },
  );
});

test('a rectangle tested within an element finds only what is inside it, in view or not', () => {
  const [near, far] = [box(), box({ x: 5000 })];
  const content = new Canvas({ children: [near, far] });
  const ui = createTestSurface({ root: new UIElement({ children: [new ZoomViewer({ child: content }), box()] }) });
  const all = { x: 0, y: 0, width: 6000, height: 1000 };
  expect(ui.hitTestRect(all, { within: content }).map(({ x }) => x)).toEqual([5000, 0]);
  expect(ui.hitTestRect(all).includes(far)).toBe(false);
  expect(() => ui.hitTestRect(all, { within: box() })).toThrow(/within must be an element on this surface/);
});
