import axe from 'axe-core';
import { expect, test } from 'vitest';
import { Canvas, Dialog, Popup, TextBlock } from 'scenewright';
import { mount } from '../support/page.js';
import { keyboard } from '../support/real-input.js';

const part = (role, label, props = {}) => new Canvas({ role, label, width: 50, height: 20, ...props });
const named = (label) => document.querySelector(`[aria-label="${label}"]`);
const labelsIn = (node) => [...node.children].map((child) => child.ariaLabel);
const boxOf = (node) => ['x', 'y', 'width', 'height'].map((side) => node.getBoundingClientRect()[side]);

test('when it is ready, roles are nested as in the tree, with their states and boxes, and axe finds no violation', async () => {
  const option = (label, posInSet) =>
    part('option', label, { y: posInSet * 20, aria: { selected: posInSet === 2, posInSet, setSize: 900 } });
  const wrapper = new Canvas({ x: 5, children: [option('one', 1), option('two', 2)] });
  const children = [
    part('listbox', 'list', { x: 30, y: 40, children: [wrapper] }),
    part('slider', 'volume', { aria: { valueNow: 3, valueMin: 0, valueMax: 9 }, focusable: true }),
    part('checkbox', 'all', { aria: { checked: 'mixed' }, enabled: false }),
    part('textbox', 'note', { aria: { value: '<b>bold</b>' } }),
    part('text', '<img src=x>'),
  ];
  const { canvas } = await mount({ root: new Canvas({ children }) });

  expect(labelsIn(named('list'))).toEqual(['one', 'two']);
  expect(named('two')).toMatchObject({ role: 'option', ariaSelected: 'true', ariaPosInSet: '2', ariaSetSize: '900' });
  expect(named('all')).toMatchObject({ ariaChecked: 'mixed', ariaDisabled: 'true' });
  expect(boxOf(named('two'))).toEqual([35, 80, 50, 20]);
  expect(canvas.parentElement.textContent).toBe('<b>bold</b><img src=x>');
  expect((await axe.run(canvas.parentElement)).violations).toEqual([]);
}, 60_000);

test('each frame brings the mirror up to date, and the focus stays through it', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map((label) => part('button', label, { focusable: true, aria: { pressed: true } }));
  const bar = part('toolbar', 'bar', { children: [a, b, c] });
  const surface = await mount({ root: new Canvas({ children: [bar] }) });
  const after = (change) => (change(), surface.flush(), labelsIn(named('bar')).join(''));
  c.focus();

  expect(after(() => bar.children.move(c, 0))).toBe('cab');
  expect([document.activeElement, surface.focused]).toEqual([named('c'), c]);
  expect(after(() => (a.visibility = 'hidden'))).toBe('cb');
  expect(after(() => (a.visibility = 'visible'))).toBe('cab');
  expect(after(() => b.set({ label: 'z', x: 70, aria: {} }))).toBe('caz');
  expect([boxOf(named('z'))[0], named('z').ariaPressed]).toEqual([70, null]);
  expect(after(() => c.remove())).toBe('az');
  expect(document.activeElement).toBe(named('a'));
  await keyboard.press('Tab');
  expect(document.activeElement).toBe(named('z'));
  expect(after(() => (a.aria = { hidden: true }))).toBe('z');
});

test('popups come after a root that has a role, and are not inside it', async () => {
  const option = part('option', 'one');
  const root = part('listbox', 'list', { children: [option] });
  const surface = await mount({ root });

  new Popup({ content: part('img', 'preview'), lightDismiss: false }).open(root);
  void new Dialog({ label: 'ask' }).show(option);
  surface.flush();

  expect(labelsIn(named('list'))).toEqual(['one']);
  expect(labelsIn(named('list').parentElement)).toEqual(['list', 'preview', 'ask']);
});

test("a screen reader's focus, clicks and steps come back as events", async () => {
  const words = new TextBlock({ runs: ['Se', { text: 'nd' }] });
  const [button, slider] = [part('button', '', { children: [words] }), part('slider', 'volume')];
  const root = new Canvas({ children: [button, slider].map((element) => element.set({ focusable: true })) });
  const surface = await mount({ root });
  const log = [];
  for (const type of ['click', 'keydown']) root.on(type, (e) => log.push(`${type} ${e.target.role}`));
  const node = document.querySelector('[role=button]');
  expect(node.textContent).toBe('Send');

  node.focus();
  expect(surface.focused).toBe(button);
  node.click();
  named('volume').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp', bubbles: true }));
  button.enabled = false;
  node.click();

  expect(log).toEqual(['click button', 'keydown slider']);
});

test('among many roles, states follow at once and boxes when the scene is idle', async () => {
  const sheet = new Canvas({ children: Array.from({ length: 400 }, (_, i) => part('img', `n${i}`)) });
  const surface = await mount({ root: new Canvas({ children: [sheet] }) });

  sheet.x = 25;
  sheet.children.at(7).label = 'renamed';
  surface.flush();

  expect([boxOf(named('renamed'))[0], boxOf(named('n9'))[0]]).toEqual([25, 0]);
  await expect.poll(() => boxOf(named('n9'))[0], { timeout: 20_000 }).toBe(25);
});

test('announcements go to a live region as text, and a first role may come late', async () => {
  const surface = await mount({ root: new Canvas() });
  surface.announce('<i>Saved</i>');
  surface.announce('Failed', { assertive: true });
  expect(document.querySelector('[aria-live=polite]').textContent).toBe('<i>Saved</i>');
  expect(document.querySelector('[aria-live=assertive]').textContent).toBe('Failed');

  surface.root.children.add(part('img', 'late'));
  await expect.poll(() => named('late')?.role, { timeout: 20_000 }).toBe('img');
});
