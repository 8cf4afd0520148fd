import { Button, Canvas, CheckBox, Designer, Label, Rectangle, TextBlock, UndoHistory } from 'scenewright';
import { shareScene } from 'scenewright/yjs';
import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import * as Y from 'yjs';
import { mount, pixelAt } from '../support/page.js';
import { keyboard, mouse, nextFrame } from '../support/real-input.js';

const compose = (text: string): Promise<unknown> =>
  commands.devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

async function open() {
  const text = new TextBlock({ id: 'text', x: 20, y: 20, text: 'ac', fontSize: 24 });
  const box = new Rectangle({ id: 'box', x: 20, y: 100, width: 60, height: 60, fill: 'teal' });
  const designer = new Designer();
  designer.canvas.children.add(text, box);
  const surface = await mount({ root: designer });
  const [ours, theirs] = [new Y.Doc(), new Y.Doc()];
  ours.on('update', (update: Uint8Array) => Y.applyUpdate(theirs, update));
  theirs.on('update', (update: Uint8Array) => Y.applyUpdate(ours, update));
  const other = new UndoHistory(new Canvas());
  shareScene(designer, ours);
  shareScene(other, theirs);
  return { surface, text, other, theirText: other.find('text') as TextBlock, theirBox: other.find('box') as Rectangle };
}

test("a drag goes on through another's edit, which undo then leaves", async () => {
  const { surface, other, theirBox } = await open();
  await mouse.move(50, 130);
  await mouse.down();
  await mouse.move(100, 130);
  other.transact('Fill', () => theirBox.set({ fill: 'red', x: 300 }));
  await mouse.move(150, 130);
  await mouse.up();
  await nextFrame();
  expect([theirBox.x, pixelAt(surface, 150, 130)]).toEqual([120, [255, 0, 0, 255]]);
  await keyboard.press('Control+z');
  expect([theirBox.x, theirBox.fill]).toEqual([20, 'red']);
});

test("typing and composing go on through another's typing", async () => {
  const { text, other, theirText } = await open();
  await mouse.click(30, 35);
  await keyboard.press('F2');
  await keyboard.press('End');
  await keyboard.press('ArrowLeft');
  await keyboard.type('b');
  other.transact('Type', () => (theirText.text = `1${theirText.text}`));
  await compose('に');
  other.transact('Type', () => (theirText.text = `2${theirText.text}`));
  await compose('にほ');
  await commands.devtools('Input.insertText', { text: '日本' });
  await keyboard.type('!');
  expect([text.text, theirText.text]).toEqual(['21ab日本!c', '21ab日本!c']);
  await keyboard.press('Escape');
  await keyboard.press('Control+z');
  expect(theirText.text).toBe('21ac');
});

test.each([Button, CheckBox, Label])("another's typing shows in an emptied caption (%#)", async (Control) => {
  const { text, other } = await open();
  const control = new Control({ id: 'control', x: 200, y: 20, content: 'OK' });
  text.parent!.children.add(control);
  await nextFrame();
  const theirs = other.find('control') as Button;
  await mouse.click(210, 30);
  await keyboard.press('F2');
  await keyboard.press('Backspace');
  other.transact('Type', () => (theirs.content = 'a'));
  await keyboard.type('b');
  expect(theirs.content).toMatch(/^(ab|ba)$/);
  other.transact('Clear', () => (theirs.content = ''));
  await nextFrame();
  await keyboard.type('c');
  await keyboard.press('Escape');
  expect([control.content, theirs.content]).toEqual(['c', 'c']);
});

test('letters that are typed after another has deleted the text choose no tool', async () => {
  const { surface, other, theirText } = await open();
  const designer = surface.root as Designer;
  await mouse.click(30, 35);
  await keyboard.press('F2');
  await keyboard.type('b');
  other.transact('Delete', () => theirText.remove());
  await nextFrame();
  await keyboard.type('r');
  expect(designer.tool).toBe('select');
  await keyboard.press('Escape');
  await keyboard.type('r');
  expect(designer.tool).toBe('rectangle');
});
