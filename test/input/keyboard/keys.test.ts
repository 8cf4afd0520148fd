import { expect, test } from 'vitest';
import { Canvas, Rectangle, clickOnKeys, formatKeys, keyBinding, matchesKeys } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function scene(options = {}) {
  const box = new Rectangle({ name: 'box', width: 40, height: 40, fill: 'red', focusable: true });
  const root = new Canvas({ name: 'root', children: [box] });
  const ui = createTestSurface({ root, ...options });
  const log = [];
  root.on('keydown', (e) => log.push(`down ${e.key}`));
  root.on('keyup', (e) => log.push(`up ${e.key}`));
  return { box, root, ui, log };
}

const sample = (key, code, modifiers = {}) => ({
  ...{ key, code, repeat: false, shiftKey: false, ctrlKey: false, altKey: false, metaKey: false },
  ...modifiers,
});

test('keys go to the focused element, and with none to the root', () => {
  const { box, root, ui } = scene();
  const targets = [];
  root.on('keydown', (e) => targets.push(e.target.name));

  ui.press('a').click(10, 10).press('a');
  box.blur();
  ui.press('a');

  expect(targets).toEqual(['root', 'box', 'root']);
});

test('a gesture presses its modifiers round its key, and a held one applies to the pointer', () => {
  const { box, ui, log } = scene();
  ui.press('Mod+Shift+z');
  expect(log).toEqual(['down Control', 'down Shift', 'down Z', 'up Z', 'up Shift', 'up Control']);

  const shifts = [];
  box.on('click', (e) => shifts.push(e.shiftKey));
  ui.keyDown('Shift').press('Shift+a').click(10, 10).keyUp('Shift').click(10, 10);
  expect(shifts).toEqual([true, false]);
});

test('typing gives text, except for shortcuts and handled keys', () => {
  const { root, ui } = scene();
  let text = '';
  root.on('textinput', (e) => (text += e.text));
  root.on('keydown', (e) => {
    if (e.key === 'x') e.handled = true;
    if (e.key === 'y') e.leaveToBrowser();
  });

  ui.type('Hé x😀y').press('Mod+a').press('Enter');

  expect(text).toBe('Hé 😀y');
});

test('a key whose key-up is lost still comes up, once', () => {
  const { ui, log } = scene({ platform: 'apple' });
  ui.keyDown('Mod+c').keyUp('Meta');
  expect(log.splice(0)).toEqual(['down Meta', 'down c', 'up c', 'up Meta']);

  ui.keyDown('Space').blur().blur();
  expect(log.splice(0)).toEqual(['down  ', 'up  ']);

  ui._keys.down(sample('Shift', 'ShiftLeft', { shiftKey: true }));
  ui._keys.down(sample('a', 'KeyA'));
  expect(log).toEqual(['down Shift', 'up Shift', 'down a']);
});

test.each([
  ['Mod+S', 'other', sample('s', 'KeyS', { ctrlKey: true }), true],
  ['Mod+S', 'other', sample('s', 'KeyS', { metaKey: true }), false],
  ['Mod+S', 'apple', sample('s', 'KeyS', { metaKey: true }), true],
  ['Mod+S', 'apple', sample('s', 'KeyS', { ctrlKey: true }), false],
  ['Mod+S', 'other', sample('S', 'KeyS', { ctrlKey: true }), true], // Caps Lock
  ['Mod+S', 'other', sample('S', 'KeyS', { ctrlKey: true, shiftKey: true }), false],
  ['Mod+S', 'other', sample('ы', 'KeyS', { ctrlKey: true }), true], // Russian
  ['Mod+S', 'other', sample('o', 'KeyS', { ctrlKey: true }), false], // Dvorak
  ['Mod+S', 'other', sample('s', 'Semicolon', { ctrlKey: true }), true],
  ['Mod+Z', 'other', sample(';', 'KeyZ', { ctrlKey: true }), false],
  ['Alt+S', 'apple', sample('ß', 'KeyS', { altKey: true }), true],
  ['Mod+1', 'other', sample('&', 'Digit1', { ctrlKey: true }), true], // AZERTY
  ['Shift+1', 'other', sample('!', 'Digit1', { shiftKey: true }), true],
  ['Mod+Shift+]', 'other', sample('}', 'BracketRight', { ctrlKey: true, shiftKey: true }), true],
  ['?', 'other', sample('?', 'Slash', { shiftKey: true }), true],
  ['Mod++', 'other', sample('+', 'Equal', { ctrlKey: true, shiftKey: true }), true],
  ['Space', 'other', sample(' ', 'Space', { shiftKey: true }), false],
])('%s on %s against %o is %s', (keys, platform, pressed, expected) => {
  const { root, ui } = scene({ platform });
  let matches;
  root.on('keydown', (e) => (matches = matchesKeys(e, keys)));
  ui._keys.down(pressed);
  expect(matches).toBe(expected);
});

test.each(['', 'Mod+', 'Mdo+S', 'Mod+Sv', 'Shift+Shift+A', 'A+B', 'Mod+F25'])('the gesture "%s" is refused', (keys) => {
  expect(() => keyBinding(keys, () => {})).toThrow(`'${keys}'`);
});

test('a gesture is shown in the manner of each platform', () => {
  expect(formatKeys('Mod+Shift+z', 'apple')).toBe('⇧⌘Z');
  expect(formatKeys('Mod+Shift+z', 'other')).toBe('Ctrl+Shift+Z');
  expect(formatKeys('Alt+Left', 'other')).toBe('Alt+←');
});

test('with no pointer, Enter and Space click and Shift+F10 asks for a menu', () => {
  const { box, ui } = scene();
  const seen = [];
  box.attach(clickOnKeys());
  for (const type of ['click', 'contextmenu']) box.on(type, (e) => seen.push([type, e.getPosition().x]));

  ui.press('Tab').press('Enter').keyDown('Space').keyDown('Space').keyUp('Space').press('Shift+F10');

  expect(seen).toEqual([
    ['click', 20],
    ['click', 20],
    ['contextmenu', 20],
  ]);
});
