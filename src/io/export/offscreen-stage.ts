import type { Platform } from '../../../input/keyboard/key-events.js';
import { UNLIMITED } from '../../../layout/overrides.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { rootOf } from '../../../scene/tree/root-of.js';
import { Stage } from '../../stage/stage.js';
import { withEditedTextShown } from './hide-while-editing.js';

const nothing = (): void => {};

/** Holds a tree that has no surface for as long as it takes to lay it out and read it. Time stands still on it. */
class OffscreenStage extends Stage {
  readonly prefersReducedMotion = true;
  readonly platform: Platform = 'other';

  constructor() {
    super({ now: () => 0, nextFrame: () => nothing, delay: () => nothing });
  }

  /** @internal */ _showCursor(): void {}
  /** @internal */ _showGestures(): void {}
  /** @internal */ _showFocus(): void {}
  /** @internal */ _announce(): void {}
}

/** Runs `read` while an element's layout and drawings are up to date. A tree on no surface gets the size it wants. */
export function withUpToDateTree<Result>(element: UIElement, read: () => Result): Result {
  const { surface } = element;
  if (surface) {
    return withEditedTextShown(surface, () => {
      surface.flush();
      return read();
    });
  }
  const root = rootOf(element);
  const stage = new OffscreenStage();
  try {
    stage.root = root;
    root.measure(UNLIMITED);
    stage._resize(root.desiredSize, 1);
    stage.flush();
    return read();
  } finally {
    stage.destroy();
  }
}
