import axe from 'axe-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Canvas, Rectangle, showInspector, signal } from 'scenewright';
import { addDiv, mount } from '../support/page.js';
import { keyboard, mouse, nextFrame } from '../support/real-input.js';

const patiently = { timeout: 20_000 };
const inShadow = (part, selector) => [
  ...document.querySelector(`[data-scenewright=${part}]`)!.shadowRoot!.querySelectorAll<HTMLElement>(selector),
];
const texts = (selector) => inShadow('inspector', selector).map((node) => node.textContent);

async function press(selector) {
  const { x, y, width, height } = inShadow('inspector', selector)[0].getBoundingClientRect();
  await mouse.click(x + width / 2, y + height / 2);
}

async function pick(x, y) {
  await press('[title^=Pick]');
  await mouse.click(x, y);
}

async function inspect(props = {}, others = []) {
  const box = new Rectangle({ x: 20, y: 30, width: 100, height: 50, margin: [1, 2, 3, 4], fill: 'red', ...props });
  const surface = await mount({ root: new Canvas({ fontSize: 31, children: [...others, box] }) });
  const container = addDiv('position:fixed;left:420px;top:0;width:320px;height:600px');
  const onClose = vi.fn();
  const close = showInspector(surface, { container, onClose });
  onTestFinished(close);
  return { box, surface, close, onClose };
}

test('picking shows an element, and the scene neither gets the click nor repaints', async () => {
  const { box, surface } = await inspect({ name: 'box', opacity: signal(0.5) });
  const heard = vi.fn();
  for (const name of ['pointerdown', 'click']) box.on(name, heard);
  await nextFrame();
  const before = { ...surface.stats };

  await press('[title^=Flash]');
  await pick(60, 50);
  expect(texts('[aria-selected=true]')).toEqual(['Rectangle#box']);
  expect(texts('.box > span')).toEqual(['margin', '1', '2', '3', '4', '100 × 50']);
  expect(texts('.property')).toEqual(expect.arrayContaining(["fill'red'", 'opacity0.5binding', 'fontSize31inherited']));
  expect(inShadow('inspector-overlay', '.box')[0].getBBox()).toMatchObject({ x: 24, y: 31, width: 100, height: 50 });
  expect(inShadow('inspector-overlay', '.margin')[0].getBBox()).toMatchObject({ x: 20, y: 30, width: 106, height: 54 });
  expect(heard).not.toHaveBeenCalled();

  box.tag = 'paints nothing';
  await expect.poll(() => texts('.property'), patiently).toContain("tag'paints nothing'");
  expect(surface.stats).toEqual(before);
  expect((await axe.run('[data-scenewright=inspector]')).violations.map(({ id }) => id)).toEqual([]);
});

test('a frame flashes what it repainted and is timed', async () => {
  const { box, surface } = await inspect();
  await press('[title^=Flash]');
  box.fill = 'blue';
  surface.flush();
  const flashes = inShadow('inspector-overlay', '.damage path');
  expect(flashes).toHaveLength(1);
  expect(flashes[0].getBBox()).toMatchObject({ x: 22, y: 29, width: 104, height: 54 });
  await expect.poll(() => texts('.figures')[0], patiently).toMatch(/^\d+\.\d ms.*1 call · 1 primitive$/);
});

test("users' text stays text, and a value that cannot be read does no harm", async () => {
  const markup = '<img src=x><b>bold</b>';
  const tag = {
    get broken() {
      throw new Error('No.');
    },
  };
  await inspect({ name: markup, tag });
  await pick(60, 50);
  expect(texts('[aria-selected=true] .note')).toEqual([`#${markup}`]);
  expect(texts('.property')).toEqual(expect.arrayContaining([`name'${markup}'`, 'tag(cannot be read)']));
  expect(inShadow('inspector', 'img, b')).toEqual([]);
});

test('the last of 100,000 children is picked into view, and keys move on from it', async () => {
  const others = Array.from({ length: 99_999 }, () => new Rectangle());
  others[99_998].name = 'neighbour';
  const { box } = await inspect({ name: 'last' }, others);
  await pick(60, 50);
  expect(inShadow('inspector', '.row').length).toBeLessThan(250);

  await press('[aria-selected=true]');
  await keyboard.press('ArrowUp');
  expect(texts('[aria-selected=true]')).toEqual(['Rectangle#neighbour']);
  await keyboard.press('ArrowDown');
  box.remove();
  await expect.poll(() => inShadow('inspector', '.details.empty').length, patiently).toBe(1);
});

test('Escape ends picking, and gives the pointer back to the scene', async () => {
  const { box } = await inspect();
  const clicked = vi.fn();
  box.on('click', clicked);
  await press('[title^=Pick]');
  await keyboard.press('Escape');
  await mouse.click(60, 50);
  expect(clicked).toHaveBeenCalledOnce();
});

test.each(['button', 'function', 'destroy'])('closing by %s leaves nothing behind', async (way) => {
  const { surface, close, onClose } = await inspect();
  if (way === 'button') await press('[title^=Close]');
  else if (way === 'function') close();
  else surface.destroy();
  await expect.poll(() => document.querySelector('[data-scenewright^=inspector]'), patiently).toBeNull();
  close();
  expect(onClose).toHaveBeenCalledOnce();
});

test('something that is no surface is rejected', () => {
  expect(() => showInspector(new Canvas())).toThrow('showInspector: the surface must be a Surface');
});
