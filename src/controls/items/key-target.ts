import type { UIElement } from '../../../layout/ui-element.js';
import { VirtualPanel } from '../../../layout/virtual/virtual-panel.js';
import { clamp, type Point } from '../../../scene/geometry/primitives.js';
import { ScrollViewer } from '../../elements/viewers/scroll-viewer.js';

const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The index that a key leads to from `current`, which may be -1, or `null` if it is no key for moving in this panel. */
export function keyTarget(key: string, panel: UIElement | null, current: number, count: number): number | null {
  if (count === 0 || !panel) return null;
  if (key === 'Home') return 0;
  if (key === 'End') return count - 1;
  const step = stepFor(key, panel, Math.max(0, current));
  if (step === null) return null;
  return current < 0 && key in DIRECTIONS ? 0 : clamp(Math.max(0, current) + step, 0, count - 1);
}

function stepFor(key: string, panel: UIElement, current: number): number | null {
  if (key === 'PageUp' || key === 'PageDown') return (key === 'PageUp' ? -1 : 1) * itemsInPage(panel);
  const direction = DIRECTIONS[key];
  if (!direction) return null;
  if (!(panel instanceof VirtualPanel)) return stepOnScreen(direction, panel, current);
  const x = panel.flowDirection === 'rtl' ? -direction.x : direction.x;
  const [along, across] = panel.scrollAxis === 'y' ? [direction.y, x] : [x, direction.y];
  if (along === 0) return panel.itemsPerLine > 1 ? across : null;
  return current + along * panel.itemsPerLine < 0 ? 0 : along * panel.itemsPerLine;
}

function itemsInPage(panel: UIElement): number {
  const [axis, perLine] = panel instanceof VirtualPanel ? [panel.scrollAxis, panel.itemsPerLine] : ['y', 1];
  const length = axis === 'y' ? 'height' : 'width';
  const view = panel.closest(ScrollViewer)?.viewport ?? panel.bounds;
  const rows = Array.from(panel.children);
  const mean = rows.reduce((sum, row) => sum + row.bounds[length], 0) / rows.length;
  const room = Math.min(view[length], panel.surface?.[length] ?? Infinity);
  return Math.max(1, Math.floor(room / mean) - 1 || 1) * perLine;
}

/** In a panel that may put its children anywhere: to the nearest that way, favouring those in line. */
function stepOnScreen(direction: Point, panel: UIElement, current: number): number {
  const centres = Array.from(panel.children, ({ bounds }) => ({
    x: bounds.x + bounds.width / 2,
    y: bounds.y + bounds.height / 2,
  }));
  let [best, least] = [current, Infinity];
  centres.forEach((centre, index) => {
    const [x, y] = [centre.x - centres[current].x, centre.y - centres[current].y];
    const [ahead, aside] = [x * direction.x + y * direction.y, Math.abs(x * direction.y + y * direction.x)];
    if (ahead > 1 && ahead + 3 * aside < least) [best, least] = [index, ahead + 3 * aside];
  });
  return best - current;
}
