import { beforeEach } from 'vitest';
import { commands } from 'vitest/browser';

/** What WebKit's driver cannot do, by the start of the DevTools method that asks for it. */
const UNSUPPORTED = {
  'Input.dispatchTouchEvent': 'touch',
  'Input.imeSetComposition': 'input method',
  'Input.dispatchDragEvent': 'drag from outside the browser',
  'Emulation.': 'way to change the pixel ratio',
  'HeapProfiler.': 'way to read the heap',
  'Runtime.getHeapUsage': 'way to read the heap',
};

function missingFor(method: string, { type, button = 'left', modifiers, force = 0, tiltX, tiltY }): string | undefined {
  // It presses any button, but always lets go of the left one, and the other stays down until the browser closes.
  if (button !== 'left' && button !== 'none') return 'way to release a button other than the left';
  if (type === 'mouseWheel' && modifiers) return 'way to hold a key with the wheel';
  if ((force !== 0 && force !== 0.5) || tiltX || tiltY) return 'pen pressure or tilt';
  return Object.entries(UNSUPPORTED).find(([start]) => method.startsWith(start))?.[1];
}

// A test runs as far as the first thing that the driver cannot do, and is then skipped with that as its reason.
beforeEach(({ skip, onTestFinished }) => {
  const { devtools } = commands;
  let isSkipped = false;
  commands.devtools = (async (method, parameters) => {
    const missing = missingFor(method, parameters);
    if (!missing) return devtools(method, parameters);
    // What comes after the skip is the letting go of input that was never sent.
    if (isSkipped) return;
    isSkipped = true;
    skip(`WebKit's driver has no ${missing}`);
  }) as typeof devtools;
  onTestFinished(() => void (commands.devtools = devtools));
});
