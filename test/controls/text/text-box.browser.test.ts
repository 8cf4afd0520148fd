import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { Canvas, TextBlock, TextBox } from 'scenewright';
import { addDiv, largestDifference, mount, pixelsOf } from '../../support/page.js';
import { keyboard, mouse, nextFrame, touch } from '../../support/real-input.js';

async function show(props = {}, host = undefined) {
  const box = new TextBox({ x: 20, y: 20, width: 200, label: 'Name', ...props });
  const root = new Canvas({ children: [box] });
  const surface = await mount({ root }, host);
  const keys: string[] = [];
  root.on('keydown', (e) => keys.push(e.key));
  const click = async () => {
    const { x, y } = surface.toClient(box.toSurface({ x: 190, y: 15 }));
    await mouse.click(x, y);
  };
  return { box, root, surface, keys, click };
}

const field = () => document.activeElement as HTMLInputElement;
const compose = (text) =>
  commands.devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

test('typing, the clipboard and undo work with real keys', async () => {
  const { box, keys, click } = await show({ multiline: true });
  await click();
  await keyboard.type('one two');
  for (const key of ['Control+Shift+ArrowLeft', 'Control+x', 'Home', 'Control+v', 'Enter']) await keyboard.press(key);
  expect(box.text).toBe('two\none ');
  expect([field().value, field().selectionStart]).toEqual([box.text, 4]);
  await keyboard.press('Control+z');
  await keyboard.press('Control+z');
  expect(box.text).toBe('one ');
  expect(keys.filter((key) => key !== 'Control' && key !== 'Shift')).toEqual([]);
});

test('pinyin is underlined, its Enter fires no shortcut, and it is undone in one step', async () => {
  const { box, surface, keys, click } = await show({ text: '>' });
  await click();
  await compose('ni');
  await compose('nihao');
  expect(box.text).toBe('>nihao');
  surface.flush();
  const { data, width } = pixelsOf(surface);
  const isDark = (x, y) => data[(y * width + x) * 4] < 140;
  const rows = Array.from({ length: 6 }, (_, row) => 40 + row);
  expect(rows.some((y) => Array.from({ length: 24 }, (_, x) => isDark(42 + x, y)).every(Boolean))).toBe(true);

  const enter = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 };
  await commands.devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...enter });
  await commands.devtools('Input.insertText', { text: '你好' });
  await commands.devtools('Input.dispatchKeyEvent', { type: 'keyUp', ...enter });
  expect([box.text, box.caretIndex, keys]).toEqual(['>你好', 3, []]);
  await keyboard.press('Enter');
  expect(keys).toEqual(['Enter']);
  box.undo();
  expect(box.text).toBe('>');
});

test('it can be edited in a modal <dialog>, which Escape still closes', async () => {
  const dialog = addDiv().appendChild(document.createElement('dialog'));
  const host = addDiv('width:300px;height:100px', dialog);
  dialog.showModal();
  const { box, click } = await show({}, host);
  await click();
  await keyboard.type('inside');
  expect(box.text).toBe('inside');
  await keyboard.press('Escape');
  expect(dialog.open).toBe(false);
});

test('far down the page, the page stays still and the field stands at the caret', async () => {
  addDiv('height:3000px');
  const host = addDiv('width:300px;height:300px');
  addDiv('height:3000px');
  window.scrollTo(0, 2950);
  const { box, surface, click } = await show({ template: null, fontSize: 20 }, host);
  await click();
  await keyboard.type('a b c');
  for (const key of ['ArrowDown', 'PageDown', 'ArrowRight']) await keyboard.press(key);
  surface.flush();
  const caret = surface.toClient(box.toSurface({ x: box.desiredSize.width, y: 26 }));
  const text = [...box.descendants()].findLast((one) => one instanceof TextBlock)!;
  expect(field().getBoundingClientRect().bottom).toBeCloseTo(caret.y, 0);
  expect(field().getBoundingClientRect().left).toBeCloseTo(caret.x - 200 + text.actualWidth, 0);
  expect(window.scrollY).toBe(2950);

  window.scrollTo(0, 3100);
  await keyboard.type('d');
  await nextFrame();
  expect([box.text, window.scrollY]).toEqual(['a b cd', 3100]);
  window.scrollTo(0, 0);
});

test('a tap focuses a field that asks for the right keyboard, and its corrections arrive', async () => {
  const { box } = await show({ text: 'teh cat', inputMode: 'search', enterKeyHint: 'go' });
  await touch.tap(200, 35);
  expect([field().inputMode, field().enterKeyHint]).toEqual(['search', 'go']);
  field().setRangeText('the', 0, 3);
  field().dispatchEvent(new InputEvent('input', { inputType: 'insertReplacementText' }));
  expect(box.text).toBe('the cat');
  field().setSelectionRange(4, 7);
  await expect.poll(() => box.selectedText).toBe('cat');
});

test('a password is in neither the markup nor the clipboard', async () => {
  const { box, surface, click } = await show({ text: 'public' });
  await click();
  for (const key of ['Control+a', 'Control+x']) await keyboard.press(key);
  box.password = true;
  await keyboard.type('hunter2');
  for (const key of ['Control+a', 'Control+c', 'End', 'Control+v']) await keyboard.press(key);
  surface.flush();
  expect(box.text).toBe('hunter2public');
  expect(document.body.innerHTML).not.toContain('hunter2');
});

test('a bare box paints the same pixels as a TextBlock', async () => {
  const look = { x: 20.3, y: 20.6, width: 131, text: 'Ångström quickly jumps over', textAlign: 'center', fontSize: 17 };
  const root = new Canvas({ foreground: 'navy', children: [new TextBlock(look)] });
  const surface = await mount({ root });
  const before = pixelsOf(surface);
  root.children = [new TextBox({ ...look, foreground: 'navy', template: null, multiline: true })];
  surface.flush();
  expect(largestDifference(before, pixelsOf(surface))).toBe(0);
});

test("a box is no part of a page's form round the surface: Enter does not submit it, nor a reset empty the box", async () => {
  const form = addDiv().appendChild(document.createElement('form'));
  let submissions = 0;
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submissions++;
  });
  const { box, click } = await show({}, form.appendChild(addDiv('width:400px;height:300px')));
  await click();
  await keyboard.type('one');
  await keyboard.press('Enter');
  form.reset();
  await keyboard.type(' two');
  expect([submissions, box.text]).toEqual([0, 'one two']);
});
