import { UIElement } from '../../layout/ui-element.js';
import type { Size } from '../../scene/geometry/primitives.js';
import { ZoomViewer } from '../elements/viewers/zoom-viewer.js';
import { isInteractive } from './model/element-lists.js';

/** A zoom viewer with an overlay that does not zoom. Wheel and pinch events bubble from the overlay to the viewer. */
export class DesignViewer extends ZoomViewer {
  /** @internal The viewer is a part, but its child is the user's, so implicit styles reach it. */
  readonly _showsContent = true;
  readonly #overlay: UIElement;

  constructor(content: UIElement, overlay: UIElement) {
    // A document is not mirrored along with the interface around it.
    super({ child: content, wheel: 'pan', dragToPan: false, flowDirection: 'ltr' });
    // The overlay is wrapped, because dragging a direct part of a viewer, like a scroll bar, does not auto-scroll.
    this.#overlay = this.addPart(new UIElement({ child: overlay }));
  }

  /**
   * @internal Whether the overlay keeps the pointer from an element. Hosted HTML lies above the overlay, so it asks this
   * to do the same.
   */
  _covers(element: UIElement): boolean {
    return this.#overlay.child!.isVisible && !isInteractive(element, this);
  }

  protected override arrangeOverride(size: Size): Size {
    this.#overlay.measure(size);
    this.#overlay.arrange({ x: 0, y: 0, ...size });
    return super.arrangeOverride(size);
  }
}
