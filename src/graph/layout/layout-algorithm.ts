import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';

/** The way that edges point, from sources to sinks. */
export type GraphDirection = 'right' | 'down' | 'left' | 'up';

/** A node as a layout algorithm sees it: its box as it is now. A frame has the size that its members need. */
export interface GraphLayoutNode extends Rect {
  /** The element's `id`. */
  readonly id: string;
  /** Whether it stays where it is, whatever the algorithm says. */
  readonly isLocked: boolean;
}

/** A connector between two nodes, or between elements inside them. */
export interface GraphLayoutEdge {
  /** The connector's `id`. */
  readonly id: string;
  /** The `id` of the node at which it starts. */
  readonly from: string;
  /** The `id` of the node at which it ends. */
  readonly to: string;
  /** Where its port or inner element is, from the top left corner of the node. With `null` it may start anywhere. */
  readonly fromOffset: Point | null;
  /** Like `fromOffset`, for the node at which it ends. */
  readonly toOffset: Point | null;
  /** The size of its text, if it has any. */
  readonly label: Size | null;
}

/** The graph in one canvas or frame, as plain data. */
export interface GraphLayoutInput {
  /** In the order of `children`. */
  readonly nodes: readonly GraphLayoutNode[];
  /** None joins a node to itself. */
  readonly edges: readonly GraphLayoutEdge[];
  /** As given to `arrangeGraph`. */
  readonly direction: GraphDirection;
  /** The room between neighbours in a layer. */
  readonly nodeSpacing: number;
  /** The room between layers. */
  readonly layerSpacing: number;
}

/** What a layout algorithm answers. The origin may be anywhere. */
export interface GraphLayoutOutput {
  /** The top left corner of every node, by its `id`. */
  readonly positions: Readonly<Record<string, Point>>;
  /** Points for connectors to pass through, by their `id`. One that is left out gets none. */
  readonly waypoints?: Readonly<Record<string, readonly Point[]>>;
}

/** A layout algorithm of your own. It is called for each frame, from the innermost out, and then for the canvas. */
export type GraphLayoutAlgorithm = (
  graph: GraphLayoutInput,
  options: { readonly signal: AbortSignal | undefined; readonly onProgress: (fraction: number) => void },
) => GraphLayoutOutput | Promise<GraphLayoutOutput>;
