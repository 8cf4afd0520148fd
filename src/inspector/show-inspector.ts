import type { UIElement } from '../../layout/ui-element.js';
import { checkFunction, validate, type Check } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { checkNode } from '../browser/check-node.js';
import { Surface } from '../browser/surface.js';
import { DetailsView } from './details-view.js';
import { FrameChart } from './frame-chart.js';
import { Overlay } from './overlay.js';
import { Panel } from './panel.js';
import { TreeView } from './tree-view.js';

/** Many changes paint nothing, so the views are read afresh this often rather than at each frame. */
const REFRESH_MILLISECONDS = 200;
/** In surface pixels, so that hairlines can be picked. */
const PICK_TOLERANCE = 2;

const PICK_ICON = 'M6 13H3.5a1 1 0 0 1-1-1V3.5a1 1 0 0 1 1-1H12a1 1 0 0 1 1 1V6M7.5 7.5 10 14l1.2-2.8L14 10z';
const DAMAGE_ICON = 'M9 1.5 3.5 9H8l-1 5.5L12.5 7H8z';
const CLOSE_ICON = 'm4 4 8 8m0-8-8 8';

/** How the inspector is shown. */
export interface InspectorOptions {
  /** An element for the panel to fill. Without one, it floats over the page and is dragged by its header. */
  readonly container?: HTMLElement;
  /** Called once, when the inspector has closed for any reason. */
  readonly onClose?: () => void;
}

const checkSurface: Check = (value) =>
  value instanceof Surface && !value.isDestroyed ? undefined : 'must be a Surface that has not been destroyed';

/**
 * Opens a panel that shows a surface's tree, an element's box and properties, what each frame repaints and how long
 * it takes. It only reads the scene. Returns a function that closes it, as destroying the surface does.
 */
export function showInspector(surface: Surface, options: InspectorOptions = {}): () => void {
  validate('showInspector', 'the surface', surface, checkSurface);
  validateOptions('showInspector', options, { container: checkNode, onClose: checkFunction });
  const inspector = new Inspector(surface, options);
  return () => inspector.close();
}

class Inspector {
  readonly #surface: Surface;
  readonly #overlay: Overlay;
  readonly #tree: TreeView;
  readonly #details: DetailsView;
  readonly #chart: FrameChart;
  readonly #pickButton: HTMLButtonElement;
  readonly #lifetime = new AbortController();
  #selected: UIElement | null = null;
  #hovered: UIElement | null = null;
  #isPicking = false;
  #showsDamage = false;

  constructor(surface: Surface, { container, onClose }: InspectorOptions) {
    this.#surface = surface;
    this.#overlay = new Overlay(surface.canvas);
    const panel = new Panel(surface.canvas, container);
    this.#pickButton = panel.button('Pick an element', PICK_ICON, () => this.#setPicking(!this.#isPicking));
    const damageButton = panel.button('Flash what is repainted', DAMAGE_ICON, () => {
      this.#showsDamage = !this.#showsDamage;
      damageButton.ariaPressed = String(this.#showsDamage);
    });
    this.#pickButton.ariaPressed = damageButton.ariaPressed = 'false';
    panel.button('Close the inspector', CLOSE_ICON, () => this.close());

    this.#tree = new TreeView(panel.body, {
      select: (element) => this.#select(element),
      hover: (element) => this.#hover(element),
    });
    this.#details = new DetailsView(panel.body);
    this.#chart = new FrameChart(panel.body);
    this.#listenForPicks();

    const stopListening = surface.on('frame', (frame) => {
      this.#chart.record(frame);
      this.#highlight();
      if (this.#showsDamage) this.#overlay.flash(surface._stack.damage.taken, surface.pixelRatio);
    });
    const timer = setInterval(() => this.#refresh(), REFRESH_MILLISECONDS);
    this.#lifetime.signal.addEventListener('abort', () => {
      stopListening();
      clearInterval(timer);
      panel.host.remove();
      this.#overlay.node.remove();
      onClose?.();
    });
    this.#refresh();
  }

  close(): void {
    this.#lifetime.abort();
  }

  #listenForPicks(): void {
    const { node } = this.#overlay;
    const elementAt = ({ clientX: x, clientY: y }: MouseEvent): UIElement | null => {
      const point = this.#surface.fromClient({ x, y });
      return this.#surface.hitTest(point, { tolerance: PICK_TOLERANCE });
    };
    node.addEventListener('pointermove', (event) => this.#hover(elementAt(event)));
    node.addEventListener('pointerleave', () => this.#hover(null));
    node.addEventListener('click', (event) => {
      const element = elementAt(event);
      this.#setPicking(false);
      if (element) this.#select(element);
    });

    const onKey = (event: KeyboardEvent): void => {
      if (!this.#isPicking || event.key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      this.#setPicking(false);
    };
    node.ownerDocument.addEventListener('keydown', onKey, { capture: true, signal: this.#lifetime.signal });
  }

  #setPicking(isOn: boolean): void {
    this.#isPicking = this.#overlay.catchesPointer = isOn;
    this.#pickButton.ariaPressed = String(isOn);
    this.#hover(null);
  }

  #select(element: UIElement): void {
    this.#selected = element;
    // The details take room from the tree, which must know its height before it scrolls.
    this.#details.show(element);
    this.#tree.reveal(element);
    this.#highlight();
  }

  #hover(element: UIElement | null): void {
    this.#hovered = element;
    this.#highlight();
  }

  #highlight(): void {
    if (this.#selected?.surface !== this.#surface) this.#selected = null;
    if (this.#hovered?.surface !== this.#surface) this.#hovered = null;
    this.#overlay.highlight(this.#hovered ?? this.#selected, this.#hovered !== null);
  }

  #refresh(): void {
    if (this.#surface.isDestroyed) return this.close();
    this.#highlight();
    this.#tree.show(this.#surface.root);
    this.#details.show(this.#selected);
    this.#chart.show();
  }
}
