import { expect, test, vi } from 'vitest';
import { Canvas, Rectangle, UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

test.each([
  [{}, [0, 0, 800, 600]],
  [{ margin: [1, 2, 3, 4] }, [4, 1, 794, 596]],
  [{ margin: -10 }, [-10, -10, 820, 620]],
  [{ width: 100, height: 100 }, [350, 250, 100, 100]],
  [{ width: 100, maxWidth: 50, minWidth: 80, alignX: 'end' }, [720, 0, 80, 600]],
  [{ width: 1000 }, [0, 0, 1000, 600]],
  [{ width: 1000, alignX: 'center' }, [-100, 0, 1000, 600]],
])('an element with %o lies at %o', (props, [x, y, width, height]) => {
  const element = new UIElement(props);
  createTestSurface({ root: new UIElement({ child: element }) });
  expect(element.bounds).toEqual({ x, y, width, height });
});

test('what is too big for its slot is clipped, except in a canvas', () => {
  for (const [Panel, isHit] of [
    [UIElement, false],
    [Canvas, true],
  ]) {
    const child = new Rectangle({ width: 300, height: 300, fill: 'red' });
    const ui = createTestSurface({ root: new Canvas({ child: new Panel({ width: 100, height: 100, child }) }) });
    expect(ui.hitTest({ x: 200, y: 50 }) === child).toBe(isHit);
  }
});

test('a hidden element keeps its room, and a collapsed one catches up when it returns', () => {
  const leaf = new UIElement({ width: 30, height: 30 });
  const middle = new UIElement({ margin: 5, child: leaf, visibility: 'hidden' });
  const outer = new UIElement({ alignX: 'start', child: middle });
  const ui = createTestSurface({ root: outer });
  expect(outer.actualWidth).toBe(40);
  middle.visibility = 'collapsed';
  leaf.width = 50;
  expect([ui.advance(16).isIdle, outer.actualWidth]).toEqual([true, 0]);
  middle.visibility = 'visible';
  ui.flush();
  expect(outer.actualWidth).toBe(60);
});

test('a canvas places by right and bottom until x and y are set', () => {
  const box = new Rectangle({ right: 10, bottom: 20, width: 40, height: 40 });
  const ui = createTestSurface({ root: new Canvas({ children: [box] }) }).resize(400, 300);
  expect(box.bounds).toMatchObject({ x: 350, y: 240 });
  box.x = 0;
  ui.flush();
  expect(box.bounds).toMatchObject({ x: 0, y: 240 });
});

test('moving, resizing or adding one child of a canvas lays out only that child', () => {
  const children = Array.from({ length: 1000 }, (_, x) => new Rectangle({ x, width: 5, height: 5 }));
  const ui = createTestSurface({ root: new Canvas({ children }) });
  const { measured, arranged } = ui.stats;
  children[1].x = 50;
  children[2].width = 9;
  ui.root.children.add(new Rectangle({ x: 7 }));
  ui.flush();
  expect([ui.stats.measured - measured, ui.stats.arranged - arranged]).toEqual([3, 3]);
  expect([children[1].bounds.x, children[2].actualWidth, ui.root.children.at(-1).bounds.x]).toEqual([50, 9, 7]);
});

test('a tree on no surface is laid out again where it changed', () => {
  const leaf = new UIElement({ width: 10, height: 10 });
  const root = new UIElement({ child: new UIElement({ child: leaf }) });
  root.measure({ width: 100, height: 100 });
  leaf.width = 25;
  root.measure({ width: 100, height: 100 });
  expect(root.desiredSize.width).toBe(25);
});

test('sizechanged tells the old size and the new, and afterLayout sees the result', () => {
  const box = new Rectangle({ width: 10, height: 10 });
  const ui = createTestSurface({ root: box });
  const seen = [];
  box.on('sizechanged', (event) => seen.push([event.oldSize.width, event.size.width]));
  box.width = 20;
  ui.afterLayout(() => seen.push(box.actualWidth));
  ui.advance(100);
  expect(seen).toEqual([[10, 20], 20]);
});

test('a layout that never settles is stopped, names its element, and leaves the surface idle', () => {
  const box = new Rectangle({ name: 'restless', width: 10, height: 10 });
  const ui = createTestSurface({ root: new Canvas({ children: [box] }) });
  const errors = vi.fn();
  ui.on('error', (error) => errors(error.message));
  const stop = box.on('sizechanged', () => box.width++);
  box.width = 11;
  expect(ui.advance(100).isIdle).toBe(true);
  expect(errors.mock.calls).toEqual([[expect.stringMatching(/Rectangle "restless".*layout cycle/)]]);
  stop();
  box.width = 5;
  ui.flush();
  expect(box.actualWidth).toBe(5);
});

test('a panel that measures NaN is named, and its neighbours are still laid out', () => {
  class Broken extends UIElement {
    measureOverride() {
      return { width: NaN, height: 0 };
    }
  }
  const ui = createTestSurface({ root: new Canvas() });
  const errors = vi.fn();
  ui.on('error', (error) => errors(error.message));
  const box = new Rectangle({ width: 10 });
  ui.root.children.add(new Broken(), box);
  ui.flush();
  expect(errors.mock.calls).toEqual([[expect.stringMatching(/Broken: measureOverride.*NaN/)]]);
  expect(box.actualWidth).toBe(10);
  expect(() => new Broken().measure({ width: 1, height: 1 })).toThrow('NaN');
});
