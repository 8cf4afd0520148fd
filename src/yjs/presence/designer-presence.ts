import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import type { Designer } from '../../designer/designer.js';
import { boxAround } from '../../designer/model/boxes.js';
import type { Mirror } from '../mirror.js';
import { pathAround, shorten } from './open-edits.js';
import { PeerLayer } from './peer-layer.js';
import { MAX_ELEMENTS, type SentState } from './peer-state.js';

/** What a `DesignerPresence` tells its owner. */
interface Listener {
  /** What `describe` returns may have changed. */
  onChange(): void;
  /** Something other than `showView` has panned or zoomed. */
  onNavigate(): void;
}

/** The part of presence that needs a designer: the pointer, the selection, the view, and a layer to draw others on. */
export class DesignerPresence {
  readonly layer: PeerLayer;
  readonly #designer: Designer;
  readonly #mirror: Mirror;
  readonly #stops: (() => void)[];
  /** On the surface, so that the cursor moves over the canvas when the canvas scrolls under it. */
  #pointer: Point | null = null;
  /** Round a selection that is too large to list. It is kept, since finding it visits every element. */
  #selectionOutline: string | undefined;
  #isShowingView = false;

  constructor(designer: Designer, mirror: Mirror, { onChange, onNavigate }: Listener) {
    const { viewer, overlay, selection } = designer;
    this.#designer = designer;
    this.#mirror = mirror;
    this.layer = new PeerLayer(designer, mirror, onChange);
    // Beside the overlay and not in it, because that is collapsed while there is no tool.
    overlay.parent!.children.add(this.layer);
    const point = (at: Point | null): void => {
      this.#pointer = at;
      onChange();
    };
    const navigate = (): void => {
      if (!this.#isShowingView) onNavigate();
      onChange();
    };
    const first = { tunnel: true, handledToo: true };
    this.#stops = [
      viewer.on('pointerdown', (event) => point(event.getPosition()), first),
      viewer.on('pointermove', (event) => point(event.getPosition()), first),
      viewer.on('pointerleave', () => point(null)),
      ...(['zoom', 'panX', 'panY'] as const).map((name) => viewer.watch(name, navigate)),
      selection.on('change', () => {
        this.forgetBounds();
        onChange();
      }),
    ];
  }

  /** Notes that selected elements may have moved. */
  forgetBounds(): void {
    this.#selectionOutline = undefined;
  }

  describe(): SentState {
    const { canvas, viewer, selection } = this.#designer;
    const { items } = selection;
    const state: SentState = {};
    const decimals = Math.max(0, Math.ceil(Math.log10(viewer.zoom)));
    if (canvas.surface) {
      const at = this.#pointer && canvas.fromSurface(this.#pointer);
      const { x, y, width, height } = viewer.visibleRect;
      if (at) state.at = [at.x, at.y].map((value) => shorten(value, decimals));
      state.view = [x, y, width, height].map((value) => shorten(value, decimals));
    }
    if (items.length > MAX_ELEMENTS) state.outline = this.#selectionOutline ??= pathAround(boxAround(items, canvas));
    else if (items.length > 0) state.selected = items.flatMap((item) => this.#mirror.of(item)?.id ?? []);
    return state;
  }

  /** Zooms and pans to show all that another person sees. */
  showView(view: Rect): void {
    const { viewer } = this.#designer;
    if (viewer.actualWidth === 0 || viewer.actualHeight === 0) return;
    this.#isShowingView = true;
    try {
      viewer.fit(view);
    } finally {
      this.#isShowingView = false;
    }
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.layer.remove();
  }
}
