import { Flag } from '../flags.js';
import type { Visual } from '../visual.js';

/** How an element's colours mix with what is behind it: the values of CSS's `mix-blend-mode`. */
export type BlendMode =
  | 'normal'
  | 'multiply'
  | 'screen'
  | 'overlay'
  | 'darken'
  | 'lighten'
  | 'color-dodge'
  | 'color-burn'
  | 'hard-light'
  | 'soft-light'
  | 'difference'
  | 'exclusion'
  | 'hue'
  | 'saturation'
  | 'color'
  | 'luminosity'
  | 'plus-lighter';

/** Every `BlendMode`. */
export const BLEND_MODES: readonly BlendMode[] = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'plus-lighter',
];

/** For each visual with `Flag.holdsBlending`, the children that have read their backdrop. Some may no longer. */
const readers = new WeakMap<Visual, Set<Visual>>();

/** Whether a visual's descendants blend only with what is inside it. */
export function isolates(visual: Visual): boolean {
  const effects = visual._appearance?.effects;
  return Boolean(effects) || visual.opacity < 1 || visual.clip !== null || visual.shadow !== null;
}

/** Whether a refreshed visual, or anything in it, blends with what is behind the visual. */
export function readsBackdrop(visual: Visual): boolean {
  if ((visual._flags & (Flag.blends | Flag.holdsBlending)) === 0) return false;
  return (visual._flags & Flag.blends) !== 0 || !isolates(visual);
}

/** Notes that a child reads its backdrop. */
export function addBackdropReader(parent: Visual, child: Visual): void {
  readers.set(parent, (readers.get(parent) ?? new Set<Visual>()).add(child));
  parent._flags |= Flag.holdsBlending;
}

/** Clears `Flag.holdsBlending` if no child reads its backdrop any more. */
export function pruneBackdropReaders(parent: Visual): void {
  const children = readers.get(parent)!;
  for (const child of children) {
    if (child.parent === parent && readsBackdrop(child)) return;
    children.delete(child);
  }
  parent._flags &= ~Flag.holdsBlending;
}
