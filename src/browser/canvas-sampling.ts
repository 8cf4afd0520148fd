import type { Mount } from './mount.js';

/** What most often comes with a change in an ancestor's transform, which has no event of its own. */
const TRIGGER_EVENTS = ['resize', 'animationend', 'transitionend'];

/**
 * Browsers snap a laid-out canvas to the device's pixels, but Chromium blurs one that a transform moves by a fraction,
 * as in a centred dialog. So while a canvas is moved and not scaled or turned, it is shown by the nearest pixel.
 * WebKit blurs it even so, unless it is moved back onto whole pixels.
 */
export function chooseSampling(mount: Mount): void {
  const m = hasTransformOver(mount) && mount.clientMatrix();
  const isShifted = m && m.a === 1 && m.b === 0 && m.c === 0 && m.d === 1;
  const toGrid = (at: number): number => Math.round(at * mount.pixelRatio) / mount.pixelRatio - at;
  mount.canvas.style.imageRendering = isShifted ? 'pixelated' : '';
  mount.canvas.style.translate = isShifted ? `${toGrid(m.e)}px ${toGrid(m.f)}px` : '';
}

/** Chooses again whenever the transforms may have changed, until `signal` aborts. */
export function watchTransforms(mount: Mount, signal: AbortSignal): void {
  const choose = (): void => chooseSampling(mount);
  for (const type of TRIGGER_EVENTS) mount.view.addEventListener(type, choose, { signal, capture: true });
  mount.canvas.addEventListener('pointerenter', choose, { signal });
}

/** A transformed ancestor is a containing block, and so is among the offset parents. */
function hasTransformOver({ host, view }: Mount): boolean {
  for (let node: Element | null = host; node; node = (node as HTMLElement).offsetParent) {
    const { transform, translate } = view.getComputedStyle(node);
    if (transform !== 'none' || translate !== 'none') return true;
  }
  return false;
}
