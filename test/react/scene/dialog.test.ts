import { Activity, createElement as h, createRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import type * as sw from 'scenewright';
import { Border, Button, Canvas, Dialog } from 'scenewright/react-scene';
import { showScene } from './scene.js';

function Asker({ onResult }) {
  const [isOpen, setIsOpen] = useState(false);
  const actions = [{ label: 'Cancel' }, { label: 'No', result: false, variant: 'primary' }];
  return h(
    Canvas,
    null,
    h(Button, { name: 'ask', onClick: () => setIsOpen(true) }, 'Ask'),
    isOpen && h(Dialog, { isOpen, onIsOpenChange: setIsOpen, actions, onResult }),
  );
}

test('onResult hears of an action with a result, and of no other way of closing', () => {
  const onResult = vi.fn();
  const { ui, click, named } = showScene(h(Asker, { onResult }));
  for (const keys of [['Enter'], ['Escape'], ['Shift+Tab', 'Space']]) {
    click('ask');
    expect(named('ask').isFocused).toBe(false);
    for (const key of keys) ui.press(key);
    expect(named('ask').isFocused).toBe(true);
    expect(onResult.mock.calls).toEqual([[false]]);
  }
});

test.each([
  ['directly', (dialog) => dialog],
  ['with its owner', (dialog) => h(Border, null, dialog)],
])('a dialog that is hidden %s stops blocking the scene, and comes back', (_, wrap) => {
  const [onClick, onIsOpenChange, ref] = [vi.fn(), vi.fn(), createRef<sw.Dialog>()];
  const dialog = wrap(h(Dialog, { ref, isOpen: true, onIsOpenChange }, 'Sure?'));
  const scene = (mode) => h(Canvas, null, h(Button, { name: 'b', onClick }, 'Go'), h(Activity, { mode }, dialog));
  const { render, click } = showScene(scene('visible'));
  const element = ref.current!;
  for (const [mode, clicks] of [
    ['hidden', 1],
    ['visible', 1],
    ['hidden', 2],
  ]) {
    render(scene(mode));
    click('b');
    expect([element.isVisible, onClick.mock.calls.length]).toEqual([mode === 'visible', clicks]);
  }
  expect(onIsOpenChange).not.toHaveBeenCalled();
});

test('a dialog that mounts hidden opens only when it is shown', () => {
  const onClick = vi.fn();
  const dialog = h(Border, null, h(Dialog, { isOpen: true }, 'Sure?'));
  const scene = (mode) => h(Canvas, null, h(Button, { name: 'b', onClick }, 'Go'), h(Activity, { mode }, dialog));
  const { render, click } = showScene(scene('hidden'));
  click('b');
  expect(onClick).toHaveBeenCalledTimes(1);
  render(scene('visible'));
  click('b');
  expect(onClick).toHaveBeenCalledTimes(1);
});
