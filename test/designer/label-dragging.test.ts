import { expect, test } from 'vitest';
import { Connector } from 'scenewright';
import { box, edit } from './editor.js';

/** A selected connector from (200, 130) to (600, 130), with its text in the middle. */
function open() {
  const [from, to] = [box(100, 100), box(600, 100)];
  const link = new Connector({ from, to, text: 'Label' });
  const editor = edit([from, to, link]);
  editor.select(link);
  return { ...editor, link };
}

test('a label slides along its line without a jump, in one step that is saved', () => {
  const { ui, link, history, designer, canvas } = open();
  ui.pointerDown(410, 133).pointerMove(450, 150).pointerMove(510, 190).pointerUp();
  expect([link.textPosition, link.waypoints]).toEqual([0.75, []]);
  expect(link.textBounds!.x + link.textBounds!.width / 2).toBeCloseTo(500);
  const file = designer.save();
  history.undo();
  expect([link.textPosition, history.canUndo]).toEqual([0.5, false]);
  designer.load(file);
  expect((canvas.children.at(2) as Connector).textPosition).toBe(0.75);
});

test('it stops at the ends and snaps to the middle, and Escape puts it back', () => {
  const { ui, link, history } = open();
  ui.pointerDown(400, 130).pointerMove(50, 130);
  expect(link.textPosition).toBe(0);
  ui.pointerMove(403, 130);
  expect(link.textPosition).toBe(0.5);
  ui.pointerMove(500, 130).press('Escape');
  expect([link.textPosition, history.canUndo]).toEqual([0.5, false]);
});

test('a double click on it still edits the text', () => {
  const { ui, link } = open();
  ui.dblclick(400, 130);
  ui.type('Renamed').press('Enter');
  expect(link.text).toBe('Renamed');
});
