import type { Stage } from '../stage/stage.js';
import type { Surface } from './surface.js';

/** Whether a stage is a `Surface`. It tests for a member, so that the caller does not bundle the class. */
export function isInPage(stage: Stage | null): stage is Surface {
  return stage !== null && '_pageParts' in stage;
}

/** Reports whether any of a surface is in the window's viewport, at once and on each change, until `signal` aborts. */
export function watchInView({ canvas }: Surface, signal: AbortSignal, onChange: (isInView: boolean) => void): void {
  const view = canvas.ownerDocument.defaultView ?? window;
  const observer = new view.IntersectionObserver((entries) => onChange(entries[entries.length - 1].isIntersecting));
  observer.observe(canvas);
  signal.addEventListener('abort', () => observer.disconnect());
}
