import { createElement as h, createRef, memo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/**
 * Starts an app that keeps a list of boxes in its state, and shows each through a memoized component. Its `show(boxes)`
 * sets the state, and has rendered and drawn when it returns.
 */
export async function openApp({ View, Layer, Box, ready, draw, pixel }, host, camera) {
  const view = createRef();
  const MemoBox = memo(Box);
  let setBoxes;
  let isFirst = true;

  function App() {
    const [boxes, set] = useState(null);
    setBoxes = set;
    const shapes = boxes?.map((box) => h(MemoBox, { key: box.id, box }));
    return h(View, { ref: view, camera }, shapes && h(Layer, null, shapes));
  }

  flushSync(() => createRoot(host).render(h(App)));
  await ready(view.current);
  return {
    show(boxes) {
      flushSync(() => setBoxes(boxes));
      draw(view.current, isFirst);
      isFirst = false;
    },
    pixel: (x, y) => pixel(view.current, x, y),
  };
}
