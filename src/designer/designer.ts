import { effect } from '@preact/signals-core';
import { autoScroll } from '../../input/gestures/auto-scroll.js';
import { Canvas } from '../../layout/canvas.js';
import { UIElement } from '../../layout/ui-element.js';
import { whileLoaded } from '../../layout/while-loaded.js';
import type { Point } from '../../scene/geometry/primitives.js';
import { checkBoolean, checkFunction, checkLength, checkPoint } from '../../scene/properties/checks.js';
import { validate, oneOf, or, type Check } from '../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../scene/properties/define-property.js';
import type { Props, WithMembers } from '../../scene/properties/props.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { checkElement } from '../../scene/visual.js';
import type { ZoomViewer } from '../elements/viewers/zoom-viewer.js';
import { UndoHistory } from '../history/undo-history.js';
import type { SceneSource } from '../io/files/decode-text.js';
import { loadScene } from '../io/files/load-scene.js';
import { saveScene } from '../io/files/save-scene.js';
import { declareUnsavable } from '../model/element-type.js';
import type { SaveOptions } from '../model/records/scene-writer.js';
import { resource } from '../styles/resource.js';
import { announceSelection } from './announce-selection.js';
import { bindCommands } from './commands/bind-commands.js';
import { designerKeys } from './commands/designer-keys.js';
import { DesignViewer } from './design-viewer.js';
import { collapseKeys } from './frames/collapse-frames.js';
import { Indicators } from './indicators/indicators.js';
import { Inserter } from './inserter.js';
import { recordInteractions } from './interactive-elements.js';
import { nodeKeys } from './links/node-keys.js';
import { isInteractive } from './model/element-lists.js';
import { ElementSelection } from './model/element-selection.js';
import { Picker, type PickOptions } from './model/picker.js';
import { interruptEdit } from './model/running-edit.js';
import { SnapGrid } from './snapping/snap-grid.js';
import { Snapper, checkSnapOptions, type SnapOptions } from './snapping/snapper.js';
import { ignoreStrayTyping } from './stray-typing.js';
import { builtInTools } from './tools/built-in-tools.js';
import { spaceToPan } from './tools/hand-tool.js';
import { ToolDriver } from './tools/tool-driver.js';
import { checkToolKeys, type ProposedLink, type Tool, type ToolContext } from './tools/tool.js';

const FULL_SNAPPING: SnapOptions = { grid: 10, elements: true };

const checkTools: Check = (value) => {
  const isTool = (tool: Tool | null): boolean => typeof tool?.name === 'string' && typeof tool.start === 'function';
  const isList = Array.isArray(value) && value.every(isTool);
  if (!isList) return 'must be a list of tools, each with a name and a start method';
  const badKeys = value.map(({ keys }: Tool) => keys !== undefined && checkToolKeys(keys)).find(Boolean);
  if (badKeys) return `has a tool whose keys ${badKeys}`;
  return value.some(({ name }) => name === 'select') ? undefined : "must include 'select': add to designer.tools";
};

const checkToolName: Check = (value, owner) => {
  const tools = (owner as Partial<Designer> | undefined)?.tools;
  return tools && oneOf(...new Set(tools.map(({ name }) => name)), null)(value);
};

/**
 * An editor for the elements in its `canvas`: selection, handles, tools, snapping, commands, undo and files.
 *
 * @example
 * ```ts
 * import { Designer, DockPanel, Rectangle, Surface, designerToolBar } from 'scenewright';
 *
 * const designer = new Designer({ snapping: true });
 * designer.canvas.children.add(new Rectangle({ x: 40, y: 40, width: 120, height: 80, fill: 'gold' }));
 * designer.history.clear(); // So that undo keeps the first box.
 * const bar = designerToolBar(designer).set({ dock: 'top' });
 * const root = new DockPanel({ children: [bar, designer] });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class Designer extends UIElement implements ToolContext {
  /** What drags snap to. `true` is a grid of 10 and other elements. The default is `false`. */
  declare snapping: boolean | SnapOptions;
  /** The tools on offer. Of two with one name, the later counts, so adding one can replace a built-in one. */
  declare tools: readonly Tool[];
  /** The name of the tool in use. With `null`, the elements are operated instead of edited, as in a preview. */
  declare tool: string | null;
  /**
   * Whether an element's children are selected directly, and others can be dropped in. With `null`, plain panels are.
   */
  declare isContainer: ((element: UIElement) => boolean) | null;
  /** Whether a person may make a link. With `null`, any may be made. */
  declare canConnect: ((link: ProposedLink) => boolean) | null;
  /** Whether a URL in a loaded file or in pasted elements may be fetched. With `null`, only `data:` URLs are. */
  declare allowUrl: ((url: string) => boolean) | null;

  static {
    declareUnsavable(this, 'Save what is in its canvas, with its save method.');
    overrideDefaults(this, { focusable: true, showFocusRing: false, role: 'application', label: 'Designer' });
    defineProperty(this, 'snapping', {
      default: false,
      validate: (value) => (typeof value === 'boolean' ? undefined : checkSnapOptions(value)),
      normalize: (value) => (typeof value === 'boolean' ? value : Object.freeze({ ...value })),
      changed: (designer) => designer.#showSnapping(),
    });
    defineProperty(this, 'tools', {
      default: Object.freeze(builtInTools()),
      validate: checkTools,
      normalize: (tools) => Object.freeze([...tools]),
      changed: (designer) => designer.#useTool(),
    });
    defineProperty(this, 'tool', {
      default: 'select',
      validate: checkToolName,
      changed: (designer) => designer.#useTool(),
    });
    for (const name of ['isContainer', 'canConnect', 'allowUrl'] as const) {
      defineProperty(this, name, { default: null, validate: or(checkFunction, null) });
    }
  }

  /** The document. It stays the same object when a file is loaded. */
  readonly canvas: Canvas = new Canvas();
  /** The selected elements. */
  readonly selection: ElementSelection = new ElementSelection(this.canvas);
  /** Records every change in `canvas`. A gesture is one step. */
  readonly history: UndoHistory = new UndoHistory(this.canvas, { snapshot: () => this.#snapshotSelection() });
  /** Does the `snapping`, for tools of your own too. */
  readonly snapper: Snapper = new Snapper(this.canvas);
  /** Zooms and pans the canvas. */
  readonly viewer: ZoomViewer;
  /** Over the canvas, and never zoomed: where a tool puts what it shows. */
  readonly overlay: UIElement;

  readonly #driver = new ToolDriver();
  readonly #picker = new Picker(this.selection, this);
  readonly #grid: SnapGrid;
  readonly #inserter: Inserter;

  constructor(props?: Props<Designer>) {
    super();
    this.overlay = this.#driver;
    this.viewer = new DesignViewer(this.canvas, this.overlay);
    this.#grid = this.addPart(new SnapGrid({ viewer: this.viewer, visibility: 'collapsed', zIndex: -1 }));
    // Whatever is put in `children`, such as a toolbar, floats over the canvas.
    this.addPart(this.viewer).zIndex = -1;
    this.#inserter = new Inserter(this);
    this.overlay.attach(autoScroll());
    this.#showGuides();
    this.#keepElementsInert();
    this.attach(ignoreStrayTyping(this));
    this.attach(recordInteractions(this));
    this.attach(nodeKeys(this));
    this.attach(designerKeys(this, this.#driver));
    this.attach(collapseKeys(this));
    this.attach(bindCommands(this, { allowUrl: (url) => this.allowUrl?.(url) ?? false }));
    this.attach(spaceToPan(this));
    this.attach(announceSelection(this.selection));
    this.#useTool();
    this.set({ background: resource('background'), foreground: resource('text') });
    this.set(props);
  }

  /** Sets several properties. `tool` may name one of the `tools` that come with it. */
  override set<Self extends UIElement>(this: Self, props: Props<Self> | undefined): Self;
  override set<Self, Members>(this: Self | WithMembers<Members>, props: Props<Members> | undefined): Self;
  override set(props: object | undefined): this {
    const { tool, tools } = (props ?? {}) as Partial<Pick<Designer, 'tool' | 'tools'>>;
    const isNewTool = Array.isArray(tools) && tools.some((one) => one?.name === tool);
    super.set((isNewTool ? { ...props, tool: undefined } : props) as Props<UIElement>);
    return isNewTool ? Object.assign(this, { tool }) : this;
  }

  /** The text of a file that holds the canvas. Call `history.markSaved()` once it is stored. */
  save(options?: SaveOptions): string {
    return saveScene(this.canvas, options);
  }

  /** Replaces what is in the canvas with a file, and clears the history. A bad file throws and changes nothing. */
  load(source: SceneSource): void {
    const loaded = loadScene(source, { allowUrl: this.allowUrl ?? undefined });
    interruptEdit(this.canvas);
    this.#useTool();
    this.history.restart(loaded);
    this.selection.clear();
  }

  /** The element that a click at a point of the surface would select. */
  elementAt(point: Point, options: PickOptions = {}): UIElement | null {
    validateOptions(this, options, { tolerance: checkLength, deep: checkBoolean, filter: checkFunction });
    return this.#picker.at(point, options);
  }

  /**
   * Adds an element as a person would, in one step, and selects it. It is centred on a point of the canvas, by default
   * the middle of the view, and goes into the container that is there.
   */
  insert(element: UIElement, at?: Point): void {
    validate(this, 'the element to insert', element, checkElement);
    validate(this, 'the point to insert at', at, or(checkPoint, undefined));
    interruptEdit(this.canvas);
    this.#inserter.insert(element, { at });
  }

  /** As `insert` in the middle of the view, but moves the element up or down until it covers no other. */
  insertInFreeSpace(element: UIElement): void {
    validate(this, 'the element to insert', element, checkElement);
    interruptEdit(this.canvas);
    this.#inserter.insert(element, { avoidOthers: true });
  }

  /** Shows where `insert` would put an element, as something is dragged over a point of the canvas. `null` stops it. */
  previewInsert(at: Point | null): void {
    validate(this, 'the point to preview', at, or(checkPoint, null));
    this.#inserter.preview(at);
  }

  #snapshotSelection(): () => void {
    const { items } = this.selection;
    // What has been removed must not come back selected if it is put back.
    this.selection.set(items);
    return () => this.selection.set(items.filter((item) => this.canvas.contains(item)));
  }

  #useTool(): void {
    const { tool: name, tools } = this;
    const tool = tools.findLast((one) => one.name === name);
    if (name !== null && !tool) return void (this.tool = 'select');
    this.viewer.tabNavigation = tool ? 'none' : 'continue';
    this.#driver.use(tool, this);
  }

  #showSnapping(): void {
    const { snapping } = this;
    this.snapper.options = snapping === true ? FULL_SNAPPING : snapping || {};
    const { grid } = this.snapper.options;
    this.#grid.set(grid ? { spacing: grid, visibility: 'visible' } : { visibility: 'collapsed' });
  }

  #showGuides(): void {
    const indicators = new Indicators(this.canvas, (painter) => {
      for (const { points } of this.snapper.guides) {
        painter.line(points[0], points.at(-1)!, painter.colors.danger);
        for (const point of points) painter.cross(point, painter.colors.danger);
      }
    });
    this.overlay.children.add(indicators);
    const redraw = (): void => {
      void this.snapper.guides;
      indicators.invalidateDrawing();
    };
    indicators.attach(whileLoaded(() => effect(redraw)));
  }

  /** The overlay stops the pointer. This stops the focus, and screen readers' clicks. */
  #keepElementsInert(): void {
    const isEdited = (target: UIElement): boolean =>
      this.tool !== null && this.canvas.contains(target) && !isInteractive(target, this.canvas);
    const tunnel = { tunnel: true };
    this.on('beforefocusin', (event) => isEdited(event.target) && event.cancel(), tunnel);
    this.on('click', (event) => (event.handled = isEdited(event.target)), tunnel);
  }
}
