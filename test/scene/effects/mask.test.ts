import { expect, test } from 'vitest';
import { Canvas, Ellipse, Grid, Rectangle, TextBlock, UndoHistory, exportSvg, loadScene, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function scene() {
  const hole = new Ellipse({ x: 20, y: 20, width: 40, height: 40, fill: 'black' });
  const photo = new Rectangle({ x: 100, y: 100, width: 100, height: 100, fill: 'red', mask: hole });
  const root = new Canvas({ children: [photo] });
  const ui = createTestSurface({ root });
  ui.flush();
  return { hole, photo, root, ui, surface: root.surface! };
}

test("only what lies under the mask's shapes is hit, and the mask never is", () => {
  const { hole, photo, surface } = scene();
  const touched = (x, y) => surface.hitTestRect({ x, y, width: 3, height: 3 });
  expect(surface.hitTestAll({ x: 140, y: 140 })).toEqual([photo]);
  expect(surface.hitTest({ x: 122, y: 122 })).toBe(null);
  expect([touched(140, 140), touched(120, 120), touched(180, 180)]).toEqual([[photo], [], []]);
  hole.set({ x: 60, y: 60 });
  expect([surface.hitTest({ x: 140, y: 140 }), surface.hitTest({ x: 180, y: 180 })]).toEqual([null, photo]);
  photo.mask = null;
  expect(surface.hitTest({ x: 102, y: 102 })).toBe(photo);
});

test('what a blur or a drop shadow adds is not hit', () => {
  const { photo, surface } = scene();
  photo.set({ mask: null, filter: 'blur(5px) drop-shadow(20px 20px)' });
  expect([surface.hitTest({ x: 198, y: 198 }), surface.hitTest({ x: 203, y: 203 })]).toEqual([photo, null]);
});

test('a mask with no size follows that of its owner, and takes no part in its layout', () => {
  const mask = new Rectangle({ fill: 'black' });
  const grid = new Grid({ width: 80, height: 30, mask });
  const ui = createTestSurface({ root: new Canvas({ children: [grid] }) });
  grid.width = 120;
  ui.flush();
  expect(mask.bounds).toEqual({ x: 0, y: 0, width: 120, height: 30 });
  expect([grid.children.length, grid.children.indexOf(mask), grid.children.remove(mask)]).toEqual([0, -1, false]);
});

test('a mask inherits from its owner, loads with it, and is laid out again when something in it changes', () => {
  const { photo, root, ui, surface } = scene();
  const text = new TextBlock({ text: 'Hi' });
  photo.mask = new Canvas({ children: [text] });
  ui.flush();
  const { actualWidth } = text;
  root.fontSize = 28;
  ui.flush();
  expect([text.surface, text.actualWidth]).toEqual([surface, 2 * actualWidth]);
  photo.remove();
  expect(text.surface).toBe(null);
});

test('an element has one place, as a mask or as a child', () => {
  const { hole, photo, root } = scene();
  expect(() => new Rectangle({ mask: hole })).toThrow(/mask must have no other place.*Rectangle.*clone/);
  expect(() => root.children.add(hole)).toThrow(/already has a parent/);
  expect(() => (photo.mask = root)).toThrow(/one that holds it/);
  expect(() => (photo.mask = 'url(#a)' as never)).toThrow(/must be an element, or null/);
  hole.remove();
  root.children.add(hole);
  expect([photo.mask, hole.parent]).toEqual([null, root]);
});

test('effects are saved and cloned, the mask in place', () => {
  const { hole, photo, root } = scene();
  const effects = { blendMode: 'screen', isolate: true, filter: 'blur(2px)', maskMode: 'luminance' } as const;
  photo.set(effects);
  const text = saveScene(root);
  expect(saveScene(loadScene(text))).toBe(text);
  for (const copy of [loadScene(text).child!, photo.clone()]) {
    expect(Object.keys(effects).map((name) => copy[name])).toEqual(Object.values(effects));
    expect([copy.mask instanceof Ellipse, copy.mask!.x, copy.mask!.parent]).toEqual([true, 20, copy]);
  }
  expect(hole.parent).toBe(photo);
});

test('edits of a mask, and moves between being a child and a mask, are undone and redone', () => {
  const { hole, photo, root } = scene();
  const other = new Rectangle({ width: 50, height: 50, fill: 'blue' });
  root.children.add(other);
  const history = new UndoHistory(root);
  const look = () => [saveScene(root), exportSvg(root)];
  const states = [look()];
  const steps = [
    () => (hole.x = 30),
    () => ((photo.mask = null), (other.mask = hole)),
    () => (hole.remove(), (photo.mask = hole)),
    () => (hole.remove(), root.children.add(hole)),
    () => (hole.remove(), (other.mask = hole)),
    () => (other.mask = new Rectangle({ fill: 'black' })),
    () => (other.mask!.opacity = 0.5),
  ];
  for (const step of steps) {
    history.transact('Edit', step);
    states.push(look());
  }
  for (const state of states.toReversed().slice(1)) {
    history.undo();
    expect(look()).toEqual(state);
  }
  for (const state of states.slice(1)) {
    history.redo();
    expect(look()).toEqual(state);
  }
});

test('an export is framed round what is left after the filter and the mask', () => {
  const { photo, root } = scene();
  expect(exportSvg(root)).toContain('viewBox="0 0 40 40"');
  photo.set({ mask: null, filter: 'blur(2px) drop-shadow(10px 0)' });
  expect(exportSvg(root)).toContain('viewBox="0 0 122 112"');
});
