/// <reference types="vite/client" />

/** This package's folders and dependencies, as read by `scripts/import-graph.mjs`. */
declare module 'virtual:import-graph' {
  const graph: {
    nodes: { name: string; kind: 'folder' | 'package' }[];
    edges: { from: string; to: string }[];
  };
  export default graph;
}
