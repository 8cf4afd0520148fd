import { onUnmounted, ref } from 'vue';

const STYLE = ':root:not(.engaged) * { touch-action: pan-y !important }';

/**
 * Keeps a frame from trapping a reader who scrolls past it. The wheel and a finger that moves up or down are the
 * page's until the reader clicks or taps the frame, and again once the mouse leaves it or the page scrolls.
 * `onChange` hears whether the frame is engaged.
 */
function guardScrolling(frame, onChange, signal) {
  const view = frame.contentWindow;
  const { documentElement: root, head } = view.document;
  head.append(Object.assign(view.document.createElement('style'), { textContent: STYLE }));

  const engage = (isEngaged) => onChange(root.classList.toggle('engaged', isEngaged));
  const listen = (target, type, listener, capture = true) =>
    target.addEventListener(type, listener, { capture, passive: true, signal });

  function keepFromSample(event) {
    const isZoom = event.ctrlKey || event.metaKey || event.touches?.length > 1;
    if (!isZoom && !root.classList.contains('engaged')) event.stopPropagation();
  }

  listen(view, 'wheel', keepFromSample);
  listen(view, 'touchmove', keepFromSample);
  // A finger that scrolls the page ends in `pointercancel` instead.
  listen(view, 'pointerup', () => engage(true));
  listen(root, 'pointerleave', ({ pointerType }) => pointerType === 'mouse' && engage(false), false);
  listen(window, 'scroll', () => engage(false), false);
  listen(window, 'pointerdown', () => engage(false));
  engage(false);
}

/** For a component with a frame: `onLoad` guards each document that it loads. */
export function useScrollGuard() {
  const isEngaged = ref(false);
  let lifetime;

  function onLoad({ target }) {
    lifetime?.abort();
    lifetime = new AbortController();
    guardScrolling(target, (value) => (isEngaged.value = value), lifetime.signal);
  }

  onUnmounted(() => lifetime?.abort());
  return { isEngaged, onLoad };
}
