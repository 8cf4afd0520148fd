import { bidForDrag, type DragSession } from '../../../input/drag-arbiter.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { Orientation } from '../../../layout/panels/orientation.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import type { Point, Size } from '../../../scene/geometry/primitives.js';
import { checkFunction, checkPositive, oneOf, or } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { ZoomViewer } from '../../elements/viewers/zoom-viewer.js';
import { declareType } from '../../model/element-type.js';
import { rulerGuides, type RulerGuide } from '../../model/ruler-guides.js';
import { transient } from '../../model/transient.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { checkOptionalElement } from '../checks.js';
import { Control } from '../control.js';
import { GuideLine, GuideLines } from './guide-lines.js';
import { RulerScale, roundStep, tidy } from './ruler-scale.js';

/**
 * Called as the drag of a guide starts. `snap` turns the pointer's place in the document into the guide's position, and
 * `end` is called when the drag is over.
 */
export type GuideSnapping = (axis: 'x' | 'y') => { snap(point: Point): number; end?(): void };

const THICKNESS = 22;
const LARGE_STEP = 10;

/**
 * Shows the coordinates of a `ZoomViewer`'s content. A person pulls guides out of it, which run the way that it does,
 * and are kept in the `rulerGuides` of the viewer's child.
 */
export class Ruler extends Control {
  /** The viewer whose zoom and pan it follows. */
  declare viewer: ZoomViewer | null;
  /** The default is `'horizontal'`, which measures x and makes horizontal guides. */
  declare orientation: Orientation;
  /** The length of one of its units in the content's, such as `96 / 25.4` for millimetres. The default is 1. */
  declare unitSize: number;
  /** An element with the viewer's box that shows the guides. With `null`, the default, they adorn the viewer. */
  declare guideHost: UIElement | null;
  /** Snaps a guide that is being dragged. Where it does not, the guide goes to a round number of units. */
  declare snapping: GuideSnapping | null;

  static {
    declareType(this, 'scenewright.Ruler', { omit: ['snapping'] });
    overrideDefaults(this, { role: 'button', focusable: true });
    const changed = (ruler: Ruler): void => ruler.#connect();
    const orientations = oneOf('horizontal', 'vertical');
    defineProperty(this, 'viewer', {
      default: null,
      validate: (value) => (value === null || value instanceof ZoomViewer ? undefined : 'must be a ZoomViewer or null'),
      changed,
    });
    defineProperty(this, 'orientation', { default: 'horizontal', validate: orientations, affects: 'measure', changed });
    defineProperty(this, 'unitSize', { default: 1, validate: checkPositive, changed });
    defineProperty(this, 'guideHost', { default: null, validate: checkOptionalElement, changed });
    defineProperty(this, 'snapping', { default: null, validate: or(checkFunction, null) });
  }

  static override readonly defaultStyle: Style = new Style({
    target: Ruler,
    values: {
      background: resource('surface'),
      borderColor: resource('borderControl'),
      foreground: resource('textSubtle'),
      fontSize: 10,
      flowDirection: 'ltr',
      label: 'Horizontal ruler: add a guide',
      cursor: 'row-resize',
    },
    triggers: [
      { when: { orientation: 'vertical' }, values: { label: 'Vertical ruler: add a guide', cursor: 'col-resize' } },
    ],
  });

  readonly #scale: RulerScale = this.addPart(new RulerScale(this));
  #lines: GuideLines | null = null;
  /** The guide that is being dragged, by its index among this ruler's. It is stored only when it is dropped. */
  #dragged: { readonly index: number; readonly position: number } | null = null;
  #disconnect: (() => void) | undefined;

  constructor(props?: Props<Ruler>) {
    super();
    for (const name of ['background', 'borderColor', 'foreground', 'fontSize', 'fontFamily', 'visibility'] as const) {
      (this as Ruler).watch(name, () => this.#refresh());
    }
    this.on('pointerdown', (press) => this.#bid(this, press, this.#positions.length), { button: 0 });
    this.on('beforefocusin', (event) => event.cause === 'pointer' && event.cancel());
    this.on('click', ({ pointerId }) => pointerId < 0 && this.#addInMiddle());
    this.on('keydown', (event) => this.#rulerKey(event));
    this.set(props);
  }

  protected override measureOverride(available: Size): Size {
    super.measureOverride(available);
    return this.orientation === 'horizontal' ? { width: 0, height: THICKNESS } : { width: THICKNESS, height: 0 };
  }

  protected override arrangeOverride(size: Size): Size {
    super.arrangeOverride(size);
    if (this.orientation === 'vertical') {
      const quarterTurn = { a: 0, b: -1, c: 1, d: 0, e: 0, f: size.height };
      this.#scale.arrange({ x: 0, y: 0, width: size.height, height: size.width }, quarterTurn);
    }
    this.#scale.invalidateDrawing();
    return size;
  }

  /** The coordinate that its guides fix. */
  get #axis(): 'x' | 'y' {
    return this.orientation === 'horizontal' ? 'y' : 'x';
  }

  get #guides(): readonly RulerGuide[] {
    return this.viewer?.child?.getValue(rulerGuides) ?? [];
  }

  get #positions(): number[] {
    return this.#guides.filter(({ axis }) => axis === this.#axis).map(({ position }) => position);
  }

  /** The least round step, in the content's units, that is a pixel or more on screen. */
  get #step(): number {
    return this.unitSize * roundStep(1 / (this.viewer!.zoom * this.unitSize));
  }

  #connect(): void {
    this.#disconnect?.();
    this.#disconnect = this.attach(whileLoaded(() => this.#follow()));
  }

  #follow(): () => void {
    const { viewer, guideHost } = this;
    const refresh = (): void => this.#refresh();
    if (!viewer) return (refresh(), () => {});
    const lines = (this.#lines = new GuideLines(this.#axis));
    const indexOf = ({ target }: { target: UIElement }): number => lines.lines.indexOf(target.closest(GuideLine)!);
    lines.on('pointerdown', (press) => this.#bid(lines, press, indexOf(press)), { button: 0 });
    lines.on('keydown', (event) => this.#guideKey(event, indexOf(event)));
    for (const name of ['click', 'dblclick'] as const) lines.on(name, (event) => (event.handled = true));
    if (guideHost) guideHost.children.add(lines.setValue(transient, true));
    else viewer.adorners.add(lines);

    let content = viewer.child;
    let unwatchGuides = content?.watch(rulerGuides, refresh);
    const followContent = (): void => {
      if (content === viewer.child) return;
      unwatchGuides?.();
      unwatchGuides = (content = viewer.child)?.watch(rulerGuides, refresh);
      refresh();
    };
    const stops = [
      ...(['zoom', 'panX', 'panY'] as const).map((name) => viewer.watch(name, refresh)),
      viewer.on('sizechanged', refresh),
      this.surface!.on('frame', followContent),
      () => unwatchGuides?.(),
      () => (guideHost ? lines.remove() : viewer.adorners.remove(lines)),
      () => (this.#lines = null),
    ];
    refresh();
    return () => stops.forEach((stop) => stop());
  }

  #refresh(): void {
    const { viewer, unitSize } = this;
    this.#scale.invalidateDrawing();
    if (!viewer || !this.#lines) return;
    const positions = this.#positions;
    if (this.#dragged) positions[this.#dragged.index] = this.#dragged.position;
    const pan = this.#axis === 'x' ? viewer.panX : viewer.panY;
    this.#lines.visibility = this.visibility;
    this.#lines.show(
      positions.map((position, index) => ({
        offset: pan + position * viewer.zoom,
        value: Number((position / unitSize).toFixed(3)),
        isDragged: index === this.#dragged?.index,
      })),
    );
  }

  /** Moves the guide at an index among this ruler's, or adds one there, or with `null` removes it. */
  #store(index: number, position: number | null): void {
    const guides = [...this.#guides];
    const old = guides.filter(({ axis }) => axis === this.#axis).at(index);
    if ((old?.position ?? null) === position) return;
    guides.splice(
      old ? guides.indexOf(old) : guides.length,
      1,
      ...(position === null ? [] : [{ axis: this.#axis, position }]),
    );
    this.viewer?.child?.setValue(rulerGuides, guides);
  }

  #toContent({ x, y }: Point): Point {
    const { zoom, panX, panY } = this.viewer!;
    return { x: (x - panX) / zoom, y: (y - panY) / zoom };
  }

  #rounded(position: number): number {
    return tidy(Math.round(position / this.#step) * this.#step);
  }

  #bid(element: UIElement, press: PointerInputEvent, index: number): void {
    if (!this.viewer?.child || index < 0) return;
    press.handled = true;
    bidForDrag(element, press, { start: () => this.#drag(this.viewer!, press, index) });
  }

  #drag(viewer: ZoomViewer, press: PointerInputEvent, index: number): DragSession {
    const axis = this.#axis;
    const snapping = this.snapping?.(axis);
    const pressed = this.#toContent(press.getPosition(viewer))[axis];
    const grip = (this.#positions[index] ?? pressed) - pressed;
    const finish = (): void => {
      this.#dragged = null;
      snapping?.end?.();
      this.#refresh();
    };
    return {
      cursor: axis === 'x' ? 'col-resize' : 'row-resize',
      scrollsItself: true,
      move: (event) => {
        const point = { ...this.#toContent(event.getPosition(viewer)) };
        point[axis] += grip;
        const snapped = snapping && !event.ctrlKey && !event.metaKey ? snapping.snap(point) : point[axis];
        this.#dragged = { index, position: snapped === point[axis] ? this.#rounded(snapped) : tidy(snapped) };
        this.#refresh();
      },
      end: (event) => {
        const offset = event.getPosition(viewer)[axis];
        const isInView = offset >= 0 && offset <= (axis === 'x' ? viewer.actualWidth : viewer.actualHeight);
        try {
          if (event.type === 'pointerup' && this.#dragged) this.#store(index, isInView ? this.#dragged.position : null);
        } finally {
          finish();
        }
      },
      cancel: finish,
    };
  }

  #addInMiddle(): void {
    const { viewer } = this;
    if (!viewer?.child) return;
    const middle = this.#toContent({ x: viewer.actualWidth / 2, y: viewer.actualHeight / 2 });
    this.#store(this.#positions.length, this.#rounded(middle[this.#axis]));
    this.#lines?.lines.at(-1)?.focus({ preventScroll: true });
  }

  #rulerKey(event: KeyInputEvent): void {
    const { key, modKey, altKey } = event;
    if (modKey || altKey) return;
    if (key === 'Enter' || key === ' ') this.#addInMiddle();
    else if (key === (this.#axis === 'y' ? 'ArrowDown' : 'ArrowRight')) this.#focusGuide(0);
    else return;
    event.handled = true;
  }

  /** Focuses a guide, and pans to it if it is out of view. */
  #focusGuide(index: number): void {
    const [viewer, line, axis] = [this.viewer!, this.#lines?.lines.at(index), this.#axis];
    if (!line) return;
    line.focus({ preventScroll: true });
    const length = axis === 'x' ? viewer.actualWidth : viewer.actualHeight;
    const { offset } = line.guide;
    if (offset < 0 || offset > length) viewer.panBy({ x: 0, y: 0, [axis]: length / 2 - offset });
  }

  #guideKey(event: KeyInputEvent, index: number): void {
    const { key, shiftKey, modKey, altKey } = event;
    if (modKey || altKey || index < 0) return;
    const [across, along] = [
      ['ArrowLeft', 'ArrowRight'],
      ['ArrowUp', 'ArrowDown'],
    ];
    const [moving, choosing] = this.#axis === 'x' ? [across, along] : [along, across];
    const wayAmong = (keys: string[]): number => 2 * keys.indexOf(key) - 1;
    if (moving.includes(key)) {
      this.#store(index, tidy(this.#positions[index] + wayAmong(moving) * this.#step * (shiftKey ? LARGE_STEP : 1)));
      this.#focusGuide(index);
    } else if (choosing.includes(key)) {
      this.#focusGuide((index + wayAmong(choosing)) % this.#positions.length);
    } else if (key === 'Delete' || key === 'Backspace') {
      this.focus();
      this.#store(index, null);
      this.surface?.announce('Guide removed');
    } else if (key === 'Escape') this.focus();
    else return;
    event.handled = true;
  }
}
