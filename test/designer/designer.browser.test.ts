import { expect, test } from 'vitest';
import { Button, Command, Designer, Rectangle, TextBlock, designerCommands, keyBinding } from 'scenewright';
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

test('a finger that slides and then pinches draws nothing, and zooms', async () => {
  const { designer } = await open();
  designer.tool = 'freehand';
  await touch.down({ id: 0, x: 200, y: 150 });
  await touch.move({ id: 0, x: 225, y: 150 });
  await nextFrame();
  expect(designer.canvas.children.length).toBe(2);
  await touch.down({ id: 1, x: 260, y: 200 });
  await touch.move({ id: 1, x: 300, y: 250 });
  await touch.up();
  expect(designer.canvas.children.length).toBe(1);
  expect(designer.viewer.zoom).toBeGreaterThan(1);
});

test("a button's caption is typed in place, and Mod+S saves it meanwhile", async () => {
  const { designer } = await open();
  const button = new Button({ x: 200, y: 80, content: 'Old', variant: 'primary' });
  designer.canvas.children.add(button);
  let file = '';
  designer.attach(keyBinding('Mod+S', new Command({ execute: () => void (file = designer.save()) })));
  designer.selection.set([button]);
  await nextFrame();
  designerCommands.editText.execute(undefined, designer);
  await keyboard.type('Proper');
  await keyboard.press('Control+s');
  await nextFrame();
  expect(file).toContain('"content":"Proper"');
  await keyboard.press('Enter');
  expect([button.content, designer.isFocused]).toEqual(['Proper', true]);
});
