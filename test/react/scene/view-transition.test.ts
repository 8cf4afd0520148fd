import { createElement as h, startTransition, useEffect, useState, ViewTransition } from 'react';
import { expect, test, vi } from 'vitest';
import { Canvas, Rectangle } from 'scenewright/react-scene';
import { showScene } from './scene.js';

test('the children of a ViewTransition enter, change and leave with no animation', async () => {
  const onEffect = vi.fn();
  let move;
  function Box() {
    const [x, setX] = useState(0);
    move = setX;
    useEffect(() => void onEffect(x), [x]);
    return x > 0 && h(ViewTransition, null, h(Rectangle, { name: 'box', x }));
  }
  const { named } = showScene(h(Canvas, null, h(Box)));
  for (const x of [5, 9, 0]) {
    startTransition(() => move(x));
    await vi.waitFor(() => expect(onEffect).toHaveBeenLastCalledWith(x), { interval: 5 });
    expect(named('box')?.x ?? 0).toBe(x);
  }
});
