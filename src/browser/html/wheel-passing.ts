/** Gives the scene the wheel turns over hosted HTML that the HTML has no use for, so that scrolling carries on. */
export function passWheelOn(box: HTMLElement, canvas: HTMLCanvasElement): void {
  function onWheel(event: WheelEvent): void {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(box)) as Element[];
    if (event.defaultPrevented || (!event.ctrlKey && inside.some((node) => canScroll(node, event)))) return;
    const { clientX, clientY, deltaX, deltaY, deltaMode, shiftKey, ctrlKey, altKey, metaKey } = event;
    const init = { clientX, clientY, deltaX, deltaY, deltaMode, shiftKey, ctrlKey, altKey, metaKey, cancelable: true };
    const view = canvas.ownerDocument.defaultView ?? window;
    if (!canvas.dispatchEvent(new view.WheelEvent('wheel', init))) event.preventDefault();
  }
  box.addEventListener('wheel', onWheel, { passive: false });
}

function canScroll(node: Element, { deltaX, deltaY }: WheelEvent): boolean {
  if (node.nodeType !== 1) return false;
  const { overflowX, overflowY, direction } = getComputedStyle(node);
  const hasRoom = (overflow: string, delta: number, at: number, most: number): boolean =>
    /auto|scroll/.test(overflow) && (delta < 0 ? at >= 1 : delta > 0 && at <= most - 1);
  const mostX = node.scrollWidth - node.clientWidth;
  return (
    hasRoom(overflowX, deltaX, node.scrollLeft + (direction === 'rtl' ? mostX : 0), mostX) ||
    hasRoom(overflowY, deltaY, node.scrollTop, node.scrollHeight - node.clientHeight)
  );
}
