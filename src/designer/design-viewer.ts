import { UIElement } from '../../layout/ui-element.js';
import type { Size } from '../../scene/geometry/primitives.js';
import { ZoomViewer } from '../elements/viewers/zoom-viewer.js';

/** A zoom viewer with an overlay that does not zoom. The wheel and pinches bubble from the overlay to the viewer. */
export class DesignViewer extends ZoomViewer {
  /** @internal The viewer is a part, but its child is the user's, so implicit styles reach it. */
  readonly _showsContent = true;
  readonly #overlay: UIElement;

  constructor(content: UIElement, overlay: UIElement) {
    // A document is not mirrored along with the interface round it.
    super({ child: content, wheel: 'pan', dragToPan: false, flowDirection: 'ltr' });
    // A drag of a viewer's own part is taken for a scroll bar's, and would not scroll at the edges.
    this.#overlay = this.addPart(new UIElement({ child: overlay }));
  }

  /** @internal Whether the overlay keeps the pointer from the content. Hosted HTML lies above it, and has to ask. */
  get _coversContent(): boolean {
    return this.#overlay.child!.isVisible;
  }

  protected override arrangeOverride(size: Size): Size {
    this.#overlay.measure(size);
    this.#overlay.arrange({ x: 0, y: 0, ...size });
    return super.arrangeOverride(size);
  }
}
