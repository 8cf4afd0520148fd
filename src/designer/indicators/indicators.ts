import { UIElement } from '../../../layout/ui-element.js';
import { describe } from '../../../scene/describe.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import { followElements } from '../../graph/follow-elements.js';
import { resource } from '../../styles/resource.js';
import { IndicatorPainter, withAlpha, type IndicatorColors } from './indicator-painter.js';

/** A transparent element over a tree that draws outlines, guides and handles. They follow the tree, and do not zoom. */
export class Indicators extends UIElement implements IndicatorColors {
  declare accent: string;
  declare onAccent: string;
  declare danger: string;

  static {
    overrideDefaults(this, { hitTestVisible: false });
    for (const name of ['accent', 'onAccent', 'danger'] as const) {
      defineProperty(this, name, { default: 'black', affects: 'draw' });
    }
  }

  readonly #paint: (painter: IndicatorPainter) => void;
  #root: UIElement | null = null;
  #stopFollowing: (() => void) | undefined;

  constructor(root: UIElement | null, paint: (painter: IndicatorPainter) => void) {
    super();
    this.#paint = paint;
    this.set({
      accent: resource('accent'),
      onAccent: resource('onAccent'),
      danger: resource('danger'),
    });
    this.follow(root);
  }

  get highlight(): string {
    return withAlpha(this.accent, 0.1);
  }

  /** Draws again whenever anything in `root` changes or it moves, first calling `onChange`. */
  follow(root: UIElement | null, onChange?: () => void): void {
    this.#stopFollowing?.();
    this.#root = root;
    this.invalidateDrawing();
    if (!root) return;
    this.#stopFollowing = followElements(this, [root], () => {
      // Inside the root, each redraw would count as a change and cause another.
      if (root.contains(this)) {
        throw new Error(`${describe(this.parent ?? this)} is inside ${describe(root)}. Lay it over that instead.`);
      }
      onChange?.();
      this.invalidateDrawing();
    });
  }

  protected override draw(ctx: DrawingContext): void {
    const root = this.#root;
    if (root?.surface && root.surface === this.surface) {
      this.#paint(new IndicatorPainter(ctx, root, root.transformTo(this), this));
    }
  }
}
