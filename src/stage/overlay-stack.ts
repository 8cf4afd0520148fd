import { floating, orderOf } from '../../layout/floating.js';
import type { UIElement } from '../../layout/ui-element.js';
import { Damage } from '../../scene/damage.js';
import { IDENTITY } from '../../scene/geometry/matrix.js';
import type { Size } from '../../scene/geometry/primitives.js';
import { setOverlayFrame } from '../../scene/internals.js';
import { PaintTree } from '../../scene/paint-tree.js';
import type { SceneHost } from '../../scene/scene-host.js';
import { attach } from '../../scene/tree/attachment.js';
import { markChanged } from '../../scene/tree/change-queue.js';
import type { Visual } from '../../scene/visual.js';
import { placeAdorner } from './adorner-placement.js';

/** A popup goes beneath the adorners of what is in it. */
function fromBottomToTop({ root: a }: PaintTree, { root: b }: PaintTree): number {
  return orderOf(a as UIElement) - orderOf(b as UIElement) || Number(floating.has(b)) - Number(floating.has(a));
}

/** A surface's root and the overlays above it, in paint order, with the area that they fill and its damage. */
export class OverlayStack {
  readonly damage = new Damage();
  /** In surface pixels. */
  size: Size = { width: 0, height: 0 };

  readonly #host: SceneHost;
  readonly #overlays = new Map<Visual, PaintTree>();
  #base: PaintTree | null = null;
  #all: readonly PaintTree[] | null = null;

  constructor(host: SceneHost) {
    this.#host = host;
  }

  /** From the bottom one to the top one. */
  get trees(): readonly PaintTree[] {
    return (this.#all ??= this.#base ? [this.#base, ...this.#overlays.values()].sort(fromBottomToTop) : []);
  }

  get root(): UIElement | null {
    return (this.#base?.root as UIElement | undefined) ?? null;
  }

  setRoot(root: UIElement | null): void {
    const old = this.root;
    this.#base = root && new PaintTree(root);
    this.#all = null;
    this.damage.addAll();
    if (old) attach(old, null, null);
    if (!root || root !== this.root) return;
    attach(root, null, this.#host);
    markChanged(root);
  }

  /** Puts an overlay on top of the others, or takes it away. */
  setOverlay(overlay: Visual, isLoaded: boolean): void {
    const old = this.#overlays.get(overlay);
    if (old) this.damage.add(old.painted);
    this.#overlays.delete(overlay);
    setOverlayFrame(overlay, null);
    this.#all = null;
    if (!isLoaded || floating.get(overlay)?.order === null) return;
    if (floating.has(overlay)) setOverlayFrame(overlay, IDENTITY);
    this.#overlays.set(overlay, new PaintTree(overlay));
  }

  /** One layout pass: the root over the whole surface, and then each overlay. */
  layOut(): void {
    const { size } = this;
    this.root?.measure(size);
    this.root?.arrange({ x: 0, y: 0, ...size });
    for (const tree of this.trees) this.#placeOverlay(tree);
  }

  #placeOverlay(tree: PaintTree): void {
    // Placing one overlay may close another.
    if (this.#overlays.get(tree.root) !== tree) return;
    const popup = floating.get(tree.root);
    if (popup) popup.layOut(this.size);
    else placeAdorner(tree, this.damage);
  }
}
