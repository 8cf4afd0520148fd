import { UIElement } from '../../../layout/ui-element.js';
import { describe } from '../../../scene/describe.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import { followElements } from '../../graph/follow-elements.js';
import { resource } from '../../styles/resource.js';
import { faded } from './faded.js';
import { Pen, type Inks } from './pen.js';

/** A clear sheet over a tree, on which marks keep up with its elements and keep their size on screen. */
export class Marks extends UIElement implements Inks {
  declare accent: string;
  declare onAccent: string;
  declare danger: string;

  static {
    overrideDefaults(this, { hitTestVisible: false });
    for (const name of ['accent', 'onAccent', 'danger'] as const) {
      defineProperty(this, name, { default: 'black', affects: 'draw' });
    }
  }

  readonly #paint: (pen: Pen) => void;
  #root: UIElement | null = null;
  #stopFollowing: (() => void) | undefined;

  constructor(root: UIElement | null, paint: (pen: Pen) => void) {
    super();
    this.#paint = paint;
    this.set({
      accent: resource('accent'),
      onAccent: resource('onAccent'),
      danger: resource('danger'),
    });
    this.follow(root);
  }

  get wash(): string {
    return faded(this.accent, 0.1);
  }

  /** Draws again whenever anything in `root` changes or it moves, first calling `onChange`. */
  follow(root: UIElement | null, onChange?: () => void): void {
    this.#stopFollowing?.();
    this.#root = root;
    this.invalidateDrawing();
    if (!root) return;
    this.#stopFollowing = followElements(this, [root], () => {
      // Each drawing would be a change to follow, without end.
      if (root.contains(this)) {
        throw new Error(`${describe(this.parent ?? this)} is inside ${describe(root)}. Lay it over that instead.`);
      }
      onChange?.();
      this.invalidateDrawing();
    });
  }

  protected override draw(ctx: DrawingContext): void {
    const root = this.#root;
    if (root?.surface && root.surface === this.surface) this.#paint(new Pen(ctx, root, root.transformTo(this), this));
  }
}
