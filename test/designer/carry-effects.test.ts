import { expect, test } from 'vitest';
import { Ellipse, Group, Rectangle, designerCommands } from 'scenewright';
import { box, corners, edit, expectNear } from './editor.js';

function ungroup(props, member = box(10, 20)) {
  const group = new Group({ x: 100, y: 50, width: 200, height: 100, children: [member, box(100, 40)], ...props });
  const editor = edit([group]);
  editor.select(group);
  const run = () => designerCommands.ungroup.execute(undefined, editor.designer);
  return { ...editor, group, member, run };
}

test('the members of a group take its blend mode, and its filter after their own, in their own lengths', () => {
  const member = box(10, 20, 100, 60, { rotation: 90, scaleX: 2, scaleY: 2, filter: 'sepia(1)' });
  const filter = 'blur(4px) drop-shadow(rgb(0 0 0 / 50%) 6px 0 2px)';
  ungroup({ blendMode: 'multiply', filter }, member).run();
  expect(member.blendMode).toBe('multiply');
  expect(member.filter).toBe('sepia(1) blur(2px) drop-shadow(0px -3px 1px rgb(0 0 0 / 50%))');
});

test("each member gets the group's mask where it was, on top of its own, and undo takes it back", () => {
  const own = new Rectangle({ width: 30, height: 30, fill: 'white' });
  const member = box(10, 20, 100, 60, { rotation: 30, mask: own, maskMode: 'luminance' });
  const { group, run, designer, history } = ungroup({ rotation: 20, mask: new Ellipse({ fill: 'black' }) }, member);
  const [before, ownBefore, file] = [corners(group.mask), corners(own), designer.save()];
  run();

  expectNear(corners([...member.mask.descendants()].find((one) => one instanceof Ellipse)), before);
  expect([member.maskMode, member.mask.maskMode]).toEqual(['alpha', 'luminance']);
  expectNear(corners(member.mask.mask), ownBefore);
  const ungrouped = designer.save();
  history.undo();
  expect(designer.save()).toBe(file);
  history.redo();
  expect(designer.save()).toBe(ungrouped);
});

test("a subclass's own filter or mask is not taken for an effect", () => {
  class Sieve extends Rectangle {
    filter = (item) => item > 0;
    mask = '99-99';
  }
  const member = new Sieve({ width: 10, height: 10 });
  ungroup({ rotation: 30, filter: 'blur(2px)' }, member).run();
  expect([member.filter(1), member.mask, member.parent instanceof Group]).toEqual([true, '99-99', false]);
});
