import { expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { Canvas, Rectangle, keyBinding, movable } from 'scenewright';
import { HOST, addDiv, addFrame, mount, pixelAt } from '../support/page.js';
import { keyboard, mouse, nextFrame } from '../support/real-input.js';

const stop = (name, x, props = {}) =>
  new Rectangle({ name, x, y: 20, width: 40, height: 40, fill: 'red', focusable: true, ...props });

function addButton(id) {
  return addDiv('position:fixed;left:450px').appendChild(Object.assign(document.createElement('button'), { id }));
}

async function tabThrough(surface, key, count) {
  const visited = [];
  for (let i = 0; i < count; i++) {
    await keyboard.press(key);
    visited.push(surface.focused?.name ?? document.activeElement.id);
  }
  return visited;
}

test.each([null, 'button'])('Tab enters and leaves the canvas in both directions, with role %s', async (role) => {
  const before = addButton('before');
  const surface = await mount({ root: new Canvas({ children: [stop('a', 20, { role }), stop('b', 80, { role })] }) });
  addButton('after');
  before.focus();

  expect(await tabThrough(surface, 'Tab', 3)).toEqual(['a', 'b', 'after']);
  expect(await tabThrough(surface, 'Shift+Tab', 3)).toEqual(['b', 'a', 'before']);
});

test('a surface is a tab stop only once it has a use for keys', async () => {
  const before = addButton('before');
  const surface = await mount({ root: new Canvas({ children: [stop('a', 20, { focusable: false })] }) });
  addButton('after');
  before.focus();
  expect(await tabThrough(surface, 'Tab', 1)).toEqual(['after']);

  surface.root.attach(keyBinding('k', () => {}));
  await keyboard.press('Shift+Tab');
  expect(document.activeElement).toBe(surface.canvas);
  expect(await tabThrough(surface, 'Shift+Tab', 1)).toEqual(['before']);
});

test('the ring is painted for the keyboard, and not for a press', async () => {
  const surface = await mount({ root: new Canvas({ children: [stop('a', 20), stop('b', 80)] }) });
  await mouse.click(30, 30);
  await nextFrame();
  expect([surface.focused.name, pixelAt(surface, 17, 40)]).toEqual(['a', [255, 255, 255, 255]]);

  await keyboard.press('Tab');
  await nextFrame();
  expect(pixelAt(surface, 77, 40)).toEqual([59, 130, 246, 255]);
  await mouse.click(30, 30);
  await nextFrame();
  expect(pixelAt(surface, 77, 40)).toEqual([255, 255, 255, 255]);
});

test('only the focused surface hears keys, and only a handled key loses its default', async () => {
  const heard = [];
  const rootOf = (name) => new Canvas({ behaviors: [keyBinding('k', () => heard.push(name))] });
  await mount({ root: rootOf('left') });
  await mount({ root: rootOf('right') }, addDiv(`${HOST};left:200px`));
  const prevented = [];
  const note = (event) => prevented.push(event.defaultPrevented);
  document.addEventListener('keydown', note);
  onTestFinished(() => document.removeEventListener('keydown', note));

  await keyboard.press('k');
  await mouse.click(300, 50);
  await keyboard.type('kj');

  expect([heard, prevented]).toEqual([['right'], [false, true, false]]);
});

test('focus() takes the keys without scrolling the page, and the page can take them back', async () => {
  const button = addButton('button');
  const box = stop('box', 20, { role: 'button' });
  const surface = await mount({ root: new Canvas({ children: [box] }) }, addDiv('margin-top:3000px;height:300px'));
  const log = [];
  for (const type of ['keydown', 'keyup', 'focusout']) box.on(type, () => log.push(type));

  box.focus();
  await keyboard.down('a');
  button.focus();

  expect([log, window.scrollY, surface.focused]).toEqual([['keydown', 'keyup', 'focusout'], 0, null]);
  surface.canvas.focus({ preventScroll: true });
  expect(surface.focused).toBe(box);
});

test('Escape cancels a drag while the focus is elsewhere', async () => {
  const button = addButton('button');
  const box = stop('box', 20, { behaviors: [movable()] });
  await mount({ root: new Canvas({ children: [box] }) });
  await mouse.move(30, 30);
  await mouse.down();
  await mouse.move(130, 30);
  button.focus();
  expect(box.x).toBe(120);

  await keyboard.press('Escape');
  expect(box.x).toBe(20);
});

const places = {
  'a closed shadow root': () => addDiv(HOST, addDiv().attachShadow({ mode: 'closed' })),
  'an iframe': () => addDiv(HOST, addFrame(`${HOST};border:0`).contentDocument.body),
};

test.each(Object.keys(places))('keys and Tab work in %s', async (place) => {
  const root = new Canvas({ children: [stop('a', 20, { role: 'button' }), stop('b', 80)] });
  const surface = await mount({ root }, places[place]());
  addButton('after');
  let text = '';
  root.on('textinput', (e) => (text += e.target.name + e.text));

  await mouse.click(30, 30);
  await keyboard.type('1');
  expect(await tabThrough(surface, 'Tab', 2)).toEqual(['b', 'after']);
  expect(await tabThrough(surface, 'Shift+Tab', 1)).toEqual(['b']);
  await keyboard.type('2');
  expect(text).toBe('a1b2');
});

test('a native field holds the focus for its element, and its keys are routed except while composing', async () => {
  const box = stop('box', 20, { role: 'textbox', label: 'Name' });
  const log = [];
  const root = new Canvas({
    children: [box, stop('next', 80)],
    behaviors: [keyBinding(['Enter', 'a'], () => log.push('shortcut'))],
  });
  const surface = await mount({ root });
  const field = document.createElement('textarea');
  box.on('focusin', () => box.on('focusout', surface.attachNativeField(box, field), { once: true }));
  box.on('keydown', (e) => e.key.length === 1 && e.leaveToBrowser());
  box.on('textinput', (e) => log.push(e.text));

  await mouse.click(30, 30);
  await keyboard.type('a');
  await keyboard.press('Enter');
  await nextFrame();
  expect([document.activeElement, field.value, field.ariaLabel]).toEqual([field, 'a', 'Name']);

  await commands.devtools('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 });
  await commands.devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', code: 'Enter' });
  await commands.devtools('Input.insertText', { text: '你' });
  expect([field.value, log]).toEqual(['a你', ['a', 'shortcut']]);

  expect(await tabThrough(surface, 'Tab', 1)).toEqual(['next']);
  expect([field.isConnected, document.activeElement]).toEqual([false, surface.canvas]);
});
