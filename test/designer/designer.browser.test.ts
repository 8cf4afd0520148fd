import { expect, test } from 'vitest';
import { Designer, Rectangle, TextBlock, designerCommands } from 'scenewright';
import { addDiv, mount, pixelAt } from '../support/page.js';
import { keyboard, mouse, nextFrame, touch } from '../support/real-input.js';

async function open() {
  const box = new Rectangle({ x: 60, y: 60, width: 100, height: 60, fill: 'teal' });
  const designer = new Designer();
  designer.canvas.children.add(box);
  return { box, designer, surface: await mount({ root: designer }) };
}

function addField(value = '') {
  const field = Object.assign(document.createElement('textarea'), { value });
  addDiv('position:fixed;left:0;top:320px').append(field);
  return field;
}

test('the mouse moves and resizes, handles keep up, and keys undo', async () => {
  const { box, surface } = await open();
  await mouse.drag({ x: 100, y: 90 }, { x: 140, y: 120 });
  await mouse.drag({ x: 200, y: 150 }, { x: 240, y: 180 });
  await nextFrame();
  expect([box.x, box.y, box.width, box.height]).toEqual([100, 90, 140, 90]);
  expect(pixelAt(surface, 238, 178)).toEqual([255, 255, 255, 255]);
  expect(pixelAt(surface, 200, 150)).toEqual([0, 128, 128, 255]);
  await keyboard.press('Control+z');
  expect([box.x, box.width]).toEqual([100, 100]);
});

test('a finger moves an element, and two zoom', async () => {
  const { box, designer } = await open();
  await touch.down({ id: 0, x: 110, y: 90 });
  await touch.move({ id: 0, x: 150, y: 120 });
  await touch.up(0);
  expect([box.x, box.y]).toEqual([100, 90]);
  await touch.down({ id: 0, x: 150, y: 220 }, { id: 1, x: 250, y: 220 });
  await touch.move({ id: 0, x: 130, y: 220 }, { id: 1, x: 270, y: 220 });
  await touch.move({ id: 0, x: 100, y: 220 }, { id: 1, x: 300, y: 220 });
  await touch.up(0, 1);
  expect(designer.viewer.zoom).toBeGreaterThan(1.3);
  expect([box.x, box.y]).toEqual([100, 90]);
});

test('cut, copy and paste go through the system clipboard', async () => {
  const { designer } = await open();
  const field = addField();
  await mouse.click(100, 90);
  await keyboard.press('Control+x');
  expect(designer.canvas.children.length).toBe(0);
  await keyboard.press('Control+v');
  expect(designer.canvas.child.width).toBe(100);

  field.focus();
  await keyboard.press('Control+v');
  expect(JSON.parse(field.value).elements[0].type).toBe('Rectangle');
  expect(designer.canvas.children.length).toBe(1);

  field.value = 'From the page';
  field.select();
  await keyboard.press('Control+c');
  await mouse.click(300, 250);
  await keyboard.press('Control+v');
  expect(designer.selection.items[0]).toBeInstanceOf(TextBlock);
  expect(designer.selection.items[0].text).toBe('From the page');
});

test("Safari's questions before a copy, a cut or a paste are answered only while the designer has the focus", async () => {
  await open();
  const claims = () =>
    ['beforecopy', 'beforecut', 'beforepaste'].map(
      (type) => !document.body.dispatchEvent(new Event(type, { bubbles: true, cancelable: true })),
    );
  await mouse.click(100, 90);
  expect(claims()).toEqual([true, true, true]);
  addField().focus();
  expect(claims()).toEqual([false, false, false]);
});

test('a menu copies and pastes with no permission to read the clipboard', async () => {
  const { box, designer } = await open();
  designer.selection.set([box]);
  designerCommands.copy.execute(undefined, designer);
  await designerCommands.paste.execute(undefined, designer);
  expect([...designer.canvas.children].map(({ x }) => x)).toEqual([60, 80]);
});

test('text is typed in place, and keys are shortcuts again afterwards', async () => {
  const { designer } = await open();
  await mouse.click(300, 250);
  await keyboard.press('t');
  await mouse.click(200, 200);
  for (const key of ['r', 'o', 'Space', 'v', 'Backspace', 'h', 'Escape']) await keyboard.press(key);
  expect([designer.canvas.children.at(1).text, designer.tool]).toEqual(['ro h', 'select']);
  await keyboard.press('r');
  expect(designer.tool).toBe('rectangle');
});
