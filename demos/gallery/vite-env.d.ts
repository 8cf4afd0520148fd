/// <reference types="vite/client" />

/** This package's folders and dependencies, laid out by `scripts/import-graph.mjs`. */
declare module 'virtual:import-graph' {
  const graph: {
    nodes: {
      name: string;
      label: string;
      kind: 'folder' | 'package';
      x: number;
      y: number;
      width: number;
      height: number;
    }[];
    edges: { from: string; to: string }[];
  };
  export default graph;
}
