import { expect } from 'vitest';
import { Designer, Rectangle } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

export const at = (x, y) => ({ x, y });

export const box = (x, y, width = 100, height = 60, props = {}) =>
  new Rectangle({ x, y, width, height, fill: 'teal', ...props });

/** A focused designer that fills a test surface, with some elements and no history. */
export function edit(children, props = {}) {
  const designer = new Designer(props);
  designer.canvas.children = children;
  const ui = createTestSurface({ width: 800, height: 600, root: designer });
  designer.history.clear();
  designer.history.markSaved();
  designer.focus();
  ui.flush();
  const select = (...elements) => {
    designer.selection.set(elements);
    ui.flush();
  };
  return { designer, ui, select, canvas: designer.canvas, selection: designer.selection, history: designer.history };
}

/** Where on the surface the point at some fractions of an element's box is. */
export function spot(element, x, y) {
  element.surface.flush();
  const own = element.localBounds;
  return element.toSurface(at(own.x + own.width * x, own.y + own.height * y));
}

export const corners = (element) => [spot(element, 0, 0), spot(element, 1, 0), spot(element, 1, 1)];

export const rectOf = ({ x, y, width, height }) => [x, y, width, height];

export function expectNear(actual, wanted) {
  const rounded = (points) => [points].flat().map(({ x, y }) => [x, y].map((n) => Math.round(n * 1e3) / 1e3 + 0));
  expect(rounded(actual)).toEqual(rounded(wanted));
}

/** Compares the elements of any iterable, by their ids so that a failure is short to read. */
export function expectSame(actual, wanted) {
  expect([...actual].map(({ id }) => id)).toEqual(wanted.map(({ id }) => id));
}
