import type { DragSession } from '../../../input/drag-arbiter.js';
import type { FocusRequestOptions } from '../../../input/focus/focus-request.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { Canvas } from '../../../layout/canvas.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { ZoomViewer } from '../../viewers/zoom-viewer.js';
import type { Connector } from '../../connectors/connector.js';
import type { UndoHistory } from '../../history/undo-history.js';
import type { ElementSelection } from '../model/element-selection.js';
import type { PickOptions } from '../model/picker.js';
import type { Snapper } from '../snapping/snapper.js';

/** A link that a person is about to make. */
export interface ProposedLink {
  readonly from: UIElement;
  readonly to: UIElement;
  readonly fromPort: string | null;
  readonly toPort: string | null;
  /** The connector that is being drawn or reconnected. */
  readonly connector: Connector;
}

/** The parts of a designer that a tool works with. A `Designer` is one. */
export interface ToolContext {
  readonly canvas: Canvas;
  readonly viewer: ZoomViewer;
  readonly overlay: UIElement;
  readonly selection: ElementSelection;
  readonly history: UndoHistory;
  readonly snapper: Snapper;
  readonly isContainer: ((element: UIElement) => boolean) | null;
  readonly canConnect: ((link: ProposedLink) => boolean) | null;
  tool: string | null;
  focus(options?: FocusRequestOptions): boolean;
  elementAt(point: Point, options?: PickOptions): UIElement | null;
}

/** One way of using the pointer in a designer. */
export interface Tool {
  /** What `designer.tool` knows it by. */
  readonly name: string;
  /** The gesture or gestures that choose it, such as `'R'`. */
  readonly keys?: string | readonly string[];
  /** A CSS cursor. */
  readonly cursor?: string;
  /** Called each time that the tool is chosen. */
  start(context: ToolContext): ToolSession;
}

/** What a tool does while it is chosen. A `press` is followed by a `click` or a `drag`. Only the main button counts. */
export interface ToolSession {
  /** The pointer has moved with no button held, or with `null`, has left. */
  hover?(event: PointerInputEvent | null): void;
  press?(event: PointerInputEvent): void;
  click?(event: PointerInputEvent): void;
  /** It follows the second `click`. */
  dblclick?(event: PointerInputEvent): void;
  /** The press has travelled far enough to be a drag. */
  drag?(press: PointerInputEvent): DragSession | null;
  /** Enter was pressed: do what a click would, for a person with no pointer. */
  enter?(): void;
  /** Another tool has been chosen. */
  stop?(): void;
}
