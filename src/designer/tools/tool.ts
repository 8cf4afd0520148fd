import type { DragSession } from '../../../input/drag-arbiter.js';
import type { FocusRequestOptions } from '../../../input/focus/focus-request.js';
import { formatKeys } from '../../../input/keyboard/format-keys.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { Canvas } from '../../../layout/canvas.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { Check } from '../../../scene/properties/checks.js';
import type { ZoomViewer } from '../../elements/viewers/zoom-viewer.js';
import type { Connector } from '../../graph/connector/connector.js';
import type { UndoHistory } from '../../history/undo-history.js';
import type { ElementSelection } from '../model/element-selection.js';
import type { PickOptions } from '../model/picker.js';
import type { Snapper } from '../snapping/snapper.js';

/** Accepts a tool's `keys`. A bad one would otherwise throw at every key that is pressed in the designer. */
export const checkToolKeys: Check = (keys) => {
  try {
    for (const gesture of [keys].flat()) formatKeys(gesture as string, 'other');
    return undefined;
  } catch {
    return "must be a gesture such as 'R' or 'Shift+R', or a list of them";
  }
};

/** A link that a person is about to make. */
export interface ProposedLink {
  /** The element that it would start on. */
  readonly from: UIElement;
  /** The element that it would end on. */
  readonly to: UIElement;
  /** The port of `from`, or `null` for the element as a whole. */
  readonly fromPort: string | null;
  /** The port of `to`, or `null` for the element as a whole. */
  readonly toPort: string | null;
  /** The connector that is being drawn or reconnected. */
  readonly connector: Connector;
}

/** The parts of a designer that a tool works with. A `Designer` is one. */
export interface ToolContext {
  /** The document. */
  readonly canvas: Canvas;
  /** Zooms and pans the canvas. */
  readonly viewer: ZoomViewer;
  /** Over the canvas, and never zoomed: where a tool puts what it shows. */
  readonly overlay: UIElement;
  /** The selected elements. */
  readonly selection: ElementSelection;
  /** Records every change in `canvas`. Make each gesture one transaction. */
  readonly history: UndoHistory;
  /** Snaps boxes and points as the designer is set to. */
  readonly snapper: Snapper;
  /** Whether others can be dropped into an element. With `null`, they can into plain panels. */
  readonly isContainer: ((element: UIElement) => boolean) | null;
  /** Whether a person may make a link. With `null`, any may be made. */
  readonly canConnect: ((link: ProposedLink) => boolean) | null;
  /** The name of the tool in use. Assign `'select'` when a tool has done its one job. */
  tool: string | null;
  /** Gives the keyboard focus to the designer. */
  focus(options?: FocusRequestOptions): boolean;
  /** The element that a click at a point of the surface would select. */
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
  /** How far a press must travel to be a drag, in screen pixels. The default suits the device. */
  readonly dragThreshold?: number;
  /** The pointer has moved with no button held, or with `null`, has left. */
  hover?(event: PointerInputEvent | null): void;
  /** The button has gone down. */
  press?(event: PointerInputEvent): void;
  /** The button has come up, and there was no drag. */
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
