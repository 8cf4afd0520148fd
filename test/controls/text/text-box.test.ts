import { describe, expect, onTestFinished, test } from 'vitest';
import {
  Canvas,
  ScrollViewer,
  StackPanel,
  TextBlock,
  TextBox,
  TextSlot,
  bound,
  effect,
  saveScene,
  signal,
} from 'scenewright';
import { setTextMeasurer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

/** A bare box at the origin whose characters are 10 wide and whose lines are 20 high. */
function edit(props = {}, options = {}) {
  const box = new TextBox({ template: null, fontSize: 20, lineHeight: 1, width: 200, ...props });
  const root = new Canvas({ children: [box] });
  const ui = createTestSurface({ root, ...options });
  const bubbled: string[] = [];
  root.on('keydown', (e) => /^(Shift|Control|Meta|Alt)$/.test(e.key) || bubbled.push(e.key));
  box.focus();
  ui.flush();
  return { box, ui, bubbled };
}

const blockIn = (box) => [...box.descendants()].filter((one) => one instanceof TextBlock).at(-1);

describe('typing', () => {
  test('goes in at the caret, replaces a selection and reaches a two-way source', () => {
    const name = signal('Ada');
    const box = new TextBox({ text: bound(name, { twoWay: true }) });
    const ui = createTestSurface({ root: new StackPanel({ children: [box] }) });
    ui.click(300, 15).type(' King').press('Home').press('Shift+Right').type('I');
    expect(name.value).toBe('Ida King');
    expect(box.actualHeight).toBe(30);
    expect(box.aria.value).toBe('Ida King');
  });

  test('an emoji or an accented letter is one step and one deletion', () => {
    const { box, ui } = edit({ text: 'ae\u0301👨‍👩‍👧' });
    ui.press('Backspace').press('Left');
    expect([box.text, box.caretIndex]).toEqual(['ae\u0301', 1]);
    ui.press('Delete');
    expect(box.text).toBe('a');
  });

  test('undo goes back a word at a time, redo returns, and assigned text starts afresh', () => {
    const { box, ui } = edit();
    ui.type('one two').press('Backspace').press('Backspace').press('Mod+Z');
    expect(box.text).toBe('one two');
    ui.press('Mod+Z');
    expect(box.text).toBe('one ');
    ui.press('Ctrl+Y');
    expect(box.text).toBe('one two');
    box.text = 'other';
    ui.press('Mod+Z');
    expect(box.text).toBe('other');
  });

  test('a source that coerces the text keeps the caret in place', () => {
    const code = signal('AC');
    effect(() => void (code.value = code.value.toUpperCase()));
    const { box, ui } = edit({ text: bound(code, { twoWay: true }) });
    ui.press('Left').type('bb');
    expect([box.text, box.caretIndex]).toEqual(['ABBC', 3]);
  });

  test('maxLength cuts between characters, and one line takes breaks as spaces', () => {
    const { box } = edit({ maxLength: 4 });
    box.insertText('a\r\nb😀');
    expect(box.text).toBe('a b');
  });

  test('a read-only box copies and does not change', () => {
    const { box, ui } = edit({ text: 'fixed', readOnly: true });
    ui.type('x').press('Backspace').press('Mod+A').press('Mod+X').press('Mod+V');
    expect(box.text).toBe('fixed');
    box.readOnly = false;
    ui.press('End').press('Mod+V');
    expect(box.text).toBe('fixedfixed');
  });

  test('a password is not drawn, described, copied or saved', () => {
    const { box, ui } = edit({ password: true });
    ui.type('a secret').press('Mod+A').press('Mod+X').press('End').press('Mod+V').press('Ctrl+Left');
    expect([box.text, box.caretIndex]).toEqual(['a secret', 0]);
    expect(blockIn(box).text).toBe('••••••••');
    expect(JSON.stringify(box.aria)).not.toContain('secret');
    box.clearValue('template');
    expect(saveScene(box)).not.toContain('secret');
  });

  test('Enter commits an edit that waits for a blur', () => {
    const name = signal('');
    const { ui } = edit({ text: bound(name, { twoWay: true, updateOn: 'blur' }) });
    ui.type('Bo');
    expect(name.value).toBe('');
    ui.press('Enter');
    expect(name.value).toBe('Bo');
  });
});

describe('keys', () => {
  test.each([
    ['other', 'Ctrl+Right', 9],
    ['other', 'Ctrl+Left', 4],
    ['other', 'End', 14],
    ['other', 'Ctrl+End', 19],
    ['apple', 'Alt+Right', 7],
    ['apple', 'Meta+Left', 0],
    ['apple', 'Meta+Down', 19],
    ['apple', 'Ctrl+E', 14],
  ])('on %s, %s goes to %i', (platform, keys, index) => {
    const { box, ui } = edit({ text: 'one two, three\nfour', multiline: true }, { platform });
    box.select(5);
    ui.press(keys);
    expect(box.caretIndex).toBe(index);
  });

  test('arrows bubble only from an edge, as do Enter, Escape and Tab', () => {
    const { box, ui, bubbled } = edit({ text: 'a' });
    ui.type('b').press('Left').press('Left').press('Backspace').press('Mod+Z').press('Home');
    expect(bubbled).toEqual([]);
    expect(box.isCaretAtStart).toBe(true);
    ui.press('Left').press('Up').press('Enter').press('Escape').press('Mod+S').press('Tab');
    expect(bubbled).toEqual(['ArrowLeft', 'ArrowUp', 'Enter', 'Escape', 's', 'Tab']);
  });

  test('up and down keep their column through a short line', () => {
    const { box, ui, bubbled } = edit({ multiline: true });
    ui.type('abcdef\nx\nabcd').press('Up').press('Up');
    expect(box.caretIndex).toBe(4);
    ui.press('Up');
    expect([box.caretIndex, bubbled]).toEqual([0, []]);
    ui.press('Up');
    expect(bubbled).toEqual(['ArrowUp']);
  });

  test('the right arrow goes right through Hebrew, and then leaves', () => {
    const { box, ui, bubbled } = edit({ text: 'aאבגb' });
    box.select(0);
    const visited = Array.from({ length: 6 }, () => ui.press('Right') && box.caretIndex);
    expect(visited).toEqual([1, 3, 2, 1, 5, 5]);
    expect(bubbled).toEqual(['ArrowRight']);
  });
});

describe('the pointer', () => {
  test('one, two and three clicks, and a click with Shift', () => {
    const { box, ui } = edit({ text: 'one two three\nfour', multiline: true });
    ui.click(52, 10);
    expect(box.caretIndex).toBe(5);
    ui.click(52, 10);
    expect(box.selectedText).toBe('two');
    ui.click(52, 10);
    expect(box.selectedText).toBe('one two three');
    ui.click(80, 10).keyDown('Shift').click(20, 30);
    expect(box.selectedText).toBe('three\nfo');
  });

  test('a drag selects in a box that is turned and scaled', () => {
    const { box, ui } = edit({ text: 'one two three', x: 200, y: 250, rotation: 70, scaleX: 2, scaleY: 2 });
    ui.drag(box.toSurface({ x: 40, y: 10 }), box.toSurface({ x: 70, y: 10 }));
    expect(box.selectedText).toBe('two');
  });

  test('a drag held past the end scrolls on, and frames stop when it gets there', () => {
    const { box, ui } = edit({ text: 'x'.repeat(100) });
    ui.press('Home').pointerDown(0, 10).pointerMove(260, 10);
    expect(box.selectionEnd).toBeLessThan(30);
    for (let frame = 0; frame < 200; frame++) ui.advance(16);
    expect(box.selectionEnd).toBe(100);
    expect(ui.isIdle).toBe(true);
  });

  test('selectAllOnFocus outlasts the click that brought the focus, and not the next', () => {
    const { box, ui } = edit({ text: 'hello', selectAllOnFocus: true });
    box.blur();
    ui.click(10, 10);
    expect(box.selectedText).toBe('hello');
    ui.click(30, 10);
    expect([box.selectedText, box.caretIndex]).toEqual(['', 3]);
  });

  test('a tap places the caret', () => {
    const { box, ui } = edit({ text: 'hello' });
    ui.click(20, 10, { pointerType: 'touch' });
    expect(box.caretIndex).toBe(2);
  });
});

describe('the view', () => {
  test('long text scrolls to the caret, and back to its start on blur', () => {
    const { box, ui } = edit();
    ui.type('x'.repeat(30)).flush();
    expect(blockIn(box).toSurface({ x: 300, y: 0 }).x).toBe(200);
    box.blur();
    ui.flush();
    expect(blockIn(box).toSurface({ x: 0, y: 0 }).x).toBe(0);
  });

  test('a key in a very long line measures a few stretches of it, not every character', () => {
    let measured = 0;
    const measure = (text) => ({ width: text.length * 10, count: measured++ });
    setTextMeasurer({ measure, heightsOf: () => ({ ascent: 16, descent: 4 }) });
    onTestFinished(() => setTextMeasurer(null));
    const { box, ui } = edit({ text: Array.from({ length: 3000 }, (_, number) => number).join('') });
    measured = 0;
    ui.press('Home').type('x').press('End').flush();
    expect(measured).toBeLessThan(100);
    ui.click(150, 10);
    expect(box.caretIndex).toBe(box.text.length - 5);
  });

  test('a viewer round a growing box follows the caret', () => {
    const box = new TextBox({ multiline: true });
    const viewer = new ScrollViewer({ child: new StackPanel({ children: [box] }) });
    const ui = createTestSurface({ root: viewer, height: 100 });
    box.focus();
    ui.type('\n'.repeat(20)).advance(1000);
    expect(viewer.scrollY).toBeGreaterThan(box.actualHeight - 110);
  });

  test.each([
    ['start', 'ltr'],
    ['center', 'ltr'],
    ['end', 'ltr'],
    ['start', 'rtl'],
  ])('bare text aligned at the %s, %s, lands where a TextBlock puts it', (textAlign, flowDirection) => {
    const props = {
      text: 'some words that wrap round',
      width: 155,
      fontSize: 20,
      lineHeight: 1,
      textAlign,
      flowDirection,
    };
    const block = new TextBlock(props);
    const { box, ui } = edit({ ...props, multiline: true });
    box.parent.children.add(block);
    ui.flush();
    const share = { start: flowDirection === 'rtl' ? 1 : 0, center: 0.5, end: 1 }[textAlign];
    expect(box.bounds).toEqual(block.bounds);
    expect(blockIn(box).textLayout.lines.map((line) => line.x)).toEqual(block.textLayout.lines.map((line) => line.x));
    expect(blockIn(box).toSurface({ x: 0, y: 0 })).toEqual({ x: (155 - block.textLayout.width) * share, y: 0 });
  });

  test('the caret blinks while focused, and asks for nothing afterwards', () => {
    const { box, ui } = edit();
    const { frames } = ui.stats;
    ui.advance(600).advance(600);
    expect(ui.stats.frames).toBe(frames + 2);
    box.blur();
    expect(ui.advance(50).isIdle).toBe(true);
  });

  test('the template can be replaced in the middle of an edit', () => {
    const { box, ui } = edit({ text: 'ab' });
    box.template = () => new TextSlot({ name: 'text', margin: [0, 0, 0, 50] });
    ui.click(60, 10).type('-');
    expect(box.text).toBe('a-b');
    expect([...box.descendants()].filter((one) => one instanceof TextSlot)).toHaveLength(1);
  });
});
