import { expect, test } from 'vitest';
import { Frame } from 'scenewright';
import { at, box, corners, edit, expectNear } from './editor.js';

const rtl = { flowDirection: 'rtl' };

test('in a right-to-left designer, an element follows the pointer and the arrows', () => {
  const one = box(100, 100);
  const { ui } = edit([one], rtl);
  ui.drag(at(150, 130), at(190, 130));
  expect(one.x).toBe(140);
  ui.press('ArrowRight');
  expect(one.x).toBe(141);
});

test('grouping and ungrouping there move nothing', () => {
  const boxes = [box(100, 100), box(300, 200, 40)];
  const { ui, select } = edit(boxes, rtl);
  const before = boxes.flatMap(corners);
  select(...boxes);
  for (const keys of ['Mod+G', 'Mod+Shift+G']) {
    ui.press(keys);
    expectNear(boxes.flatMap(corners), before);
  }
});

test('an element that is dragged into a frame there stays where it is dropped', () => {
  const [one, frame] = [box(20, 100), new Frame({ x: 300, y: 20, width: 400, height: 300 })];
  edit([frame, one], rtl).ui.drag(at(70, 130), at(400, 130));
  expect([one.parent === frame, one.x]).toEqual([true, 50]);
});
