export { arrangeGraph, type ArrangeGraphOptions } from './arrange-graph.js';
export type {
  GraphDirection,
  GraphLayoutAlgorithm,
  GraphLayoutEdge,
  GraphLayoutInput,
  GraphLayoutNode,
  GraphLayoutOutput,
} from './layout-algorithm.js';
export { serveGraphLayout, type GraphLayoutPort, type GraphLayoutWorker } from './layout-worker.js';
